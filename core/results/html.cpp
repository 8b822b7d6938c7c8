#include "core/results/html.h"

#include <set>

#include <fmt/format.h>

#include "core/io/xml_writer.h"
#include "core/results/svg.h"
#include "core/results/svg_canvas.h"

namespace scorewright {
namespace {

constexpr double kChartWidth = 760;

constexpr std::string_view kStyle = R"(
* { box-sizing: border-box }
body { margin: 0; background: var(--window); color: var(--text); font: 14px/1.5 "Open Sans", "Segoe UI", Helvetica, Arial, sans-serif }
.sheet { display: flex; gap: 24px; justify-content: center; align-items: flex-start; padding: 24px }
main { background: #fff; border: 1px solid var(--border); border-radius: 8px; padding: 36px 44px; max-width: 980px; min-width: 0; flex: 1 }
nav { position: sticky; top: 24px; width: 230px; flex: none; max-height: 94vh; overflow-y: auto; font-size: 13px }
nav ol { margin: 6px 0; padding-left: 26px; color: var(--muted) }
nav li { margin: 4px 0 }
a { color: var(--accent); text-decoration: none }
a:hover { text-decoration: underline }
h1 { font-size: 28px; line-height: 1.2; margin: 0; overflow-wrap: anywhere }
h2 { font-size: 20px; margin: 44px 0 10px; padding-top: 16px; border-top: 1px solid var(--border) }
h3 { font-size: 16px; margin: 30px 0 8px; overflow-wrap: anywhere }
h1, h2, h3, b, caption, figcaption, .figures dd, .strong, .group td:first-child { font-weight: 600 }
p { margin: 8px 0; white-space: pre-line; overflow-wrap: anywhere }
header p, dt, th, .note, .muted { color: var(--muted) }
dd { margin: 0; overflow-wrap: anywhere }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(112px, 1fr)); gap: 10px 14px; margin: 14px 0 }
.figures div { display: flex; flex-direction: column; justify-content: space-between }
header .figures { display: flex; flex-wrap: wrap; gap: 8px 40px }
.figures dt { font-size: 12px; line-height: 1.3 }
.figures dd { font-size: 16px }
.warning-text { background: var(--warning-tint); border-left: 3px solid var(--warning); padding: 5px 10px; font-size: 13px }
.charts { display: flex; gap: 20px; margin: 18px 0 }
figure { margin: 0; flex: 1; min-width: 0 }
caption, figcaption { text-align: left; font-size: 13px; padding-bottom: 4px }
svg { width: 100%; display: block }
.table { overflow-x: auto; margin: 18px 0 6px }
table { border-collapse: collapse; min-width: 60%; font-size: 12.5px; border-bottom: 1px solid var(--faint) }
.wide { width: 100% }
th { font-weight: 400; vertical-align: bottom; border-top: 1px solid var(--faint); border-bottom: 1px solid var(--faint) }
th, td { padding: 3px 8px; text-align: left; overflow-wrap: break-word }
td { vertical-align: top; max-width: 640px }
.n { text-align: right; font-variant-numeric: tabular-nums }
td.n, td.brief { white-space: nowrap }
.group td { border-top: 1px solid var(--grid) }
.warning { background: var(--warning-tint) }
.danger { background: var(--danger-tint) }
td i { font-style: normal; font-size: 10px; margin-right: 5px }
.passed i { color: var(--passed) } .warning i { color: var(--warning) } .danger i { color: var(--danger) }
.note { font-size: 12px; margin: 2px 0 }
@media (max-width: 1000px) { .sheet { display: block; padding: 0 } nav { position: static; padding: 16px; width: auto } main { padding: 20px } }
@media print { body { background: none } .sheet { display: block } nav { display: none } main { border: 0; padding: 0 } figure, tr { break-inside: avoid } }
)";

std::string colour_variables() {
  std::string list;
  for (const auto& [name, colour] : {std::pair("window", palette::kWindow),
                                     {"text", palette::kText},
                                     {"muted", palette::kMuted},
                                     {"faint", palette::kFaint},
                                     {"border", palette::kBorder},
                                     {"grid", palette::kGrid},
                                     {"accent", palette::kAccent},
                                     {"passed", palette::kPassed},
                                     {"warning", palette::kWarning},
                                     {"warning-tint", palette::kWarningTint},
                                     {"danger", palette::kDanger},
                                     {"danger-tint", palette::kDangerTint}}) {
    list += fmt::format("--{}: {}; ", name, css_colour(colour));
  }
  return ":root { " + list + '}';
}

class HtmlWriter {
 public:
  HtmlWriter(const Report& report, const Language& language) : language_(&language) {
    for (const ReportSection& section : report.sections) {
      for (const ReportPart& part : section.parts) anchors_.insert(part.key);
    }
    anchors_.erase("");
    html_ = fmt::format(
        "<!DOCTYPE html>\n<html lang=\"{}\"><head><meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
        "<title>{}</title>\n<style>\n{}{}</style></head>\n<body><div class=\"sheet\">\n",
        language.code, words(report.title), colour_variables(), kStyle);
    if (report.sections.size() > 1) add_contents(report);
    html_ += fmt::format("<main><header><h1>{}</h1><p>{}</p>\n", words(report.title), words(report.subtitle));
    add_figures(report.facts);
    html_ += "</header>\n";
    for (std::size_t number = 1; const ReportSection& section : report.sections) {
      html_ += fmt::format("<section id=\"{}\">\n", xml_escaped(section.key));
      if (!section.title.empty()) html_ += fmt::format("<h2>{}. {}</h2>\n", number++, words(section.title));
      for (const ReportPart& part : section.parts) add_part(part);
      html_ += "</section>\n";
    }
    html_ += "</main></div></body></html>\n";
  }

  [[nodiscard]] const std::string& str() const { return html_; }

 private:
  [[nodiscard]] std::string words(const Text& text) const { return xml_escaped(text.str(*language_)); }

  void add_contents(const Report& report) {
    html_ += fmt::format("<nav><b>{}</b><ol>\n", words(Text::tr("Contents")));
    for (const ReportSection& section : report.sections) {
      html_ += fmt::format("<li><a href=\"#{}\">{}</a></li>\n", xml_escaped(section.key), words(section.title));
    }
    html_ += "</ol></nav>\n";
  }

  void add_part(const ReportPart& part) {
    const Result& result = part.result;
    if (!result.title.empty()) {
      html_ += fmt::format("<h3{}>{}</h3>\n", part.key.empty() ? "" : " id=\"" + xml_escaped(part.key) + '"',
                           words(result.title));
    }
    for (const Text& paragraph : part.paragraphs) html_ += "<p>" + words(paragraph) + "</p>\n";
    add_figures(result.values);
    for (const Text& warning : result.warnings) html_ += "<p class=\"warning-text\">" + words(warning) + "</p>\n";
    for (const auto& row : chart_rows(result.charts)) add_charts(row);
    for (const ResultTable& table : result.tables) {
      if (!table.rows.empty()) add_table(table);
    }
  }

  void add_figures(const std::vector<NamedValue>& values) {
    std::string list;
    for (const auto& [title, value] : typeset(values, *language_)) {
      list += fmt::format("<div><dt>{}</dt><dd>{}</dd></div>\n", xml_escaped(title), xml_escaped(value));
    }
    if (!list.empty()) html_ += "<dl class=\"figures\">\n" + list + "</dl>\n";
  }

  void add_charts(const std::vector<const Chart*>& row) {
    const double width = kChartWidth / static_cast<double>(row.size());
    const double height = std::max(height_of(*row.front()), height_of(*row.back()));
    html_ += "<div class=\"charts\">\n";
    for (const Chart* chart : row) {
      html_ += fmt::format(
          "<figure><figcaption>{}</figcaption>{}</figure>\n", words(chart->title),
          draw_chart(*chart, width, height, *language_).document(width, height, chart->title.str(*language_)));
    }
    html_ += "</div>\n";
  }

  void add_table(const ResultTable& table) {
    const TypesetTable set = typeset(table, *language_);
    html_ += fmt::format("<div class=\"table\"><table{}><caption>{}</caption>\n<thead><tr>",
                         set.columns.size() > 4 ? " class=\"wide\"" : "", words(table.title));
    for (const Field* field : set.columns) {
      html_ += fmt::format("<th{}{}>{}</th>", field->format ? " class=\"n\"" : "",
                           field->help.empty() ? "" : " title=\"" + words(field->help) + '"', words(field->title));
    }
    html_ += "</tr></thead><tbody>\n";
    for (const TypesetTable::Row& row : set.rows) add_row(set, row);
    html_ += "</tbody></table></div>\n";
    for (const std::string& note : set.notes) html_ += "<p class=\"note\">" + xml_escaped(note) + "</p>\n";
  }

  void add_row(const TypesetTable& set, const TypesetTable::Row& row) {
    const Emphasis emphasis = row.source->emphasis;
    html_ += emphasis == Emphasis::None && !row.begins_group
                 ? "<tr>"
                 : fmt::format("<tr class=\"{}{}\">", name_of(emphasis), row.begins_group ? " group" : "");
    for (std::size_t c = 0; c < row.cells.size(); ++c) {
      std::string cell = xml_escaped(row.cells[c]);
      if (c == 1 && anchors_.contains(row.source->link)) {
        cell = fmt::format("<a href=\"#{}\">{}</a>", xml_escaped(row.source->link), cell);
      }
      if (c == 0 && !symbol_of(emphasis).empty()) cell = fmt::format("<i>{}</i>{}", symbol_of(emphasis), cell);
      html_ += fmt::format("<td{}>{}</td>",
                           set.columns[c]->format     ? " class=\"n\""
                           : row.cells[c].size() < 24 ? " class=\"brief\""
                                                      : "",
                           cell);
    }
    html_ += "</tr>\n";
  }

  const Language* language_;
  std::set<std::string> anchors_;
  std::string html_;
};

}  // namespace

std::string render_html(const Report& report, const Language& language) { return HtmlWriter(report, language).str(); }

}  // namespace scorewright
