#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/describe/performance.h"
#include "core/methods/validation/findings.h"

namespace scorewright {

Text title_of(Topic topic);
Text title_of(Light light);
/// The `link` of a finding on this topic.
std::string link_to(Topic topic);
Emphasis emphasis_of(Light light);

/// A row for each finding, in order.
ResultTable findings_table(std::span<const Finding> findings);
/// The loans that were tested, the findings and the warnings.
Result validation_summary(const Evidence& evidence, std::span<const Finding> findings);
/// The tables and charts behind one topic's findings. It is empty if the evidence has nothing on it.
Result topic_result(const Evidence& evidence, const Thresholds& thresholds, Topic topic);
/// The summary and every topic as one.
Result validation_result(const Evidence& evidence, const Thresholds& thresholds);

// The parts, which the analyses of any table use too.

std::vector<NamedValue> ks_test_values(const Tally& scores);
std::vector<NamedValue> bootstrap_values(Interval gini);
std::vector<NamedValue> paired_test_values(const PairedTest& test);
Field profit_auc_field();
/// `lights` adds a traffic light to each grade.
Result backtest_result(std::span<const GradeOutcome> grades, const Accuracy& accuracy, const Thresholds& thresholds,
                       bool lights);
/// The ECB's test of the grades' AUC.
std::vector<NamedValue> graded_auc_values(std::span<const GradeOutcome> grades, std::optional<double> initial_auc);
std::vector<NamedValue> concentration_values(std::span<const GradeOutcome> grades, std::optional<double> initial_cv);
Result migration_result(const Migration& migration);
/// The score and each variable against the base, overall and by period.
Result stability_result(const Evidence& evidence, const Thresholds& thresholds);
/// A line for a column of a table whose first column names periods, with its interval if the table has one.
Chart by_period_chart(const ResultTable& table, const std::string& column);

}  // namespace scorewright
