#pragma once

#include <functional>

namespace scorewright {

double normal_density(double z);
double normal_cdf(double z);
double normal_quantile(double p);
/// Of a standard normal statistic.
double two_sided_p(double z);

double logistic(double log_odds);
double logit(double p);

/// ln P(X > x) for a chi-square variable. It stays finite where the probability itself underflows.
double chi_square_log_p(double x, double degrees);
double chi_square_p(double x, double degrees);
/// P(X > x) for Fisher's F.
double fisher_f_p(double x, double numerator_degrees, double denominator_degrees);

double log_gamma(double x);
/// The regularised incomplete beta function.
double beta_cdf(double x, double a, double b);
/// By Gauss and Legendre's rule of 15 points, which suits a function that is smooth from end to end.
double integral(const std::function<double(double)>& function, double from, double to);

struct Interval {
  double low = 0;
  double high = 0;
};

/// Wilson's (1927) 95% score interval for a rate. It is missing for no trials.
Interval rate_interval(double events, double trials);

/// The z statistic of the pooled test that two rates are equal; 0 where it is undefined.
double two_rate_z(double events_a, double trials_a, double events_b, double trials_b);

/// The normal quantile of a two-sided 95% interval.
inline constexpr double kZ95 = 1.959963984540054;

}  // namespace scorewright
