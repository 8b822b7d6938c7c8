#pragma once

#include <optional>

#include "core/project/project.h"

class QWidget;

namespace scorewright::ui {

/// Asks for a database and a query, starting from `current` if that is one. The password is kept in memory only.
std::optional<DataSource> ask_for_database(QWidget* parent, const DataSource& current);

}  // namespace scorewright::ui
