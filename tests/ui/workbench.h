#pragma once

#include <QApplication>
#include <QTest>
#include <memory>

#include "tests/support/helpers.h"
#include "ui/pages/page.h"
#include "ui/shell/main_window.h"
#include "ui/theme/language.h"
#include "ui/widgets/table_view.h"

namespace scorewright::test {

/// How long work may take before it counts as hung, in milliseconds. The thread sanitizer makes a fit far slower.
#ifdef __SANITIZE_THREAD__
inline constexpr int kPatience = 1'800'000;
#else
inline constexpr int kPatience = 120'000;
#endif

/// The real window at 1366 × 768, driven through the window system's own path for the pointer and the keys.
class Workbench : public testing::Test {
 protected:
  void SetUp() override;

  /// Opens simulated loans with their target chosen, on the Variables page.
  void open_loans(const std::string& text = simulated_loans(4000));
  /// Waits until all work is done and drawn.
  void settle();
  void go_to(const QString& page);
  void open_tab(const QString& title);

  /// The visible widget with that accessible name. Throws if there is none.
  template <class Widget>
  Widget* find(const QString& name = {}) {
    for (Widget* widget : window->findChildren<Widget*>()) {
      if (widget->isVisible() && (name.isEmpty() || widget->accessibleName() == name)) return widget;
    }
    throw std::runtime_error("no such widget is visible: " + name.toStdString());
  }
  ui::TableView* table(const QString& name) { return find<ui::TableView>(name); }
  /// All the text of the visible labels.
  std::string visible_text();

  void press(QWidget* widget, QPoint at, Qt::KeyboardModifiers modifiers = {});
  void move(QWidget* widget, QPoint to);
  void release(QWidget* widget, QPoint at);
  void click(QWidget* widget, QPoint at, Qt::KeyboardModifiers modifiers = {});
  void double_click(QWidget* widget, QPoint at);
  void drag(QWidget* from, QPoint start, QWidget* onto, QPoint end);
  void click_row(ui::TableView* view, std::size_t row, Qt::KeyboardModifiers modifiers = {});
  /// By its text or its accessible name.
  void click_button(const QString& name);
  void key(Qt::Key code, Qt::KeyboardModifiers modifiers = {});
  /// Replaces a field's text, and presses Enter unless told not to.
  void type(const QString& field, const QString& text, bool enter = true);
  void choose(const QString& box, const QString& item);
  /// Answers the next modal dialog, once it is up.
  static void on_next_dialog(const std::function<void(QWidget*)>& answer);
  static void answer_file_dialog_now(QWidget* dialog, const std::string& path);
  static void answer_file_dialog(const std::string& path);
  /// As if chosen from a menu.
  void trigger(const QString& action);

  ui::Document& document() { return window->document(); }
  const Project& project() { return document().project(); }
  const Figures& figures() { return document().results()->figures; }
  const ModelFigures& model() { return figures().models.at(document().current_model_index()); }
  int undo_steps() { return document().undo_stack().index(); }

  Folder folder;
  std::unique_ptr<ui::MainWindow> window = std::make_unique<ui::MainWindow>();
};

}  // namespace scorewright::test
