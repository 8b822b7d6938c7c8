#include "core/workflows/production.h"

#include "core/describe/scorecard.h"
#include "core/io/files.h"
#include "core/workflows/outputs.h"

namespace scorewright {

Result score_table(const SavedProject& saved, const std::string& path, ScoreOptions options, const std::string& output,
                   const InputOpener& open, const Job& job) {
  const RatingSystem& system = rating_system_of(finished_model(saved.project, saved.figures));
  refuse_overwriting(output, {path, saved.project.data.path});
  refuse_overwriting_data(output, saved.project);

  const Input input = open(path, options.reading, job);
  return scoring_result(system, score_to_file(system, input, options, output, job));
}

Result export_model(const SavedProject& saved, ExportFormat format, const std::string& output, const Job& job) {
  refuse_overwriting_data(output, saved.project);
  ExportedFile file = export_file(saved.project, saved.figures, format, output, job);
  write_file(output, file.bytes);
  return std::move(file.summary);
}

Verification verify_pack_file(const std::string& path, std::optional<DataSource> production, const InputOpener& open,
                              const Job& job) {
  const OpenPack pack = open_pack(path);
  if (!production) return verify_pack(pack);
  const Input input = open(production->path, production->reading, job);
  return verify_pack(pack, ProductionOutputs{.input = input, .reading = production->reading});
}

}  // namespace scorewright
