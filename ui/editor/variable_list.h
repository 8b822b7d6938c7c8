#pragma once

#include <QWidget>
#include <string>
#include <vector>

#include "ui/document/document.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;

namespace scorewright::ui {

/// The variables, ranked by a chosen figure, each with its WoE profile. Space includes or excludes one.
class VariableList : public QWidget {
  Q_OBJECT
 public:
  explicit VariableList(Document& document);

  void refresh();
  [[nodiscard]] const std::string& current() const { return current_; }
  /// Lifts any filter that hides the variable.
  void select(const std::string& name);
  /// In the order shown.
  [[nodiscard]] std::vector<std::string> listed() const;
  [[nodiscard]] QList<QAction*> menu_actions() const { return actions_; }

  /// What is drawn for one variable.
  struct Entry {
    std::string name;
    std::vector<double> figures;  ///< One for each choice of ranking.
    std::vector<double> woe;
    bool excluded = false;
    bool in_model = false;
    bool by_hand = false;
    bool locked = false;
    QString warnings;
  };

 signals:
  void current_changed();

 private:
  class Painter;
  void fill();
  [[nodiscard]] bool passes(const Entry& entry) const;
  void toggle(const std::string& name);
  void step(int rows);

  Document* document_;
  std::vector<Entry> all_;
  std::vector<Entry> shown_;
  double greatest_ = 0;
  std::string current_;
  QLineEdit* search_;
  QComboBox* ranking_;
  QLineEdit* limit_;
  QComboBox* subset_;
  QListWidget* list_;
  QLabel* count_;
  QList<QAction*> actions_;
};

}  // namespace scorewright::ui
