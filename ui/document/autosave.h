#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QObject>
#include <QTimer>
#include <memory>
#include <optional>
#include <vector>

#include "ui/document/document.h"

namespace scorewright::ui {

/// Unsaved work left by a program that no longer runs.
struct Recoverable {
  QString file;
  QString original_path;  ///< Empty if the project was never saved.
  QString title;
  QDateTime time;
};

/// Keeps a copy of the document's decisions while they are unsaved, a moment after each edit. The copy goes when the
/// document is saved or closed, so only a crash or a kill leaves one behind.
class Autosave : public QObject {
  Q_OBJECT
 public:
  Autosave(Document& document, QString folder, QObject* parent = nullptr);
  ~Autosave() override;

  [[nodiscard]] std::vector<Recoverable> recoverable() const;
  /// Opens the work as an unsaved project. Throws an `InputError` if the copy is damaged.
  void recover(const Recoverable& work);
  static void discard(const Recoverable& work);

 signals:
  void failed(const QString& message);

 private:
  void write();

  Document* document_;
  QString folder_;
  QString file_;
  QLockFile lock_;
  QTimer timer_;
  std::optional<Project> written_;
};

}  // namespace scorewright::ui
