#include "contour/airfoil_shape.h"

#include <algorithm>
#include <limits>

namespace trama {
namespace {

// The shortest published tables have about twenty rows; fewer points make a polygon.
constexpr std::size_t fewest_airfoil_points = 13;
// How far x may go the wrong way in all, in chords: misprints and rounded bases do.
constexpr double surface_slip = 0.05;
// The root of a wind turbine's blade is the thickest airfoil, and a circle must not pass for one.
constexpr double thickest_airfoil = 0.5;

/// From the lowest to the highest point of `ring` at `x`.
double thickness_at(const Ring& ring, double x) {
  double low = std::numeric_limits<double>::infinity();
  double high = -low;
  Point before = ring.back();
  for (const Point point : ring) {
    if ((before.x < x) != (point.x < x)) {
      const double y = mix(before, point, (x - before.x) / (point.x - before.x)).y;
      low = std::min(low, y);
      high = std::max(high, y);
    }
    before = point;
  }
  return high - low;
}

}  // namespace

bool has_two_surfaces(const Ring& ring) {
  const auto [nose, tail] = std::ranges::minmax(ring, {}, &Point::x);
  double travel = 0;
  Point before = ring.back();
  for (const Point point : ring) {
    travel += std::abs(point.x - before.x);
    before = point;
  }
  return tail.x > nose.x && travel <= 2 * (1 + surface_slip) * (tail.x - nose.x);
}

bool has_airfoil_shape(const Ring& ring) {
  if (ring.size() < fewest_airfoil_points || !has_two_surfaces(ring)) {
    return false;
  }
  const auto [nose, tail] = std::ranges::minmax(ring, {}, &Point::x);
  const auto [bottom, top] = std::ranges::minmax(ring, {}, &Point::y);
  const double chord = tail.x - nose.x;
  const auto thickness = [&, start = nose.x](double along) {
    return thickness_at(ring, start + along * chord);
  };
  // An ellipse's ratio of these two is 0.61, and a lens's 0.37.
  const bool tapers = thickness(0.95) < 0.5 * thickness(0.15);
  const bool has_nose = thickness(0.002) < 0.6 * thickness(0.15);
  return norm(nose) <= 1.1 * chord && top.y - bottom.y <= thickest_airfoil * chord && tapers &&
         has_nose;
}

}  // namespace trama
