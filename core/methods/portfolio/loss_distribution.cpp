#include "core/methods/portfolio/loss_distribution.h"

#include <algorithm>
#include <numeric>

#include "core/base/error.h"
#include "core/methods/portfolio/irb.h"
#include "core/methods/portfolio/loss_methods.h"
#include "core/stats/distributions.h"

namespace scorewright {
namespace {

/// Independent loans.
LossDistribution gaussian_losses(const LossBook& book, double confidence) {
  std::vector<double> means(book.segments());
  std::vector<double> variances(book.segments());
  for (const LoanGroup& group : book.loan_groups) {
    means[group.segment] += group.count * group.loss * group.pd;
    variances[group.segment] += group.count * group.loss * group.loss * group.pd * (1 - group.pd);
  }
  const double deviation = std::sqrt(total_of(variances));
  const double z = normal_quantile(confidence);
  LossDistribution found;
  for (std::size_t segment = 0; segment < means.size(); ++segment) {
    found.var.push_back(means[segment] + z * variances[segment] / deviation);
    found.shortfall.push_back(means[segment] + normal_density(z) / (1 - confidence) * variances[segment] / deviation);
  }
  for (const double level : curve_levels(confidence)) {
    found.losses.push_back(total_of(means) + level * deviation);
    found.probabilities.push_back(normal_cdf(level));
  }
  return found;
}

/// The asymptotic single risk factor model: the book is infinitely granular, so its loss depends only on the factor.
LossDistribution asrf_losses(const LossBook& book, const LossOptions& options, const Job& job) {
  struct Grade {
    double threshold;
    double loss;
  };
  std::vector<std::vector<Grade>> grades(book.segments());
  for (const LoanGroup& group : book.loan_groups) {
    std::vector<Grade>& own = grades[group.segment];
    const double threshold = normal_quantile(group.pd);
    if (own.empty() || own.back().threshold != threshold) own.push_back({.threshold = threshold, .loss = 0});
    own.back().loss += group.count * group.loss;
  }
  const auto loss_of = [&](std::size_t segment, double factor) {
    job.check();
    double loss = 0;
    for (const Grade& grade : grades[segment])
      loss += grade.loss * conditional_pd(grade.threshold, options.correlation, factor);
    return loss;
  };
  const double z = normal_quantile(options.confidence);
  LossDistribution found;
  for (std::size_t segment = 0; segment < grades.size(); ++segment) {
    std::vector<double> pieces(16);
    parallel_for(pieces.size(), [&](std::size_t i) {
      const double from = z + 0.5 * static_cast<double>(i);
      pieces[i] =
          integral([&](double factor) { return loss_of(segment, factor) * normal_density(factor); }, from, from + 0.5);
    });
    found.var.push_back(loss_of(segment, z));
    found.shortfall.push_back(total_of(pieces) / (1 - options.confidence));
  }
  const std::vector<double> levels = curve_levels(options.confidence);
  found.losses.resize(levels.size());
  found.probabilities.resize(levels.size());
  parallel_for(levels.size(), [&](std::size_t i) {
    for (std::size_t segment = 0; segment < grades.size(); ++segment) found.losses[i] += loss_of(segment, levels[i]);
    found.probabilities[i] = normal_cdf(levels[i]);
  });
  return found;
}

}  // namespace

double total_of(const std::vector<double>& parts) { return std::accumulate(parts.begin(), parts.end(), 0.0); }

std::vector<double> scaled_to(double total, std::vector<double> parts) {
  const double whole = total_of(parts);
  for (double& part : parts) part = whole > 0 ? total * part / whole : 0;
  return parts;
}

std::vector<double> curve_levels(double confidence) {
  constexpr int kSteps = 56;
  const double highest = normal_quantile(1 - (1 - confidence) / 10);
  std::vector<double> levels(kSteps + 1);
  for (int i = 0; i <= kSteps; ++i)
    levels[static_cast<std::size_t>(i)] = std::lerp(-3.3, highest, static_cast<double>(i) / kSteps);
  return levels;
}

LossBook LossBook::of(std::vector<LoanGroup> loans, std::size_t segments) {
  const auto key = [](const LoanGroup& group) { return std::tie(group.pd, group.segment, group.loss); };
  std::ranges::sort(loans, {}, key);
  LossBook book{.certain = std::vector<double>(segments)};
  for (const LoanGroup& loan : loans) {
    if (loan.pd == 1) book.certain[loan.segment] += loan.count * loan.loss;
    if (loan.pd == 1 || loan.pd * loan.loss * loan.count == 0) continue;
    if (!book.loan_groups.empty() && key(book.loan_groups.back()) == key(loan)) {
      book.loan_groups.back().count += loan.count;
    } else {
      book.loan_groups.push_back(loan);
    }
  }
  return book;
}

std::vector<double> LossBook::expected() const {
  std::vector<double> losses = certain;
  for (const LoanGroup& group : loan_groups) losses[group.segment] += group.count * group.loss * group.pd;
  return losses;
}

LossDistribution loss_distribution(const LossBook& book, LossMethod method, const LossOptions& options,
                                   const Job& job) {
  require_within("confidence", options.confidence, 0.5, 0.99999);
  require_within("correlation", options.correlation, 0, 0.95);
  require_within("volatility", options.volatility, 0, 5);
  if (book.loan_groups.empty())
    throw InputError(Text::tr("No loan has an uncertain loss, so there is no distribution."));
  LossDistribution found = method == LossMethod::Gaussian ? gaussian_losses(book, options.confidence)
                           : method == LossMethod::Asrf   ? asrf_losses(book, options, job)
                           : method == LossMethod::MonteCarlo
                               ? simulated_losses(book, options, job)
                               : credit_risk_plus(book, options, method == LossMethod::Fft, job);
  for (std::size_t segment = 0; segment < book.segments(); ++segment) {
    found.var[segment] += book.certain[segment];
    found.shortfall[segment] += book.certain[segment];
  }
  for (double& loss : found.losses) loss += total_of(book.certain);
  return found;
}

}  // namespace scorewright
