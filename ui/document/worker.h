#pragma once

#include <QObject>
#include <condition_variable>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>

#include "core/base/job.h"

namespace scorewright::ui {

/// Runs tasks one at a time off the GUI thread. A new task stops the one before, and only the newest task's results are
/// delivered.
class Worker : public QObject {
  Q_OBJECT
 public:
  /// Hands a step to the GUI thread. It is dropped if a newer task has started, or this one was cancelled.
  using Post = std::function<void(std::function<void()>)>;
  using Task = std::function<void(const Job& job, const Post& post)>;

  explicit Worker(QObject* parent = nullptr);
  ~Worker() override;

  void start(Task task);
  void cancel();
  [[nodiscard]] bool busy() const { return busy_; }

 signals:
  void busy_changed(bool busy);
  void progressed(const QString& stage, double fraction);
  /// The task threw.
  void failed(const Text& message);
  void step_posted(QPrivateSignal);

 private:
  void serve(const std::stop_token& closing);
  void perform(const Task& task, const std::stop_token& stop);
  void take_step();
  void set_busy(bool busy);

  bool busy_ = false;
  std::unique_ptr<std::stop_source> newest_ = std::make_unique<std::stop_source>();
  std::mutex mutex_;
  std::condition_variable_any waiting_changed_;
  std::function<void()> waiting_;
  /// Guarded by `mutex_` instead of going through Qt's event queue, whose locking ThreadSanitizer cannot see.
  std::deque<std::function<void()>> steps_;
  std::jthread thread_;  ///< Declared last, so that it is joined before the other members are destroyed.
};

}  // namespace scorewright::ui
