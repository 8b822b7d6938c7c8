#pragma once

#include "core/pipeline/pipeline.h"
#include "core/project/project_file.h"

namespace scorewright {

struct Reproduction {
  std::size_t differences = 0;  ///< The parts that are not the same.
  Result result;
};

/// Computes everything again from the data, and compares each part with the saved one. Throws an `InputError` if the
/// data cannot be read.
Reproduction reproduce(SavedProject saved, const DataLoader& loader, const Job& job = {});

/// The same for the project or pack at `path`. `data` is its development data, if that has moved.
Reproduction reproduce_file(const std::string& path, const std::optional<std::string>& data, const DataLoader& loader,
                            const Job& job = {});

}  // namespace scorewright
