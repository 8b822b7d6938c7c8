#include "core/methods/validation/backtest.h"

#include <algorithm>

#include "core/methods/validation/discrimination.h"
#include "core/stats/distributions.h"

namespace scorewright {

double binomial_p(Counts counts, double pd) {
  if (counts.total() == 0) return kMissing;
  return counts.bads == 0 ? 1 : beta_cdf(pd, counts.bads, counts.goods + 1);
}

double correlated_binomial_p(Counts counts, double pd, double correlation) {
  if (correlation == 0 || counts.bads == 0 || pd <= 0 || pd >= 1) return binomial_p(counts, pd);
  constexpr double kReach = 12;
  const double threshold = normal_quantile(pd);
  const auto given = [&](double factor) {
    const double conditional = normal_cdf((threshold + std::sqrt(correlation) * factor) / std::sqrt(1 - correlation));
    return normal_density(factor) * binomial_p(counts, conditional);
  };
  // With many loans the integrand is nearly a step function, with the step where the conditional PD equals the observed
  // rate. The quadrature intervals start narrow there and widen outwards.
  const double step =
      std::clamp((normal_quantile(counts.bad_rate()) * std::sqrt(1 - correlation) - threshold) / std::sqrt(correlation),
                 -kReach, kReach);
  double total = 0;
  for (const double direction : {-1.0, 1.0}) {
    double from = step;
    double width = 1e-3;
    while (direction * from < kReach) {
      total += direction * integral(given, from, from + direction * width);
      from += direction * width;
      width = std::min(3 * width, 1.5);
    }
  }
  return std::min(total, 1.0);
}

double jeffreys_p(Counts counts, double pd) {
  return counts.total() > 0 ? beta_cdf(pd, counts.bads + 0.5, counts.goods + 0.5) : kMissing;
}

GradeOutcome pooled(std::span<const GradeOutcome> grades) {
  GradeOutcome all;
  for (const GradeOutcome& grade : grades) {
    all.counts += grade.counts;
    all.pd += grade.counts.total() * grade.pd;
    all.population += grade.population;
  }
  all.pd /= all.counts.total();
  return all;
}

std::vector<Counts> counts_of(std::span<const GradeOutcome> grades) {
  std::vector<Counts> counts(grades.size());
  std::ranges::transform(grades, counts.begin(), &GradeOutcome::counts);
  return counts;
}

std::vector<Counts> populations_of(std::span<const GradeOutcome> grades) {
  std::vector<Counts> counts(grades.size());
  std::ranges::transform(grades, counts.begin(),
                         [](const GradeOutcome& grade) { return Counts{.goods = grade.population}; });
  return counts;
}

HosmerLemeshow hosmer_lemeshow(std::span<const GradeOutcome> grades) {
  HosmerLemeshow test;
  for (const GradeOutcome& grade : grades) {
    const double loans = grade.counts.total();
    if (loans == 0) continue;
    const double gap = grade.counts.bads - loans * grade.pd;
    // A PD of 0 or 1 adds nothing if the outcomes agree with it, and infinity if they do not.
    test.chi_square += gap == 0 ? 0 : gap * gap / (loans * grade.pd * (1 - grade.pd));
    ++test.degrees;
  }
  return test;
}

void Accuracy::add(Counts counts, double pd) {
  loans += counts.total();
  squared_error += counts.goods * pd * pd + counts.bads * (1 - pd) * (1 - pd);
  excess += (counts.bads - counts.total() * pd) * (1 - 2 * pd);
  variance += counts.total() * (1 - 2 * pd) * (1 - 2 * pd) * pd * (1 - pd);
}

double auc_fall_p(std::span<const Counts> grades, double initial_auc) {
  const Discrimination now = discrimination(tally_grades(grades));
  return normal_cdf((now.auc - initial_auc) / now.auc_std_error);
}

double HosmerLemeshow::p() const { return chi_square_p(chi_square, static_cast<double>(degrees)); }

double Accuracy::p() const { return two_sided_p(z()); }

}  // namespace scorewright
