#pragma once

#include "core/methods/ordered/ordered_model.h"
#include "core/results/result.h"

namespace scorewright {

/// `names` are those of the fit's parameters, and `to_raw` turns those into the ones that are shown.
ResultTable ordered_coefficients(const OrderedFit& fit, const Matrix& to_raw, const std::vector<Text>& names);

/// The same from a sampler's chains, with their diagnostics. The parameter of index `plotted` gets its trace and its
/// posterior drawn, or else the one that mixes worst.
Result posterior_result(const std::vector<Matrix>& chains, const Matrix& to_raw, std::vector<Text> names,
                        std::optional<std::size_t> plotted);

Field degrees_of_t();

}  // namespace scorewright
