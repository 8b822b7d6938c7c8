#include "core/io/zip.h"

#include <zip.h>

#include "core/base/error.h"
#include "core/io/files.h"
#include "core/io/limits.h"

namespace scorewright {

Archive::Archive(const Input& input, Text damaged)
    : damaged_(std::move(damaged)),
      path_(path_on_disk(input)),
      zip_(zip_open(path_->c_str(), ZIP_RDONLY, nullptr), zip_discard),
      allowance_(most_unpacked_bytes(input.size)) {
  if (!zip_) throw InputError(Text::tr("%1, or was cut short: it cannot be unzipped.").with(damaged_));
}

std::vector<std::string> Archive::names() const {
  std::vector<std::string> all;
  for (zip_int64_t i = 0; i < zip_get_num_entries(zip_.get(), 0); ++i) {
    if (const char* name = zip_get_name(zip_.get(), static_cast<zip_uint64_t>(i), 0)) all.emplace_back(name);
  }
  return all;
}

std::optional<Input> Archive::part(const std::string& name) {
  zip_stat_t entry{};
  if (zip_stat(zip_.get(), name.c_str(), ZIP_FL_NOCASE, &entry) != 0) return std::nullopt;
  return Input{.name = name, .size = entry.size, .open = [self = shared_from_this(), entry] {
                 return self->open(entry.index, entry.size);
               }};
}

ByteSource Archive::open(std::uint64_t index, std::uint64_t size) {
  if (size > allowance_) refuse_unpacking(allowance_);
  zip_file_t* opened = zip_fopen_index(zip_.get(), index, 0);
  if (opened == nullptr) throw InputError(Text::tr("%1: %2.").with(damaged_, zip_strerror(zip_.get())));
  const std::shared_ptr<zip_file_t> file(opened,
                                         [self = shared_from_this()](zip_file_t* closing) { zip_fclose(closing); });
  return [this, file](std::string& bytes, std::size_t wanted) {
    const std::size_t before = bytes.size();
    bytes.resize(before + wanted);
    const zip_int64_t count = zip_fread(file.get(), &bytes[before], wanted);
    if (count < 0) throw InputError(Text::tr("%1: %2.").with(damaged_, zip_file_strerror(file.get())));
    bytes.resize(before + static_cast<std::size_t>(count));
    unpacked_ += bytes.size() - before;
    if (unpacked_ > allowance_) refuse_unpacking(allowance_);
    return count > 0;
  };
}

std::string zipped(const std::map<std::string, std::string>& files) {
  constexpr zip_uint16_t kFirstOf2000 = (20U << 9U) | (1U << 5U) | 1U;
  constexpr zip_uint32_t kPlainFile = 0100644U << 16U;
  const auto path = path_on_disk(memory_input("zip", {}));
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive(zip_open(path->c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr),
                                                   zip_discard);
  if (!archive) throw std::bad_alloc();
  const auto require = [&](bool done) {
    if (!done) throw InputError(Text::tr("The zip file could not be written: %1.").with(zip_strerror(archive.get())));
  };
  for (const auto& [name, bytes] : files) {
    zip_source_t* source = zip_source_buffer(archive.get(), bytes.data(), bytes.size(), 0);
    const zip_int64_t added =
        source == nullptr ? -1 : zip_file_add(archive.get(), name.c_str(), source, ZIP_FL_ENC_UTF_8);
    if (added < 0) zip_source_free(source);
    require(added >= 0);
    const auto index = static_cast<zip_uint64_t>(added);
    require(zip_file_set_dostime(archive.get(), index, 0, kFirstOf2000, 0) == 0 &&
            zip_file_set_external_attributes(archive.get(), index, 0, ZIP_OPSYS_UNIX, kPlainFile) == 0);
  }
  require(zip_close(archive.get()) == 0);
  // Closing has freed it.
  std::ignore = archive.release();
  return read_file(*path, SIZE_MAX);
}

}  // namespace scorewright
