#include "ui/document/worker.h"

#include <utility>

#include "core/base/error.h"
#include "ui/theme/language.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace scorewright::ui {

Worker::Worker(QObject* parent) : QObject(parent), thread_([this](const std::stop_token& closing) { serve(closing); }) {
  connect(this, &Worker::step_posted, this, &Worker::take_step, Qt::QueuedConnection);
}

Worker::~Worker() { newest_->request_stop(); }

void Worker::start(Task task) {
  std::exchange(newest_, std::make_unique<std::stop_source>())->request_stop();
  {
    const std::scoped_lock lock(mutex_);
    waiting_ = [this, work = std::move(task), stop = newest_->get_token()] { perform(work, stop); };
  }
  waiting_changed_.notify_one();
  set_busy(true);
}

void Worker::cancel() {
  newest_->request_stop();
  set_busy(false);
}

void Worker::serve(const std::stop_token& closing) {
#ifdef Q_OS_LINUX
  // On Linux the nice value applies to this thread and to those that it starts, so the GUI thread keeps a higher
  // priority than all background work.
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 10);
#endif
  while (true) {
    std::unique_lock lock(mutex_);
    if (!waiting_changed_.wait(lock, closing, [this] { return waiting_ != nullptr; })) return;
    const std::function<void()> next = std::exchange(waiting_, nullptr);
    lock.unlock();
    next();
  }
}

void Worker::perform(const Task& task, const std::stop_token& stop) {
  if (stop.stop_requested()) return;
  // Stops are requested on the GUI thread, so checking for one on that thread is free of races.
  const Post post = [this, stop](std::function<void()> step) {
    {
      const std::scoped_lock lock(mutex_);
      steps_.emplace_back([stop, on_gui_thread = std::move(step)] {
        if (!stop.stop_requested()) on_gui_thread();
      });
    }
    emit step_posted({});
  };
  const auto report = [&](const Text& stage, double fraction) {
    post([this, stage, fraction] { emit progressed(qs(stage), fraction); });
  };
  Text failure;
  try {
    task({.stop = stop, .on_progress = report}, post);
  } catch (const Cancelled&) {
    return;
  } catch (const Error& error) {
    failure = error.message();
  } catch (const std::bad_alloc&) {
    failure = Text::tr("There is not enough memory for this data.");
  } catch (const std::exception& error) {
    failure = Text::tr("An internal fault stopped the work: %1").with(error.what());
  }
  post([this, failure] {
    if (!failure.empty()) emit failed(failure);
    set_busy(false);
  });
}

void Worker::take_step() {
  std::unique_lock lock(mutex_);
  const std::function<void()> step = std::move(steps_.front());
  steps_.pop_front();
  lock.unlock();
  step();
}

void Worker::set_busy(bool busy) {
  if (std::exchange(busy_, busy) != busy) emit busy_changed(busy);
}

}  // namespace scorewright::ui
