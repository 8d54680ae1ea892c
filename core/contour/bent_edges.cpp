#include "contour/bent_edges.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "base/box.h"
#include "base/segment.h"
#include "curve/plane.h"
#include "io/geo/frame.h"
#include "trama/io.h"

namespace trama {
namespace {

/// Of the region's size: a tenth of a cell in a grid of 1000 by 1000.
constexpr double bend_tolerance_share = 1e-4;
/// A whole parallel needs fewer.
constexpr double most_pieces_of_an_edge = 1000;

}  // namespace

double BentRing::place_as_given(double place) const {
  if (places_.empty()) {
    return place;
  }
  const std::size_t edge = std::min(static_cast<std::size_t>(place), bent_.size() - 1);
  return std::lerp(places_[edge], places_[edge + 1], place - static_cast<double>(edge));
}

double BentRing::place_as_bent(double place) const {
  if (places_.empty()) {
    return place;
  }
  const auto after = std::upper_bound(places_.begin() + 1, places_.end() - 1, place);
  return static_cast<double>(after - places_.begin() - 1) +
         (place - after[-1]) / (after[0] - after[-1]);
}

EdgeBender::EdgeBender(const Outline& outline) : frame_(outline.frame) {
  if (frame_.plane.empty() || outline.shore.empty()) {
    return;
  }
  tolerance_ = bend_tolerance_share * bounds(outline.shore).diagonal();
  full_turn_ = 360 / degrees_in_a_unit(frame_.crs);
}

BentRing EdgeBender::bend(const Ring& ring) const {
  BentRing bent(ring);
  for (std::size_t k = 0; tolerance_ > 0 && k < ring.size(); ++k) {
    const std::vector<Point> more = between(ring[k], ring[curve::after(k, ring.size())]);
    bent.bent_.push_back(ring[k]);
    bent.bent_.insert(bent.bent_.end(), more.begin(), more.end());
    for (std::size_t piece = 0; piece <= more.size(); ++piece) {
      bent.places_.push_back(static_cast<double>(k) +
                             static_cast<double>(piece) / static_cast<double>(more.size() + 1));
    }
  }
  if (bent.bent_.size() <= ring.size()) {
    return BentRing(ring);
  }
  bent.places_.push_back(static_cast<double>(ring.size()));
  return bent;
}

std::vector<Point> EdgeBender::between(Point from, Point to) const {
  // Even half a parallel bends by no more than half its chord.
  if (distance(from, to) <= 2 * tolerance_) {
    return {};
  }
  // The two banks of a slit must get the very same points.
  if (std::tie(to.x, to.y) < std::tie(from.x, from.y)) {
    std::vector<Point> points = between(to, from);
    std::ranges::reverse(points);
    return points;
  }
  std::array ends{from, to};
  from_plane(frame_, ends);
  for (const std::size_t k : {0, 1}) {
    // A pole has lost its longitude, and is reached along a meridian.
    constexpr double near_the_pole = 0.25 - 1e-9;
    ends[k].x = std::abs(ends[k].y) > near_the_pole * full_turn_ ? ends[1 - k].x : ends[k].x;
  }
  ends[1].x = ends[0].x + std::remainder(ends[1].x - ends[0].x, full_turn_);
  const auto cut_into = [&](std::size_t pieces) {
    std::vector<Point> points;
    for (std::size_t k = 1; k < pieces; ++k) {
      const Point point =
          mix(ends[0], ends[1], static_cast<double>(k) / static_cast<double>(pieces));
      points.push_back({std::remainder(point.x, full_turn_), point.y});
    }
    to_plane(frame_, points);
    return points;
  };
  // The bow falls with the square of the pieces. The halves tell of an edge that bends like an S.
  const std::vector<Point> quarters = cut_into(4);
  const double bow = std::max({distance_to_segment(quarters[1], from, to),
                               4 * distance_to_segment(quarters[0], from, quarters[1]),
                               4 * distance_to_segment(quarters[2], quarters[1], to)});
  return cut_into(static_cast<std::size_t>(
      std::min(std::ceil(std::sqrt(bow / tolerance_)), most_pieces_of_an_edge)));
}

}  // namespace trama
