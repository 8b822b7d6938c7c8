#include "core/deploy/verify.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "core/base/strings.h"
#include "core/deploy/record_files.h"
#include "core/describe/fields.h"
#include "core/io/number_cells.h"
#include "core/io/reader.h"
#include "core/io/text/csv_writer.h"
#include "core/model/scorer.h"

namespace scorewright {
namespace {

constexpr double kPdTolerance = 1e-12;

/// A row of the outputs under test, and the test record that it is for.
struct Pair {
  std::size_t row = 0;
  std::size_t record = 0;
};

bool agrees(const Column& found, const Column& expected, Pair pair) {
  if (!expected.is_category()) {
    return std::abs(found.values()[pair.row] - expected.values()[pair.record]) <=
           (expected.name() == "score" ? 1e-8 : kPdTolerance);
  }
  // A name such as =A has an apostrophe in front in Scorewright's own CSV.
  const std::string text = found.text_at(pair.row);
  const std::string wanted = expected.text_at(pair.record);
  // A data frame writes the grade 2 as 2.0.
  return text == wanted || parse_number(text).value_or(kMissing) == parse_number(wanted).value_or(kMissing) ||
         (looks_like_formula(wanted) && text == '\'' + wanted);
}

/// Attributes wrong scores to as few bins as possible. A bin is reported if one error in its points accounts for most
/// of its records, and that error is then subtracted from them. Remaining errors are attributed to the single value
/// that each record tests.
class Diagnosis {
 public:
  Diagnosis(const RatingSystem& system, const TestRecords& records, std::map<std::size_t, double> errors)
      : system_(&system),
        records_(&records),
        scores_(Scorer(system.card()).score(columns_for(system, records.inputs))),
        errors_(std::move(errors)) {}

  void explain(ResultTable& table) {
    while (report_likeliest_bin(table)) {
    }
    for (const auto& [record, error] : errors_) {
      if (error == 0) continue;
      const std::string& purpose = records_->purposes[record];
      const auto tested = std::ranges::find_if(
          system_->card().characteristics, [&](const Characteristic& c) { return purpose.starts_with(c.name + ": "); });
      const auto c = static_cast<std::size_t>(tested - system_->card().characteristics.begin());
      if (tested == system_->card().characteristics.end()) {
        unexplained_.push_back(record);
      } else {
        add_row(table, c, scores_.bins[c][record], record, error, 1);
        single_value_reported_ = true;
      }
    }
    // Mixed records reuse the single test values, so they are reported only if no single value was.
    if (!unexplained_.empty() && !single_value_reported_) {
      table.add({std::string("score"),
                 {},
                 {},
                 {},
                 {},
                 unexplained_.size(),
                 unexplained_[0] + 1,
                 records_->purposes[unexplained_[0]]});
    }
  }

 private:
  struct BinError {
    std::size_t characteristic = 0;
    BinIndex bin = 0;
    double error = 0;
    std::size_t explained = 0;
  };

  [[nodiscard]] BinError likeliest() const {
    BinError best;
    for (std::size_t c = 0; c < scores_.bins.size(); ++c) {
      std::map<BinIndex, std::map<double, std::size_t>> seen;
      for (const auto& [record, error] : errors_) {
        if (!is_missing(error)) ++seen[scores_.bins[c][record]][error];
      }
      for (const auto& [bin, of_error] : seen) {
        const auto [error, count] =
            *std::ranges::max_element(of_error, {}, [](const auto& entry) { return entry.second; });
        if (error != 0 && !of_error.contains(0.0) && count > std::max<std::size_t>(best.explained, 1)) {
          best = {.characteristic = c, .bin = bin, .error = error, .explained = count};
        }
      }
    }
    return best;
  }

  bool report_likeliest_bin(ResultTable& table) {
    const BinError bin_error = likeliest();
    if (bin_error.explained == 0) return false;
    std::vector<std::size_t> members;
    for (auto& [record, error] : errors_) {
      if (scores_.bins[bin_error.characteristic][record] != bin_error.bin) continue;
      members.push_back(record);
      error -= bin_error.error;
    }
    add_row(table, bin_error.characteristic, bin_error.bin, members.front(), bin_error.error, members.size());
    return true;
  }

  void add_row(ResultTable& table, std::size_t c, BinIndex bin, std::size_t record, double error,
               std::size_t count) const {
    const Characteristic& characteristic = system_->card().characteristics[c];
    const double points = scores_.points[c][record];
    table.add({std::string("score"), characteristic.name, characteristic.binning.label(bin, 3), points,
               system_->card().rounded(points + error / system_->card().units_per_point()), count, record + 1,
               records_->purposes[record]});
  }

  const RatingSystem* system_;
  const TestRecords* records_;
  Scores scores_;
  std::map<std::size_t, double> errors_;  ///< For each record compared, in units of the last digit.
  std::vector<std::size_t> unexplained_;
  bool single_value_reported_ = false;
};

/// Returns the number of records that differ.
std::size_t compare(const RatingSystem& system, const ExpectedRecords& expected, const Table& found,
                    std::span<const Pair> pairs, ResultTable& table) {
  std::map<std::size_t, double> errors;
  std::vector<Pair> right_scores;
  for (const Pair pair : pairs) {
    const Column& scores = expected.outputs.column("score");
    const bool right = agrees(found.column("score"), scores, pair);
    const double gap =
        (found.column("score").values()[pair.row] - scores.values()[pair.record]) * system.card().units_per_point();
    errors[pair.record] = right ? 0 : std::round(gap * 1e6) / 1e6;
    if (right) right_scores.push_back(pair);
  }
  Diagnosis(system, expected.records, errors).explain(table);
  // A wrong score makes the other outputs wrong too, so those are compared only where the score is right.
  std::set<std::size_t> otherwise_wrong;
  for (const Column& column : found.columns()) {
    const Column& wanted = expected.outputs.column(column.name());
    std::vector<Pair> wrong;
    std::ranges::copy_if(right_scores, std::back_inserter(wrong),
                         [&](Pair pair) { return !agrees(column, wanted, pair); });
    if (wrong.empty()) continue;
    for (const Pair pair : wrong) otherwise_wrong.insert(pair.record);
    const Pair first = wrong.front();
    table.add({column.name(),
               {},
               {},
               wanted.text_at(first.record),
               column.text_at(first.row),
               wrong.size(),
               first.record + 1,
               expected.records.purposes[first.record]});
  }
  return pairs.size() - right_scores.size() + otherwise_wrong.size();
}

ResultTable differences_table(std::string key, Text title) {
  return {.key = std::move(key),
          .title = std::move(title),
          .columns = {
              field::text("output", Text::tr("Output")), field::variable(), field::bin(),
              field::number("expected", Text::tr("Expected"), kExact),
              field::number("found", Text::tr("Found"), kExact), field::number("records", Text::tr("Records"), kCount),
              field::number("record", Text::tr("Such as"), kExact), field::text("purpose", Text::tr("Which tests"))}};
}

/// The records of the pack's CSV file.
std::vector<std::size_t> records_in_csv(const Table& inputs) {
  std::vector<std::size_t> records;
  for (std::size_t row = 0; row < inputs.rows(); ++row) {
    if (fits_csv(inputs, row)) records.push_back(row);
  }
  return records;
}

std::vector<Pair> pair_up(const Table& read, const std::string& id, const Table& inputs) {
  std::vector<Pair> pairs;
  if (read.find(id) == nullptr) {
    const std::vector<std::size_t> records = records_in_csv(inputs);
    if (read.rows() != records.size() && read.rows() != inputs.rows()) {
      throw InputError(
          Text::tr("The outputs need the column \"%1\", or else one row for each of the %2 test records, in order.")
              .with(id, records.size()));
    }
    for (std::size_t row = 0; row < read.rows(); ++row) {
      pairs.push_back({.row = row, .record = read.rows() == inputs.rows() ? row : records[row]});
    }
    return pairs;
  }
  std::set<double> seen;
  for (const double number : read.column(id, ColumnType::Number).values()) {
    if (!(number >= 1 && number <= static_cast<double>(inputs.rows())) || number != std::floor(number) ||
        !seen.insert(number).second) {
      throw InputError(Text::tr("Row %1 of the outputs names no test record in \"%2\", or one that came before.")
                           .with(pairs.size() + 1, id));
    }
    pairs.push_back({.row = pairs.size(), .record = static_cast<std::size_t>(number) - 1});
  }
  return pairs;
}

std::size_t compare_production(const RatingSystem& system, const ExpectedRecords& expected,
                               ProductionOutputs production, Result& result) {
  const Table header = preview_table(production.input, production.reading, 1).table;
  std::ignore = header.column("score");
  std::vector<std::string> absent;
  production.reading.literal_markers =
      std::ranges::any_of(system.rating.grades, [](const Grade& grade) { return is_missing_marker(grade.name); });
  for (const std::string& name : output_names(system)) {
    header.find(name) == nullptr ? absent.push_back(name)
                                 : production.reading.types.push_back({.name = name, .type = output_type(name)});
  }
  if (!absent.empty()) {
    result.warnings.push_back(
        Text::tr("These outputs were not given, and so not checked: %1.").with(Text::names(absent)));
  }
  const Table read = read_table(production.input, production.reading).table;
  Table found;
  for (const std::string& name : output_names(system)) {
    if (!contains(absent, name)) found.add(read.column(name).renamed(name));
  }
  const std::vector<Pair> pairs = pair_up(read, record_id_column(system), expected.records.inputs);
  ResultTable& table =
      result.tables.emplace_back(differences_table("differences", Text::tr("Where production differs")));
  const std::size_t differing = compare(system, expected, found, pairs, table);
  std::vector<std::size_t> unscored = records_in_csv(expected.records.inputs);
  for (const Pair pair : pairs) std::erase(unscored, pair.record);
  if (!unscored.empty()) {
    table.add(
        {Text::tr("no row"), {}, {}, {}, {}, unscored.size(), unscored[0] + 1, expected.records.purposes[unscored[0]]});
  }
  result.add(field::number("compared", Text::tr("Records from production"), kCount), pairs.size());
  result.add(field::number("differing", Text::tr("Of which differ"), kCount), differing);
  return differing + unscored.size();
}

}  // namespace

Verification verify_pack(const OpenPack& pack, const std::optional<ProductionOutputs>& production) {
  Result result;
  ResultTable faults{.key = "faults",
                     .title = Text::tr("Damaged files"),
                     .columns = {field::text("file", Text::tr("File")), field::text("problem", Text::tr("Problem"))}};
  for (const auto& [file, problem] : pack.faults) faults.add({file, problem});
  result.tables = {faults};
  result.add(field::number("files", Text::tr("Files"), kCount), pack.files.size());
  std::size_t problems = pack.faults.size();
  if (problems == 0) {
    const SavedProject saved = parse_project(pack.files.at(kPackProjectName), ".");
    if (!saved.intact) throw InputError(Text::tr("The pack is damaged: its results do not match their checksum."));
    const RatingSystem& system = rating_system_of(finished_model(saved.project, saved.figures));
    const ExpectedRecords expected = parse_records(system, pack.files.at(kTestRecordsName));
    std::vector<Pair> pairs(expected.outputs.rows());
    for (std::size_t row = 0; row < pairs.size(); ++row) pairs[row] = {.row = row, .record = row};
    ResultTable& table = result.tables.emplace_back(
        differences_table("rescored", Text::tr("Where the pack's model and its test records differ")));
    problems += compare(system, expected, score_outputs(system, expected.records.inputs), pairs, table);
    result.add(field::number("records", Text::tr("Test records scored again"), kCount), pairs.size());
    if (production) problems += compare_production(system, expected, *production, result);
  }
  result.add(field::number("problems", Text::tr("Problems"), kCount), problems);
  result.title =
      !pack.faults.empty() ? Text::tr("The pack is damaged. Do not use it.")
      : problems > 0       ? Text::tr("The test records do not come out as expected.")
      : !production        ? Text::tr("The pack is sound.")
      : result.warnings.empty()
          ? Text::tr("The pack is sound, and production agrees with it.")
          : Text::tr("The pack is sound. Production agrees on the outputs that it gave, but some are missing.");
  return {.problems = problems, .result = std::move(result)};
}

}  // namespace scorewright
