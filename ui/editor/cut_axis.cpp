#include "ui/editor/cut_axis.h"

#include <algorithm>
#include <numeric>

#include "core/methods/binning/candidates.h"

namespace scorewright::ui {
namespace {

constexpr std::size_t kClasses = 50;
constexpr double kTail = 0.005;

}  // namespace

CutAxis::CutAxis(std::shared_ptr<const Tally> values, bool by_value, const std::vector<double>& cuts)
    : values_(std::move(values)),
      by_value_(by_value),
      ends_{.low = values_->values.front(), .high = values_->values.back()} {
  const Tally& tally = *values_;
  std::size_t count = std::min(tally.size(), kClasses);
  if (by_value_) {
    Range core{.low = tally.values[tally.quantile_index(kTail)], .high = tally.values[tally.quantile_index(1 - kTail)]};
    if (!cuts.empty()) core = {.low = std::min(core.low, cuts.front()), .high = std::max(core.high, cuts.back())};
    // Whole numbers need classes of a whole width, or some would hold more values than others.
    const bool whole = std::ranges::all_of(tally.values, [](double value) { return value == std::floor(value); });
    const double span = core.high > core.low ? core.high - core.low : 1;
    const double width = whole ? std::ceil((span + 1) / kClasses) : span / (kClasses - 1);
    count = std::min(static_cast<std::size_t>(std::lround(span / width)) + 2, kClasses + 2);
    ends_.low = core.low - (whole ? 0.5 : width / 2);
    ends_.high = ends_.low + width * static_cast<double>(count);
    for (std::size_t i = 0; i <= count; ++i) {
      edges_.push_back(tally.position(ends_.low + width * static_cast<double>(i)));
    }
  } else if (tally.size() <= kClasses) {
    edges_.resize(count + 1);
    std::iota(edges_.begin(), edges_.end(), 0);
  } else {
    edges_ = tally.equal_groups(kClasses);
    count = edges_.size() - 1;
  }
  for (std::size_t i = 0; i < count; ++i) {
    if (edges_[i] == edges_[i + 1]) continue;
    classes_.push_back({.from = static_cast<double>(i) / static_cast<double>(count),
                        .to = static_cast<double>(i + 1) / static_cast<double>(count),
                        .counts = tally.between(edges_[i], edges_[i + 1]),
                        .values = {.low = tally.values[edges_[i]], .high = tally.values[edges_[i + 1] - 1]}});
  }
}

double CutAxis::x_of(double cut) const {
  if (by_value_) return std::clamp((cut - ends_.low) / (ends_.high - ends_.low), 0.0, 1.0);
  const std::size_t position = values_->position(cut);
  if (position == values_->size()) return 1;
  const auto index = static_cast<std::size_t>(std::ranges::upper_bound(edges_, position) - edges_.begin()) - 1;
  const FineClass& fine = classes_[index];
  return std::lerp(fine.from, fine.to, values_->between(edges_[index], position).total() / fine.counts.total());
}

std::size_t CutAxis::position_at(double x) const {
  x = std::clamp(x, 0.0, 1.0);
  if (by_value_) return values_->position(std::lerp(ends_.low, ends_.high, x));
  const std::size_t index =
      std::min(static_cast<std::size_t>(x * static_cast<double>(classes_.size())), classes_.size() - 1);
  const FineClass& fine = classes_[index];
  const double weight =
      values_->below[edges_[index]].total() + fine.counts.total() * (x - fine.from) / (fine.to - fine.from);
  const std::size_t inside = values_->quantile_index(weight / values_->total().total());
  return weight - values_->below[inside].total() <= values_->at(inside).total() / 2 ? inside : inside + 1;
}

std::optional<double> CutAxis::cut_among(std::size_t first, std::size_t last, Range limits) const {
  const std::size_t least = values_->position(limits.low) + 1;
  const std::size_t beyond = values_->position(limits.high);
  if (least >= beyond) return std::nullopt;
  return roundest_cut(*values_, std::clamp(first, least, beyond - 1), std::clamp(last, least, beyond - 1));
}

std::optional<double> CutAxis::snap(double x, double reach, Range limits) const {
  return cut_among(position_at(x - reach), position_at(x + reach), limits);
}

std::optional<double> CutAxis::nudge(double cut, bool right, bool finely, Range limits) const {
  const std::size_t position = values_->position(cut);
  const auto away = [&](double share) {
    const std::size_t index =
        values_->quantile_index(values_->below[position].total() / values_->total().total() + (right ? share : -share));
    const std::size_t next = right ? position + 1 : std::max<std::size_t>(position, 1) - 1;
    return finely ? next : right ? std::max(next, index) : std::min(next, index);
  };
  const std::size_t near = away(kTail / 2);
  const std::size_t far = away(1.5 * kTail);
  const auto moved = cut_among(std::min(near, far), std::max(near, far), limits);
  return moved && values_->position(*moved) != position && (*moved > cut) == right ? moved : std::nullopt;
}

}  // namespace scorewright::ui
