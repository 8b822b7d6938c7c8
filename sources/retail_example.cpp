#include "sources/retail_example.h"

#include <algorithm>

#include "core/io/text/csv_writer.h"
#include "core/methods/simulation/retail_book.h"
#include "core/project/edits.h"

namespace scorewright {

std::optional<std::string> retail_table(std::string_view path) {
  for (const auto& [suffix, table] : {std::pair("", &RetailBook::applications),
                                      {"-history", &RetailBook::history},
                                      {"-recoveries", &RetailBook::recoveries},
                                      {"-sales", &RetailBook::sales},
                                      {"-today", &RetailBook::today},
                                      {"-cycle", &RetailBook::cycle}}) {
    if (path != std::string(kRetailExample) + suffix) continue;
    static const RetailBook book = simulate_retail_book();
    return csv_text(book.*table);
  }
  return std::nullopt;
}

Project retail_project() {
  Project project{.data = {.path = kRetailExample},
                  .roles = {.target = {.column = "bad"}, .id = "id", .date = "opened"}};
  for (const char* name : {"rate", "bureau_a", "bureau_b", "old_score", "class"})
    project.columns.push_back({.name = name, .use = Use::Ignored});
  project.split.seed = 3;
  project.documentation.name = "Simulated retail book";
  project.models[0].cut_off = 555;
  project.models[0].bureau = {.external = "bureau_a", .max_pd = 0.08};
  const auto add = [&](const char* name, const std::string& suffix, std::vector<SavedArgument> arguments) {
    const DataSource table{.path = suffix.empty() ? "" : kRetailExample + suffix};
    project = with_analysis_table(std::move(project),
                                  {.name = name, .arguments = std::move(arguments), .reported = true}, table);
    // They are listed in the order of the pages, and not by name.
    std::ranges::sort(project.analyses, {}, &SavedAnalysis::id);
  };
  const SavedArgument segment{"segment", "segment"};
  const SavedArgument amount{"amount", "amount"};
  const SavedArgument exposure{"exposure", "balance"};
  const SavedArgument days{"days-past-due", "days_past_due"};
  const SavedArgument lgd{"lgd", "0.55"};
  add("cutoff", "",
      {amount, {"gain", "0.05"}, {"loss", "0.6"}, {"present-score", "old_score"}, {"present-cut-off", "165"}});
  add("combine", "", {{"bureaus", "bureau_a,bureau_b"}});
  add("ordered", "", {{"target", "class"}, {"compare", "true"}});
  add("payoff", "", {amount, {"margin", "0.04"}, {"recoveries", "1,0.95,0.85,0.4"}});
  add("risk-margin", "-history",
      {{"balance", "balance"},
       {"default", "default"},
       {"age", "age"},
       {"term", "term"},
       amount,
       {"funding", "0.04"},
       {"operating-cost", "0.025"},
       {"profit-margin", "0.02"},
       {"unsecured", "0.6"}});
  add("risk-loading", "", {amount, {"base-rate", "0.085"}});
  add("loan-history", "-history", {{"month", "month"}, segment, amount});
  add("recovery", "-recoveries", {segment});
  add("realisation", "-sales", {segment});
  add("reserve", "-today", {exposure, {"collateral", "collateral"}});
  add("irb", "-today", {exposure, days, lgd});
  add("cyclicality", "-cycle", {{"period", "year"}, {"exposure", "amount"}, lgd, segment});
  add("loss-distribution", "-today", {exposure, days, lgd, segment, {"correlation", "0.05"}, {"scenarios", "50000"}});
  add("merton", "",
      {{"equity", "420"},
       {"equity-volatility", "0.55"},
       {"short-debt", "400"},
       {"long-debt", "400"},
       {"rate", "0.04"}});
  return project;
}

}  // namespace scorewright
