#include "app/command_line.h"

#include <chrono>
#include <deque>
#include <filesystem>
#include <mutex>

#include <CLI/CLI.hpp>

#include "app/command.h"
#include "core/analyses/analysis.h"
#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/base/version.h"
#include "core/io/files.h"
#include "core/project/project_file.h"
#include "core/results/render.h"

namespace scorewright::app {
namespace {

using Kind = Parameter::Kind;

/// One line of progress, rewritten in place and wiped at the end.
class ProgressLine {
 public:
  explicit ProgressLine(std::ostream& stream) : stream_(&stream) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (shown_) *stream_ << "\r\033[K" << std::flush;
  }

  void show(const Text& stage, double fraction) {
    const std::scoped_lock lock(mutex_);
    if (Clock::now() - last_ < std::chrono::milliseconds(150)) return;
    last_ = Clock::now();
    shown_ = true;
    *stream_ << "\r\033[K" << stage.str() << ' ' << format_number(fraction, percent(0)) << std::flush;
  }

 private:
  using Clock = std::chrono::steady_clock;
  std::ostream* stream_;
  std::mutex mutex_;
  Clock::time_point last_ = Clock::now();
  bool shown_ = false;
};

bool is_list(const Parameter& parameter) {
  return parameter.kind == Kind::Columns || parameter.kind == Kind::Numbers || parameter.kind == Kind::Words ||
         parameter.kind == Kind::Phrases;
}

/// A `Command` registered with the CLI11 parser.
class Subcommand {
 public:
  Subcommand(CLI::App& parent, Command command)
      : command_(std::move(command)), app_(parent.add_subcommand(command_.name, command_.description.str())) {
    command_.groups.push_back(common_group());
    app_->allow_extras();
    if (!command_.example.empty()) app_->footer("Example:\n  " + command_.example);
    for (const Operand& operand : command_.operands) {
      app_->add_option(operand.name)->description(operand.help.str())->type_name("");
    }
    for (const auto& [title, parameters] : command_.groups) {
      for (const Parameter& parameter : parameters) declare(parameter)->group(title.empty() ? "Options" : title.str());
      all_ = all_ + parameters;
    }
  }

  [[nodiscard]] bool chosen() const { return app_->parsed(); }
  [[nodiscard]] CLI::App& app() const { return *app_; }
  [[nodiscard]] const Command& command() const { return command_; }

  [[nodiscard]] Arguments arguments() const {
    refuse_extras();
    Arguments arguments;
    for (const Operand& operand : command_.operands) {
      const auto& words = app_->get_option(operand.name)->results();
      if (words.empty() && !operand.required) continue;
      if (words.empty()) throw UsageError(Text::tr("%1 is required. %2").with(operand.name, operand.help));
      arguments.given[operand.name] = words.front();
    }
    for (const Parameter& parameter : all_) {
      for (const std::string& word : app_->get_option("--" + parameter.name)->results()) {
        std::string& text = arguments.given[parameter.name];
        const std::string item = parameter.kind == Kind::Phrases ? double_quoted(word) : word;
        text = is_list(parameter) && !text.empty() ? text.append(",").append(item) : item;
      }
    }
    require_arguments(all_, arguments);
    return arguments;
  }

 private:
  CLI::Option* declare(const Parameter& parameter) {
    const std::string flag = (parameter.name == "output" ? "-o,--" : "--") + parameter.name;
    std::string help = parameter.help.str();
    if (parameter.kind == Kind::Flag) return app_->add_flag(flag)->description(help);
    if (parameter.required) help += " Required.";
    if (!parameter.fallback.empty()) help += " Default: " + parameter.fallback + '.';
    return app_->add_option(flag)->description(help)->type_name(placeholder_of(parameter))->take_all();
  }

  void refuse_extras() const {
    for (const std::string& word : app_->remaining()) {
      if (word == "--") continue;
      if (!word.starts_with('-')) {
        throw UsageError(
            Text::tr("\"%1\" was not expected. Lists take commas, and a value with spaces needs quotes.").with(word));
      }
      const std::string flag = word.substr(0, word.find('='));
      std::vector<std::string> flags;
      for (const Parameter& parameter : all_) flags.push_back("--" + parameter.name);
      if (const auto nearest = nearest_name(flag, flags)) {
        throw UsageError(Text::tr("There is no option %1. Did you mean %2?").with(flag, *nearest));
      }
      throw UsageError(Text::tr("There is no option %1.").with(flag));
    }
  }

  Command command_;
  CLI::App* app_;
  Parameters all_;
};

int execute(const Subcommand& binding, const Terminal& terminal, Language& language) {
  const Arguments arguments = binding.arguments();
  language = language_of(arguments);
  std::shared_ptr<void> thread_limit;
  if (arguments.has("threads")) {
    const int threads = arguments.get<int>("threads");
    require_within("threads", threads, 1, 4096);
    thread_limit = limit_threads(static_cast<std::size_t>(threads));
  }
  const auto [result, found_fault] = [&] {
    ProgressLine line(*terminal.err);
    Job job;
    if (terminal.shows_progress) {
      job.on_progress = [&](const Text& stage, double fraction) { line.show(stage, fraction); };
    }
    return binding.command().run(arguments, job);
  }();
  *terminal.out << (arguments.get<bool>("json") ? render_json(result)
                                                : render_text(result, arguments.get<bool>("details"), language))
                << std::flush;
  for (const Text& warning : result.warnings) *terminal.err << "warning: " << printable(warning.str(language)) << '\n';
  if (!*terminal.out) throw InputError(Text::tr("The result could not be written to standard output."));
  return found_fault ? kFoundFault : kDone;
}

std::string take_language(std::vector<std::string>& words) {
  const auto flag = std::ranges::find_if(
      words, [](const std::string& word) { return word == "--language" || word.starts_with("--language="); });
  if (flag == words.end()) return {};
  const bool apart = *flag == "--language" && flag + 1 != words.end();
  std::string code = language_of({{{"language", apart ? flag[1] : flag->substr(flag->find('=') + 1)}}}).code;
  words.erase(flag, flag + (apart ? 2 : 1));
  return code;
}

/// A first word that is not a command is a file to open. If no such file exists, the error suggests the nearest
/// command.
int open_window_on(std::vector<std::string> words, const std::vector<std::string>& commands, const Terminal& terminal) {
  const std::string language = take_language(words);
  if (words.empty()) return terminal.open_window({}, language);
  const std::string& word = words.front();
  if (contains(commands, word)) throw UsageError(Text::tr("Put --language after the command."));
  std::error_code ignored;
  const bool exists = has_scheme(word) || std::filesystem::exists(path_from(word), ignored);
  if (exists && words.size() == 1) return terminal.open_window(word, language);
  if (words.size() == 1 && word.find_first_of("./") != std::string::npos) {
    throw InputError(Text::tr("There is no such file: \"%1\".").with(word));
  }
  if (const auto nearest = nearest_name(word, commands)) {
    throw UsageError(Text::tr("There is no command \"%1\". Did you mean \"%2\"?").with(word, *nearest));
  }
  throw UsageError(
      Text::tr("There is no command \"%1\". The commands are %2.").with(word, Text::names(commands, commands.size())));
}

int dispatch(const std::vector<std::string>& words, const Terminal& terminal, Language& language) {
  if (words.empty()) return terminal.open_window({}, {});
  CLI::App app(
      "Scorewright: a workbench for credit risk models.\nWith no command it opens the window, on a project or data "
      "file if one is named, and in the language of --language.",
      "scorewright");
  app.set_version_flag("--version", "scorewright " + std::string(version()));
  app.require_subcommand(0, 1);
  app.get_formatter()->column_width(34);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.get_formatter()->label("Positionals", "Arguments");
  app.group("Commands");
  std::deque<Subcommand> bindings;
  const Command run{.name = "run",
                    .description = Text::tr("Run one analysis on any table. Alone, it lists them."),
                    .example = "scorewright run bin loans.csv --target bad --column age",
                    .run = [](const Arguments&, const Job&) { return list_of_analyses(); }};
  std::vector<std::string> names;
  std::vector commands{build_command(),
                       show_command(),
                       refit_command(),
                       score_command(),
                       validate_command(),
                       report_command(),
                       export_command(),
                       verify_command(),
                       compare_command(),
                       reproduce_command(),
                       run};
  const std::vector<Command> analyses = analysis_commands();
  commands.insert(commands.end() - 1, reference_command(commands, analyses));
  names.reserve(commands.size());
  for (const Command& command : commands) {
    names.push_back(bindings.emplace_back(app, command).command().name);
  }
  CLI::App& run_app = *bindings.back().app().require_subcommand(0, 1);
  for (const Command& command : analyses) bindings.emplace_back(run_app, command);

  if (words.front().starts_with("--language") || (!words.front().starts_with('-') && !contains(names, words.front()))) {
    return open_window_on(words, names, terminal);
  }
  if (words.front() == "run" && words.size() > 1 && !words[1].starts_with('-')) analysis_named(words[1]);
  try {
    app.parse(std::vector(words.rbegin(), words.rend()));
  } catch (const CLI::Success& help) {
    return app.exit(help, *terminal.out, *terminal.err);
  } catch (const CLI::ParseError& error) {
    throw UsageError(Text::verbatim(error.what()));
  }
  const auto chosen = std::find_if(bindings.rbegin(), bindings.rend(), std::mem_fn(&Subcommand::chosen));
  if (chosen == bindings.rend()) {
    throw UsageError(Text::tr("Name a command: %1.").with(Text::names(names, names.size())));
  }
  return execute(*chosen, terminal, language);
}

}  // namespace

int run_command_line(const std::vector<std::string>& words, const Terminal& terminal) {
  const auto print_error = [&](const std::string& message) {
    *terminal.err << "scorewright: " << printable(message) << '\n';
  };
  Language language;
  try {
    return dispatch(words, terminal, language);
  } catch (const UsageError& error) {
    print_error(error.message().str(language));
    *terminal.err << "Add --help to see the options.\n";
    return kBadUsage;
  } catch (const Error& error) {
    print_error(error.message().str(language));
  } catch (const std::bad_alloc&) {
    print_error(Text::tr("There is not enough memory for this data.").str());
  } catch (const std::exception& error) {
    print_error(Text::tr("An internal fault stopped the work: %1").with(error.what()).str());
  }
  return kBadInput;
}

}  // namespace scorewright::app
