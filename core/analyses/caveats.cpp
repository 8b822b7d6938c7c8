#include "core/analyses/caveats.h"

#include <algorithm>

#include "core/analyses/saved_setup.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

bool takes(const Analysis& analysis, const std::string& name) { return !pick(analysis.parameters, {name}).empty(); }

void check_weights(const std::string& weight, const Analysis& analysis, const Arguments& chosen, const Table& table,
                   std::vector<Text>& caveats) {
  if (weight.empty() || chosen.has("weight")) return;
  const bool present = table.find(weight) != nullptr;
  if (present && !takes(analysis, "weight"))
    caveats.push_back(Text::tr("This analysis takes no weights, so each row counts once."));
  if (!present && takes(analysis, "weight"))
    caveats.push_back(Text::tr("The data has no column \"%1\", so each row counts once.").with(weight));
}

void check_scores(const Project& project, const Arguments& chosen, const Table& table, std::vector<Text>& caveats) {
  for (const char* name : {"score", "present-score", "against"}) {
    const Column* column = chosen.text(name).empty() ? nullptr : table.find(chosen.text(name));
    if (column == nullptr || column->is_category()) continue;
    for (const double special : project.options_for(project.champion, column->name()).specials) {
      if (contains(column->values(), special))
        caveats.push_back(
            Text::tr("The special value %1 of \"%2\" counts as an ordinary score here.").with(special, column->name()));
    }
  }
}

}  // namespace

std::vector<Text> caveats_on(const Project& project, const SavedAnalysis& saved, const AnalysisRows& rows) {
  const Analysis& analysis = analysis_named(saved.name);
  std::vector<Text> caveats;
  if (is_detached_from_policy(project, saved))
    caveats.push_back(Text::tr("With these settings it is only a study, and does not change how the model scores."));
  if (!analysis.needs_table) return caveats;
  const Arguments chosen = chosen_arguments(project, saved);
  check_weights(project.roles.weight, analysis, chosen, rows.table, caveats);
  check_scores(project, chosen, rows.table, caveats);
  // The filters and the true bad rate apply to development loans, not to a current portfolio or a loan history.
  if (!rows.own && !takes(analysis, "target")) return caveats;
  if (!project.filters.empty() && (!rows.sampled || chosen.has("sample")))
    caveats.push_back(Text::tr("The project's filters are not applied here, so every row of the table counts."));
  if (project.split.population_bad_rate && (!rows.sampled || chosen.has("weight")))
    caveats.push_back(
        Text::tr("The project's true bad rate is not applied here, so the loans count as they stand in the table."));
  return caveats;
}

}  // namespace scorewright
