#include "core/deploy/test_records.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "core/base/strings.h"
#include "core/deploy/trial_values.h"
#include "core/model/scorer.h"
#include "core/stats/random.h"
#include "core/stats/round_numbers.h"

namespace scorewright {
namespace {

constexpr std::size_t kTrials = 6000;
constexpr std::size_t kMixedRecords = 100;

/// A value for each input.
using Record = std::vector<TrialValue>;

Table table_of(const RatingSystem& system, std::span<const Record> records) {
  Table table;
  for (std::size_t i = 0; i < system.inputs.columns.size(); ++i) {
    const InputColumn& input = system.inputs.columns[i];
    std::vector<double> numbers;
    std::vector<std::string> words;
    for (const Record& record : records) {
      input.type == ColumnType::Category ? words.push_back(record[i].word) : numbers.push_back(record[i].number);
    }
    table.add(input.type == ColumnType::Category ? Column::categories(input.name, words)
                                                 : Column::numbers(input.name, numbers, input.type));
  }
  return table;
}

/// The scorecard with one characteristic, and only the inputs and derivations behind that.
RatingSystem reduced_to(const RatingSystem& system, const Characteristic& characteristic,
                        std::vector<std::size_t>& inputs) {
  RatingSystem reduced{.inputs = system.inputs, .segments = {{.card = {.characteristics = {characteristic}}}}};
  std::vector<std::string> needed{characteristic.name};
  for (std::size_t i = system.derivations.size(); i-- > 0;) {
    if (!find_name(system.derivations[i].definition.name, needed)) continue;
    reduced.derivations.insert(reduced.derivations.begin(), system.derivations[i]);
    std::ranges::move(system.derivations[i].definition.reads(), std::back_inserter(needed));
  }
  for (std::size_t i = 0; i < system.inputs.columns.size(); ++i) {
    if (find_name(system.inputs.columns[i].name, needed)) inputs.push_back(i);
  }
  return reduced;
}

class TestRecordBuilder {
 public:
  explicit TestRecordBuilder(const RatingSystem& system) : system_(&system) {
    for (const InputColumn& input : system.inputs.columns) {
      trials_.push_back(trial_values(system, input));
      base_.push_back(trials_.back().usual);
    }
    add(base_, "An ordinary record");
  }

  void vary_inputs() {
    for (std::size_t i = 0; i < trials_.size(); ++i) {
      for (const TrialValue& value : trials_[i].required) {
        Record record = base_;
        record[i] = value;
        add(record, system_->inputs.columns[i].name + ": " + value.remark);
      }
    }
  }

  void search_for(const Characteristic& characteristic) {
    std::vector<std::size_t> inputs;
    const RatingSystem reduced = reduced_to(*system_, characteristic, inputs);
    if (reduced.derivations.empty()) return;
    const std::vector<Record> pool = varied(inputs, true);
    const Column values = columns_for(reduced, table_of(*system_, pool)).front();
    const Binning& binning = characteristic.binning;
    const std::vector<BinIndex> bins = BinLookup(binning).assign(values);
    std::set<BinIndex> reached;
    for (const double cut : characteristic.raw ? std::vector<double>() : binning.cuts()) {
      const std::vector<Record> sides = records_around_cut(reduced, inputs, pool, values, cut);
      const std::string place = format_number(cut, binning.type == ColumnType::Date ? kDate : kExact);
      if (sides.empty()) {
        gaps_.push_back(Text::tr("%1: the cut at %2").with(characteristic.name, place));
        continue;
      }
      add(sides[0], characteristic.name + ": just below " + place);
      add(sides[1], characteristic.name + ": at or just above " + place);
      for (const BinIndex bin : BinLookup(binning).assign(columns_for(reduced, table_of(*system_, sides)).front())) {
        reached.insert(bin);
      }
    }
    // Each level too, since each cell of a cross is a line of its own in an export.
    std::set<std::string> levels;
    for (std::size_t row = 0; row < pool.size(); ++row) {
      const bool new_level = values.is_category() && levels.insert(values.text_at(row)).second;
      if (reached.insert(bins[row]).second || new_level) {
        add(pool[row], characteristic.name + ": " + binning.label(bins[row], 3).str());
      }
    }
    for (BinIndex bin = 0; bin < binning.unseen_slot(); ++bin) {
      // Only ordinary bins are reported as gaps. Most derived variables are never missing, or only when an input is,
      // which is tested already.
      if (!reached.contains(bin) && binning.bins[bin].ordinary()) {
        gaps_.push_back(Text::tr("%1: %2").with(characteristic.name, binning.label(bin, 3)));
      }
    }
  }

  void mix() {
    std::vector<std::size_t> inputs(trials_.size());
    std::iota(inputs.begin(), inputs.end(), 0);
    std::vector<Record> pool = varied(inputs, false);
    for (std::size_t i = 0; i < kMixedRecords; ++i) add(pool[i], "A mixed record");
    // Random records score near the middle, so extreme scores are found by repeatedly changing one input of the best
    // and the worst record so far.
    std::map<double, Record> by_score;
    for (int round = 0; round < 40; ++round) {
      const std::vector<double> scores = scores_of(pool);
      for (std::size_t i = 0; i < pool.size(); ++i) {
        if (is_reproducible(scores[i]) || by_score.empty()) by_score.try_emplace(scores[i], pool[i]);
      }
      pool.resize(400);
      for (std::size_t i = 0; i < pool.size(); ++i) {
        pool[i] = i % 2 == 0 ? by_score.begin()->second : by_score.rbegin()->second;
        const std::size_t input = random_.below(inputs.size());
        pool[i][input] = pick(trials_[input].required);
      }
    }
    add(by_score.begin()->second, "A very low score");
    add(by_score.rbegin()->second, "A very high score");
    const auto add_sides = [&](double edge, const std::string& name) {
      const auto above = by_score.lower_bound(edge);
      if (above != by_score.begin()) add(std::prev(above)->second, "Just below " + name + " at " + exact_text(edge));
      if (above != by_score.end()) add(above->second, "At or just above " + name + " at " + exact_text(edge));
    };
    for (const double boundary : system_->rating.boundaries()) add_sides(boundary, "the grade boundary");
    if (const auto cut_off = system_->policy.cut_off) add_sides(*cut_off, "the cut-off");
    if (const auto& combination = system_->policy.combination) fill_cells(*combination, by_score);
  }

  [[nodiscard]] TestRecords result() const {
    const std::vector<double> scores = scores_of(records_);
    std::vector<Record> kept;
    std::vector<std::string> purposes;
    for (std::size_t i = 0; i < scores.size(); ++i) {
      if (!is_reproducible(scores[i])) continue;
      kept.push_back(records_[i]);
      purposes.push_back(purposes_[i]);
    }
    return {.inputs = table_of(*system_, kept), .purposes = purposes, .gaps = gaps_};
  }

 private:
  void fill_cells(const Combination& combination, const std::map<double, Record>& by_score) {
    const auto input =
        static_cast<std::size_t>(std::ranges::find(system_->inputs.columns, combination.external, &InputColumn::name) -
                                 system_->inputs.columns.begin());
    std::set<std::size_t> reached;
    for (const auto& [score, record] : by_score) {
      for (const TrialValue& value : trials_[input].required) {
        if (!reached.insert(combination.cell_of(system_->rating.pd(score), value.number)).second) continue;
        Record varied = record;
        varied[input] = value;
        add(varied, "A cell of the bureau matrix");
      }
    }
  }

  [[nodiscard]] std::vector<double> scores_of(std::span<const Record> records) const {
    return Scorer(system_->card()).score_all(columns_for(*system_, table_of(*system_, records)));
  }

  /// False for a score so large that its last digit depends on the last bit of a logarithm. Extreme inputs to a raw
  /// term can cause that.
  [[nodiscard]] bool is_reproducible(double score) const {
    return std::abs(score) * system_->card().units_per_point() < 1e11;
  }

  void add(const Record& record, std::string purpose) {
    records_.push_back(record);
    purposes_.push_back(std::move(purpose));
  }

  const TrialValue& pick(const std::vector<TrialValue>& values) { return values[random_.below(values.size())]; }

  std::vector<Record> varied(std::span<const std::size_t> inputs, bool widely) {
    std::vector<Record> pool(kTrials, base_);
    for (Record& record : pool) {
      for (const std::size_t i : inputs) {
        record[i] = pick(widely && !trials_[i].further.empty() && random_.uniform() < 0.5 ? trials_[i].further
                                                                                          : trials_[i].required);
      }
    }
    return pool;
  }

  /// Two records whose derived values lie close below the cut, and at or close above it. None if none were found.
  [[nodiscard]] std::vector<Record> records_around_cut(const RatingSystem& reduced, std::span<const std::size_t> inputs,
                                                       std::span<const Record> pool, const Column& values,
                                                       double cut) const {
    const std::vector<double> specials = reduced.card().characteristics.front().binning.specials();
    const auto value_of = [&](const Record& record) {
      const double value = columns_for(reduced, table_of(*system_, {&record, 1})).front().values()[0];
      return contains(specials, value) ? kMissing : value;
    };
    std::array<std::size_t, 2> nearest{pool.size(), pool.size()};
    for (std::size_t row = 0; row < pool.size(); ++row) {
      const double value = values.values()[row];
      if (is_missing(value) || contains(specials, value)) continue;
      std::size_t& best = nearest.at(value >= cut ? 1 : 0);
      if (best == pool.size() || std::abs(value - cut) < std::abs(values.values()[best] - cut)) best = row;
    }
    if (contains(nearest, pool.size())) return {};
    std::vector<Record> sides{pool[nearest[0]], pool[nearest[1]]};
    // Moves the two records closer to the cut, one input at a time, and then by bisection on the input that still
    // differs.
    for (const std::size_t i : inputs) {
      const auto narrow = [&](const TrialValue& value) {
        Record trial = sides[0];
        trial[i] = value;
        const double derived = value_of(trial);
        if (!is_missing(derived)) sides[derived >= cut ? 1 : 0] = trial;
        return !is_missing(derived);
      };
      narrow(TrialValue(sides[1][i]));
      for (int halving = 0; halving < 60; ++halving) {
        const double low = std::min(sides[0][i].number, sides[1][i].number);
        const double gap = std::abs(sides[0][i].number - sides[1][i].number);
        const bool whole = system_->inputs.columns[i].type == ColumnType::Date || trials_[i].whole;
        if (!(gap > (whole ? 1 : 1e-6 * std::max(std::abs(low), 1e-3)))) break;
        if (!narrow(
                {.number = whole ? std::floor(low + gap / 2) : shortest_decimal(low + 0.4 * gap, low + 0.6 * gap)})) {
          break;
        }
      }
    }
    return sides;
  }

  const RatingSystem* system_;
  std::vector<TrialValues> trials_;
  Record base_;
  std::vector<Record> records_;
  std::vector<std::string> purposes_;
  std::vector<Text> gaps_;
  Random random_{1};
};

}  // namespace

TestRecords make_test_records(const RatingSystem& system, const Job& job) {
  TestRecordBuilder maker(system);
  maker.vary_inputs();
  for (const Characteristic& characteristic : system.card().characteristics) {
    job.check();
    maker.search_for(characteristic);
  }
  maker.mix();
  return maker.result();
}

Table score_outputs(const RatingSystem& system, const Table& inputs) {
  const Scorer scorer(system.card());
  const Scores scores = scorer.score(columns_for(system, inputs));
  Table outputs(rated_columns(system.rating, scores.score));
  std::array<std::vector<std::string>, kReasons> reasons;
  for (std::size_t row = 0; row < inputs.rows(); ++row) {
    const std::vector<std::size_t> worst = scorer.reasons(scores, row);
    for (std::size_t i = 0; i < kReasons; ++i) {
      reasons.at(i).push_back(i < worst.size() ? system.card().characteristics[worst[i]].name : "");
    }
  }
  for (const std::vector<std::string>& names : reasons) {
    outputs.add(Column::categories(output_names(system).at(outputs.columns().size()), names));
  }
  for (const Column& column : policy_columns(system, scores.score, inputs)) outputs.add(column);
  return outputs;
}

}  // namespace scorewright
