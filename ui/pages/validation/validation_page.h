#pragma once

#include "ui/pages/page.h"

class QStackedWidget;
class QTabBar;

namespace scorewright::ui {

class Banner;
class ResultView;
class ReviewTab;
class SourcePicker;

/// The champion's traffic lights, and the evidence behind each.
class ValidationPage : public Page {
  Q_OBJECT
 public:
  explicit ValidationPage(Document& document);

  void recompute();
  [[nodiscard]] QList<QAction*> menu_actions() const override;
  [[nodiscard]] bool busy() const override;

 protected:
  void refresh() override;

 private:
  QWidget* make_settings();
  void show_settings();
  void choose_source(std::optional<std::size_t> own, const DataSource& file);
  void follow_link(const std::string& link);

  QTabBar* tabs_;
  QStackedWidget* views_;
  QLabel* heading_;
  Banner* failure_;
  ResultView* view_;
  ReviewTab* review_;
  SourcePicker* source_ = nullptr;
  ParameterForm* form_ = nullptr;
  std::pair<SharedResults, int> shown_;
};

}  // namespace scorewright::ui
