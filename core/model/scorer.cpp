#include "core/model/scorer.h"

#include <algorithm>
#include <numeric>

#include "core/base/strings.h"

namespace scorewright {

Scorer::Scorer(const PointsCard& card) : card_(&card), units_(card.units_per_point()) {
  for (const Characteristic& characteristic : card.characteristics) {
    lookups_.emplace_back(characteristic.binning);
    specials_.push_back(characteristic.binning.specials());
  }
}

double Scorer::raw_value(std::size_t characteristic, double value) const {
  const auto& raw = card_->characteristics[characteristic].raw;
  return raw && (is_missing(value) || contains(specials_[characteristic], value)) ? raw->fill : value;
}

void Scorer::add_units(std::size_t characteristic, const Column& column, std::span<const BinIndex> bins,
                       std::span<const RowIndex> rows, std::span<double> sums) const {
  const Characteristic& own = card_->characteristics[characteristic];
  if (const auto& raw = own.raw) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      sums[i] +=
          std::floor((raw->base + raw->per_unit * raw_value(characteristic, column.values()[rows[i]])) * units_ + 0.5);
    }
    return;
  }
  std::vector<double> of_bin(own.points.size());
  std::ranges::transform(own.points, of_bin.begin(), [&](double points) { return std::round(points * units_); });
  for (std::size_t i = 0; i < bins.size(); ++i) sums[i] += of_bin[bins[i]];
}

Scores Scorer::score(std::span<const Column> columns) const {
  std::vector<RowIndex> rows(columns.front().size());
  std::iota(rows.begin(), rows.end(), 0);
  Scores scores{.score = std::vector<double>(rows.size())};
  scores.bins.resize(columns.size());
  scores.points.resize(columns.size());
  parallel_for(columns.size(), [&](std::size_t c) {
    scores.bins[c] = lookups_[c].assign(columns[c]);
    scores.points[c].resize(rows.size());
    add_units(c, columns[c], scores.bins[c], rows, scores.points[c]);
  });
  for (std::vector<double>& points : scores.points) {
    for (std::size_t i = 0; i < rows.size(); ++i) scores.score[i] += points[i];
    if (card_->decimals != 0) {
      std::ranges::transform(points, points.begin(), [&](double units) { return units / units_; });
    }
  }
  for (double& score : scores.score) score /= units_;
  return scores;
}

std::vector<double> Scorer::score_rows(std::span<const Column> columns, std::span<const RowIndex> rows,
                                       std::span<const std::span<const BinIndex>> bins) const {
  std::vector<double> scores(rows.size());
  const std::size_t parts = std::clamp<std::size_t>(rows.size() / 20'000, 1, 16);
  parallel_for(parts, [&](std::size_t part) {
    const std::size_t first = rows.size() * part / parts;
    const auto own_rows = rows.subspan(first, rows.size() * (part + 1) / parts - first);
    for (std::size_t c = 0; c < columns.size(); ++c) {
      const std::vector<BinIndex> found =
          bins.empty() ? lookups_[c].assign(columns[c], own_rows) : std::vector<BinIndex>();
      add_units(c, columns[c], bins.empty() ? found : bins[c].subspan(first, own_rows.size()), own_rows,
                std::span(scores).subspan(first));
    }
  });
  for (double& score : scores) score /= units_;
  return scores;
}

std::vector<double> Scorer::score_all(std::span<const Column> columns) const {
  std::vector<RowIndex> rows(columns.front().size());
  std::iota(rows.begin(), rows.end(), 0);
  return score_rows(columns, rows);
}

std::vector<std::size_t> Scorer::reasons(const Scores& scores, std::size_t record) const {
  std::array<double, kReasons> gaps{};
  std::array<std::size_t, kReasons> worst{};
  for (std::size_t c = 0; c < scores.points.size(); ++c) {
    // A tolerance of half a unit absorbs the rounding error of the subtraction, so that equal gaps tie.
    const double gap = (card_->characteristics[c].best_points - scores.points[c][record]) * units_;
    for (std::size_t place = kReasons; place > 0 && gap > gaps.at(place - 1) + 0.5; --place) {
      if (place < kReasons) {
        gaps.at(place) = gaps.at(place - 1);
        worst.at(place) = worst.at(place - 1);
      }
      gaps.at(place - 1) = gap;
      worst.at(place - 1) = c;
    }
  }
  return {worst.begin(), worst.begin() + std::ranges::count_if(gaps, [](double gap) { return gap > 0; })};
}

std::vector<Column> columns_for(const RatingSystem& system, const Table& given) {
  Table table({}, given.rows());
  for (const InputColumn& input : system.inputs.columns) table.add(given.column(input.name).renamed(input.name));
  for (const FrozenDerivation& derivation : system.derivations) table.add(derivation.apply(table));
  std::vector<Column> columns;
  columns.reserve(system.card().characteristics.size());
  for (const Characteristic& characteristic : system.card().characteristics) {
    columns.push_back(table.column(characteristic.name));
  }
  return columns;
}

std::vector<Column> rated_columns(const Rating& rating, std::vector<double> scores) {
  std::vector<double> pds(scores.size());
  std::vector<double> grade_pds(scores.size());
  std::vector<LevelCode> grades(scores.size());
  for (std::size_t row = 0; row < scores.size(); ++row) {
    grades[row] = static_cast<LevelCode>(rating.grade_of(scores[row]));
    pds[row] = rating.pd(scores[row]);
    grade_pds[row] = rating.grades[grades[row]].pd;
  }
  return {Column::numbers("score", std::move(scores)), Column::numbers("pd", std::move(pds)),
          Column::categories("grade", std::move(grades), rating.names()),
          Column::numbers("grade_pd", std::move(grade_pds))};
}

std::vector<std::string> output_names(const RatingSystem& system) {
  std::vector<std::string> names{"score", "pd", "grade", "grade_pd", "reason_1", "reason_2", "reason_3"};
  std::ranges::move(system.policy.outputs(), std::back_inserter(names));
  return names;
}

std::vector<Column> policy_columns(const RatingSystem& system, std::span<const double> scores, const Table& given) {
  std::vector<Column> columns;
  if (const auto cut_off = system.policy.cut_off) {
    std::vector<LevelCode> decisions(scores.size());
    std::ranges::transform(scores, decisions.begin(), [&](double score) { return score >= *cut_off ? 0U : 1U; });
    columns.push_back(Column::categories("decision", std::move(decisions), {kAccept, kRefuse}));
  }
  if (const auto& combination = system.policy.combination) {
    std::vector<double> pds(scores.size());
    std::ranges::transform(scores, pds.begin(), [&](double score) { return system.rating.pd(score); });
    std::ranges::move(combination->applied(pds, given.column(combination->external, ColumnType::Number).values()),
                      std::back_inserter(columns));
  }
  return columns;
}

}  // namespace scorewright
