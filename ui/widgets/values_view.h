#pragma once

#include <QWidget>
#include <vector>

#include "core/results/result.h"

class QGridLayout;
class QLabel;

namespace scorewright::ui {

/// Named figures, each with a tooltip that says what it means. Details and undefined figures are left out.
class ValuesView : public QWidget {
  Q_OBJECT
 public:
  enum class Shape : std::uint8_t { Tiles, List };
  explicit ValuesView(Shape shape, int tiles_in_a_row = 8);

  void set_values(const std::vector<NamedValue>& values);
  /// As displayed; empty if there is no such figure.
  [[nodiscard]] QString text_of(const std::string& key) const;

 private:
  struct Entry {
    std::string key;
    QLabel* title;
    QLabel* figure;
  };
  void add_entry();

  Shape shape_;
  int tiles_in_a_row_;
  QGridLayout* grid_;
  std::vector<Entry> entries_;
};

}  // namespace scorewright::ui
