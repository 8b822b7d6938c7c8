#include <algorithm>

#include "core/analyses/catalogue.h"
#include "core/analyses/inputs.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/methods/validation/discrimination.h"
#include "core/options/project_settings.h"

namespace scorewright {
namespace {

Field hit_rate() {
  return field::number("hit_rate", Text::tr("Hit rate"), percent(),
                       Text::tr("The share of applicants of whom the bureau has a record."));
}

Column bureau_scores(const Table& table, const std::string& name, const CombineContext& context) {
  return Column::numbers(name, without_specials(table.column(name, ColumnType::Number).values(), context.specials));
}

ResultTable bureaus_table(const Table& table, const std::vector<std::string>& names, const CombineContext& context,
                          const Sample& sample, Result& result) {
  ResultTable bureaus{
      .key = "bureaus",
      .title = Text::tr("Bureaus compared"),
      .columns = {field::text("bureau", Text::tr("Bureau score")), hit_rate(), field::gini(), field::ks(),
                  field::bad_rate(2).named("bad_rate_found", Text::tr("Bad rate with a record")),
                  field::bad_rate(2).named("bad_rate_not_found", Text::tr("Bad rate without"))},
      .note = Text::tr("On all samples. Gini and KS are among the applicants who have a record.")};
  for (const std::string& name : names) {
    const Tally scores = tally(bureau_scores(table, name, context), sample);
    const Discrimination found = discrimination(scores);
    bureaus.add({name, scores.total().total() / sample.counts().total(), found.gini(), found.ks,
                 scores.total().bad_rate(), scores.missing.bad_rate()});
    if (found.gini() < 0) {
      result.warnings.push_back(
          Text::tr("A higher \"%1\" is riskier, but a bureau score should be higher for safer loans.").with(name));
    }
  }
  return bureaus;
}

struct CombinationPerformance {
  double gini = kMissing;
  Counts accepted;
};

CombinationPerformance evaluate_combination(const Combination& way, std::span<const double> pds,
                                            std::span<const double> bureau, const Sample& sample) {
  CombinationPerformance found;
  std::vector<double> safety(sample.size());
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const RowIndex row = sample.rows[i];
    const std::size_t cell = way.cell_of(pds[row], bureau[row]);
    safety[i] = -way.pd_in(cell, pds[row]);
    if (way.cells[cell].accepted) found.accepted.add(sample.bad[i] != 0, sample.weight(i));
  }
  found.gini = discrimination(tally(safety, sample)).gini();
  return found;
}

void add_ways(const Combinations& found, std::span<const double> pds, std::span<const double> bureau,
              const Sample& sample, Result& result) {
  const Field queries = field::number("queries_saved", Text::tr("Queries saved"), percent(),
                                      Text::tr("The share of applicants who are refused before the bureau is asked."));
  ResultTable ways{
      .key = "ways",
      .title = Text::tr("Ways of combining"),
      .columns = {field::text("way", Text::tr("Way")), field::gini(), field::acceptance(),
                  field::bad_rate(2).named("bad_rate", Text::tr("Bad rate of the accepted")), queries},
      .note =
          Text::tr("Each accepts a risk of up to %1. The matrix and the logit judge that by the cell, not by the loan.")
              .with(Text::number(found.max_pd, percent(2)))};
  const double applicants = sample.counts().total();
  const auto add = [&](const Text& name, const CombinationPerformance& judged, double saved) {
    ways.add({name, judged.gini, judged.accepted.total() / applicants, judged.accepted.bad_rate(), saved});
  };
  Combination alone = found.sequence;
  for (std::size_t cell = 0; cell < alone.columns(); ++cell) alone.cells[cell].accepted = true;
  const CombinationPerformance own = evaluate_combination(alone, pds, bureau, sample);
  const CombinationPerformance matrix = evaluate_combination(found.matrix, pds, bureau, sample);
  const CombinationPerformance logit =
      found.logit ? evaluate_combination(*found.logit, pds, bureau, sample) : CombinationPerformance();
  const double saved = 1 - own.accepted.total() / applicants;
  add(Text::tr("Own PD alone"), own, 1);
  add(Text::tr("In sequence"), {.accepted = evaluate_combination(found.sequence, pds, bureau, sample).accepted}, saved);
  add(Text::tr("By matrix"), matrix, 0);
  if (found.logit) add(Text::tr("By logit"), logit, 0);
  result.add(field::gini().named("gini_own", Text::tr("Gini, own")), own.gini);
  result.add(field::gini().named("gini_matrix", Text::tr("Gini, matrix")), matrix.gini);
  result.add(field::gini().named("gini_logit", Text::tr("Gini, logit")), logit.gini);
  result.add(field::acceptance().named("acceptance_matrix", Text::tr("Matrix accepts")),
             matrix.accepted.total() / applicants);
  result.add(field::bad_rate(2).named("bad_rate_matrix", Text::tr("Their bad rate")), matrix.accepted.bad_rate());
  result.add(queries.as_detail(), saved);
  result.tables.push_back(std::move(ways));
}

void add_matrix(const Combinations& found, const CombineOptions& options, Result& result) {
  const Combination& matrix = found.matrix;
  const std::vector<Text> rows = band_names(matrix.pd_cuts, percent(2));
  std::vector<Text> columns = band_names(matrix.external_cuts);
  columns.insert(columns.begin(), Text::tr("no record"));
  ResultTable cells{
      .key = "matrix",
      .title = Text::tr("Cells of the matrix, on the training sample"),
      .columns = {field::text("pd_band", Text::tr("Own PD")), field::text("external_band", Text::tr("Bureau score")),
                  field::text("cell", Text::tr("Cell")), field::count(), field::bads(), field::bad_rate(2),
                  field::number("odds", Text::tr("Odds"), fixed(1), Text::tr("Goods for each bad.")),
                  field::number("factor", Text::tr("Multiplier"), fixed(3),
                                Text::tr("The cell's bad rate over the mean own PD of its row.")),
                  field::pd().named("logit_pd", Text::tr("PD by logit")), field::text("decision", Text::tr("Decision")),
                  field::number("accepted", Text::tr("Accepted"), kCount).as_detail(),
                  field::number("pd_from", Text::tr("PD cuts"), kExact).as_detail(),
                  field::number("external_from", Text::tr("Bureau cuts"), kExact).as_detail()},
      .grouped = true};
  Chart heat{.key = "matrix",
             .title = Text::tr("Bad rate by own PD and bureau score, with the accepted cells framed"),
             .x = {.title = Text::verbatim(matrix.external), .categories = columns},
             .y = {.title = Text::tr("Own PD"), .categories = rows},
             .heat = std::vector<std::vector<double>>(rows.size()),
             .heat_format = percent()};
  for (std::size_t cell = 0; cell < matrix.cells.size(); ++cell) {
    const std::size_t row = cell / columns.size();
    const std::size_t column = cell % columns.size();
    const std::string name = cell_name(row, column);
    const Counts counts = found.counts[cell];
    const bool accepted = matrix.cells[cell].accepted;
    ResultRow& line = cells.add({rows[row], columns[column], name, counts.total(), counts.bads, counts.bad_rate(),
                                 counts.bads > 0 ? counts.goods / counts.bads : kMissing, matrix.cells[cell].factor,
                                 found.logit ? found.logit->cells[cell].pd : std::nullopt,
                                 accepted ? Text::tr("accept") : Text::tr("refuse"), accepted ? 1 : 0,
                                 row == 0 ? kMissing : matrix.pd_cuts[row - 1],
                                 column < 2 ? kMissing : matrix.external_cuts[column - 2]});
    if (contains(accepted ? options.accepted_cells : options.refused_cells, name)) {
      line.emphasis = Emphasis::Strong;
      line.note = Text::tr("Decided by hand.");
    }
    heat.heat[row].push_back(counts.bad_rate());
    if (accepted) heat.framed.push_back(cell);
  }
  result.tables.push_back(std::move(cells));
  result.charts = {heat};
}

Result run_combine(const Table& table, const Arguments& arguments, const Job& /*job*/) {
  CombineOptions options = combine_settings().applied({}, arguments);
  std::vector<std::string> bureaus = arguments.list("bureaus");
  if (options.external.empty() && bureaus.empty())
    throw UsageError(Text::tr("Choose a bureau score (--external), or several to compare (--bureaus)."));
  if (!options.external.empty() && !contains(bureaus, options.external))
    bureaus.insert(bureaus.begin(), options.external);
  Result result;
  const Column pd = checked_or(table, arguments, "pd", kShare, kMissing).renamed(arguments.text("pd"));
  const Split split(table, arguments, result.warnings);
  const Sample all = split.part_of(outcome_sample(table, arguments, {pd}, result), std::nullopt);
  const Sample train = split.part_of(all, SampleKind::Train);
  const Sample judged = split.part_of(all, split.judged());
  if (!train.counts().has_both() || judged.empty())
    throw InputError(Text::tr("The training sample needs a good and a bad, and the test sample a loan."));
  const CombineContext context{.specials = arguments.get<std::vector<double>>("special"),
                               .floor = number_within(arguments, "floor", 0, 1)};
  ResultTable compared = bureaus_table(table, bureaus, context, all, result);
  if (options.external.empty()) {
    result.tables = {compared};
    return result;
  }
  const Column bureau = bureau_scores(table, options.external, context);
  const Combinations found = combine(pd.values(), bureau.values(), train, options, context);
  result.warn(found.warnings);
  result.values = {split.judged_on()};
  result.add(hit_rate(), 1 - tally(bureau, all).missing.total() / all.counts().total());
  add_ways(found, pd.values(), bureau.values(), judged, result);
  result.tables.push_back(std::move(compared));
  add_matrix(found, options, result);
  result.rows = Table(found.of(options.way).applied(pd.values(), bureau.values()));
  return result;
}

}  // namespace

Analysis combine_analysis() {
  const Parameters own{
      param::of(Parameter::Kind::Columns, "bureaus", Text::tr("Bureau scores to compare"),
                Text::tr("Each gets its hit rate, Gini and KS.")),
      param::of(Parameter::Kind::Numbers, "special", Text::tr("Special values"),
                Text::tr("Bureau scores that mean no record, such as -999.")),
      param::required(param::pd()),
      param::of(Parameter::Kind::Share, "floor", Text::tr("PD floor"), Text::tr("The least PD that any score gets."))};
  return {.name = "combine",
          .title = Text::tr("Bureau scores"),
          .description =
              Text::tr("Compares bureau scores, and joins one with the own PD in sequence, by matrix and by logit."),
          .parameters = combine_settings().parameters() + own + outcome_parameters() + Parameters{param::sample()},
          .compute = run_combine,
          .area = Area::Decisions,
          .sets_policy = [](const Arguments& chosen, bool on_own_table) {
            return on_own_table && chosen.given.size() == chosen.given.count("bureaus");
          }};
}

}  // namespace scorewright
