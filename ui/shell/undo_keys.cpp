#include "ui/shell/undo_keys.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <algorithm>
#include <utility>

namespace scorewright::ui {
namespace {

/// Null unless the widget is a text field, or a list that can be typed in.
const QLineEdit* line_of(const QObject* widget) {
  const auto* box = qobject_cast<const QComboBox*>(widget);
  return box != nullptr ? box->lineEdit() : qobject_cast<const QLineEdit*>(widget);
}

class UndoKeys : public QObject {
 public:
  UndoKeys(QWidget* window, QList<QAction*> actions) : QObject(window), actions_(std::move(actions)) {
    connect(qApp, &QApplication::focusChanged, this, [this, window](QWidget* /*before*/, QWidget* now) {
      if (line_of(now) != nullptr && now->window() == window) now->installEventFilter(this);
    });
  }

  bool eventFilter(QObject* watched, QEvent* event) override {
    const auto* key = event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    return key != nullptr && !line_of(watched)->isModified() &&
           std::ranges::any_of(actions_, [&](const QAction* action) {
             return action->shortcuts().contains(QKeySequence(key->keyCombination()));
           });
  }

 private:
  QList<QAction*> actions_;
};

}  // namespace

void pass_undo_keys_on(QWidget* window, const QList<QAction*>& actions) { new UndoKeys(window, actions); }

}  // namespace scorewright::ui
