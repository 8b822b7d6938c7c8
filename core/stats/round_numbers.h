#pragma once

namespace scorewright {

/// The decimal with the fewest digits in (low, high], and of those the nearest to the middle. As a cut between
/// neighbouring values `low` and `high`, it gives the same partition as `high` itself.
double shortest_decimal(double low, double high);

/// The least of 1, 2, 5, 10, 20 and so on, in any decade, that reaches a positive value.
double round_step(double least);

}  // namespace scorewright
