#include "layout/airfoil/spacing.h"

#include <algorithm>
#include <numbers>

#include "base/segment.h"
#include "curve/plane.h"

namespace trama::airfoil {
namespace {

// In chords. With these an ordinary airfoil has about 190 cells.
constexpr double longest_cell = 0.015;
constexpr double corner_cell = 0.002;
constexpr double shortest_bend_cell = 2e-5;
// Radians of a bend in one cell.
constexpr double turn_in_a_cell = 0.08;
// How much longer a cell is than its neighbour, usually and on the coarsest grid.
constexpr double grading = 0.14;
constexpr double steepest_grading = 0.35;
// Between two corners, as on a blunt base. Only a grid over twice as coarse as usual has fewer.
constexpr double cells_on_a_face = 4;

double cell_for_bend(const Span& span, double t) {
  const double speed = norm(span.velocity(t));
  const double bend = std::abs(cross(span.velocity(t), span.acceleration(t)));
  const double reach = turn_in_a_cell * speed * speed * speed;
  return reach < longest_cell * bend ? std::max(shortest_bend_cell, reach / bend) : longest_cell;
}

double cell_for_corner(const Span& before, const Span& span) {
  // From this turn on a corner gets the shortest cells.
  constexpr double full_turn = std::numbers::pi / 3;
  const double turn = std::abs(turn_between(before.velocity(1), span.velocity(0)));
  return longest_cell * std::pow(corner_cell / longest_cell, std::min(1.0, turn / full_turn));
}

void measure_faces(std::vector<Station>& stations, const std::vector<std::size_t>& corners) {
  std::vector<double> faces;
  for (std::size_t k = 0; k < corners.size(); ++k) {
    std::size_t station = corners[k];
    double& length = faces.emplace_back(0);
    do {
      length += stations[station].ahead;
      station = curve::after(station, stations.size());
    } while (station != corners[curve::after(k, corners.size())]);
  }
  for (std::size_t k = 0; k < corners.size(); ++k) {
    stations[corners[k]].face = std::min(faces[k], faces[curve::before(k, faces.size())]);
  }
}

}  // namespace

std::vector<Station> stations_of(const Surface& surface) {
  constexpr double longest_step = 5e-4;
  const std::size_t fewest = std::clamp<std::size_t>(4000 / surface.size(), 2, 32);
  std::vector<Station> stations;
  std::vector<std::size_t> corners;
  for (std::size_t k = 0; k < surface.size(); ++k) {
    const Span& span = surface[k];
    const Span& previous = surface[curve::before(k, surface.size())];
    const std::size_t count = std::max(
        fewest, static_cast<std::size_t>(distance(span.point(0), span.point(1)) / longest_step));
    // Crowded towards the ends, where the corners are.
    const auto t = [&](std::size_t n) {
      return (1 -
              std::cos(std::numbers::pi * static_cast<double>(n) / static_cast<double>(count))) /
             2;
    };
    const std::size_t first = stations.size();
    for (std::size_t n = 0; n < count; ++n) {
      stations.push_back({static_cast<double>(k) + t(n),
                          distance(span.point(t(n)), span.point(t(n + 1))),
                          cell_for_bend(span, t(n))});
    }
    double& wanted = stations[first].wanted;
    wanted = std::min(wanted, cell_for_bend(previous, 1));
    if (span.starts_at_corner) {
      wanted = std::min(wanted, cell_for_corner(previous, span));
      corners.push_back(first);
    }
  }
  measure_faces(stations, corners);
  return stations;
}

std::vector<double> cell_lengths(const std::vector<Station>& stations, double coarseness) {
  const double face_share = std::min(coarseness, std::max(1.0, coarseness / 2)) / cells_on_a_face;
  std::vector<double> lengths;
  lengths.reserve(stations.size());
  for (const Station& station : stations) {
    const double wanted = coarseness * station.wanted;
    lengths.push_back(station.face > 0 ? std::min(wanted, face_share * station.face) : wanted);
  }
  const double slope = std::min(coarseness * grading, steepest_grading);
  const std::size_t count = lengths.size();
  const auto shortest =
      static_cast<std::size_t>(std::ranges::min_element(lengths) - lengths.begin());
  for (std::size_t k = shortest, next = curve::after(k, count); next != shortest;
       k = next, next = curve::after(k, count)) {
    lengths[next] = std::min(lengths[next], lengths[k] + slope * stations[k].ahead);
  }
  for (std::size_t k = shortest, next = curve::before(k, count); next != shortest;
       k = next, next = curve::before(k, count)) {
    lengths[next] = std::min(lengths[next], lengths[k] + slope * stations[next].ahead);
  }
  return lengths;
}

std::vector<double> cells_before(const std::vector<Station>& stations,
                                 const std::vector<double>& lengths) {
  std::vector<double> cells{0};
  cells.reserve(stations.size() + 1);
  for (std::size_t k = 0; k < stations.size(); ++k) {
    cells.push_back(cells.back() + 2 * stations[k].ahead /
                                       (lengths[k] + lengths[curve::after(k, lengths.size())]));
  }
  return cells;
}

}  // namespace trama::airfoil
