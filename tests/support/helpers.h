#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "core/base/error.h"
#include "core/pipeline/pipeline.h"

namespace scorewright::test {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::Pointwise;

/// A folder that is removed with all that it holds.
class Folder {
 public:
  Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder();

  [[nodiscard]] std::string path(const std::string& name = {}) const;
  /// Returns the file's path.
  std::string write(const std::string& name, std::string_view bytes) const;  // NOLINT(modernize-use-nodiscard)
  [[nodiscard]] std::string read(const std::string& name) const;
  [[nodiscard]] std::vector<std::string> names() const;

 private:
  std::filesystem::path path_;
};

/// A file of the repository.
std::string source_path(const std::string& relative);
const Table& german_data();

LoadedTable load_text(const std::string& text, const ReadOptions& options = {});
Table table_of(const std::string& text, const ReadOptions& options = {});
std::vector<std::string> cells_of(const Column& column);
std::vector<std::string> strings_of(const std::vector<Text>& texts);

/// The message of the `Error` that `work` throws, or "nothing was thrown".
std::string refusal_of(const std::function<void()>& work);

/// CSV of simulated loans: id, opened, age, income (with gaps and the code -9), region, noise, bad. The log-odds
/// of bad fall with age and income, and differ by region.
std::string simulated_loans(std::size_t rows, std::uint32_t seed = 1);
/// The id of the model that every project begins with.
inline constexpr ModelId kFirstModel{1};
Project loans_project(const std::string& path = "loans");
/// A loader that gives this text, whatever the path.
DataLoader loader_of(const std::string& text);
Figures figures_of(const Project& project, const std::string& text);

/// One row for each of so many goods and bads.
std::string repeated_rows(const std::string& cells, int goods, int bads);

/// With every `from` replaced.
std::string replaced(std::string text, const std::string& from, const std::string& to);

}  // namespace scorewright::test
