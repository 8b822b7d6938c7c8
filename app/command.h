#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/analyses/parameter.h"
#include "core/base/job.h"
#include "core/results/result.h"

namespace scorewright::app {

struct Operand {
  std::string name;  ///< Such as DATA. It is also its key among the arguments.
  Text help;
};

struct ParameterGroup {
  Text title;
  Parameters parameters;
};

/// A subcommand. The parser, the help and the printing of the result are the same for all.
struct Command {
  std::string name;
  Text description;
  std::string example;
  std::vector<Operand> operands;
  std::vector<ParameterGroup> groups;
  std::function<Result(const Arguments&, const Job&)> run;
};

Command build_command();
Command show_command();
Command refit_command();
Command score_command();
/// One for each analysis, to stand under `run`.
std::vector<Command> analysis_commands();
Result list_of_analyses();

/// `-o`, whose argument is named "output".
Parameter output_parameter(Text help, bool required);
ParameterGroup reading_group();

/// Throws an `InputError` if `output` is one of the `inputs`.
void refuse_overwriting(const std::string& output, const std::vector<std::string>& inputs);

/// Runs `work`, and puts the file's name before any complaint about the data that lacks it.
void blaming(const std::string& path, const std::function<void()>& work);

}  // namespace scorewright::app
