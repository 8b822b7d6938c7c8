#pragma once

namespace scorewright {

/// The decimal with the fewest digits in (low, high], and of those the nearest to the middle. As a cut between
/// neighbouring values `low` and `high`, it gives the same partition as `high` itself.
double shortest_decimal(double low, double high);

/// The smallest number of the form 1, 2 or 5 times a power of ten that is at least `least`, which must be positive.
double round_step(double least);

}  // namespace scorewright
