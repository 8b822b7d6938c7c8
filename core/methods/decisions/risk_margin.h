#pragma once

#include <array>
#include <map>
#include <span>
#include <vector>

#include "core/data/groups.h"
#include "core/data/panel.h"
#include "core/methods/decisions/hazard.h"

// From loans to the hazard and the risk margin of each pool of them, after Žilková (2006).
namespace scorewright {

/// The loans of one grade, or of one grade, term and amount band.
struct Pool {
  std::vector<LoanExposure> loans;
  std::vector<double> weights;  ///< Of each loan, whose balances are multiplied by it.
  std::size_t last_loan = SIZE_MAX;
  double count = 0;
  double defaults = 0;
  double balance = 0;
  double rates = 0;  ///< Sums, weighted by the balance.
  double terms = 0;
  double hazards = 0;
  HazardEstimate estimate;
  bool from_pd = false;  ///< The estimate rests on the loans' PDs.

  /// The mean term.
  [[nodiscard]] int months() const;
  /// Whether the bootstrap can take a loan of weight k as k loans. Otherwise each is one draw.
  [[nodiscard]] bool has_whole_weights() const;
  /// Sets `estimate`. A pool with no default takes its PDs, since a hazard of 0 would price its risk at nothing.
  void estimate_hazard(const BootstrapOptions& options, const Job& job);
};

struct Pools {
  Pool all;
  Groups grades;
  Groups terms;
  Groups amounts;
  std::map<std::size_t, Pool> of_grade;
  std::map<std::array<std::size_t, 3>, Pool> of_cell;  ///< By grade, term and amount.
  std::size_t after_default = 0;                       ///< Rows left out because they follow their loan's default.
};

/// Each span has a value for each row. A row is a month of a loan, or a whole loan if there is no history.
struct PricedRows {
  Panel panel;
  std::span<const double> balances;
  std::span<const double> defaults;
  std::span<const double> rates;
  std::span<const double> terms;
  std::span<const double> pds;
  std::span<const double> weights;
};

/// Adds each row to its pools. `pools` comes with only its three groupings.
Pools pooled(const PricedRows& rows, Pools pools);

/// What a price is made of, besides the risk.
struct PriceTerms {
  double funding = 0;
  double operating = 0;
  double profit = 0;
  double unsecured = 1;

  [[nodiscard]] double costs() const { return funding + operating + profit; }
  /// Yearly, at the pool's mean contract rate if that is known, and otherwise at the price itself. It is missing if the
  /// pool has no hazard.
  [[nodiscard]] double risk_margin(const Pool& pool) const;
};

}  // namespace scorewright
