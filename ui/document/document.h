#pragma once

#include <QObject>
#include <QUndoStack>
#include <array>
#include <functional>
#include <memory>

#include "core/analyses/analysis_runner.h"
#include "core/pipeline/pipeline.h"
#include "core/project/project_file.h"
#include "ui/document/worker.h"

namespace scorewright::ui {

/// A snapshot with the project that gave it.
struct Results : Snapshot {
  Project project;
  SavedResult viewed;  ///< The analysis on show, which need not be in the report.
  AnalysisRunner::Setup setup;

  /// Null if that analysis is neither on show nor in the report.
  [[nodiscard]] const SavedResult* saved_result(const std::string& analysis) const;
};
using SharedResults = std::shared_ptr<const Results>;

/// Says how an edit is shown and recorded.
struct Edit {
  Text description;
  std::string variable;
  /// Successive edits with the same key are one step, as when a cut is nudged.
  std::string merge_key;
  bool recorded = true;  ///< In the history.
};

/// The open project. All edits go through this class, which keeps the results up to date in the background.
class Document : public QObject {
  Q_OBJECT
 public:
  /// An opened project shows its saved results and is read-only until its data is found to reproduce them. A project
  /// under review stays read-only. Both can still be validated, reported and exported.
  enum class State : std::uint8_t { Closed, Checking, Live, DataMissing, DataChanged, ResultsDiffer, Review };

  explicit Document(DataLoader loader, QObject* parent = nullptr);
  ~Document() override;

  /// A project that has no file yet, or whose file at `path` is older.
  void start(const Project& project, const QString& path = {}, bool modified = false);
  void open(const SavedProject& saved, const QString& path);
  void review(const SavedProject& saved, const QString& path);
  void close();
  /// Looks for the saved project's data in another place.
  void locate_data(const DataSource& source);
  /// Discards the saved results and computes them again from the current data.
  void estimate_again();
  /// Only when `up_to_date`. Throws an `InputError`.
  void save(const QString& path);

  /// Returns the reason if the edit is refused, and then changes nothing.
  Text try_edit(const Edit& edit, const std::function<Project(Project)>& change);
  /// As `try_edit`, but a refusal is shown to the user.
  bool edit(const Edit& edit, const std::function<Project(Project)>& change);

  [[nodiscard]] const Project& project() const { return project_; }
  /// The project with its newest results.
  [[nodiscard]] SavedProject as_saved() const { return {.project = project_, .figures = results()->figures}; }
  [[nodiscard]] State state() const { return state_; }
  [[nodiscard]] const QString& path() const { return path_; }
  [[nodiscard]] QString title() const;
  [[nodiscard]] bool modified() const { return state_ != State::Review && !undo_stack_.isClean(); }
  QUndoStack& undo_stack() { return undo_stack_; }
  Worker& worker() { return worker_; }

  /// The newest results that reached a stage, or that ended before it. They may be of an earlier project. Never null.
  [[nodiscard]] SharedResults results(Stage stage = Stage::Analyses) const {
    return results_.at(static_cast<std::size_t>(stage));
  }
  /// Whether those results are the present project's.
  [[nodiscard]] bool up_to_date(Stage stage = Stage::Analyses) const { return fresh_ >= stage; }
  /// Starts again after a cancel.
  void compute();

  /// The model that the pages show. Like any selection it is no part of the project.
  [[nodiscard]] ModelId current_model() const { return model_settings().id; }
  [[nodiscard]] const ModelSettings& model_settings() const { return project_.models[current_model_index()]; }
  [[nodiscard]] std::size_t current_model_index() const { return std::min(current_model_, project_.models.size() - 1); }
  void select_model(std::size_t index);
  /// Keeps one analysis up to date besides those in the report. An empty name is none.
  void view_analysis(const std::string& name);

 signals:
  /// Another project was opened, or the project was closed.
  void replaced();
  /// The project, its results or the current model.
  void changed();
  void refused(const QString& reason);
  /// Something that the user should know, and that is no fault.
  void noticed(const QString& notice);

 private:
  class Change;
  /// A history entry whose figures are still to be found.
  struct PendingHistoryEntry {
    std::size_t index = 0;
    HistoryEntry entry;
    ModelId model{};
    Project before;
    Project after;
  };

  void reset(const Project& project, const QString& path, State state);
  void set_project(const Project& project);
  void show_results(const SharedResults& results, Stage upto);
  void show_saved(const SavedProject& saved, const QString& path, State state);
  void check_saved_results();
  void validate_saved_model();
  void forget_tables();
  void record(const Edit& edit, bool merging, Project& edited);
  void note_figures(const PendingHistoryEntry& waiting, Headline HistoryEntry::* side, const Headline& figures);
  void complete_history();

  std::shared_ptr<Pipeline> pipeline_;      ///< Only the worker touches it.
  std::shared_ptr<AnalysisRunner> runner_;  ///< Likewise.
  std::string viewed_;
  DataLoader loader_;
  Project project_;
  std::shared_ptr<const SavedProject> opened_;  ///< As it was in its file.
  State state_ = State::Closed;
  QString path_;
  std::array<SharedResults, static_cast<std::size_t>(Stage::Analyses) + 1> results_;
  Stage fresh_ = Stage::Nothing;
  std::size_t current_model_ = 0;
  std::vector<PendingHistoryEntry> pending_history_;
  QUndoStack undo_stack_;
  Worker worker_;
};

/// The name that goes into the history: the one that the user gave, or else their login.
QString author_name();

}  // namespace scorewright::ui
