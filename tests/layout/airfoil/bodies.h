#pragma once

#include <gmock/gmock.h>

#include <algorithm>
#include <numbers>
#include <string>

#include "base/segment.h"
#include "grid/topology.h"
#include "layout/airfoil/airfoil_mesh.h"

namespace trama::bodies {

/// A four-digit section in Selig's order, with `stations` rows on each surface. `gap` opens its
/// tail, or crosses it if negative.
inline Outline wing(double thickness = 0.12, double camber = 0, double gap = 0, int stations = 40) {
  Outline outline;
  outline.is_airfoil = true;
  for (int k = -stations; k <= stations; ++k) {
    const double x = (1 - std::cos(std::numbers::pi * k / stations)) / 2;
    const double powers = x * (-0.1260 + x * (-0.3516 + x * (0.2843 - 0.1036 * x)));
    const double half = 5 * thickness * (0.2969 * std::sqrt(x) + powers) + gap * x / 2;
    outline.shore.push_back({x, 4 * camber * x * (1 - x) + (k < 0 ? half : -half)});
  }
  return outline;
}

inline Outline circle(Point centre, double radius, int points) {
  Outline outline;
  for (int k = 0; k < points; ++k) {
    const double angle = 2 * std::numbers::pi * k / points;
    outline.shore.push_back(centre + radius * Point{std::cos(angle), std::sin(angle)});
  }
  return outline;
}

inline Ring wall_of(const Mesh& mesh) { return loop_ring(mesh.grid, mesh.boundaries.at(0).edges); }

inline double farthest_from(const Ring& ring, const Ring& points) {
  double farthest = 0;
  for (const Point point : points) {
    farthest = std::max(farthest, distance(point, point_at(ring, nearest_place(ring, point))));
  }
  return farthest;
}

/// The index of the node at `point`, or the size of `ring` if there is none.
inline std::size_t node_at(const Ring& ring, Point point) {
  return static_cast<std::size_t>(
      std::ranges::find_if(ring, [&](Point node) { return distance(node, point) < 1e-12; }) -
      ring.begin());
}

/// -1 for a grid that overlaps itself.
inline double worst_corner(const Mesh& mesh) {
  const Quality quality = measure_quality(mesh.grid);
  return quality.overlap ? -1 : quality.min_scaled_jacobian;
}

inline std::string warnings_of(const Mesh& mesh) {
  std::string all;
  for (const Message& warning : mesh.warnings) {
    all.append(warning.text()).append("\n");
  }
  return all;
}

}  // namespace trama::bodies
