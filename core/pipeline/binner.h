#pragma once

#include <map>

#include "core/pipeline/memo.h"
#include "core/pipeline/modelling.h"

namespace scorewright {

/// Bins predictors as a model says, and remembers each by its inputs. Models that bin a column alike share the work.
class Binner {
 public:
  /// Automatic bins are learnt on the training sample. `periods` may be null.
  BinnedVariables bin(const Project& project, ModelId model, const std::vector<Column>& predictors,
                      const std::shared_ptr<const Samples>& samples, const std::shared_ptr<const Periods>& periods,
                      const Job& job);

  /// Forgets the columns that are neither in the table nor derived.
  void keep_only(const Project& project, const Table& table);

 private:
  struct Memos {
    Memo<AutomaticBinning, Column, std::shared_ptr<const Samples>, BinningOptions> automatic;
    Memo<BinnedVariable, std::shared_ptr<const AutomaticBinning>, std::optional<Binning>,
         std::shared_ptr<const Periods>>
        binned;
  };

  std::map<std::string, Memos> memos_;
};

}  // namespace scorewright
