#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/analyses/analysis.h"
#include "core/pipeline/memo.h"
#include "core/pipeline/pipeline.h"

namespace scorewright {

/// Runs analyses as a project has set them up, and remembers each by its inputs. One thread may use it at a time.
///
/// An analysis gets the project's table, or the other one that it names. If that has the champion's inputs, the
/// champion's score, PD and grade are added to it. If it has the project's id instead, each row gets those of its loan.
/// They, and the project's target, weight and samples, are the defaults.
class AnalysisRunner {
 public:
  explicit AnalysisRunner(DataLoader loader = load_file) : loader_(std::move(loader)) {}

  /// What an analysis was run on.
  struct Setup {
    Table table;
    Arguments arguments;
    std::vector<Text> warnings;  ///< On reading another table, and on what of the project is not applied.
    Table rows;                  ///< The figures of each of its loans, if there are any.
  };

  /// Bad data or arguments give a result with a failure. Throws `Cancelled`.
  SavedResult run(const Project& project, const Snapshot& snapshot, const SavedAnalysis& saved, const Job& job,
                  Setup& setup);
  /// One for each analysis that is in the report.
  std::vector<SavedResult> run_reported(const Project& project, const Snapshot& snapshot, const Job& job);

 private:
  struct Memos {
    Memo<LoadedTable, DataSource> loaded;
    Memo<Table, Table, RatingSystem> scored;
    Memo<Table, Table, Table, std::string> joined;
    Memo<Table, Table, RatingSystem> coded;
    Memo<Table, Table, std::shared_ptr<const Samples>> sampled;
    Memo<AnalysisOutput, Table, Arguments, Estimates> output;
  };
  struct Subject;

  Subject subject_of(const Project& project, const Snapshot& snapshot, const SavedAnalysis& saved, const Job& job);
  std::shared_ptr<const AnalysisOutput> output_of(const Project& project, const Snapshot& snapshot,
                                                  const SavedAnalysis& saved, const Job& job, Setup& setup);

  Memos& memos_of(const Project& project, const SavedAnalysis& saved);

  DataLoader loader_;
  /// By the name, and the place among the analyses of that name. An id would change when one is first stored.
  std::map<std::pair<std::string, std::ptrdiff_t>, Memos> memos_;
  Memo<Table, Table, RatingSystem> own_scored_;
};

}  // namespace scorewright
