#pragma once

#include <QMainWindow>
#include <vector>

#include "ui/document/document.h"
#include "ui/shell/project_files.h"

class QActionGroup;
class QStackedWidget;
class QVBoxLayout;

namespace scorewright::ui {

class Banner;
class Page;
class StartPage;
class StatusBar;

/// The workbench: the steps down the left, and the page of the present step.
class MainWindow : public QMainWindow {
  Q_OBJECT
 public:
  MainWindow();
  ~MainWindow() override;

  Document& document() { return document_; }
  ProjectFiles& files() { return files_; }
  /// By its name, such as "data" or "variables".
  void show_page(const QString& name);
  [[nodiscard]] Page* current_page() const;

 protected:
  void closeEvent(QCloseEvent* event) override;
  void dragEnterEvent(QDragEnterEvent* event) override;
  void dropEvent(QDropEvent* event) override;

 private:
  QAction* add_action(QMenu* menu, const QString& text, const QKeySequence& key, const std::function<void()>& act,
                      bool needs_project = false);
  QList<QAction*> make_file_menu();
  void make_edit_menu();
  void make_view_menu();
  void make_help_menu();
  void add_page(const QString& name, const QString& title, Page* page);
  void fill_page_menu();
  void follow_document();
  void show_data_state();
  void show_champion_notice();
  void start_project();

  Document document_;
  ProjectFiles files_;
  Banner* refusal_;
  Banner* notice_;
  Banner* data_state_;
  Banner* review_;
  Banner* champion_;
  StatusBar* status_;
  QStackedWidget* pages_;
  QStackedWidget* screens_;
  QActionGroup* steps_;
  QVBoxLayout* navigation_;
  StartPage* start_ = nullptr;
  QMenu* view_menu_ = nullptr;
  QMenu* page_menu_ = nullptr;
  QList<QAction*> need_project_;
};

}  // namespace scorewright::ui
