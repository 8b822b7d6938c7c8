#pragma once

#include "ui/pages/page.h"

class QListWidget;
class QPlainTextEdit;

namespace scorewright::ui {

class PagesView;
class WorkBar;

/// The champion's report, as it will be printed, with the choice of its sections.
class ReportPage : public Page {
  Q_OBJECT
 public:
  explicit ReportPage(Document& document);

  [[nodiscard]] QList<QAction*> menu_actions() const override { return actions(); }
  [[nodiscard]] bool busy() const override;
  bool eventFilter(QObject* watched, QEvent* event) override;

 protected:
  void refresh() override;
  [[nodiscard]] QString unavailable_reason() const override { return champion_unavailable_reason(); }

 private:
  QWidget* make_settings();
  void choose_sections();
  void save(const QString& suffix, const QString& filter);

  PagesView* pages_;
  WorkBar* previewing_;
  WorkBar* saving_;
  QListWidget* sections_;
  QPlainTextEdit* notes_;
  SharedResults shown_;
};

}  // namespace scorewright::ui
