#pragma once

#include <map>

#include "core/base/job.h"
#include "core/results/report.h"
#include "ui/report/page_marks.h"

namespace scorewright::ui {

struct PagedReport {
  QString title;
  std::vector<PageMarks> pages;
  /// Where each section begins, by its key: the index of the page, and the share of that page above it.
  std::map<std::string, double> starts;
};

/// Lays a report out on A4 pages. A report with several sections also gets a title page and a table of contents. It
/// needs a `QGuiApplication`, and runs on any thread.
PagedReport paginate(const Report& report, const Language& language, const Job& job = {});

}  // namespace scorewright::ui
