#include <zlib.h>

#include "core/io/text/csv_writer.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

constexpr const char* kClean =
    "name,amount,rate,opened\nAnn,1234.5,0.125,2020-01-31\nBob,-20,0.07,2021-12-01\nCy,,0.1,2019-06-15\n";

std::string utf16(const std::string& ascii, bool big_endian) {
  std::string bytes;
  for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

std::string gzipped(std::string text) {
  z_stream stream{};
  deflateInit2(&stream, 6, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(text.data());
  stream.avail_in = static_cast<uInt>(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

std::vector<std::pair<std::string, std::string>> messy_forms() {
  const std::string clean = kClean;
  const std::string semicolons = replaced(clean, ",", ";");
  const auto with_dates = [&](const char* a, const char* b, const char* c) {
    return replaced(replaced(replaced(clean, "2020-01-31", a), "2021-12-01", b), "2019-06-15", c);
  };
  std::vector<std::pair<std::string, std::string>> forms{
      {"UTF-8 mark", "\xEF\xBB\xBF" + clean},
      {"UTF-16LE mark", "\xFF\xFE" + utf16(clean, false)},
      {"UTF-16BE mark", "\xFE\xFF" + utf16(clean, true)},
      {"UTF-16LE", utf16(clean, false)},
      {"UTF-16BE", utf16(clean, true)},
      {"gzip", gzipped(clean)},
      {"gzip in two members", gzipped(clean.substr(0, 40)) + gzipped(clean.substr(40))},
      {"semicolons", semicolons},
      {"tabs", replaced(clean, ",", "\t")},
      {"pipes", replaced(clean, ",", "|")},
      {"spaces", replaced(replaced(clean, ",,", ",NA,"), ",", "   ")},
      {"declared separator", "sep=;\n" + semicolons},
      {"CRLF", replaced(clean, "\n", "\r\n")},
      {"CR", replaced(clean, "\n", "\r")},
      {"no last line break", clean.substr(0, clean.size() - 1)},
      {"decimal commas", replaced(semicolons, ".", ",")},
      {"thousands with commas", replaced(clean, "1234.5", "\"1,234.50\"")},
      {"thousands with points", replaced(replaced(semicolons, ".", ","), "1234", "1.234")},
      {"thousands with no-break spaces", replaced(replaced(semicolons, ".", ","), "1234", "1\u00A0234")},
      {"percent signs", replaced(replaced(replaced(clean, "0.125", "12.5%"), "0.07", "7 %"), "0.1,", "10%,")},
      {"currency signs", replaced(replaced(clean, "1234.5", "$1234.5"), "-20,", "-20 €,")},
      {"brackets", replaced(clean, "-20,", "($20),")},
      {"title", "Loan book\n\n" + clean},
      {"padded title", "Loan book,,,\nAs of,2022-01-01,,\n,,,\n" + clean},
      {"second header", "X1,X2,X3,X4\n" + clean},
      {"group header", "Who,Money,,When\n" + clean},
      {"units", replaced(clean, "opened\n", "opened\n,EUR,-,\n")},
      {"totals", clean + "Total,1214.5,,\n"},
      {"empty rows", "\n" + replaced(clean, "\nBob", "\n\n,,,\nBob") + "\n\n"},
      {"empty columns", replaced(clean, "\n", ",,\n")},
      {"stray spaces", replaced(clean, ",", " , ")},
      {"dotted dates", with_dates("31.01.2020", "01.12.2021", "15.06.2019")},
      {"American dates", with_dates("1/31/2020", "12/1/2021", "6/15/2019")},
      {"short years", with_dates("31/01/20", "01/12/21", "15/06/19")},
      {"named months", with_dates("31-Jan-2020", "Dec-21", "\"June 15, 2019\"")},
      {"SAS dates", with_dates("31JAN2020", "01DEC2021:00:00:00", "15JUN2019")},
      {"times of day", with_dates("2020-01-31T23:59:00Z", "2021/12/01 08:00", "2019-06-15 1:02:03 PM")},
      {"a serial among dates", with_dates("2020-01-31", "44531", "2019-06-15")}};
  for (const std::string marker : {"NA", "NULL", ".", "?", "#N/A", "#DIV/0!", "-"}) {
    forms.emplace_back(marker, replaced(clean, "Cy,,", "Cy," + marker + ','));
  }
  return forms;
}

TEST(Mess, GivesTheSameTableAsACleanFile) {
  for (const auto& [name, text] : messy_forms()) {
    SCOPED_TRACE(name);
    Table table;
    ASSERT_EQ(refusal_of([&, bytes = text] { table = table_of(bytes); }), "nothing was thrown");
    EXPECT_EQ(csv_text(table), kClean);
    EXPECT_EQ(table.columns().back().type(), ColumnType::Date);
  }
}

TEST(Mess, WindowsCodePagesAreToldApart) {
  const auto level_in = [](const std::string& bytes) {
    return table_of("n;city\n1;" + bytes + "\n2;" + bytes + '\n').column("city").levels().front();
  };
  EXPECT_EQ(level_in("\xCC\xEE\xF1\xEA\xE2\xE0"), "Москва");
  EXPECT_EQ(level_in("\xA3\xF3"
                     "d\x9F"),
            "Łódź");
  EXPECT_EQ(level_in("Ko\x9Aice"), "Košice");
  EXPECT_EQ(level_in("M\xFCnchen \xE0 c\xF4t\xE9"), "München à côté");
  EXPECT_EQ(table_of("n;city\n1;Gy\xF5r\n", {.encoding = "windows-1250"}).column("city").levels().front(), "Győr");
}

TEST(Mess, TheFirstForeignLetterMayComeLate) {
  std::string text = "n,city\n";
  while (text.size() < 6'000'000) text += "1,a plain name that is long\n";
  const LoadedTable loaded = load_text(text + "2,\xCC\xEE\xF1\xEA\xE2\xE0\n");
  EXPECT_EQ(loaded.table.column("city").levels().back(), "Москва");
  EXPECT_THAT(strings_of(loaded.report.warnings()), ElementsAre(HasSubstr("windows-1251")));
}

TEST(Mess, AFileWithNoHeaderKeepsItsFirstRow) {
  const LoadedTable loaded = load_text("Ann,1,2.5\nBob,2,3.5\n");
  EXPECT_EQ(csv_text(loaded.table), "column_1,column_2,column_3\nAnn,1,2.5\nBob,2,3.5\n");
  EXPECT_THAT(strings_of(loaded.report.warnings()), ElementsAre(HasSubstr("no header")));
  EXPECT_THAT(table_of("2019,2020\n1,2\n", {.header_row = 1}).names(), ElementsAre("2019", "2020"));
}

TEST(Mess, DuplicateNamesAreKeptApart) {
  const LoadedTable loaded = load_text("a,A,a_2,a\n1,2,3,4\n");
  EXPECT_THAT(loaded.table.names(), ElementsAre("a", "A_3", "a_2", "a_4"));
  EXPECT_THAT(strings_of(loaded.report.warnings()), ElementsAre(HasSubstr("renamed")));
}

TEST(Mess, CodesStayCategoriesEvenWhenTheyComeLate) {
  std::string text = "code,card,mixed\n";
  for (int row = 0; row < 2000; ++row) text += row < 1500 ? "12,1,1.50\n" : "12,1,word\n";
  const Table table = table_of(text + "007,12345678901234567890,1.5\n");
  EXPECT_THAT(table.column("code").levels(), ElementsAre("007", "12"));
  EXPECT_THAT(table.column("card").levels(), ElementsAre("1", "12345678901234567890"));
  EXPECT_THAT(table.column("mixed").levels(), ElementsAre("1.5", "1.50", "word"));
}

TEST(Mess, StrayWordsAreReportedWithTheirRowsAndDoNotRetypeTheColumn) {
  std::string text = "x,y\n";
  for (int row = 1; row < 5000; ++row) text += row == 7 ? "n/k,1\n" : "1.5,1\n";
  const LoadedTable loaded = load_text(text + "total,1\n");
  EXPECT_EQ(loaded.table.column("x").type(), ColumnType::Number);
  EXPECT_TRUE(loaded.table.column("x").missing_at(4999));
  EXPECT_THAT(strings_of(loaded.report.warnings()), ElementsAre(HasSubstr("\"n/k\" in row 7, \"total\" in row 5,000")));
}

TEST(Mess, AmbiguityIsSaidAndCanBeSettled) {
  const std::string text = "day;sum\n01/02/2020;1,234\n03/04/2020;2,500\n";
  const LoadedTable guessed = load_text(text);
  EXPECT_EQ(csv_text(guessed.table), "day,sum\n2020-02-01,1234\n2020-04-03,2500\n");
  EXPECT_THAT(strings_of(guessed.report.warnings()), ElementsAre(HasSubstr("--date-format"), HasSubstr("--decimal")));
  const LoadedTable told = load_text(text, {.decimal = ",", .date_format = "%m/%d/%Y"});
  EXPECT_EQ(csv_text(told.table), "day,sum\n2020-01-02,1.234\n2020-03-04,2.5\n");
  EXPECT_THAT(told.report.notes, IsEmpty());
}

TEST(Mess, WhatCouldBeMisreadIsNeverReadInSilence) {
  std::string slip = "sum\n\"12,50\"\n";
  for (int row = 0; row < 300; ++row) slip += "\"12,500\"\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"sum;bad\n950;0\n12.500;1\n8.000;0\n", "\"12.500\" is read as 12.5"},
      {"sum,kind\n950,card\n\"12,500\",\"1,2\"\n\"8,000\",card\n", "\"12,500\" is read as 12500"},
      {slip, "\"12,500\" is read as 12500"},
      {"sum,n\n100 EUR,1\n40000 HUF,1\n", "mixes units"},
      {"rate,n\n12%,1\n12,1\n", "mixes units"},
      {"day,n\n20-01-15,1\n20-03-31,1\n", "--date-format"}};
  for (const auto& [text, warning] : cases) {
    EXPECT_THAT(strings_of(load_text(text).report.warnings()), Contains(HasSubstr(warning)));
  }
  EXPECT_THAT(refusal_of([] { table_of("id,sum,age,note\n1,900,30,\n2,800,31,\n3,1,500,40,\n"); }), HasSubstr("Row 3"));
  EXPECT_EQ(table_of("a,b\n1,2,\n3,4,\n").rows(), 2U);
}

TEST(Mess, NumbersAreReadAsDatesWhenAsked) {
  const Table table =
      table_of("day\n44531\n20200131\n201906\n", {.types = {{.name = "day", .type = ColumnType::Date}}});
  EXPECT_THAT(cells_of(table.column("day")), ElementsAre("2021-12-01", "2020-01-31", "2019-06-01"));
}

TEST(Mess, MarkersCanBeAddedOrTakenLiterally) {
  const Table table = table_of("country,x\nNA,-999\nDE,1\n", {.missing = {"-999"}, .literal_markers = true});
  EXPECT_EQ(csv_text(table), "country,x\nNA,\nDE,1\n");
}

TEST(Mess, DamagedOrExplosiveGzipIsRefused) {
  const std::string packed = gzipped(simulated_loans(500));
  EXPECT_THAT(refusal_of([&] { table_of(packed.substr(0, packed.size() / 2)); }), HasSubstr("cut short"));
  std::string bomb = gzipped("a,b\n1,2\n" + std::string(100, '\n'));
  const std::string member = gzipped(std::string(1U << 20U, ' ') + '\n');
  for (int i = 0; i < 300; ++i) bomb += member;
  EXPECT_THAT(refusal_of([&] { table_of(bomb); }), HasSubstr("unpacks to more than the limit"));
}

}  // namespace

}  // namespace scorewright::test
