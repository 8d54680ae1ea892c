#include "contour/simplify.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <algorithm>
#include <memory>

#include "trama/contour.h"

namespace trama {
namespace {

/// GEOS may lay two lines on each other, or let one jump another; then half the tolerance is tried.
constexpr int most_simplify_attempts = 8;

using Line = std::vector<Point>;

/// Simplifies all lines together, keeping their ends.
std::vector<Line> simplified_lines(const std::vector<Line>& lines, double tolerance) {
  const std::unique_ptr<GEOSContextHandle_HS, decltype(&GEOS_finish_r)> context(GEOS_init_r(),
                                                                                GEOS_finish_r);
  GEOSContextHandle_t geos = context.get();
  const auto destroy = [geos](GEOSGeometry* geometry) { GEOSGeom_destroy_r(geos, geometry); };
  using Geometry = std::unique_ptr<GEOSGeometry, decltype(destroy)>;

  std::vector<GEOSGeometry*> parts;
  parts.reserve(lines.size());
  for (const Line& line : lines) {
    parts.push_back(GEOSGeom_createLineString_r(
        geos,
        GEOSCoordSeq_copyFromBuffer_r(geos, &line[0].x, static_cast<unsigned>(line.size()), 0, 0)));
  }
  const Geometry all(GEOSGeom_createCollection_r(geos, GEOS_MULTILINESTRING, parts.data(),
                                                 static_cast<unsigned>(parts.size())),
                     destroy);
  const Geometry result(GEOSTopologyPreserveSimplify_r(geos, all.get(), tolerance), destroy);
  if (!result || GEOSGetNumGeometries_r(geos, result.get()) != static_cast<int>(lines.size())) {
    throw Error(
        message("the outline cannot be simplified by %1; try a smaller distance", tolerance));
  }
  std::vector<Line> simple(lines.size());
  for (std::size_t k = 0; k < lines.size(); ++k) {
    const GEOSGeometry* line = GEOSGetGeometryN_r(geos, result.get(), static_cast<int>(k));
    simple[k].resize(static_cast<std::size_t>(GEOSGeomGetNumPoints_r(geos, line)));
    GEOSCoordSeq_copyToBuffer_r(geos, GEOSGeom_getCoordSeq_r(geos, line), &simple[k][0].x, 0, 0);
  }
  return simple;
}

/// The shore from each vertex that must stay to the next, and then the islands.
std::vector<Line> lines_of(const Draft& draft, const std::array<std::size_t, 4>& corners,
                           const std::vector<Ring>& islands) {
  std::vector<Line> lines;
  for (std::size_t k = 0; k < draft.size(); ++k) {
    if (draft.vertices[k].on_slit || std::binary_search(corners.begin(), corners.end(), k)) {
      lines.push_back({draft[k]});
    }
    lines.back().push_back(draft[draft.next(k)]);
  }
  for (const Ring& island : islands) {
    lines.push_back(island);
    lines.back().push_back(island[0]);
  }
  return lines;
}

}  // namespace

void simplify(Draft& draft, std::array<std::size_t, 4>& corners, std::vector<Ring>& islands,
              double tolerance) {
  const std::vector<Line> lines = lines_of(draft, corners, islands);
  const std::size_t shore_lines = lines.size() - islands.size();
  for (int attempt = 0; attempt < most_simplify_attempts; ++attempt, tolerance /= 2) {
    const std::vector<Line> simple = simplified_lines(lines, tolerance);
    std::vector<bool> dropped;
    Ring shore;
    for (std::size_t k = 0; k < shore_lines; ++k) {
      std::size_t kept = 0;
      for (std::size_t point = 0; point + 1 < lines[k].size(); ++point) {
        dropped.push_back(kept + 1 == simple[k].size() || lines[k][point] != simple[k][kept]);
        if (!dropped.back()) {
          shore.push_back(simple[k][kept++]);
        }
      }
    }
    if (!(signed_area(shore) > draft.contact * draft.diameter) || !self_crossings(shore).empty()) {
      continue;
    }
    for (std::size_t& corner : corners) {
      corner = static_cast<std::size_t>(std::count(
          dropped.begin(), dropped.begin() + static_cast<std::ptrdiff_t>(corner), false));
    }
    draft.remove(dropped);
    for (std::size_t k = 0; k < islands.size(); ++k) {
      const Line& closed = simple[shore_lines + k];
      if (Ring island(closed.begin(), closed.end() - 1); signed_area(island) > 0) {
        islands[k] = std::move(island);
      }
    }
    return;
  }
}

}  // namespace trama
