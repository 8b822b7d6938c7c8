#pragma once

#include <span>

namespace scorewright {

/// Advises the operating system that all of this memory will be written, so that it can use huge pages. It is only a
/// hint.
void advise_huge_pages(std::span<double> room);

}  // namespace scorewright
