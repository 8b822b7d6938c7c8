#pragma once

#include <QWidget>
#include <functional>
#include <optional>

#include "ui/document/document.h"

class QComboBox;

namespace scorewright::ui {

class GradePlot;
class Prompt;
class TableView;
class ValuesView;

/// The grades of the current model, shaped on the isotonic curve. They are counted from running totals on the GUI
/// thread, so they follow a drag with no pass over the rows.
class GradesTab : public QWidget {
  Q_OBJECT
 public:
  explicit GradesTab(Document& document);
  /// The model must have a calibration.
  void show_model(const ModelFigures& model);

 private:
  using Change = std::function<GradeOptions(GradeOptions)>;

  QLayout* make_tools();
  void redraw();
  [[nodiscard]] const Tally& scores() const;
  QString try_change(const Edit& edit, const Change& change);
  void apply(const Edit& edit, const Change& change);
  void move_boundary(std::size_t boundary, double score, bool by_key);
  void split_at(double score);
  void split_selected();
  void remove_selected();
  void rename_selected();
  [[nodiscard]] std::optional<std::size_t> selected_grade() const;

  Document* document_;
  ModelFigures model_;  ///< Its grades are those on show, which may be ahead of the document's results.
  std::optional<std::vector<double>> draft_;  ///< The boundaries during a drag.
  GradePlot* plot_;
  TableView* table_;
  ValuesView* figures_;
  Prompt* prompt_;
  QComboBox* sample_;
  std::vector<SampleKind> samples_;
  QAction* logarithmic_ = nullptr;
  QList<QAction*> edits_;
};

/// Applies an edit to the current model's calibration and grades. Returns why it is refused, or nothing.
Text try_rating_edit(Document& document, const Edit& edit, const std::function<void(RatingSettings&)>& change);

}  // namespace scorewright::ui
