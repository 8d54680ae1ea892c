#include "contour/place_corners.h"

#include <algorithm>

#include "base/segment.h"

namespace trama {
namespace {

/// Of an edge: a corner this near to a vertex is that vertex.
constexpr double corner_snap = 1e-6;

/// The place on the draft for `place` on the outline. What a repair removed goes to the nearer of
/// the survivors on either side, which on a slit is not the same as the nearest of all.
double surviving_place(const Draft& draft, double place) {
  const auto count = static_cast<double>(draft.given.size());
  const auto nearest = [&](double direction) {
    const auto gap = [&](const DraftVertex& vertex) {
      const double ahead = direction * (vertex.place - place);
      return ahead < 0 ? ahead + count : ahead;
    };
    return static_cast<std::size_t>(
        std::min_element(draft.vertices.begin(), draft.vertices.end(),
                         [&](const auto& a, const auto& b) { return gap(a) < gap(b); }) -
        draft.vertices.begin());
  };
  const std::size_t before = nearest(draft.reversed ? 1 : -1);
  const std::size_t after = nearest(draft.reversed ? -1 : 1);
  const Point point = point_at(draft.given, place);
  if (place != std::floor(place) && draft.next(before) == after) {
    return static_cast<double>(before) + foot_on_segment(point, draft[before], draft[after]);
  }
  const bool before_is_nearer = distance(draft[before], point) <= distance(draft[after], point);
  return static_cast<double>(before_is_nearer ? before : after);
}

double wanted_place(const Draft& draft, const BentRing& bent, double place) {
  if (!(place >= 0 && place < static_cast<double>(bent.given().size()))) {
    throw Error(message("there is no vertex %1 for a corner: the outline has vertices 1 to %2",
                        place + 1, bent.given().size()));
  }
  return surviving_place(draft, bent.place_as_bent(place));
}

double snapped(const Draft& draft, double place) {
  const Point point = point_at({draft[static_cast<std::size_t>(place) % draft.size()],
                                draft[(static_cast<std::size_t>(place) + 1) % draft.size()]},
                               place - std::floor(place));
  const auto vertex = static_cast<std::size_t>(std::round(place)) % draft.size();
  const bool at_vertex = std::abs(place - std::round(place)) < corner_snap ||
                         distance(point, draft[vertex]) <= draft.contact;
  return at_vertex ? static_cast<double>(vertex)
                   : std::fmod(place, static_cast<double>(draft.size()));
}

void require_four_different(const BentRing& bent, const CornerPlaces& places,
                            const CornerPlaces& wanted) {
  for (std::size_t a = 0; a < places.size(); ++a) {
    for (std::size_t b = a + 1; b < places.size(); ++b) {
      if (places[a] != places[b]) {
        continue;
      }
      const Point point = point_at(bent.ring(), bent.place_as_bent(wanted[a]));
      throw Error(
          (wanted[a] == wanted[b]
               ? message("vertex %1 is given as a corner twice; the four corners must differ",
                         wanted[a] + 1)
               : message("the corners at vertices %1 and %2 fall on the same point, %3; move one",
                         wanted[a] + 1, wanted[b] + 1, point))
              .at(point));
    }
  }
}

}  // namespace

std::array<std::size_t, 4> place_corners(Draft& draft, const BentRing& bent,
                                         const std::optional<CornerPlaces>& wanted,
                                         CornerChooser choose, const Progress& progress) {
  // Where a shape's symmetry leaves a choice, the file's first vertex makes it.
  draft.start_at(static_cast<std::size_t>(surviving_place(draft, 0)));
  CornerPlaces places = wanted ? *wanted : choose(draft.ring(), progress);
  for (double& place : places) {
    place = snapped(draft, wanted ? wanted_place(draft, bent, place) : place);
  }
  if (wanted) {
    require_four_different(bent, places, *wanted);
  }
  const double first = places[0];
  std::sort(places.begin(), places.end());

  std::vector<DraftVertex> vertices;
  vertices.reserve(draft.size() + places.size());
  std::array<std::size_t, 4> corners{};
  std::size_t start = 0;
  std::size_t placed = 0;
  for (std::size_t k = 0; k < draft.size(); ++k) {
    vertices.push_back(draft.vertices[k]);
    for (; placed < places.size() && places[placed] < static_cast<double>(k + 1); ++placed) {
      if (const double fraction = places[placed] - static_cast<double>(k); fraction > 0) {
        vertices.push_back(draft.vertex_on(k, mix(draft[k], draft[draft.next(k)], fraction)));
      }
      corners[placed] = vertices.size() - 1;
      start = places[placed] == first ? corners[placed] : start;
    }
  }
  draft.vertices = std::move(vertices);
  draft.start_at(start);
  for (std::size_t& corner : corners) {
    corner = (corner + draft.size() - start) % draft.size();
  }
  std::sort(corners.begin(), corners.end());
  return corners;
}

}  // namespace trama
