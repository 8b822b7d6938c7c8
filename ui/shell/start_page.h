#pragma once

#include <QWidget>

#include "ui/document/autosave.h"

class QVBoxLayout;

namespace scorewright::ui {

class WarningList;

/// What the window opens on: a place to drop a file, the examples, recent projects, and work to recover.
class StartPage : public QWidget {
  Q_OBJECT
 public:
  explicit StartPage(const QList<QAction*>& ways_to_open);
  void show_files(const QStringList& recent, const std::vector<Recoverable>& recoverable);

 signals:
  void open_asked(const QString& path);
  void recovery_asked(const Recoverable& work, bool recover);

 private:
  WarningList* recoverable_;
  QVBoxLayout* recent_;
};

}  // namespace scorewright::ui
