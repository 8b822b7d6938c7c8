#pragma once

#include <string>
#include <string_view>

#include "core/project/figures.h"

namespace scorewright {

inline constexpr int kProjectFormat = 2;
inline constexpr std::string_view kProjectExtension = ".scorewright";

struct SavedProject {
  Project project;
  Figures figures;
  /// False if the results no longer match their checksum. They are dropped then, and only the decisions remain.
  bool intact = true;
};

/// JSON in a fixed order, with doubles that read back exactly. The data's path is written relative to `folder`.
std::string project_text(const Project& project, const Figures& figures, const std::string& folder);
/// Throws an `InputError` that names what is damaged, or says that a newer release wrote the text.
SavedProject parse_project(std::string_view text, const std::string& folder);

/// Throws an `InputError` if `path` is a table that the project reads.
void refuse_overwriting_data(const std::string& path, const Project& project);
/// Atomic. Refuses to replace the project's own data. A file of another format version is first copied, so that its own
/// release can still open it, and the returned notice names the copy.
std::vector<Text> save_project(const std::string& path, const Project& project, const Figures& figures);
SavedProject open_project(const std::string& path);
/// As `open_project`, but refuses damaged results.
SavedProject open_finished_project(const std::string& path);

/// By its extension or, for a regular file, by how it begins.
bool is_project_file(const std::string& path);

bool is_sqlite_file(const std::string& path);
/// `postgresql://…` or `odbc:…`.
bool is_server_address(std::string_view data_path);

/// Equal in every figure. Unlike `==`, an undefined figure equals an undefined one.
bool same_figures(const Figures& a, const Figures& b);

/// True for `example:NAME` and the like, which name no file.
bool has_scheme(std::string_view data_path);
/// An absolute path, unless it has a scheme.
std::string absolute_data_path(const std::string& path);

enum class DataState : std::uint8_t { Same, Moved, Changed };
/// Compares the data file with the hash in the figures, without parsing it.
DataState data_state(const SavedProject& saved);

}  // namespace scorewright
