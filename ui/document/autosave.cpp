#include "ui/document/autosave.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QUuid>

#include "core/base/error.h"
#include "core/io/files.h"
#include "ui/theme/language.h"

namespace scorewright::ui {
namespace {

/// Two lines: the project's title, and its own file.
QString note_of(const QString& file) { return file + ".about"; }
QString lock_of(const QString& file) { return file + ".lock"; }

}  // namespace

Autosave::Autosave(Document& document, QString folder, QObject* parent)
    : QObject(parent),
      document_(&document),
      folder_(std::move(folder)),
      file_(folder_ + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".scorewright"),
      lock_(lock_of(file_)) {
  timer_.setSingleShot(true);
  timer_.setInterval(500);
  connect(&timer_, &QTimer::timeout, this, &Autosave::write);
  connect(&document, &Document::changed, this, [this] {
    if (!timer_.isActive()) timer_.start();
  });
}

Autosave::~Autosave() { discard({.file = file_}); }

void Autosave::write() {
  if (!document_->modified()) {
    if (written_) discard({.file = file_});
    written_.reset();
    return;
  }
  if (written_ == document_->project()) return;
  written_ = document_->project();
  try {
    QDir().mkpath(folder_);
    if (!lock_.isLocked()) lock_.tryLock();
    write_file(note_of(file_).toStdString(),
               (document_->title().simplified() + '\n' + document_->path()).toStdString());
    save_project(file_.toStdString(), *written_, {});
  } catch (const Error& error) {
    emit failed(tr("Autosave failed, so save your work yourself. %1").arg(qs(error.message())));
  }
}

std::vector<Recoverable> Autosave::recoverable() const {
  std::vector<Recoverable> found;
  for (const QFileInfo& info : QDir(folder_).entryInfoList({"*.scorewright"}, QDir::Files, QDir::Time)) {
    QLockFile owner(lock_of(info.filePath()));
    // The lock is stale only when its process has ended, never by age: a window may stay open for weeks.
    owner.setStaleLockTime(0);
    if (info.filePath() == file_ || !owner.tryLock()) continue;
    QFile note(note_of(info.filePath()));
    const QString about = note.open(QIODevice::ReadOnly) ? QString::fromUtf8(note.readAll()) : QString();
    found.push_back({.file = info.filePath(),
                     .original_path = about.section('\n', 1),
                     .title = about.section('\n', 0, 0),
                     .time = info.lastModified()});
  }
  return found;
}

void Autosave::recover(const Recoverable& work) {
  document_->start(open_project(work.file.toStdString()).project, work.original_path, true);
  written_.reset();
  write();
  if (QFile::exists(file_)) discard(work);
}

void Autosave::discard(const Recoverable& work) {
  QFile::remove(work.file);
  QFile::remove(note_of(work.file));
}

}  // namespace scorewright::ui
