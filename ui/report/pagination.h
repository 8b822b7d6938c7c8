#pragma once

#include <map>

#include "core/base/job.h"
#include "core/results/report.h"
#include "ui/report/page_marks.h"

namespace scorewright::ui {

struct PagedReport {
  QString title;
  std::vector<PageMarks> pages;
  /// The index of the page on which each section begins, by its key.
  std::map<std::string, std::size_t> starts;
};

/// Sets a report on A4 pages. One of several sections also gets a title page and contents. It needs a
/// `QGuiApplication`, and runs on any thread.
PagedReport paginate(const Report& report, const Language& language, const Job& job = {});

}  // namespace scorewright::ui
