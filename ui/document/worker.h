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

/// Runs tasks one at a time off the GUI thread. A new task stops the one before, and only the newest is ever heard.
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
  /// Handed over under our own lock, which a thread sanitizer can see, unlike that of Qt's queue.
  std::deque<std::function<void()>> steps_;
  std::jthread thread_;  ///< Last, so that it is joined while the rest still stands.
};

}  // namespace scorewright::ui
