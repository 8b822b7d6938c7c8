#pragma once

#include <QWidget>
#include <functional>

#include "core/project/project.h"

class QComboBox;

namespace scorewright::ui {

/// Chooses among some of the project's own tables or samples, and another file.
class SourcePicker : public QWidget {
  Q_OBJECT
 public:
  /// Receives the index of the chosen entry of `own`, or else the chosen file.
  using Choose = std::function<void(std::optional<std::size_t> own, const DataSource& file)>;

  SourcePicker(const QString& title, QStringList own, Choose choose);
  /// Shows the file, if it has a path.
  void show_choice(std::size_t own, const DataSource& file);

 private:
  void chosen(int item);

  QStringList own_;
  Choose choose_;
  QComboBox* box_;
  int current_ = 0;
};

}  // namespace scorewright::ui
