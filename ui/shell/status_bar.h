#pragma once

#include <QStatusBar>
#include <QTimer>

#include "ui/document/document.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace scorewright::ui {

/// The project at a glance, and the progress of any work with a way to cancel it.
class StatusBar : public QStatusBar {
  Q_OBJECT
 public:
  explicit StatusBar(Document& document);

  [[nodiscard]] QString summary() const;
  /// Cancels the work, or takes it up again.
  [[nodiscard]] QAction* cancel_action() const { return cancel_; }

 private:
  void refresh();
  void show_work();

  Document* document_;
  QLabel* summary_;
  QLabel* stage_;
  QProgressBar* progress_;
  QAction* cancel_;
  QToolButton* cancel_button_;
  QLabel* saved_;
  QTimer delay_;
};

}  // namespace scorewright::ui
