#pragma once

#include <QObject>
#include <QStringList>

#include "ui/document/autosave.h"

class QWidget;

namespace scorewright::ui {

/// Opening, saving and closing, with the questions that keep work from being lost.
class ProjectFiles : public QObject {
  Q_OBJECT
 public:
  ProjectFiles(Document& document, QWidget* window);

  /// A project, a data file or an example. A pack opens for review.
  void open(const QString& path);
  void open_with_dialog();
  /// A project or a pack, read-only and without its data.
  void review(const QString& path);
  void review_with_dialog();
  /// Ends the review, and opens the same project as an editable copy that has no file yet.
  void edit_copy();
  void open_clipboard();
  void open_database();
  /// These return false if the user gave up, or it failed.
  bool save();
  bool save_as();
  bool save_to(const QString& path);
  /// Asks what to do with unsaved work. True if the project may now be dropped.
  bool may_close();
  void close();
  /// Points the project at another data file, and keeps its decisions.
  void choose_data();

  void settle_recovery(const Recoverable& work, bool recover);
  [[nodiscard]] std::vector<Recoverable> recoverable() const { return autosave_.recoverable(); }
  [[nodiscard]] static QStringList recent();

 signals:
  void failed(const QString& message);
  void lists_changed();

 private:
  void keep_pasted_data_beside(const QString& project_path);
  bool wait_for_results();
  bool attempt(const std::function<void()>& work);
  void remember(const QString& path);

  Document* document_;
  QWidget* window_;
  Autosave autosave_;
};

}  // namespace scorewright::ui
