#include "ui/shell/project_files.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDir>
#include <QFileInfo>
#include <QMessageBox>
#include <QProgressDialog>
#include <QSettings>
#include <QStandardPaths>
#include <QWidget>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/deploy/pack.h"
#include "core/io/files.h"
#include "sources/database.h"
#include "sources/sources.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/database_dialog.h"
#include "ui/widgets/file_dialogs.h"

namespace scorewright::ui {

namespace {

QString own_folder(const char* name) {
  return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + '/' + name;
}
QString pasted_folder() { return own_folder("pasted"); }

}  // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : document_(&document), window_(window), autosave_(document, own_folder("recovery")) {
  connect(&autosave_, &Autosave::failed, this, &ProjectFiles::failed);
}

bool ProjectFiles::attempt(const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const Error& error) {
    emit failed(qs(error.message()));
    return false;
  }
}

void ProjectFiles::open(const QString& path) {
  const std::string name = path.toStdString();
  attempt([&] {
    if (!has_scheme(name) && is_pack_file(name)) {
      review(path);
      return;
    }
    // The file is read first, so that the open project stays open if the file is bad.
    if (!has_scheme(name) && is_project_file(name)) {
      open_project(name);
      if (!may_close()) return;
      const SavedProject saved = open_project(name);
      document_->open(saved, QFileInfo(path).absoluteFilePath());
      remember(path);
      if (!saved.intact) {
        emit failed(tr(
            "The saved results did not match their checksum, so they are being estimated again from the decisions."));
      }
      return;
    }
    check_address(name);
    if (ReadOptions reading; !is_database(name)) open_input(name, reading);
    if (!may_close()) return;
    const Example* example = example_at(name);
    document_->start(example != nullptr ? example->project : Project{.data = {.path = absolute_data_path(name)}});
  });
}

void ProjectFiles::review(const QString& path) {
  attempt([&] {
    open_model(path.toStdString());
    if (!may_close()) return;
    document_->review(open_model(path.toStdString()), QFileInfo(path).absoluteFilePath());
    remember(path);
  });
}

void ProjectFiles::review_with_dialog() {
  const QString path = ask_what_to_open(window_, tr("Open for review"), model_filter());
  if (!path.isEmpty()) review(path);
}

void ProjectFiles::edit_copy() { document_->open(document_->as_saved(), {}); }

void ProjectFiles::open_with_dialog() {
  const QString both = tr("Projects and data (*.scorewright *.zip %1").arg(data_filter().section('(', -1));
  const QString path = ask_what_to_open(window_, tr("Open"), both + ";;" + model_filter() + ";;" + data_filter());
  if (!path.isEmpty()) open(path);
}

bool ProjectFiles::save() {
  return document_->path().isEmpty() || document_->state() == Document::State::Review ? save_as()
                                                                                      : save_to(document_->path());
}

bool ProjectFiles::save_as() {
  const QString name = document_->path().isEmpty() || document_->state() == Document::State::Review
                           ? QFileInfo(document_->title()).baseName() + ".scorewright"
                           : document_->path();
  const QString path = ask_where_to_save(window_, tr("Save the project"), name, project_filter());
  return !path.isEmpty() && save_to(path);
}

bool ProjectFiles::save_to(const QString& path) {
  finish_typing(window_);
  if (!attempt([&] { keep_pasted_data_beside(path); }) || !wait_for_results() ||
      !attempt([&] { document_->save(QFileInfo(path).absoluteFilePath()); })) {
    return false;
  }
  remember(path);
  return true;
}

/// Waits for the results of the last edit, since a project is saved with its results.
bool ProjectFiles::wait_for_results() {
  if (document_->state() == Document::State::Checking) return true;
  if (!document_->up_to_date() && !document_->worker().busy()) document_->compute();
  if (!document_->worker().busy()) return true;
  QProgressDialog dialog(tr("Waiting for the results, to save them with the project…"), tr("Cancel"), 0, 0, window_);
  connect(&document_->worker(), &Worker::busy_changed, &dialog, &QDialog::accept);
  return dialog.exec() == QDialog::Accepted && document_->up_to_date();
}

bool ProjectFiles::may_close() {
  if (!document_->modified()) return true;
  QMessageBox box(QMessageBox::Question, "Scorewright", tr("Save the changes to \"%1\"?").arg(document_->title()),
                  QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
  box.setTextFormat(Qt::PlainText);
  box.button(QMessageBox::Discard)->setText(tr("Discard them"));
  const int answer = box.exec();
  return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void ProjectFiles::close() {
  if (may_close()) document_->close();
}

void ProjectFiles::choose_data() {
  if (document_->state() == Document::State::Review) {
    emit failed(tr("This model is open for review, and cannot be changed."));
    return;
  }
  DataSource source = document_->project().data;
  if (is_server_address(source.path)) {
    const auto chosen = ask_for_database(window_, source);
    if (!chosen) return;
    source = *chosen;
  } else {
    const QString path = ask_what_to_open(window_, tr("Choose the project's data"), data_filter());
    if (path.isEmpty()) return;
    source.path = absolute_data_path(path.toStdString());
  }
  if (document_->state() != Document::State::Live || source == document_->project().data) {
    document_->locate_data(source);
    return;
  }
  document_->edit(
      {.description = Text::tr("Estimate again on %1").with(QFileInfo(qs(source.path)).fileName().toStdString())},
      [&](Project project) {
        project.data = source;
        return project;
      });
}

void ProjectFiles::open_clipboard() {
  attempt([&] {
    const std::string text = QApplication::clipboard()->text().toStdString();
    if (trimmed(text).empty()) {
      throw InputError(
          Text::tr("The clipboard holds no text. Copy a range of cells, with its header, and paste again."));
    }
    if (!may_close()) return;
    // Pasted data is written to a file, so that crash recovery can find it. Saving the project copies that file beside
    // the project file.
    QDir().mkpath(pasted_folder());
    const std::string path = pasted_folder().toStdString() + "/pasted-" + sha256_of(text).substr(0, 8) + ".tsv";
    write_file(path, text);
    document_->start({.data = {.path = absolute_data_path(path)}}, {}, true);
  });
}

void ProjectFiles::keep_pasted_data_beside(const QString& project_path) {
  DataSource source = document_->project().data;
  const QFileInfo pasted(qs(source.path));
  if (pasted.dir() != QDir(pasted_folder())) return;
  source.path = absolute_data_path(QFileInfo(project_path).dir().filePath(pasted.fileName()).toStdString());
  write_file(source.path, read_file(pasted.filePath().toStdString(), SIZE_MAX));
  document_->locate_data(source);
}

void ProjectFiles::open_database() {
  const auto source = ask_for_database(window_, {});
  if (source && may_close()) document_->start({.data = *source});
}

void ProjectFiles::settle_recovery(const Recoverable& work, bool recover) {
  if (!recover) Autosave::discard(work);
  if (recover && may_close()) attempt([&] { autosave_.recover(work); });
  emit lists_changed();
}

QStringList ProjectFiles::recent() {
  QStringList paths = QSettings().value("recent").toStringList();
  paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
  return paths;
}

void ProjectFiles::remember(const QString& path) {
  QStringList paths = recent();
  paths.prepend(QFileInfo(path).absoluteFilePath());
  paths.removeDuplicates();
  QSettings().setValue("recent", paths.mid(0, 10));
  emit lists_changed();
}

}  // namespace scorewright::ui
