#include "layout/lattice/smoothed_water.h"

#include "base/box.h"
#include "base/parallel.h"
#include "base/polygon.h"
#include "contour/overlay.h"
#include "curve/vertices.h"
#include "layout/lattice/clean.h"
#include "layout/triangulation.h"

namespace trama {
namespace {

// In cells.
constexpr double tracing_tolerance = 0.01;
constexpr double touching_gap = 1e-3;
// The usual arc takes about a thirtieth of the parallelogram on the shorter edge, so this is a
// vertex that would lose a fiftieth of a cell.
constexpr double visible_vertex = 0.6;

bool is_usual(SplineOptions options) {
  options.sharp_vertices.clear();
  options.offset = 0;
  return options == SplineOptions{};
}

Ring traced(const Contour& contour, SplineOptions options, double cell, Warnings& warnings) {
  const Ring& ring = contour.vertices;
  for (std::size_t k = 0, count = is_usual(options) ? ring.size() : 0; k < count; ++k) {
    const Point in = ring[k] - ring[(k + count - 1) % count];
    const Point out = ring[(k + 1) % count] - ring[k];
    const auto [shorter, longer] = std::minmax({norm(in), norm(out)});
    const double across = dot(in, out) < 0 ? shorter * longer : std::abs(cross(in, out));
    const auto vertex = curve::outline_vertex(contour, k);
    if (vertex && across * shorter / longer > visible_vertex * cell * cell) {
      options.sharp_vertices.insert(options.sharp_vertices.end(), *vertex);
    }
  }
  // The four corners of one block mean nothing to a lattice.
  options.round_corners = true;
  const Spline spline = smooth(contour, options);
  warnings = spline.warnings;
  Ring points;
  for (const std::vector<Arc>& side : spline.sides) {
    const std::vector<Point> line = flatten(side, tracing_tolerance * cell);
    points.insert(points.end(), line.begin(), line.end() - 1);
  }
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

Ring clockwise(Ring ring) {
  if (signed_area(ring) > 0) {
    std::reverse(ring.begin(), ring.end());
  }
  return ring;
}

/// Empty if the offset drowns it.
Ring traced_island(const Ring& island, SplineOptions options, double cell) {
  Contour contour{.vertices = clockwise(island), .corners = {0, 1, 2, 3}};
  Ring& ring = contour.vertices;
  if (options.offset == 0 && !lattice::is_worth_fitting(ring, {cell / 2})) {
    return ring;
  }
  std::reverse(ring.begin(), ring.end());
  if (ring.size() < 4) {
    ring.push_back(mix(ring.back(), ring.front(), 0.5));
  }
  contour.corners = {0, ring.size() / 4, ring.size() / 2, 3 * ring.size() / 4};
  options.sharp_vertices.clear();
  options.vertex_weights.clear();
  options.offset = -options.offset;
  try {
    Warnings unused;
    return clockwise(traced(contour, options, cell, unused));
  } catch (const Error&) {
    return options.offset < 0 ? Ring() : clockwise(island);
  }
}

/// The rings that touch or cross another.
std::vector<Index> meeting_rings(const std::vector<Ring>& rings, double gap) {
  std::vector<Index> meeting;
  if (rings.size() > 1) {
    const lattice::Loops loops(rings);
    for (const auto& [one, other] : lattice::clashes(loops, gap)) {
      if (loops.ring_of[one] != loops.ring_of[other]) {
        meeting.insert(meeting.end(), {loops.ring_of[one], loops.ring_of[other]});
      }
    }
  }
  std::sort(meeting.begin(), meeting.end());
  meeting.erase(std::unique(meeting.begin(), meeting.end()), meeting.end());
  return meeting;
}

/// The largest body that the islands leave, once they have grown by `gap` into what they touch.
Water largest_body(const Water& water, double gap) {
  std::vector<Polygon> islands;
  for (std::size_t k = 1; k < water.rings.size(); ++k) {
    islands.push_back({opened(water.rings[k], 2 * gap)});
  }
  const std::vector<Polygon> bodies = difference(std::vector<Polygon>{{water.rings[0]}}, islands);
  if (bodies.empty()) {
    throw Error(message("the islands cover all the water"));
  }
  Water body{{bodies[0].shore}};
  body.rings.insert(body.rings.end(), bodies[0].islands.begin(), bodies[0].islands.end());
  return body;
}

bool has_nested_islands(const Water& water) {
  const std::vector<Ring> islands(water.rings.begin() + 1, water.rings.end());
  std::vector<Box> boxes(islands.size());
  std::transform(islands.begin(), islands.end(), boxes.begin(),
                 [](const Ring& ring) { return bounds(ring); });
  for (std::size_t inner = 0; inner < islands.size(); ++inner) {
    for (std::size_t outer = 0; outer < islands.size(); ++outer) {
      if (inner != outer && boxes[outer].contains(islands[inner][0]) &&
          winding_number(islands[outer], islands[inner][0]) != 0) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

Water smoothed_water(const Contour& contour, const SplineOptions& options, double cell,
                     Warnings& warnings, const Progress& progress) {
  Contour shore = contour;
  shore.islands.clear();
  Water water{std::vector<Ring>(contour.islands.size() + 1)};
  parallel_for(water.rings.size(), 1, [&](std::size_t ring, std::size_t /*end*/) {
    progress.check();
    water.rings[ring] = ring == 0 ? traced(shore, options, cell, warnings)
                                  : traced_island(contour.islands[ring - 1], options, cell);
  });
  const double gap = touching_gap * cell;
  if (options.offset == 0) {
    // An arc must not close a strait.
    const std::vector<Index> meeting = meeting_rings(water.rings, gap);
    for (const Index ring : meeting) {
      water.rings[ring] = ring == 0 ? contour.vertices : clockwise(contour.islands[ring - 1]);
    }
    if ((meeting.empty() || meeting_rings(water.rings, gap).empty()) &&
        !has_nested_islands(water)) {
      return water;
    }
  }
  std::erase(water.rings, Ring());
  return water.rings.size() == 1 ? water : largest_body(water, gap);
}

}  // namespace trama
