#include "layout/single/corners.h"

#include <algorithm>
#include <numbers>

#include "base/parallel.h"
#include "base/segment.h"
#include "layout/coarse_ring.h"
#include "layout/single/corner_candidates.h"
#include "layout/single/rectangle_map.h"
#include "trama/contour.h"

namespace trama {
namespace {

// Corners are chosen before the grid's size is known, so for a middling one.
constexpr double middling_cells = 5000;
// The race between sets of corners runs on a mesh of this many shore vertices, to take about 10 ms.
constexpr std::size_t race_detail = 110;
// Enough unlike sets for a branching lake, and enough steps to tell their maps apart.
constexpr std::size_t runners = 10;
constexpr int race_steps = 70;
// The proportion is found once, so it can afford a finer mesh and more steps.
constexpr std::size_t proportion_detail = 200;
constexpr int proportion_steps = 100;
// Rounding to this step hides the noise of a shift, a turn or a change of units.
constexpr double canonical_step = 0x1p-24;
// Lengths that differ by less are equal, and the position in the plane decides.
constexpr double tie = 1e-6;
// Up and to the right, at a slant that no edge of a drawn shape is likely to be square to.
constexpr Point upper_right{1.5, 2};
// A rectangle whose sides differ by less than this share has no long way.
constexpr double most_square_elongation = 0.02;
// Of the progress bar. The race takes the rest.
constexpr double share_of_choosing_runners = 0.2;

bool is_lower_left(Point a, Point b) { return dot(a, upper_right) < dot(b, upper_right); }

/// The ring from its vertex farthest from the centre, turned to put that vertex on the x axis.
struct CanonicalRing {
  Ring ring{};
  std::size_t start = 0;

  explicit CanonicalRing(const Ring& original) : ring(UnitFrame(original).to_unit(original)) {
    double reach = 0;
    for (const Point point : ring) {
      reach = std::max(reach, dot(point, point));
    }
    const auto is_far = [&](std::size_t k) { return dot(ring[k], ring[k]) >= reach * (1 - tie); };
    for (std::size_t k = 0; k < ring.size(); ++k) {
      if (is_far(k) && (!is_far(start) || is_lower_left(ring[k], ring[start]))) {
        start = k;
      }
    }
    std::rotate(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(start), ring.end());
    const Point axis = ring.front() / norm(ring.front());
    for (Point& point : ring) {
      point = canonical_step * Point{std::round(dot(axis, point) / canonical_step),
                                     std::round(cross(axis, point) / canonical_step)};
    }
  }
};

/// How badly the cell in a corner at each rim vertex would be shaped, on grids coarse and fine.
std::vector<double> angle_penalties(const Ring& ring, const Triangulation& mesh) {
  // Within 12° of straight, the corner would be the worst of the whole grid.
  constexpr double least_flat_off = 0.87;
  constexpr double flat_penalty = 1;
  // Within 18° of doubling back over these lengths, it is the end of a creek too thin to grid.
  constexpr double most_needle_off = -0.8;
  constexpr std::array<double, 3> creek_lengths{0.05, 0.12, 0.3};
  constexpr double creek_penalty = flat_penalty / 2;
  // Against the map's energy, which is 2.8 for a rectangle and about 5 for a lake.
  constexpr double angle_weight = 0.3;
  // A sharp corner makes a poor cell, but unlike a blunt one never a folded one.
  constexpr double sharp_share = 0.5;
  // Of grids from some 250,000 cells down to 200, in a region of area 1.
  constexpr std::array<double, 4> cell_sizes{0.002, 0.008, 0.025, 0.07};
  const std::vector<double> lengths = running_lengths(ring);
  std::vector<double> penalties;
  for (const auto& rim : mesh.rim) {
    const double length = value_at(lengths, rim.place);
    const Point here = point_at(ring, rim.place);
    // 0 at a right angle; 1 on a straight shore, and more on a re-entrant one.
    const auto off_square = [&](double size) {
      const Point in = here - point_along(ring, lengths, length - size);
      const Point out = point_along(ring, lengths, length + size) - here;
      return 1 - turn_between(in, out) / (std::numbers::pi / 2);
    };
    double penalty = 0;
    for (const double size : cell_sizes) {
      const double off = off_square(size);
      penalty += off * off * off * off * (off > 0 ? 1 : sharp_share) / cell_sizes.size();
      penalty += off > least_flat_off ? flat_penalty / cell_sizes.size() : 0;
    }
    for (const double size : creek_lengths) {
      // Round a bend of the creek, the two banks may even seem to have swapped.
      const double off = off_square(size);
      penalty += off < most_needle_off || off > 2 - most_needle_off ? creek_penalty : 0;
    }
    penalties.push_back(angle_weight * penalty);
  }
  return penalties;
}

/// The map weighs by area, so it hardly feels the tiny cells of a side pinched almost to a point.
double pinch_penalty(const RegionMesh& region, const CornerSet& corners, double elongation) {
  // A side that is ten times too short costs about as much as a flat corner.
  constexpr double pinch_weight = 0.06;
  constexpr double least_length = 1e-12;  // Keeps the logarithm finite.
  const std::size_t count = region.shore_lengths.size();
  double penalty = 0;
  for (std::size_t side = 0; side < 4; ++side) {
    double length = least_length;
    for (std::size_t k = corners[side]; k != corners[(side + 1) % 4]; k = (k + 1) % count) {
      length += region.shore_lengths[k];
    }
    const double pinch = std::log(std::pow(elongation, side % 2 == 0 ? 0.5 : -0.5) / length);
    penalty += pinch > 0 ? pinch_weight * pinch * pinch : 0;
  }
  return penalty;
}

/// Starts at the lower left one of the corners from which the long way comes first.
std::array<double, 4> long_side_first(const Ring& ring, std::array<double, 4> places,
                                      double elongation) {
  const bool square = std::abs(std::log(elongation)) < most_square_elongation;
  std::size_t first = elongation >= 1 ? 0 : 1;
  for (std::size_t k = first % 2 * !square; k < 4; k += square ? 1 : 2) {
    if (is_lower_left(point_at(ring, places[k]) - ring[0],
                      point_at(ring, places[first]) - ring[0])) {
      first = k;
    }
  }
  std::rotate(places.begin(), places.begin() + static_cast<std::ptrdiff_t>(first), places.end());
  return places;
}

}  // namespace

std::array<double, 4> choose_corners(const Ring& ring, const Progress& progress) {
  const CanonicalRing canonical(ring);
  const RegionMesh region = mesh_region(canonical.ring, {0}, race_detail, middling_cells);
  const std::vector<double> penalties = angle_penalties(canonical.ring, region.mesh);
  const std::vector<CornerSet> sets = promising_corners(region.mesh, penalties, runners);
  progress.advance(share_of_choosing_runners);

  std::vector<RectangleMap> maps(sets.size());
  parallel_for(sets.size(), 1, [&](std::size_t k, std::size_t /*end*/) {
    maps[k] =
        map_to_rectangle(region, {.corners = sets[k], .cells = middling_cells, .steps = race_steps},
                         {.stop = progress.stop});
    maps[k].energy += pinch_penalty(region, sets[k], maps[k].elongation);
    for (const std::size_t corner : sets[k]) {
      maps[k].energy += penalties[corner];
    }
  });
  const auto winner = std::min_element(
      maps.begin(), maps.end(), [](const auto& a, const auto& b) { return a.energy < b.energy; });

  std::array<double, 4> places{};
  for (std::size_t k = 0; k < 4; ++k) {
    const std::size_t corner = sets[static_cast<std::size_t>(winner - maps.begin())][k];
    places[k] = std::fmod(region.mesh.rim[corner].place + static_cast<double>(canonical.start),
                          static_cast<double>(ring.size()));
  }
  progress.advance(1);
  return long_side_first(ring, places, winner->elongation);
}

double natural_proportion(const Ring& ring, const std::array<std::size_t, 4>& corners,
                          std::size_t cells) {
  MapOptions options{.cells = static_cast<double>(cells), .steps = proportion_steps};
  const RegionMesh region =
      mesh_region(UnitFrame(ring).to_unit(ring), {corners.begin(), corners.end()},
                  proportion_detail, options.cells);
  for (std::size_t k = 0; k < 4; ++k) {
    options.corners[k] = region.rim_index(corners[k]);
  }
  return map_to_rectangle(region, options).proportion;
}

}  // namespace trama
