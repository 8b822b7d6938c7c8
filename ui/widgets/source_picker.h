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
  /// Hears the index of one of `own`, or else a file.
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
