#pragma once

#include <string>

#include "core/deploy/test_records.h"

namespace scorewright {

/// A pack's test records as files. Records are numbered from 1.
struct RecordFiles {
  std::string json;  ///< Every record, with its inputs and its expected outputs.
  std::string inputs_csv;
  std::string expected_csv;
  std::string id_column;  ///< Of the record's number.
  /// The CSV files leave out a record with text that a spreadsheet would run as a formula.
  std::size_t only_in_json = 0;
};

RecordFiles record_files(const RatingSystem& system, const TestRecords& records);
/// The name of the column of record numbers: `record`, unless an input has that name.
std::string record_id_column(const RatingSystem& system);

/// False for a record that is only in the JSON file.
bool fits_csv(const Table& inputs, std::size_t row);
/// Of one of `output_names`.
ColumnType output_type(std::string_view name);

struct ExpectedRecords {
  TestRecords records;
  Table outputs;
};

/// Reads `RecordFiles::json`. Throws an `InputError`.
ExpectedRecords parse_records(const RatingSystem& system, std::string_view json);

}  // namespace scorewright
