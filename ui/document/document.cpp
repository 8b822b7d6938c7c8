#include "ui/document/document.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>
#include <QSettings>
#include <QUndoCommand>
#include <utility>

#include "core/base/error.h"
#include "core/project/agreement.h"
#include "core/project/edits.h"
#include "core/workflows/validate.h"
#include "sources/sources.h"
#include "ui/theme/language.h"

namespace scorewright::ui {
namespace {

SharedResults results_of(Snapshot snapshot, const Project& project) {
  return std::make_shared<const Results>(Results{std::move(snapshot), project});
}

SharedResults with_analyses(Snapshot snapshot, const Project& project, AnalysisRunner& runner,
                            const std::string& viewed, const Job& job) {
  Results results{std::move(snapshot), project};
  if (!viewed.empty())
    results.viewed = runner.run(project, results, saved_analysis(project, viewed), job, results.setup);
  results.figures.analyses = runner.run_reported(project, results, job);
  return std::make_shared<const Results>(std::move(results));
}

Project without_history(Project project) {
  project.history.clear();
  return project;
}

SharedResults saved_results(const Figures& figures, const Project& project) {
  return results_of({.stage = figures.models.empty() ? Stage::Data : Stage::Validation, .figures = figures}, project);
}

/// True if the edit changes only how the model is tested, shown and exported.
bool keeps_model_unchanged(const Project& project, Project edited) {
  edited.validation = project.validation;
  edited.thresholds = project.thresholds;
  edited.documentation.omitted = project.documentation.omitted;
  edited.deployment = project.deployment;
  edited.tables = project.tables;
  edited.last_id = project.last_id;
  return edited == project;
}

bool same_scorecards(const Figures& a, const Figures& b) {
  return std::ranges::equal(a.models, b.models, [](const ModelFigures& one, const ModelFigures& other) {
    return agree(one.system, other.system);
  });
}

}  // namespace

const SavedResult* Results::saved_result(const std::string& analysis) const {
  if (viewed.analysis == analysis) return &viewed;
  const auto found = std::ranges::find(figures.analyses, saved_analysis(project, analysis).id, &SavedResult::id);
  return found == figures.analyses.end() ? nullptr : &*found;
}

/// The only undo command. It swaps whole projects, so figures added to the history after the edit survive undo and
/// redo.
class Document::Change : public QUndoCommand {
 public:
  Change(Document& document, Project edited, const Edit& edit)
      : QUndoCommand(without_mnemonic(qs(edit.description)).replace('\n', ' ')),
        document_(&document),
        other_(std::move(edited)),
        merge_key_(edit.merge_key) {}

  void redo() override { document_->set_project(std::exchange(other_, document_->project_)); }
  void undo() override { redo(); }
  [[nodiscard]] int id() const override { return 1; }
  [[nodiscard]] bool continues(const std::string& key) const { return !key.empty() && key == merge_key_; }

  bool mergeWith(const QUndoCommand* next) override {
    if (!continues(dynamic_cast<const Change&>(*next).merge_key_)) return false;
    setText(next->text());
    return true;
  }

 private:
  Document* document_;
  Project other_;
  std::string merge_key_;
};

Document::Document(DataLoader loader, QObject* parent) : QObject(parent), loader_(std::move(loader)) {
  reset({}, {}, State::Closed);
  connect(&worker_, &Worker::failed, this, [this](const Text& message) {
    if (state_ == State::Checking) state_ = State::DataMissing;
    emit refused(qs(message));
    emit changed();
  });
}

Document::~Document() { undo_stack_.disconnect(); }

void Document::reset(const Project& project, const QString& path, State state) {
  worker_.cancel();
  forget_tables();
  viewed_.clear();
  project_ = project;
  path_ = path;
  state_ = state;
  current_model_ = static_cast<std::size_t>(&project.champion_model() - project.models.data());
  results_.fill(results_of({}, project));
  fresh_ = Stage::Nothing;
  pending_history_.clear();
  undo_stack_.clear();
}

void Document::forget_tables() {
  pipeline_ = std::make_shared<Pipeline>(loader_);
  runner_ = std::make_shared<AnalysisRunner>(loader_);
}

void Document::start(const Project& project, const QString& path, bool modified) {
  reset(project, path, State::Live);
  if (modified) undo_stack_.resetClean();
  emit replaced();
  compute();
}

void Document::show_saved(const SavedProject& saved, const QString& path, State state) {
  reset(saved.project, path, state);
  opened_ = std::make_shared<const SavedProject>(saved);
  results_.fill(saved_results(saved.figures, project_));
  fresh_ = Stage::Analyses;
  emit replaced();
}

void Document::review(const SavedProject& saved, const QString& path) {
  show_saved(saved, path, State::Review);
  emit changed();
}

void Document::validate_saved_model() {
  fresh_ = Stage::Details;
  worker_.start([this, opened = opened_, project = project_, loader = loader_](const Job& job,
                                                                               const Worker::Post& post) {
    const auto from_files = [&](const DataSource& source, const Job& inner) {
      if (is_server_address(source.path)) {
        throw InputError(Text::tr("These settings need the development data, which is on a server and is not loaded."));
      }
      return loader(source, inner);
    };
    Figures figures = opened->figures;
    try {
      if (project.validation != opened->project.validation) {
        figures.validation = validate_saved(*opened, project, from_files, job);
      }
    } catch (const Error& error) {
      figures.validation = Evidence{.failure = error.message()};
    }
    post([this, found = saved_results(figures, project)] { show_results(found, Stage::Analyses); });
  });
  emit changed();
}

void Document::open(const SavedProject& saved, const QString& path) {
  if (saved.figures.data.columns.empty() && !is_server_address(saved.project.data.path)) {
    start(saved.project, path, !saved.intact);
    return;
  }
  show_saved(saved, path, State::Checking);
  // A file that someone sent must not make this program call a server, with the user's password, unasked.
  if (is_server_address(project_.data.path)) {
    state_ = State::DataMissing;
    emit changed();
  } else {
    check_saved_results();
  }
}

void Document::close() {
  reset({}, {}, State::Closed);
  emit replaced();
  emit changed();
}

void Document::check_saved_results() {
  state_ = State::Checking;
  worker_.start(
      [this, pipeline = pipeline_, runner = runner_, project = project_](const Job& job, const Worker::Post& post) {
        post([this, found = with_analyses(pipeline->run(project, job), project, *runner, {}, job)] {
          const Figures& saved = results()->figures;
          if (!found->loaded && is_server_address(found->project.data.path)) emit refused(qs(found->problem));
          state_ = !found->loaded                                    ? State::DataMissing
                   : found->figures.data.sha256 != saved.data.sha256 ? State::DataChanged
                   : !same_scorecards(found->figures, saved)         ? State::ResultsDiffer
                                                                     : State::Live;
          if (state_ == State::Live) show_results(found, Stage::Analyses);
          viewed_.clear();
          emit changed();
        });
      });
  emit changed();
}

void Document::locate_data(const DataSource& source) {
  if (std::exchange(project_.data, source) != source) {
    // Undoing an earlier edit would restore the old data path.
    if (state_ != State::Live) undo_stack_.clear();
    undo_stack_.resetClean();
  }
  // The same address may now have the right password, or other rows.
  forget_tables();
  if (state_ == State::Live) {
    set_project(Project(project_));
  } else {
    check_saved_results();
  }
}

void Document::estimate_again() {
  state_ = State::Live;
  Project edited = project_;
  record({.description =
              Text::tr("Estimate again on %1").with(QFileInfo(qs(project_.data.path)).fileName().toStdString())},
         false, edited);
  undo_stack_.resetClean();
  set_project(edited);
}

void Document::save(const QString& path) {
  const std::vector<Text> notices = save_project(path.toStdString(), project_, results()->figures);
  path_ = path;
  undo_stack_.setClean();
  emit changed();
  for (const Text& notice : notices) emit noticed(qs(notice));
}

QString Document::title() const {
  if (!path_.isEmpty()) return QFileInfo(path_).completeBaseName();
  const Example* example = example_at(project_.data.path);
  return example != nullptr ? qs(example->title) : QFileInfo(qs(project_.data.path)).fileName();
}

Text Document::try_edit(const Edit& edit, const std::function<Project(Project)>& change) {
  Text frozen = state_ == State::Review
                    ? Text::tr("This model is open for review, and cannot be changed.")
                    : Text::tr("These are the saved results. The project can be changed once its data is loaded.");
  if (state_ == State::Closed || state_ == State::Checking) return frozen;
  Project edited;
  try {
    edited = change(project_);
    check_project(edited);
  } catch (const Error& error) {
    return error.message();
  }
  if (edited == project_) return {};
  if (state_ != State::Live && !keeps_model_unchanged(project_, edited)) return frozen;
  const auto* last = dynamic_cast<const Change*>(undo_stack_.command(undo_stack_.index() - 1));
  if (edit.recorded && state_ == State::Live) {
    record(edit, last != nullptr && last->continues(edit.merge_key) && modified(), edited);
  }
  undo_stack_.push(new Change(*this, std::move(edited), edit));
  return {};
}

bool Document::edit(const Edit& edit, const std::function<Project(Project)>& change) {
  const QString refusal = qs(try_edit(edit, change));
  if (!refusal.isEmpty()) emit refused(refusal);
  return refusal.isEmpty();
}

void Document::record(const Edit& edit, bool merging, Project& edited) {
  HistoryEntry entry{.description = edit.description,
                     .variable = edit.variable,
                     .model = model_settings().name,
                     .author = author_name().toStdString(),
                     .time = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString()};
  PendingHistoryEntry waiting{
      .model = current_model(), .before = without_history(project_), .after = without_history(edited)};
  if (up_to_date(Stage::Models)) {
    entry.before = headline_of(results(Stage::Models)->figures, waiting.model, entry.variable);
  }
  if (merging) {
    entry.before = edited.history.back().before;
    edited.history.pop_back();
    if (!pending_history_.empty() && pending_history_.back().index == edited.history.size()) {
      waiting.before = pending_history_.back().before;
    }
  }
  waiting.index = edited.history.size();
  waiting.entry = entry;
  std::erase_if(pending_history_, [&](const PendingHistoryEntry& old) { return old.index >= waiting.index; });
  pending_history_.push_back(std::move(waiting));
  edited.history.push_back(std::move(entry));
}

void Document::note_figures(const PendingHistoryEntry& waiting, Headline HistoryEntry::* side,
                            const Headline& figures) {
  // The entry may have been undone meanwhile.
  if (waiting.index < project_.history.size() &&
      project_.history[waiting.index].description == waiting.entry.description) {
    project_.history[waiting.index].*side = figures;
  }
}

/// When edits come in quick succession, the earlier ones never get results. This computes their history figures once
/// the worker is idle.
void Document::complete_history() {
  const Project present = without_history(project_);
  std::erase_if(pending_history_, [&](const PendingHistoryEntry& waiting) {
    if (waiting.after == present) {
      note_figures(waiting, &HistoryEntry::after,
                   headline_of(results()->figures, waiting.model, waiting.entry.variable));
    }
    return waiting.before.data != present.data ||
           (waiting.after == present &&
            (waiting.entry.before != Headline() || waiting.before.roles.target.column.empty()));
  });
  if (pending_history_.empty()) return;
  worker_.start([this, pipeline = pipeline_, list = pending_history_](const Job& job, const Worker::Post& post) {
    for (const PendingHistoryEntry& waiting : list) {
      const auto measure = [&](const Project& project) {
        return headline_of(pipeline->run(project, job, {}, Stage::Models).figures, waiting.model,
                           waiting.entry.variable);
      };
      const Headline before = waiting.entry.before == Headline() ? measure(waiting.before) : waiting.entry.before;
      post([this, waiting, before, after = measure(waiting.after)] {
        note_figures(waiting, &HistoryEntry::before, before);
        note_figures(waiting, &HistoryEntry::after, after);
        std::erase_if(pending_history_, [&](const PendingHistoryEntry& done) { return done.index == waiting.index; });
        emit changed();
      });
    }
  });
}

void Document::set_project(const Project& project) {
  project_ = project;
  compute();
}

void Document::compute() {
  if (state_ == State::Checking) check_saved_results();
  if (state_ == State::Closed || state_ == State::Checking) return;
  if (state_ != State::Live) {
    validate_saved_model();
    return;
  }
  fresh_ = Stage::Nothing;
  worker_.start([this, pipeline = pipeline_, runner = runner_, project = project_, viewed = viewed_](
                    const Job& job, const Worker::Post& post) {
    const auto on_stage = [&](const Snapshot& partial) {
      post([this, found = results_of(partial, project)] { show_results(found, found->stage); });
    };
    post([this, found = with_analyses(pipeline->run(project, job, on_stage), project, *runner, viewed, job)] {
      show_results(found, Stage::Analyses);
    });
  });
  emit changed();
}

void Document::show_results(const SharedResults& results, Stage upto) {
  std::fill_n(results_.begin(), static_cast<std::size_t>(upto) + 1, results);
  fresh_ = results->draft ? Stage::Variables : upto;
  if (upto == Stage::Analyses) complete_history();
  emit changed();
}

void Document::select_model(std::size_t index) {
  if (std::exchange(current_model_, index) != index) emit changed();
}

void Document::view_analysis(const std::string& name) {
  if (std::exchange(viewed_, name) != name && !name.empty() && state_ == State::Live) compute();
}

QString author_name() {
  return QSettings()
      .value("author", qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName())))
      .toString();
}

}  // namespace scorewright::ui
