#include "io/read/antimeridian.h"

#include <algorithm>
#include <utility>

#include "io/read/strokes.h"

namespace trama {
namespace {

bool lies_on_meridian(Point point, double longitude) {
  return std::abs(point.x - longitude) < 1e-9;
}

/// 180 or -180 if `ring` reaches only that one, and else 0.
double cut_of(const Ring& ring) {
  double cut = 0;
  for (const double longitude : {180, -180}) {
    cut +=
        std::ranges::any_of(ring, [&](Point point) { return lies_on_meridian(point, longitude); })
            ? longitude
            : 0;
  }
  return cut;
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
