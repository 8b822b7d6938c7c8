#include "core/analyses/decisions/loan_classes.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/strings.h"

namespace scorewright {
namespace {

constexpr std::size_t kMostClasses = 20;

bool is_same_label(const std::string& a, const std::string& b) {
  return folded(a) == folded(b) || parse_number(a).value_or(kMissing) == parse_number(b).value_or(kMissing);
}

}  // namespace

Parameters class_parameters() {
  return {param::column("target", Text::tr("Loan class"),
                        Text::tr("The column of each loan's class, such as standard, watch, doubtful and loss.")),
          param::of(Parameter::Kind::Words, "levels", Text::tr("Classes, best first"),
                    Text::tr("By default, a column of numbers ascends from best to worst."))};
}

LoanClasses loan_classes(const Table& table, const Arguments& arguments) {
  const Column& given = table.column(arguments.text("target"));
  const Column labels = given.as_category();
  LoanClasses classes{.column = arguments.text("target"),
                      .levels = arguments.list("levels"),
                      .of_row = std::vector(table.rows(), LoanClasses::kUnknown)};
  if (classes.levels.empty()) {
    if (given.is_category()) {
      throw UsageError(
          Text::tr("Put the classes in order, best first (--levels). They are %1.").with(Text::names(labels.levels())));
    }
    classes.levels = labels.levels();
    std::ranges::sort(classes.levels, {}, [](const std::string& level) { return parse_number(level); });
  }
  if (classes.levels.size() < 2 || classes.levels.size() > kMostClasses) {
    throw InputError(
        Text::tr("An ordered outcome needs from 2 to %1 classes, not %2.").with(kMostClasses, classes.levels.size()));
  }
  const auto place_of = [&](const std::string& label) {
    return static_cast<std::uint8_t>(
        std::ranges::find_if(classes.levels, [&](const std::string& level) { return is_same_label(level, label); }) -
        classes.levels.begin());
  };
  for (std::size_t k = 0; k < classes.levels.size(); ++k) {
    if (place_of(classes.levels[k]) != k)
      throw UsageError(Text::tr("--levels names \"%1\" twice.").with(classes.levels[k]));
  }
  std::vector<std::uint8_t> places(labels.levels().size());
  std::ranges::transform(labels.levels(), places.begin(), place_of);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    if (labels.missing_at(row)) continue;
    classes.of_row[row] = places[labels.codes()[row]];
    if (classes.of_row[row] == classes.levels.size()) {
      throw InputError(Text::tr("Row %1 has \"%2\" in \"%3\", which is not among the classes (--levels).")
                           .with(row + 1, labels.text_at(row), given.name()));
    }
  }
  return classes;
}

}  // namespace scorewright
