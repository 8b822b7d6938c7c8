#include "core/project/project_file.h"

#include "core/base/version.h"
#include "core/io/files.h"
#include "core/io/input.h"
#include "core/io/json_keys.h"
#include "core/io/limits.h"
#include "core/project/stored.h"
#include "core/project/upgrade.h"

namespace scorewright {
namespace fs = std::filesystem;
namespace {

constexpr std::string_view kKind = "scorewright-project";

std::string folder_of(const std::string& path) { return utf8_of(fs::absolute(path_from(path)).parent_path()); }

/// The first bytes of a regular file. Empty for a pipe, since reading would consume them.
std::string start_of(const std::string& path) {
  std::error_code error;
  return fs::is_regular_file(path_from(path), error) ? first_bytes(file_input(path).open(), 64) : "";
}

/// Resolves symbolic links, as the operating system does when it follows "..".
fs::path resolved(const fs::path& path) {
  std::error_code error;
  const fs::path real = fs::weakly_canonical(fs::absolute(path), error);
  return error ? fs::absolute(path).lexically_normal() : real;
}

std::string relative_to(const std::string& path, const std::string& folder) {
  if (has_scheme(path) || path.empty()) return path;
  const fs::path absolute = fs::absolute(path_from(path));
  const fs::path relative =
      (resolved(absolute.parent_path()) / absolute.filename()).lexically_relative(resolved(path_from(folder)));
  if (relative.empty()) return utf8_of(absolute);
  return (has_scheme(utf8_of(relative)) ? "./" : "") + utf8_of(relative);
}

int format_of(const Json& file) {
  if (read_member<std::string>(file, "kind") != kKind) throw InputError(Text::tr("It is not a Scorewright project."));
  const int format = read_member<int>(file, "format");
  if (format < 1) throw InputError(Text::tr("There is no format version %1.").with(format));
  return format;
}

/// The checksum is of the results as they were written, so it is tested before any upgrade.
SavedProject read_project(Json file, int format) {
  if (!file.contains("results")) refuse_entry("/results");
  SavedProject saved{.intact =
                         read_member<std::string>(file, "results_sha256") == sha256_of(json_text(file["results"]))};
  if (!saved.intact) file.erase("results");
  for (; format < kProjectFormat; ++format) upgrade(file, format);
  saved.project = read_stored<Project>(file, "decisions");
  check_project(saved.project);
  if (saved.intact) saved.figures = read_stored<Figures>(file, "results");
  check_figures(saved.figures);
  // A model that was removed from the decisions by hand takes its results with it.
  std::erase_if(saved.figures.models, [&](const ModelFigures& model) {
    return std::ranges::count(saved.project.models, model.id, &ModelSettings::id) == 0;
  });
  return saved;
}

/// The format version of the project at `path`, if there is one and the version is not this release's.
std::optional<int> other_format_at(const std::string& path) {
  try {
    const std::string start = start_of(path);
    const std::string present = "\"format\": " + std::to_string(kProjectFormat) + ',';
    if (!trimmed(start).starts_with('{') || start.find(present) != std::string::npos) return std::nullopt;
    const int format = format_of(parse_json(read_file(path, kMostProjectBytes)));
    return format == kProjectFormat ? std::nullopt : std::optional(format);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Copies a project to NAME.format-N.scorewright, or to a numbered name if that is taken. Returns the copy's name.
std::string keep_copy(const std::string& path, int format) {
  const std::string bytes = read_file(path, kMostProjectBytes);
  const fs::path original = path_from(path);
  const std::string stem = utf8_of(original.stem()) + ".format-" + std::to_string(format);
  std::error_code ignored;
  fs::path copy;
  for (int number = 1; copy.empty() || fs::exists(fs::symlink_status(copy, ignored)); ++number) {
    copy = original.parent_path() /
           path_from(stem + (number == 1 ? "" : '-' + std::to_string(number)) + std::string(kProjectExtension));
  }
  write_file(utf8_of(copy), bytes);
  fs::permissions(copy, fs::status(original, ignored).permissions(), ignored);
  return utf8_of(copy.filename());
}

}  // namespace

bool has_scheme(std::string_view data_path) {
  return data_path.starts_with("example:") || is_server_address(data_path);
}

std::string absolute_data_path(const std::string& path) {
  if (has_scheme(path) || path.empty()) return path;
  const fs::path absolute = fs::absolute(path_from(path));
  return utf8_of(resolved(absolute.parent_path()) / absolute.filename());
}

std::string project_text(const Project& project, const Figures& figures, const std::string& folder) {
  Project relocated = project;
  for (DataSource* source : relocated.sources()) source->path = relative_to(source->path, folder);
  Json file = Json::object();
  file["kind"] = kKind;
  file["format"] = kProjectFormat;
  file["written_by"] = version();
  file["decisions"] = stored(relocated);
  file["results"] = stored(figures);
  const std::string checksum = sha256_of(json_text(file["results"]));
  file["results_sha256"] = checksum;
  return json_text(file);
}

SavedProject parse_project(std::string_view text, const std::string& folder) {
  if (text.substr(0, 400).find(kKind) == std::string_view::npos && !trimmed(text).starts_with('{')) {
    throw InputError(Text::tr("This is not a Scorewright project, or it is damaged."));
  }
  SavedProject saved;
  int format = kProjectFormat;
  try {
    Json file = parse_json(text);
    format = format_of(file);
    if (format <= kProjectFormat) saved = read_project(std::move(file), format);
  } catch (const Error& error) {
    throw InputError(Text::tr("The project is damaged. %1").with(error.message()));
  }
  if (format > kProjectFormat) {
    throw InputError(Text::tr("The project has format version %1, from a newer Scorewright. This one (%2) reads up to "
                              "version %3: please update it.")
                         .with(format, version(), kProjectFormat));
  }

  for (DataSource* source : saved.project.sources()) {
    std::string& data = source->path;
    if (!has_scheme(data) && !data.empty()) data = absolute_data_path(utf8_of(path_from(folder) / path_from(data)));
  }
  return saved;
}

void refuse_overwriting_data(const std::string& path, const Project& project) {
  for (const DataSource& source : project.all_sources()) {
    if (!same_file(path, source.path)) continue;
    throw InputError(
        Text::tr("\"%1\" is the project's data, and will not be overwritten. Choose another name.").with(path));
  }
}

std::vector<Text> save_project(const std::string& path, const Project& project, const Figures& figures) {
  refuse_overwriting_data(path, project);
  const std::string text = project_text(project, figures, folder_of(path));
  std::vector<Text> notices;
  if (const auto format = other_format_at(path)) {
    notices.push_back(
        Text::tr("The project is now in format version %1. The file as it was, in version %2, is kept as \"%3\".")
            .with(kProjectFormat, *format, keep_copy(path, *format)));
  }
  write_file(path, text);
  return notices;
}

SavedProject open_project(const std::string& path) {
  const std::string text = read_file(path, kMostProjectBytes);
  try {
    return parse_project(text, folder_of(path));
  } catch (const InputError& error) {
    throw InputError(Text::tr("%1: %2").with(path, error.message()));
  }
}

SavedProject open_finished_project(const std::string& path) {
  SavedProject saved = open_project(path);
  if (!saved.intact) {
    throw InputError(Text::tr("%1: The project is damaged, or was edited elsewhere: its results do not match their "
                              "checksum. Restore it, or estimate it again (refit).")
                         .with(path));
  }
  return saved;
}

bool is_project_file(const std::string& path) {
  return path.ends_with(kProjectExtension) || start_of(path).find(kKind) != std::string::npos;
}

bool is_sqlite_file(const std::string& path) { return start_of(path).starts_with("SQLite format 3"); }

bool is_server_address(std::string_view data_path) {
  return data_path.starts_with("postgresql://") || data_path.starts_with("odbc:");
}

bool same_figures(const Figures& a, const Figures& b) { return json_text(stored(a)) == json_text(stored(b)); }

DataState data_state(const SavedProject& saved) {
  const std::string& path = saved.project.data.path;
  if (has_scheme(path)) return DataState::Same;
  std::error_code error;
  if (!fs::is_regular_file(path_from(path), error)) return DataState::Moved;
  try {
    // The hash of a database's rows can be had only by asking for them again.
    return is_sqlite_file(path) || sha256_of(file_input(path)) == saved.figures.data.sha256 ? DataState::Same
                                                                                            : DataState::Changed;
  } catch (const InputError&) {
    return DataState::Moved;
  }
}

}  // namespace scorewright
