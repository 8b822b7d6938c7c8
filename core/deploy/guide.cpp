#include "core/deploy/guide.h"

#include <fmt/format.h>

#include "core/deploy/exports.h"
#include "core/results/render.h"

namespace scorewright {
namespace {

std::string markdown(const std::string& text) {
  std::string safe;
  for (const char c : printable(text)) {
    if (std::string_view("\\`*_[]<>|&#").find(c) != std::string_view::npos) safe += '\\';
    safe += c;
  }
  return safe;
}

std::string listed(const char* heading, std::span<const Text> items) {
  std::string text;
  for (const Text& item : items) text += "- " + markdown(item.str()) + '\n';
  return items.empty() ? "" : '\n' + std::string(heading) + "\n\n" + text;
}

}  // namespace

std::string implementers_guide(const Project& project, const RatingSystem& system, const std::string& table,
                               const TestRecords& records, const RecordFiles& files, std::span<const Text> refusals) {
  std::string inputs;
  for (const InputColumn& input : system.inputs.columns) {
    const auto scored = std::ranges::find(system.card().characteristics, input.name, &Characteristic::name);
    const std::optional<Range> seen = scored == system.card().characteristics.end() ? input.seen : scored->seen;
    const Format format = input.type == ColumnType::Date ? kDate : kExact;
    inputs += fmt::format("| {} | {} | {} |\n", markdown(input.name),
                          input.type == ColumnType::Category ? "text" : name_of(input.type),
                          seen ? format_number(seen->low, format) + " to " + format_number(seen->high, format) : "");
  }
  std::string decisions;
  if (const auto cut_off = system.policy.cut_off) {
    decisions = fmt::format("| `decision` | `accept` for a score of {} or more, and otherwise `refuse` |\n", *cut_off);
  }
  if (const auto& combination = system.policy.combination) {
    decisions += fmt::format(
        "| `combined_pd`, `combined_decision` | The PD and the decision once the bureau score {} is known. That "
        "decision takes no account of the cut-off. Give no record as missing |\n",
        markdown(combination->external));
  }
  const std::string only_in_json =
      files.only_in_json == 0
          ? ""
          : fmt::format(
                "\n{} records are only in the JSON file, since a spreadsheet would run their text as a formula.\n",
                files.only_in_json);
  return fmt::format(
      R"(# Putting this scorecard into production

{heading}

Use one of the exports as it is, and do not retype the model. The code is yours, under no licence of Scorewright's.

| File | Use |
|---|---|
| `sql/score-*.sql` | One query that scores the table {table}. Change that name after `FROM` if need be |
| `sql/monitor-*.sql` | Counts by period, bin and score, for `scorewright validate` |
| `python/scorecard.py` | `score(record)`, with only the standard library |
| `c/scorecard.h` | `scorecard_score(&record)`, in C99 |
| `pmml/scorecard.pmml` | A PMML 4.4 Scorecard |
| `scorecard.*`, `master-scale.*`, `report.html` | The model, for people |
| `model.scorewright` | The project, which opens without its data |
| `manifest.json` | The SHA-256 of every other file, and of the development data |
{refusals}
## Inputs

| Name | Type | Range in development |
|---|---|---|
{inputs}
- A missing value is NULL, None or NAN, or blank text. Turn markers such as `NA` into one first.
- Give numbers in double precision or as decimals, and in the units of development. In single precision 0.72 is not
  0.72, and can fall on the wrong side of a cut. Special codes, such as -999, go in as they are.
- Check the units against the ranges above, since the test records cannot. Where the development file said 11.89%, the
  model expects 0.1189.
- Give text as text, even if it looks like a number or like TRUE. It matches exactly, letter case included, but without
  outer blanks. For PMML, remove those first.
- The SQL files are UTF-8. Names are quoted as they are spelt above, but for Oracle ordinary ones are left unquoted.
- PyPMML 0.9.11 gives an unseen category the points of a missing value, and takes every date as missing.

## Outputs

| Name | Meaning |
|---|---|
| `score` | The sum of the points. Higher is safer |
| `pd` | The calibrated probability of default of that score |
| `grade`, `grade_pd` | Its grade, and the PD of the grade. A score on a boundary has the better grade |
| `reason_1` to `reason_3` | The variables furthest below their best points. Empty where there are fewer |
{decisions}
## Proving it

The {count} test records are synthetic. They try each bin, each level, both sides of each cut, and each special,
missing and unseen case.

1. Load `tests/records.csv`, and score it in production.
2. Save the column `{id}` and the outputs as CSV, with all the digits of the PDs.
3. Run `scorewright verify PACK.zip --against OUTPUTS.csv`. It names each variable and bin that differs.

`tests/expected.csv` has the right outputs, and `tests/records.json` has inputs and outputs together.
{only_in_json}{gaps})",
      fmt::arg("heading", markdown(model_heading(project))), fmt::arg("table", markdown(table)),
      fmt::arg("refusals", listed("Some exports could not be written:", refusals)), fmt::arg("inputs", inputs),
      fmt::arg("decisions", decisions), fmt::arg("count", records.purposes.size()), fmt::arg("id", files.id_column),
      fmt::arg("only_in_json", only_in_json),
      fmt::arg("gaps",
               listed("No inputs were found that reach these parts of derived variables, so they are not tested:",
                      records.gaps)));
}

}  // namespace scorewright
