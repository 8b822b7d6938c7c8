#pragma once

#include <span>
#include <vector>

#include "core/base/format.h"
#include "core/base/job.h"
#include "core/stats/distributions.h"

namespace scorewright {

// The monthly hazard of default, after Žilková (2006).

/// One loan's balances, summed over the months that it began as performing.
struct LoanExposure {
  double defaulted = 0;
  double balance = 0;
};

/// Σ balance that defaulted / Σ balance.
double hazard_of(std::span<const LoanExposure> loans);

struct BootstrapOptions {
  int resamples = 2000;
  double confidence = 0.95;
  std::uint32_t seed = 1;
};

struct HazardEstimate {
  double hazard = kMissing;
  double std_error = kMissing;
  double bias = kMissing;
  double acceleration = kMissing;  ///< By the jackknife.
  Interval interval{.low = kMissing, .high = kMissing};
  std::vector<double> replicates;
};

/// Resamples whole loans, for the two-sided BCa interval. With no default or only one loan, there is only the hazard.
/// Every loan must have a balance.
HazardEstimate estimate_hazard(std::span<const LoanExposure> loans, const BootstrapOptions& options,
                               const Job& job = {});

/// The constant hazard that gives this PD in twelve months.
double hazard_from_pd(double yearly_pd);

}  // namespace scorewright
