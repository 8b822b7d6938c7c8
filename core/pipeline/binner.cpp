#include "core/pipeline/binner.h"

#include <atomic>

namespace scorewright {

BinnedVariables Binner::bin(const Project& project, ModelId model, const std::vector<Column>& predictors,
                            const std::shared_ptr<const Samples>& samples,
                            const std::shared_ptr<const Periods>& periods, const Job& job) {
  // The threads below must not change the map.
  for (const Column& column : predictors) memos_[column.name()];
  BinnedVariables variables(predictors.size());
  std::atomic<std::size_t> done = 0;
  parallel_for(predictors.size(), [&](std::size_t i) {
    const Column& column = predictors[i];
    const std::optional<Binning> by_hand = project.model(model).variable(column.name()).bins;
    const BinningOptions options = project.options_for(model, column.name());
    Memos& memos = memos_.at(column.name());
    const auto automatic = memos.automatic.keeping(project.models.size()).get(column, samples, options, [&] {
      job.report(Text::tr("Binning"), static_cast<double>(done++) / static_cast<double>(predictors.size()));
      return bin_automatically(column, samples->of.train, options);
    });
    variables[i] = memos.binned.keeping(project.models.size()).get(automatic, by_hand, periods, [&] {
      job.check();
      return apply_bins(column, *automatic, by_hand, samples->of, periods.get());
    });
  });
  return variables;
}

void Binner::keep_only(const Project& project, const Table& table) {
  std::erase_if(memos_, [&](const auto& entry) {
    return table.find(entry.first) == nullptr && project.derivation(entry.first) == nullptr;
  });
}

}  // namespace scorewright
