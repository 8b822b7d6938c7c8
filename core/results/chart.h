#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/base/text.h"

namespace scorewright {

/// What a colour means. Each renderer gives a tone the same colour everywhere.
enum class Tone : std::uint8_t { Accent, Good, Bad, Train, Test, OutOfTime, Reference, Ink, Series };
SCOREWRIGHT_ENUM_NAMES(Tone, "accent", "good", "bad", "train", "test", "out-of-time", "reference", "ink", "series")

struct Axis {
  Text title;
  Format format = significant(4);
  std::optional<double> low;
  std::optional<double> high;
  bool logarithmic = false;
  /// If there are any, the values 0, 1, 2 and so on stand for these.
  std::vector<Text> categories;
  bool operator==(const Axis&) const = default;
};

struct Series {
  enum class Kind : std::uint8_t {
    Line,
    Steps,  ///< Each value holds until the next x.
    Points,
    LinePoints,
    Area,
    Bars,   ///< Stacked on the bars before it.
    Spans,  ///< Bars from `low` to `high`.
  };
  Text name;  ///< Empty keeps it out of the legend.
  Kind kind = Kind::Line;
  Tone tone = Tone::Accent;
  std::size_t shade = 0;  ///< Tells apart those of `Tone::Series`.
  bool dashed = false;
  bool second_axis = false;
  std::vector<double> x;
  std::vector<double> y;
  /// An interval around each y, if any.
  std::vector<double> low;
  std::vector<double> high;

  void add(double at, double value) {
    x.push_back(at);
    y.push_back(value);
  }
  void add(double at, double value, double from, double to) {
    add(at, value);
    low.push_back(from);
    high.push_back(to);
  }
  bool operator==(const Series&) const = default;
};
SCOREWRIGHT_ENUM_NAMES(Series::Kind, "line", "steps", "points", "line-points", "area", "bars", "spans")

/// A labelled vertical line, over the whole height unless both ends are given.
struct Marker {
  Text label;
  Tone tone = Tone::Ink;
  double x = 0;
  double from = kMissing;
  double to = kMissing;
  bool strong = false;  ///< Selected.
  bool operator==(const Marker&) const = default;
};

/// A labelled stretch of the x axis. Its ends may be infinite.
struct Band {
  Text label;
  double from = 0;
  double to = 0;
  bool flagged = false;
  bool operator==(const Band&) const = default;
};

struct Chart {
  std::string key;
  Text title;
  Axis x;
  Axis y;
  std::optional<Axis> second_y;
  /// The x axis runs down the side, as suits long category names.
  bool sideways = false;
  std::vector<Series> series;
  std::vector<Marker> markers;
  std::vector<Band> bands;
  /// A heat map in place of series: a row for each category of y, with values from -1 to 1.
  std::vector<std::vector<double>> heat;
  Format heat_format = fixed(2);
  std::vector<std::size_t> framed;  ///< Cells of the heat map, counted row by row.
  bool operator==(const Chart&) const = default;
};

}  // namespace scorewright
