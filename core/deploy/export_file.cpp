#include "core/deploy/export_file.h"

#include "core/deploy/exports.h"
#include "core/deploy/master_scale_file.h"
#include "core/deploy/pack.h"
#include "core/describe/fields.h"
#include "core/describe/grades.h"
#include "core/io/input.h"
#include "core/io/zip.h"

namespace scorewright {

namespace {

/// An export lists each level by name, and a rare level, such as a small employer, can identify a customer.
std::vector<Text> rare_level_warnings(const Figures& figures, const RatingSystem& system) {
  std::vector<Text> warnings;
  for (const InputColumn& input : system.inputs.columns) {
    const ColumnFigures* column = figures.column(input.name);
    if (column == nullptr || input.type != ColumnType::Category) continue;
    const ColumnProfile& profile = column->profile;
    double rest = profile.count;
    for (const LevelCount& level : profile.top_levels) rest -= level.count;
    const auto others = static_cast<double>(profile.distinct - profile.top_levels.size());
    if (others > 0 && rest < 10 * others) {
      warnings.push_back(Text::tr("\"%1\" has %2 levels, many of them of only a few loans, and the export lists them "
                                  "by name. Check that none identifies a customer.")
                             .with(input.name, profile.distinct));
    }
  }
  return warnings;
}

}  // namespace

Text title_of(ExportFormat format) {
  return std::array{Text::tr("Model pack"), Text::tr("SQL"), Text::tr("Monitoring query"), Text::tr("PMML"),
                    Text::tr("Python"),     Text::tr("C"),   Text::tr("Master scale")}
      .at(static_cast<std::size_t>(format));
}

std::string usual_name(ExportFormat format) {
  return std::array{"model-pack.zip", "score.sql",   "monitor.sql",     "scorecard.pmml",
                    "scorecard.py",   "scorecard.h", "master-scale.csv"}
      .at(static_cast<std::size_t>(format));
}

ExportedFile export_file(const Project& project, const Figures& figures, ExportFormat format, std::string_view name,
                         const Job& job) {
  const ModelFigures& model = finished_model(project, figures);
  const RatingSettings& rating = project.champion_model().rating;
  const SqlOptions& sql = project.deployment.sql;
  const Field size = field::number("bytes", Text::tr("Bytes"), kCount);
  const Field hash = field::text("sha256", Text::tr("SHA-256"));
  ExportedFile file{.summary = {.title = title_of(format), .warnings = rating_warnings(model, rating)}};
  switch (format) {
    case ExportFormat::Pack: {
      const PackContents pack = pack_contents(project, figures, sql, job);
      file.bytes = zipped(pack.files);
      file.summary.warn(pack.warnings);
      ResultTable files{.key = "files",
                        .title = Text::tr("In the pack"),
                        .columns = {field::text("file", Text::tr("File")), size, hash}};
      for (const auto& [path, bytes] : pack.files) files.add({path, bytes.size(), sha256_of(bytes)});
      file.summary.tables = {files};
      break;
    }
    case ExportFormat::Sql:
      file.bytes = sql_export(project, figures, sql);
      break;
    case ExportFormat::Monitoring:
      file.bytes = monitoring_export(project, figures, sql);
      break;
    case ExportFormat::Pmml:
      file.bytes = pmml_export(project, figures);
      break;
    case ExportFormat::Python:
      file.bytes = python_export(project, figures);
      break;
    case ExportFormat::C:
      file.bytes = c_export(project, figures, project.deployment.prefix);
      break;
    case ExportFormat::MasterScale:
      file.bytes = master_scale_file(master_scale_result(project, model, rating), name);
      break;
  }
  if (format != ExportFormat::MasterScale) file.summary.warn(rare_level_warnings(figures, rating_system_of(model)));
  if (format == ExportFormat::Pack && !(figures.validation && figures.validation->failure.empty())) {
    file.summary.warnings.push_back(
        Text::tr("The pack's report has no validation. Open or refit the project with its data first."));
  }
  file.summary.add(size, file.bytes.size());
  file.summary.add(hash, sha256_of(file.bytes));
  return file;
}

}  // namespace scorewright
