#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace scorewright {

/// Paths are UTF-8 in this library, on every platform.
std::filesystem::path path_from(std::string_view utf8);
std::string utf8_of(const std::filesystem::path& path);

struct FileCloser {
  void operator()(std::FILE* file) const;
};
using File = std::unique_ptr<std::FILE, FileCloser>;

/// Throws an `InputError` that says why the file cannot be read.
File open_for_reading(const std::string& path);
std::string read_file(const std::string& path, std::size_t most_bytes);

/// True if both name one existing file, through whatever links.
bool same_file(const std::string& a, const std::string& b);

/// A file that is written completely or not at all. The bytes go to a temporary file in the same folder, which `commit`
/// renames to the destination. A pipe or a device cannot be replaced, and is written directly.
class AtomicFile {
 public:
  explicit AtomicFile(std::string path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  void write(std::string_view bytes);
  void commit();

 private:
  [[noreturn]] void fail(std::error_code cause) const;

  std::string path_;
  std::filesystem::path destination_;
  std::filesystem::path temporary_;
  File file_;
};

void write_file(const std::string& path, std::string_view bytes);

}  // namespace scorewright
