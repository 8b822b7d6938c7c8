#pragma once

#include <cstddef>
#include <cstdint>

namespace scorewright {

// Far above real use. They let a damaged or hostile file be refused before it takes all the memory.
inline constexpr std::size_t kMostColumns = 20'000;
inline constexpr std::size_t kMostRows = 2'000'000'000;
inline constexpr std::size_t kMostFieldBytes = 1U << 20U;
inline constexpr std::size_t kMostRecordBytes = 32U << 20U;
inline constexpr std::size_t kMostProjectBytes = 1U << 30U;
inline constexpr int kMostNesting = 64;  ///< Of JSON and of XML.

/// Packed data may unpack to 256 MB, or to 500 times its size if that is more.
constexpr std::uint64_t most_unpacked_bytes(std::uint64_t packed) {
  constexpr std::uint64_t kAlways = 256U << 20U;
  return packed > kAlways / 500 ? 500 * packed : kAlways;
}

}  // namespace scorewright
