#include "ui/pages/validation/review_tab.h"

#include <QAction>
#include <QFileInfo>
#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

#include "core/deploy/pack.h"
#include "core/io/text/csv_writer.h"
#include "core/workflows/compare.h"
#include "core/workflows/reproduce.h"
#include "sources/sources.h"
#include "ui/document/document.h"
#include "ui/pages/result_view.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/database_dialog.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/work_bar.h"

namespace scorewright::ui {
namespace {

std::optional<RatingSystem> champion_of(const Project& project, const Figures& figures) {
  const ModelFigures* model = figures.model(project.champion);
  return model != nullptr ? model->system : std::nullopt;
}

}  // namespace

ReviewTab::ReviewTab(Document& document)
    : document_(&document), work_(new WorkBar), view_(new ResultView), heading_(paragraph({}, "heading")) {
  QAction* again = make_action(this, tr("Recompute and confirm"), {}, [this] { recompute(); }, "reset");
  QAction* other = make_action(this, tr("Compare with an earlier project…"), {}, [this] { choose_other(); }, "open");
  on_loans_ = make_action(this, tr("See who changes grade…"), {}, [this] { choose_loans(); }, "data");
  save_loans_ = make_action(this, tr("Save the loans…"), {}, [this] { save_loans(); }, "export");
  setLayout(column({row({tool_button(again), tool_button(other), tool_button(on_loans_), tool_button(save_loans_), {}}),
                    work_,
                    heading_,
                    {view_, 1}}));
  connect(&document, &Document::replaced, this, [this] {
    work_->cancel();
    other_.clear();
    show_result({}, {});
  });
  connect(&document, &Document::changed, this, [this, again, other] {
    for (QAction* action : {again, other}) action->setEnabled(document_->up_to_date());
  });
  show_result({}, {});
}

bool ReviewTab::busy() const { return work_->busy(); }

void ReviewTab::refresh() {
  if (subject_ && subject_ != champion_of(document_->project(), document_->results()->figures)) show_result({}, {});
}

void ReviewTab::show_result(Result result, const SavedProject& subject) {
  result_ = std::move(result);
  subject_ = champion_of(subject.project, subject.figures);
  set_look(heading_, result_.empty() ? "muted" : "heading");
  heading_->setText(result_.empty() ? tr("Recomputing reads the development data, builds everything again, and checks "
                                         "it against the figures on show. "
                                         "Comparing lists what changed in bins, points and grades.")
                                    : qs(result_.title));
  view_->set_result(result_);
  on_loans_->setEnabled(!other_.empty());
  save_loans_->setEnabled(!result_.rows.columns().empty());
}

void ReviewTab::recompute() {
  if (!document_->up_to_date()) return;
  SavedProject saved = document_->as_saved();
  DataSource& loans = saved.project.data;
  if (is_server_address(loans.path) && document_->state() != Document::State::Live) {
    const auto chosen = ask_for_database(this, loans);
    if (!chosen) return;
    loans = *chosen;
  } else if (!has_scheme(loans.path) && !QFileInfo::exists(qs(loans.path))) {
    const QString path = ask_what_to_open(this, tr("Choose the project's data"), data_filter());
    if (path.isEmpty()) return;
    loans.path = absolute_data_path(path.toStdString());
  }
  emit started();
  work_->start([this, saved](const Job& job, const Worker::Post& post) {
    post([this, saved, result = reproduce(saved, load_source, job).result] { show_result(result, saved); });
  });
}

void ReviewTab::choose_other() {
  const QString path = ask_what_to_open(this, tr("Choose the earlier project"), model_filter());
  if (path.isEmpty()) return;
  other_ = path.toStdString();
  compare({});
}

void ReviewTab::choose_loans() {
  const QString path = ask_what_to_open(this, tr("Choose the loans to score"), data_filter());
  if (!path.isEmpty()) compare({.path = absolute_data_path(path.toStdString())});
}

void ReviewTab::compare(const DataSource& loans) {
  emit started();
  work_->start([this, loans, other = other_, saved = document_->as_saved()](const Job& job, const Worker::Post& post) {
    post([this, saved, result = compare_projects(open_model(other), saved, loans, {}, load_source, job)] {
      show_result(result, saved);
    });
  });
}

void ReviewTab::save_loans() {
  const QString path = ask_where_to_save(this, tr("Save the loans"), "grades-compared.csv", tr("CSV (*.csv)"));
  if (!path.isEmpty()) export_or_show_error(this, document_->project(), path, [&] { return csv_text(result_.rows); });
}

}  // namespace scorewright::ui
