#pragma once

#include "core/deploy/export_file.h"
#include "ui/pages/page.h"

class QPlainTextEdit;
class QStackedWidget;
class QTabBar;

namespace scorewright::ui {

class ResultView;
class WorkBar;

/// Previews the champion in each format and writes it. It also scores a file, and verifies a pack.
class ExportPage : public Page {
  Q_OBJECT
 public:
  explicit ExportPage(Document& document);

  [[nodiscard]] QList<QAction*> menu_actions() const override { return actions(); }
  [[nodiscard]] bool busy() const override;

 protected:
  void refresh() override;
  [[nodiscard]] QString unavailable_reason() const override { return champion_unavailable_reason(); }

 private:
  QWidget* make_production_tab();
  /// None on the last tab.
  [[nodiscard]] std::optional<ExportFormat> format() const;
  void show_preview(ExportFormat format, ExportedFile file);
  void save();
  void score_file();
  void verify(bool against_production);
  void show_outcome(const std::function<Result(const Job&)>& work);

  QTabBar* tabs_;
  QStackedWidget* views_;
  QPlainTextEdit* code_;
  ResultView* sheet_;
  ResultView* outcome_;
  QLabel* outcome_title_;
  QLabel* about_;
  WorkBar* previewing_;
  WorkBar* working_;
  ParameterForm* form_;
  QAction* save_;
  std::pair<SharedResults, int> shown_;
};

}  // namespace scorewright::ui
