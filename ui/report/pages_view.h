#pragma once

#include <QAbstractScrollArea>

#include "ui/report/pagination.h"

namespace scorewright::ui {

/// The pages of a report, one under another, as they will be printed.
class PagesView : public QAbstractScrollArea {
  Q_OBJECT
 public:
  PagesView();

  void set_report(std::shared_ptr<const PagedReport> report);
  [[nodiscard]] const PagedReport& report() const { return *report_; }
  void go_to(const std::string& section);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  [[nodiscard]] double zoom() const;
  [[nodiscard]] int pitch() const;
  void set_range();

  std::shared_ptr<const PagedReport> report_ = std::make_shared<const PagedReport>();
};

}  // namespace scorewright::ui
