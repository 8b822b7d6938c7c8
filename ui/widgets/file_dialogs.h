#pragma once

#include <QString>
#include <functional>
#include <string_view>

class QWidget;

// File dialogs that start in the folder last used. An empty answer means that the user gave up.
namespace scorewright {
struct Project;
}

namespace scorewright::ui {

QString ask_what_to_open(QWidget* parent, const QString& title, const QString& filters);
/// A name typed with no extension gets that of the chosen filter.
QString ask_where_to_save(QWidget* parent, const QString& title, const QString& suggested_name, const QString& filters);

QString data_filter();
QString project_filter();
/// Projects and packs.
QString model_filter();
QString master_scale_filter();

/// Writes a file whole, or tells the user why it could not.
bool write_or_show_error(QWidget* parent, const QString& path, std::string_view bytes);
/// The same for bytes that are still to be made, and never over a table that the project reads.
bool export_or_show_error(QWidget* parent, const Project& project, const QString& path,
                          const std::function<std::string()>& make);
void show_error(QWidget* parent, const QString& message);

}  // namespace scorewright::ui
