#include <rapidcheck.h>

#include "core/base/strings.h"
#include "core/io/limits.h"
#include "core/io/text/csv_writer.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST(TextReader, FollowsRfc4180) {
  const Table table =
      table_of("name,\"note, long\",n\r\n\"Smith, J\",\"said \"\"no\"\"\",1\r\nLee,\"two\r\nlines\",2\r\n,\"\",3");
  EXPECT_THAT(table.names(), ElementsAre("name", "note, long", "n"));
  EXPECT_THAT(cells_of(table.column("name")), ElementsAre("Smith, J", "Lee", ""));
  EXPECT_THAT(cells_of(table.column("note, long")), ElementsAre("said \"no\"", "two\r\nlines", ""));
  EXPECT_EQ(table.column("n").type(), ColumnType::Number);
}

TEST(TextReader, TakesAQuoteInsideAFieldAsText) {
  EXPECT_THAT(cells_of(table_of("item,n\n5\" disk,1\n\"Big\" Bank,2\n").column("item")),
              ElementsAre("5\" disk", "\"Big\" Bank"));
}

TEST(TextReader, ReadsBackWhateverIsWritten) {
  const auto word = rc::gen::container<std::string>(rc::gen::element('a', 'b', ',', '"', '\n', '\r', ';', ' '));
  EXPECT_TRUE(rc::check([&] {
    std::vector<std::string> words = *rc::gen::nonEmpty(rc::gen::container<std::vector<std::string>>(word));
    for (std::string& one : words) one = std::string(trimmed(one));
    const Table written(
        {Column::numbers("n", std::vector<double>(words.size(), 1)), Column::categories("word", words)});
    RC_ASSERT(cells_of(table_of(csv_text(written), {.separator = ",", .header_row = 1}).column("word")) == words);
  }));
}

std::string long_file(std::size_t rows) {
  std::string text = "n,note\r\n";
  for (std::size_t row = 0; row < rows; ++row) {
    text += std::to_string(row) +
            (row % 3 == 0 ? ",\"line\r\nbreak, \"\"quoted\"\"\"\r\n" : ",plain words of some length\r\n");
  }
  return text;
}

TEST(TextReader, KeepsRecordsWholeAcrossChunksAndBlocks) {
  constexpr std::size_t kRows = 300'000;
  const LoadedTable loaded = load_text(long_file(kRows));
  ASSERT_EQ(loaded.table.rows(), kRows);
  const Column& notes = loaded.table.column("note");
  const Column& numbers = loaded.table.column("n");
  EXPECT_THAT(notes.levels(), ElementsAre("line\r\nbreak, \"quoted\"", "plain words of some length"));
  for (std::size_t row = 0; row < kRows; ++row) {
    ASSERT_TRUE(numbers.values()[row] == static_cast<double>(row) && notes.codes()[row] == (row % 3 == 0 ? 0U : 1U))
        << row;
  }
  EXPECT_EQ(loaded.report.sha256, sha256_of(long_file(kRows)));
}

TEST(TextReader, NamesTheRowAndLineOfARaggedRecordFarIntoTheFile) {
  EXPECT_THAT(refusal_of([] { table_of(long_file(240'000) + "1,2,3\r\n" + "4,5\r\n"); }),
              AllOf(HasSubstr("data.csv"), HasSubstr("Row 240,001 (line 320,002)"), HasSubstr("3 fields where 2")));
}

TEST(TextReader, RefusesWhatIsNoTable) {
  EXPECT_THAT(refusal_of([] { table_of(""); }), HasSubstr("empty"));
  EXPECT_THAT(refusal_of([] { table_of("\n \n"); }), HasSubstr("empty"));
  EXPECT_THAT(refusal_of([] { table_of("a,b\n"); }), HasSubstr("no rows"));
  EXPECT_THAT(refusal_of([] { table_of("a,b\n1,2\n3\n4,5\n"); }), HasSubstr("Row 2 (line 3)"));
  EXPECT_THAT(refusal_of([] { table_of("a,b\n1,x\n2,\"y\n3,z\n"); }),
              AllOf(HasSubstr("Row 2"), HasSubstr("unclosed quote")));
  EXPECT_THAT(refusal_of([] { table_of("a,b\n1,x\n2,\"y\n3,\"z\"\n"); }),
              AllOf(HasSubstr("Row 2"), HasSubstr("unclosed quote")));
  EXPECT_THAT(refusal_of([] {
                table_of(
                    std::string("\x7F"
                                "ELF\0\0\0\0\0\0\1\2",
                                12));
              }),
              HasSubstr("binary"));
  EXPECT_THAT(refusal_of([] { file_input("absent.csv"); }), HasSubstr("no such file"));
}

TEST(TextReader, RefusesPastItsLimits) {
  EXPECT_THAT(refusal_of([] { table_of("a,b\n1," + std::string(kMostFieldBytes + 1, 'x') + '\n'); }),
              HasSubstr("longer than the limit"));
  std::string wide;
  for (std::size_t i = 0; i <= kMostColumns; ++i) wide += "c,";
  EXPECT_THAT(refusal_of([&] { table_of(wide + '\n' + wide); }), HasSubstr("the limit is 20,000"));
}

TEST(TextReader, StopsWhenAsked) {
  std::stop_source stop;
  stop.request_stop();
  EXPECT_THROW(read_table(memory_input("x", "a\n1\n"), {}, {.stop = stop.get_token()}), Cancelled);
}

// FIPS 180-2, appendix B.
TEST(Sha256, MatchesThePublishedExample) {
  EXPECT_EQ(sha256_of("abc"), "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

TEST(CsvWriter, KeepsFormulasAsText) {
  EXPECT_EQ(csv_field("=1+1"), "'=1+1");
  EXPECT_EQ(csv_field("@SUM(A1,B1)"), "\"'@SUM(A1,B1)\"");
  EXPECT_EQ(csv_field("-5.5"), "-5.5");
}

}  // namespace
}  // namespace scorewright::test
