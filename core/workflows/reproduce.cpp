#include "core/workflows/reproduce.h"

#include <algorithm>
#include <set>

#include "core/analyses/analysis_runner.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/deploy/pack.h"
#include "core/describe/fields.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/pipeline/new_data.h"
#include "core/project/agreement.h"
#include "core/project/edits.h"
#include "core/project/stored.h"
#include "core/workflows/open.h"

namespace scorewright {
namespace {

template <class Part>
bool same(const Part& a, const Part& b) {
  return agree(stored(a), stored(b));
}

/// The same loans saved in another encoding give the same points.
std::optional<RatingSystem> without_conventions(std::optional<RatingSystem> system) {
  if (system) system->inputs.encoding = system->inputs.decimal = system->inputs.date_format = "";
  return system;
}

[[noreturn]] void refuse_absent_table(const DataSource& source) {
  throw InputError(
      Text::tr("The project also needs \"%1\". Put it there, or beside the development data.").with(source.path));
}

/// An analysis outside the report counts only if one in it builds on it.
std::set<TableId> tables_behind_results(Project project) {
  std::set<AnalysisId> bases;
  for (const Analysis& analysis : catalogue()) {
    const auto is_reported = [&](const SavedAnalysis& saved) { return saved.reported && saved.name == analysis.name; };
    if (std::ranges::none_of(project.analyses, is_reported)) continue;
    for (const BaseAnalysis& base : analysis.bases) bases.insert(saved_analysis(project, base.analysis).id);
  }
  std::erase_if(project.analyses,
                [&](const SavedAnalysis& saved) { return !saved.reported && !bases.contains(saved.id); });
  return tables_in_use(project);
}

/// A table that is not at its path may be beside the development data. One that is not found at all is an error, and
/// does not count as a difference.
void find_other_tables(Project& project) {
  std::error_code ignored;
  const auto is_absent = [&](const DataSource& source) {
    return !has_scheme(source.path) && !exists(path_from(source.path), ignored);
  };
  if (!project.data.path.empty() && is_absent(project.data)) refuse_absent_table(project.data);
  const std::set<TableId> needed = tables_behind_results(project);
  for (auto& [id, source] : project.tables) {
    if (!needed.contains(id) || !is_absent(source)) continue;
    const auto beside = path_from(project.data.path).replace_filename(path_from(source.path).filename());
    if (!exists(beside, ignored)) refuse_absent_table(source);
    source.path = utf8_of(beside);
  }
}

}  // namespace

Reproduction reproduce(SavedProject saved, const DataLoader& loader, const Job& job) {
  find_other_tables(saved.project);
  Pipeline pipeline(loader);
  pipeline.load(saved.project.data, job);
  const Snapshot snapshot = pipeline.run(saved.project, job);
  const Figures& before = saved.figures;
  const Figures& now = snapshot.figures;

  ResultTable table{.key = "parts",
                    .title = Text::tr("Saved against recomputed"),
                    .columns = {field::text("part", Text::tr("Part")), field::text("outcome", Text::tr("Outcome")),
                                field::text("detail", Text::tr("Detail")).in_full()}};
  const auto add = [&](const Text& part, bool matches, const Text& detail = {}) {
    table.add({part, matches ? Text::tr("same") : Text::tr("differs"), matches ? Text() : detail}).emphasis =
        matches ? Emphasis::Passed : Emphasis::Danger;
  };
  add(Text::tr("Data file"), before.data.sha256 == now.data.sha256,
      Text::tr("Its SHA-256 is now %1.").with(now.data.sha256));
  add(Text::tr("Columns and samples"),
      same(before.data.columns, now.data.columns) && same(before.data.samples, now.data.samples) &&
          same(before.data.exclusions, now.data.exclusions),
      snapshot.problem);
  std::vector<std::string> changed;
  bool same_count = true;
  for (const ModelFigures& model : before.models) {
    for (const VariableFigures& variable : model.variables) {
      const VariableFigures* again = now.variable(model.id, variable.name);
      if ((again == nullptr || !same(variable, *again)) && !contains(changed, variable.name))
        changed.push_back(variable.name);
    }
    same_count =
        same_count && now.model(model.id) != nullptr && now.model(model.id)->variables.size() == model.variables.size();
  }
  add(Text::tr("Bins"), changed.empty() && same_count, Text::names(changed));
  for (const ModelFigures& model : before.models) {
    const ModelFigures again = now.model(model.id) != nullptr ? *now.model(model.id) : ModelFigures();
    add(Text::tr("%1: selection and coefficients").with(model.name),
        same(model.selection, again.selection) && same(model.regression, again.regression), again.failure);
    add(Text::tr("%1: points, PDs and grades").with(model.name),
        same(without_conventions(model.system), without_conventions(again.system)), again.rating.failure);
    add(Text::tr("%1: scores of the loans").with(model.name),
        same(model.scores, again.scores) && same(model.rating.loans.scores, again.rating.loans.scores));
  }
  if (before.validation) {
    add(Text::tr("Validation"), same(before.validation, now.validation),
        now.validation ? now.validation->failure : Text());
  }
  AnalysisRunner runner(loader);
  for (AnalysisRunner::Setup setup; const SavedResult& saved_result : before.analyses) {
    const auto& analyses = saved.project.analyses;
    const auto settings = std::ranges::find(analyses, saved_result.id, &SavedAnalysis::id);
    const SavedResult again =
        runner.run(saved.project, snapshot,
                   settings == analyses.end() ? SavedAnalysis{.name = saved_result.analysis} : *settings, job, setup);
    add(Text::tr("Analysis: %1")
            .with(saved_result.title.empty() ? Text::verbatim(saved_result.analysis) : saved_result.title),
        same(saved_result.values, again.values) && same(saved_result.tables, again.tables), again.failure);
  }

  const auto differences = std::ranges::count(table.rows, Emphasis::Danger, &ResultRow::emphasis);
  Result result{.title = differences == 0 ? Text::tr("Every saved figure was computed again, and is the same.")
                                          : Text::tr("The data does not give the saved figures."),
                .tables = {table}};
  result.add(field::number("differences", Text::tr("Parts that differ"), kCount), differences);
  return {.differences = static_cast<std::size_t>(differences), .result = std::move(result)};
}

Reproduction reproduce_file(const std::string& path, const std::optional<std::string>& data, const DataLoader& loader,
                            const Job& job) {
  SavedProject saved = open_model(path);
  if (data) {
    saved.project.data.path = *data;
  } else if (data_state(saved) == DataState::Moved) {
    refuse_moved_data(saved.project);
  }
  return reproduce(std::move(saved), loader, job);
}

}  // namespace scorewright
