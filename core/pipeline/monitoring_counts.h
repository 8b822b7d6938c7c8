#pragma once

#include "core/data/table.h"
#include "core/methods/scaling/points_card.h"
#include "core/methods/validation/evidence.h"

// The small table that the monitoring query returns.
namespace scorewright {

bool is_monitoring_table(const Table& table);

/// Fills in the evidence's `all` and `periods`. Throws an `InputError` if the counts are not this scorecard's.
void read_monitoring_counts(const PointsCard& card, const Table& table, Evidence& evidence);

}  // namespace scorewright
