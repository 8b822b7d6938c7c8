#include "core/deploy/pack.h"

#include <algorithm>

#include "core/base/strings.h"
#include "core/base/version.h"
#include "core/deploy/guide.h"
#include "core/deploy/master_scale_file.h"
#include "core/deploy/record_files.h"
#include "core/describe/grades.h"
#include "core/describe/scorecard.h"
#include "core/io/files.h"
#include "core/io/json_keys.h"
#include "core/io/zip.h"
#include "core/report/model_report.h"
#include "core/results/html.h"
#include "core/results/render.h"
#include "core/results/workbook.h"

namespace scorewright {
namespace {

constexpr std::string_view kKind = "scorewright-pack";

struct ListedFile {
  std::string name;
  std::string sha256;
};

}  // namespace

template <>
constexpr auto kKeys<ListedFile> = keys(key<&ListedFile::name>("name"), key<&ListedFile::sha256>("sha256"));

namespace {

/// Removes folders from paths: they reveal where the analyst worked, and would make the pack's bytes depend on that.
std::string portable_project(Project project, const Figures& figures) {
  for (DataSource* source : project.sources()) {
    if (!has_scheme(source->path)) source->path = utf8_of(path_from(source->path).filename());
  }
  return project_text(project, figures, ".");
}

void add_exports(const Project& project, const Figures& figures, SqlOptions sql, PackContents& pack) {
  const auto add = [&](const std::string& name, const std::function<std::string()>& write) {
    try {
      std::string code = write();
      pack.files[name] = std::move(code);
    } catch (const InputError& error) {
      pack.warnings.push_back(Text::tr("The pack has no %1. %2").with(name, error.message()));
    }
  };
  add("python/scorecard.py", [&] { return python_export(project, figures); });
  add("c/scorecard.h", [&] { return c_export(project, figures); });
  add("pmml/scorecard.pmml", [&] { return pmml_export(project, figures); });
  for (const std::string_view dialect : enum_names(Dialect{})) {
    sql.dialect = enum_named<Dialect>(dialect).value_or(Dialect::Sqlite);
    add("sql/score-" + std::string(dialect) + ".sql", [&] { return sql_export(project, figures, sql); });
    add("sql/monitor-" + std::string(dialect) + ".sql", [&] { return monitoring_export(project, figures, sql); });
  }
}

std::string manifest_for(const Project& project, const Figures& figures, const PackContents& pack) {
  std::vector<ListedFile> listed;
  listed.reserve(pack.files.size());
  for (const auto& [name, bytes] : pack.files) listed.push_back({.name = name, .sha256 = sha256_of(bytes)});
  Json manifest = Json::object();
  manifest["kind"] = kKind;
  manifest["format"] = kPackFormat;
  manifest["written_by"] = version();
  manifest["name"] = model_name(project);
  manifest["version"] = project.documentation.version;
  manifest["author"] = project.documentation.author;
  manifest["data_sha256"] = figures.data.sha256;
  manifest["files"] = json_of(listed);
  return json_text(manifest);
}

std::vector<ListedFile> listed_in(const std::string& manifest_text) {
  int format = 0;
  try {
    const Json manifest = parse_json(manifest_text);
    format = read_member<int>(manifest, "format");
    if (read_member<std::string>(manifest, "kind") != kKind) throw InputError(Text::tr("It is of another kind."));
    if (format <= kPackFormat) return read_member<std::vector<ListedFile>>(manifest, "files");
  } catch (const InputError& error) {
    throw InputError(Text::tr("The pack's manifest is damaged. %1").with(error.message()));
  }
  throw InputError(
      Text::tr("The pack has format version %1, from a newer Scorewright. Please update this one.").with(format));
}

OpenPack unpack(const Input& input) {
  const auto archive = std::make_shared<Archive>(input, Text::tr("The pack is damaged"));
  OpenPack pack;
  for (const std::string& name : archive->names()) {
    const auto part = archive->part(name);
    if (!part || name.ends_with('/')) continue;
    // Duplicate names are refused, since another program might unpack a different copy than this one checks.
    if (pack.files.contains(name)) {
      pack.faults.push_back({.file = name, .problem = Text::tr("It is in the pack twice.")});
    }
    // Reading past the end makes the library check the file's CRC.
    pack.files[name] = first_bytes(part->open(), part->size + 1);
  }
  if (!pack.files.contains(kManifestName)) {
    throw InputError(Text::tr("This is not a model pack: it has no %1.").with(kManifestName));
  }
  std::vector<std::string> names{kManifestName};
  for (const auto& [name, sha256] : listed_in(pack.files.at(kManifestName))) {
    names.push_back(name);
    if (!pack.files.contains(name)) {
      pack.faults.push_back({.file = name, .problem = Text::tr("It is missing.")});
    } else if (sha256_of(pack.files.at(name)) != sha256) {
      pack.faults.push_back({.file = name, .problem = Text::tr("It was changed: its SHA-256 is not the manifest's.")});
    }
  }
  for (const auto& [name, bytes] : pack.files) {
    if (!contains(names, name)) {
      pack.faults.push_back({.file = name, .problem = Text::tr("It is not in the manifest.")});
    }
  }
  for (const char* needed : {kPackProjectName, kTestRecordsName}) {
    if (!contains(names, needed)) {
      throw InputError(Text::tr("The pack is damaged: its manifest lacks %1.").with(needed));
    }
  }
  return pack;
}

}  // namespace

PackContents pack_contents(const Project& project, const Figures& figures, const SqlOptions& sql, const Job& job) {
  const ModelFigures& model = finished_model(project, figures);
  const RatingSystem& system = rating_system_of(model);
  PackContents pack;
  job.report(Text::tr("Writing the exports"), 0);
  pack.files[kPackProjectName] = portable_project(project, figures);
  add_exports(project, figures, sql, pack);

  const ResultTable points = scorecard_table(model);
  const Result scale = master_scale_result(project, model, project.champion_model().rating);
  pack.files["scorecard.csv"] = render_csv(points);
  pack.files["scorecard.xlsx"] = render_workbook(std::array{Result{.title = points.title, .tables = {points}}});
  for (const char* name : {"master-scale.csv", "master-scale.xlsx"}) pack.files[name] = master_scale_file(scale, name);

  job.report(Text::tr("Making the test records"), 0.3);
  const TestRecords records = make_test_records(system, job);
  const RecordFiles files = record_files(system, records);
  pack.files[kTestRecordsName] = files.json;
  pack.files["tests/records.csv"] = files.inputs_csv;
  pack.files["tests/expected.csv"] = files.expected_csv;

  job.report(Text::tr("Writing the report"), 0.6);
  pack.files["report.html"] = render_html(model_report(project, figures, job));
  pack.files["README.md"] = implementers_guide(project, system, sql.table, records, files, pack.warnings);
  pack.files[kManifestName] = manifest_for(project, figures, pack);
  return pack;
}

bool is_pack_file(const std::string& path) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path_from(path), error)) return false;
  if (folded(path).ends_with(".zip")) return true;
  try {
    const Input input = file_input(path);
    return first_bytes(input.open(), 2) == "PK" &&
           std::make_shared<Archive>(input, Text())->part(kManifestName).has_value();
  } catch (const InputError&) {
    return false;
  }
}

OpenPack open_pack(const std::string& path) {
  const Input input = file_input(path);
  try {
    return unpack(input);
  } catch (const InputError& error) {
    throw InputError(Text::tr("%1: %2").with(path, error.message()));
  }
}

SavedProject open_model(const std::string& path) {
  if (!is_pack_file(path)) return open_finished_project(path);
  const OpenPack pack = open_pack(path);
  if (!pack.faults.empty()) {
    throw InputError(Text::tr("%1: The pack is damaged, at %2. %3")
                         .with(path, pack.faults.front().file, pack.faults.front().problem));
  }
  SavedProject saved =
      parse_project(pack.files.at(kPackProjectName), utf8_of(std::filesystem::absolute(path_from(path)).parent_path()));
  if (!saved.intact) {
    throw InputError(Text::tr("%1: The pack is damaged: its results do not match their checksum.").with(path));
  }
  return saved;
}

}  // namespace scorewright
