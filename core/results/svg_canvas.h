#pragma once

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/results/palette.h"

namespace scorewright {

struct Point {
  double x = 0;
  double y = 0;
};

struct Paint {
  palette::Colour colour = palette::kText;
  double opacity = 1;
};

/// Shapes and text in SVG Tiny, which browsers and Qt draw alike. It has no clipping.
class SvgCanvas {
 public:
  enum class Anchor : std::uint8_t { Start, Middle, End };
  struct TextStyle {
    Anchor anchor = Anchor::Middle;
    palette::Colour colour = palette::kMuted;
    double degrees = 0;
    bool bold = false;
  };

  struct Label {
    Point at;  ///< The anchor point, at the vertical centre of the text.
    std::string words;
    TextStyle text_style;
  };
  static constexpr int kLetterHeight = 10;

  /// An estimate, since the reader's font is not known.
  static double width_of(std::string_view text);
  static std::string elided(const std::string& text, double width);

  /// Between two opposite corners.
  void box(Point a, Point b, Paint paint);
  void line(std::span<const Point> points, Paint paint, double width, bool dashed = false);
  void line(Point from, Point to, Paint paint, double width = 1, bool dashed = false);
  void polygon(std::span<const Point> points, Paint paint);
  void dot(Point centre, Paint paint);
  void text(Point at, const std::string& words, const TextStyle& text_style);

  [[nodiscard]] std::string document(double width, double height, const std::string& title) const;
  /// Leaves only the shapes, for a renderer that sets the text itself.
  std::vector<Label> take_labels() { return std::exchange(labels_, {}); }

 private:
  std::string body_;
  std::vector<Label> labels_;
};

/// Such as "#1f5fbf".
std::string css_colour(palette::Colour colour);

}  // namespace scorewright
