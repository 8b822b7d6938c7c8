#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QFrame>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QToolButton>
#include <functional>
#include <initializer_list>

#include "ui/theme/theme.h"

// Small builders that keep every page to the same look. A `look` is a style of resources/style/workbench.qss.
namespace scorewright::ui {

void set_look(QWidget* widget, const char* look);
/// Sets a flag that the style sheet reads, such as "invalid".
void set_flag(QWidget* widget, const char* flag, bool on);

/// Always plain text, whatever the user's data holds.
QLabel* label(const QString& text = {}, const char* look = "");
QLabel* paragraph(const QString& text = {}, const char* look = "muted");
/// A label that elides its text, where a long name would otherwise widen the window.
QLabel* shrinking_label(const QString& text = {}, const char* look = "");

QPushButton* button(const QString& text, const std::function<void()>& on_click, const char* look = "");
QToolButton* tool_button(QAction* action, bool with_text = true);
/// `name` is for screen readers and tests. `on_choice` is called only for choices made by the user.
QComboBox* combo(const QString& name, const QStringList& items, const std::function<void(int)>& on_choice);
/// Replaces the items unless they are the same, so that an open list is not disturbed.
void set_items(QComboBox* box, const QStringList& items, int current);

QLineEdit* search_field(const QString& name);

/// An action of `owner`, whose shortcut works while the focus is inside it.
QAction* make_action(QWidget* owner, const QString& text, const QKeySequence& shortcut,
                     const std::function<void()>& on_trigger, const QString& icon_name = {});

/// An item of a row or column: a widget, a layout, or empty space that stretches.
struct Item {
  // NOLINTBEGIN(google-explicit-constructor): layouts are written as plain lists.
  Item(QWidget* own_widget, int own_stretch = 0) : widget(own_widget), stretch(own_stretch) {}
  Item(QLayout* own_layout, int own_stretch = 0) : layout(own_layout), stretch(own_stretch) {}
  // NOLINTEND(google-explicit-constructor)
  Item() = default;
  QWidget* widget = nullptr;
  QLayout* layout = nullptr;
  int stretch = 1;
};
QHBoxLayout* row(std::initializer_list<Item> items, int margin = 0, int spacing = kGap);
QVBoxLayout* column(std::initializer_list<Item> items, int margin = 0, int spacing = kGap);
QFrame* frame(QLayout* layout, const char* look = "");
/// A raised panel, with a heading if one is given.
QFrame* card(QWidget* content, const QString& heading = {});
QScrollArea* scrolling(QLayout* content);
/// The settings down the right of a page.
QFrame* side_panel(std::initializer_list<Item> items);
/// Its position is restored under `name` when the program next starts.
QSplitter* splitter(const char* name, Qt::Orientation orientation, std::initializer_list<Item> items);
void clear_layout(QLayout* layout);

/// Applies what is still being typed in a field of this widget, as leaving the field would.
void finish_typing(QWidget* widget);

}  // namespace scorewright::ui
