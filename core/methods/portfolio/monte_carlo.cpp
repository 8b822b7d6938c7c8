#include <algorithm>
#include <atomic>
#include <numeric>

#include "core/base/error.h"
#include "core/methods/portfolio/irb.h"
#include "core/methods/portfolio/loss_methods.h"
#include "core/stats/chains.h"
#include "core/stats/distributions.h"
#include "core/stats/quick_random.h"

namespace scorewright {
namespace {

constexpr double kMostLoans = 1e8;

/// Draws a scenario in time proportional to its number of defaults, not to the size of the book. Within a run of loans
/// with similar PDs, it skips ahead by geometric draws at the run's greatest PD, and accepts each loan reached with
/// probability own PD / greatest PD (thinning).
class Simulator {
 public:
  Simulator(const LossBook& book, const LossOptions& options) : options_(options) {
    constexpr double kRunWidth = 0.06;
    if (std::transform_reduce(book.loan_groups.begin(), book.loan_groups.end(), 0.0, std::plus(),
                              [](const LoanGroup& group) { return std::ceil(group.count); }) > kMostLoans) {
      throw InputError(
          Text::tr("The weights stand for too many loans to simulate. So fine a book is what ASRF is for (--method)."));
    }
    for (const LoanGroup& group : book.loan_groups) {
      const double threshold = normal_quantile(group.pd);
      if (runs_.empty() || threshold > runs_.back().lowest + kRunWidth)
        runs_.push_back({.first = loans_.size(), .lowest = threshold});
      for (std::size_t copy = 0; static_cast<double>(copy) < group.count; ++copy) {
        loans_.push_back({.loss = group.loss,
                          .threshold = threshold,
                          .weight = std::min(group.count - static_cast<double>(copy), 1.0),
                          .segment = group.segment});
      }
      runs_.back().last = loans_.size();
      runs_.back().highest = threshold;
    }
  }

  /// Calls `lose(segment, loss)` for each default.
  template <class Lose>
  void draw(std::size_t scenario, Lose lose) const {
    QuickRandom random(options_.seed, scenario);
    const double factor = random.normal();
    const auto pd_of = [&](double threshold) { return conditional_pd(threshold, options_.correlation, factor); };
    for (const Run& run : runs_) {
      const double greatest = pd_of(run.highest);
      if (greatest == 0) continue;
      const double least = pd_of(run.lowest);
      const double stride = 1 / std::log1p(-greatest);
      for (std::size_t next = run.first;;) {
        const double skipped = std::log(random.uniform()) * stride;
        if (!(skipped < static_cast<double>(run.last - next))) break;
        next += static_cast<std::size_t>(skipped);
        const Loan& loan = loans_[next++];
        const double height = random.uniform() * greatest;
        if (height < least * loan.weight || height < pd_of(loan.threshold) * loan.weight) lose(loan.segment, loan.loss);
      }
    }
  }

 private:
  struct Loan {
    double loss;
    double threshold;
    double weight;  ///< 1, except for the copy that carries the fractional part of a row's weight.
    std::size_t segment;
  };
  struct Run {
    std::size_t first = 0;
    std::size_t last = 0;
    double lowest = 0;
    double highest = 0;
  };
  LossOptions options_;
  std::vector<Loan> loans_;
  std::vector<Run> runs_;
};

/// Allocates `total` to the segments in proportion to their losses in these scenarios, which are simulated again.
std::vector<double> shares_of(double total, std::span<const std::size_t> scenarios, const Simulator& simulator,
                              std::size_t segments, const Job& job) {
  constexpr std::size_t kParts = 64;
  std::vector parts(kParts, std::vector<double>(segments));
  parallel_for(kParts, [&](std::size_t part) {
    for (std::size_t i = part; i < scenarios.size(); i += kParts) {
      job.check();
      simulator.draw(scenarios[i], [&](std::size_t segment, double loss) { parts[part][segment] += loss; });
    }
  });
  std::vector<double> sums(segments);
  for (const std::vector<double>& part : parts) std::ranges::transform(sums, part, sums.begin(), std::plus());
  return scaled_to(total, std::move(sums));
}

}  // namespace

LossDistribution simulated_losses(const LossBook& book, const LossOptions& options, const Job& job) {
  require_within("scenarios", options.scenarios, 100, 1e8);
  const auto count = static_cast<std::size_t>(options.scenarios);
  const double tail = options.scenarios * (1 - options.confidence);
  if (tail < 9.999) {
    throw UsageError(Text::tr("This confidence needs at least %1 scenarios (--scenarios).")
                         .with(Text::number(std::round(10 / (1 - options.confidence)), kCount)));
  }
  const Simulator simulator(book, options);
  constexpr std::size_t kBatch = 64;
  std::vector<double> losses(count);
  std::atomic<std::size_t> done = 0;
  parallel_for((count + kBatch - 1) / kBatch, [&](std::size_t batch) {
    done += kBatch;
    if (batch % 8 == 0) job.report(Text::tr("Simulating"), static_cast<double>(done) / options.scenarios);
    for (std::size_t scenario = batch * kBatch; scenario < std::min(count, (batch + 1) * kBatch); ++scenario) {
      job.check();
      double sum = 0;
      simulator.draw(scenario, [&](std::size_t, double loss) { sum += loss; });
      losses[scenario] = sum;
    }
  });
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t scenario) { return losses[scenario]; });
  std::ranges::sort(losses);
  const auto rank_of = [&](double level) {
    return static_cast<std::size_t>(std::ceil(level * options.scenarios - 1e-6)) - 1;
  };
  const std::size_t rank = rank_of(options.confidence);
  const double var = losses[rank];
  // The rank of the true quantile is binomial, and this is two of its deviations.
  const double rank_deviation = std::sqrt(tail * options.confidence);
  const auto reach = static_cast<std::size_t>(std::ceil(2 * rank_deviation));
  std::vector<double> excess(count);
  std::ranges::transform(losses, excess.begin(),
                         [&](double loss) { return std::max(loss - var, 0.0) / (1 - options.confidence); });
  const auto [mean_excess, variance] = mean_and_variance(excess);
  LossDistribution found{
      .var = shares_of(var, std::span(order).subspan(rank - reach, 2 * reach + 1), simulator, book.segments(), job),
      .shortfall = shares_of(var + mean_excess, std::span(order).subspan(rank), simulator, book.segments(), job),
      .var_error = (losses[rank + reach] - losses[rank - reach]) * rank_deviation / static_cast<double>(2 * reach),
      .shortfall_error = std::sqrt(variance / options.scenarios)};
  for (const double level : curve_levels(options.confidence)) {
    const double loss = losses[rank_of(normal_cdf(level))];
    if (!found.losses.empty() && loss == found.losses.back()) continue;
    found.losses.push_back(loss);
    found.probabilities.push_back(static_cast<double>(std::ranges::upper_bound(losses, loss) - losses.begin()) /
                                  options.scenarios);
  }
  return found;
}

}  // namespace scorewright
