#include "ui/pages/analysis_panel.h"

#include <QAction>
#include <QCheckBox>
#include <QHideEvent>
#include <QLabel>
#include <QStackedLayout>
#include <QToolButton>
#include <span>

#include "core/analyses/saved_setup.h"
#include "core/base/strings.h"
#include "core/io/text/csv_writer.h"
#include "core/pipeline/analysis_tables.h"
#include "core/project/edits.h"
#include "ui/pages/data/data_grid.h"
#include "ui/pages/decisions/result_editor.h"
#include "ui/pages/result_view.h"
#include "ui/report/report_file.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/parameter_form.h"
#include "ui/widgets/source_picker.h"

namespace scorewright::ui {

AnalysisPanel::AnalysisPanel(Document& document)
    : document_(&document),
      description_(paragraph()),
      problem_(new Banner(Banner::Severity::Info)),
      view_(new ResultView),
      grid_(new DataGrid(tr("Each loan"))),
      stack_(new QStackedLayout),
      show_rows_(make_action(
          this, tr("Each loan"), Qt::CTRL | Qt::Key_L,
          [this] { stack_->setCurrentIndex(show_rows_->isChecked() ? 1 : 0); }, "data")),
      save_(make_action(
          this, tr("Save…"), {}, [this] { show_rows_->isChecked() ? save_rows() : save_result(); }, "export")),
      source_(new SourcePicker(tr("Table"), {tr("The project's")},
                               [this](std::optional<std::size_t>, const DataSource& file) {
                                 change(Text::tr("choose the table"), [&](Project project, SavedAnalysis saved) {
                                   return with_analysis_table(std::move(project), std::move(saved), file);
                                 });
                               })),
      reported_(new QCheckBox(tr("Keep in the report"))),
      form_place_(column({})),
      settings_(frame(column({source_, form_place_, reported_}, 0, 4))) {
  reported_->setToolTip(tr("The result follows every change, is saved with the project, and appears in the report."));
  connect(reported_, &QCheckBox::clicked, this, [this](bool on) {
    change(on ? Text::tr("keep in the report") : Text::tr("leave out of the report"),
           [&](Project project, SavedAnalysis saved) {
             saved.reported = on;
             return with_analysis(std::move(project), std::move(saved));
           });
  });
  show_rows_->setCheckable(true);
  show_rows_->setToolTip(tr("Show the figures of each row, in place of the summary."));
  save_->setToolTip(tr("Write what is on show to a file."));
  stack_->addWidget(view_);
  stack_->addWidget(card(grid_));
  setLayout(column({row({{description_, 1}, tool_button(show_rows_), tool_button(save_)}), problem_, {stack_, 1}}));
  dimming_.setSingleShot(true);
  dimming_.setInterval(300);
  connect(&dimming_, &QTimer::timeout, this, [this] { view_->setEnabled(false); });
}

void AnalysisPanel::change(const Text& what, const std::function<Project(Project, SavedAnalysis)>& apply) {
  document_->edit({.description = Text::tr("%1: %2").with(analysis_->title, what), .recorded = false},
                  [&](Project project) {
                    SavedAnalysis saved = saved_analysis(project, analysis_->name);
                    return apply(std::move(project), std::move(saved));
                  });
  refresh();
}

void AnalysisPanel::set_analysis(const Analysis& analysis) {
  analysis_ = &analysis;
  clear_layout(form_place_);
  Parameters fields = analysis.parameters;
  for (Parameter& field : fields) {
    if (!field.listed_in.empty()) field.kind = Parameter::Kind::Choice;
  }
  form_ = new ParameterForm(fields, [this](const Parameter& parameter, const std::string& text) {
    return choose({{.name = parameter.name, .value = text}}, false);
  });
  form_place_->addWidget(form_);
  description_->setText(qs(analysis.description));
  clear_layout(view_->lead());
  result_editor_ = result_editor_for(analysis.name);
  if (result_editor_ != nullptr) {
    view_->lead()->addWidget(result_editor_);
    connect(result_editor_, &ResultEditor::arguments_chosen, this,
            [this](const std::vector<SavedArgument>& arguments, bool by_key, const Text& description) {
              if (const QString refusal = qs(choose(arguments, by_key, description)); !refusal.isEmpty()) {
                emit document_->refused(refusal);
                show_result(*document_->results());
              }
            });
  }
  shown_.reset();
  show_result({});
  problem_->show_message({});
}

Arguments AnalysisPanel::chosen_in(const Project& project) const {
  return chosen_arguments(project, saved_analysis(project, analysis_->name));
}

void AnalysisPanel::hideEvent(QHideEvent* /*event*/) { document_->view_analysis({}); }

Result AnalysisPanel::result() const {
  const SavedResult* saved_result = document_->results()->saved_result(analysis_->name);
  return saved_result != nullptr && document_->up_to_date() ? saved_result->result() : Result();
}

void AnalysisPanel::refresh() {
  document_->view_analysis(analysis_->name);
  const SavedAnalysis saved = saved_analysis(document_->project(), analysis_->name);
  source_->show_choice(0, document_->project().other_table(saved.table));
  reported_->setChecked(saved.reported);
  const SharedResults results = document_->results();
  if (document_->up_to_date()) {
    dimming_.stop();
    view_->setEnabled(true);
  } else if (!dimming_.isActive()) {
    dimming_.start();
  }
  show_arguments(*results);
  if (std::exchange(shown_, results) == results) return;
  const Text problem = problem_with(*results);
  problem_->show_message(form_->with_field_titles(problem));
  form_->mark_invalid(problem.options());
  show_result(*results);
}

/// Chosen arguments are shown at once. Default values are known only after the analysis has run.
void AnalysisPanel::show_arguments(const Results& results) {
  const bool was_run = results.viewed.analysis == analysis_->name && !results.setup.table.columns().empty();
  AnalysisRunner::Setup setup = was_run ? results.setup : AnalysisRunner::Setup();
  std::vector<std::string> columns = setup.table.names();
  const Arguments chosen = chosen_in(document_->project());
  for (const auto& [name, value] : chosen_in(results.project).given) setup.arguments.given.erase(name);
  for (const Parameter& parameter : analysis_->parameters) {
    const std::string value = chosen.text(parameter.name);
    if (!value.empty()) setup.arguments.given[parameter.name] = value;
    const bool names_columns = parameter.kind == Parameter::Kind::Column || parameter.kind == Parameter::Kind::Columns;
    for (const std::string& column : split_list(names_columns && !was_run ? value : "")) {
      if (!contains(columns, column)) columns.push_back(column);
    }
    if (!parameter.listed_in.empty()) offer_words(parameter, value, results.saved_result(analysis_->name));
    // Saved results have no table to take defaults from, so such a field is hidden instead of wrongly showing "none".
    const bool known = document_->state() == Document::State::Live || !value.empty() || parameter.preset;
    form_->set_shown(parameter.name, known && !chosen.lacks_prerequisite(parameter));
  }
  form_->set_columns(columns);
  form_->set_arguments(setup.arguments);
}

void AnalysisPanel::offer_words(const Parameter& parameter, const std::string& chosen,
                                const SavedResult* saved_result) {
  std::vector<Parameter::Choice> choices{{.title = Text::tr("Automatic")}};
  for (const ResultTable& table : saved_result == nullptr ? std::span<const ResultTable>() : saved_result->tables) {
    if (table.key != parameter.listed_in) continue;
    for (const ResultRow& row : table.rows)
      choices.push_back({.value = row.cells[0].text.str(), .title = row.cells[0].text});
  }
  if (std::ranges::count(choices, chosen, &Parameter::Choice::value) == 0)
    choices.push_back({.value = chosen, .title = Text::verbatim(chosen)});
  form_->set_choices(parameter.name, choices);
}

Text AnalysisPanel::problem_with(const Results& results) const {
  const SavedResult* saved_result = results.saved_result(analysis_->name);
  if (saved_result == nullptr)
    return document_->up_to_date() ? Text::tr("This analysis needs the project's data, which is not loaded.") : Text();
  const bool wants_own_table = std::ranges::any_of(catalogue(), [&](const Analysis& other) {
    return std::ranges::any_of(
        other.bases, [&](const BaseAnalysis& base) { return base.analysis == analysis_->name && !base.same_table; });
  });
  const SavedAnalysis saved = saved_analysis(results.project, analysis_->name);
  return wants_own_table && !saved_result->failure.empty() && !saved.table && saved.arguments.empty()
             ? Text::tr("This needs a table of its own. Choose it under \"Table\", on the right.")
             : saved_result->failure;
}

void AnalysisPanel::show_result(const Results& results) {
  const SavedResult* saved_result = results.saved_result(analysis_->name);
  Result rest = saved_result == nullptr ? Result() : saved_result->result();
  const AnalysisRunner::Setup setup =
      results.viewed.analysis == analysis_->name ? results.setup : AnalysisRunner::Setup();
  save_->setEnabled(!rest.empty());
  if (result_editor_ != nullptr) {
    result_editor_->setVisible(!rest.empty());
    if (!rest.empty()) result_editor_->take_from(rest, chosen_in(results.project));
  }
  view_->set_result(rest);
  const std::string& id = results.project.roles.id;
  const bool identified = setup.table.find(id) != nullptr && setup.table.rows() == setup.rows.rows();
  rows_ = identified ? with_kept_columns(setup.rows, setup.table, {id}) : setup.rows;
  grid_->set_table(rows_);
  show_rows_->setEnabled(rows_.rows() > 0);
  if (rows_.rows() == 0) {
    show_rows_->setChecked(false);
    stack_->setCurrentIndex(0);
  }
}

Text AnalysisPanel::choose(const std::vector<SavedArgument>& arguments, bool by_key, const Text& description) {
  std::vector<Text> settings;
  settings.reserve(arguments.size());
  for (const auto& [name, value] : arguments)
    settings.push_back(describe_setting(pick(analysis_->parameters, {name}).at(0), value));
  // What changes the outputs of scoring belongs in the model's history.
  const bool of_policy = is_policy_argument(document_->project(), saved_analysis(document_->project(), analysis_->name),
                                            arguments.front().name);
  const Text listed = description.empty() ? Text::list(std::move(settings), "; ") : description;
  const Edit edit{.description = of_policy ? listed : Text::tr("%1: %2").with(analysis_->title, listed),
                  .merge_key = by_key ? arguments.front().name : "",
                  .recorded = of_policy};
  return document_->try_edit(edit, [&](Project project) {
    for (const SavedArgument& argument : arguments)
      project = with_chosen_argument(std::move(project), *analysis_, argument);
    return project;
  });
}

void AnalysisPanel::save_result() {
  const Result shown = result();
  if (shown.empty()) return;
  const QString path = ask_where_to_save(this, tr("Save the result"), qs(analysis_->name) + ".xlsx",
                                         tr("Excel (*.xlsx);;PDF (*.pdf);;HTML (*.html)"));
  if (path.isEmpty()) return;
  export_or_show_error(this, document_->project(), path,
                       [&] { return report_file(report_of(shown), path.toStdString(), language(), {}); });
}

void AnalysisPanel::save_rows() {
  const Table rows = rows_;
  const QString path =
      ask_where_to_save(this, tr("Save the figures of each loan"), qs(analysis_->name) + ".csv", tr("CSV (*.csv)"));
  if (!path.isEmpty()) export_or_show_error(this, document_->project(), path, [&] { return csv_text(rows); });
}

}  // namespace scorewright::ui
