#pragma once

#include <QList>

class QAction;
class QWidget;

namespace scorewright::ui {

/// A text field consumes the undo and redo shortcuts even when it has nothing to undo. This passes them to the window's
/// actions, unless the field has an edit that is not applied yet.
void pass_undo_keys_on(QWidget* window, const QList<QAction*>& actions);

}  // namespace scorewright::ui
