#include "core/io/files.h"

#include <cerrno>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include <fmt/format.h>

#include "core/base/error.h"

namespace scorewright {
namespace fs = std::filesystem;
namespace {

std::error_code last_error() { return {errno, std::generic_category()}; }

File open_file(const fs::path& path, std::string_view mode) {
#ifdef _WIN32
  return File(_wfopen(path.c_str(), std::wstring(mode.begin(), mode.end()).c_str()));
#else
  return File(std::fopen(path.c_str(), std::string(mode).c_str()));
#endif
}

bool sync_to_disk(std::FILE* file) {
#ifdef _WIN32
  return _commit(_fileno(file)) == 0;
#else
  return fsync(fileno(file)) == 0;
#endif
}

}  // namespace

fs::path path_from(std::string_view utf8) { return {std::u8string(utf8.begin(), utf8.end())}; }

std::string utf8_of(const fs::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

void FileCloser::operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }

File open_for_reading(const std::string& path) {
  std::error_code ignored;
  if (fs::is_directory(path_from(path), ignored)) {
    throw InputError(Text::tr("\"%1\" is a folder, not a file.").with(path));
  }
  File file = open_file(path_from(path), "rb");
  if (file) return file;
  const std::error_code cause = last_error();
  if (cause == std::errc::no_such_file_or_directory) {
    throw InputError(Text::tr("There is no such file: \"%1\".").with(path));
  }
  throw InputError(Text::tr("Cannot read \"%1\": %2.").with(path, cause.message()));
}

std::string read_file(const std::string& path, std::size_t most_bytes) {
  const File file = open_for_reading(path);
  std::string bytes;
  std::string block(1U << 16U, '\0');
  while (std::feof(file.get()) == 0) {
    bytes.append(block, 0, std::fread(block.data(), 1, block.size(), file.get()));
    if (std::ferror(file.get()) != 0) {
      throw InputError(Text::tr("Cannot read \"%1\": %2.").with(path, last_error().message()));
    }
    if (bytes.size() > most_bytes) {
      throw InputError(Text::tr("\"%1\" is larger than the limit of %2 bytes.").with(path, most_bytes));
    }
  }
  return bytes;
}

bool same_file(const std::string& a, const std::string& b) {
  std::error_code ignored;
  return fs::equivalent(path_from(a), path_from(b), ignored);
}

AtomicFile::AtomicFile(std::string path) : path_(std::move(path)), destination_(path_from(path_)) {
  std::error_code error;
  const fs::file_status status = fs::status(destination_, error);
  if (fs::is_directory(status)) fail(std::make_error_code(std::errc::is_a_directory));
  if (fs::exists(status) && !fs::is_regular_file(status)) {
    file_ = open_file(destination_, "wb");
  } else {
    if (fs::exists(status)) {
      // Renaming would get round the file's own write protection, and would replace a link in place of its target.
      if (!open_file(destination_, "ab")) fail(last_error());
      destination_ = fs::canonical(destination_);
    }
    temporary_ = destination_.parent_path() / fmt::format(".scorewright-{:08x}.part", std::random_device()());
    file_ = open_file(temporary_, "wbx");
    if (file_ && fs::exists(status)) fs::permissions(temporary_, status.permissions(), error);
  }
  if (!file_) fail(last_error());
}

AtomicFile::~AtomicFile() {
  file_.reset();
  std::error_code ignored;
  if (!temporary_.empty()) fs::remove(temporary_, ignored);
}

void AtomicFile::write(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail(last_error());
}

void AtomicFile::commit() {
  if (std::fflush(file_.get()) != 0 || (!temporary_.empty() && !sync_to_disk(file_.get()))) fail(last_error());
  file_.reset();
  if (temporary_.empty()) return;
  std::error_code error;
  fs::rename(temporary_, destination_, error);
  if (error) fail(error);
  temporary_.clear();
}

void AtomicFile::fail(std::error_code cause) const {
  throw InputError(Text::tr("Cannot write \"%1\": %2.").with(path_, cause.message()));
}

void write_file(const std::string& path, std::string_view bytes) {
  AtomicFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace scorewright
