#include "ui/pages/export_page.h"

#include <QAction>
#include <QDir>
#include <QFrame>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>

#include "core/base/error.h"
#include "core/describe/grades.h"
#include "core/io/files.h"
#include "core/options/project_settings.h"
#include "core/workflows/production.h"
#include "sources/sources.h"
#include "ui/pages/result_view.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/work_bar.h"

namespace scorewright::ui {
namespace {

constexpr int kFormats = static_cast<int>(enum_names(ExportFormat{}).size());

Text purpose_of(ExportFormat format) {
  return std::array{
      Text::tr("One zip with every export, the report, and test records with their expected results. It holds no "
               "customer's row."),
      Text::tr("One query that returns the table's columns with the score, the PD, the grade and the reasons."),
      Text::tr(
          "Counts loans and defaults by period, bin and score in the warehouse. The Validation page reads its result."),
      Text::tr("A PMML 4.4 scorecard with reason codes, the PD and the grade."),
      Text::tr("A module that needs only the standard library."),
      Text::tr("A C99 header that needs only the standard library."),
      Text::tr("The grades with their bounds and PDs, as CSV, Excel or JSON.")}
      .at(static_cast<std::size_t>(format));
}

}  // namespace

ExportPage::ExportPage(Document& document)
    : Page(document, Stage::Validation),
      tabs_(new QTabBar),
      views_(new QStackedWidget),
      code_(new QPlainTextEdit),
      sheet_(new ResultView),
      outcome_(new ResultView),
      outcome_title_(paragraph({}, "heading")),
      about_(paragraph()),
      previewing_(new WorkBar),
      working_(new WorkBar),
      form_(settings_form<Deployment>(
          document, deployment_settings(), deployment_settings().parameters(),
          [](Project& project) -> Deployment& { return project.deployment; }, false)),
      save_(make_action(this, tr("Write the file…"), Qt::CTRL | Qt::Key_E, [this] { save(); }, "export")) {
  tabs_->setAccessibleName(tr("Formats"));
  tabs_->setExpanding(false);
  tabs_->setDrawBase(false);
  for (int i = 0; i < kFormats; ++i) tabs_->addTab(qs(title_of(static_cast<ExportFormat>(i))));
  tabs_->addTab(tr("Score and verify"));
  code_->setAccessibleName(tr("Preview"));
  code_->setReadOnly(true);
  code_->setLineWrapMode(QPlainTextEdit::NoWrap);
  set_look(code_, "code");
  views_->addWidget(sheet_);
  views_->addWidget(code_);
  views_->addWidget(make_production_tab());
  form_->set_hint("keep", tr("all"));
  QPushButton* write = button(save_->text(), [this] { save_->trigger(); }, "primary");
  connect(save_, &QAction::enabledChanged, write, &QWidget::setEnabled);
  setFocusProxy(tabs_);
  set_content(row({{column({tabs_, column({about_, previewing_, working_}, 0, 3), {views_, 1}}, kMargin, 6), 1},
                   side_panel({label(tr("Model"), "heading"), documentation_form(document), form_, write})},
                  0, 0));
  connect(tabs_, &QTabBar::currentChanged, this, &ExportPage::refresh);
  connect(&document, &Document::replaced, this, [this] {
    working_->cancel();
    outcome_title_->clear();
    outcome_->set_result({});
  });
}

QWidget* ExportPage::make_production_tab() {
  QAction* score = make_action(this, tr("Score a file…"), {}, [this] { score_file(); }, "data");
  QAction* check = make_action(this, tr("Verify a pack…"), {}, [this] { verify(false); }, "validation");
  QAction* against = make_action(this, tr("Verify production's results…"), {}, [this] { verify(true); }, "passed");
  return frame(
      column({row({tool_button(score), tool_button(check), tool_button(against), {}}), outcome_title_, {outcome_, 1}}));
}

std::optional<ExportFormat> ExportPage::format() const {
  return tabs_->currentIndex() < kFormats ? std::optional(static_cast<ExportFormat>(tabs_->currentIndex()))
                                          : std::nullopt;
}

void ExportPage::refresh() {
  const std::optional<ExportFormat> chosen = format();
  const bool sql = chosen == ExportFormat::Sql || chosen == ExportFormat::Monitoring;
  const bool pack = chosen == ExportFormat::Pack;
  form_->set_shown("dialect", sql);
  form_->set_shown("table", sql || pack);
  form_->set_shown("keep", chosen == ExportFormat::Sql || pack);
  form_->set_shown("period", chosen == ExportFormat::Monitoring || pack);
  form_->set_shown("prefix", chosen == ExportFormat::C);
  form_->set_hint("period", qs(document().project().roles.date));
  about_->setText(
      chosen
          ? qs(purpose_of(*chosen))
          : tr("Score new records with the champion, or check a pack and what production made of its test records."));
  views_->setCurrentIndex(!chosen ? 2 : pack || chosen == ExportFormat::MasterScale ? 0 : 1);
  for (QAction* action : actions()) action->setEnabled(document().up_to_date() && (action != save_ || chosen));
  if (!document().up_to_date() || std::exchange(shown_, {document().results(), tabs_->currentIndex()}) == shown_) {
    return;
  }
  previewing_->cancel();
  // Clears the "Saved" message, which refers to the previous preview.
  working_->show_success({});
  code_->clear();
  sheet_->set_result({});
  if (!chosen) return;
  previewing_->start([this, format = *chosen, project = document().project(), results = shown_.first](
                         const Job& job, const Worker::Post& post) {
    post([this, format, file = export_file(project, results->figures, format, usual_name(format), job)] {
      show_preview(format, file);
    });
  });
}

void ExportPage::show_preview(ExportFormat format, ExportedFile file) {
  if (format == ExportFormat::Pack) {
    file.summary.values.clear();
    sheet_->set_result(file.summary);
  } else if (format == ExportFormat::MasterScale) {
    const Project& project = shown_.first->project;
    sheet_->set_result(
        master_scale_result(project, finished_model(project, shown_.first->figures), project.champion_model().rating));
  } else {
    code_->setPlainText(qs(file.bytes));
  }
}

void ExportPage::save() {
  const ExportFormat chosen = format().value_or(ExportFormat::Pack);
  const QString name = qs(usual_name(chosen));
  const QString filter = chosen == ExportFormat::MasterScale
                             ? master_scale_filter()
                             : QString("%1 (*.%2)").arg(qs(title_of(chosen)), name.section('.', -1));
  const QString path = ask_where_to_save(this, qs(title_of(chosen)), name, filter);
  if (path.isEmpty()) return;
  working_->start([this, path, chosen, saved = document().as_saved()](const Job& job, const Worker::Post& post) {
    export_model(saved, chosen, path.toStdString(), job);
    post([this, path] { working_->show_success(tr("Saved %1.").arg(QDir::toNativeSeparators(path))); });
  });
}

void ExportPage::show_outcome(const std::function<Result(const Job&)>& work) {
  tabs_->setCurrentIndex(kFormats);
  outcome_title_->clear();
  outcome_->set_result({});
  working_->start([this, work](const Job& job, const Worker::Post& post) {
    post([this, result = work(job)] {
      outcome_title_->setText(qs(result.title));
      outcome_->set_result(result);
    });
  });
}

void ExportPage::score_file() {
  const std::string source = ask_what_to_open(this, tr("Choose the records to score"), data_filter()).toStdString();
  const std::string output =
      source.empty() ? ""
                     : ask_where_to_save(this, tr("Save the scores"), "scores.csv", tr("CSV (*.csv)")).toStdString();
  if (output.empty()) return;
  show_outcome([source, output, saved = document().as_saved()](const Job& job) {
    return score_table(saved, source, {.keep_all = true}, output, open_input, job);
  });
}

void ExportPage::verify(bool against_production) {
  const std::string pack = ask_what_to_open(this, tr("Choose the pack"), tr("Model packs (*.zip)")).toStdString();
  if (pack.empty()) return;
  const std::string against =
      against_production
          ? ask_what_to_open(this, tr("Choose what production computed for the test records"), data_filter())
                .toStdString()
          : "";
  if (against_production && against.empty()) return;
  show_outcome([pack, against](const Job& job) {
    const auto production = against.empty() ? std::nullopt : std::optional(DataSource{.path = against});
    return verify_pack_file(pack, production, open_input, job).result;
  });
}

bool ExportPage::busy() const { return Page::busy() || previewing_->busy() || working_->busy(); }

}  // namespace scorewright::ui
