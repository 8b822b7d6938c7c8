#include <chrono>
#include <iostream>

#include "core/analyses/analysis.h"
#include "core/io/files.h"
#include "core/io/text/csv_writer.h"
#include "core/methods/simulation/retail_book.h"
#include "core/pipeline/pipeline.h"
#include "core/stats/distributions.h"
#include "core/stats/random.h"

namespace scorewright::test {
namespace {

/// From the file to the result, as the command line does it.
void measure(const std::string& what, const std::string& path, const char* analysis, const Arguments& arguments) {
  const auto start = std::chrono::steady_clock::now();
  const LoadedTable loaded = load_file({.path = path}, {});
  std::ignore = analysis_named(analysis).run(loaded.table, arguments);
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
  std::cout << what << " (" << loaded.table.rows() << " rows): " << format_number(taken.count(), fixed(1)) << " s\n"
            << std::flush;
}

/// Every loan has a PD and an exposure of its own.
Table varied_book(std::size_t loans) {
  Random random(1);
  std::vector<double> pds(loans);
  std::vector<double> exposures(loans);
  for (double& pd : pds) pd = logistic(-3.5 + random.normal());
  for (double& exposure : exposures) exposure = std::round(5000 * std::exp(random.normal()));
  return Table({Column::numbers("pd", pds), Column::numbers("exposure", exposures)});
}

void run(const std::string& folder) {
  const std::string path = folder + "/portfolio.csv";
  write_file(path, csv_text(simulate_retail_book(100'000).history));
  measure("10,000 resamples of 100,000 loans", path, "risk-margin",
          {{{"id", "id"}, {"balance", "balance"}, {"default", "default"}, {"resamples", "10000"}}});
  write_file(path, csv_text(simulate_retail_book(430'000).history));
  measure("A loan history", path, "loan-history",
          {{{"id", "id"},
            {"age", "age"},
            {"balance", "balance"},
            {"days-past-due", "days_past_due"},
            {"month", "month"},
            {"segment", "segment"},
            {"amount", "amount"}}});
  write_file(path, csv_text(varied_book(100'000)));
  for (const char* method : {"monte-carlo", "panjer", "fft"}) {
    measure(std::string("The loss distribution by ") + method, path, "loss-distribution",
            {{{"pd", "pd"}, {"exposure", "exposure"}, {"method", method}, {"scenarios", "100000"}}});
  }
}

}  // namespace

}  // namespace scorewright::test

int main(int argc, char** argv) try {
  scorewright::test::run(argc > 1 ? argv[1] : ".");
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
