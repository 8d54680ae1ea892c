#include "trama/contour.h"

#include <algorithm>

#include "base/edge_tree.h"
#include "base/limits.h"
#include "contour/bent_edges.h"
#include "contour/place_corners.h"
#include "contour/repairs.h"
#include "contour/simplify.h"

namespace trama {
namespace {

/// The share of the work that comes before the choice of corners.
constexpr double repair_share_of_work = 0.2;

void require_usable_numbers(const Ring& ring) {
  for (std::size_t k = 0; k < ring.size(); ++k) {
    if (!(std::abs(ring[k].x) + std::abs(ring[k].y) <= limits::largest_coordinate)) {
      throw Error(message("vertex %1 is too far away, or no number; coordinates may reach %2",
                          k + 1, limits::largest_coordinate));
    }
  }
}

void require_usable(const Outline& outline, const ContourOptions& options) {
  if (!(options.simplify >= 0 && std::isfinite(options.simplify))) {
    throw UsageError(
        message("the distance for simplifying must be 0 or more, not %1", options.simplify));
  }
  if (!outline.tangents.empty() && outline.tangents.size() != outline.shore.size()) {
    throw Error(message("the outline has %1 vertices but %2 tangents", outline.shore.size(),
                        outline.tangents.size()));
  }
  require_usable_numbers(outline.shore);
  require_usable_numbers(outline.tangents);
  std::for_each(outline.islands.begin(), outline.islands.end(), require_usable_numbers);
}

void repair_shore(Draft& shore, const BentRing& bent, RepairLog& log, const Progress& progress) {
  if (shore.size() < 3) {
    throw Error(
        message("an outline needs at least 3 different points, and this one has %1", shore.size()));
  }
  if (shore.diameter < limits::smallest_region) {
    throw Error(message("the region is less than %1 across; give it in smaller units",
                        limits::smallest_region));
  }
  const std::optional<Fault> fault = repair(shore, log, progress);
  if (!fault) {
    return;
  }
  if (fault->kind == Fault::Kind::no_area) {
    throw Error(message("the outline encloses nothing: its points lie on one line or path"));
  }
  const auto vertex = static_cast<std::size_t>(bent.place_as_given(fault->place));
  Message cause = message(
                      "the outline crosses itself at %1, near vertex %2; "
                      "move the points there, or put them in their order along the shore",
                      fault->point, vertex + 1)
                      .at(fault->point);
  cause.place.vertex = vertex;
  throw Error(cause);
}

std::vector<Ring> clean_islands(const std::vector<Ring>& given, const EdgeBender& bender,
                                const Draft& shore, RepairLog& log, const Progress& progress) {
  std::vector<Ring> islands;
  if (given.empty()) {
    return islands;
  }
  const Ring shore_ring = shore.ring();
  const EdgeTree region(shore_ring);
  for (const Ring& straight : given) {
    const BentRing bent = bender.bend(straight);
    const Ring& ring = bent.ring();
    Draft island(ring);
    RepairLog repairs;
    const std::optional<Fault> fault =
        island.diameter > shore.contact
            ? repair(island, repairs, progress)
            : Fault{Fault::Kind::no_area, ring.empty() ? shore[0] : ring[0]};
    if (fault && fault->kind == Fault::Kind::no_area) {
      log.add(Repair::flat_island, fault->point);
    } else if (std::none_of(ring.begin(), ring.end(),
                            [&](Point point) { return region.encloses(point); })) {
      log.add(Repair::outer_island, ring[0]);
    } else if (fault) {
      log.add(Repair::crossed_island, fault->point);
      islands.push_back(Draft(ring).ring());
    } else {
      log.add(repairs);
      islands.push_back(island.ring());
    }
  }
  return islands;
}

}  // namespace

Contour contour_of(const Outline& outline, const ContourOptions& options, CornerChooser choose,
                   const Progress& progress) {
  require_usable(outline, options);
  RepairLog log;
  const EdgeBender bender(outline);
  const BentRing bent = bender.bend(outline.shore);
  Draft shore(bent.ring());
  repair_shore(shore, bent, log, progress);

  Contour contour{.frame = outline.frame};
  contour.islands = clean_islands(outline.islands, bender, shore, log, progress);
  contour.warnings = log.warnings();
  progress.advance(repair_share_of_work);
  contour.corners =
      place_corners(shore, bent, options.corners, choose, progress.part(repair_share_of_work, 1));
  if (options.simplify > 0) {
    simplify(shore, contour.corners, contour.islands, outline.open_edges, options.simplify);
  }
  contour.vertices = shore.ring();
  contour.places.reserve(shore.size());
  for (const DraftVertex& vertex : shore.vertices) {
    const double place = contour.places.emplace_back(bent.place_as_given(vertex.place));
    if (!outline.tangents.empty()) {
      const Point tangent =
          place == std::floor(place) ? outline.tangents[static_cast<std::size_t>(place)] : Point{};
      contour.tangents.push_back(shore.reversed ? -tangent : tangent);
    }
  }
  progress.advance(1);
  return contour;
}

}  // namespace trama
