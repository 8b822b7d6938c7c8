#include "core/base/memory.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace scorewright {

void advise_huge_pages([[maybe_unused]] std::span<double> room) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kLargePage = std::size_t{2} << 20U;
  void* start = room.data();
  std::size_t bytes = room.size_bytes();
  if (std::align(kLargePage, kLargePage, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % kLargePage, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace scorewright
