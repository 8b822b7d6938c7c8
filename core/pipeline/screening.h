#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/methods/screening/factors.h"
#include "core/pipeline/pipeline.h"

namespace scorewright {

enum class Grouping : std::uint8_t { Correlation, Factors };
SCOREWRIGHT_ENUM_NAMES(Grouping, "correlation", "factors")

struct ScreeningOptions {
  Grouping grouping = Grouping::Correlation;
  double limit = 0.7;          ///< A correlation above this puts two variables in one group.
  std::optional<int> factors;  ///< By default, as many as have an eigenvalue over 1.
  bool operator==(const ScreeningOptions&) const = default;
};

/// The candidates of a model, grouped by correlation or by factor. Everything is measured on their WoE in the training
/// sample.
struct Screening {
  struct Member {
    std::string name;
    double iv = 0;
    std::size_t group = 0;
    std::size_t strongest = 0;  ///< The member of its group with most IV.
    double tie = kMissing;      ///< Its correlation with that member, or its loading on the group's factor.
  };
  std::vector<Member> members;  ///< Group by group, strongest first.
  Matrix correlation;
  std::vector<double> eigenvalues;
  std::size_t factors = 0;
};

/// By correlation, each variable joins the strongest group whose strongest member it correlates with. By factors, it
/// joins the factor on which it loads most. The snapshot must have reached `Stage::Variables`, and have its table.
Screening screen_variables(const Snapshot& snapshot, const ModelSettings& model, const ScreeningOptions& options,
                           const Job& job = {});

/// Forces out all but the strongest of each group. Variables that are forced in stay.
Project keep_strongest(Project project, ModelId model, const Screening& screening);

}  // namespace scorewright
