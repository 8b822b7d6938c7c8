#pragma once

#include <string>

#include "core/project/figures.h"

namespace scorewright {

/// The champion with four more formulas, which give what the monitoring query needs of each loan.
struct MonitoredModel {
  RatingSystem system;
  std::string period;  ///< A date's month, such as 202403; any other column as it is; or "all".
  bool period_is_month = false;
  std::string bad;  ///< 1 or 0. It is missing for an indeterminate loan, and for a label that development never saw.
  std::string weight;
  std::string passes;  ///< The project's filters.
};

/// `period` names a column of the development data. By default it is the project's date.
MonitoredModel monitored_model(const Project& project, const Figures& figures, std::string period);

}  // namespace scorewright
