#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/data/sample.h"

namespace scorewright {

/// How a variable enters a regression.
enum class Coding : std::uint8_t { Woe, Dummies, Raw };
SCOREWRIGHT_ENUM_NAMES(Coding, "woe", "dummies", "raw")

enum class Forcing : std::uint8_t { Free, In, Out };
SCOREWRIGHT_ENUM_NAMES(Forcing, "free", "in", "out")

/// A variable's terms on a sample. They enter and leave a model together.
///
/// Binned variables are held as one byte a row and a table of values, and expanded only a tile at a time.
struct Predictor {
  std::string name;
  Coding coding = Coding::Raw;
  bool forced = false;
  std::vector<std::string> terms;

  std::shared_ptr<const std::vector<std::uint8_t>> codes;
  std::vector<std::vector<double>> term_of_code;

  /// A raw value is fitted as (value - centre) / scale, which keeps the equations well conditioned.
  std::shared_ptr<const std::vector<double>> standardised;
  double centre = 0;
  double scale = 1;

  /// Writes a term's values for the members from `first` on.
  void fill(std::size_t term, std::size_t first, std::span<double> values) const;
};

using Codes = std::shared_ptr<const std::vector<std::uint8_t>>;

Predictor woe_predictor(std::string name, Codes codes, std::vector<double> woe);

/// An indicator for each code that has rows, except the most frequent one. Terms are named `name=label`.
Predictor dummy_predictor(const std::string& name, Codes codes, const std::vector<std::string>& labels,
                          std::span<const double> rows_of_code);

/// Missing values are taken as the mean of the others, which becomes `centre`.
Predictor raw_predictor(std::string name, std::vector<double> values, const Sample& sample);

/// Raw values for numbers and dates, and dummies for categories. No member may lack a value.
Predictor column_predictor(const Column& column, const Sample& sample);

/// The predictors of a model, in the order of their coefficients, which follow the intercept.
using Design = std::vector<const Predictor*>;
Design design_of(const std::vector<Predictor>& predictors);
/// With the intercept.
std::size_t term_count(const Design& design);
/// The index of the first coefficient of `design[index]`.
std::size_t first_term(const Design& design, std::size_t index);

bool has_raw_value(const Design& design);

}  // namespace scorewright
