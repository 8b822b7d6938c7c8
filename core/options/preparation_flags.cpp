#include "core/options/preparation_flags.h"

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/project/edits.h"

namespace scorewright {
namespace {

using Kind = Parameter::Kind;

/// Splits at the last colons, so that the first part, a column's name, may hold colons itself.
std::vector<std::string> parts_of(std::string text, std::size_t count, const char* flag, const char* form) {
  std::vector<std::string> parts(count);
  const std::string whole = text;
  for (std::size_t i = count - 1; i > 0; --i) {
    const std::size_t colon = text.rfind(':');
    if (colon == std::string::npos) throw UsageError(Text::tr("--%1 takes %2, not \"%3\".").with(flag, form, whole));
    parts[i] = text.substr(colon + 1);
    text.resize(colon);
  }
  parts[0] = text;
  return parts;
}

Derivation treatment(DerivationKind kind, const std::vector<std::string>& sources) {
  return {.name = usual_name(kind, sources), .kind = kind, .sources = sources};
}

}  // namespace

Parameters preparation_parameters() {
  return {{.name = "derive",
           .kind = Kind::Phrases,
           .help = Text::tr("A new variable, as 'NAME = FORMULA'. Repeat it for more.")},
          {.name = "filter",
           .kind = Kind::Phrases,
           .help = Text::tr("A condition that rows must meet, such as 'age >= 18'. Repeat it for more.")},
          {.name = "cap",
           .kind = Kind::Words,
           .help = Text::tr(
               "Add COLUMN_capped, from COLUMN:LOW:HIGH. A limit is a number, a percentile such as 99%, or empty.")},
          {.name = "rank",
           .kind = Kind::Columns,
           .help = Text::tr("Add COLUMN_rank, the percentile rank in the training sample.")},
          {.name = "sigmoid",
           .kind = Kind::Columns,
           .help = Text::tr("Add COLUMN_sigmoid, the logistic function of the standardised value.")},
          {.name = "cross",
           .kind = Kind::Words,
           .help = Text::tr("Add A_x_B, from A:B, with a level for each pair of their bins.")}};
}

Project with_preparation(Project project, const Arguments& arguments) {
  const auto add = [&](const Derivation& derivation) {
    project = with_derivation(std::move(project), derivation, derivation.name);
  };
  for (const std::string& text : arguments.list("derive")) {
    const std::size_t sign = text.find('=');
    if (sign == std::string::npos) {
      throw UsageError(Text::tr("--%1 takes %2, not \"%3\".").with("derive", "NAME = FORMULA", text));
    }
    add({.name = std::string(trimmed(text.substr(0, sign))), .formula = std::string(trimmed(text.substr(sign + 1)))});
  }
  for (const std::string& text : arguments.list("cap")) {
    const std::vector<std::string> parts = parts_of(text, 3, "cap", "COLUMN:LOW:HIGH");
    Derivation cap = treatment(DerivationKind::Cap, {parts[0]});
    cap.low = parse_cap_limit(parts[1]);
    cap.high = parse_cap_limit(parts[2]);
    add(cap);
  }
  for (const DerivationKind kind : {DerivationKind::Rank, DerivationKind::Sigmoid}) {
    for (const std::string& column : arguments.list(std::string(name_of(kind)))) add(treatment(kind, {column}));
  }
  for (const std::string& text : arguments.list("cross")) {
    add(treatment(DerivationKind::Cross, parts_of(text, 2, "cross", "A:B")));
  }
  project.filters = arguments.get("filter", project.filters);
  std::erase(project.filters, "");
  return project;
}

}  // namespace scorewright
