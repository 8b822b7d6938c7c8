#include "core/project/score_file.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "core/base/strings.h"
#include "core/io/csv_writer.h"
#include "core/scorecard/scorer.h"

namespace scorewright {
namespace {

/// Counts the values of one variable that the model was not built on.
class Novelties {
 public:
  explicit Novelties(const Characteristic& characteristic)
      : characteristic_(&characteristic), specials_(characteristic.binning.specials()) {}

  void add(const Column& column, std::span<const BinIndex> bins) {
    const Range seen = characteristic_->seen.value_or(Range());
    for (std::size_t row = 0; row < bins.size(); ++row) {
      if (bins[row] == characteristic_->binning.unseen_slot()) {
        ++unseen_;
        if (examples_.size() < 100) examples_.insert(column.text_at(row));
      } else if (!column.is_category()) {
        const double value = column.values()[row];
        outside_ += (value < seen.low || value > seen.high) && !contains(specials_, value) ? 1 : 0;
      }
    }
  }

  void report(std::vector<Text>& warnings) const {
    const Characteristic& own = *characteristic_;
    if (unseen_ > 0 && !own.raw) {
      warnings.push_back(
          Text::tr("\"%1\" has values unseen in training (%2). Rows: %3. They get %4 points, by the rule \"%5\".")
              .with(own.name, Text::names({examples_.begin(), examples_.end()}, 5), unseen_, own.points.back(),
                    name_of(own.binning.unseen)));
      report_other_case(warnings);
    }
    if (outside_ > 0 && own.seen) {
      const Format format = own.binning.type == ColumnType::Date ? kDate : kExact;
      warnings.push_back(
          Text::tr("\"%1\" has values outside the training range of %2 to %3. Rows: %4.")
              .with(own.name, Text::number(own.seen->low, format), Text::number(own.seen->high, format), outside_));
    }
  }

 private:
  void report_other_case(std::vector<Text>& warnings) const {
    std::map<std::string, std::string> known;
    for (const Bin& bin : characteristic_->binning.bins) {
      for (const std::string& level : bin.levels) known.emplace(folded(level), level);
    }
    std::vector<Text> pairs;
    for (const std::string& example : examples_) {
      const auto twin = known.find(folded(example));
      if (twin != known.end() && pairs.size() < 5)
        pairs.push_back(Text::tr("\"%1\" for \"%2\"").with(example, twin->second));
    }
    if (pairs.empty()) return;
    warnings.push_back(
        Text::tr("\"%1\" has values that differ from a known level only in case, and count as unseen: %2.")
            .with(characteristic_->name, Text::list(pairs)));
  }

  const Characteristic* characteristic_;
  std::vector<double> specials_;
  std::size_t unseen_ = 0;
  std::size_t outside_ = 0;
  std::set<std::string> examples_;
};

std::string header_line(const Scorecard& card, const ScoreOptions& options, std::vector<Text>& warnings) {
  std::vector<std::string> own{"score", "pd", "reason_1", "reason_2", "reason_3"};
  for (const auto& [wanted, prefix] : {std::pair(options.woe, "woe_"), {options.points, "points_"}}) {
    for (const Characteristic& characteristic : card.characteristics) {
      if (wanted) own.push_back(prefix + characteristic.name);
    }
  }
  std::vector<std::string> taken = own;
  std::string line;
  for (const std::string& name : options.keep) {
    const bool clashes = find_name(name, taken).has_value();
    taken.push_back(clashes ? unused_name("input_" + name, taken) : name);
    if (clashes)
      warnings.push_back(
          Text::tr("The input column \"%1\" is written as \"%2\", since the output has one of that name.")
              .with(name, taken.back()));
    line += csv_field(taken.back()) + ',';
  }
  for (const std::string& name : own) line += csv_field(name) + ',';
  line.back() = '\n';
  return line;
}

/// Turns a batch of scores into lines of CSV.
class LineWriter {
 public:
  LineWriter(const Scorecard& card, const Scorer& scorer, const ScoreOptions& options)
      : card_(&card), scorer_(&scorer), options_(&options) {
    for (const Characteristic& characteristic : card.characteristics) {
      names_.push_back(csv_field(characteristic.name));
      std::ranges::transform(characteristic.woe, std::back_inserter(woe_.emplace_back()), exact_text);
    }
  }

  [[nodiscard]] std::string lines(const Scores& scores, std::span<const Column> kept, std::size_t first,
                                  std::size_t last) const {
    std::string text;
    // Scores repeat, and printing a PD exactly is the dearest part of a line.
    std::unordered_map<double, std::string> of_score;
    for (std::size_t row = first; row < last; ++row) {
      for (const Column& column : kept) (text += csv_field(column.text_at(row))) += ',';
      const auto [entry, added] = of_score.try_emplace(scores.score[row]);
      if (added) entry->second = exact_text(entry->first) + ',' + exact_text(card_->model_pd(entry->first));
      text += entry->second;
      const std::vector<std::size_t> reasons = scorer_->reasons(scores, row);
      for (std::size_t i = 0; i < kReasons; ++i)
        (text += ',') += i < reasons.size() ? std::string_view(names_[reasons[i]]) : "";
      for (std::size_t c = 0; options_->woe && c < names_.size(); ++c) (text += ',') += woe_[c][scores.bins[c][row]];
      for (std::size_t c = 0; options_->points && c < names_.size(); ++c)
        (text += ',') += exact_text(scores.points[c][row]);
      text += '\n';
    }
    return text;
  }

 private:
  const Scorecard* card_;
  const Scorer* scorer_;
  const ScoreOptions* options_;
  std::vector<std::string> names_;
  std::vector<std::vector<std::string>> woe_;
};

}  // namespace

ScoreSummary score_records(const Scorecard& scorecard, const Input& input, const ScoreOptions& options,
                           const std::function<void(std::string_view)>& write, const Job& job) {
  std::vector<WantedColumn> wanted;
  std::vector<Novelties> novelties(scorecard.characteristics.begin(), scorecard.characteristics.end());
  for (const auto& [name, type] : scorecard.inputs) wanted.push_back({.name = name, .type = type});
  for (const std::string& name : options.keep)
    wanted.push_back({.name = name, .type = ColumnType::Category, .verbatim = true});

  ScoreSummary summary;
  const Scorer scorer(scorecard);
  const LineWriter writer(scorecard, scorer, options);
  double score_sum = 0;
  double pd_sum = 0;
  write(header_line(scorecard, options, summary.warnings));
  const auto take = [&](const std::vector<Column>& read, std::size_t rows) {
    const auto inputs = std::span(read).first(scorecard.inputs.size());
    const std::vector<Column> columns = columns_for(scorecard, Table({inputs.begin(), inputs.end()}, rows));
    const Scores scores = scorer.score(columns);
    parallel_for(novelties.size(), [&](std::size_t c) { novelties[c].add(columns[c], scores.bins[c]); });
    std::vector<std::string> blocks(block_count(rows));
    parallel_blocks(rows, [&](std::size_t block, std::size_t first, std::size_t last) {
      blocks[block] = writer.lines(scores, std::span(read).subspan(inputs.size()), first, last);
    });
    for (const std::string& block : blocks) write(block);
    for (const double score : scores.score) {
      score_sum += score;
      pd_sum += scorecard.model_pd(score);
    }
    summary.rows += rows;
  };
  std::ranges::move(read_batches(input, options.reading, wanted, take, job).warnings(),
                    std::back_inserter(summary.warnings));
  for (const Novelties& novelty : novelties) novelty.report(summary.warnings);
  if (summary.rows == 0) summary.warnings.push_back(Text::tr("The file has a header but no rows of data."));
  summary.mean_score = score_sum / static_cast<double>(summary.rows);
  summary.mean_pd = pd_sum / static_cast<double>(summary.rows);
  return summary;
}

}  // namespace scorewright
