#include "ui/pages/data/import_view.h"

#include <QShowEvent>
#include <utility>

#include "core/data/head.h"
#include "core/options/project_settings.h"
#include "sources/database.h"
#include "sources/sources.h"
#include "ui/pages/data/data_grid.h"
#include "ui/pages/page.h"
#include "ui/theme/language.h"
#include "ui/widgets/basics.h"

namespace scorewright::ui {
namespace {

constexpr std::size_t kPreviewRows = 200;

Parameters import_parameters() {
  Parameters parameters =
      pick(reading_settings().parameters(), {"query", "sheet", "encoding", "separator", "decimal", "date-format",
                                             "header-row", "missing", "literal-markers"});
  for (Parameter& parameter : std::span(parameters).subspan(1, 5)) parameter.kind = Parameter::Kind::Choice;
  return parameters;
}

std::vector<std::pair<std::string, Text>> verbatim_choices(const std::vector<std::string>& values) {
  std::vector<std::pair<std::string, Text>> choices;
  choices.reserve(values.size());
  for (const std::string& value : values) choices.emplace_back(value, Text::verbatim(value));
  return choices;
}

}  // namespace

ImportView::ImportView(Document& document)
    : document_(&document),
      form_(settings_form<ReadOptions>(document, reading_settings(), import_parameters(),
                                       [](Project& project) -> ReadOptions& { return project.data.reading; })),
      grid_(new DataGrid(tr("Preview"))),
      caption_(shrinking_label({}, "small")),
      failure_(paragraph({}, "error")),
      reset_types_(button(tr("Detect all types again"), [&document] {
        document.edit({.description = Text::tr("Detect all types again")}, [](Project project) {
          project.data.reading.types.clear();
          return project;
        });
      })) {
  form_->widen_fields(170);
  failure_->setAlignment(Qt::AlignCenter);
  QScrollArea* settings = scrolling(column({form_, reset_types_, {}}, kGap));
  settings->setFixedWidth(300);
  setLayout(row({settings, {column({caption_, {grid_, 1}, {failure_, 1}}, 4, 2), 1}}));
  connect(&worker_, &Worker::failed, this, &ImportView::show_failure);
  connect(&document, &Document::replaced, this, [this] {
    previewed_.reset();
    last_report_ = {};
  });
}

void ImportView::showEvent(QShowEvent* /*event*/) { refresh(); }

void ImportView::refresh() {
  if (!isVisible()) return;
  const DataSource source = document_->project().data;
  reset_types_->setVisible(!source.reading.types.empty());
  if (is_database(source.path)) {
    // A query is not run twice for the sake of a preview.
    const SharedResults results = document_->results(Stage::Data);
    if (results->loaded) show_preview({.table = first_rows(results->loaded->table, kPreviewRows)});
    if (!results->loaded) show_failure(results->problem);
    return;
  }
  if (std::exchange(previewed_, source) == source) return;
  worker_.start([this, source](const Job& job, const Worker::Post& post) {
    ReadOptions reading = source.reading;
    const Input input = open_input(source.path, reading, job);
    post([this, preview = preview_table(input, reading, kPreviewRows)] { show_preview(preview); });
  });
}

void ImportView::show_preview(const LoadedTable& preview) {
  grid_->set_table(preview.table);
  grid_->show();
  failure_->hide();
  caption_->setText(
      qs(Text::tr("The first %1 rows. A column's type is changed on the Columns tab.").with(preview.table.rows())));
  last_report_ = preview.report;
  show_settings(last_report_, true);
}

void ImportView::show_failure(const Text& message) {
  failure_->setText(form_->with_field_titles(message));
  failure_->show();
  grid_->hide();
  caption_->clear();
  show_settings(last_report_, false);
}

void ImportView::offer(const std::string& name, const std::string& detected,
                       const std::vector<std::pair<std::string, Text>>& choices) {
  const std::string chosen = reading_settings().arguments_of(document_->project().data.reading).text(name);
  std::vector<Parameter::Choice> offered{{.title = Text::tr("Detect")}};
  for (const auto& [value, title] : choices) {
    if (chosen.empty() && value == detected) offered.front().title = Text::tr("Detected: %1").with(title);
    offered.push_back({.value = value, .title = title});
  }
  if (std::ranges::find(offered, chosen, &Parameter::Choice::value) == offered.end()) {
    offered.push_back({.value = chosen, .title = Text::verbatim(chosen)});
  }
  form_->set_choices(name, offered);
}

void ImportView::show_settings(const ReadReport& report, bool readable) {
  const ReadOptions& detected = report.detected;
  offer("sheet", detected.sheet, verbatim_choices(report.sheets));
  offer("encoding", detected.encoding,
        verbatim_choices(
            {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250", "windows-1251", "windows-1252", "ISO-8859-2", "KOI8-R"}));
  offer("separator", detected.separator,
        {{"comma", Text::tr("comma")},
         {"semicolon", Text::tr("semicolon")},
         {"tab", Text::tr("tab")},
         {"pipe", Text::tr("pipe")},
         {"space", Text::tr("space")}});
  offer("decimal", detected.decimal, {{".", Text::tr("point")}, {",", Text::tr("comma")}});
  offer("date-format", detected.date_format,
        {{"dmy", Text::tr("day, month, year")},
         {"mdy", Text::tr("month, day, year")},
         {"ymd", Text::tr("year, month, day")}});
  form_->set_hint("header-row", detected.header_row ? tr("Detected: %1").arg(*detected.header_row) : QString());

  // Until a file has been read once its kind is unknown, and every setting may be the one that helps.
  const bool database = is_database(document_->project().data.path);
  const bool unknown = !readable && !database && !detected.header_row;
  const bool text = unknown || !detected.separator.empty();
  form_->set_shown("query", database);
  form_->set_shown("sheet", !report.sheets.empty() || !document_->project().data.reading.sheet.empty());
  form_->set_shown("encoding", !database && report.sheets.empty());
  form_->set_shown("separator", text);
  for (const char* name : {"decimal", "header-row"}) form_->set_shown(name, text || !report.sheets.empty());
}

}  // namespace scorewright::ui
