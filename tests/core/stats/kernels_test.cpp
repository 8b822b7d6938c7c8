#include "core/stats/kernels.h"

#include <hwy/targets.h>

#include "core/project/project_file.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

/// Runs a check on each vector unit that this processor has, down to none.
void on_every_target(const std::function<void()>& check) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    SCOPED_TRACE(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    check();
  }
  hwy::SetSupportedTargetsForTest(0);
}

std::vector<TileColumn> random_columns(std::size_t count, double spread = 1) {
  Random random(static_cast<std::uint32_t>(count));
  std::vector<TileColumn> columns(count);
  for (TileColumn& column : columns) std::ranges::generate(column, [&] { return spread * random.normal(); });
  return columns;
}

TEST(Kernels, SumsHaveTheBitsOfPlainLoops) {
  on_every_target([] {
    for (std::size_t count = 1; count <= 15; ++count) {
      const std::vector<TileColumn> left = random_columns(3);
      const std::vector<TileColumn> right = random_columns(count);
      std::vector<LaneSums> products(3 * count);
      add_cross_products(left, right, kAllProducts, products.data());
      std::vector<LaneSums> squares(count);
      add_weighted_squares(right, left[0], squares.data());
      TileColumn combined{};
      combine(right, left[1].data(), combined);
      std::vector<TileColumn> weighted(count);
      multiply(right, left[0], weighted.data());

      std::vector<LaneSums> plain_products(products.size());
      std::vector<LaneSums> plain_squares(count);
      TileColumn plain_combined{};
      for (std::size_t j = 0; j < count; ++j) {
        const auto square = [&](std::size_t row) { return right[j][row] * right[j][row] * left[0][row]; };
        for (std::size_t row = 0; row < kTileRows; ++row) {
          for (std::size_t i = 0; i < 3; ++i) plain_products[i * count + j][row % 4] += left[i][row] * right[j][row];
          if (row % 8 < 4) plain_squares[j][row % 4] += square(row) + square(row + 4);
          plain_combined[row] += left[1][j] * right[j][row];
          ASSERT_EQ(weighted[j][row], right[j][row] * left[0][row]);
        }
      }
      ASSERT_TRUE(products == plain_products && squares == plain_squares && combined == plain_combined) << count;
    }
  });
}

TEST(Kernels, LookUpAndCodingAreThoseOfPlainLoops) {
  on_every_target([] {
    TileColumn values = random_columns(1)[0];
    const CodeRule rule{.cuts = {-1, -0.3, 0, 0.72}, .exceptions = {{values[5], 15}, {-999, 9}}, .if_missing = 12};
    std::ranges::copy(std::array{kMissing, -999.0, 0.72, -0.0, std::nextafter(0.72, 0), kInfinity},
                      values.begin() + 30);
    std::array<std::uint8_t, kTileRows> codes{};
    code_values(rule, values, codes.data());
    const TileColumn table = random_columns(2)[1];
    TileColumn found{};
    SmallTable(std::span(table).first(16)).look_up(codes.data(), found);
    for (std::size_t row = 0; row < kTileRows; ++row) {
      const auto ordinary = std::ranges::upper_bound(rule.cuts, values[row]) - rule.cuts.begin();
      ASSERT_EQ(codes.at(row), row == 5 ? 15 : row == 30 ? 12 : row == 31 ? 9 : ordinary) << row;
      ASSERT_EQ(found[row], table[codes.at(row)]) << row;
    }
  });
}

TEST(Kernels, TheLogitAgreesWithTheStandardLibrary) {
  on_every_target([] {
    for (const double spread : {1e-3, 1.0, 10.0, 150.0}) {
      const TileColumn linear = random_columns(1, spread)[0];
      TileColumn bad{};
      for (std::size_t row = 0; row < kTileRows; row += 3) bad[row] = 1;
      LogitTile loans{};
      evaluate_logit(linear, bad, loans);
      double log_likelihood = 0;
      for (std::size_t row = 0; row < kTileRows; ++row) {
        const double sign = 2 * bad[row] - 1;
        const double missed = 1 / (1 + std::exp(sign * linear[row]));
        ASSERT_NEAR(loans.slope[row] / (sign * missed), 1, 1e-15);
        ASSERT_NEAR(loans.information[row] / (missed / (1 + std::exp(-sign * linear[row]))), 1, 2e-15);
        log_likelihood -= std::log1p(std::exp(-sign * linear[row]));
      }
      ASSERT_NEAR(log_likelihood_of(loans) / log_likelihood, 1, 1e-14);
    }
  });
}

TEST(Kernels, AWholeProjectHasTheSameBitsOnEveryTargetAndThreadCount) {
  const std::string text = simulated_loans(20'000);
  const Figures usual = figures_of(loans_project(), text);
  const auto limit = limit_threads(1);
  on_every_target([&] { EXPECT_TRUE(same_figures(figures_of(loans_project(), text), usual)); });
}

}  // namespace
}  // namespace scorewright::test
