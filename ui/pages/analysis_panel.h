#pragma once

#include <QTimer>
#include <QWidget>

#include "core/analyses/analysis.h"
#include "ui/document/document.h"

class QCheckBox;
class QLabel;
class QStackedLayout;
class QVBoxLayout;

namespace scorewright::ui {

class Banner;
class DataGrid;
class ResultEditor;
class ParameterForm;
class ResultView;
class SourcePicker;

/// One analysis of the catalogue as the project has set it up: its result here, and its form in `settings()`.
class AnalysisPanel : public QWidget {
  Q_OBJECT
 public:
  explicit AnalysisPanel(Document& document);

  /// For the owner to place, usually down the right.
  [[nodiscard]] QWidget* settings() const { return settings_; }
  void set_analysis(const Analysis& analysis);
  /// Asks the document for the analysis, and shows the newest result that it has.
  void refresh();
  /// What is on show; empty if that is out of date.
  [[nodiscard]] Result result() const;

 protected:
  void hideEvent(QHideEvent* event) override;

 private:
  void change(const Text& what, const std::function<Project(Project, SavedAnalysis)>& apply);
  Text choose(const std::vector<SavedArgument>& arguments, bool by_key, const Text& description = {});
  [[nodiscard]] Arguments chosen_in(const Project& project) const;
  void show_arguments(const Results& results);
  void offer_words(const Parameter& parameter, const std::string& chosen, const SavedResult* saved_result);
  [[nodiscard]] Text problem_with(const Results& results) const;
  void show_result(const Results& results);
  void save_result();
  void save_rows();

  Document* document_;
  const Analysis* analysis_ = nullptr;
  QLabel* description_;
  Banner* problem_;
  ResultView* view_;
  ResultEditor* result_editor_ = nullptr;
  DataGrid* grid_;
  QStackedLayout* stack_;
  QAction* show_rows_;
  QAction* save_;
  Table rows_;
  SourcePicker* source_;
  QCheckBox* reported_;
  QVBoxLayout* form_place_;
  ParameterForm* form_ = nullptr;
  QWidget* settings_;
  SharedResults shown_;
  QTimer dimming_;
};

}  // namespace scorewright::ui
