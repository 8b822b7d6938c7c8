#include "core/pipeline/policy.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/methods/validation/discrimination.h"
#include "core/model/scorer.h"

namespace scorewright {
namespace {

void add_combination(RatingSystem& system, const ModelSettings& settings, const std::vector<double>& specials,
                     const Snapshot& snapshot, CombinationMemo& memo, std::vector<Text>& warnings) {
  if (snapshot.loaded->table.find(settings.bureau.external) == nullptr &&
      snapshot.table.find(settings.bureau.external) != nullptr)
    throw InputError(Text::tr("\"%1\" is derived. Choose a column of the data itself.").with(settings.bureau.external));
  const Column& bureau = snapshot.loaded->table.column(settings.bureau.external, ColumnType::Number);
  const auto found = memo.get(snapshot.table, snapshot.samples, system, settings.bureau, specials, [&] {
    std::vector<double> pds = Scorer(system.card()).score_all(columns_for(system, snapshot.table));
    for (double& value : pds) value = system.rating.pd(value);
    return combine(pds, bureau.values(), snapshot.samples->of.train, settings.bureau,
                   {.specials = specials, .floor = system.rating.calibration.floor});
  });
  Combination combination = found->of(settings.bureau.way);
  combination.external = bureau.name();
  system.policy.combination = std::move(combination);
  if (settings.bureau.way != CombineWay::Sequence) {
    warnings.insert(warnings.end(), found->warnings.begin(), found->warnings.end());
  }
  if (std::ranges::count(system.inputs.columns, bureau.name(), &InputColumn::name) > 0) return;
  InputColumn& input = system.inputs.columns.emplace_back(InputColumn{.name = bureau.name()});
  if (const auto& numbers = snapshot.figures.column(bureau.name())->profile.numbers) {
    input.seen = Range{.low = numbers->minimum, .high = numbers->maximum};
  }
}

}  // namespace

void add_policy(ModelFigures& model, const Project& project, const ModelSettings& settings, const Snapshot& snapshot,
                CombinationMemo& memo) {
  if (!model.system || !model.rating.failure.empty()) return;
  model.system->policy = {};
  try {
    if (settings.bureau.way != CombineWay::None) {
      add_combination(*model.system, settings, project.options_for(settings.id, settings.bureau.external).specials,
                      snapshot, memo, model.rating.warnings);
    }
  } catch (const InputError& error) {
    model.rating.failure = Text::tr("The bureau score cannot be used in scoring (--combine). %1").with(error.message());
  }
  model.system->policy.cut_off = settings.cut_off;
  if (settings.cut_off) check_cut_off(*settings.cut_off, acceptance_in_training(model), model.rating.warnings);
}

double acceptance_in_training(const ModelFigures& model) {
  const auto cut_off = model.system ? model.system->policy.cut_off : std::nullopt;
  if (!cut_off) return kMissing;
  const auto [accepted, refused] = confusion_at(model.scores.train, *cut_off);
  return accepted.total() / (accepted.total() + refused.total());
}

}  // namespace scorewright
