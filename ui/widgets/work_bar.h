#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/document/worker.h"

namespace scorewright::ui {

class Banner;

/// Work of one page, off the GUI thread: its progress and Cancel while it runs, and why it failed if it did.
class WorkBar : public QWidget {
  Q_OBJECT
 public:
  WorkBar();

  void start(Worker::Task task);
  void cancel();
  [[nodiscard]] bool busy() const { return worker_.busy(); }
  /// Shows a success message until the next task starts.
  void show_success(const QString& message);

 private:
  Banner* failure_;
  Banner* success_;
  QTimer delay_;
  Worker worker_;
};

}  // namespace scorewright::ui
