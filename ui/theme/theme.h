#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QObject>
#include <vector>

#include "core/results/chart.h"

namespace scorewright::ui {

/// Spacing, in pixels.
inline constexpr int kGap = 8;
inline constexpr int kMargin = 12;
inline constexpr int kRowHeight = 24;
inline constexpr int kSideWidth = 244;

/// Every colour of the window and its charts. Those of data follow Okabe and Ito, for colour-blind readers.
struct Theme {
  bool dark = false;
  QColor window, panel, surface, border, grid, hover, selection;
  QColor text, muted, faint, accent, on_accent;
  QColor passed, warning, warning_tint, danger, danger_tint;
  QColor good, bad, train, test, out_of_time;
  std::vector<QColor> series;

  [[nodiscard]] QColor of(Tone tone, std::size_t shade = 0) const;
};

const Theme& theme();
void apply_theme(bool dark);

/// Tells painters that the theme has changed.
class ThemeNotifier : public QObject {
  Q_OBJECT
 public:
  static ThemeNotifier* instance();
 signals:
  void changed();
};

QFont chart_font();
QColor faded(QColor colour, double opacity);

/// One of resources/icons, drawn in a colour of whichever theme is in use.
QIcon icon(const QString& name, QColor Theme::* colour = &Theme::muted);

}  // namespace scorewright::ui
