#include <zip.h>

#include "core/base/error.h"
#include "core/io/limits.h"
#include "core/io/workbook_xml.h"

namespace scorewright {
namespace {

/// An open zip file. What is unpacked from it counts against one limit, whatever its directory claims.
class Archive : public std::enable_shared_from_this<Archive> {
 public:
  explicit Archive(const Input& input)
      : path_(path_on_disk(input)),
        zip_(zip_open(path_->c_str(), ZIP_RDONLY, nullptr), zip_discard),
        allowance_(most_unpacked_bytes(input.size)) {
    if (!zip_) throw InputError(Text::tr("The workbook is damaged, or was cut short: it cannot be unzipped."));
  }

  std::optional<Input> part(const std::string& path) {
    zip_stat_t entry{};
    if (zip_stat(zip_.get(), path.c_str(), ZIP_FL_NOCASE, &entry) != 0) return std::nullopt;
    return Input{
        .name = path, .size = entry.size, .open = [self = shared_from_this(), entry] { return self->open(entry); }};
  }

 private:
  ByteSource open(const zip_stat_t& entry) {
    if (entry.size > allowance_) refuse_unpacking(allowance_);
    zip_file_t* opened = zip_fopen_index(zip_.get(), entry.index, 0);
    if (opened == nullptr) throw InputError(Text::tr("The workbook is damaged: %1.").with(zip_strerror(zip_.get())));
    const std::shared_ptr<zip_file_t> file(opened,
                                           [self = shared_from_this()](zip_file_t* closing) { zip_fclose(closing); });
    return [this, file](std::string& bytes, std::size_t wanted) {
      const std::size_t before = bytes.size();
      bytes.resize(before + wanted);
      const zip_int64_t count = zip_fread(file.get(), &bytes[before], wanted);
      if (count < 0) throw InputError(Text::tr("The workbook is damaged: %1.").with(zip_file_strerror(file.get())));
      bytes.resize(before + static_cast<std::size_t>(count));
      unpacked_ += bytes.size() - before;
      if (unpacked_ > allowance_) refuse_unpacking(allowance_);
      return count > 0;
    };
  }

  std::shared_ptr<const std::string> path_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> zip_;
  std::uint64_t allowance_;
  std::uint64_t unpacked_ = 0;
};

}  // namespace

std::unique_ptr<CellSource> open_xlsx(const Input& input, const ReadOptions& options) {
  const auto archive = std::make_shared<Archive>(input);
  return open_sheet(open_workbook([&](const std::string& path) { return archive->part(path); }, options.sheet), input,
                    options);
}

}  // namespace scorewright
