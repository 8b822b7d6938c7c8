#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/methods/validation/evidence.h"

namespace scorewright {

/// Where a traffic light turns amber, and where red. A light needs a change that is both large and significant.
struct Thresholds {
  double psi_amber = 0.1;
  double psi_red = 0.25;
  double gini_fall_amber = 0.1;  ///< As a share of the initial Gini.
  double gini_fall_red = 0.2;
  double p_amber = 0.05;
  double p_red = 0.001;
  double pd_gap = 0.1;  ///< A bad rate within this share of the PD is green, however many loans make it significant.
  double correlation = 0.03;  ///< Of assets, for the correlated binomial test.
  bool operator==(const Thresholds&) const = default;
};

/// Throws a `UsageError` that names an option and the rule that it breaks.
void check_options(const Thresholds& thresholds);

/// In rising order of concern. Grey is for what could not be judged.
enum class Light : std::uint8_t { Green, Grey, Amber, Red };
SCOREWRIGHT_ENUM_NAMES(Light, "green", "grey", "amber", "red")

enum class Topic : std::uint8_t { Discrimination, Calibration, Stability, Migration };
SCOREWRIGHT_ENUM_NAMES(Topic, "discrimination", "calibration", "stability", "migration")

inline constexpr std::array kTopics{Topic::Discrimination, Topic::Calibration, Topic::Stability, Topic::Migration};

struct Finding {
  std::string check;  ///< For programs.
  Topic topic = Topic::Discrimination;
  Light light = Light::Green;
  Text sentence;
};

/// The worst first.
std::vector<Finding> findings_on(const Evidence& evidence, const Thresholds& thresholds);

/// Amber if the PD is too low by the Jeffreys test, with a Bonferroni correction for the number of grades. Red if p is
/// also under `p_red` and the binomial test with asset correlation rejects the PD too.
Light grade_light(const GradeOutcome& grade, std::size_t grades, const Thresholds& thresholds);
Light psi_light(std::span<const Counts> expected, std::span<const Counts> actual, const Thresholds& thresholds);

/// Grey only if nothing could be judged.
Light worst_light(std::span<const Finding> findings);

}  // namespace scorewright
