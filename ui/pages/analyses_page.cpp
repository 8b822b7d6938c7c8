#include "ui/pages/analyses_page.h"

#include <QListWidget>
#include <QTimer>
#include <utility>

#include "core/analyses/project_settings.h"
#include "core/project/edits.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/result_view.h"

namespace scorewright::ui {

AnalysesPage::AnalysesPage(Document& document)
    : Page(document, Stage::Data),
      list_(new QListWidget),
      title_(shrinking(label({}, "title"))),
      description_(paragraph()),
      problem_(new Banner(Banner::Mood::Info)),
      working_(new Banner(Banner::Mood::Info)),
      view_(new ResultView),
      form_place_(column({})) {
  list_->setAccessibleName(tr("Analyses"));
  for (const Analysis& entry : catalogue()) list_->addItem(qs(entry.title));
  list_->setCurrentRow(0);
  QFrame* choices = card(list_);
  choices->setFixedWidth(170);
  QLayout* sheet = column({column({title_, description_}, 0, 0), problem_, working_, {view_, 1}});
  set_content(row({{row({choices, {sheet, 1}}, kMargin, kMargin), 1}, side_panel({form_place_})}, 0, 0));
  build_form();
  connect(list_, &QListWidget::currentRowChanged, this, [this] {
    build_form();
    show_result({}, {});
    refresh();
  });
  connect(&worker_, &Worker::failed, this,
          [this](const QString& message) { show_result({}, form_->in_own_words(message)); });
  connect(&worker_, &Worker::busy_changed, this, [this](bool busy) {
    view_->setEnabled(!busy);
    if (!busy) working_->show_message({});
    QTimer::singleShot(300, this, [this] {
      if (worker_.busy()) {
        working_->show_message(tr("Working…"), {{.text = tr("Cancel"), .act = [this] {
                                                   worker_.cancel();
                                                   show_result({}, tr("Cancelled. Change a setting to run it again."));
                                                 }}});
      }
    });
  });
}

const Analysis& AnalysesPage::analysis() const {
  return catalogue().at(static_cast<std::size_t>(std::max(list_->currentRow(), 0)));
}

QString AnalysesPage::obstacle() const {
  return results()->loaded ? QString() : tr("Analyses need the project's data, which is not loaded.");
}

/// The project's own roles, unless the analysis was given others.
Arguments AnalysesPage::arguments() const {
  const Project& project = document().project();
  Arguments own;
  for (const SavedAnalysis& saved : project.analyses) {
    for (const auto& [name, value] : saved.name == analysis().name ? saved.arguments : std::vector<SavedArgument>()) {
      own.given[name] = value;
    }
  }
  Roles roles = project.roles;
  if (own.get("target", roles.target.column) != roles.target.column) roles.target = {};
  own.given.merge(role_settings().arguments_of(roles).given);
  std::erase_if(own.given, [](const auto& entry) { return entry.second.empty(); });
  return own;
}

void AnalysesPage::build_form() {
  clear_layout(form_place_);
  form_ = new ParameterForm(analysis().parameters, [this](const Parameter& parameter, const std::string& text) {
    const Edit edit{.description = Text::tr("%1: %2").with(analysis().title, describe_setting(parameter, text)),
                    .recorded = false};
    return document().try_edit(edit, [&](Project project) {
      return with_argument(std::move(project), analysis().name, {.name = parameter.name, .value = text});
    });
  });
  form_place_->addWidget(form_);
  title_->setText(qs(analysis().title));
  description_->setText(qs(analysis().description) + ' ' + tr("It works on all rows of the table."));
}

void AnalysesPage::refresh() {
  const Table table = results()->table;
  const Arguments given = arguments();
  form_->set_columns(table.names());
  form_->set_arguments(given);
  if (const auto before = std::exchange(last_run_, std::tuple(analysis().name, table, given)); before != last_run_) {
    run(table, given);
  }
}

void AnalysesPage::run(const Table& table, const Arguments& given) {
  worker_.start([this, chosen = &analysis(), table, given](const Job& job, const Worker::Post& post) {
    post([this, found = chosen->run(table, given, job)] { show_result(found, {}); });
  });
}

void AnalysesPage::show_result(Result result, const QString& problem) {
  result_ = std::move(result);
  problem_->show_message(problem);
  view_->set_result(result_);
}

}  // namespace scorewright::ui
