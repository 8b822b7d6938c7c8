#include "ui/shell/application.h"

#include <QApplication>
#include <QSettings>
#include <array>

#include "core/base/error.h"
#include "ui/shell/main_window.h"
#include "ui/theme/language.h"
#include "ui/theme/theme.h"

namespace scorewright::ui {
namespace {

/// Qt aborts where it finds no display, so that is asked first.
bool has_display() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
  return !std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty);
#else
  return true;
#endif
}

}  // namespace

int run_window(char* program, const std::string& file, const std::string& language_code) {
  if (!has_display()) {
    throw InputError(Text::tr("There is no display to open the window on. The commands need none: see --help."));
  }
  int count = 1;
  std::array<char*, 2> arguments{program, nullptr};
  const QApplication application(count, arguments.data());
  QApplication::setOrganizationName("Scorewright");
  QApplication::setApplicationName("Scorewright");
  QApplication::setWindowIcon(QIcon(":/icons/scorewright.svg"));
  QApplication::setDesktopFileName("scorewright");
  const std::string chosen = QSettings().value("language").toString().toStdString();
  use_language(language_code.empty() && is_offered(chosen) ? chosen : language_code);
  apply_theme(QSettings().value("dark", QApplication::palette().window().color().lightness() < 100).toBool());
  MainWindow window;
  window.show();
  if (!file.empty()) window.files().open(QString::fromStdString(file));
  return QApplication::exec();
}

}  // namespace scorewright::ui
