#include "core/project/figures.h"

#include <algorithm>

#include "core/base/error.h"

namespace scorewright {
namespace {

template <class Item, class Name>
const Item* named(const std::vector<Item>& items, const auto& name, Name name_of_item) {
  const auto found = std::ranges::find(items, name, name_of_item);
  return found == items.end() ? nullptr : &*found;
}

bool is_square(const std::vector<std::vector<double>>& rows, std::size_t size) {
  return rows.size() == size &&
         std::ranges::all_of(rows, [&](const std::vector<double>& row) { return row.size() == size; });
}

bool is_sound(const VariableFigures& variable) {
  const std::size_t slots = variable.binning.bins.size() + 1;
  return std::ranges::all_of(kSampleKinds, [&](SampleKind kind) { return variable.counts[kind].size() == slots; }) &&
         std::ranges::all_of(variable.periods,
                             [&](const PeriodCounts& period) { return period.counts.size() == slots; });
}

bool is_sound(const ModelFigures& model) {
  const std::size_t terms = model.regression.coefficients.size();
  if (!is_square(model.regression.covariance, terms) ||
      !is_square(model.regression.correlation, std::max<std::size_t>(terms, 1) - 1) ||
      !std::ranges::all_of(kSampleKinds, [&](SampleKind kind) { return model.scores[kind].is_sound(); })) {
    return false;
  }
  if (!model.system) return model.selection.chosen <= model.selection.steps.size();
  const CalibrationLoans& loans = model.rating.loans;
  if (!loans.scores.is_sound() || (!loans.days.empty() && loans.days.size() != loans.scores.size()) ||
      (!model.system->rating.grades.empty() && !loans.scores.total().has_both())) {
    return false;
  }
  const auto has_figures = [&](const Characteristic& characteristic) {
    const VariableFigures* variable = model.variable(characteristic.name);
    return variable != nullptr && variable->binning == characteristic.binning;
  };
  return model.selection.chosen < model.selection.steps.size() && model.scores.train.total().has_both() &&
         std::ranges::all_of(model.system->card().characteristics, has_figures);
}

std::optional<double> known(double value) { return is_missing(value) ? std::nullopt : std::optional(value); }

}  // namespace

const VariableFigures* ModelFigures::variable(const std::string& column) const {
  return named(variables, column, &VariableFigures::name);
}

const VariableFigures* Figures::variable(ModelId id, const std::string& name) const {
  const ModelFigures* found = model(id);
  return found == nullptr ? nullptr : found->variable(name);
}

const ColumnFigures* Figures::column(const std::string& name) const {
  return named(data.columns, name,
               [](const ColumnFigures& column) -> const std::string& { return column.profile.name; });
}

const ModelFigures* Figures::model(ModelId id) const { return named(models, id, &ModelFigures::id); }

void check_figures(const Figures& figures) {
  const Text problem = Text::tr("The results for \"%1\" do not fit together.");
  if (figures.validation && !is_sound(*figures.validation)) throw InputError(problem.with(figures.validation->source));
  for (const SavedResult& saved_result : figures.analyses) {
    if (!is_sound(saved_result)) throw InputError(problem.with(saved_result.analysis));
  }
  for (const ModelFigures& model : figures.models) {
    for (const VariableFigures& variable : model.variables) {
      check_binning(variable.binning);
      if (!is_sound(variable)) throw InputError(problem.with(variable.name));
    }
    if (const auto& system = model.system) check_rating_system(*system);
    if (!is_sound(model)) throw InputError(problem.with(model.name));
  }
}

const ModelFigures& finished_model(const Project& project, const Figures& figures) {
  const ModelFigures* model = figures.model(project.champion);
  if (model == nullptr) throw InputError(Text::tr("The project has no scorecard yet. Open it and choose a target."));
  if (rating_system_of(*model).rating.grades.empty() || !model->rating.failure.empty())
    throw InputError(model->rating.failure);
  return *model;
}

const RatingSystem& rating_system_of(const ModelFigures& model) {
  if (!model.system) throw InputError(model.failure);
  return *model.system;
}

Headline headline_of(const Figures& figures, ModelId model, const std::string& variable) {
  Headline headline;
  if (const VariableFigures* found = figures.variable(model, variable)) headline.iv = known(found->strength().iv);
  if (const ModelFigures* found = figures.model(model)) {
    headline.gini_train = known(discrimination(found->scores.train).gini());
    headline.gini_test = known(discrimination(found->scores.test).gini());
  }
  return headline;
}

InputContract reading_contract(const Project& project, const Figures& figures) {
  const ReadHints& conventions = figures.data.conventions;
  return {.missing_markers = project.data.reading.missing,
          .literal_markers = project.data.reading.literal_markers,
          .encoding = conventions.encoding,
          .decimal = conventions.decimal,
          .date_format = conventions.date_format};
}

}  // namespace scorewright
