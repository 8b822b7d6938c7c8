#pragma once

#include <QString>
#include <string_view>

class QWidget;

// File dialogs that start in the folder last used. An empty answer means that the user gave up.
namespace scorewright::ui {

QString ask_what_to_open(QWidget* parent, const QString& title, const QString& filters);
/// A name typed with no extension gets that of the chosen filter.
QString ask_where_to_save(QWidget* parent, const QString& title, const QString& suggested_name, const QString& filters);

QString data_filter();
QString project_filter();

/// Writes a file whole, or tells the user why it could not.
bool write_or_complain(QWidget* parent, const QString& path, std::string_view bytes);
void complain(QWidget* parent, const QString& message);

}  // namespace scorewright::ui
