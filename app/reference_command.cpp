#include "app/command.h"
#include "core/base/version.h"
#include "core/io/files.h"

namespace scorewright::app {
namespace {

std::string roff(const std::string& text) {
  std::string safe = "\\&";
  for (const char c : text) safe += c == '\\' ? "\\e" : c == '-' ? "\\-" : c == '\'' ? "\\(aq" : std::string(1, c);
  return safe + '\n';
}

std::string man_options(const Parameters& parameters) {
  std::string text;
  for (const Parameter& parameter : parameters) {
    text += ".TP\n.B " +
            roff((parameter.name == "output" ? "-o, --" : "--") + parameter.name + ' ' + placeholder_of(parameter)) +
            roff(parameter.help.str() + (parameter.fallback.empty() ? "" : " Default: " + parameter.fallback + '.'));
  }
  return text;
}

/// A group that `shared` has is given once, at the end.
std::string man_command(const std::string& prefix, const Command& command, const std::vector<ParameterGroup>& shared) {
  std::string usage = prefix + command.name;
  for (const Operand& operand : command.operands)
    usage += operand.required ? ' ' + operand.name : " [" + operand.name + ']';
  std::string text = ".SS " + roff(usage) + roff(command.description.str());
  for (const auto& [title, parameters] : command.groups) {
    if (std::ranges::count(shared, title, &ParameterGroup::title) == 0) text += man_options(parameters);
  }
  return text;
}

std::string man_page(const std::vector<Command>& commands, const std::vector<Command>& analyses) {
  const std::vector shared{common_group(), reading_group()};
  std::string text = ".TH SCOREWRIGHT 1 \"\" \"Scorewright " + std::string(version()) + R"("
.SH NAME
scorewright \- a workbench for credit risk models
.SH SYNOPSIS
.B scorewright
[FILE] [\-\-language CODE]
.br
.B scorewright
COMMAND [ARGUMENTS] [OPTIONS]
.SH DESCRIPTION
With no command it opens the window, where F1 shows the manual. No command needs a display.
.SH COMMANDS
)";
  for (const Command& command : commands) text += man_command("", command, shared);
  text += ".SH ANALYSES\n";
  for (const Command& command : analyses) text += man_command("run ", command, shared);
  text += ".SH COMMON OPTIONS\n";
  for (const auto& [title, parameters] : shared) text += ".SS " + roff(title.str()) + man_options(parameters);
  return text + R"(.SH EXIT STATUS
0 when done, 1 if the input cannot be used, 2 for wrong usage, and 3 if validate, verify or reproduce found something.
)";
}

/// The lines of a `case` that give a command's flags, and the choices after each flag that has some.
std::string bash_case(const std::string& prefix, const Command& command) {
  const Parameters all = common_group().parameters + parameters_in(command.groups);
  const std::string pattern = "    '" + prefix + command.name + ' ';
  std::string text;
  std::string flags = "--help";
  for (const Parameter& parameter : all) {
    flags += " --" + parameter.name;
    std::string choices;
    for (const Parameter::Choice& choice : parameter.choices) choices += choice.value + ' ';
    if (!choices.empty()) text.append(pattern).append("--" + parameter.name).append("') words='" + choices + "' ;;\n");
  }
  return text + pattern + "'*) [[ $typed == -* ]] && words='" + flags + "' ;;\n";
}

std::string bash_completion(const std::vector<Command>& commands, const std::vector<Command>& analyses) {
  const auto names_of = [](const std::vector<Command>& list) {
    std::string names;
    for (const Command& command : list) names += command.name + ' ';
    return names;
  };
  std::string text = R"(_scorewright() {
  local typed=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} words=
  [[ $command == run ]] && ((COMP_CWORD > 2)) && command="run ${COMP_WORDS[2]}"
  ((COMP_CWORD == 1)) && command=
  case "$command ${COMP_WORDS[COMP_CWORD - 1]}" in
)";
  text += "    ' '*) words='" + names_of(commands) + "--help --language --version' ;;\n";
  text += "    'run run') words='" + names_of(analyses) + "' ;;\n";
  for (const Command& command : analyses) text += bash_case("run ", command);
  for (const Command& command : commands) text += bash_case("", command);
  return text + R"(  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$typed")
}
complete -o default -F _scorewright scorewright
)";
}

}  // namespace

Command reference_command(std::vector<Command> commands, std::vector<Command> analyses) {
  const Parameter form{.name = "as",
                       .kind = Parameter::Kind::Choice,
                       .help = Text::tr("What to write."),
                       .choices = {{.value = "man"}, {.value = "bash"}},
                       .required = true};
  return {
      .name = "reference",
      .description = Text::tr("Write the man page, or the completion script for bash."),
      .groups = {{.parameters = {form, output_parameter(Text::tr("The file to write."), true)}}},
      .run = [commands = std::move(commands), analyses = std::move(analyses)](const Arguments& arguments, const Job&) {
        const std::string kind = arguments.text("as");
        if (kind != "man" && kind != "bash") refuse_choice("as", kind, {"man", "bash"});
        write_file(arguments.text("output"), (kind == "man" ? man_page : bash_completion)(commands, analyses));
        return Result();
      }};
}

}  // namespace scorewright::app
