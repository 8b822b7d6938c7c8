#include "core/pipeline/score_file.h"

#include <algorithm>
#include <numeric>

#include "core/base/strings.h"
#include "core/io/files.h"
#include "core/io/text/csv_writer.h"
#include "core/model/input_warnings.h"
#include "core/model/scorer.h"
#include "core/pipeline/new_data.h"

namespace scorewright {
namespace {

std::string header_line(const RatingSystem& system, const ScoreOptions& options, std::vector<Text>& warnings) {
  std::vector<std::string> own = output_names(system);
  for (const auto& [wanted, prefix] : {std::pair(options.woe, "woe_"), {options.points, "points_"}}) {
    for (const Characteristic& characteristic : system.card().characteristics) {
      if (wanted) own.push_back(prefix + characteristic.name);
    }
  }
  std::vector<std::string> taken = own;
  std::string line;
  for (const std::string& name : options.keep) {
    const bool clashes = find_name(name, taken).has_value();
    taken.push_back(clashes ? unused_name("input_" + name, taken) : name);
    if (clashes) {
      warnings.push_back(
          Text::tr("The input column \"%1\" is written as \"%2\", since the output has one of that name.")
              .with(name, taken.back()));
    }
    line += csv_field(taken.back()) + ',';
  }
  for (const std::string& name : own) line += csv_field(name) + ',';
  line.back() = '\n';
  return line;
}

/// Turns a batch of scores into lines of CSV.
class LineWriter {
 public:
  LineWriter(const RatingSystem& system, const Scorer& scorer, const ScoreOptions& options)
      : system_(&system), scorer_(&scorer), options_(&options) {
    for (const Characteristic& characteristic : system.card().characteristics) {
      names_.push_back(csv_field(characteristic.name));
      std::ranges::transform(characteristic.woe, std::back_inserter(woe_.emplace_back()), exact_text);
    }
  }

  [[nodiscard]] std::string lines(const Scores& scores, std::span<const Column> kept, std::span<const Column> decided,
                                  std::size_t first, std::size_t last) const {
    std::string text;
    // Cached by score, since scores repeat and formatting a PD exactly is the slowest part of a line.
    std::unordered_map<double, std::string> of_score;
    for (std::size_t row = first; row < last; ++row) {
      for (const Column& column : kept) (text += csv_field(column.text_at(row))) += ',';
      const auto [entry, added] = of_score.try_emplace(scores.score[row]);
      if (added) entry->second = rated(entry->first);
      text += entry->second;
      const std::vector<std::size_t> reasons = scorer_->reasons(scores, row);
      for (std::size_t i = 0; i < kReasons; ++i) {
        (text += ',') += i < reasons.size() ? std::string_view(names_[reasons[i]]) : "";
      }
      for (const Column& column : decided) (text += ',') += column.text_at(row);
      for (std::size_t c = 0; options_->woe && c < names_.size(); ++c) (text += ',') += woe_[c][scores.bins[c][row]];
      for (std::size_t c = 0; options_->points && c < names_.size(); ++c) {
        (text += ',') += exact_text(scores.points[c][row]);
      }
      text += '\n';
    }
    return text;
  }

 private:
  [[nodiscard]] std::string rated(double score) const {
    const Rating& rating = system_->rating;
    const Grade& grade = rating.grades[rating.grade_of(score)];
    return exact_text(score) + ',' + exact_text(rating.pd(score)) + ',' + csv_field(grade.name) + ',' +
           exact_text(grade.pd);
  }

  const RatingSystem* system_;
  const Scorer* scorer_;
  const ScoreOptions* options_;
  std::vector<std::string> names_;
  std::vector<std::vector<std::string>> woe_;
};

}  // namespace

ScoreSummary score_records(const RatingSystem& system, const Input& input, const ScoreOptions& options,
                           const std::function<void(std::string_view)>& write, const Job& job) {
  std::vector<WantedColumn> wanted;
  wanted.reserve(system.inputs.columns.size() + options.keep.size());
  for (const InputColumn& column : system.inputs.columns) wanted.push_back({.name = column.name, .type = column.type});
  std::vector<InputWarnings> input_warnings(system.card().characteristics.begin(), system.card().characteristics.end());
  std::ranges::transform(system.inputs.columns, std::back_inserter(input_warnings),
                         [](const InputColumn& column) { return InputWarnings(column); });
  for (const std::string& name : options.keep) {
    wanted.push_back({.name = name, .type = ColumnType::Category, .verbatim = true});
  }

  ScoreSummary summary;
  const Scorer scorer(system.card());
  const LineWriter writer(system, scorer, options);
  double score_sum = 0;
  double pd_sum = 0;
  write(header_line(system, options, summary.warnings));
  const auto take = [&](const std::vector<Column>& read, std::size_t rows) {
    const auto inputs = std::span(read).first(system.inputs.columns.size());
    const Table given({inputs.begin(), inputs.end()}, rows);
    const std::vector<Column> columns = columns_for(system, given);
    const Scores scores = scorer.score(columns);
    const std::vector<Column> decided = policy_columns(system, scores.score, given);
    parallel_for(input_warnings.size(), [&](std::size_t c) {
      input_warnings[c].add(c < columns.size() ? columns[c] : inputs[c - columns.size()]);
    });
    std::vector<std::string> blocks(block_count(rows));
    parallel_blocks(rows, [&](std::size_t block, std::size_t first, std::size_t last) {
      blocks[block] = writer.lines(scores, std::span(read).subspan(inputs.size()), decided, first, last);
    });
    for (const std::string& block : blocks) write(block);
    for (const double score : scores.score) {
      score_sum += score;
      pd_sum += system.rating.pd(score);
    }
    summary.rows += rows;
  };
  std::ranges::move(read_batches(input, reading_by(system.inputs, options.reading), wanted, take, job).warnings(),
                    std::back_inserter(summary.warnings));
  for (const InputWarnings& of_column : input_warnings) of_column.report(summary.warnings);
  if (summary.rows == 0) summary.warnings.push_back(Text::tr("The file has a header but no rows of data."));
  summary.mean_score = score_sum / static_cast<double>(summary.rows);
  summary.mean_pd = pd_sum / static_cast<double>(summary.rows);
  return summary;
}

ScoreSummary score_to_file(const RatingSystem& system, const Input& input, ScoreOptions options,
                           const std::string& path, const Job& job) {
  if (options.keep_all)
    options.keep = preview_table(input, reading_by(system.inputs, options.reading), 1).table.names();
  AtomicFile output(path);
  ScoreSummary summary = score_records(system, input, options, [&](std::string_view text) { output.write(text); }, job);
  output.commit();
  return summary;
}

}  // namespace scorewright
