#include "core/methods/regression/predictor.h"

#include <algorithm>
#include <cmath>

#include "core/base/error.h"

namespace scorewright {

void Predictor::fill(std::size_t term, std::size_t first, std::span<double> values) const {
  if (standardised) {
    std::ranges::copy(std::span(*standardised).subspan(first, values.size()), values.begin());
    return;
  }
  const std::span<const double> table = term_of_code[term];
  const auto members = std::span(*codes).subspan(first, values.size());
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = table[members[i]];
}

Predictor woe_predictor(std::string name, Codes codes, std::vector<double> woe) {
  return {.name = name,
          .coding = Coding::Woe,
          .terms = {std::move(name)},
          .codes = std::move(codes),
          .term_of_code = {std::move(woe)}};
}

Predictor dummy_predictor(const std::string& name, Codes codes, const std::vector<std::string>& labels,
                          std::span<const double> rows_of_code) {
  Predictor predictor{.name = name, .coding = Coding::Dummies, .codes = std::move(codes)};
  const auto reference = static_cast<std::size_t>(std::ranges::max_element(rows_of_code) - rows_of_code.begin());
  for (std::size_t code = 0; code < labels.size(); ++code) {
    if (code == reference || rows_of_code[code] == 0) continue;
    predictor.terms.push_back(name + '=' + labels[code]);
    predictor.term_of_code.emplace_back(labels.size())[code] = 1;
  }
  return predictor;
}

Predictor raw_predictor(std::string name, std::vector<double> values, const Sample& sample) {
  Predictor predictor{.name = name, .terms = {std::move(name)}};
  const auto first = std::ranges::find_if_not(values, is_missing);
  // Measured from a value of the data, so that a constant column has no spread at all.
  const double origin = first == values.end() ? 0 : *first;
  double weight = 0;
  double sum = 0;
  double reach = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (is_missing(values[i])) continue;
    weight += sample.weight(i);
    sum += sample.weight(i) * (values[i] - origin);
    reach = std::max(reach, std::abs(values[i] - origin));
  }
  if (reach > 1e150) {
    throw InputError(Text::tr("\"%1\" has values too large for a regression. Rescale it.").with(predictor.name));
  }
  predictor.centre = weight > 0 ? origin + sum / weight : 0;
  double squares = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] = is_missing(values[i]) ? 0 : values[i] - predictor.centre;
    squares += sample.weight(i) * values[i] * values[i];
  }
  predictor.scale = squares > 0 ? std::sqrt(squares / weight) : 1;
  for (double& value : values) value /= predictor.scale;
  predictor.standardised = std::make_shared<const std::vector<double>>(std::move(values));
  return predictor;
}

Predictor column_predictor(const Column& column, const Sample& sample) {
  if (!column.is_category()) return raw_predictor(column.name(), sample.gather(column.values()), sample);
  constexpr std::size_t kMostLevels = 250;
  if (column.levels().size() > kMostLevels) {
    throw InputError(Text::tr("\"%1\" has %2 levels, and dummies allow %3. Bin it first.")
                         .with(column.name(), column.levels().size(), kMostLevels));
  }
  std::vector<std::uint8_t> codes(sample.size());
  std::vector<double> rows(column.levels().size());
  for (std::size_t i = 0; i < codes.size(); ++i) {
    codes[i] = static_cast<std::uint8_t>(column.codes()[sample.rows[i]]);
    rows.at(codes[i]) += sample.weight(i);
  }
  return dummy_predictor(column.name(), std::make_shared<const std::vector<std::uint8_t>>(std::move(codes)),
                         column.levels(), rows);
}

std::size_t first_term(const Design& design, std::size_t index) {
  std::size_t term = 1;
  for (std::size_t i = 0; i < index; ++i) term += design[i]->terms.size();
  return term;
}

std::size_t term_count(const Design& design) { return first_term(design, design.size()); }

Design design_of(const std::vector<Predictor>& predictors) {
  Design design(predictors.size());
  std::ranges::transform(predictors, design.begin(), [](const Predictor& predictor) { return &predictor; });
  return design;
}

bool has_raw_value(const Design& design) {
  return std::ranges::any_of(design, [](const Predictor* predictor) { return predictor->standardised != nullptr; });
}

}  // namespace scorewright
