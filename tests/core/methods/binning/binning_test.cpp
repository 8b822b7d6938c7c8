#include "core/analyses/analysis.h"
#include "core/methods/binning/edits.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

BinIndex bin_of(const BinLookup& lookup, double value) { return lookup.assign(Column::numbers("x", {value})).front(); }

Result run_bin(const std::string& text, Arguments arguments = {}) {
  arguments.given.insert({{"target", "bad"}, {"column", "x"}});
  return analysis_named("bin").run(table_of(text), arguments);
}

std::vector<std::string> labels_of(const Binning& binning) {
  std::vector<std::string> labels(binning.bins.size());
  for (std::size_t i = 0; i < labels.size(); ++i) labels[i] = binning.label(i).str();
  return labels;
}

VariableFigures automatic(const Table& table, const std::string& column, const BinningOptions& options = {}) {
  std::vector<Text> warnings;
  const PerSample<Sample> samples{.train = labelled_rows(table, {.column = "bad"}, "", warnings)};
  return apply_bins(table.column(column), bin_automatically(table.column(column), samples.train, options), std::nullopt,
                    samples, nullptr)
      .figures;
}

TEST(Bins, AValueOnACutGoesAbove) {
  const BinLookup lookup(binning_from_cuts({0.72}, {}));
  EXPECT_EQ(bin_of(lookup, 0.72), 1);
  EXPECT_EQ(bin_of(lookup, std::nextafter(0.72, 0)), 0);
  const Result result =
      run_bin("x,bad\n" + repeated_rows("0.71", 10, 5) + repeated_rows("0.72", 7, 3), {{{"cuts", "0.72"}}});
  EXPECT_EQ(result.table("bins").at(1, "goods").number, 7);
}

TEST(Bins, TheCutShownIsTheCutUsed) {
  EXPECT_THAT(labels_of(binning_from_cuts({0.0100905, 0.0129155, 0.1 + 0.2}, {})),
              ElementsAre("< 0.0100905", "[0.0100905, 0.0129155)", "[0.0129155, 0.30000000000000004)",
                          "≥ 0.30000000000000004", "missing"));
  const Table table = table_of("x,bad\n" + repeated_rows("0.0100905", 90, 10) + repeated_rows("0.0129155", 50, 50));
  EXPECT_THAT(automatic(table, "x").binning.cuts(), ElementsAre(0.012));
}

TEST(Bins, CutsByHandAreSortedAndNeverDropped) {
  const Result result =
      run_bin("x,bad\n" + repeated_rows("10", 40, 10) + repeated_rows("25", 30, 30), {{{"cuts", "28,22,16"}}});
  const ResultTable& bins = result.table("bins");
  ASSERT_EQ(bins.rows.size(), 4U);
  EXPECT_EQ(bins.at(1, "bin").text.str(), "[16, 22)");
  EXPECT_EQ(bins.at(1, "woe").number, 0);
  EXPECT_THAT(strings_of(result.warnings), Contains(HasSubstr("[16, 22) has no training rows")));
}

TEST(Bins, SpecialValuesAreTestedBeforeRanges) {
  const Result result =
      run_bin("x,bad\n" + repeated_rows("-1", 40, 10) + repeated_rows("0", 5, 25) + repeated_rows("1", 40, 10),
              {{{"cuts", "5"}, {"special", "0"}}});
  EXPECT_EQ(result.table("bins").at(0, "bads").number, 20);
  EXPECT_EQ(result.table("bins").at(2, "bin").text.str(), "special 0");
  EXPECT_EQ(result.table("bins").at(2, "bads").number, 25);
}

TEST(Bins, AColumnOfOnlyMissingAndSpecialValuesHasNoOrdinaryBin) {
  const VariableFigures variable =
      automatic(table_of("x,bad\n" + repeated_rows("-9", 40, 10) + repeated_rows("", 20, 30)), "x", {.specials = {-9}});
  EXPECT_THAT(labels_of(variable.binning), ElementsAre("special -9", "missing"));
  EXPECT_NEAR(variable.strength().iv, (2.0 / 3 - 0.25) * std::log(6.0), 1e-12);
  EXPECT_EQ(bin_of(BinLookup(variable.binning), 5), variable.binning.unseen_slot());
}

TEST(Bins, AZeroCountKeepsItsTrueRateAndAFiniteWoe) {
  const Result result = run_bin("x,bad\n" + repeated_rows("1", 50, 0) + repeated_rows("2", 50, 20), {{{"cuts", "2"}}});
  EXPECT_EQ(result.table("bins").at(0, "bad_rate").number, 0);
  EXPECT_DOUBLE_EQ(result.table("bins").at(0, "woe").number, std::log(0.5 / (1.0 / 20)));
  EXPECT_THAT(strings_of(result.warnings), Contains(HasSubstr("no bads. The zero is taken as 1")));
}

TEST(Bins, ABinEmptyInOneSampleKeepsThePsiFinite) {
  const VariableFigures variable{
      .binning = binning_from_cuts({1}, {}),
      .counts = {.train = {{40, 10}, {40, 10}, {}, {}}, .test = {{40, 10}, {}, {}, {}}, .out_of_time = BinCounts(4)}};
  EXPECT_NEAR(variable.psi(), 0.5 * std::log(2.0) + (0.02 - 0.5) * std::log(0.02 / 0.5), 1e-12);
  EXPECT_THAT(warnings_on(variable).front().message.str(), HasSubstr("is empty in the sample \"Test\""));
}

TEST(Bins, AVeryHighIvIsQuestioned) {
  const auto warnings_at = [](double many, double few) {
    return warnings_on(
        {.binning = binning_from_cuts({1}, {}),
         .counts = {.train = {{many, few}, {few, many}, {}, {}}, .test = BinCounts(4), .out_of_time = BinCounts(4)}});
  };
  // The IV is 2 × 0.6 × ln 4.
  EXPECT_THAT(warnings_at(80, 20).at(0).message.str(), HasSubstr("Too good to be true? Its IV is 1.66."));
  EXPECT_THAT(warnings_at(75, 25), IsEmpty());
}

TEST(Bins, AThinMissingBinIsNeutral) {
  const VariableFigures variable =
      automatic(table_of("x,bad\n" + repeated_rows("1", 80, 20) + repeated_rows("", 2, 17)), "x");
  EXPECT_EQ(variable.woe().woe[variable.binning.missing_bin()], 0);
}

TEST(Bins, ConstraintsThatNothingMeetsGiveOneBinAndAreNamed) {
  const std::string falling = "x,bad\n" + repeated_rows("1", 50, 50) + repeated_rows("2", 90, 10);
  for (const auto& [flag, value] : {std::pair("shape", "ascending"),
                                    {"min-share", "0.6"},
                                    {"max-p", "1e-20"},
                                    {"min-rows", "150"},
                                    {"max-bins", "1"}}) {
    const Result result = run_bin(falling, {{{flag, value}}});
    EXPECT_EQ(result.table("bins").rows.size(), 1U);
    EXPECT_THAT(strings_of(result.warnings), ElementsAre(HasSubstr(std::string("--") + flag)));
  }
}

TEST(Bins, LevelsAreGroupedByRateWithTheRareOnesPooled) {
  const Table table =
      table_of("x,bad\n" + repeated_rows("a", 90, 10) + repeated_rows("b", 50, 50) + repeated_rows("c", 91, 9) +
               repeated_rows("rare1", 10, 0) + repeated_rows("rare2", 0, 10));
  EXPECT_THAT(labels_of(automatic(table, "x").binning), ElementsAre("a, c", "b, rare1, rare2", "missing"));
}

TEST(Bins, RunningCountsAgreeWithAPassOverTheRows) {
  const Table table = table_of(simulated_loans(3000));
  const Column& income = table.column("income");
  std::vector<Text> warnings;
  const Sample sample = labelled_rows(table, {.column = "bad"}, "noise", warnings);
  Random random(3);
  for (int trial = 0; trial < 30; ++trial) {
    Binning binning = binning_from_cuts({-20, std::round(6000 * random.uniform()), 3000, 1e9}, {-9, 3000});
    if (trial % 2 == 0) binning = merge_bins(binning, {random.below(4), binning.missing_bin()});
    const BinCounts by_rows = count_bins(binning, BinLookup(binning).assign(income, sample.rows), sample);
    const BinCounts by_tally = count_bins(binning, tally(income, sample), income);
    for (std::size_t i = 0; i < by_rows.size(); ++i) {
      EXPECT_NEAR(by_tally[i].goods, by_rows[i].goods, 1e-9);
      EXPECT_NEAR(by_tally[i].bads, by_rows[i].bads, 1e-9);
      EXPECT_EQ(by_tally[i].has_both(), by_rows[i].has_both());
    }
  }
}

TEST(BinEdits, MissingAndSpecialValuesGoIntoAnyBinAndComeOutAgain) {
  const Binning start = binning_from_cuts({10, 20}, {-9});
  const Binning joined = move_extras(move_extras(start, 4, 0), 3, 2);
  EXPECT_THAT(labels_of(joined), ElementsAre("< 10 + missing", "[10, 20)", "≥ 20 + special -9"));
  EXPECT_EQ(bin_of(BinLookup(joined), kMissing), 0);
  EXPECT_EQ(bin_of(BinLookup(joined), -9), 2);
  EXPECT_EQ(take_out_extras(take_out_extras(joined, 0), 2), start);
  EXPECT_THAT(labels_of(set_cuts(joined, {30, 5, 20})),
              ElementsAre("< 5 + missing", "[5, 20)", "[20, 30) + special -9", "≥ 30"));
}

TEST(BinEdits, ImpossibleOnesSayWhy) {
  const Binning bins = binning_from_cuts({10, 20}, {});
  EXPECT_THAT(refusal_of([&] { merge_bins(bins, {0, 2}); }), HasSubstr("neighbouring"));
  EXPECT_THAT(refusal_of([&] { move_cut(bins, 0, 20); }), HasSubstr("between its neighbours"));
  EXPECT_THAT(refusal_of([&] { override_woe(bins, 0, WoeOverride{.woe = 1, .reason = " "}); }), HasSubstr("reason"));
}

TEST(BinEdits, AnOverrideIsUsedUntilItsBinIsSplit) {
  const Binning bins = override_woe(binning_from_cuts({10}, {}), 0, WoeOverride{.woe = 0.5, .reason = "policy"});
  EXPECT_EQ(woe_table(bins, {{10, 30}, {30, 10}, {}, {}}).woe[0], 0.5);
  EXPECT_TRUE(move_cut(bins, 0, 12).bins[0].woe_override);
  EXPECT_FALSE(add_cut(bins, 5).bins[0].woe_override);
}

TEST(BinEdits, TheBestSplitBeatsEveryOther) {
  const Table table = table_of(simulated_loans(2000));
  std::vector<Text> warnings;
  const Column& age = table.column("age");
  const Tally values = tally(age, labelled_rows(table, {.column = "bad"}, "", warnings));
  const auto iv_of = [&](const Binning& bins) { return woe_table(bins, count_bins(bins, values, age)).total_iv; };
  const Binning start = binning_from_cuts({55}, {});
  const double best = iv_of(*split_best(start, 0, age, values, 1));
  for (int cut = 19; cut < 55; ++cut) EXPECT_GE(best, iv_of(add_cut(start, cut)) - 1e-12);
  EXPECT_EQ(split_best(start, 0, age, values, 1000), std::nullopt);
}

}  // namespace
}  // namespace scorewright::test
