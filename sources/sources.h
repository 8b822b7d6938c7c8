#pragma once

#include <string>
#include <vector>

#include "core/io/reader.h"
#include "core/project/project.h"

// The sources of data that need Qt. None of them needs a display.
namespace scorewright {

/// Data that ships inside the program, with a project on it.
struct Example {
  std::string path;  ///< Such as `example:taiwan`.
  Text title;
  Text summary;
  Text credit;
  Project project;
};

/// A generic master scale, whose PDs double from grade to grade.
inline constexpr const char* kExampleScale = "example:master-scale";

const std::vector<Example>& examples();
/// Null if the path names no example.
const Example* example_at(std::string_view path);

/// A file, an example or a database. A database's rows come as text, and `reading` is set to suit that.
Input open_input(const std::string& path, ReadOptions& reading, const Job& job = {});
/// The program's `DataLoader`.
LoadedTable load_source(const DataSource& source, const Job& job);

}  // namespace scorewright
