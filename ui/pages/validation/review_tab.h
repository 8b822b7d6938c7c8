#pragma once

#include <QWidget>

#include "core/project/project_file.h"
#include "core/results/result.h"

class QLabel;

namespace scorewright::ui {

class Document;
class ResultView;
class WorkBar;

/// Computes the project again from its data, or compares it with another.
class ReviewTab : public QWidget {
  Q_OBJECT
 public:
  explicit ReviewTab(Document& document);

  void recompute();
  /// Forgets a result that was found for another model.
  void refresh();
  [[nodiscard]] bool busy() const;

 signals:
  void started();

 private:
  void compare(const DataSource& loans);
  void choose_other();
  void choose_loans();
  void save_loans();
  void show_result(Result result, const SavedProject& subject);

  Document* document_;
  WorkBar* work_;
  ResultView* view_;
  QLabel* heading_;
  QAction* on_loans_;
  QAction* save_loans_;
  std::string other_;
  Result result_;
  std::optional<RatingSystem> subject_;
};

}  // namespace scorewright::ui
