#pragma once

#include <gmock/gmock.h>

#include <algorithm>
#include <numbers>
#include <random>
#include <string>

#include "trama/contour.h"

namespace trama {

/// Points at equal angles and random distances, which never cross.
inline Ring random_star(std::size_t count, std::mt19937& random) {
  std::uniform_real_distribution<double> radius(0.3, 1);
  Ring ring;
  for (std::size_t k = 0; k < count; ++k) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(count);
    ring.push_back(radius(random) * Point{std::cos(angle), std::sin(angle)});
  }
  return ring;
}

/// Points of a small lattice in any order, so that edges cross, touch and run along each other.
inline Ring random_scribble(std::size_t count, int lattice, std::mt19937& random) {
  std::uniform_int_distribution<int> whole(0, lattice);
  Ring ring(count);
  for (Point& point : ring) {
    point = {static_cast<double>(whole(random)), static_cast<double>(whole(random))};
  }
  return ring;
}

/// `ring` turned by the angle of `factor`, scaled by its length, and shifted.
inline Ring moved(Ring ring, Point factor, Point shift = {}) {
  for (Point& point : ring) {
    point = shift + factor.x * point + factor.y * turned_left(point);
  }
  return ring;
}

/// A square of side 100 with `detail` put into its bottom edge.
inline Ring square_with(Ring detail) {
  detail.insert(detail.begin(), {0, 0});
  detail.insert(detail.end(), {{100, 0}, {100, 100}, {0, 100}});
  return detail;
}

/// A C-grid: a box, and in it a diamond of area 8 at the end of a slit.
inline Ring c_grid() {
  return {{0, 0}, {20, 0}, {20, 5}, {16, 5}, {12, 5},  {8, 4}, {4, 5},
          {8, 6}, {12, 5}, {16, 5}, {20, 5}, {20, 10}, {0, 10}};
}

/// With corners that do not depend on how they would be chosen.
inline Contour contour_of(const Ring& shore, std::vector<Ring> islands = {}) {
  const auto last = static_cast<double>(shore.size() - 1);
  return make_contour({shore, std::move(islands)}, {.corners = {{0, last - 2, last - 1, last}}});
}

template <typename Action>
Message refusal_of(const Action& action) {
  try {
    static_cast<void>(action());
  } catch (const Error& error) {
    return error.cause();
  }
  ADD_FAILURE() << "nothing was refused";
  return {};
}

}  // namespace trama
