#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <stop_token>

#include "core/base/text.h"

namespace scorewright {

/// What long work needs from its caller: a way to be stopped, and somewhere to report. Both are optional.
struct Job {
  std::stop_token stop;
  /// May be called from any thread.
  std::function<void(const Text& stage, double fraction)> on_progress;

  /// Throws `Cancelled` once a stop has been requested.
  void check() const;
  /// Calls `check`, and then reports the progress.
  void report(const Text& stage, double fraction) const;
};

/// Runs `task(0)` to `task(count - 1)` on the thread pool. If several throw, the exception of the lowest index is
/// rethrown, so that an error does not depend on the number of threads.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& task);

void in_parallel(const std::function<void()>& first, const std::function<void()>& second);

/// Runs `task(block, first, last)` over consecutive blocks. Blocks have a fixed size, so sums of per-block results
/// taken in order do not depend on the number of threads.
void parallel_blocks(std::size_t items, const std::function<void(std::size_t, std::size_t, std::size_t)>& task);
std::size_t block_count(std::size_t items);

/// Limits the thread pool while the returned value lives.
[[nodiscard]] std::shared_ptr<void> limit_threads(std::size_t threads);
std::size_t thread_count();

}  // namespace scorewright
