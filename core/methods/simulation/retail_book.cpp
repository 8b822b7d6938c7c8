#include "core/methods/simulation/retail_book.h"

#include <algorithm>
#include <map>

#include "core/base/dates.h"
#include "core/base/format.h"
#include "core/stats/distributions.h"
#include "core/stats/random.h"

namespace scorewright {
namespace {

constexpr int kFirstMonth = 2019 * 12;
constexpr int kLastMonth = 2024 * 12 + 11;

/// Collects a table row by row, with each cell under its column's name.
class Sheet {
 public:
  Sheet& put(const char* name, double value, ColumnType type = ColumnType::Number) {
    next(name, type).numbers.push_back(value);
    return *this;
  }
  Sheet& put(const char* name, const char* word) {
    next(name, ColumnType::Category).words.emplace_back(word);
    return *this;
  }
  Sheet& begin_row() {
    place_ = 0;
    return *this;
  }
  [[nodiscard]] Table table() const {
    Table table;
    for (const auto& [name, type, numbers, words] : columns_) {
      table.add(type == ColumnType::Category ? Column::categories(name, words) : Column::numbers(name, numbers, type));
    }
    return table;
  }

 private:
  struct Cells {
    std::string name;
    ColumnType type;
    std::vector<double> numbers;
    std::vector<std::string> words;
  };
  Cells& next(const char* name, ColumnType type) {
    if (place_ == columns_.size()) columns_.push_back({.name = name, .type = type});
    return columns_[place_++];
  }
  std::vector<Cells> columns_;
  std::size_t place_ = 0;
};

double rounded(double value, double per_unit) { return std::round(value * per_unit) / per_unit; }
double hundreds(double value) { return 100 * std::round(value / 100); }
double day_of(int month, int day) {
  return days_from_civil({.year = month / 12, .month = month % 12 + 1, .day = day}).value_or(kMissing);
}

struct Borrower {
  double age = 0;
  double income = 0;
  double years_employed = 0;
  double debt_ratio = 0;
  double late_payments = 0;
  std::size_t housing = 0;
  std::size_t segment = 0;
  double amount = 0;
  int term = 0;
  double hidden = 0;

  explicit Borrower(Random& random) {
    age = std::floor(21 + 24 * random.uniform() + 24 * random.uniform() * random.uniform());
    income = hundreds(2400 * std::exp(0.4 * random.normal()));
    years_employed = std::floor((age - 19) * random.uniform() * random.uniform());
    debt_ratio = rounded(logistic(-0.9 + 0.8 * random.normal()), 100);
    late_payments = random.binomial(4, 0.5 * std::pow(random.uniform(), 3));
    housing = random.below(3);
    segment = std::max<std::size_t>(random.below(4), 1) - 1;
    amount = hundreds((segment == 1 ? 12'000 : 4500) * std::exp(0.55 * random.normal()));
    term = 12 * (1 + static_cast<int>(random.below(4)));
    hidden = random.normal();
  }

  /// The part of the log-odds that the application shows.
  [[nodiscard]] double visible_risk() const {
    return -0.03 * (age - 39) - 1.2 * std::log(income / 2400) - 0.1 * std::min(years_employed, 12.0) +
           3.4 * (debt_ratio - 0.3) + 0.55 * late_payments + 0.35 * (static_cast<double>(housing) - 1);
  }

  void describe(Sheet& sheet) const {
    sheet.put("age", age).put("income", income).put("years_employed", years_employed).put("debt_ratio", debt_ratio);
    sheet.put("late_payments", late_payments).put("housing", std::array{"owner", "with family", "tenant"}.at(housing));
    sheet.put("segment", RetailBook::kSegments.at(segment).name).put("amount", amount).put("term", term);
  }
};

class Simulation {
 public:
  explicit Simulation(std::uint32_t seed) : random_(seed) {}

  void add_loan() {
    const Loan loan = new_loan();
    const Borrower& who = loan.borrower;
    double balance = who.amount;
    int late = 0;
    int worst_of_first_year = 0;
    int age = 0;
    for (int paid = 0; paid < who.term && late < 4 && loan.opened + age < kLastMonth;) {
      late = random_.uniform() < (late == 0 ? missed_payment_chances_.back() : RetailBook::kRollRate) ? late + 1 : 0;
      balance = rounded(
          who.amount * (1 - static_cast<double>(paid) / who.term) * std::pow(RetailBook::kLateGrowth, late), 100);
      if (late == 0) ++paid;
      if (++age <= 12) worst_of_first_year = std::max(worst_of_first_year, late);
      history_.begin_row()
          .put("id", loan.id)
          .put("month", day_of(loan.opened + age, 1), ColumnType::Date)
          .put("age", age);
      history_.put("balance", balance).put("days_past_due", 30 * late).put("default", late == 4 ? 1 : 0);
      history_.put("segment", loan.segment().name).put("amount", who.amount).put("term", who.term);
      if (loan.opened + age == kLastMonth && late < 4 && paid < who.term) add_to_today(loan, balance, late);
    }
    if (late == 4) collect(loan, balance, kLastMonth - loan.opened - age);
    add_application(loan, worst_of_first_year);
  }

  void add_cycle(std::size_t borrowers) {
    constexpr std::array kDownturn{0.2, 0.9, 0.6, -0.1, -0.4, -0.6, -0.5, 0.7, 0.3, -0.3, -0.5, -0.3};
    for (std::size_t i = 0; i < borrowers; ++i) {
      Borrower who(random_);
      const Borrower usual = who;
      for (int year = 2013; const double downturn : kDownturn) {
        who.income = hundreds(usual.income * std::exp(0.04 * random_.normal() - 0.06 * downturn));
        who.debt_ratio = rounded(logistic(logit(usual.debt_ratio) + 0.15 * random_.normal() + 0.3 * downturn), 100);
        who.late_payments = usual.late_payments + random_.binomial(1, 0.12 + 0.15 * downturn);
        const double pd = logistic(logit(RetailBook::kLongRunRate) - 0.4 + who.visible_risk() + 0.25 * downturn);
        cycle_.begin_row().put("id", static_cast<double>(900'001 + i)).put("year", year++);
        who.describe(cycle_);
        cycle_.put("bad", random_.uniform() < pd ? 1 : 0);
      }
    }
  }

  RetailBook book() {
    return {.applications = applications_.table(),
            .history = history_.table(),
            .recoveries = recoveries_.table(),
            .sales = sales_.table(),
            .today = today_.table(),
            .cycle = cycle_.table(),
            .missed_payment_chances = std::move(missed_payment_chances_)};
  }

 private:
  struct Loan {
    double id;
    int opened;
    Borrower borrower;

    [[nodiscard]] const RetailBook::Segment& segment() const { return RetailBook::kSegments.at(borrower.segment); }
    [[nodiscard]] double collateral(int age) const {
      return borrower.segment == 0 ? 0 : std::round(0.5 * borrower.amount * std::pow(0.97, age));
    }
  };

  Loan new_loan() {
    const int opened = kFirstMonth + static_cast<int>(random_.below(60));
    const Loan loan{.id = static_cast<double>(100'001 + missed_payment_chances_.size()),
                    .opened = opened,
                    .borrower = Borrower(random_)};
    missed_payment_chances_.push_back(logistic(-3.9 + loan.borrower.visible_risk() + 0.6 * loan.borrower.hidden));
    return loan;
  }

  void add_application(const Loan& loan, int worst) {
    const Borrower& who = loan.borrower;
    const auto bureau = [&](double hit_rate, double noise) {
      const double score =
          std::round(680 - 55 * (0.5 * who.visible_risk() + 0.6 * who.hidden + noise * random_.normal()));
      return random_.uniform() < hit_rate ? score : kMissing;
    };
    applications_.begin_row().put("id", loan.id);
    applications_.put("opened", day_of(loan.opened, 1 + static_cast<int>(random_.below(28))), ColumnType::Date);
    who.describe(applications_);
    applications_.put("rate", rounded(0.15 + 0.02 * who.visible_risk() + 0.04 * random_.uniform(), 1000));
    applications_.put("bureau_a", bureau(0.85, 0.5));
    applications_.put("bureau_b", bureau(0.6, 0.8));
    applications_.put("old_score", std::round(200 - 20 * (who.visible_risk() + 1.4 * random_.normal())));
    applications_.put("class", std::max(worst, 1)).put("bad", worst == 4 ? 1 : 0);
  }

  void add_to_today(const Loan& loan, double balance, int late) {
    today_.begin_row().put("id", loan.id).put("age", kLastMonth - loan.opened).put("balance", balance);
    today_.put("days_past_due", 30 * late).put("segment", loan.segment().name).put("amount", loan.borrower.amount);
    today_.put("collateral", loan.collateral(kLastMonth - loan.opened));
  }

  void collect(const Loan& loan, double debt, int months_since) {
    const bool finished = months_since >= RetailBook::kRecoveryMonths;
    double owed = debt;
    for (int month = 1; month <= std::min(months_since, RetailBook::kRecoveryMonths); ++month) {
      const double payment =
          random_.uniform() < loan.segment().paying_chance ? rounded(RetailBook::kPaidShare * owed, 100) : 0;
      owed -= payment;
      if (!finished) continue;
      recoveries_.begin_row().put("id", loan.id).put("month", month).put("debt", debt).put("payment", payment);
      recoveries_.put("segment", loan.segment().name);
    }
    if (!finished) add_to_today(loan, rounded(owed, 100), 4 + months_since);
    if (const double value = loan.collateral(kLastMonth - months_since - loan.opened); finished && value > 0) {
      sales_.begin_row().put("id", loan.id).put("segment", loan.segment().name).put("fair_value", value);
      sales_.put("price", std::round(value * loan.segment().realisation * (0.6 + 0.8 * random_.uniform())));
    }
  }

  Random random_;
  Sheet applications_;
  Sheet history_;
  Sheet recoveries_;
  Sheet sales_;
  Sheet today_;
  Sheet cycle_;
  std::vector<double> missed_payment_chances_;
};

}  // namespace

RetailBook simulate_retail_book(std::size_t loans, std::uint32_t seed) {
  Simulation simulation(seed);
  for (std::size_t i = 0; i < loans; ++i) simulation.add_loan();
  simulation.add_cycle(std::min<std::size_t>(loans / 3, 4000));
  return simulation.book();
}

}  // namespace scorewright
