#include "core/pipeline/slices.h"

#include "core/base/job.h"

namespace scorewright {
namespace {

std::vector<Slice> count(const ScoredLoans& loans, std::size_t groups,
                         const std::function<std::size_t(RowIndex)>& group_of) {
  const Sample& members = loans.members;
  std::vector<Slice> slices(groups, {.bins = std::vector<std::vector<Counts>>(loans.slots.size())});
  std::vector<Sample> samples(groups);
  std::vector<std::size_t> decided(groups);
  // In these samples, `rows` holds indices into `members` and not rows of the table.
  for (RowIndex i = 0; i < members.size(); ++i) {
    const std::size_t group = group_of(members.rows[i]);
    if (group >= groups) continue;
    samples[group].add(i, members.bad[i] != 0, members.weight(i));
    decided[group] += i < loans.decided ? 1 : 0;
  }
  for (std::size_t g = 0; g < groups; ++g) {
    Sample& sample = samples[g];
    const auto count_into = [&](Tally& scores, std::vector<std::vector<Counts>>& bins) {
      scores = tally(sample.gather(loans.scores), sample);
      bins.resize(loans.slots.size());
      parallel_for(bins.size(), [&](std::size_t v) {
        bins[v].resize(loans.slots[v]);
        for (std::size_t i = 0; i < sample.size(); ++i) {
          bins[v][loans.bins[v][sample.rows[i]]].add(sample.bad[i] != 0, sample.weight(i));
        }
      });
    };
    Slice& slice = slices[g];
    count_into(slice.population, slice.population_bins);
    if (decided[g] == sample.size()) {
      slice.scores = slice.population;
      slice.bins = slice.population_bins;
    } else {
      sample.rows.resize(decided[g]);
      sample.bad.resize(decided[g]);
      sample.weights.resize(std::min(sample.weights.size(), decided[g]));
      count_into(slice.scores, slice.bins);
    }
  }
  return slices;
}

}  // namespace

ScoredLoans::ScoredLoans(const Sample& with_outcomes, const Sample& undecided)
    : members(with_outcomes), decided(with_outcomes.size()) {
  members.append(undecided);
}

Slice ScoredLoans::whole() const {
  return count(*this, 1, [](RowIndex) { return 0; }).front();
}

std::vector<Slice> ScoredLoans::divided(const Periods& groups) const {
  std::vector<Slice> slices = count(*this, groups.names.size(), [&](RowIndex row) { return groups.of_row[row]; });
  for (std::size_t g = 0; g < slices.size(); ++g) slices[g].name = groups.names[g];
  std::erase_if(slices, [](const Slice& slice) { return slice.population.size() == 0; });
  return slices;
}

}  // namespace scorewright
