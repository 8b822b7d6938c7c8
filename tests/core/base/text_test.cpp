#include <atomic>

#include "core/base/dates.h"
#include "core/base/strings.h"
#include "core/stats/random.h"
#include "core/stats/round_numbers.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST(Text, PutsArgumentsInPlaceOnlyOnce) {
  EXPECT_EQ(Text::tr("%1 and %2").with("50%2", 1234).str(), "50%2 and 1,234");
}

TEST(Text, TranslatesPhrasesButNotTheUsersWords) {
  const Language language{
      .translate = [](const std::string& source) { return source == "%1 is %2" ? "%2 = %1" : "translated"; },
      .marks = {.decimal = ",", .thousands = " "}};
  EXPECT_EQ(Text::tr("%1 is %2").with("missing", Text::number(1234.5, fixed(2))).str(language), "1 234,50 = missing");
}

TEST(Format, ShowsNumbersAsAJournalWould) {
  EXPECT_EQ(format_number(0.00001, kPValue), "< 0.001");
  EXPECT_EQ(format_number(-0.0001, fixed(2)), "0.00");
  EXPECT_EQ(format_number(0.4312, percent()), "43.1%");
  EXPECT_EQ(format_number(1234567.25, kCount), "1,234,567.25");
  EXPECT_EQ(format_number(kMissing, kExact), "");
  EXPECT_EQ(exact_text(0.1 + 0.2), "0.30000000000000004");
}

TEST(Dates, KnowLeapYears) {
  EXPECT_EQ(parse_iso_date("2000-02-29"), 11016);
  EXPECT_EQ(parse_iso_date("1900-02-29"), std::nullopt);
  EXPECT_EQ(iso_date(-1), "1969-12-31");
}

TEST(Strings, ListsSurviveCommasAndQuotes) {
  const std::vector<std::string> items{"plain", "a,b", "say \"hi\""};
  EXPECT_EQ(split_list(join_list(items)), items);
  EXPECT_EQ(nearest_name("incme", {"age", "income"}), "income");
  EXPECT_EQ(folded(" ДЕФОЛТ "), "дефолт");
}

TEST(ShortestDecimal, LiesBetweenAndIsShort) {
  EXPECT_EQ(shortest_decimal(0.0100905, 0.0129155), 0.012);
  EXPECT_EQ(shortest_decimal(24, 25), 25);
  EXPECT_EQ(shortest_decimal(-3, 8), 0);
  EXPECT_EQ(shortest_decimal(0.3, 0.1 + 0.2), 0.1 + 0.2);
  Random random(1);
  for (int i = 0; i < 2000; ++i) {
    const double low = random.normal() * std::pow(10, 8 * random.normal());
    const double high = low + std::abs(low) * std::pow(10, -12 * random.uniform());
    const double cut = shortest_decimal(low, high);
    ASSERT_TRUE(cut > low && cut <= high) << low << ' ' << high;
    ASSERT_LE(exact_text(cut).size(), exact_text(high).size());
  }
}

// R: pchisq(x, df, lower.tail = FALSE, log.p = TRUE), and prop.test(7, 50, correct = FALSE).
TEST(Distributions, AgreeWithR) {
  EXPECT_NEAR(chi_square_log_p(3.84, 1), -2.99486222718, 1e-10);
  EXPECT_NEAR(chi_square_log_p(5000, 3), -2495.96699481690, 1e-7);
  EXPECT_NEAR(chi_square_log_p(30, 20), -2.66135278664, 1e-10);
  EXPECT_NEAR(rate_interval(7, 50).low, 0.0695083342702, 1e-12);
  EXPECT_NEAR(rate_interval(7, 50).high, 0.2618619371059, 1e-12);
}

TEST(ParallelFor, ReportsTheFirstFailureWhicheverThreadMeetsIt) {
  const auto fail_from_40 = [](std::size_t i) {
    if (i >= 40) throw InputError(Text::tr("%1").with(i));
  };
  EXPECT_EQ(refusal_of([&] { parallel_for(1000, fail_from_40); }), "40");
}

TEST(Text, KnowsTheOptionsThatItsPhrasesMarkAndNotThoseInAUsersText) {
  const Text inner = Text::tr("--%1 needs --y2 (--max-p), not %2.").with("lgd", "a (--pd) column");
  const Text text = Text::tr("%1: %2").with("--weight", inner);
  EXPECT_THAT(text.options(), ElementsAre("lgd", "y2", "max-p"));
  EXPECT_EQ(text.str(), "--weight: --lgd needs --y2 (--max-p), not a (--pd) column.");
  const Language window{.spell_option = [](const std::string& option) { return '<' + option + '>'; }};
  EXPECT_EQ(text.str(window), "--weight: <lgd> needs <y2>, not a (--pd) column.");
}

}  // namespace
}  // namespace scorewright::test
