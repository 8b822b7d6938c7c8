#include "core/base/job.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include "core/base/error.h"

namespace scorewright {
namespace {
constexpr std::size_t kBlockItems = 8192;
}

void Job::check() const {
  if (stop.stop_requested()) throw Cancelled();
}

void Job::report(const Text& stage, double fraction) const {
  check();
  if (on_progress) on_progress(stage, std::clamp(fraction, 0.0, 1.0));
}

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task) {
  if (count == 1) {
    task(0);
    return;
  }
  std::mutex mutex;
  std::exception_ptr failure;
  std::atomic<std::size_t> failed_index = count;
  const auto guarded = [&](std::size_t index) {
    if (index > failed_index) return;
    try {
      task(index);
    } catch (...) {
      const std::scoped_lock lock(mutex);
      if (index < failed_index) {
        failed_index = index;
        failure = std::current_exception();
      }
    }
  };
#ifdef __SANITIZE_THREAD__
  // ThreadSanitizer cannot see oneTBB's synchronisation, so under it a plain thread runs every second task.
  const std::size_t threads = std::min<std::size_t>(thread_count(), 2);
  const auto take_from = [&](std::size_t first) {
    for (std::size_t index = first; index < count; index += threads) guarded(index);
  };
  std::thread other(take_from, threads == 1 ? count : 1);
  take_from(0);
  other.join();
#else
  // Isolation keeps a waiting thread from picking up an outer task, which would multiply peak memory.
  tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t{0}, count, guarded, tbb::simple_partitioner()); });
#endif
  if (failure) std::rethrow_exception(failure);
}

void in_parallel(const std::function<void()>& first, const std::function<void()>& second) {
  parallel_for(2, [&](std::size_t which) { (which == 0 ? first : second)(); });
}

std::size_t block_count(std::size_t items) { return (items + kBlockItems - 1) / kBlockItems; }

void parallel_blocks(std::size_t items, const std::function<void(std::size_t, std::size_t, std::size_t)>& task) {
  parallel_for(block_count(items), [&](std::size_t block) {
    task(block, block * kBlockItems, std::min(items, (block + 1) * kBlockItems));
  });
}

std::shared_ptr<void> limit_threads(std::size_t threads) {
  return std::make_shared<tbb::global_control>(tbb::global_control::max_allowed_parallelism, threads);
}

std::size_t thread_count() { return tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism); }

}  // namespace scorewright
