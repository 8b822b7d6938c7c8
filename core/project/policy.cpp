#include "core/project/policy.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/scorecard/scorer.h"

namespace scorewright {
namespace {

void add_combination(Scorecard& card, const ModelSettings& settings, const Snapshot& snapshot, CombinationMemo& memo,
                     std::vector<Text>& warnings) {
  const Column& bureau = snapshot.loaded->table.column(settings.bureau.external, ColumnType::Number);
  const auto found = memo.get(snapshot.table, snapshot.samples, card, settings.bureau, [&] {
    std::vector<double> pds = Scorer(card).score_all(columns_for(card, snapshot.table));
    for (double& value : pds) value = card.rating.pd(value);
    return combine(pds, bureau.values(), snapshot.samples->of.train, settings.bureau, card.rating.calibration.floor);
  });
  Combination combination = found->of(settings.bureau.way);
  combination.external = bureau.name();
  card.policy.combination = std::move(combination);
  if (settings.bureau.way != CombineWay::Sequence) {
    warnings.insert(warnings.end(), found->warnings.begin(), found->warnings.end());
  }
  if (std::ranges::count(card.inputs, bureau.name(), &InputColumn::name) > 0) return;
  InputColumn& input = card.inputs.emplace_back(InputColumn{.name = bureau.name()});
  if (const auto& numbers = snapshot.figures.column(bureau.name())->profile.numbers) {
    input.seen = Range{.low = numbers->minimum, .high = numbers->maximum};
  }
}

}  // namespace

void add_policy(ModelFigures& model, const ModelSettings& settings, const Snapshot& snapshot, CombinationMemo& memo) {
  if (!model.scorecard || !model.scale.failure.empty()) return;
  model.scorecard->policy = {};
  try {
    if (settings.bureau.way != CombineWay::None)
      add_combination(*model.scorecard, settings, snapshot, memo, model.scale.warnings);
  } catch (const InputError& error) {
    model.scale.failure = Text::tr("The bureau score cannot be used in scoring (--combine). %1").with(error.message());
  }
  model.scorecard->policy.cut_off = settings.cut_off;
}

}  // namespace scorewright
