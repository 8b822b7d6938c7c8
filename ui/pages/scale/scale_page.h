#pragma once

#include "ui/pages/page.h"

class QStackedWidget;
class QTabBar;

namespace scorewright::ui {

class AnalysisPanel;
class BankScaleTab;
class Banner;
class GradesTab;
class ResultView;
class SourcePicker;
class WarningList;

/// From the current model's scores to its PDs and its master scale.
class ScalePage : public Page {
  Q_OBJECT
 public:
  explicit ScalePage(Document& document);
  [[nodiscard]] QList<QAction*> menu_actions() const override;

 protected:
  void refresh() override;
  [[nodiscard]] QString unavailable_reason() const override;

 private:
  QWidget* make_settings();
  QWidget* make_rate_settings();
  Text set_grade_option(const Parameter& parameter, const std::string& text);
  void show_settings(const ModelFigures& model);
  void show_warnings(const ModelFigures& model);
  void apply_central_tendency();
  void export_scale();

  QTabBar* tabs_;
  QStackedWidget* views_;
  QStackedWidget* sides_;
  Banner* failure_;
  WarningList* warnings_;
  GradesTab* grades_;
  ResultView* calibration_;
  AnalysisPanel* rates_;
  BankScaleTab* bank_scale_;
  SourcePicker* source_ = nullptr;
  ParameterForm* calibration_form_ = nullptr;
  ParameterForm* grade_form_ = nullptr;
  QLabel* origin_ = nullptr;
  QPushButton* propose_ = nullptr;
  QPushButton* take_ = nullptr;
  QAction* export_;
};

}  // namespace scorewright::ui
