#pragma once

#include "core/methods/ordered/ordered_model.h"

namespace scorewright {

struct SamplerOptions {
  int chains = 4;
  int draws = 1000;  ///< Of each chain, after a quarter as many that are discarded.
  std::uint32_t seed = 1;
  bool free_degrees = false;
};

/// Draws from the posterior, under flat priors on slopes and thresholds and, for free degrees of freedom, on their
/// logarithm between its bounds. Each chain is a matrix with a row for each draw: the parameters, and then the degrees
/// of freedom if they are free.
///
/// This is Albert and Chib's (1993) sampler, with Student's t as a scale mixture and Cowles's (1996) step for the
/// thresholds. For the logit a t proposes the slopes, and a Metropolis step makes that exact (O'Brien and Dunson 2004).
/// `start` gives the scale of the proposals. Weights must be whole numbers.
std::vector<Matrix> sample_ordered(const OrderedLoans& loans, const OrderedFit& start, const SamplerOptions& options,
                                   const Job& job = {});

}  // namespace scorewright
