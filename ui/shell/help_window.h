#pragma once

#include <QTextBrowser>

namespace scorewright::ui {

/// The manual, which is built into the program.
class HelpWindow : public QTextBrowser {
  Q_OBJECT

 public:
  explicit HelpWindow(QWidget* parent);
  /// The part of the manual on a page of the workbench, by its name. Any other name opens the tutorial.
  void show_page(const QString& name);
  QVariant loadResource(int type, const QUrl& name) override;

 private:
  void go_to(const QUrl& link);
  void apply_formatting();
};

}  // namespace scorewright::ui
