#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

namespace scorewright {

/// Appends the next bytes of a stream, about as many as asked for. Returns false, having added none, at the end.
using ByteSource = std::function<bool(std::string& bytes, std::size_t wanted)>;

/// Bytes that can be read more than once: a file, or something held in memory.
struct Input {
  std::string name;  ///< For messages.
  std::uint64_t size = 0;
  std::function<ByteSource()> open;
  std::string path;  ///< Empty unless the bytes are those of a file on disk.
};

/// A pipe can be read only once, so it is taken into memory.
Input file_input(const std::string& path);
Input memory_input(std::string name, std::string bytes);

/// The first `count` bytes, or all if there are fewer.
std::string first_bytes(const ByteSource& source, std::size_t count);

/// For libraries that can only read a file: the input's own, or a temporary copy that lasts as long as the pointer.
std::shared_ptr<const std::string> path_on_disk(const Input& input);

[[noreturn]] void refuse_unpacking(std::uint64_t limit);

/// Unpacks gzip as it is read.
ByteSource gunzipped(ByteSource packed, std::uint64_t packed_size);

/// SHA-256. Copies share their state.
class Sha256 {
 public:
  Sha256();
  void add(std::string_view bytes) const;
  /// Lower-case hexadecimal. Nothing can be added afterwards.
  [[nodiscard]] std::string finish() const;

 private:
  std::shared_ptr<void> context_;
};

std::string sha256_of(std::string_view bytes);
std::string sha256_of(const Input& input);

}  // namespace scorewright
