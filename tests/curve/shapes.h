#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>
#include <vector>

#include "curve/arcs.h"
#include "trama/spline.h"

namespace trama::shapes {

inline constexpr double pi = std::numbers::pi;

inline Contour contour_of(const Ring& ring, std::array<std::size_t, 4> corners = {0, 1, 2, 3}) {
  Contour contour{.vertices = ring, .places = std::vector<double>(ring.size()), .corners = corners};
  std::iota(contour.places.begin(), contour.places.end(), 0.0);
  return contour;
}

inline Contour quartered(const Ring& ring) {
  return contour_of(ring, {0, ring.size() / 4, ring.size() / 2, 3 * ring.size() / 4});
}

inline Contour swan() {
  return contour_of({{-1, -0.9878},
                     {-0.0043, -0.9939},
                     {0, 0.5976},
                     {0.5957, -0.4146},
                     {0.5957, 0.9939},
                     {-0.3957, 0.9878},
                     {-0.4, -0.4085},
                     {-1, 0.6037}},
                    {0, 1, 4, 5});
}

inline Contour bean() {
  return quartered(
      {{0, 0}, {3, -0.6}, {6, 0.2}, {7, 2.5}, {5.5, 4.4}, {3.4, 3.1}, {1.2, 4.2}, {-0.8, 2.4}});
}

inline Contour square() { return contour_of({{0, 0}, {3, 0}, {3, 3}, {0, 3}}); }

/// Eight uneven points of the unit circle.
inline Contour circle() {
  Ring ring;
  for (const double degrees : {0, 35, 90, 150, 180, 222, 270, 331}) {
    ring.push_back(curve::rotated({1, 0}, degrees * pi / 180));
  }
  return quartered(ring);
}

/// A C-grid's region: a diamond in a box, joined to its right side by a bent slit.
inline Contour slit_box() {
  return contour_of({{6, 0},
                     {6, 3},
                     {-3, 3},
                     {-3, -3},
                     {6, -3},
                     {6, 0},
                     {4, 0.5},
                     {2, 0},
                     {0, -0.5},
                     {-1, 0},
                     {0, 0.5},
                     {2, 0},
                     {4, 0.5}},
                    {0, 1, 4, 5});
}

inline double uniform(std::mt19937& random, double low, double high) {
  return low + (high - low) * static_cast<double>(random()) / 0x1p32;
}

/// A star-shaped polygon whose radii lie between 1 - `roughness` and 1.
inline Contour star(std::mt19937& random, std::size_t count, double roughness) {
  Ring ring;
  for (std::size_t k = 0; k < count; ++k) {
    const double turns =
        (static_cast<double>(k) + uniform(random, 0, 0.9)) / static_cast<double>(count);
    ring.push_back(curve::rotated({1 - uniform(random, 0, roughness), 0}, 2 * pi * turns));
  }
  return quartered(ring);
}

inline std::vector<Arc> all_arcs(const Spline& spline) {
  std::vector<Arc> arcs;
  for (const auto& side : spline.sides) {
    arcs.insert(arcs.end(), side.begin(), side.end());
  }
  return arcs;
}

inline Ring ring_of(const Spline& spline, double tolerance) {
  Ring ring = flatten(all_arcs(spline), tolerance);
  ring.pop_back();
  return ring;
}

/// By trying every edge of the open polyline.
inline double gap_to(const std::vector<Point>& line, Point point) {
  double least = Box::far;
  for (std::size_t k = 1; k < line.size(); ++k) {
    least = std::min(least, distance_to_segment(point, line[k - 1], line[k]));
  }
  return least;
}

/// The points where the tangent jumps; the test fails on a gap between two arcs.
inline std::vector<Point> kinks_of(const Spline& spline) {
  const std::vector<Arc> arcs = all_arcs(spline);
  std::vector<Point> kinks;
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    const Arc& previous = arcs[(k + arcs.size() - 1) % arcs.size()];
    EXPECT_EQ(previous.point(1), arcs[k].point(0));
    if (std::abs(turn_between(previous.derivative(1), arcs[k].derivative(0))) > 1e-6) {
      kinks.push_back(arcs[k].point(0));
    }
  }
  return kinks;
}

}  // namespace trama::shapes
