#pragma once

#include <functional>
#include <map>
#include <memory>

#include "core/io/reader.h"
#include "core/project/figures.h"

namespace scorewright {

/// Reads a project's data. The program adds sources that the core does not know, such as the built-in examples.
using DataLoader = std::function<LoadedTable(const DataSource&, const Job&)>;
LoadedTable load_file(const DataSource& source, const Job& job);

/// Opens such a source for reading in batches. It may change `reading` to suit what it hands over.
using InputOpener = std::function<Input(const std::string& path, ReadOptions& reading, const Job&)>;

/// How far a run has come. Each includes those before it. The analyses are an `AnalysisRunner`'s work, after the
/// pipeline's.
enum class Stage : std::uint8_t { Nothing, Data, Samples, Variables, Models, Details, Validation, Analyses };

/// A table as it grows by the project's derivations, with what each of them learnt.
struct PreparedTable {
  Table table;
  std::vector<FrozenDerivation> derivations;
  std::vector<Text> warnings;
};

/// The results of one project at one moment. The rows that it points to never change.
struct Snapshot {
  Stage stage = Stage::Nothing;
  /// True for a provisional result at `Stage::Models`: the previous run's variables refitted to the new bins, before
  /// variable selection has run. Only a large table gets one, and no later result depends on it.
  bool draft = false;
  Figures figures;
  Text problem;  ///< Why the run stopped early, unless it only lacks a target.

  std::shared_ptr<const LoadedTable> loaded;
  /// With the champion's derived columns. Crosses come last, and only from `Stage::Variables` on.
  Table table;
  /// Treatments and crosses follow a model's bins, so each model has its own. Until `Stage::Variables` there is only
  /// the champion's.
  std::map<ModelId, PreparedTable> model_tables;
  std::shared_ptr<const Samples> samples;
};

/// Computes a project's results stage by stage, and remembers each stage by its inputs: moving one cut bins one
/// variable again and refits. Results never depend on what was computed before. One thread may use it at a time.
class Pipeline {
 public:
  explicit Pipeline(DataLoader loader = load_file);
  Pipeline(const Pipeline&) = delete;
  Pipeline& operator=(const Pipeline&) = delete;
  ~Pipeline();

  /// Bad data ends the run with a `problem` and the results so far. Throws `Cancelled`, and `UsageError` for a bad
  /// option. `on_stage` sees the snapshot as it grows. With `Stage::Variables` as the last, no model is fitted.
  Snapshot run(const Project& project, const Job& job = {}, const std::function<void(const Snapshot&)>& on_stage = {},
               Stage last = Stage::Validation);

  /// The table alone, which the next run will not read again. Throws an `InputError`.
  std::shared_ptr<const LoadedTable> load(const DataSource& source, const Job& job = {});

 private:
  class Stages;
  std::unique_ptr<Stages> stages_;
};

/// A whole run, which throws an `InputError` unless the champion has a scorecard.
Snapshot build_snapshot(Pipeline& pipeline, const Project& project, const Job& job = {});
Figures build_figures(Pipeline& pipeline, const Project& project, const Job& job = {});

}  // namespace scorewright
