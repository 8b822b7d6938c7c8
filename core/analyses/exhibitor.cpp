#include "core/analyses/exhibitor.h"

#include <algorithm>

#include "core/analyses/project_settings.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/project/edits.h"
#include "core/project/new_data.h"

namespace scorewright {
namespace {

/// Null unless the champion has grades.
const Scorecard* rated_champion(const Project& project, const Figures& figures) {
  const ModelFigures* model = figures.model(project.models[project.champion].name);
  return model != nullptr && model->scorecard && model->scale.failure.empty() ? &scorecard_of(*model) : nullptr;
}

/// `scored` are the columns of `with_scores`, or none.
Arguments arguments_for(const Project& project, const Analysis& analysis, const Table& table,
                        std::span<const Column> scored) {
  Arguments own;
  for (const auto& [name, value] : saved_analysis(project, analysis.name).arguments) own.given[name] = value;
  Roles roles = project.roles;
  if (own.get("target", roles.target.column) != roles.target.column || table.find(roles.target.column) == nullptr) {
    roles.target = {};
  }
  if (table.find(roles.weight) == nullptr) roles.weight.clear();
  Arguments defaults = role_settings().arguments_of(roles);
  if (table.find(roles.date) != nullptr) defaults.given["period"] = roles.date;
  if (!scored.empty()) {
    const auto takes = [&](const char* name) { return std::ranges::find(analysis.parameters, name, &Parameter::name); };
    // Where a score and a PD are alternatives, the score is the default.
    const bool either = takes("score") != analysis.parameters.end() && !takes("score")->required;
    if (!either || own.text("pd").empty()) defaults.given["score"] = scored[0].name();
    if (!either) defaults.given["pd"] = scored[1].name();
    defaults.given["grade"] = scored[2].name();
  }
  for (const Parameter& parameter : analysis.parameters) {
    if (defaults.has(parameter.name)) own.given.try_emplace(parameter.name, defaults.text(parameter.name));
  }
  std::erase_if(own.given, [](const auto& entry) { return entry.second.empty(); });
  return own;
}

}  // namespace

Exhibit Exhibitor::run(const Project& project, const Snapshot& snapshot, const std::string& analysis, const Job& job,
                       Setup& setup) {
  Memos& memos = memos_[analysis];
  try {
    const Analysis& declared = analysis_named(analysis);
    const DataSource source = saved_analysis(project, analysis).data;
    const bool own = source.path.empty();
    const Scorecard* card = rated_champion(project, snapshot.figures);
    const DataSource typed = source_for_model(project, snapshot.figures, card != nullptr ? *card : Scorecard(), source);
    const auto loaded =
        own ? snapshot.loaded : memos.loaded.get(typed, [&] { return load_for_model(loader_, typed, job); });
    if (!loaded) throw InputError(snapshot.problem);
    const auto is_absent = [&](const InputColumn& input) { return loaded->table.find(input.name) == nullptr; };
    if (card != nullptr && std::ranges::any_of(card->inputs, is_absent)) card = nullptr;
    const Table plain = own ? snapshot.table : loaded->table;
    const Table table = card == nullptr ? plain : *(own ? own_scored_ : memos.scored).get(plain, *card, [&] {
      return with_scores(plain, *card);
    });
    setup = {.columns = table.names(),
             .arguments =
                 arguments_for(project, declared, table, std::span(table.columns()).subspan(plain.columns().size()))};
    Exhibit exhibit = *memos.exhibit.get(table, setup.arguments, [&] {
      Result result = declared.run(table, setup.arguments, job);
      return Exhibit{.analysis = analysis,
                     .title = result.title,
                     .values = std::move(result.values),
                     .tables = std::move(result.tables),
                     .charts = std::move(result.charts),
                     .warnings = std::move(result.warnings)};
    });
    if (!own) std::ranges::move(loaded->report.warnings(), std::back_inserter(exhibit.warnings));
    return exhibit;
  } catch (const Error& error) {
    return {.analysis = analysis, .failure = error.message()};
  }
}

std::vector<Exhibit> Exhibitor::run_reported(const Project& project, const Snapshot& snapshot, const Job& job) {
  std::vector<Exhibit> exhibits;
  Setup ignored;
  for (const SavedAnalysis& analysis : project.analyses) {
    if (analysis.reported) exhibits.push_back(run(project, snapshot, analysis.name, job, ignored));
  }
  return exhibits;
}

}  // namespace scorewright
