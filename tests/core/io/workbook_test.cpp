#include <xlsxwriter.h>

#include "core/io/text/csv_writer.h"
#include "core/io/workbook/workbook_xml.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

constexpr const char* kLoans =
    "name,amount,rate,opened\nAnn,1234.5,0.125,2020-01-31\nБорис,-20,0.07,2021-12-01\nCy,,0.1,2019-06-15\n";

/// A cover sheet, then a table under a title with an empty row and column around it.
std::string write_workbook(const Folder& folder, bool inline_strings) {
  lxw_workbook_options options{.constant_memory = static_cast<std::uint8_t>(inline_strings)};
  std::string path = folder.path("book.xlsx");
  lxw_workbook* book = workbook_new_opt(path.c_str(), &options);
  lxw_worksheet* cover = workbook_add_worksheet(book, "Cover");
  lxw_worksheet* sheet = workbook_add_worksheet(book, "Loans & more");
  worksheet_write_string(cover, 0, 0, "note", nullptr);
  worksheet_write_string(cover, 1, 0, "hello", nullptr);
  worksheet_activate(sheet);
  worksheet_hide(cover);
  const auto format = [&](const char* pattern) {
    lxw_format* made = workbook_add_format(book);
    format_set_num_format(made, pattern);
    return made;
  };
  worksheet_write_string(sheet, 0, 1, "Loan book", nullptr);
  for (lxw_col_t column = 1; const char* name : {"name", "amount", "rate", "opened"}) {
    worksheet_write_string(sheet, 2, column++, name, nullptr);
  }
  const auto write_row = [&](lxw_row_t row, const char* name, double amount, double rate, double serial) {
    worksheet_write_string(sheet, row, 1, name, nullptr);
    if (is_missing(amount)) worksheet_write_formula_str(sheet, row, 2, "=1/0", nullptr, "#DIV/0!");
    if (!is_missing(amount)) worksheet_write_number(sheet, row, 2, amount, format("#,##0.00 \"day\";[Red]-0"));
    worksheet_write_formula_num(sheet, row, 3, "=A1", format("0.0%"), rate);
    worksheet_write_number(sheet, row, 4, serial, format(row == 3 ? "dd/mm/yyyy hh:mm" : "mmm-yy"));
  };
  write_row(3, "Ann", 1234.5, 0.125, 43861.75);
  write_row(4, "Борис", -20, 0.07, 44531);
  write_row(7, " Cy ", kMissing, 0.1, 43631);
  workbook_close(book);
  return path;
}

TEST(Xlsx, GivesTheSameTableAsACleanFile) {
  const Folder folder;
  for (const bool inline_strings : {false, true}) {
    const LoadedTable loaded = read_table(file_input(write_workbook(folder, inline_strings)));
    EXPECT_EQ(csv_text(loaded.table), kLoans);
    EXPECT_EQ(loaded.report.detected.sheet, "Loans & more");
    EXPECT_EQ(loaded.report.sha256, sha256_of(folder.read("book.xlsx")));
  }
  EXPECT_EQ(csv_text(table_of(folder.read("book.xlsx"), {.sheet = "1"})), "note\nhello\n");
  EXPECT_THAT(refusal_of([&] { table_of(folder.read("book.xlsx"), {.sheet = "Other"}); }),
              HasSubstr("The sheets are Cover, Loans & more"));
  EXPECT_THAT(refusal_of([&] { table_of(folder.read("book.xlsx").substr(0, 2000)); }), HasSubstr("cut short"));
}

TEST(Xlsx, KeepsEmptyRowsInPlaceForScoring) {
  const Folder folder;
  std::vector<std::string> names;
  read_batches(file_input(write_workbook(folder, false)), {}, {{.name = "NAME", .type = ColumnType::Category}},
               [&](const std::vector<Column>& columns, std::size_t) { names = cells_of(columns[0]); });
  EXPECT_THAT(names, ElementsAre("Ann", "Борис", "", "", "Cy"));
}

// The fixture was written with xlwt. It has a cover sheet and the same three loans.
TEST(Xls, GivesTheSameTableAsACleanFile) {
  const Input input = file_input(source_path("tests/fixtures/loans.xls"));
  EXPECT_EQ(csv_text(read_table(input).table), kLoans);
  EXPECT_THAT(refusal_of([&] { table_of(first_bytes(input.open(), 700)); }), HasSubstr("damaged"));
}

std::vector<std::string> first_row_of(const std::string& sheet, const std::string& properties = "") {
  const std::map<std::string, std::string> parts{
      {"xl/workbook.xml", "<workbook>" + properties + R"(<sheet name="S" r:id="a"/></workbook>)"},
      {"xl/_rels/workbook.xml.rels", R"(<Relationship Id="a" Type="x/worksheet" Target="/xl/s.xml"/>)"},
      {"xl/styles.xml",
       R"(<s><numFmt numFmtId="164" formatCode="000"/><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>)"},
      {"xl/s.xml", sheet}};
  SheetRow row;
  const Sheet opened = open_workbook(
      [&](const std::string& path) {
        return parts.contains(path) ? std::optional(memory_input(path, parts.at(path))) : std::nullopt;
      },
      "");
  opened.next_row(row);
  std::vector<std::string> cells;
  for (const SheetCell& cell : row) cells.push_back(is_missing(cell.number) ? cell.text : exact_text(cell.number));
  return cells;
}

TEST(WorkbookXml, ReadsTheRarerSpellings) {
  EXPECT_THAT(
      first_row_of(
          R"(<x:row><x:c s="2"><x:v>7</x:v></x:c><c t="b"><v>1</v></c><c r="D1" t="inlineStr"><is><r><t>a_x000D_</t></r><r><t>b</t></r><rPh><t>no</t></rPh></is></c></x:row>)"),
      ElementsAre("007", "TRUE", "", "a\rb"));
  EXPECT_THAT(first_row_of(R"(<row><c s="1"><v>0</v></c></row>)", R"(<workbookPr date1904="1"/>)"),
              ElementsAre("1904-01-01"));
}

TEST(WorkbookXml, RefusesWhatNoSpreadsheetWrites) {
  EXPECT_THAT(refusal_of([] { first_row_of(R"(<!DOCTYPE a [<!ENTITY b "c">]><row/>)"); }), HasSubstr("document type"));
  EXPECT_THAT(refusal_of([] { first_row_of(R"(<row><c t="s"><v>5</v></c></row>)"); }), HasSubstr("impossible cell"));
  EXPECT_THAT(refusal_of([] { first_row_of(R"(<row r="99999999999"><c><v>5</v></c></row>)"); }),
              HasSubstr("impossible cell"));
  EXPECT_THAT(refusal_of([] { first_row_of("<row><c><v>" + std::string(2'000'000, '1')); }),
              HasSubstr("longer than the limit"));
}

}  // namespace
}  // namespace scorewright::test
