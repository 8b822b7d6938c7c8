#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/deploy/exports.h"
#include "core/project/project_file.h"

// The model pack: one zip with all that production and a validator need, and no customer's row.
namespace scorewright {

inline constexpr int kPackFormat = 2;
inline constexpr const char* kManifestName = "manifest.json";
inline constexpr const char* kPackProjectName = "model.scorewright";
inline constexpr const char* kTestRecordsName = "tests/records.json";

struct PackContents {
  std::map<std::string, std::string> files;
  /// Each export that could not be written, and why. They are in the guide too.
  std::vector<Text> warnings;
};

/// The same project gives the same bytes. `sql` gives the table's name; its dialect is ignored.
PackContents pack_contents(const Project& project, const Figures& figures, const SqlOptions& sql = {},
                           const Job& job = {});

/// The files read from a pack, with any faults found against its manifest.
struct OpenPack {
  std::map<std::string, std::string> files;
  struct Fault {
    std::string file;
    Text problem;
  };
  /// Files that are absent, changed, or not in the manifest.
  std::vector<Fault> faults;
};

/// Throws an `InputError` if it cannot be unzipped, has no sound manifest, or comes from a newer release.
OpenPack open_pack(const std::string& path);
bool is_pack_file(const std::string& path);

/// A project file, or the project of a pack. Refuses damaged results, and a pack with any fault.
SavedProject open_model(const std::string& path);

}  // namespace scorewright
