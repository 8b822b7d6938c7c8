#include "ui/pages/data/data_page.h"

#include <QAbstractItemView>
#include <QFileInfo>
#include <QTabWidget>

#include "core/analyses/project_settings.h"
#include "core/describe/data.h"
#include "core/project/edits.h"
#include "ui/pages/data/column_inspector.h"
#include "ui/pages/data/data_grid.h"
#include "ui/pages/data/target_picker.h"
#include "ui/sources/sources.h"
#include "ui/theme/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/table_view.h"

namespace scorewright::ui {
namespace {

ParameterForm* roles_form(Document& document) {
  return new ParameterForm(
      pick(role_settings().parameters(), {"date", "weight", "id", "sample"}),
      [&document](const Parameter& parameter, const std::string& column) {
        const std::string holder = role_settings().arguments_of(document.project().roles).text(parameter.name);
        return document.try_edit({.description = describe_setting(parameter, column)}, [&](Project project) {
          if (column.empty()) return with_role(std::move(project), holder, Role::SetAside);
          return with_role(std::move(project), column, enum_named<Role>(parameter.name).value_or(Role::Ignored));
        });
      });
}

}  // namespace

DataPage::DataPage(Document& document)
    : Page(document, Stage::Nothing),
      title_(shrinking(label({}, "title"))),
      summary_(shrinking(label({}, "muted"))),
      problem_(new Banner),
      next_step_(new Banner(Banner::Mood::Info)),
      warnings_(new WarningList(1)),
      tabs_(new QTabWidget),
      columns_(new TableView(tr("Columns"))),
      rows_(new DataGrid(tr("Rows"))),
      samples_(new TableView(tr("Samples"))),
      exclusions_(new TableView(tr("Rows left out"))),
      inspector_(new ColumnInspector(document)),
      roles_(roles_form(document)),
      split_(settings_form<SplitOptions>(document, split_settings(), split_settings().parameters(),
                                         [](Project& project) -> SplitOptions& { return project.split; })) {
  columns_->setSelectionMode(QAbstractItemView::SingleSelection);
  samples_->fit_rows();
  tabs_->addTab(columns_, tr("Columns"));
  tabs_->addTab(rows_, tr("Rows"));
  tabs_->addTab(frame(column({samples_, {exclusions_, 1}}, 0, 2 * kGap)), tr("Samples"));
  QSplitter* body = splitter("data", Qt::Vertical, {{card(tabs_), 3}, {inspector_, 2}});
  QFrame* side = side_panel({label(tr("Target"), "heading"), new TargetPicker(document),
                             label(tr("Other roles"), "heading"), roles_, label(tr("Samples"), "heading"), split_});
  set_content(
      row({{column({row({title_, {summary_, 1}}, 0, kMargin), problem_, next_step_, warnings_, {body, 1}}, kMargin), 1},
           side},
          0, 0));

  connect(columns_, &TableView::rows_selected, this, [this] {
    for (const std::size_t row : columns_->selected_rows()) inspect(columns_->table().at(row, "name").text.source);
  });
  connect(rows_, &DataGrid::column_chosen, this, &DataPage::inspect);
}

void DataPage::refresh() {
  const SharedResults found = document().results(Stage::Data);
  const DataFigures& table = found->figures.data;
  const Project& project = document().project();
  const Example* example = example_at(project.data.path);
  title_->setText(example != nullptr ? qs(example->title) : QFileInfo(qs(project.data.path)).fileName());
  title_->setToolTip(tooltip(qs(project.data.path)));
  const QString size = qs(Text::tr("%1 rows, %2 columns").with(table.rows, table.columns.size()));
  summary_->setText(table.columns.empty() ? QString()
                    : example != nullptr  ? size + "  ·  " + qs(example->credit)
                                          : size);
  show_notes(*found);

  columns_->set_table(columns_table(table.columns, true));
  rows_->set_table(found->table);
  tabs_->setTabEnabled(tabs_->indexOf(rows_), found->loaded != nullptr);
  const SharedResults sampled = document().results(Stage::Samples);
  samples_->set_table(samples_table(sampled->figures.data));
  exclusions_->set_table(exclusions_table(sampled->figures.data));
  std::vector<std::string> names;
  for (const ColumnFigures& column : table.columns) names.push_back(column.profile.name);
  roles_->set_columns(names);
  roles_->set_arguments(role_settings().arguments_of(project.roles));
  split_->set_shown("out-of-time", !project.roles.date.empty());
  split_->set_shown("whole-rows", !project.roles.weight.empty());
  for (const char* name : {"test-share", "seed"}) split_->set_shown(name, project.roles.sample.empty());
  inspector_->setVisible(!names.empty());
  if (!names.empty()) inspect(found->figures.column(inspected_) != nullptr ? inspected_ : names.front());
}

void DataPage::show_notes(const Results& found) {
  const SharedResults last = document().results();
  problem_->show_message(document().up_to_date() ? qs(last->problem) : problem_->message());
  const bool needs_target = !found.figures.data.columns.empty() && document().project().roles.target.column.empty();
  next_step_->show_message(needs_target ? tr("Choose the target on the right, and a first scorecard is built.")
                                        : QString());
  std::vector<WarningList::Entry> entries;
  for (const Text& warning : document().results(Stage::Samples)->figures.data.warnings)
    entries.push_back({.message = qs(warning)});
  warnings_->set_warnings(entries);
}

void DataPage::inspect(const std::string& column) {
  const SharedResults found = document().results(Stage::Data);
  const ColumnFigures* figures = found->figures.column(column);
  if (figures == nullptr) return;
  inspected_ = column;
  inspector_->show_column(*figures);
  columns_->select_rows({static_cast<std::size_t>(figures - found->figures.data.columns.data())});
}

}  // namespace scorewright::ui
