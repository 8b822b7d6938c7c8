#include "core/deploy/record_files.h"

#include <algorithm>

#include "core/base/dates.h"
#include "core/base/strings.h"
#include "core/io/json_keys.h"
#include "core/io/text/csv_writer.h"
#include "core/model/scorer.h"

namespace scorewright {
namespace {

Json row_json(const Table& table, std::size_t row) {
  Json object = Json::object();
  for (const Column& column : table.columns()) {
    object[column.name()] = column.missing_at(row)                ? Json()
                            : column.type() == ColumnType::Number ? Json(column.values()[row])
                                                                  : Json(column.text_at(row));
  }
  return object;
}

std::string csv_line(const std::string& first, const Table& table, std::optional<std::size_t> row) {
  std::string line = csv_field(first);
  for (const Column& column : table.columns()) line += ',' + csv_field(row ? column.text_at(*row) : column.name());
  return line;
}

Column column_from(const Json& records, const char* part, const std::string& name, ColumnType type) {
  std::vector<std::string> words;
  std::vector<double> numbers;
  for (const Json& record : records) {
    const Json* values = member_of(record, part);
    if (values == nullptr) throw InputError(Text::tr("The entry %1 is absent or has the wrong form.").with(part));
    if (type == ColumnType::Number) {
      numbers.push_back(read_member<double>(*values, name.c_str()));
      continue;
    }
    words.push_back(read_member<std::optional<std::string>>(*values, name.c_str()).value_or(""));
    numbers.push_back(parse_iso_date(words.back()).value_or(kMissing));
  }
  return type == ColumnType::Category ? Column::categories(name, words) : Column::numbers(name, numbers, type);
}

}  // namespace

std::string record_id_column(const RatingSystem& system) {
  std::vector<std::string> names(system.inputs.columns.size());
  std::ranges::transform(system.inputs.columns, names.begin(), &InputColumn::name);
  return unused_name("record", names);
}

bool fits_csv(const Table& inputs, std::size_t row) {
  return std::ranges::none_of(inputs.columns(),
                              [&](const Column& column) { return looks_like_formula(column.text_at(row)); });
}

ColumnType output_type(std::string_view name) {
  return name == "grade" || name.starts_with("reason") || name.ends_with("decision") ? ColumnType::Category
                                                                                     : ColumnType::Number;
}

RecordFiles record_files(const RatingSystem& system, const TestRecords& records) {
  const Table outputs = score_outputs(system, records.inputs);
  RecordFiles files{.id_column = record_id_column(system)};
  files.inputs_csv = csv_line(files.id_column, records.inputs, std::nullopt) + '\n';
  files.expected_csv = csv_line(files.id_column, outputs, std::nullopt) + ",purpose\n";
  Json all = Json::array();
  for (std::size_t row = 0; row < outputs.rows(); ++row) {
    Json& record = all.emplace_back(Json::object());
    record["record"] = row + 1;
    record["purpose"] = records.purposes[row];
    record["inputs"] = row_json(records.inputs, row);
    record["expected"] = row_json(outputs, row);
    if (!fits_csv(records.inputs, row)) {
      ++files.only_in_json;
      continue;
    }
    files.inputs_csv += csv_line(std::to_string(row + 1), records.inputs, row) + '\n';
    files.expected_csv +=
        csv_line(std::to_string(row + 1), outputs, row) + ',' + csv_field(records.purposes[row]) + '\n';
  }
  files.json = json_text(all);
  return files;
}

ExpectedRecords parse_records(const RatingSystem& system, std::string_view json) {
  const Json all = parse_json(json);
  if (!all.is_array() || all.empty()) throw InputError(Text::tr("The pack has no test records."));
  ExpectedRecords expected;
  for (const Json& record : all) expected.records.purposes.push_back(read_member<std::string>(record, "purpose"));
  for (const InputColumn& input : system.inputs.columns) {
    expected.records.inputs.add(column_from(all, "inputs", input.name, input.type));
  }
  for (const std::string& name : output_names(system)) {
    expected.outputs.add(column_from(all, "expected", name, output_type(name)));
  }
  return expected;
}

}  // namespace scorewright
