#include "core/project/grade_edits.h"

#include <algorithm>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/io/input.h"
#include "core/io/json.h"
#include "core/project/stored.h"

namespace scorewright {
namespace {

void refuse_bank_scale(const GradeOptions& options) {
  if (options.bank_scale.empty()) return;
  throw InputError(Text::tr("The bank's master scale fixes the grades. Change that scale, or stop using it."));
}

}  // namespace

std::string points_fingerprint(const RatingSystem& system) {
  return sha256_of(json_text(stored(system.card().characteristics)) + json_text(stored(system.derivations)));
}

bool needs_review(const GradeOptions& options, const RatingSystem& system) {
  return options.boundaries && options.bank_scale.empty() && options.reviewed_for != points_fingerprint(system);
}

GradeOptions with_boundaries(GradeOptions options, const RatingSystem& system, std::vector<double> boundaries) {
  refuse_bank_scale(options);
  std::ranges::sort(boundaries);
  options.boundaries = std::move(boundaries);
  options.reviewed_for = points_fingerprint(system);
  check_options(options);
  return options;
}

GradeOptions add_boundary(GradeOptions options, const RatingSystem& system, double score) {
  std::vector<double> boundaries = system.rating.boundaries();
  boundaries.push_back(score);
  if (!options.names.empty()) {
    options.names = system.rating.names();
    const auto place = options.names.begin() + static_cast<std::ptrdiff_t>(system.rating.grade_of(score));
    options.names.insert(place + 1, unused_name(*place, options.names));
  }
  return with_boundaries(std::move(options), system, std::move(boundaries));
}

GradeOptions remove_boundary(GradeOptions options, const RatingSystem& system, std::size_t boundary) {
  std::vector<double> boundaries = system.rating.boundaries();
  if (!options.names.empty()) {
    options.names = system.rating.names();
    options.names.erase(options.names.begin() +
                        static_cast<std::ptrdiff_t>(system.rating.grade_of(boundaries.at(boundary))) + 1);
  }
  boundaries.erase(boundaries.begin() + static_cast<std::ptrdiff_t>(boundary));
  return with_boundaries(std::move(options), system, std::move(boundaries));
}

GradeOptions rename_grade(GradeOptions options, const RatingSystem& system, std::size_t grade,
                          const std::string& name) {
  if (options.bank_scale.empty()) {
    options.names = system.rating.names();
    options.names.at(grade) = name;
  } else {
    options.bank_scale.at(grade).name = name;
  }
  check_options(options);
  return options;
}

Text boundaries_need_review() {
  return Text::tr(
      "The points have changed since the grade boundaries were set by hand. The boundaries were kept, and need a "
      "review.");
}

}  // namespace scorewright
