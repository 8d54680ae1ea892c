#include "io/read/geo_curves.h"

#include <algorithm>
#include <array>
#include <numbers>

#include "base/segment.h"

namespace trama {
namespace {

/// Two degrees, which keeps a chord within 0.02% of the radius from its arc.
constexpr double arc_step = std::numbers::pi / 90;
/// Curves get about this many vertices, which is as fine as arcs are for half a turn.
constexpr std::size_t points_on_a_curve = 96;
/// De Casteljau's work grows with the square of this.
constexpr std::size_t most_bezier_points = 100;

/// The shorter arc from `start` to `end` of the ellipse with its axis towards `on_axis`.
std::optional<std::vector<Point>> arc(Point start, Point centre, Point on_axis, Point end,
                                      bool round) {
  const Point axis = (on_axis - centre) / distance(centre, on_axis);
  const auto seen = [&](Point point) {
    return Point{dot(axis, point - centre), cross(axis, point - centre)};
  };
  const Point a = seen(start);
  const Point b = seen(end);
  Point radii{norm(a), norm(a)};
  if (!round) {
    const Point a2{a.x * a.x, a.y * a.y};
    const Point b2{b.x * b.x, b.y * b.y};
    radii = {std::sqrt(cross(a2, b2) / (b2.y - a2.y)), std::sqrt(cross(a2, b2) / (a2.x - b2.x))};
  }
  const Point from{a.x / radii.x, a.y / radii.y};
  const Point to{b.x / radii.x, b.y / radii.y};
  // Gmsh turns a half circle counter-clockwise, whichever way rounding would tip it.
  const bool half = std::abs(cross(from, to)) < 1e-12 && dot(from, to) < 0;
  const double turn = half ? std::numbers::pi : turn_between(from, to);
  if (!std::isfinite(turn + radii.x + radii.y)) {
    return std::nullopt;
  }
  const auto steps = static_cast<int>(std::ceil(std::abs(turn) / arc_step - 1e-9));
  std::vector<Point> points{start};
  for (int k = 1; k < steps; ++k) {
    const double angle = std::atan2(from.y, from.x) + turn * k / steps;
    points.push_back(centre + radii.x * std::cos(angle) * axis +
                     radii.y * std::sin(angle) * turned_left(axis));
  }
  points.push_back(end);
  return points;
}

/// `spans` pieces, each sampled by `at(span, t)` from t = 0 on, and then `end`.
template <typename At>
std::vector<Point> sampled(std::size_t spans, Point end, const At& at) {
  const std::size_t steps = std::max<std::size_t>(1, points_on_a_curve / spans);
  std::vector<Point> points;
  for (std::size_t span = 0; span < spans; ++span) {
    for (std::size_t k = 0; k < steps; ++k) {
      points.push_back(at(span, static_cast<double>(k) / static_cast<double>(steps)));
    }
  }
  points.push_back(end);
  return points;
}

/// Through the points, as Gmsh's own kernel draws a Spline.
std::vector<Point> catmull_rom(const std::vector<Point>& points) {
  const std::size_t last = points.size() - 1;
  const bool closed = points[0] == points[last];
  const auto slope = [&](std::size_t k) {
    if (k > 0 && k < last) {
      return (points[k + 1] - points[k - 1]) / 2;
    }
    return closed   ? (points[1] - points[last - 1]) / 2
           : k == 0 ? points[1] - points[0]
                    : points[k] - points[k - 1];
  };
  return sampled(last, points[last], [&](std::size_t k, double t) {
    const Point chord = points[k + 1] - points[k];
    return points[k] + t * chord + t * (1 - t) * mix(slope(k) - chord, chord - slope(k + 1), t);
  });
}

std::vector<Point> bezier(const std::vector<Point>& points) {
  return sampled(1, points.back(), [&](std::size_t /*span*/, double t) {
    std::vector<Point> level = points;
    for (; level.size() > 1; level.pop_back()) {
      for (std::size_t k = 0; k + 1 < level.size(); ++k) {
        level[k] = mix(level[k], level[k + 1], t);
      }
    }
    return level[0];
  });
}

/// Cubic, over equal knots, by de Boor's rule. An open one is clamped to its end points.
std::vector<Point> b_spline(const std::vector<Point>& points) {
  const bool closed = points[0] == points.back();
  const std::size_t count = points.size() - (closed ? 1 : 0);
  if (!closed && count <= 4) {
    return bezier(points);
  }
  const std::size_t spans = closed ? count : count - 3;
  const auto at = [&](std::size_t span, double t) {
    const auto knot = [&](std::size_t k) {
      const double even = static_cast<double>(span + k) - 3;
      return closed ? even : std::clamp(even, 0.0, static_cast<double>(spans));
    };
    std::array<Point, 4> level{};
    for (std::size_t k = 0; k < level.size(); ++k) {
      level[k] = points[(span + k + (closed ? count - 1 : 0)) % count];
    }
    for (std::size_t round = 1; round <= 3; ++round) {
      for (std::size_t k = 3; k >= round; --k) {
        const double share =
            (static_cast<double>(span) + t - knot(k)) / (knot(k + 4 - round) - knot(k));
        level[k] = mix(level[k - 1], level[k], share);
      }
    }
    return level[3];
  };
  return sampled(spans, closed ? at(0, 0) : points.back(), at);
}

}  // namespace

std::optional<std::vector<Point>> trace_geo_curve(std::string_view kind,
                                                  std::vector<Point> points) {
  if (kind == "Circle") {
    return points.size() == 3 ? arc(points[0], points[1], points[0], points[2], true)
                              : std::nullopt;
  }
  if (kind == "Ellipse") {
    return points.size() == 3 || points.size() == 4
               ? arc(points[0], points[1], points[points.size() == 4 ? 2 : 0], points.back(), false)
               : std::nullopt;
  }
  if (points.size() < 2 || (kind == "Bezier" && points.size() > most_bezier_points)) {
    return std::nullopt;
  }
  if (kind == "Line" || points.size() == 2) {
    return points;
  }
  return kind == "Spline"   ? catmull_rom(points)
         : kind == "Bezier" ? bezier(points)
                            : b_spline(points);
}

std::vector<Ring> rings_of_loop(const std::vector<Stroke>& strokes) {
  // In order they may pass a point twice, as along a slit, which a network's outer edge would
  // not.
  std::vector<Ring> rings(1);
  bool in_order = true;
  for (std::size_t k = 0, first = 0; k < strokes.size(); ++k) {
    rings.back().insert(rings.back().end(), strokes[k].points.begin(), strokes[k].points.end() - 1);
    if (k + 1 == strokes.size() || strokes[k].to != strokes[k + 1].from) {
      in_order &= strokes[k].to == strokes[first].from;
      first = k + 1;
      rings.resize(rings.size() + (first < strokes.size() ? 1 : 0));
    }
  }
  if (in_order) {
    return rings;
  }
  Drawing joined;
  add_joined_strokes(strokes, joined);
  rings.clear();
  for (Shape& shape : joined.shapes) {
    joined.warnings.insert(joined.warnings.end(), shape.warnings.begin(), shape.warnings.end());
    rings.push_back(std::move(shape.shore));
  }
  return joined.warnings.empty() ? rings : std::vector<Ring>();
}

}  // namespace trama
