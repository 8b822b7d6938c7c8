#include "core/io/input.h"

#include <array>
#include <random>
#include <span>

#include <fmt/ranges.h>
#include <openssl/evp.h>
#include <zlib.h>

#include "core/base/error.h"
#include "core/io/files.h"
#include "core/io/limits.h"

namespace scorewright {
namespace {

class Inflater {
 public:
  Inflater(ByteSource packed, std::uint64_t packed_size)
      : packed_(std::move(packed)), allowance_(most_unpacked_bytes(packed_size)) {
    constexpr int kGzipWindow = 16 + MAX_WBITS;
    if (inflateInit2(&stream_, kGzipWindow) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&stream_); }

  bool read(std::string& bytes, std::size_t wanted) {
    const std::size_t before = bytes.size();
    bytes.resize(before + wanted);
    stream_.next_out = reinterpret_cast<Bytef*>(&bytes[before]);
    stream_.avail_out = static_cast<uInt>(wanted);
    while (stream_.avail_out > 0 && refill()) {
      // Files joined with `cat` hold several members.
      if (at_member_end_) inflateReset(&stream_);
      const int status = inflate(&stream_, Z_NO_FLUSH);
      if (status != Z_OK && status != Z_STREAM_END) throw InputError(Text::tr("The gzip data is damaged."));
      at_member_end_ = status == Z_STREAM_END;
    }
    bytes.erase(before + wanted - stream_.avail_out);
    unpacked_ += bytes.size() - before;
    if (unpacked_ > allowance_) refuse_unpacking(allowance_);
    return bytes.size() > before;
  }

 private:
  bool refill() {
    if (stream_.avail_in > 0) return true;
    buffer_.clear();
    if (!packed_(buffer_, 1U << 18U)) {
      if (!at_member_end_) throw InputError(Text::tr("The gzip data ends too early. The file was cut short."));
      return false;
    }
    stream_.next_in = reinterpret_cast<Bytef*>(buffer_.data());
    stream_.avail_in = static_cast<uInt>(buffer_.size());
    return true;
  }

  ByteSource packed_;
  std::uint64_t allowance_;
  std::uint64_t unpacked_ = 0;
  std::string buffer_;
  z_stream stream_{};
  bool at_member_end_ = false;
};

}  // namespace

Input file_input(const std::string& path) {
  std::error_code not_regular;
  const std::uint64_t size = std::filesystem::file_size(path_from(path), not_regular);
  if (not_regular) return memory_input(path, read_file(path, std::size_t{16} << 30U));
  const auto open = [path, size]() -> ByteSource {
    return [file = std::shared_ptr(open_for_reading(path)), size](std::string& bytes, std::size_t wanted) {
      const std::size_t before = bytes.size();
      bytes.resize(before + std::min<std::uint64_t>(wanted, size + 1));
      bytes.resize(before + std::fread(&bytes[before], 1, bytes.size() - before, file.get()));
      if (std::ferror(file.get()) != 0) throw InputError(Text::tr("The disk failed while the file was read."));
      return bytes.size() > before;
    };
  };
  open();
  return {.name = path, .size = size, .open = open, .path = path};
}

Input memory_input(std::string name, std::string bytes) {
  const auto shared = std::make_shared<const std::string>(std::move(bytes));
  return {.name = std::move(name), .size = shared->size(), .open = [shared]() -> ByteSource {
            return [shared, position = std::make_shared<std::size_t>(0)](std::string& out, std::size_t wanted) {
              const std::string_view part = std::string_view(*shared).substr(*position, wanted);
              out += part;
              *position += part.size();
              return !part.empty();
            };
          }};
}

std::string first_bytes(const ByteSource& source, std::size_t count) {
  std::string bytes;
  while (bytes.size() < count && source(bytes, count - bytes.size())) {
  }
  return bytes;
}

ByteSource gunzipped(ByteSource packed, std::uint64_t packed_size) {
  return [inflater = std::make_shared<Inflater>(std::move(packed), packed_size)](
             std::string& bytes, std::size_t wanted) { return inflater->read(bytes, wanted); };
}

Sha256::Sha256() : context_(EVP_MD_CTX_new(), EVP_MD_CTX_free) {
  if (!context_ || EVP_DigestInit_ex(static_cast<EVP_MD_CTX*>(context_.get()), EVP_sha256(), nullptr) != 1) {
    throw std::bad_alloc();
  }
}

void Sha256::add(std::string_view bytes) const {
  EVP_DigestUpdate(static_cast<EVP_MD_CTX*>(context_.get()), bytes.data(), bytes.size());
}

std::string Sha256::finish() const {
  std::array<unsigned char, 32> digest{};
  EVP_DigestFinal_ex(static_cast<EVP_MD_CTX*>(context_.get()), digest.data(), nullptr);
  return fmt::format("{:02x}", fmt::join(digest, ""));
}

std::string sha256_of(std::string_view bytes) {
  const Sha256 hash;
  hash.add(bytes);
  return hash.finish();
}

std::string sha256_of(const Input& input) {
  const ByteSource source = input.open();
  const Sha256 hash;
  for (std::string block; source(block, 1U << 20U); block.clear()) hash.add(block);
  return hash.finish();
}

std::shared_ptr<const std::string> path_on_disk(const Input& input) {
  namespace fs = std::filesystem;
  if (!input.path.empty()) return std::make_shared<const std::string>(input.path);
  // A folder of its own that nobody else can enter, since the bytes are customers' data.
  const fs::path folder = fs::temp_directory_path() / fmt::format("scorewright-{:08x}", std::random_device()());
  if (!fs::create_directory(folder)) return path_on_disk(input);
  fs::permissions(folder, fs::perms::owner_all);
  std::shared_ptr<const std::string> copy(new std::string(utf8_of(folder / "data")), [folder](const std::string* path) {
    std::error_code ignored;
    fs::remove_all(folder, ignored);
    delete path;
  });
  write_file(*copy, first_bytes(input.open(), input.size));
  return copy;
}

void refuse_unpacking(std::uint64_t limit) {
  throw InputError(
      Text::tr(
          "The file unpacks to more than the limit of %1 bytes. If it is genuine, unpack it or save it as CSV first.")
          .with(limit));
}

}  // namespace scorewright
