#include "core/methods/ordered/ordered_sampler.h"

#include <algorithm>
#include <atomic>
#include <numeric>

#include "core/base/error.h"
#include "core/methods/ordered/ordered_design.h"
#include "core/stats/quick_random.h"

namespace scorewright {
namespace {

constexpr double kMostLoans = 5e6;
/// The size of the table of Student's t. It gives six digits, and is quick to rebuild for each proposal.
constexpr std::size_t kNodes = 256;
/// The t that is nearest to the logistic distribution.
constexpr double kLogitDegrees = 7.3;
constexpr double kLogitVariance = 2.3885;

/// Each loan needs its own latent value, so a row of weight k becomes k copies. An intercept is added as the last term,
/// so that the step for the slopes can also shift all thresholds together.
OrderedLoans single_loans(const OrderedLoans& loans) {
  double count = 0;
  for (std::size_t i = 0; i < loans.classes.size(); ++i) {
    count += loans.weight(i);
    if (loans.weight(i) != std::floor(loans.weight(i)) || count > kMostLoans) {
      throw InputError(Text::tr("Bayesian sampling needs weights that are whole numbers, and at most %1 loans. Use "
                                "maximum likelihood instead.")
                           .with(Text::number(kMostLoans, kCount)));
    }
  }
  const std::size_t size = loans.terms.columns();
  OrderedLoans singles{.terms = Matrix(static_cast<std::size_t>(count), size + 1), .class_count = loans.class_count};
  for (std::size_t i = 0; i < loans.classes.size(); ++i) {
    for (std::size_t copy = 0; copy < static_cast<std::size_t>(loans.weight(i)); ++copy) {
      for (std::size_t j = 0; j <= size; ++j)
        singles.terms(singles.classes.size(), j) = j < size ? loans.terms(i, j) : 1;
      singles.classes.push_back(loans.classes[i]);
    }
  }
  return singles;
}

Matrix inverted(const Matrix& matrix) {
  if (auto found = inverse(matrix)) return std::move(*found);
  throw InputError(Text::tr("The variables are too nearly dependent for Bayesian sampling. Take fewer."));
}

/// What all chains share.
struct Tuning {
  std::vector<double> mode;
  double mode_degrees;
  Matrix information;     ///< Of the parameters, given the degrees of freedom.
  Matrix spread;          ///< The root of its inverse.
  Matrix threshold_step;  ///< The root of the thresholds' covariance, given the slopes.
  Matrix probit_covariance;
  /// The change in each parameter for a unit change in 1 / degrees, along the ridge of the likelihood.
  std::vector<double> ridge;
  double degrees_step = 0.1;

  Tuning(const OrderedLoans& singles, const OrderedFit& fit) : mode(fit.parameters), mode_degrees(fit.degrees) {
    const std::size_t count = fit.parameters.size();
    std::vector<std::size_t> all(count);
    std::iota(all.begin(), all.end(), 0);
    information = inverted(fit.covariance).select(all);
    spread = cholesky(inverted(information));
    threshold_step = cholesky(inverted(information.select(std::span(all).last(singles.class_count - 1))));
    probit_covariance = inverted(weighted_squares(singles.terms, {}));
    ridge.resize(count);
    if (fit.covariance.rows() == count) return;
    const double variance = fit.covariance(count, count);
    for (std::size_t i = 0; i < count; ++i) ridge[i] = -fit.degrees * fit.covariance(i, count) / variance;
    degrees_step = std::min(2 * std::sqrt(variance) / fit.degrees, 0.2);
  }
};

class Chain {
 public:
  Chain(const OrderedLoans& singles, const OrderedFit& start, const Tuning& tuning, QuickRandom random)
      : loans_(&singles),
        tuning_(&tuning),
        random_(random),
        link_(start.link),
        degrees_(start.degrees),
        distribution_(link_, degrees_, kNodes),
        slopes_(singles.terms.columns() - 1) {
    // The starting points are overdispersed relative to the posterior, as R-hat requires.
    do {
      parameters_ = jittered(start.parameters, tuning.spread, 2);
    } while (edges_of(parameters_).empty());
    linear_ = linear_of(parameters_);
  }

  void advance(bool free_degrees) {
    double log_likelihood = ordered_log_likelihood(*loans_, linear_, edges_of(parameters_), distribution_);
    move_all(log_likelihood);
    move_thresholds(log_likelihood);
    if (free_degrees) move_degrees(log_likelihood);
    move_slopes();
  }

  void record(std::span<double> draw) const {
    std::ranges::copy(parameters_, draw.begin());
    if (draw.size() > parameters_.size()) draw.back() = degrees_;
  }

 private:
  [[nodiscard]] std::vector<double> edges_of(std::span<const double> parameters) const {
    return class_edges(parameters.subspan(slopes_));
  }

  [[nodiscard]] std::vector<double> linear_of(std::vector<double> parameters) const {
    parameters[slopes_] = 0;
    return linear_parts(loans_->terms, parameters);
  }

  /// Adds noise of the covariance root·rootᵀ to the last of the values.
  std::vector<double> jittered(std::vector<double> values, const Matrix& root, double scale) {
    std::vector<double> noise(root.rows());
    for (double& value : noise) value = scale * random_.normal();
    noise = root * noise;
    std::transform(noise.rbegin(), noise.rend(), values.rbegin(), values.rbegin(), std::plus());
    return values;
  }

  bool accepts(double log_ratio) { return std::log(random_.uniform()) < log_ratio; }

  /// Given the latent values, large slopes mix slowly, so this Metropolis-Hastings step updates all parameters without
  /// them. It proposes from the normal approximation but keeps a random part of the current distance from the mode, so
  /// that it also moves where the approximation is poor.
  void move_all(double& log_likelihood) {
    std::vector<double> centre = tuning_->mode;
    for (std::size_t i = 0; i < centre.size() && link_ == OrderedLink::StudentT; ++i)
      centre[i] += (1 / degrees_ - 1 / tuning_->mode_degrees) * tuning_->ridge[i];
    const auto distance = [&](std::vector<double> from) {
      std::ranges::transform(from, centre, from.begin(), std::minus());
      return dot(from, tuning_->information * from) / 2;
    };
    const double fresh = std::min(1.5 * random_.uniform(), 1.0);
    std::vector<double> trial(centre.size());
    std::ranges::transform(centre, parameters_, trial.begin(),
                           [&](double mode, double now) { return std::lerp(mode, now, std::sqrt(1 - fresh * fresh)); });
    trial = jittered(trial, tuning_->spread, fresh);
    std::vector<double> linear = linear_of(trial);
    const double trial_log_likelihood = ordered_log_likelihood(*loans_, linear, edges_of(trial), distribution_);
    if (!accepts(trial_log_likelihood - log_likelihood + distance(trial) - distance(parameters_))) return;
    parameters_ = std::move(trial);
    linear_ = std::move(linear);
    log_likelihood = trial_log_likelihood;
  }

  /// A Metropolis step with the latent values integrated out. Given those, a threshold could move only between the two
  /// latent values next to it.
  void move_thresholds(double& log_likelihood) {
    const Matrix& root = tuning_->threshold_step;
    const std::vector<double> trial = jittered(parameters_, root, 2.38 / std::sqrt(static_cast<double>(root.rows())));
    const double trial_log_likelihood = ordered_log_likelihood(*loans_, linear_, edges_of(trial), distribution_);
    if (!accepts(trial_log_likelihood - log_likelihood)) return;
    parameters_ = trial;
    log_likelihood = trial_log_likelihood;
  }

  /// A random walk in 1 / degrees, where the likelihood is nearly normal and the prior is proportional to the degrees.
  void move_degrees(double log_likelihood) {
    const double change = tuning_->degrees_step * random_.normal();
    const double degrees = 1 / (1 / degrees_ + change);
    if (!(degrees >= kLeastDegrees && degrees <= kMostDegrees)) return;
    std::vector<double> trial = parameters_;
    for (std::size_t i = 0; i < trial.size(); ++i) trial[i] += change * tuning_->ridge[i];
    LinkDistribution distribution(link_, degrees, kNodes);
    std::vector<double> linear = linear_of(trial);
    if (!accepts(ordered_log_likelihood(*loans_, linear, edges_of(trial), distribution) - log_likelihood +
                 std::log(degrees / degrees_)))
      return;
    parameters_ = std::move(trial);
    degrees_ = degrees;
    distribution_ = std::move(distribution);
    linear_ = std::move(linear);
  }

  /// ln(logistic density / t density), up to a constant.
  [[nodiscard]] double logit_excess(double error) const {
    return distribution_.log_density(error) +
           (kLogitDegrees + 1) / 2 * std::log1p(error * error / (kLogitDegrees * kLogitVariance));
  }

  void move_slopes() {
    const std::vector<double> edges = edges_of(parameters_);
    const double degrees = link_ == OrderedLink::Logit ? kLogitDegrees : degrees_;
    const double variance = link_ == OrderedLink::Logit ? kLogitVariance : 1;
    std::vector<double> latent(linear_.size());
    std::vector precision(linear_.size(), 1.0);
    std::vector<double> moments(slopes_ + 1);
    for (std::size_t i = 0; i < latent.size(); ++i) {
      const std::size_t own = loans_->classes[i];
      const double error =
          distribution_.within(edges[own] - linear_[i], edges[own + 1] - linear_[i], random_.uniform());
      latent[i] = linear_[i] + error;
      if (link_ != OrderedLink::Probit)
        precision[i] = 2 * random_.gamma((degrees + 1) / 2) / (degrees * variance + error * error);
      for (std::size_t j = 0; j <= slopes_; ++j) moments[j] += precision[i] * latent[i] * loans_->terms(i, j);
    }
    const Matrix covariance = link_ == OrderedLink::Probit ? tuning_->probit_covariance
                                                           : inverted(weighted_squares(loans_->terms, precision));
    const std::vector<double> drawn = jittered(covariance * moments, cholesky(covariance), 1);
    std::vector<double> linear = linear_of(drawn);
    if (link_ == OrderedLink::Logit) {
      double log_ratio = 0;
      for (std::size_t i = 0; i < latent.size(); ++i) {
        log_ratio += logit_excess(latent[i] - linear[i] - drawn.back()) - logit_excess(latent[i] - linear_[i]);
      }
      if (!accepts(log_ratio)) return;
    }
    for (std::size_t j = 0; j < parameters_.size(); ++j)
      parameters_[j] = j < slopes_ ? drawn[j] : parameters_[j] - drawn.back();
    linear_ = std::move(linear);
  }

  const OrderedLoans* loans_;
  const Tuning* tuning_;
  QuickRandom random_;
  OrderedLink link_;
  double degrees_;
  LinkDistribution distribution_;
  std::size_t slopes_;
  std::vector<double> parameters_;
  std::vector<double> linear_;
};

}  // namespace

std::vector<Matrix> sample_ordered(const OrderedLoans& loans, const OrderedFit& start, const SamplerOptions& options,
                                   const Job& job) {
  require_within("chains", options.chains, 2, 16);
  require_within("draws", options.draws, 100, 100'000);
  const OrderedLoans singles = single_loans(loans);
  const Tuning tuning(singles, start);
  const auto draws = static_cast<std::size_t>(options.draws);
  const std::size_t warm_up = draws / 4;
  const std::size_t width = start.parameters.size() + (options.free_degrees ? 1 : 0);
  std::vector chains(static_cast<std::size_t>(options.chains), Matrix(draws, width));
  std::atomic<std::size_t> done = 0;
  parallel_for(chains.size(), [&](std::size_t index) {
    Chain chain(singles, start, tuning, QuickRandom(options.seed, index));
    for (std::size_t step = 0; step < warm_up + draws; ++step) {
      job.check();
      if (++done % 20 == 0)
        job.report(Text::tr("Sampling"),
                   static_cast<double>(done) / static_cast<double>(chains.size() * (warm_up + draws)));
      chain.advance(options.free_degrees);
      if (step >= warm_up) chain.record(chains[index].cells().subspan((step - warm_up) * width, width));
    }
  });
  return chains;
}

}  // namespace scorewright
