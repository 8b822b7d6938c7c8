#include "core/methods/binning/variable.h"

#include <algorithm>

#include "core/base/strings.h"

namespace scorewright {
namespace {

constexpr double kThinShare = 0.01;
constexpr double kSuspectGini = 0.9;
constexpr double kSuspectIv = 1.5;
constexpr double kUnstablePsi = 0.1;

bool separates(const Column& column, const Tally& train) {
  if (train.missing.has_both() || train.size() == 0) return false;
  std::size_t changes = 0;
  for (std::size_t i = 0; i < train.size(); ++i) {
    if (train.at(i).has_both()) return false;
    changes += i > 0 && (train.at(i).bads > 0) != (train.at(i - 1).bads > 0) ? 1 : 0;
  }
  // Levels seen once each are pure by chance.
  return column.is_category() ? train.total().total() >= 5 * static_cast<double>(train.size()) : changes <= 1;
}

void add_bin_warnings(const VariableFigures& variable, const WoeTable& table, std::vector<BinWarning>& warnings) {
  const BinCounts& train = variable.counts.train;
  const double rows = sum(train).total();
  for (std::size_t i = 0; i < variable.binning.bins.size(); ++i) {
    const Text label = variable.binning.label(i);
    const auto add = [&](const Text& message, bool affects) {
      warnings.push_back({.message = message, .bin = i, .affects_figures = affects});
    };
    const Bin& bin = variable.binning.bins[i];
    if (bin.woe_override) {
      add(Text::tr("Bin %1 has its WoE set by hand to %2: %3")
              .with(label, bin.woe_override->woe, bin.woe_override->reason),
          true);
    } else if (table.basis[i] == WoeBasis::ZeroCount) {
      add((train[i].bads == 0 ? Text::tr("Bin %1 has no bads. The zero is taken as 1 in its WoE and IV.")
                              : Text::tr("Bin %1 has no goods. The zero is taken as 1 in its WoE and IV."))
              .with(label),
          true);
    } else if (table.basis[i] == WoeBasis::Thin) {
      add(Text::tr("Bin %1 has too few rows (%2) for a WoE of its own, and gets 0.")
              .with(label, Text::number(train[i].total(), kCount)),
          true);
    } else if (bin.ordinary() && train[i].total() == 0) {
      add(Text::tr("Bin %1 has no training rows, and gets a WoE of 0.").with(label), true);
    } else if (bin.ordinary() && train[i].total() < kThinShare * rows) {
      add(Text::tr("Bin %1 is thin: it holds %2 of the rows.")
              .with(label, Text::number(train[i].total() / rows, percent(2))),
          false);
    }
  }
}

void add_sample_warnings(const VariableFigures& variable, const WoeTable& table, SampleKind kind,
                         std::vector<BinWarning>& warnings) {
  const BinCounts& train = variable.counts.train;
  const BinCounts& other = variable.counts[kind];
  if (sum(other).total() == 0) return;
  for (std::size_t i = 0; i < variable.binning.bins.size(); ++i) {
    if (train[i].total() >= kRowsForOwnWoe && other[i].total() == 0) {
      warnings.push_back(
          {.message = Text::tr("Bin %1 is empty in the sample \"%2\". The PSI takes it to hold one loan.")
                          .with(variable.binning.label(i), title_of(kind)),
           .bin = i,
           .affects_figures = true});
    }
    // Only a reversal beyond one standard error: close bins swap by chance all the time.
    if (i == 0 || !variable.binning.bins[i].ordinary()) continue;
    const double z = two_rate_z(other[i].bads, other[i].total(), other[i - 1].bads, other[i - 1].total());
    if (std::abs(z) > 1 && z * (table.woe[i] - table.woe[i - 1]) > 0) {
      warnings.push_back(
          {.message = Text::tr("Bins %1 and %2 swap their order in the sample \"%3\".").with(i, i + 1, title_of(kind)),
           .bin = i});
    }
  }
  if (other.back().total() > 0) {
    warnings.push_back(
        {.message = Text::tr("Loans in the sample \"%1\" with a value unseen in training: %2. They get a WoE of %3.")
                        .with(title_of(kind), Text::number(other.back().total(), kCount),
                              Text::number(table.woe.back(), fixed(3))),
         .bin = variable.binning.bins.size(),
         .affects_figures = true});
  }
}

}  // namespace

double VariableFigures::psi() const {
  return stability_index(counts.train, sum(counts.out_of_time).total() > 0 ? counts.out_of_time : counts.test);
}

std::vector<BinWarning> warnings_on(const VariableFigures& variable) {
  std::vector<BinWarning> warnings;
  const WoeTable table = variable.woe();
  const Strength strength = strength_of(table, variable.counts.train);
  if (variable.separates) {
    warnings.push_back(
        {.message = Text::tr(
             "Perfect separation: it tells every good from every bad, so it was probably recorded after the outcome."),
         .affects_figures = true});
  } else if (strength.gini > kSuspectGini) {
    warnings.push_back(
        {.message =
             Text::tr("Too good to be true? Its Gini alone is %1. Check that it was known when the loan was granted.")
                 .with(Text::number(strength.gini, percent())),
         .affects_figures = true});
  } else if (strength.iv > kSuspectIv) {
    warnings.push_back(
        {.message = Text::tr("Too good to be true? Its IV is %1. Check that it was known when the loan was granted.")
                        .with(Text::number(strength.iv, fixed(2))),
         .affects_figures = true});
  }
  if (!variable.by_hand && !variable.obstacle.empty() && !variable.separates) {
    warnings.push_back({.message = Text::tr("There is one bin only: %1.").with(variable.obstacle)});
  }
  add_bin_warnings(variable, table, warnings);
  add_sample_warnings(variable, table, SampleKind::Test, warnings);
  add_sample_warnings(variable, table, SampleKind::OutOfTime, warnings);
  if (variable.psi() > kUnstablePsi) {
    warnings.push_back(
        {.message =
             Text::tr("Its distribution has shifted: the PSI is %1.").with(Text::number(variable.psi(), fixed(3)))});
  }
  return warnings;
}

AutomaticBinning bin_automatically(const Column& column, const Sample& train, const BinningOptions& options,
                                   const std::optional<std::vector<double>>& candidates) {
  const Tally values = tally(column, train);
  AutomaticBinning automatic_binning{
      .bins = automatic_bins(column, values, options, candidates),
      .missing_share = values.missing.total() / (values.total() + values.missing).total(),
      .separates = separates(column, values)};
  for (std::size_t i = 0; i < values.size() && !column.is_category(); ++i) {
    automatic_binning.extremes.push_back(values.values[i]);
    if (i == kMostSpecials && values.size() > 2 * (kMostSpecials + 1)) i = values.size() - kMostSpecials - 2;
  }
  const BinCounts counts = count_bins(automatic_binning.bins.binning, values, column);
  automatic_binning.strength = strength_of(woe_table(automatic_binning.bins.binning, counts), counts);
  return automatic_binning;
}

BinnedVariable apply_bins(const Column& column, const AutomaticBinning& automatic_binning,
                          const std::optional<Binning>& by_hand, const PerSample<Sample>& samples,
                          const Periods* periods) {
  BinnedVariable variable{.column = column,
                          .figures = {.name = column.name(),
                                      .binning = by_hand.value_or(automatic_binning.bins.binning),
                                      .by_hand = by_hand.has_value(),
                                      .automatic = automatic_binning.strength,
                                      .obstacle = automatic_binning.bins.obstacle,
                                      .missing_share = automatic_binning.missing_share,
                                      .separates = automatic_binning.separates}};
  VariableFigures& figures = variable.figures;
  if (periods != nullptr) {
    for (const std::string& name : periods->names) {
      figures.periods.push_back({.period = name, .counts = BinCounts(figures.binning.bins.size() + 1)});
    }
  }
  std::vector<double> ordinary = automatic_binning.extremes;
  std::erase_if(ordinary, [specials = figures.binning.specials()](double value) { return contains(specials, value); });
  if (!ordinary.empty()) variable.seen = Range{.low = ordinary.front(), .high = ordinary.back()};
  const BinLookup lookup(figures.binning);
  for (const SampleKind kind : kSampleKinds) {
    const Sample& sample = samples[kind];
    std::vector<BinIndex> bins = lookup.assign(column, sample.rows);
    figures.counts[kind] = count_bins(figures.binning, bins, sample);
    for (std::size_t i = 0; periods != nullptr && i < bins.size(); ++i) {
      const auto period = periods->of_row[sample.rows[i]];
      if (period != Periods::kUndated) {
        figures.periods[period].counts[bins[i]].add(sample.bad[i] != 0, sample.weight(i));
      }
    }
    variable.bins[kind] = std::make_shared<const std::vector<BinIndex>>(std::move(bins));
  }
  std::erase_if(figures.periods, [](const PeriodCounts& period) { return sum(period.counts).total() == 0; });
  return variable;
}

}  // namespace scorewright
