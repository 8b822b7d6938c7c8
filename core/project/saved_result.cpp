#include "core/project/saved_result.h"

#include <algorithm>

namespace scorewright {
namespace {

bool is_sound(const Format& format) { return format.digits >= 0 && format.digits <= 20; }

bool is_sound(const ResultTable& table) {
  return !table.columns.empty() && std::ranges::all_of(table.columns, [](const Field& field) {
    return is_sound(field.format.value_or(kExact));
  }) && std::ranges::all_of(table.rows, [&](const ResultRow& row) { return row.cells.size() == table.columns.size(); });
}

bool is_sound(const Chart& chart) {
  const auto is_whole = [&](const Series& series) {
    const bool needs_ends = !series.low.empty() || series.kind == Series::Kind::Spans;
    return series.y.size() == series.x.size() && series.high.size() == series.low.size() &&
           (!needs_ends || series.low.size() == series.x.size()) && (!series.second_axis || chart.second_y);
  };
  return is_sound(chart.x.format) && is_sound(chart.y.format) && is_sound(chart.second_y.value_or(Axis()).format) &&
         std::ranges::all_of(chart.series, is_whole) && std::ranges::none_of(chart.heat, &std::vector<double>::empty);
}

}  // namespace

bool is_sound(const SavedResult& saved_result) {
  return std::ranges::all_of(saved_result.values,
                             [](const NamedValue& value) { return is_sound(value.field.format.value_or(kExact)); }) &&
         std::ranges::all_of(saved_result.tables, [](const ResultTable& table) { return is_sound(table); }) &&
         std::ranges::all_of(saved_result.charts, [](const Chart& chart) { return is_sound(chart); });
}

}  // namespace scorewright
