#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/analyses/parameter.h"
#include "core/base/job.h"
#include "core/project/project_file.h"
#include "core/results/result.h"

namespace scorewright::app {

struct Operand {
  std::string name;  ///< Such as DATA. It is also its key among the arguments.
  Text help;
  bool required = true;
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
  /// If it is set and says so, the exit status is 3.
  std::function<bool(const Arguments&, const Result&)> found_fault;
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
/// One for each analysis, to stand under `run`.
std::vector<Command> analysis_commands();
Result list_of_analyses();

/// `-o`, whose argument is named "output".
Parameter output_parameter(Text help, bool required);
ParameterGroup reading_group();
ParameterGroup documentation_group();

/// PROJECT, which may be a pack, and `--model`.
Operand model_operand();
Parameter model_parameter();
/// That project, with that model as its champion.
SavedProject open_chosen_model(const Arguments& arguments);

/// An optional `-o` for the command's result. The path may be empty, for none. Check it before the work is done.
Parameter result_file_parameter();
void check_result_file(const std::string& path, const std::vector<std::string>& inputs);
void write_result_file(const std::string& path, const Result& result, const Job& job);

/// Throws an `InputError` if `output` is one of the `inputs`.
void refuse_overwriting(const std::string& output, const std::vector<std::string>& inputs);

/// Runs `work`, and puts the file's name before any complaint about the data that lacks it.
void blaming(const std::string& path, const std::function<void()>& work);

}  // namespace scorewright::app
