#include "ui/widgets/file_dialogs.h"

#include <QAbstractButton>
#include <QDialog>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>
#include <QWidget>

#include "core/base/error.h"
#include "core/io/files.h"
#include "core/project/project_file.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"

namespace scorewright::ui {
namespace {

/// Where the desktop has no dialog of its own, Qt's has black arrows, which a dark theme hides.
void theme_arrows(QFileDialog& dialog) {
  for (const auto& [name, picture] :
       {std::pair("backButton", "back"), {"forwardButton", "forward"}, {"toParentButton", "up"}}) {
    if (auto* arrow = dialog.findChild<QAbstractButton*>(name)) arrow->setIcon(icon(picture));
  }
}

QString answer_of(QFileDialog& dialog) {
  theme_arrows(dialog);
  if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) return {};
  const QString path = dialog.selectedFiles().front();
  QSettings().setValue("folder", QFileInfo(path).absolutePath());
  return path;
}

QString last_folder() { return QSettings().value("folder", QDir::currentPath()).toString(); }

}  // namespace

QString ask_what_to_open(QWidget* parent, const QString& title, const QString& filters) {
  QFileDialog dialog(parent, title, last_folder(), filters + ";;" + qs(Text::tr("All files (*)")));
  dialog.setFileMode(QFileDialog::ExistingFile);
  return answer_of(dialog);
}

QString ask_where_to_save(QWidget* parent, const QString& title, const QString& suggested_name,
                          const QString& filters) {
  QFileDialog dialog(parent, title, last_folder(), filters);
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  const auto use_suffix_of = [&](const QString& filter) {
    dialog.setDefaultSuffix(filter.section("*.", 1, 1).section(')', 0, 0).trimmed());
  };
  use_suffix_of(filters);
  QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, use_suffix_of);
  dialog.selectFile(suggested_name);
  return answer_of(dialog);
}

QString data_filter() {
  return qs(
      Text::tr("Data (%1)")
          .with("*.csv *.tsv *.txt *.asc *.dat *.gz *.xlsx *.xls *.sas7bdat *.xpt *.sav *.zsav *.dta *.db *.sqlite"));
}

QString project_filter() { return qs(Text::tr("Projects (%1)").with("*.scorewright")); }

QString model_filter() { return qs(Text::tr("Projects and packs (%1)").with("*.scorewright *.zip")); }

QString master_scale_filter() { return "CSV (*.csv);;Excel (*.xlsx);;JSON (*.json)"; }

bool write_or_show_error(QWidget* parent, const QString& path, std::string_view bytes) {
  return export_or_show_error(parent, {}, path, [&] { return std::string(bytes); });
}

bool export_or_show_error(QWidget* parent, const Project& project, const QString& path,
                          const std::function<std::string()>& make) {
  try {
    refuse_overwriting_data(path.toStdString(), project);
    write_file(path.toStdString(), make());
    return true;
  } catch (const Error& error) {
    show_error(parent, qs(error.message()));
    return false;
  }
}

void show_error(QWidget* parent, const QString& message) {
  QMessageBox box(QMessageBox::Warning, "Scorewright", message, QMessageBox::Ok, parent);
  box.setTextFormat(Qt::PlainText);
  box.exec();
}

}  // namespace scorewright::ui
