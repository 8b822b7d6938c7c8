#include "core/project/policy.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/scorecard/scorer.h"

namespace scorewright {
namespace {

void add_combination(Scorecard& card, const ModelSettings& settings, const Snapshot& snapshot,
                     std::vector<Text>& warnings) {
  const Column& bureau = snapshot.loaded->table.column(settings.bureau.external, ColumnType::Number);
  std::vector<double> pds = Scorer(card).score_all(columns_for(card, snapshot.table));
  for (double& value : pds) value = card.rating.pd(value);
  const Combinations found = combine(pds, bureau.values(), snapshot.samples->of.train, settings.bureau);
  Combination combination = found.of(settings.bureau.way);
  combination.external = bureau.name();
  combination.floor = card.rating.calibration.floor;
  card.policy.combination = std::move(combination);
  if (settings.bureau.way != CombineWay::Sequence) {
    warnings.insert(warnings.end(), found.warnings.begin(), found.warnings.end());
  }
  if (std::ranges::count(card.inputs, bureau.name(), &InputColumn::name) > 0) return;
  InputColumn& input = card.inputs.emplace_back(InputColumn{.name = bureau.name()});
  if (const auto& numbers = snapshot.figures.column(bureau.name())->profile.numbers) {
    input.seen = Range{.low = numbers->minimum, .high = numbers->maximum};
  }
}

}  // namespace

void add_policy(ModelFigures& model, const ModelSettings& settings, const Snapshot& snapshot) {
  if (!model.scorecard || !model.scale.failure.empty()) return;
  model.scorecard->policy = {.cut_off = settings.cut_off};
  if (settings.bureau.way == CombineWay::None) return;
  try {
    add_combination(*model.scorecard, settings, snapshot, model.scale.warnings);
  } catch (const InputError& error) {
    model.scale.failure = Text::tr("The bureau score cannot be used in scoring (--combine). %1").with(error.message());
  }
}

}  // namespace scorewright
