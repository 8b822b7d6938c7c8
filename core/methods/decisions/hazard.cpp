#include "core/methods/decisions/hazard.h"

#include <algorithm>
#include <atomic>

#include "core/stats/bootstrap.h"
#include "core/stats/chains.h"
#include "core/stats/quick_random.h"

namespace scorewright {
namespace {

LoanExposure total_of(std::span<const LoanExposure> loans) {
  LoanExposure total;
  for (const LoanExposure& loan : loans) {
    total.defaulted += loan.defaulted;
    total.balance += loan.balance;
  }
  return total;
}

double resampled_hazard(std::span<const LoanExposure> loans, QuickRandom random) {
  // Each draw picks two loans, whose sums are kept apart so that the additions can overlap.
  std::array<LoanExposure, 2> sums;
  const auto take = [&](LoanExposure& sum, std::uint64_t half) {
    const LoanExposure& loan = loans[(half * loans.size()) >> 32U];
    sum.defaulted += loan.defaulted;
    sum.balance += loan.balance;
  };
  for (std::size_t i = 0; i < loans.size() / 2; ++i) {
    const std::uint64_t bits = random.bits();
    take(sums[0], bits >> 32U);
    take(sums[1], bits & UINT32_MAX);
  }
  if (loans.size() % 2 == 1) take(sums[0], random.bits() >> 32U);
  return (sums[0].defaulted + sums[1].defaulted) / (sums[0].balance + sums[1].balance);
}

double jackknife_acceleration(std::span<const LoanExposure> loans) {
  const LoanExposure total = total_of(loans);
  std::vector<double> left_out(loans.size());
  std::ranges::transform(loans, left_out.begin(), [&](const LoanExposure& loan) {
    return (total.defaulted - loan.defaulted) / (total.balance - loan.balance);
  });
  const double mean = mean_and_variance(left_out).first;
  double squares = 0;
  double cubes = 0;
  for (const double hazard : left_out) {
    squares += std::pow(mean - hazard, 2);
    cubes += std::pow(mean - hazard, 3);
  }
  return squares > 0 ? cubes / 6 / std::pow(squares, 1.5) : 0;
}

}  // namespace

double hazard_of(std::span<const LoanExposure> loans) {
  const LoanExposure total = total_of(loans);
  return total.balance > 0 ? total.defaulted / total.balance : kMissing;
}

HazardEstimate estimate_hazard(std::span<const LoanExposure> loans, const BootstrapOptions& options, const Job& job) {
  HazardEstimate estimate{.hazard = hazard_of(loans)};
  if (!(estimate.hazard > 0) || loans.size() < 2 || options.resamples == 0) return estimate;
  std::vector<double>& replicates = estimate.replicates;
  replicates.resize(static_cast<std::size_t>(options.resamples));
  std::atomic<int> done = 0;
  parallel_for(replicates.size(), [&](std::size_t i) {
    job.check();
    if (++done % 256 == 0) job.report(Text::tr("Resampling"), static_cast<double>(done) / options.resamples);
    replicates[i] = resampled_hazard(loans, QuickRandom(options.seed, i));
  });
  const auto [mean, variance] = mean_and_variance(replicates);
  estimate.std_error = std::sqrt(variance);
  estimate.bias = mean - estimate.hazard;
  estimate.acceleration = jackknife_acceleration(loans);
  estimate.interval = bca_interval(estimate.hazard, replicates, estimate.acceleration, options.confidence);
  return estimate;
}

double hazard_from_pd(double yearly_pd) { return -std::expm1(std::log1p(-yearly_pd) / 12); }

}  // namespace scorewright
