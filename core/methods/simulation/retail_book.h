#pragma once

#include <vector>

#include "core/data/table.h"

namespace scorewright {

/// A simulated retail book with known parameters. No loan in it is real. Each month a loan that is up to date misses a
/// payment with its own probability, and a late one rolls to the next bucket or is cured. Four missed payments in a row
/// are a default. The probability depends on the application data, and on a hidden variable that only the bureau scores
/// reflect.
struct RetailBook {
  static constexpr double kRollRate = 0.6;
  /// A late loan's debt grows by this factor each month.
  static constexpr double kLateGrowth = 1.02;
  /// Each month in default, a debtor pays with a chance that depends on the segment, and then this share of the debt.
  static constexpr double kPaidShare = 0.2;
  static constexpr int kRecoveryMonths = 24;
  static constexpr double kLongRunRate = 0.05;

  struct Segment {
    const char* name;
    double paying_chance;
    double realisation;  ///< The mean of sale price over fair value.
  };
  static constexpr std::array kSegments{Segment{.name = "unsecured", .paying_chance = 0.1, .realisation = 0},
                                        Segment{.name = "car", .paying_chance = 0.15, .realisation = 0.65},
                                        Segment{.name = "goods", .paying_chance = 0.12, .realisation = 0.4}};

  Table applications;                          ///< 2019 to 2023, each with its first year's outcome.
  Table history;                               ///< A row for each month of each of those loans, to the end of 2024.
  Table recoveries;                            ///< Of the defaults whose two-year recovery period has ended.
  Table sales;                                 ///< Of collateral.
  Table today;                                 ///< The loans that are open, or in default, at the end of 2024.
  Table cycle;                                 ///< Other borrowers, year by year through two recessions.
  std::vector<double> missed_payment_chances;  ///< Of each application.
};

RetailBook simulate_retail_book(std::size_t loans = 12'000, std::uint32_t seed = 1);

}  // namespace scorewright
