#include "contour/open_edges.h"

#include <cmath>
#include <set>
#include <utility>

namespace trama {

std::vector<bool> on_open_edges(const Ring& ring, std::span<const OpenEdge> edges) {
  std::set<std::pair<double, double>> points;
  for (const OpenEdge& edge : edges) {
    for (const Point point : edge.line) {
      points.emplace(point.x, point.y);
    }
  }
  std::vector<bool> found(ring.size());
  for (std::size_t k = 0; k < ring.size() && !points.empty(); ++k) {
    found[k] = points.contains({ring[k].x, ring[k].y});
  }
  return found;
}

SplineOptions keeping_open_edges(SplineOptions options, const Contour& contour,
                                 std::span<const OpenEdge> edges) {
  const std::vector<bool> is_kept = on_open_edges(contour.vertices, edges);
  for (std::size_t k = 0; k < contour.places.size(); ++k) {
    if (is_kept[k] && contour.places[k] == std::floor(contour.places[k])) {
      options.sharp_vertices.insert(static_cast<std::size_t>(contour.places[k]));
    }
  }
  return options;
}

}  // namespace trama
