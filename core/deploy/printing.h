#pragma once

#include <string>
#include <vector>

#include "core/deploy/steps.h"

// What the exports share in writing steps as code.
namespace scorewright {

/// Whether `operand` needs brackets inside the sum, difference or product `parent`, so that it is computed first.
bool needs_brackets(const Term& parent, std::size_t operand);
/// With a point or an exponent, so that no language takes it for an integer.
std::string real_literal(double value);
/// Joins items with commas into lines of about 100 characters. Further lines begin with `indent`.
std::string wrapped_list(const std::vector<std::string>& items, const std::string& indent, const char* separator = ",");

}  // namespace scorewright
