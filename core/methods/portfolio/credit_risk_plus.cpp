#include <algorithm>
#include <bit>
#include <complex>
#include <map>
#include <numeric>

#include <unsupported/Eigen/FFT>

#include "core/base/error.h"
#include "core/methods/portfolio/loss_methods.h"
#include "core/stats/distributions.h"
#include "core/stats/round_numbers.h"
#include "core/stats/solvers.h"

namespace scorewright {
namespace {

constexpr double kMostUnits = 1U << 24U;
constexpr double kMostPanjerSteps = 5e10;
/// The probability beyond the end of the grid is less than this. That also bounds the aliasing error of the Fourier
/// transform.
constexpr double kLeftOut = 1e-13;

/// Loans that lose the same number of units.
struct Band {
  double units = 0;
  double intensity = 0;
};

double units_of(const LoanGroup& group, double unit) {
  return std::max(std::ceil(group.loss / unit * (1 - 1e-14)), 1.0);
}

/// The intensities are scaled so that rounding up keeps the mean.
std::vector<Band> bands_of(const LossBook& book, double unit) {
  std::map<double, double> intensities;
  for (const LoanGroup& group : book.loan_groups) {
    const double units = units_of(group, unit);
    intensities[units] += group.count * group.pd * group.loss / (units * unit);
  }
  std::vector<Band> bands;
  bands.reserve(intensities.size());
  for (const auto& [units, intensity] : intensities) bands.push_back({.units = units, .intensity = intensity});
  return bands;
}

/// The factor that multiplies every intensity: a gamma variable, or 1 if its scale is 0.
struct Factor {
  double shape = 0;
  double scale = 0;

  /// The size-biased factor, whose density is this one's weighted by the factor's value.
  [[nodiscard]] Factor tilted() const { return {.shape = shape + 1, .scale = scale}; }
  /// ln E exp(x · factor).
  template <class Number>
  [[nodiscard]] Number cumulant(Number x) const {
    return scale == 0 ? x : -shape * std::log(1.0 - scale * x);
  }
};

/// The length of the grid in loss units, from Chernoff's bound on the tail. It also covers the greatest single loss.
double grid_length(const std::vector<Band>& bands, Factor factor) {
  const auto growth = [&](double t) {
    double sum = 0;
    for (const Band& band : bands) sum += band.intensity * std::expm1(t * band.units);
    return sum;
  };
  double least = kInfinity;
  for (int step = 0; step < 160; ++step) {
    const double t = 50 / bands.back().units * std::exp2(-step / 4.0);
    const double bound = (factor.cumulant(growth(t)) - std::log(kLeftOut)) / t;
    least = std::min(least, bound);
  }
  return std::ceil(std::max(least, bands.back().units) + 1);
}

/// A fiftieth of the mean loss in default, unless the grid would then be longer than `most`.
double suitable_unit(const LossBook& book, Factor factor, double most) {
  double defaults = 0;
  double expected = 0;
  for (const LoanGroup& group : book.loan_groups) {
    defaults += group.count * group.pd;
    expected += group.count * group.pd * group.loss;
  }
  double unit = round_step(expected / defaults / 50);
  while (grid_length(bands_of(book, unit), factor) > most) unit = round_step(1.5 * unit);
  return unit;
}

std::vector<double> by_panjer(const std::vector<Band>& bands, Factor factor, std::size_t length, const Job& job) {
  constexpr double kRescale = 1e150;
  double total = 0;
  for (const Band& band : bands) total += band.intensity;
  // The terms of a + b·j/n, for each unit of intensity.
  const double a = factor.scale / (1 + factor.scale * total);
  const double b = factor.scale == 0 ? 1 : (factor.shape - 1) * a;
  // P(0) underflows in a real book, so the masses are kept as multiples of e to this power.
  double log_scale = factor.cumulant(-total);
  std::vector<double> mass(length);
  mass[0] = 1;
  std::size_t first_nonzero = 0;
  for (std::size_t n = 1; n < length; ++n) {
    if (n % 256 == 0) job.report(Text::tr("Panjer's recursion"), static_cast<double>(n) / static_cast<double>(length));
    double plain = 0;
    double by_size = 0;
    for (const Band& band : bands) {
      const auto units = static_cast<std::size_t>(band.units);
      if (units > n) break;
      plain += band.intensity * mass[n - units];
      by_size += band.units * band.intensity * mass[n - units];
    }
    mass[n] = a * plain + b * by_size / static_cast<double>(n);
    if (mass[n] < kRescale) continue;
    for (std::size_t i = first_nonzero; i <= n; ++i) mass[i] /= kRescale;
    while (mass[first_nonzero] == 0) ++first_nonzero;
    log_scale += std::log(kRescale);
  }
  for (double& value : mass) value *= std::exp(log_scale);
  return mass;
}

std::vector<double> by_fourier(const std::vector<Band>& bands, Factor factor, std::size_t length, const Job& job) {
  std::vector<double> values(std::bit_ceil(std::max<std::size_t>(length, 4)));
  for (const Band& band : bands) values[static_cast<std::size_t>(band.units)] = band.intensity;
  Eigen::FFT<double> fourier;
  fourier.SetFlag(Eigen::FFT<double>::HalfSpectrum);
  std::vector<std::complex<double>> spectrum;
  fourier.fwd(spectrum, values);
  job.check();
  const double total = spectrum[0].real();
  for (std::complex<double>& wave : spectrum) wave = std::exp(factor.cumulant(wave - total));
  job.check();
  fourier.inv(values, spectrum);
  for (double& value : values) value = std::max(value, 0.0);
  return values;
}

}  // namespace

LossDistribution credit_risk_plus(const LossBook& book, const LossOptions& options, bool by_transform, const Job& job) {
  const double variance = options.volatility * options.volatility;
  // Below this the factor is 1 to within rounding.
  const Factor factor = variance < 1e-9 ? Factor() : Factor{.shape = 1 / variance, .scale = variance};
  if (options.unit && !(*options.unit > 0)) throw UsageError(Text::tr("--unit must be above 0."));
  const double unit =
      options.unit ? *options.unit : suitable_unit(book, factor.tilted(), by_transform ? 1U << 22U : 1U << 19U);
  const std::vector<Band> bands = bands_of(book, unit);
  const double length = grid_length(bands, factor.tilted());
  if (length > kMostUnits) {
    throw InputError(Text::tr("A loss unit of %1 needs a grid too large for memory. Take at least %2 (--unit).")
                         .with(unit, suitable_unit(book, factor.tilted(), kMostUnits)));
  }
  if (!by_transform && length * static_cast<double>(bands.size()) > kMostPanjerSteps) {
    throw InputError(
        Text::tr(
            "Panjer's recursion would take too long at a loss unit of %1. Take a greater one (--unit), or the FFT.")
            .with(unit));
  }
  const auto masses = [&](Factor of) {
    return (by_transform ? by_fourier : by_panjer)(bands, of, static_cast<std::size_t>(length), job);
  };
  std::vector<double> below = masses(factor);
  const std::vector<double> tilted = factor.scale == 0 ? below : masses(factor.tilted());
  std::vector<double> tilted_below(tilted.size());
  std::partial_sum(tilted.begin(), tilted.end(), tilted_below.begin());
  std::partial_sum(below.begin(), below.end(), below.begin());
  const auto quantile = [&](double level) {
    return std::min(static_cast<std::size_t>(std::ranges::lower_bound(below, level) - below.begin()), below.size() - 1);
  };
  const std::size_t var = quantile(options.confidence);
  std::vector<double> at_var(book.segments());
  std::vector<double> beyond(book.segments());
  double expected = 0;
  std::array<double, 2> own_variances{};
  for (const LoanGroup& group : book.loan_groups) {
    const auto units = static_cast<std::size_t>(units_of(group, unit));
    const double mean = group.count * group.pd * group.loss;
    expected += mean;
    own_variances = {own_variances[0] + mean * group.loss, own_variances[1] + mean * unit * static_cast<double>(units)};
    if (units <= var) at_var[group.segment] += mean * tilted[var - units];
    beyond[group.segment] += mean * (units <= var ? std::max(1 - tilted_below[var - units], 0.0) : 1);
  }
  LossDistribution found{.var = scaled_to(unit * static_cast<double>(var), at_var), .unit = unit};
  const double common = factor.scale * expected * expected;
  found.deviation_increase = std::sqrt((own_variances[1] + common) / (own_variances[0] + common)) - 1;
  for (std::size_t segment = 0; segment < beyond.size(); ++segment) {
    found.shortfall.push_back((beyond[segment] + found.var[segment] * (below[var] - options.confidence)) /
                              (1 - options.confidence));
  }
  for (const double level : curve_levels(options.confidence)) {
    const std::size_t units = quantile(normal_cdf(level));
    if (!found.probabilities.empty() && below[units] == found.probabilities.back()) continue;
    found.losses.push_back(unit * static_cast<double>(units));
    found.probabilities.push_back(below[units]);
  }
  return found;
}

}  // namespace scorewright
