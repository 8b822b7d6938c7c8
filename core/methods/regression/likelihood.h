#pragma once

#include <span>
#include <vector>

#include "core/base/job.h"
#include "core/methods/regression/predictor.h"
#include "core/stats/matrix.h"

namespace scorewright {

enum class Link : std::uint8_t { Logit, Probit };
SCOREWRIGHT_ENUM_NAMES(Link, "logit", "probit")

/// The probability of bad at a value of the linear predictor, and back.
double probability_at(double linear, Link link);
double linear_for(double probability, Link link);

/// The inputs that all the fits of one variable selection share.
struct Problem {
  const Sample* sample = nullptr;
  Link link = Link::Logit;
  Job job;
};

/// A predictor outside the model, with the derivatives that its score test needs.
struct Candidate {
  const Predictor* predictor = nullptr;
  std::vector<double> gradient;
  Matrix own;    ///< The information among its terms.
  Matrix cross;  ///< The information between its terms (rows) and the model's.
};

/// The log-likelihood and its derivatives at some coefficients. The information is the expected one, as in R's glm.
struct Derivatives {
  double log_likelihood = 0;
  std::vector<double> gradient;
  Matrix information;
  std::vector<Candidate> candidates;
};

/// One pass over the sample, in parallel, with the same bits on any number of threads.
Derivatives derivatives_at(const Problem& problem, const Design& design, std::span<const double> coefficients,
                           const Design& candidates = {});

struct LikelihoodGradient {
  double log_likelihood = 0;
  std::vector<double> gradient;
};
/// The same without the information, which is most of the work, at several sets of coefficients in one pass.
std::vector<LikelihoodGradient> gradients_at(const Problem& problem, const Design& design,
                                             std::span<const std::vector<double>> points);

/// One value for each member of the sample.
std::vector<double> linear_predictor(const Problem& problem, const Design& design,
                                     std::span<const double> coefficients);

/// The weighted covariance of the design's terms, without the intercept, over n.
Matrix term_covariance(const Problem& problem, const Design& design);

}  // namespace scorewright
