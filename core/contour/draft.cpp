#include "contour/draft.h"

#include <algorithm>
#include <utility>

#include "base/edge_tree.h"
#include "base/segment.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// Of the diameter: above the noise of ten printed digits, and below a boundary layer's first cell.
constexpr double contact_share = 1e-9;

Point centre_of_shore(const Draft& draft) {
  Point moment;
  double length = 0;
  for (std::size_t k = 0; k < draft.size(); ++k) {
    const double edge = distance(draft[k], draft[draft.next(k)]);
    moment += edge * mix(draft[k] - draft[0], draft[draft.next(k)] - draft[0], 0.5);
    length += edge;
  }
  return length > 0 ? draft[0] + moment / length : draft[0];
}

/// The place nearest to `point` on the first edge with a length that leaves `place`.
double place_beside(const Ring& ring, double place, bool backwards, Point point) {
  const std::size_t count = ring.size();
  const std::size_t step = backwards ? count - 1 : 1;
  auto edge = static_cast<std::size_t>(place);
  if (backwards && place == std::floor(place)) {
    edge = (edge + step) % count;
  }
  while (ring[edge] == ring[(edge + 1) % count]) {
    edge = (edge + step) % count;
  }
  const double found =
      static_cast<double>(edge) + foot_on_segment(point, ring[edge], ring[(edge + 1) % count]);
  return found < static_cast<double>(count) ? found : 0;
}

}  // namespace

Draft::Draft(const Ring& ring) : given(ring) {
  vertices.reserve(ring.size());
  for (std::size_t k = 0; k < ring.size(); ++k) {
    vertices.push_back({ring[k], static_cast<double>(k)});
  }
  drop_repeats();
  if (vertices.empty()) {
    return;
  }
  area = signed_area(ring);
  reversed = area < 0;
  if (reversed) {
    std::reverse(vertices.begin(), vertices.end());
    area = -area;
  }
  const Point centre = centre_of_shore(*this);
  std::size_t farthest = 0;
  for (std::size_t k = 0; k < size(); ++k) {
    if (const double across = 2 * distance(centre, vertices[k].point); across > diameter) {
      diameter = across;
      farthest = k;
    }
  }
  start_at(farthest);
  contact = std::max(contact_share * diameter, 2 * rounding_of(ring));
}

Ring Draft::ring() const {
  Ring points(size());
  std::transform(vertices.begin(), vertices.end(), points.begin(),
                 [](const DraftVertex& vertex) { return vertex.point; });
  return points;
}

DraftVertex Draft::vertex_on(std::size_t edge, Point point) const {
  // The two differ where a repair has taken vertices from between this edge's ends.
  const double ahead = place_beside(given, vertices[edge].place, reversed, point);
  const double behind = place_beside(given, vertices[next(edge)].place, !reversed, point);
  const bool ahead_is_nearer =
      distance(point_at(given, ahead), point) <= distance(point_at(given, behind), point);
  return {point, ahead_is_nearer ? ahead : behind};
}

bool Draft::remove(const std::vector<bool>& marked) {
  std::size_t kept = 0;
  for (std::size_t k = 0; k < size(); ++k) {
    if (!marked[k]) {
      vertices[kept++] = vertices[k];
    }
  }
  const bool any = kept < size();
  vertices.resize(kept);
  return any;
}

void Draft::drop_repeats() {
  const auto is_repeat = [](const auto& a, const auto& b) { return a.point == b.point; };
  vertices.erase(std::unique(vertices.begin(), vertices.end(), is_repeat), vertices.end());
  if (size() > 1 && vertices.back().point == vertices[0].point) {
    vertices.pop_back();
  }
}

void Draft::start_at(std::size_t k) {
  std::rotate(vertices.begin(), vertices.begin() + static_cast<std::ptrdiff_t>(k), vertices.end());
}

}  // namespace trama
