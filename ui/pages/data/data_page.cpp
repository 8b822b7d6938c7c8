#include "ui/pages/data/data_page.h"

#include <QAbstractItemView>
#include <QFileInfo>
#include <QTabWidget>

#include "core/describe/data.h"
#include "core/options/project_settings.h"
#include "core/project/edits.h"
#include "sources/sources.h"
#include "ui/pages/data/column_inspector.h"
#include "ui/pages/data/data_grid.h"
#include "ui/pages/data/derived_view.h"
#include "ui/pages/data/import_view.h"
#include "ui/pages/data/samples_view.h"
#include "ui/pages/data/target_picker.h"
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
      title_(shrinking_label({}, "title")),
      summary_(shrinking_label({}, "muted")),
      problem_(new Banner),
      next_step_(new Banner(Banner::Severity::Info)),
      warnings_(new WarningList(1)),
      tabs_(new QTabWidget),
      columns_(new TableView(tr("Columns"))),
      rows_(new DataGrid(tr("Rows"))),
      derived_(new DerivedView(document)),
      samples_(new SamplesView(document)),
      import_(new ImportView(document)),
      inspector_(new ColumnInspector(document)),
      roles_(roles_form(document)),
      split_(settings_form<SplitOptions>(document, split_settings(), split_settings().parameters(),
                                         [](Project& project) -> SplitOptions& { return project.split; })) {
  columns_->setSelectionMode(QAbstractItemView::SingleSelection);
  tabs_->addTab(columns_, tr("Columns"));
  tabs_->addTab(rows_, tr("Rows"));
  tabs_->addTab(derived_, tr("Derived variables"));
  tabs_->addTab(samples_, tr("Filters and samples"));
  tabs_->addTab(import_, tr("Import"));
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
  connect(tabs_, &QTabWidget::currentChanged, this, &DataPage::refresh);
  connect(&document, &Document::replaced, this, [this] { tabs_->setCurrentWidget(columns_); });
}

bool DataPage::busy() const { return Page::busy() || import_->busy(); }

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
  // Crosses are computed after the other columns. They are left out, so that the grid is not laid out twice.
  const auto profiled =
      std::span(found->table.columns()).first(std::min(found->table.columns().size(), table.columns.size()));
  rows_->set_table(Table({profiled.begin(), profiled.end()}));
  tabs_->setTabEnabled(tabs_->indexOf(rows_), found->loaded != nullptr);
  derived_->refresh();
  samples_->refresh();
  import_->refresh();
  std::vector<std::string> names;
  names.reserve(table.columns.size());
  for (const ColumnFigures& column : table.columns) names.push_back(column.profile.name);
  roles_->set_columns(names);
  roles_->set_arguments(role_settings().arguments_of(project.roles));
  split_->set_shown("out-of-time", !project.roles.date.empty());
  split_->set_shown("whole-rows", !project.roles.weight.empty());
  for (const char* name : {"test-share", "seed"}) split_->set_shown(name, project.roles.sample.empty());
  inspector_->setVisible(!names.empty() && (tabs_->currentWidget() == columns_ || tabs_->currentWidget() == rows_));
  if (!names.empty()) inspect(found->figures.column(inspected_) != nullptr ? inspected_ : names.front());
}

void DataPage::show_notes(const Results& found) {
  const SharedResults last = document().results();
  problem_->show_message(document().up_to_date() ? qs(last->problem) : problem_->message());
  const bool needs_target = !found.figures.data.columns.empty() && document().project().roles.target.column.empty();
  next_step_->show_message(needs_target ? tr("Choose the target on the right, and a first scorecard is built.")
                                        : QString());
  std::vector<WarningList::Entry> entries;
  const std::vector<ReadNote> notes = found.loaded ? found.loaded->report.notes : std::vector<ReadNote>();
  for (const Text& warning : document().results(Stage::Samples)->figures.data.warnings) {
    const auto note = std::ranges::find(notes, warning, &ReadNote::message);
    entries.push_back(
        {.message = qs(warning), .remedies = note == notes.end() ? std::vector<Remedy>() : remedies_for(*note)});
  }
  warnings_->set_warnings(entries);
  if (document().up_to_date() && !last->problem.empty() && !last->loaded) tabs_->setCurrentWidget(import_);
}

std::vector<Remedy> DataPage::remedies_for(const ReadNote& note) {
  const auto setting = [this](const Text& choice, std::string ReadOptions::* option, const std::string& value) {
    return Remedy{.text = qs(choice), .act = [=, this] {
                    document().edit({.description = choice}, [&](Project project) {
                      project.data.reading.*option = value;
                      return project;
                    });
                  }};
  };
  if (note.remedy == ReadNote::Remedy::None) return {};
  if (note.remedy == ReadNote::Remedy::DateFormat) {
    return {setting(Text::tr("The day comes first"), &ReadOptions::date_format, "dmy"),
            setting(Text::tr("The month comes first"), &ReadOptions::date_format, "mdy")};
  }
  if (note.remedy == ReadNote::Remedy::Decimal) {
    return {setting(Text::tr("Decimal point"), &ReadOptions::decimal, "."),
            setting(Text::tr("Decimal comma"), &ReadOptions::decimal, ",")};
  }
  return {{.text = tr("Import settings"), .act = [this] { tabs_->setCurrentWidget(import_); }}};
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
