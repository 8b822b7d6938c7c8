#pragma once

#include <QList>

class QAction;
class QWidget;

namespace scorewright::ui {

/// A text field keeps the keys of undo and redo to itself, even when it has nothing to undo. This hands them to the
/// window's own actions, unless something typed there is still to be applied.
void pass_undo_keys_on(QWidget* window, const QList<QAction*>& actions);

}  // namespace scorewright::ui
