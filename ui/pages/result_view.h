#pragma once

#include <QWidget>

#include "core/results/result.h"

class QVBoxLayout;

namespace scorewright::ui {

class WarningList;

/// Any `Result` as a scrolling sheet: warnings, figures, charts and tables.
class ResultView : public QWidget {
  Q_OBJECT
 public:
  ResultView();
  void set_result(const Result& result);
  /// Where a widget can stand above every result, and scroll with it.
  [[nodiscard]] QVBoxLayout* lead() const { return lead_; }

 signals:
  /// A row that has a link was clicked.
  void link_followed(const std::string& link);

 private:
  WarningList* warnings_;
  QVBoxLayout* lead_;
  QVBoxLayout* sheet_;
};

}  // namespace scorewright::ui
