#include "io/read/antimeridian.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/read/strokes.h"

namespace trama {
namespace {

bool lies_on_meridian(Point point, double longitude) {
  return std::abs(point.x - longitude) < 1e-9;
}

/// 180 or -180 if `ring` has an edge along only that one, and else 0.
double cut_of(const Ring& ring) {
  double cut = 0;
  for (const double longitude : {180, -180}) {
    const auto along = [&](Point a, Point b) {
      return a != b && lies_on_meridian(a, longitude) && lies_on_meridian(b, longitude);
    };
    const bool has_edge = std::ranges::adjacent_find(ring, along) != ring.end() ||
                          (!ring.empty() && along(ring.back(), ring[0]));
    cut += has_edge ? longitude : 0;
  }
  return cut;
}

/// Whether `ring` leaps from 180 to -180 and back, as one round a pole does not.
bool leaps_and_returns(const Ring& ring) {
  std::size_t leaps = 0;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const double from = ring[k].x;
    const double to = ring[(k + 1) % ring.size()].x;
    if (from * to < 0 && std::abs(to - from) <= 180) {
      return false;
    }
    leaps += from * to < 0 ? 1 : 0;
  }
  return leaps > 0;
}

/// So that rings can be compared in the plane of longitude and latitude.
void run_on_past_180(Drawing& drawing) {
  double east_end = -HUGE_VAL;
  for (const Shape& shape : drawing.shapes) {
    if (leaps_and_returns(shape.shore)) {
      for (const Point point : shape.shore) {
        east_end = std::max(east_end, point.x < 0 ? point.x : east_end);
      }
    }
  }
  const auto run_on = [&](Ring& ring) {
    if (leaps_and_returns(ring) ||
        std::ranges::all_of(ring, [&](Point point) { return point.x < east_end; })) {
      for (Point& point : ring) {
        point.x += point.x < 0 ? 360 : 0;
      }
    }
  };
  for (Shape& shape : drawing.shapes) {
    run_on(shape.shore);
    std::ranges::for_each(shape.islands, run_on);
  }
}

/// Adds the stretches of `ring` between its edges along the cut, moved to the side of +180.
void add_stretches(const Ring& ring, double cut, const std::string& name,
                   std::vector<Stroke>& strokes) {
  const Point shift{180 - cut, 0};
  bool starts = true;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const Point next = ring[(k + 1) % ring.size()];
    if (lies_on_meridian(ring[k], cut) && lies_on_meridian(next, cut)) {
      starts = true;
      continue;
    }
    if (std::exchange(starts, false)) {
      strokes.push_back({.points = {ring[k] + shift}, .name = name});
    }
    strokes.back().points.push_back(next + shift);
  }
}

}  // namespace

void join_across_the_antimeridian(Drawing& drawing) {
  run_on_past_180(drawing);
  std::vector<Stroke> strokes;
  for (const Shape& shape : drawing.shapes) {
    if (const double cut = cut_of(shape.shore); cut != 0) {
      add_stretches(shape.shore, cut, shape.name, strokes);
      for (const Ring& island : shape.islands) {
        add_stretches(island, cut, shape.name, strokes);
      }
    }
  }
  Drawing joined;
  add_strokes_by_position(std::move(strokes), joined);
  const auto is_open = [](const Shape& shape) { return !shape.warnings.empty(); };
  if (joined.shapes.empty() || !joined.warnings.empty() ||
      std::ranges::any_of(joined.shapes, is_open)) {
    return;
  }
  std::erase_if(drawing.shapes, [](const Shape& shape) { return cut_of(shape.shore) != 0; });
  drawing.shapes.insert(drawing.shapes.begin(), joined.shapes.begin(), joined.shapes.end());
}

}  // namespace trama
