#include <readstat.h>

#include "core/io/text/csv_writer.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

struct Dialect {
  const char* name;
  readstat_error_t (*begin)(readstat_writer_t*, void*, long);
  const char* date_format;
  double epoch;  ///< The value of 1 January 1970.
  double per_day;
  bool has_labels;
  bool has_declared_missing;
};

/// Three loans, written by ReadStat. `status` has a label for every code, and `age` only for its code of 99.
std::string written_as(const Dialect& dialect) {
  std::string bytes;
  readstat_writer_t* writer = readstat_writer_init();
  readstat_set_data_writer(writer, [](const void* data, std::size_t size, void* out) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(data), size);
    return static_cast<ssize_t>(size);
  });
  readstat_variable_t* code = readstat_add_variable(writer, "code", READSTAT_TYPE_STRING, 8);
  readstat_variable_t* age = readstat_add_variable(writer, "age", READSTAT_TYPE_DOUBLE, 8);
  readstat_variable_t* status = readstat_add_variable(writer, "status", READSTAT_TYPE_DOUBLE, 8);
  readstat_variable_t* opened = readstat_add_variable(writer, "opened", READSTAT_TYPE_DOUBLE, 8);
  readstat_variable_set_label(age, "Age in years");
  readstat_variable_set_format(opened, dialect.date_format);
  if (dialect.has_labels) {
    readstat_label_set_t* states = readstat_add_label_set(writer, READSTAT_TYPE_INT32, "states");
    readstat_label_int32_value(states, 0, "paid");
    readstat_label_int32_value(states, 1, "default");
    readstat_variable_set_label_set(status, states);
    readstat_label_set_t* ages = readstat_add_label_set(writer, READSTAT_TYPE_INT32, "ages");
    readstat_label_int32_value(ages, 99, "unknown");
    readstat_variable_set_label_set(age, ages);
  }
  if (dialect.has_declared_missing) readstat_variable_add_missing_double_value(age, 99);
  dialect.begin(writer, &bytes, 3);
  for (const auto& [text, years, state, day] : {std::tuple("12", 30.5, 0, 18292), {"007", 99, 1, 0}, {"", 41, 0, -1}}) {
    readstat_begin_row(writer);
    readstat_insert_string_value(writer, code, text);
    if (years == 99 && !dialect.has_declared_missing) {
      readstat_insert_missing_value(writer, age);
    } else {
      readstat_insert_double_value(writer, age, years);
    }
    readstat_insert_double_value(writer, status, state);
    readstat_insert_double_value(writer, opened, dialect.epoch + day * dialect.per_day);
    readstat_end_row(writer);
  }
  readstat_end_writing(writer);
  readstat_writer_free(writer);
  return bytes;
}

const std::array kDialects{
    Dialect{"SAS", readstat_begin_writing_sas7bdat, "DATE", 3653, 1, false, false},
    Dialect{"SAS datetime", readstat_begin_writing_sas7bdat, "DATETIME", 315'619'200, 86'400, false, false},
    Dialect{"SAS transport", readstat_begin_writing_xport, "DATE9", 3653, 1, false, false},
    Dialect{"SPSS", readstat_begin_writing_sav, "EDATE10", 12'219'379'200, 86'400, true, true},
    Dialect{"Stata", readstat_begin_writing_dta, "%td", 3653, 1, true, false}};

TEST(StatisticalFiles, KeepTheirLabelsDatesAndDeclaredMissingValues) {
  for (const Dialect& dialect : kDialects) {
    SCOPED_TRACE(dialect.name);
    const Table table = table_of(written_as(dialect));
    EXPECT_THAT(cells_of(table.column("code")), ElementsAre("12", "007", ""));
    EXPECT_THAT(cells_of(table.column("age", ColumnType::Number)), ElementsAre("30.5", "", "41"));
    EXPECT_EQ(table.column("age").label(), "Age in years");
    EXPECT_EQ(table.column("status").text_at(1), dialect.has_labels ? "default" : "1");
    EXPECT_THAT(cells_of(table.column("opened", ColumnType::Date)),
                ElementsAre("2020-01-31", "1970-01-01", "1969-12-31"));
  }
}

TEST(StatisticalFiles, GiveCodesWhereANumberIsAskedForAndAreRefusedIfCutShort) {
  const std::string bytes = written_as(kDialects[3]);
  EXPECT_EQ(table_of(bytes, {.types = {{.name = "status", .type = ColumnType::Number}}}).column("status").text_at(1),
            "1");
  EXPECT_THAT(refusal_of([&] { table_of(bytes.substr(0, bytes.size() - 20)); }), HasSubstr("damaged"));
}

}  // namespace
}  // namespace scorewright::test
