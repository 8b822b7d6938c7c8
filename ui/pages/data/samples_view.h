#pragma once

#include <QWidget>
#include <optional>

#include "ui/document/document.h"

class QLabel;
class QPushButton;

namespace scorewright::ui {

class ChartView;
class FormulaEdit;
class TableView;

/// The row filters, the waterfall of what each rule removed, and the samples that remain.
class SamplesView : public QWidget {
  Q_OBJECT
 public:
  explicit SamplesView(Document& document);
  void refresh();

 private:
  /// The filter of the selected row of the waterfall.
  [[nodiscard]] std::optional<std::size_t> selected_filter() const;
  void show_preview();
  void submit();
  void remove();

  Document* document_;
  FormulaEdit* condition_;
  QPushButton* submit_;
  QPushButton* remove_;
  QLabel* preview_;
  TableView* waterfall_;
  ChartView* chart_;
  TableView* samples_;
};

}  // namespace scorewright::ui
