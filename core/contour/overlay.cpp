#include "contour/overlay.h"

#include <algorithm>
#include <iterator>

#include "base/geos.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// A loop of the shore becomes water, and what two islands share stays land.
geos::Geometry valid_geometry(const Polygon& polygon) {
  std::vector<Ring> islands;
  std::ranges::copy_if(polygon.islands, std::back_inserter(islands),
                       [](const Ring& island) { return island.size() >= 3; });
  GEOSContextHandle_t context = geos::context();
  geos::Geometry given = geos::polygon(polygon.shore, islands);
  if (GEOSisValid_r(context, given.get()) == 1) {
    return given;
  }
  GEOSMakeValidParams* rule = GEOSMakeValidParams_create_r(context);
  GEOSMakeValidParams_setMethod_r(context, rule, GEOS_MAKE_VALID_STRUCTURE);
  GEOSMakeValidParams_setKeepCollapsed_r(context, rule, 0);
  GEOSGeometry* mended = GEOSMakeValidWithParams_r(context, given.get(), rule);
  GEOSMakeValidParams_destroy_r(context, rule);
  return geos::owned(mended);
}

geos::Geometry union_geometry(std::span<const Polygon> polygons) {
  std::vector<geos::Geometry> parts;
  for (const Polygon& polygon : polygons) {
    if (polygon.shore.size() >= 3) {
      parts.push_back(valid_geometry(polygon));
    }
  }
  if (parts.size() <= 1) {
    return parts.empty() ? geos::owned(GEOSGeom_createEmptyPolygon_r(geos::context()))
                         : std::move(parts.front());
  }
  const geos::Geometry all = geos::collection(GEOS_GEOMETRYCOLLECTION, std::move(parts));
  return geos::owned(GEOSUnaryUnion_r(geos::context(), all.get()));
}

Ring open_ring(const GEOSGeometry* closed, bool counter_clockwise) {
  Ring ring = geos::points(closed);
  if ((signed_area(ring) > 0) != counter_clockwise) {
    std::ranges::reverse(ring);
  }
  ring.pop_back();
  return ring;
}

/// Where two sets only touch, GEOS gives lines and points too.
std::vector<Polygon> polygons_in(const geos::Geometry& geometry) {
  GEOSContextHandle_t context = geos::context();
  std::vector<std::pair<double, const GEOSGeometry*>> by_area;
  for (const GEOSGeometry* part : geos::parts(geometry.get())) {
    if (double area = 0; GEOSArea_r(context, part, &area) == 1 && area > 0) {
      by_area.emplace_back(area, part);
    }
  }
  std::stable_sort(by_area.begin(), by_area.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<Polygon> polygons;
  for (const auto& [area, part] : by_area) {
    polygons.push_back({open_ring(GEOSGetExteriorRing_r(context, part), true)});
    for (int k = 0; k < GEOSGetNumInteriorRings_r(context, part); ++k) {
      polygons.back().islands.push_back(open_ring(GEOSGetInteriorRingN_r(context, part, k), false));
    }
  }
  return polygons;
}

}  // namespace

std::vector<Polygon> united(std::span<const Polygon> polygons) {
  return polygons_in(union_geometry(polygons));
}

std::vector<Polygon> intersection(std::span<const Polygon> first, std::span<const Polygon> second) {
  return polygons_in(geos::owned(GEOSIntersection_r(geos::context(), union_geometry(first).get(),
                                                    union_geometry(second).get())));
}

std::vector<Polygon> difference(std::span<const Polygon> first, std::span<const Polygon> second) {
  return polygons_in(geos::owned(GEOSDifference_r(geos::context(), union_geometry(first).get(),
                                                  union_geometry(second).get())));
}

std::vector<Polygon> divided(const Polygon& polygon, std::span<const std::vector<Point>> lines) {
  GEOSContextHandle_t context = geos::context();
  const geos::Geometry whole = valid_geometry(polygon);
  std::vector<geos::Geometry> strokes;
  strokes.push_back(geos::owned(GEOSBoundary_r(context, whole.get())));
  for (const std::vector<Point>& line : lines) {
    if (line.size() >= 2) {
      strokes.push_back(geos::line(line));
    }
  }
  const geos::Geometry all = geos::collection(GEOS_GEOMETRYCOLLECTION, std::move(strokes));
  const geos::Geometry network = geos::owned(GEOSUnaryUnion_r(context, all.get()));
  const GEOSGeometry* edges = network.get();
  const geos::Geometry faces = geos::owned(GEOSPolygonize_r(context, &edges, 1));
  std::vector<geos::Geometry> inside;
  for (const GEOSGeometry* face : geos::parts(faces.get())) {
    const geos::Geometry probe = geos::owned(GEOSPointOnSurface_r(context, face));
    if (GEOSContains_r(context, whole.get(), probe.get()) == 1) {
      inside.push_back(geos::owned(GEOSGeom_clone_r(context, face)));
    }
  }
  return polygons_in(geos::collection(GEOS_GEOMETRYCOLLECTION, std::move(inside)));
}

std::vector<Polygon> without_cracks(std::span<const Polygon> polygons, double margin) {
  constexpr double longest_mitre = 100;  // In margins; it keeps corners down to about a degree.
  geos::Geometry all = union_geometry(polygons);
  for (const double step : {margin, -margin}) {
    all = geos::owned(GEOSBufferWithStyle_r(geos::context(), all.get(), step, 1, GEOSBUF_CAP_FLAT,
                                            GEOSBUF_JOIN_MITRE, longest_mitre));
  }
  return polygons_in(all);
}

double water_area(const Polygon& polygon) {
  double area = std::abs(signed_area(polygon.shore));
  for (const Ring& island : polygon.islands) {
    area -= std::abs(signed_area(island));
  }
  return area;
}

}  // namespace trama
