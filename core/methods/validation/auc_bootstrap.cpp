#include "core/methods/validation/auc_bootstrap.h"

#include "core/methods/validation/discrimination.h"
#include "core/stats/bootstrap.h"
#include "core/stats/random.h"

namespace scorewright {
namespace {

double resampled_auc(const Tally& scores, Random& random) {
  const Counts total = scores.total();
  const Counts wanted{.goods = std::round(total.goods), .bads = std::round(total.bads)};
  Counts drawn;
  double pairs = 0;
  for (std::size_t i = 0; i < scores.size(); ++i) {
    const auto draw = [&](double Counts::* kind) {
      const double here = scores.at(i).*kind;
      return here == 0 ? 0 : random.binomial(wanted.*kind - drawn.*kind, here / (total.*kind - scores.below[i].*kind));
    };
    const Counts here{.goods = draw(&Counts::goods), .bads = draw(&Counts::bads)};
    pairs += here.goods * (drawn.bads + here.bads / 2);
    drawn += here;
  }
  return pairs / (drawn.goods * drawn.bads);
}

/// The BCa acceleration, from each loan's empirical influence. For the AUC that is (placement - AUC) divided by the
/// size of the loan's class.
double acceleration(const Tally& scores, double auc) {
  const Counts total = scores.total();
  double squares = 0;
  double cubes = 0;
  for (std::size_t i = 0; i < scores.size(); ++i) {
    for (const bool bad : {false, true}) {
      const double influence = (placement(scores, i, bad) - auc) / (bad ? total.bads : total.goods);
      const double loans = bad ? scores.at(i).bads : scores.at(i).goods;
      squares += loans * influence * influence;
      cubes += loans * influence * influence * influence;
    }
  }
  return squares > 0 ? cubes / (6 * std::pow(squares, 1.5)) : 0;
}

}  // namespace

Interval bootstrap_gini(const Tally& scores, std::size_t resamples, std::uint32_t seed, const Job& job) {
  if (resamples == 0 || scores.total().goods < 2 || scores.total().bads < 2) return {.low = kMissing, .high = kMissing};
  constexpr std::size_t kInAStream = 50;
  std::vector<double> replicates(resamples);
  parallel_for((resamples + kInAStream - 1) / kInAStream, [&](std::size_t stream) {
    Random random(seed, static_cast<std::uint32_t>(stream));
    for (std::size_t i = stream * kInAStream; i < std::min((stream + 1) * kInAStream, resamples); ++i) {
      job.check();
      replicates[i] = resampled_auc(scores, random);
    }
  });
  const double auc = discrimination(scores).auc;
  const Interval interval = bca_interval(auc, std::move(replicates), acceleration(scores, auc));
  return {.low = 2 * interval.low - 1, .high = 2 * interval.high - 1};
}

}  // namespace scorewright
