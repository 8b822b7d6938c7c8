#include "ui/report/pages_view.h"

#include <QFrame>
#include <QPaintEvent>
#include <QPainter>
#include <QResizeEvent>
#include <QScrollBar>

#include "ui/theme/theme.h"

namespace scorewright::ui {

PagesView::PagesView() {
  setAccessibleName(tr("Preview of the report"));
  setFrameShape(QFrame::NoFrame);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  verticalScrollBar()->setSingleStep(40);
}

double PagesView::zoom() const {
  return std::clamp((viewport()->width() - 2 * kMargin) / kPageSize.width(), 0.3, 1.15);
}

int PagesView::pitch() const { return static_cast<int>(zoom() * kPageSize.height()) + kMargin; }

void PagesView::set_range() {
  verticalScrollBar()->setRange(
      0, std::max(0, static_cast<int>(report_->pages.size()) * pitch() + kMargin - viewport()->height()));
  verticalScrollBar()->setPageStep(viewport()->height());
}

void PagesView::set_report(std::shared_ptr<const PagedReport> report) {
  const bool first = std::exchange(report_, std::move(report))->pages.empty();
  set_range();
  if (first) go_to("summary");
  viewport()->update();
}

void PagesView::go_to(const std::string& section) {
  if (const auto start = report_->starts.find(section); start != report_->starts.end()) {
    verticalScrollBar()->setValue(static_cast<int>(start->second * pitch()));
  }
}

void PagesView::resizeEvent(QResizeEvent* /*event*/) { set_range(); }

void PagesView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(viewport());
  painter.fillRect(viewport()->rect(), theme().window);
  const int scrolled = verticalScrollBar()->value();
  const QSize size = (zoom() * kPageSize).toSize();
  for (int i = scrolled / pitch();
       std::cmp_less(i, report_->pages.size()) && i * pitch() < scrolled + viewport()->height(); ++i) {
    const QRect sheet(QPoint((viewport()->width() - size.width()) / 2, kMargin + i * pitch() - scrolled), size);
    painter.fillRect(sheet.adjusted(-1, -1, 1, 1), theme().border);
    painter.fillRect(sheet, Qt::white);
    painter.save();
    painter.translate(sheet.topLeft());
    painter.scale(zoom(), zoom());
    paint_page(painter, report_->pages[static_cast<std::size_t>(i)]);
    painter.restore();
  }
}

}  // namespace scorewright::ui
