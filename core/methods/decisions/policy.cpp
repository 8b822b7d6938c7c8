#include "core/methods/decisions/policy.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/data/groups.h"

namespace scorewright {

std::size_t Combination::cell_of(double own_pd, double bureau_score) const {
  return band_of(pd_cuts, own_pd) * columns() +
         (is_missing(bureau_score) || contains(specials, bureau_score) ? 0 : 1 + band_of(external_cuts, bureau_score));
}

double Combination::pd_in(std::size_t cell, double own_pd) const {
  return std::max(std::min(cells[cell].pd.value_or(own_pd * cells[cell].factor), 1.0), floor);
}

std::vector<Column> Combination::applied(std::span<const double> own_pds, std::span<const double> bureau_scores) const {
  std::vector pds(own_pds.size(), kMissing);
  std::vector decisions(own_pds.size(), kMissingLevel);
  for (std::size_t row = 0; row < pds.size(); ++row) {
    if (is_missing(own_pds[row])) continue;
    const std::size_t cell = cell_of(own_pds[row], bureau_scores[row]);
    pds[row] = pd_in(cell, own_pds[row]);
    decisions[row] = cells[cell].accepted ? 0 : 1;
  }
  return {Column::numbers("combined_pd", std::move(pds)),
          Column::categories("combined_decision", std::move(decisions), {kAccept, kRefuse})};
}

std::vector<std::string> Policy::outputs() const {
  std::vector<std::string> names;
  if (cut_off) names.emplace_back("decision");
  if (combination) names.insert(names.end(), {"combined_pd", "combined_decision"});
  return names;
}

void check_combination(const Combination& combination) {
  const auto is_share = [](double value) { return value >= 0 && value <= 1; };
  const auto is_sound = [&](const CombinedCell& cell) {
    return std::isfinite(cell.factor) && cell.factor >= 0 && is_share(cell.pd.value_or(0));
  };
  if (combination.cells.size() != combination.rows() * combination.columns() || !is_share(combination.floor) ||
      !ascend_strictly(combination.pd_cuts) || !ascend_strictly(combination.external_cuts) ||
      !std::ranges::all_of(combination.cells, is_sound)) {
    throw InputError(Text::tr("The cells of the bureau matrix do not match its bands."));
  }
}

void check_cut_off(double cut_off, double acceptance, std::vector<Text>& warnings) {
  if (acceptance > 0 && acceptance < 1 - 1e-12) return;
  warnings.push_back(
      Text::tr("The cut-off of %1 accepts %2 of the loans. Check that it is on the scale of these scores.")
          .with(cut_off, Text::number(acceptance, percent(0))));
}

}  // namespace scorewright
