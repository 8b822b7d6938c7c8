#include "core/results/svg_canvas.h"

#include <fmt/format.h>

#include "core/base/strings.h"
#include "core/io/xml_writer.h"
#include "core/results/render.h"

namespace scorewright {
namespace {

std::string painted(const char* part, Paint paint) {
  return fmt::format(R"({}="{}")", part, css_colour(paint.colour)) +
         (paint.opacity < 1 ? fmt::format(R"( {}-opacity="{:.2f}")", part, paint.opacity) : "");
}

std::string listed(std::span<const Point> points) {
  std::string list;
  std::string last;
  for (const Point& point : points) {
    std::string pair = fmt::format("{:.1f},{:.1f} ", point.x, point.y);
    if (pair != last) list += pair;
    last = std::move(pair);
  }
  return list;
}

}  // namespace

double SvgCanvas::width_of(std::string_view text) {
  const auto count = [&](std::string_view letters) {
    return static_cast<double>(std::ranges::count_if(text, [&](char c) { return contains(letters, c); }));
  };
  const auto foreign = static_cast<double>(std::ranges::count_if(text, [](char c) { return (c & 0xC0) == 0xC0; }));
  return kLetterHeight * (0.58 * static_cast<double>(display_width(text)) - 0.26 * count(" .,:;()[]ijlft") +
                          0.08 * (foreign + count("ABCDGHKNOQRUV")) + 0.3 * count("MWmw%"));
}

std::string SvgCanvas::elided(const std::string& text, double width) {
  std::string result = shortened(text, 120);
  for (std::size_t letters = display_width(result); letters > 1 && width_of(result) > width; --letters) {
    result = shortened(text, letters - 1);
  }
  return result;
}

void SvgCanvas::box(Point a, Point b, Paint paint) {
  body_ += fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" {}/>)", std::min(a.x, b.x),
                       std::min(a.y, b.y), std::abs(a.x - b.x), std::abs(a.y - b.y), painted("fill", paint));
}

void SvgCanvas::line(std::span<const Point> points, Paint paint, double width, bool dashed) {
  if (points.size() < 2) return;
  body_ += fmt::format(R"(<polyline points="{}" fill="none" {} stroke-width="{}"{}/>)", listed(points),
                       painted("stroke", paint), width, dashed ? R"( stroke-dasharray="4,3")" : "");
}

void SvgCanvas::line(Point from, Point to, Paint paint, double width, bool dashed) {
  line(std::array{from, to}, paint, width, dashed);
}

void SvgCanvas::polygon(std::span<const Point> points, Paint paint) {
  body_ += fmt::format(R"(<polygon points="{}" {}/>)", listed(points), painted("fill", paint));
}

void SvgCanvas::dot(Point centre, Paint paint) {
  body_ += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="2.4" {}/>)", centre.x, centre.y, painted("fill", paint));
}

void SvgCanvas::text(Point at, const std::string& words, const TextStyle& text_style) {
  if (!words.empty()) labels_.push_back({.at = at, .words = printable(words), .text_style = text_style});
}

std::string SvgCanvas::document(double width, double height, const std::string& title) const {
  std::string body = body_;
  for (const auto& [at, words, text_style] : labels_) {
    body +=
        fmt::format(R"~(<text transform="translate({:.1f},{:.1f}){}" y="3.5" text-anchor="{}" fill="{}"{}>{}</text>)~",
                    at.x, at.y, text_style.degrees == 0 ? "" : fmt::format(" rotate({})", text_style.degrees),
                    std::array{"start", "middle", "end"}.at(static_cast<std::size_t>(text_style.anchor)),
                    css_colour(text_style.colour), text_style.bold ? R"( font-weight="600")" : "", xml_escaped(words));
  }
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {:.0f} {:.0f}" role="img" aria-label="{}">)"
      R"(<g font-size="{}" stroke-linejoin="round">{}</g></svg>)",
      width, height, xml_escaped(title), kLetterHeight, body);
}

std::string css_colour(palette::Colour colour) { return fmt::format("#{:06x}", colour); }

}  // namespace scorewright
