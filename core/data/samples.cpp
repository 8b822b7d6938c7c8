#include "core/data/samples.h"

#include <cmath>
#include <functional>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/stats/random.h"

namespace scorewright {
namespace {

/// Draws exactly a share of a known number of items as they pass (Knuth's selection sampling, Algorithm S).
class SelectionSampler {
 public:
  SelectionSampler(double items, double share, Random random)
      : remaining_(items),
        wanted_(std::min(std::round(items * share), std::max(items - 1, 0.0))),
        one_by_one_(items <= 2e8),
        random_(random) {}

  /// How many of the next `items` are drawn.
  double draw(double items) {
    const double before = wanted_;
    if (one_by_one_) {
      for (auto i = static_cast<std::size_t>(items); i > 0; --i) {
        if (random_.uniform() * remaining_-- < wanted_) --wanted_;
      }
    } else {
      // With billions of loans in a few rows, drawing one by one is too slow, so each row contributes in proportion.
      wanted_ -= std::min(std::floor(items * wanted_ / remaining_ + random_.uniform()), items);
      remaining_ -= items;
    }
    return before - wanted_;
  }

 private:
  double remaining_;
  double wanted_;
  bool one_by_one_;
  Random random_;
};

std::array<SelectionSampler, 2> samplers_by_class(Counts items, const SplitOptions& options) {
  return {SelectionSampler(items.goods, options.test_share, Random(options.seed, 0)),
          SelectionSampler(items.bads, options.test_share, Random(options.seed, 1))};
}

/// Assigns each of the loans that a row stands for separately, so that weight k splits exactly as k copies of the row
/// would.
void split_loans(const Sample& pool, const SplitOptions& options, Samples& samples) {
  const auto copies = [&](std::size_t i) { return options.whole_rows ? 1 : std::ceil(pool.weight(i)); };
  Counts items;
  for (std::size_t i = 0; i < pool.size(); ++i) items.add(pool.bad[i] != 0, copies(i));
  auto samplers = samplers_by_class(items, options);
  bool divided = false;
  for (std::size_t i = 0; i < pool.size(); ++i) {
    const bool bad = pool.bad[i] != 0;
    const double drawn = samplers.at(pool.bad[i]).draw(copies(i));
    const double each = pool.weight(i) / copies(i);
    if (drawn > 0) samples.of.test.add(pool.rows[i], bad, drawn * each);
    if (drawn < copies(i)) samples.of.train.add(pool.rows[i], bad, (copies(i) - drawn) * each);
    divided = divided || (drawn > 0 && drawn < copies(i));
  }
  if (divided) {
    samples.warnings.push_back(
        Text::tr("Weights count loans, so a row can lend loans to both the training and the test sample. If they are "
                 "sampling weights, keep rows whole (--whole-rows), or the test figures will flatter the model."));
  }
}

/// Splits borrowers, stratified by whether they were ever bad. A row with no id is a borrower of its own.
void split_borrowers(const Sample& pool, const Column& ids, const SplitOptions& options, Samples& samples) {
  enum State : std::uint8_t { Absent, Good, Bad, Train, Test };
  std::vector<State> borrowers(ids.levels().size(), Absent);
  std::vector<std::size_t> borrower_of(pool.size());
  for (std::size_t i = 0; i < pool.size(); ++i) {
    const LevelCode code = ids.codes()[pool.rows[i]];
    borrower_of[i] = code == kMissingLevel ? borrowers.size() : code;
    if (code == kMissingLevel) borrowers.push_back(Absent);
    State& state = borrowers[borrower_of[i]];
    state = std::max(state, pool.bad[i] != 0 ? Bad : Good);
  }
  auto samplers = samplers_by_class({.goods = static_cast<double>(std::ranges::count(borrowers, Good)),
                                     .bads = static_cast<double>(std::ranges::count(borrowers, Bad))},
                                    options);
  for (std::size_t i = 0; i < pool.size(); ++i) {
    State& state = borrowers[borrower_of[i]];
    if (state <= Bad) state = samplers.at(state == Bad ? 1 : 0).draw(1) > 0 ? Test : Train;
    (state == Test ? samples.of.test : samples.of.train).add(pool.rows[i], pool.bad[i] != 0, pool.weight(i));
  }
}

void split_by_column(const Sample& pool, const Column& labels, Samples& samples) {
  std::vector<std::optional<SampleKind>> kinds(labels.levels().size());
  std::ranges::transform(labels.levels(), kinds.begin(), sample_kind_named);
  for (std::size_t i = 0; i < pool.size(); ++i) {
    const RowIndex row = pool.rows[i];
    const auto kind = labels.missing_at(row) ? std::nullopt : kinds[labels.codes()[row]];
    if (!kind) refuse_sample_label(labels, row);
    samples.of[*kind].add(row, pool.bad[i] != 0, pool.weight(i));
  }
}

/// A split by date or by a sample column ignores the ids, so one borrower can be in two samples.
void warn_of_shared_borrowers(const Column& ids, Samples& samples) {
  std::vector<bool> trained(ids.levels().size());
  for (const RowIndex row : samples.of.train.rows) {
    if (!ids.missing_at(row)) trained[ids.codes()[row]] = true;
  }
  for (const SampleKind kind : {SampleKind::Test, SampleKind::OutOfTime}) {
    const auto shared = std::ranges::count_if(
        samples.of[kind].rows, [&](RowIndex row) { return !ids.missing_at(row) && trained[ids.codes()[row]]; });
    if (shared > 0) {
      samples.warnings.push_back(
          Text::tr("Rows of the sample \"%1\" whose borrower is also in the training sample: %2.")
              .with(title_of(kind), shared));
    }
  }
}

/// Multiplies the weights of the goods, so that the train and test samples together have the population's bad rate.
void undo_oversampling(double bad_rate, Samples& samples) {
  const Counts counts = samples.of.train.counts() + samples.of.test.counts();
  const double factor = counts.bads * (1 - bad_rate) / bad_rate / counts.goods;
  for (const SampleKind kind : kSampleKinds) {
    Sample& sample = samples.of[kind];
    sample.weights.resize(sample.size(), 1);
    for (std::size_t i = 0; i < sample.size(); ++i) sample.weights[i] *= sample.bad[i] != 0 ? 1 : factor;
  }
  samples.warnings.push_back(Text::tr("Each good counts as %1 loans, to bring the bad rate from %2 to %3.")
                                 .with(Text::number(factor, significant(4)),
                                       Text::number(counts.bad_rate(), percent(2)),
                                       Text::number(bad_rate, percent(2))));
}

/// Takes rows out step by step, and records each step.
class Waterfall {
 public:
  Waterfall(std::size_t rows, Samples& samples) : kept_(rows, 1), remaining_(rows), samples_(&samples) {}

  std::size_t remove(const Text& reason, const std::function<bool(RowIndex)>& leaves, bool always_listed = false) {
    const std::size_t before = remaining_;
    for (RowIndex row = 0; row < kept_.size(); ++row) {
      if (kept_[row] == 0 || !leaves(row)) continue;
      kept_[row] = 0;
      --remaining_;
    }
    if (always_listed || remaining_ < before) {
      samples_->exclusions.push_back({.reason = reason, .removed = before - remaining_, .remaining = remaining_});
    }
    return before - remaining_;
  }
  [[nodiscard]] bool keeps(RowIndex row) const { return kept_[row] != 0; }

 private:
  std::vector<std::uint8_t> kept_;
  std::size_t remaining_;
  Samples* samples_;
};

std::span<const double> dates_for_split(const Table& table, const Roles& roles, const SplitOptions& options) {
  if (roles.date.empty() && options.out_of_time_from) {
    throw UsageError(Text::tr("An out-of-time sample needs a date column (--date)."));
  }
  if (roles.date.empty()) return {};
  const auto dates = table.column(roles.date, ColumnType::Date).values();
  return options.out_of_time_from ? dates : std::span<const double>();
}

}  // namespace

Text title_of(SampleKind kind) {
  return kind == SampleKind::Train  ? Text::tr("Train")
         : kind == SampleKind::Test ? Text::tr("Test")
                                    : Text::tr("Out of time");
}

std::optional<SampleKind> sample_kind_named(const std::string& label) {
  const std::string key = as_keyword(label);
  return key == "oot" ? SampleKind::OutOfTime : enum_named<SampleKind>(key);
}

void refuse_sample_label(const Column& labels, std::size_t row) {
  throw InputError(Text::tr("Row %1 has \"%2\" in the sample column \"%3\". It must be train, test or out-of-time.")
                       .with(row + 1, labels.text_at(row), labels.name()));
}

Samples draw_samples(const Table& table, const Roles& roles, const SplitOptions& options,
                     const std::vector<RowRule>& rules) {
  Samples samples;
  const std::vector<Outcome> outcomes = read_outcomes(table, roles.target, samples.warnings);
  const std::vector<double> weights = read_weights(table, roles.weight);
  const auto dates = dates_for_split(table, roles, options);

  Waterfall waterfall(table.rows(), samples);
  for (const RowRule& rule : rules) {
    waterfall.remove(rule.name, [&](RowIndex row) { return rule.keep[row] == 0; }, true);
  }
  if (const auto unknown =
          waterfall.remove(Text::tr("No target"), [&](RowIndex row) { return outcomes[row] == Outcome::Unknown; })) {
    samples.warnings.push_back(Text::tr("Rows left out because they have no target: %1.").with(unknown));
  }
  waterfall.remove(Text::tr("Indeterminate"), [&](RowIndex row) { return outcomes[row] == Outcome::Indeterminate; });
  if (!weights.empty()) waterfall.remove(Text::tr("Weight of zero"), [&](RowIndex row) { return weights[row] == 0; });
  if (!dates.empty()) {
    if (const auto undated =
            waterfall.remove(Text::tr("No date"), [&](RowIndex row) { return is_missing(dates[row]); })) {
      samples.warnings.push_back(Text::tr("Rows left out because they have no date: %1.").with(undated));
    }
  }

  Sample pool;
  const double first_late_day = options.out_of_time_from.value_or(kInfinity);
  for (RowIndex row = 0; row < table.rows(); ++row) {
    if (!waterfall.keeps(row)) continue;
    Sample& sample = !dates.empty() && dates[row] >= first_late_day ? samples.of.out_of_time : pool;
    sample.add(row, outcomes[row] == Outcome::Bad, weights.empty() ? 1 : weights[row]);
  }
  if (!roles.sample.empty()) {
    split_by_column(pool, table.column(roles.sample).as_category(), samples);
  } else if (!roles.id.empty()) {
    split_borrowers(pool, table.column(roles.id).as_category(), options, samples);
  } else {
    split_loans(pool, options, samples);
  }
  require_both_classes(samples.of.train.counts(), roles.target, Text::tr("the training sample"));
  if (!roles.id.empty()) warn_of_shared_borrowers(table.column(roles.id).as_category(), samples);
  if (options.population_bad_rate) undo_oversampling(*options.population_bad_rate, samples);
  if (!dates.empty() && samples.of.out_of_time.empty()) {
    samples.warnings.push_back(Text::tr("No row is dated %1 or later, so the out-of-time sample is empty.")
                                   .with(Text::number(first_late_day, kDate)));
  }
  for (const SampleKind kind : kSampleKinds) {
    if (samples.of[kind].empty() || samples.of[kind].counts().has_both()) continue;
    samples.warnings.push_back(
        Text::tr("The sample \"%1\" has only one class, so it has no Gini or KS.").with(title_of(kind)));
  }
  return samples;
}

}  // namespace scorewright
