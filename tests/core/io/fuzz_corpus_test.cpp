#include "core/io/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/helpers.h"

namespace scorewright::test {
namespace {

TEST(FuzzCorpus, EveryKeptInputIsReadOrRefused) {
  for (const auto& [name, target] : {std::pair("text_table", &fuzz::text_table),
                                     {"workbook_xml", &fuzz::workbook_xml},
                                     {"formula", &fuzz::formula},
                                     {"project_file", &fuzz::project_file}}) {
    int inputs = 0;
    for (const auto& entry : std::filesystem::directory_iterator(source_path("tests/fuzz/corpus/") + name)) {
      EXPECT_NO_THROW(target(read_file(utf8_of(entry.path()), SIZE_MAX))) << entry.path();
      ++inputs;
    }
    EXPECT_GT(inputs, 0) << name;
  }
}

}  // namespace
}  // namespace scorewright::test
