#pragma once

#include "core/data/samples.h"
#include "core/results/result.h"

// The figures that many tables share, so that each has one name, one format and one explanation.
namespace scorewright::field {

Field text(std::string key, Text title);
Field number(std::string key, Text title, Format format, Text help = {});

Field variable();
Field bin();
Field sample();
Field count();
Field share();
Field goods();
Field bads();
Field bad_rate(int decimals = 1);
Field grade();
Field period();
Field light();
Field herfindahl();
Field concentration_cv();
Field woe();
Field iv();
Field gini();
Field auc();
Field ks();
Field psi();
Field points(int decimals);
Field score(int decimals);
Field pd();
Field chi_square();
Field degrees();
Field p_value();
Field vif();
Field reason();
Field segment();
Field acceptance();
Field confidence();
Field std_error(Format format);
/// A sum of money, with decimals only where sums of the size of `magnitude` need them.
Field money(std::string key, Text title, double magnitude, Text help = {});
Field exposure(double magnitude);
Field expected_loss(double magnitude);

/// The ends of a figure's 95% interval, as `KEY_low` and `KEY_high`.
Field low(const Field& figure);
Field high(const Field& figure);
/// The figure on one sample, as `KEY_train`, `KEY_test` or `KEY_out_of_time`.
Field on(const Field& figure, SampleKind kind);

}  // namespace scorewright::field

namespace scorewright {

/// A period with fewer loans is not plotted: its figure is mostly noise, and would stretch the chart's axis.
inline constexpr double kMinLoansToPlotPeriod = 20;

Tone tone_of(SampleKind kind);
Axis axis_for(const Field& field);
/// The share of the values in each of forty classes of equal width.
Series histogram_of(std::span<const double> values);

}  // namespace scorewright
