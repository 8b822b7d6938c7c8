#include "ui/theme/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmap>
#include <QSvgRenderer>
#include <array>

#include "core/results/palette.h"

namespace scorewright::ui {
namespace {

Theme light_theme() {
  return {.window = palette::kWindow,
          .panel = 0xFAFBFC,
          .surface = palette::kSurface,
          .border = palette::kBorder,
          .grid = palette::kGrid,
          .hover = 0xEDF0F4,
          .selection = 0xDFEAFB,
          .text = palette::kText,
          .muted = palette::kMuted,
          .faint = palette::kFaint,
          .accent = palette::kAccent,
          .on_accent = 0xFFFFFF,
          .passed = palette::kPassed,
          .warning = palette::kWarning,
          .warning_tint = palette::kWarningTint,
          .danger = palette::kDanger,
          .danger_tint = palette::kDangerTint,
          .good = palette::kGood,
          .bad = palette::kBad,
          .train = palette::kTrain,
          .test = palette::kTest,
          .out_of_time = palette::kOutOfTime,
          .series = {palette::kSeries.begin(), palette::kSeries.end()}};
}

Theme dark_theme() {
  return {.dark = true,
          .window = 0x16191E,
          .panel = 0x1B1F25,
          .surface = 0x21262D,
          .border = 0x373E48,
          .grid = 0x2C323B,
          .hover = 0x2B323B,
          .selection = 0x243B5C,
          .text = 0xE5E9EF,
          .muted = 0xA0AAB7,
          .faint = 0x646E7B,
          .accent = 0x5C9DF5,
          .on_accent = 0x0D1521,
          .passed = 0x2EC49A,
          .warning = 0xF0B04A,
          .warning_tint = 0x3D3220,
          .danger = 0xFF8A7D,
          .danger_tint = 0x422524,
          .good = 0x56B4E9,
          .bad = 0xF07B2A,
          .train = 0x4BA3E3,
          .test = 0xF0B429,
          .out_of_time = 0x2EC49A,
          .series = {0x4BA3E3, 0xF0B429, 0x2EC49A, 0xE094C0, 0xA5DAF7, 0xF07B2A, 0xA494DB, 0xC9C94A, 0xB5B5B5}};
}

Theme& current() {
  static Theme theme = light_theme();
  return theme;
}

QString resource_text(const QString& path) {
  QFile file(path);
  return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QString style_sheet(const Theme& t) {
  QString sheet = resource_text(":/style/workbench.qss");
  // Longer names come before those that they begin with.
  for (const auto& [name, colour] : {std::pair("@warningTint", t.warning_tint),
                                     {"@dangerTint", t.danger_tint},
                                     {"@onAccent", t.on_accent},
                                     {"@window", t.window},
                                     {"@panel", t.panel},
                                     {"@surface", t.surface},
                                     {"@border", t.border},
                                     {"@hover", t.hover},
                                     {"@selection", t.selection},
                                     {"@text", t.text},
                                     {"@muted", t.muted},
                                     {"@faint", t.faint},
                                     {"@accent", t.accent},
                                     {"@danger", t.danger}}) {
    sheet.replace(name, colour.name());
  }
  return sheet;
}

QPalette palette_of(const Theme& t) {
  QPalette palette(t.surface, t.window);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText, QPalette::HighlightedText}) {
    palette.setColor(role, t.text);
    palette.setColor(QPalette::Disabled, role, t.faint);
  }
  palette.setColor(QPalette::Base, t.surface);
  palette.setColor(QPalette::AlternateBase, t.panel);
  palette.setColor(QPalette::Highlight, t.selection);
  palette.setColor(QPalette::PlaceholderText, t.faint);
  palette.setColor(QPalette::Link, t.accent);
  return palette;
}

class ThemedIcon : public QIconEngine {
 public:
  ThemedIcon(const QString& name, QColor Theme::* colour)
      : svg_(resource_text(":/icons/" + name + ".svg")), colour_(colour) {}

  void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
    const QColor colour = mode == QIcon::Disabled ? theme().faint
                          : state == QIcon::On    ? theme().accent
                                                  : theme().*colour_;
    QSvgRenderer(QString(svg_).replace("currentColor", colour.name()).toUtf8()).render(painter, rect);
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
    QPixmap pixmap(size);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    paint(&painter, pixmap.rect(), mode, state);
    return pixmap;
  }

  [[nodiscard]] QIconEngine* clone() const override { return new ThemedIcon(*this); }

 private:
  QString svg_;
  QColor Theme::* colour_;
};

}  // namespace

QColor Theme::of(Tone tone, std::size_t shade) const {
  const std::array by_tone{accent, good, bad, train, test, out_of_time, faint, text, series[shade % series.size()]};
  return by_tone.at(static_cast<std::size_t>(tone));
}

const Theme& theme() { return current(); }

void apply_theme(bool dark) {
  current() = dark ? dark_theme() : light_theme();
  if (qApp->styleSheet().isEmpty()) {
    QApplication::setStyle("Fusion");
    // Its digits are all of one width, so that figures line up in columns.
    QFont font(QStringList{"Open Sans", QApplication::font().family()});
    font.setPixelSize(13);
    QApplication::setFont(font);
  }
  QApplication::setPalette(palette_of(theme()));
  qApp->setStyleSheet(style_sheet(theme()));
  emit ThemeNotifier::instance() -> changed();
}

ThemeNotifier* ThemeNotifier::instance() {
  static ThemeNotifier notifier;
  return &notifier;
}

QFont chart_font() {
  QFont font = QApplication::font();
  font.setPixelSize(11);
  return font;
}

QColor faded(QColor colour, double opacity) {
  colour.setAlphaF(static_cast<float>(opacity));
  return colour;
}

QIcon icon(const QString& name, QColor Theme::* colour) { return QIcon(new ThemedIcon(name, colour)); }

}  // namespace scorewright::ui
