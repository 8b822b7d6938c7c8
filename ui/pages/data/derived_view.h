#pragma once

#include <QWidget>
#include <array>
#include <string>

#include "ui/document/document.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace scorewright::ui {

class DataGrid;
class FormulaEdit;
class TableView;

/// The derived variables, and an editor for one of them with a live preview.
class DerivedView : public QWidget {
  Q_OBJECT
 public:
  explicit DerivedView(Document& document);
  void refresh();

 private:
  QLayout* make_editor();
  void load(const Derivation& derivation);
  [[nodiscard]] DerivationKind kind() const;
  /// Throws a `UsageError` for a limit that cannot be read.
  [[nodiscard]] Derivation draft() const;
  /// The columns that the one being edited may use: those computed before it.
  [[nodiscard]] Table available_columns() const;
  void show_fields();
  void show_preview();
  [[nodiscard]] Table treated_rows(const Derivation& derivation) const;
  void submit();
  void remove();

  Document* document_;
  std::string edited_;  ///< Empty while a new one is being defined.
  TableView* list_;
  QComboBox* kind_;
  QLineEdit* name_;
  FormulaEdit* formula_;
  QLabel* formula_help_;
  std::array<QComboBox*, 2> sources_;
  std::array<QLineEdit*, 2> limits_;
  QWidget* source_row_ = nullptr;
  QWidget* limit_row_ = nullptr;
  QLabel* fault_;
  QPushButton* submit_;
  QPushButton* remove_;
  DataGrid* preview_;
};

}  // namespace scorewright::ui
