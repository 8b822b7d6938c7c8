// Writes simulated loan applications to standard output: make_table ROWS [PREDICTORS [LEVELS]]
//
// Four in five predictors are numbers: skewed amounts, ages, ratios and counts, which share hidden factors, and some of
// which have gaps or the code -999. The rest are categories, and the last has LEVELS levels. Twenty numbers and five
// categories carry a signal, however many predictors there are. About 4% of the loans are bad.
#include <algorithm>
#include <array>
#include <cmath>
#include <iostream>
#include <span>
#include <string>
#include <utility>

#include "core/base/dates.h"
#include "core/base/format.h"
#include "core/base/job.h"
#include "core/stats/distributions.h"
#include "core/stats/random.h"

namespace scorewright {
namespace {

struct Shape {
  std::size_t numbers = 0;
  std::size_t categories = 0;
  double last_levels = 0;
};

std::string number_cell(std::size_t column, double z, double chance) {
  if (column % 5 == 0 && chance < 0.08) return {};
  if (column % 10 == 2 && chance < 0.03) return "-999";
  const std::array values{std::round(300'000 * std::exp(z)) / 100, std::round(std::clamp(42 + 12 * z, 18.0, 90.0)),
                          std::round(10'000 * logistic(z)) / 10'000, std::floor(std::exp(0.9 * z))};
  return format_number(values.at(column % 4), kExact);
}

void add_row(std::size_t id, const Shape& shape, Random& random, std::string& text) {
  constexpr std::array<double, 10> kLevels{2, 3, 4, 6, 8, 12, 20, 30, 50, 200};
  std::array<double, 8> factors{};
  std::ranges::generate(factors, [&] { return random.normal(); });
  double log_odds = -3.7;
  std::string cells;
  for (std::size_t column = 0; column < shape.numbers; ++column) {
    const double z = 0.6 * factors.at(column % factors.size()) + 0.8 * random.normal();
    const double pull = column < 20 ? 0.55 * std::pow(-0.9, column) : 0;
    log_odds += pull * (column % 6 == 5 ? std::abs(z) - 0.8 : std::tanh(z));
    (cells += ',') += number_cell(column, z, random.uniform());
  }
  for (std::size_t column = 0; column < shape.categories; ++column) {
    const double levels = column + 1 == shape.categories ? shape.last_levels : kLevels.at(column % kLevels.size());
    const auto level = static_cast<int>(levels * std::pow(random.uniform(), 2));
    if (column < 10 && column % 2 == 1) log_odds += 0.3 * std::cos(2 * level);
    (cells += ",L") += std::to_string(level);
  }
  const std::string opened = iso_date(18'000 + static_cast<double>(random.below(1826)));
  text.append(std::to_string(id))
      .append(",")
      .append(opened)
      .append(random.uniform() < logistic(log_odds) ? ",1" : ",0")
      .append(cells) += '\n';
}

void write_table(std::size_t rows, const Shape& shape) {
  std::cout << "id,opened,bad";
  for (std::size_t i = 0; i < shape.numbers + shape.categories; ++i) {
    std::cout << (i < shape.numbers ? ",x" : ",c") << i;
  }
  std::cout << '\n';
  constexpr std::size_t kPartRows = 2000;
  std::array<std::string, 16> parts;
  for (std::size_t first = 0; first < rows; first += parts.size() * kPartRows) {
    parallel_for(parts.size(), [&](std::size_t part) {
      const std::size_t begin = first + part * kPartRows;
      Random random(1, static_cast<std::uint32_t>(begin / kPartRows));
      for (std::size_t row = begin; row < std::min(begin + kPartRows, rows); ++row) {
        add_row(row + 1, shape, random, parts.at(part));
      }
    });
    for (std::string& part : parts) std::cout << std::exchange(part, {});
  }
}

}  // namespace
}  // namespace scorewright

int main(int argc, char** argv) {
  const std::span words(argv, static_cast<std::size_t>(argc));
  const auto number = [&](std::size_t index, double fallback) {
    return index < words.size() ? scorewright::parse_number(words[index]).value_or(0) : fallback;
  };
  if (number(1, 0) < 1 || number(2, 50) < 5 || number(3, 200) < 1) {
    std::cerr << "usage: make_table ROWS [PREDICTORS [LEVELS]]\n";
    return 2;
  }
  const auto predictors = static_cast<std::size_t>(number(2, 50));
  scorewright::write_table(
      static_cast<std::size_t>(number(1, 0)),
      {.numbers = predictors - predictors / 5, .categories = predictors / 5, .last_levels = number(3, 200)});
  return 0;
}
