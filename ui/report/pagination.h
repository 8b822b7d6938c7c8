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

/// Sets a report on A4 pages. One of several sections also gets a title page and contents. It needs a
/// `QGuiApplication`, and runs on any thread.
PagedReport paginate(const Report& report, const Language& language, const Job& job = {});

}  // namespace scorewright::ui
