#include "core/pipeline/applicant.h"

#include "core/model/scorer.h"
#include "core/pipeline/modelling.h"

namespace scorewright {

Assessment assess(const ModelFigures& model, const Table& record) {
  const RatingSystem& system = rating_system_of(model);
  const Scorer scorer(system.card());
  const std::vector<Column> columns = columns_for(system, record);
  const Scores scores = scorer.score(columns);
  Assessment result{
      .score = scores.score[0], .pd = system.rating.pd(scores.score[0]), .reasons = scorer.reasons(scores, 0)};
  std::vector<double> terms{1};
  for (std::size_t c = 0; c < columns.size(); ++c) {
    const Characteristic& characteristic = system.card().characteristics[c];
    const BinIndex bin = scores.bins[c][0];
    result.lines.push_back({.bin = bin, .points = scores.points[c][0]});
    if (characteristic.raw) {
      terms.push_back(scorer.raw_value(c, columns[c].values()[0]));
      continue;
    }
    const VariableFigures& variable = *model.variable(characteristic.name);
    const BinIndex slot = bin == variable.binning.unseen_slot() ? variable.woe().unseen_like.value_or(bin) : bin;
    for (const auto& of_slot : binned_predictor(variable, characteristic.coding, nullptr).term_of_code) {
      terms.push_back(of_slot[slot]);
    }
  }
  const double reach =
      terms.size() == model.regression.covariance.size() ? kZ95 * model.regression.linear_std_error(terms) : kMissing;
  const auto pd_at = [&](double score) { return is_missing(score) ? kMissing : system.rating.pd(score); };
  result.pd_interval = {.low = pd_at(result.score + reach * system.card().factor),
                        .high = pd_at(result.score - reach * system.card().factor)};
  return result;
}

}  // namespace scorewright
