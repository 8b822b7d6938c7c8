#include "tests/fuzz/targets.h"

#include <map>

#include "core/io/json.h"
#include "core/io/workbook/workbook_xml.h"
#include "core/methods/prepare/formula.h"
#include "core/pipeline/score_file.h"
#include "core/project/project_file.h"

namespace scorewright::fuzz {
namespace {

/// Returns false if the work was refused.
bool accepted(const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const Error& refusal) {
    return refusal.message().str().empty() ? throw std::logic_error("a refusal has no message") : false;
  }
}

}  // namespace

void text_table(std::string_view bytes) {
  const Input input = memory_input("fuzz", std::string(bytes));
  accepted([&] {
    const Table table = read_table(input).table;
    std::vector<WantedColumn> wanted;
    for (const Column& column : table.columns()) wanted.push_back({.name = column.name(), .type = column.type()});
    std::size_t rows = 0;
    read_batches(input, {}, wanted, [&](const std::vector<Column>&, std::size_t more) { rows += more; });
    if (rows < table.rows()) throw std::logic_error("reading in batches lost rows");
  });
}

void workbook_xml(std::string_view bytes) {
  std::map<std::string, std::string> parts{
      {"xl/workbook.xml", R"(<sheet name="S" id="a"/>)"},
      {"xl/_rels/workbook.xml.rels", R"(<Relationship Id="a" Type="/worksheet" Target="s.xml"/>)"}};
  for (const char* name :
       {"xl/s.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}) {
    const std::size_t end = std::min(bytes.find('\f'), bytes.size());
    if (end > 0) parts[name] = bytes.substr(0, end);
    bytes.remove_prefix(std::min(end + 1, bytes.size()));
  }
  accepted([&] {
    const auto part_named = [&](const std::string& path) {
      return parts.contains(path) ? std::optional(memory_input(path, parts[path])) : std::nullopt;
    };
    const auto source = open_sheet(open_workbook(part_named, ""), memory_input("fuzz", ""), {});
    std::vector<RawColumn> columns(1);
    while (source->read({{.column = source->description().header.names.size() - 1}}, false, columns)) {
    }
  });
}

void formula(std::string_view bytes) {
  static const Table table({Column::numbers("x", {1.5, 0, -1e308, kMissing}),
                            Column::numbers("d", {0, 18'000, -719'162, kMissing}, ColumnType::Date),
                            Column::categories("c", {"a", "b", "", "a"})});
  try {
    const Column column = evaluate(parse_formula(bytes), table);
    for (std::size_t row = 0; row < table.rows(); ++row) {
      if (column.text_at(row).ends_with("inf") && !column.is_category()) {
        throw std::logic_error("a formula gave an infinity");
      }
    }
  } catch (const FormulaError& error) {
    if (error.position() + error.length() > bytes.size() || error.located_in(bytes).empty()) {
      throw std::logic_error("a fault lies outside its formula");
    }
  }
}

void project_file(std::string_view bytes) {
  // The checksum guards against accidents only, so it is put right here. What passes the other checks must be safe to
  // score with.
  accepted([&] {
    Json file = parse_json(bytes);
    if (file.contains("results")) file["results_sha256"] = sha256_of(json_text(Json(file["results"])));
    const SavedProject saved = parse_project(json_text(file), ".");
    if (parse_project(project_text(saved.project, saved.figures, "."), ".").project.models.size() !=
        saved.project.models.size()) {
      throw std::logic_error("a model was lost");
    }
    const Input records = memory_input("fuzz", "age,income,region\n30,100,north\n,-9,\n1e300,-1e300,moon\n");
    score_records(rating_system_of(finished_model(saved.project, saved.figures)), records,
                  {.woe = true, .points = true}, [](std::string_view) {});
  });
}

}  // namespace scorewright::fuzz
