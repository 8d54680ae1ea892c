#include "optimize/track.h"

#include <algorithm>

#include "base/segment.h"
#include "optimize/level.h"

namespace trama {
namespace {

// How far the track may stray from the true curve, as a share of a mean cell's width.
constexpr double track_tolerance = 0.005;
// Of a shore with more points than this, those closer than a small share of a cell are skipped.
constexpr std::size_t most_stations = 20'000;
constexpr double least_station_step = 0.05;
// In radians. A slighter kink loses next to nothing when cut, and no good cells fit a sharper one.
constexpr double least_sharp_turn = 0.3;
constexpr double most_sharp_turn = 2.4;
constexpr double most_bend_near_kink = 0.25;

std::vector<Station> node_stations(const Grid& grid, const Ring& boundary, std::size_t side) {
  const LevelSize size{grid.ni, grid.nj};
  std::vector<Station> stations{{0, boundary[size.corner(side)]}};
  for (std::size_t k = size.corner(side) + 1; k <= size.corner(side + 1); ++k) {
    const Point point = boundary[k % boundary.size()];
    stations.push_back({stations.back().length + distance(stations.back().point, point), point});
  }
  return stations;
}

/// Enough of the region to tell its size, which a coarse grid's boundary need not be.
Ring rough_ring(const Grid& grid, const ArcLength* shore) {
  if (shore == nullptr) {
    return boundary_ring(grid);
  }
  const double perimeter =
      shore->length(0) + shore->length(1) + shore->length(2) + shore->length(3);
  Ring ring;
  for (std::size_t side = 0; side < 4; ++side) {
    for (const Station& station : shore->stations(side, 1e-5 * perimeter)) {
      ring.push_back(station.point);
    }
  }
  return ring;
}

}  // namespace

Track::Track(const Grid& grid, const ArcLength* shore, std::array<bool, 4> sliding)
    : shore_(shore), sliding_(sliding), frame_(rough_ring(grid, shore)) {
  const Ring boundary = boundary_ring(grid);
  const double cell = frame_.size() / std::sqrt(static_cast<double>(grid.cell_count()));
  lengths_.push_back(0);
  for (std::size_t side = 0; side < 4; ++side) {
    if (shore != nullptr && sliding[side]) {
      const std::vector<Station> stations = shore->stations(side, track_tolerance * cell);
      add_side(stations, stations.size() > most_stations ? least_station_step * cell : 0);
    } else {
      add_side(node_stations(grid, boundary, side), 0);
    }
    corners_[side + 1] = ring_.size();
  }
  closed_ = ring_;
  closed_.push_back(ring_.front());
  swept_.push_back(0);
  for (std::size_t k = 0; k < ring_.size(); ++k) {
    swept_.push_back(swept_.back() + cross(closed_[k], closed_[k + 1]));
  }
}

void Track::add_side(const std::vector<Station>& stations, double least_step) {
  const double start = lengths_.back();
  for (std::size_t k = 0; k + 1 < stations.size();) {
    ring_.push_back(frame_.to_unit(stations[k].point));
    const double from = stations[k].length;
    for (++k; k + 1 < stations.size() && stations[k].length - from < least_step; ++k) {
    }
    lengths_.push_back(start + stations[k].length / frame_.size());
  }
}

Point Track::exact_point(double place) const {
  std::size_t side = 0;
  while (side < 3 && place >= static_cast<double>(corners_[side + 1])) {
    ++side;
  }
  if (shore_ == nullptr || !sliding_[side] || place == std::floor(place)) {
    return point(place);
  }
  const double length = (length_at(place) - lengths_[corners_[side]]) * frame_.size();
  return frame_.to_unit(shore_->point(side, std::clamp(length, 0.0, shore_->length(side))));
}

// The area under each of a few stretches is exact, and only what cancels within one is missed.
double Track::lost_area(double from, double to, double land_weight) const {
  constexpr std::size_t stretches = 3;
  const auto first = static_cast<std::size_t>(from) + 1;
  const auto last = static_cast<std::size_t>(std::ceil(to)) - 1;
  if (first > last) {
    return 0;
  }
  const Point start = point(from);
  const Point end = point(to);
  Point foot = start;
  double swept = swept_[first] - cross(start, closed_[first]);
  double twice_area = 0;
  const auto close_at = [&](Point on_track, Point next_foot, double next_swept) {
    next_swept += cross(on_track, next_foot);
    const double of_water = next_swept - swept + cross(next_foot, foot);
    twice_area += std::max(of_water, -land_weight * of_water);
    foot = next_foot;
    swept = next_swept;
  };
  for (std::size_t k = 1; k < stretches; ++k) {
    const std::size_t vertex = first + (last - first + 1) * k / stretches;
    close_at(closed_[vertex], mix(start, end, foot_on_segment(closed_[vertex], start, end)),
             swept_[vertex]);
  }
  close_at(end, end, swept_[last] + cross(closed_[last], end));
  return twice_area / 2;
}

double Track::nearest(Point point, double from, double to) const {
  std::pair<double, double> best{HUGE_VAL, from};
  for (auto k = static_cast<std::size_t>(from); static_cast<double>(k) < to; ++k) {
    const auto vertex = static_cast<double>(k);
    const double along = std::min(
        std::max(foot_on_segment(point, closed_[k], closed_[k + 1]), from - vertex), to - vertex);
    const Point gap = mix(closed_[k], closed_[k + 1], along) - point;
    best = std::min(best, {dot(gap, gap), vertex + along});
  }
  return best.second;
}

std::optional<double> Track::tip(double from, double to) const {
  const Point start = point(from);
  const Point chord = point(to) - start;
  std::optional<double> found;
  double deepest = 1e-9 * dot(chord, chord);
  for (auto k = static_cast<std::size_t>(from) + 1; static_cast<double>(k) < to; ++k) {
    const double depth = std::abs(cross(chord, closed_[k] - start));
    if (depth > deepest) {
      deepest = depth;
      found = static_cast<double>(k);
    }
  }
  return found;
}

bool Track::is_sharp(std::size_t vertex, double reach) const {
  const Point in = closed_[vertex] - closed_[vertex - 1];
  const Point out = closed_[vertex + 1] - closed_[vertex];
  const auto bend = [&](Point tangent, double step) {
    const Point chord = point_along(ring_, lengths_, lengths_[vertex] + step) - closed_[vertex];
    return std::abs(turn_between(tangent, chord));
  };
  if (dot(in, out) > std::cos(least_sharp_turn) * norm(in) * norm(out)) {
    return false;
  }
  return std::abs(turn_between(in, out)) < most_sharp_turn &&
         std::max(bend(-in, -reach), bend(out, reach)) < most_bend_near_kink;
}

}  // namespace trama
