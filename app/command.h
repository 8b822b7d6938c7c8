#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/job.h"
#include "core/options/option_groups.h"
#include "core/options/parameter.h"
#include "core/project/project_file.h"
#include "core/results/result.h"
#include "core/workflows/outputs.h"

namespace scorewright::app {

struct Operand {
  std::string name;  ///< Such as DATA. It is also its key among the arguments.
  Text help;
  bool required = true;
};

struct CommandOutput {
  Result result;
  bool found_fault;  ///< The exit status is then 3.

  // NOLINTNEXTLINE(google-explicit-constructor): most commands return a result alone.
  CommandOutput(Result shown, bool fault = false) : result(std::move(shown)), found_fault(fault) {}
};

/// A subcommand. The parser, the help and the printing of the result are the same for all.
struct Command {
  std::string name;
  Text description;
  std::string example;
  std::vector<Operand> operands;
  std::vector<ParameterGroup> groups;
  std::function<CommandOutput(const Arguments&, const Job&)> run;
};

Command build_command();
Command show_command();
Command refit_command();
Command score_command();
Command validate_command();
Command report_command();
Command export_command();
Command verify_command();
Command compare_command();
Command reproduce_command();
/// Writes the man page or the shell's completion of these commands, and of those under `run`.
Command reference_command(std::vector<Command> commands, std::vector<Command> analyses);
/// Such as COLUMN, or the choices.
std::string placeholder_of(const Parameter& parameter);
/// What every command takes.
ParameterGroup common_group();
/// The subcommands of `run`, one for each analysis.
std::vector<Command> analysis_commands();
Result list_of_analyses();

/// `-o`, whose argument is named "output".
Parameter output_parameter(Text help, bool required);

/// PROJECT, which may be a pack, and `--model`.
Operand model_operand();
Parameter model_parameter();

/// An optional `-o` for the command's result. The path may be empty, for none. Check it before the work is done.
Parameter result_file_parameter();
void check_result_file(const std::string& path, const std::vector<std::string>& inputs);
void write_result_file(const Result& result, const Arguments& arguments, const Job& job);
/// That of `--language`, or else English.
Language language_of(const Arguments& arguments);

}  // namespace scorewright::app
