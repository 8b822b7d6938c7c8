#include "core/io/number_cells.h"
#include "core/io/raw_column.h"
#include "core/io/short_number.h"
#include "core/io/text/plain_records.h"
#include "core/io/text/records.h"
#include "core/stats/random.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

std::string random_text(Random& random, std::string_view letters, std::size_t most) {
  std::string text(random.below(most + 1), ' ');
  for (char& c : text) c = letters[random.below(letters.size())];
  return text;
}

TEST(ShortNumbers, AreReadAsTheGeneralParserReadsThem) {
  Random random(1);
  int read = 0;
  for (int trial = 0; trial < 200'000; ++trial) {
    const std::string cell = random_text(random, trial % 2 == 0 ? "0000123456789.-" : "0123456789.,-+e /:\xB0\xFF", 10);
    const char decimal = trial % 3 == 0 ? ',' : '.';
    const std::string padded = cell + "7.7,7-777";
    const ShortNumber number = read_short_number(std::string_view(padded).substr(0, cell.size()), decimal);
    if (number.power == 0) continue;
    ++read;
    ASSERT_EQ(number.value(), parse_number(cell, decimal)) << cell;
    ASSERT_FALSE(is_code(cell)) << cell;
    ASSERT_EQ(number.whole, cell.find(decimal) == std::string::npos) << cell;
    ASSERT_TRUE(!number.whole || format_number(number.value(), fixed(0), {.thousands = ""}) == cell) << cell;
  }
  EXPECT_GT(read, 40'000);
}

TEST(PlainRecords, AreThoseOfTheGeneralScannerOrNone) {
  Random random(2);
  int split = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    const std::size_t width = 1 + random.below(5);
    std::string text;
    for (std::size_t cell = 1; cell <= width * (1 + static_cast<std::size_t>(trial) % 12); ++cell) {
      const std::string word = random_text(random, random.below(30) == 0 ? "a ,\"\r\n" : "ab 1", 9);
      text += random.below(4) == 0 ? '"' + word + '"' : word;
      text += cell % width != 0 ? "," : trial % 2 == 0 ? "\n" : "\r\n";
    }
    const auto records = PlainRecords::split(text, ',', width);
    if (!records) continue;
    ++split;
    RecordScanner scanner(text, ',');
    std::vector<std::string_view> fields;
    for (std::size_t row = 0; row < records->rows(); ++row) {
      ASSERT_EQ(scanner.next(fields), RecordScanner::Fault::None) << text;
      std::vector<std::string_view> found(width);
      for (std::size_t column = 0; column < width; ++column) records->fields(row, column, {&found[column], 1});
      ASSERT_EQ(found, fields) << text;
    }
    ASSERT_TRUE(scanner.at_end()) << text;
  }
  EXPECT_GT(split, 8000);
}

TEST(Dictionary, TellsApartWordsOfEveryLength) {
  Random random(3);
  Dictionary dictionary;
  std::map<std::string, std::size_t> codes;
  for (int trial = 0; trial < 30'000; ++trial) {
    const std::string word = random_text(random, "aaaaaab", 22);
    ASSERT_EQ(dictionary.code_of(word), codes.try_emplace(word, codes.size()).first->second) << word;
  }
}

}  // namespace
}  // namespace scorewright::test
