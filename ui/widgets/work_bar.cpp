#include "ui/widgets/work_bar.h"

#include <QFrame>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QVBoxLayout>

#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {

WorkBar::WorkBar() : failure_(new Banner), success_(new Banner(Banner::Severity::Info, true)) {
  QLabel* stage = shrinking_label({}, "muted");
  auto* progress = new QProgressBar;
  progress->setAccessibleName(tr("Progress"));
  progress->setTextVisible(false);
  progress->setFixedWidth(160);
  QFrame* strip = frame(row({{stage, 1}, progress, button(tr("Cancel"), [this] { cancel(); })}));
  setLayout(column({strip, failure_, success_}));
  strip->hide();

  // The progress bar appears only after a delay, so that it does not flash for quick work.
  delay_.setSingleShot(true);
  delay_.setInterval(600);
  connect(&delay_, &QTimer::timeout, strip, &QWidget::show);
  connect(&worker_, &Worker::busy_changed, strip, [this, strip, stage, progress](bool busy) {
    stage->setText(tr("Working"));
    progress->setValue(0);
    strip->hide();
    if (busy) {
      delay_.start();
    } else {
      delay_.stop();
    }
  });
  connect(&worker_, &Worker::progressed, strip, [stage, progress](const QString& name, double fraction) {
    stage->setText(name);
    progress->setValue(static_cast<int>(100 * fraction));
  });
  connect(&worker_, &Worker::failed, failure_, [this](const Text& message) { failure_->show_message(qs(message)); });
}

void WorkBar::start(Worker::Task task) {
  cancel();
  worker_.start(std::move(task));
}

void WorkBar::cancel() {
  worker_.cancel();
  failure_->show_message({});
  success_->show_message({});
}

void WorkBar::show_success(const QString& message) { success_->show_message(message); }

}  // namespace scorewright::ui
