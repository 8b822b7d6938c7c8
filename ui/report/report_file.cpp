#include "ui/report/report_file.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QMessageLogContext>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <iostream>

#include "core/base/error.h"
#include "core/base/strings.h"
#include "core/results/html.h"
#include "core/results/workbook.h"
#include "ui/report/pagination.h"

namespace scorewright::ui {
namespace {

/// Qt finds fonts only through an application, and the command line has none.
class PdfFontContext {
 public:
  PdfFontContext() {
    if (QCoreApplication::instance() == nullptr) {
      // Suppresses Qt's messages about running without a desktop, which would look like warnings about the report.
      const QtMessageHandler usual =
          qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
            if (type == QtFatalMsg) std::cerr << text.toStdString() << '\n';
          });
      application_ = std::make_unique<QGuiApplication>(count_, arguments_.data());
      qInstallMessageHandler(usual);
    }
    if (QFontDatabase::families().isEmpty()) throw InputError(Text::tr("A PDF needs a font, and none is installed."));
  }

 private:
  std::array<std::string, 3> words_{"scorewright", "-platform", "offscreen"};
  int count_ = 3;
  std::array<char*, 4> arguments_{words_[0].data(), words_[1].data(), words_[2].data(), nullptr};
  std::unique_ptr<QGuiApplication> application_;
};

std::string render_pdf(const Report& report, const Language& language, const Job& job) {
  const PdfFontContext fonts;
  const PagedReport paged = paginate(report, language, job);
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setResolution(96);
  writer.setPageSize(QPageSize(QPageSize::A4));
  writer.setPageMargins({});
  writer.setTitle(paged.title);
  writer.setCreator("Scorewright");
  QPainter painter(&writer);
  for (const PageMarks& page : paged.pages) {
    job.check();
    if (&page != &paged.pages.front()) writer.newPage();
    paint_page(painter, page);
  }
  if (!painter.end()) throw InputError(Text::tr("The PDF could not be made."));
  return buffer.data().toStdString();
}

}  // namespace

bool is_report_name(std::string_view name) {
  return std::ranges::any_of(std::array{".html", ".pdf", ".xlsx"},
                             [&](const char* end) { return folded(name).ends_with(end); });
}

std::string report_file(const Report& report, std::string_view name, const Language& language, const Job& job) {
  if (!is_report_name(name)) {
    throw UsageError(Text::tr("The report's name must end in .html, .pdf or .xlsx, which says what to write."));
  }
  if (folded(name).ends_with(".pdf")) return render_pdf(report, language, job);
  return folded(name).ends_with(".xlsx") ? render_workbook(sheets_of(report), language) : render_html(report, language);
}

}  // namespace scorewright::ui
