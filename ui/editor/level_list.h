#pragma once

#include <QWidget>
#include <memory>
#include <string>
#include <vector>

#include "core/data/tally.h"
#include "core/methods/binning/binning.h"

class QLabel;
class QLineEdit;

namespace scorewright::ui {

class TableView;

/// The levels of a category with their groups, to search, select and drag.
class LevelList : public QWidget {
  Q_OBJECT
 public:
  LevelList();

  void set_levels(const Column& column, const Tally& train, const Binning& binning);
  [[nodiscard]] std::vector<std::string> selected_levels() const;
  [[nodiscard]] TableView* view() const { return view_; }

 private:
  struct Level {
    std::string name;
    QString search_key;
    Counts counts;
    std::size_t bin = 0;
  };
  void fill();

  std::string variable_;
  std::vector<Level> levels_;
  std::size_t bins_ = 0;
  QLineEdit* search_;
  QLabel* count_;
  TableView* view_;
};

}  // namespace scorewright::ui
