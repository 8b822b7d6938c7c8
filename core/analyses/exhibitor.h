#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/analyses/analysis.h"
#include "core/project/memo.h"
#include "core/project/pipeline.h"

namespace scorewright {

/// Runs analyses as a project has set them up, and remembers each by its inputs. One thread may use it at a time.
///
/// An analysis gets the project's table, or the other one that it names. If that has the champion's inputs, the
/// champion's score, PD and grade are added to it. Those, and the project's target and weight, are the defaults.
class Exhibitor {
 public:
  explicit Exhibitor(DataLoader loader = load_file) : loader_(std::move(loader)) {}

  /// What an analysis was run on.
  struct Setup {
    std::vector<std::string> columns;
    Arguments arguments;
  };

  /// Bad data or arguments give an exhibit with a failure. Throws `Cancelled`.
  Exhibit run(const Project& project, const Snapshot& snapshot, const std::string& analysis, const Job& job,
              Setup& setup);
  /// One for each analysis that is in the report.
  std::vector<Exhibit> run_reported(const Project& project, const Snapshot& snapshot, const Job& job);

 private:
  struct Memos {
    Memo<LoadedTable, DataSource> loaded;

    Memo<Table, Table, Scorecard> scored;
    Memo<Exhibit, Table, Arguments> exhibit;
  };

  DataLoader loader_;
  std::map<std::string, Memos> memos_;
  Memo<Table, Table, Scorecard> own_scored_;
};

}  // namespace scorewright
