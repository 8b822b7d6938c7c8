#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/base/text.h"
#include "core/io/input.h"

struct zip;

namespace scorewright {

/// An open zip file, held by a shared pointer. All bytes unpacked from it count against one limit, whatever sizes its
/// directory states.
class Archive : public std::enable_shared_from_this<Archive> {
 public:
  /// `damaged` is the start of every error message, such as "The workbook is damaged".
  Archive(const Input& input, Text damaged);

  [[nodiscard]] std::vector<std::string> names() const;
  /// Finds a name whatever its case.
  std::optional<Input> part(const std::string& name);

 private:
  ByteSource open(std::uint64_t index, std::uint64_t size);

  Text damaged_;
  std::shared_ptr<const std::string> path_;
  std::shared_ptr<zip> zip_;
  std::uint64_t allowance_;
  std::uint64_t unpacked_ = 0;
};

/// The bytes of a zip file, by the names and bytes of its files. It holds no time, so equal files give equal bytes.
std::string zipped(const std::map<std::string, std::string>& files);

}  // namespace scorewright
