#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/data/outcome.h"

namespace scorewright {

enum class SampleKind : std::uint8_t { Train, Test, OutOfTime };
SCOREWRIGHT_ENUM_NAMES(SampleKind, "train", "test", "out-of-time")
inline constexpr std::array kSampleKinds{SampleKind::Train, SampleKind::Test, SampleKind::OutOfTime};
Text title_of(SampleKind kind);
/// A cell of a sample column, in any of the usual spellings.
std::optional<SampleKind> sample_kind_named(const std::string& label);
[[noreturn]] void refuse_sample_label(const Column& labels, std::size_t row);

/// One value for each sample.
template <class Value>
struct PerSample {
  Value train{};
  Value test{};
  Value out_of_time{};

  Value& operator[](SampleKind kind) {
    return kind == SampleKind::Train ? train : kind == SampleKind::Test ? test : out_of_time;
  }
  const Value& operator[](SampleKind kind) const {
    return kind == SampleKind::Train ? train : kind == SampleKind::Test ? test : out_of_time;
  }
  bool operator==(const PerSample&) const = default;
};

/// The columns that have a role other than predictor. An empty name means that no column has that role.
struct Roles {
  Target target;
  std::string weight;
  std::string id;  ///< The random split keeps rows with the same id together.
  std::string date;
  std::string sample;  ///< Holds train, test and out-of-time, and replaces the random split.
  bool operator==(const Roles&) const = default;
};

struct SplitOptions {
  double test_share = 0.3;
  std::uint32_t seed = 1;
  /// Rows dated on or after this day, in days since 1970, are out of time.
  std::optional<double> out_of_time_from;
  /// Keep a weighted row in one sample, in place of splitting the loans that it stands for between the samples.
  bool whole_rows = false;
  /// The population's bad rate. Goods are reweighted to meet it, which undoes oversampling.
  std::optional<double> population_bad_rate;
  bool operator==(const SplitOptions&) const = default;
};

/// Rows that a named rule takes out before the samples are drawn.
struct RowRule {
  Text name;
  std::vector<std::uint8_t> keep;
};

/// One step of the waterfall from the table to the samples.
struct Exclusion {
  Text reason;
  std::size_t removed = 0;
  std::size_t remaining = 0;
  bool operator==(const Exclusion&) const = default;
};

struct Samples {
  PerSample<Sample> of;
  std::vector<Exclusion> exclusions;
  std::vector<Text> warnings;
};

/// Applies the rules, leaves out rows with no usable outcome, and splits the rest. The random split is stratified:
/// each class gives its own share to the test sample, to the nearest loan.
Samples draw_samples(const Table& table, const Roles& roles, const SplitOptions& options,
                     const std::vector<RowRule>& rules = {});

}  // namespace scorewright
