#pragma once

#include <QWidget>

#include "core/results/result.h"

class QVBoxLayout;

namespace scorewright::ui {

/// Any `Result` as a scrolling sheet: warnings, figures, charts and tables.
class ResultView : public QWidget {
  Q_OBJECT
 public:
  ResultView();
  void set_result(const Result& result);

 signals:
  /// A row that has a link was clicked.
  void link_followed(const std::string& link);

 private:
  QVBoxLayout* sheet_;
};

}  // namespace scorewright::ui
