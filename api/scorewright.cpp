#include "scorewright/scorewright.h"

#include "core/analyses/analysis.h"
#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/base/version.h"
#include "core/deploy/pack.h"
#include "core/deploy/test_records.h"
#include "core/describe/scorecard.h"
#include "core/options/project_settings.h"
#include "core/results/render.h"
#include "core/workflows/build.h"
#include "core/workflows/run_analysis.h"

namespace scorewright::api {

struct Model::State {
  SavedProject saved;

  [[nodiscard]] const RatingSystem& rating_system() const {
    return rating_system_of(finished_model(saved.project, saved.figures));
  }
};

namespace {

template <class Work>
auto guarded(Work work) {
  try {
    return work();
  } catch (const Error& error) {
    throw Failure(error.message().str());
  }
}

Arguments arguments_of(const Options& options, const Parameters& known) {
  for (const auto& [name, value] : options) {
    if (pick(known, {name}).empty()) throw UsageError(Text::tr("There is no option %1.").with(name));
  }
  return {.given = options};
}

Column cell_of(const InputColumn& input, const Record& record) {
  const auto found = record.find(input.name);
  if (found == record.end()) throw InputError(Text::tr("The record has no \"%1\".").with(input.name));
  const auto* number = std::get_if<double>(&found->second);
  const auto* text = std::get_if<std::string>(&found->second);
  const std::string word(text == nullptr ? "" : trimmed(*text));
  const bool missing = word.empty() && (number == nullptr || is_missing(*number));
  if (input.type == ColumnType::Category && (missing || text != nullptr)) return Column::categories(input.name, {word});
  double value = input.type == ColumnType::Date ? parse_iso_date(word).value_or(kMissing) : kMissing;
  if (input.type == ColumnType::Number && number != nullptr && std::isfinite(*number)) value = *number;
  if (is_missing(value) && !missing) {
    throw InputError(Text::tr("\"%1\" must be of the type %2.").with(input.name, name_of(input.type)));
  }
  return Column::numbers(input.name, {value}, input.type);
}

}  // namespace

Model::Model(std::shared_ptr<const State> state) : state_(std::move(state)) {}

Model Model::build(const std::string& table, const Options& options) {
  return guarded([&] {
    const Arguments arguments = arguments_of(options, parameters_in(decision_groups()));
    require_arguments(target_settings().parameters(), arguments);
    BuiltProject built = build_project({.data = {.path = absolute_data_path(table)}}, arguments, load_file);
    return Model(std::make_shared<const State>(State{std::move(built.saved)}));
  });
}

Model Model::open(const std::string& path) {
  return guarded([&] {
    const auto state = std::make_shared<const State>(State{open_model(path)});
    std::ignore = state->rating_system();
    return Model(state);
  });
}

void Model::save(const std::string& path) const {
  guarded([&] { save_project(path, state_->saved.project, state_->saved.figures); });
}

std::vector<std::string> Model::inputs() const {
  std::vector<std::string> names(state_->rating_system().inputs.columns.size());
  std::ranges::transform(state_->rating_system().inputs.columns, names.begin(), &InputColumn::name);
  return names;
}

Record Model::score(const Record& record) const {
  return guarded([&] {
    Table inputs;
    for (const InputColumn& input : state_->rating_system().inputs.columns) inputs.add(cell_of(input, record));
    const Table outputs = score_outputs(state_->rating_system(), inputs);
    Record scored;
    for (const Column& column : outputs.columns()) {
      Value& value = scored[column.name()];
      if (!column.missing_at(0)) value = column.is_category() ? Value(column.text_at(0)) : Value(column.values()[0]);
    }
    return scored;
  });
}

std::string Model::json() const { return render_json(project_result(state_->saved.project, state_->saved.figures)); }

std::string run(const std::string& analysis, const std::string& table, const Options& options) {
  return guarded([&] {
    const Analysis& declared = analysis_named(analysis);
    const Arguments arguments = arguments_of(options, declared.parameters + parameters_in(run_groups(declared)));
    return render_json(run_analysis(declared, table, arguments, load_file).result);
  });
}

std::string version() { return std::string(scorewright::version()); }

}  // namespace scorewright::api
