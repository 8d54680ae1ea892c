#pragma once

#include <cmath>
#include <numbers>
#include <random>

#include "trama/point.h"

// Generated counter-clockwise contours, one of each kind that real shores come in.
namespace trama::shapes {

template <typename Radius>
Ring polar(int count, const Radius& radius) {
  Ring ring;
  for (int k = 0; k < count; ++k) {
    const double angle = 2 * std::numbers::pi * k / count;
    ring.push_back(radius(angle) * Point{std::cos(angle), std::sin(angle)});
  }
  return ring;
}

/// A band of `width` round the path that `centre` traces from 0 to 1. Its ends are vertices 0,
/// `count` − 1, `count` and 2·`count` − 1.
template <typename Path>
Ring band(int count, double width, const Path& centre) {
  Ring ring(2 * static_cast<std::size_t>(count));
  for (int k = 0; k < count; ++k) {
    const double t = k / (count - 1.0);
    const Point tangent = centre(t + 1e-6) - centre(t - 1e-6);
    const Point left = width / 2 / norm(tangent) * turned_left(tangent);
    ring[k] = centre(t) - left;
    ring[2 * count - 1 - k] = centre(t) + left;
  }
  return ring;
}

inline Ring oval() {
  return polar(200, [](double a) { return 1 / std::hypot(std::cos(a) / 2, std::sin(a)); });
}

inline Ring river() {
  return band(300, 0.12, [](double t) { return Point{10 * t, 0.8 * std::sin(19 * t)}; });
}

inline Ring spiral() {
  return band(400, 0.8, [](double t) {
    return (1 + 3 * t) * Point{std::cos(19 * t), std::sin(19 * t)};
  });
}

/// A reservoir with seven arms of unlike lengths.
inline Ring reservoir() {
  return polar(700, [](double a) {
    return 0.5 + (1.5 + 0.7 * std::sin(2 * a)) * std::pow((1 + std::cos(7 * a)) / 2, 3);
  });
}

/// A lagoon almost cut in two by a thin, bent spit.
inline Ring lagoon() {
  return {{0, 0}, {4, 0},   {4.2, 2}, {5, 3}, {4.25, 1.98}, {4.05, 0},
          {9, 0}, {9.5, 2}, {8, 4.5}, {1, 4}, {-0.5, 2}};
}

/// A lake whose shore has detail at every scale.
inline Ring ragged_lake(int count, unsigned seed = 1) {
  std::mt19937 random(seed);
  std::vector<double> phases(12);
  for (double& phase : phases) {
    phase = static_cast<double>(random() % 628) / 100;
  }
  return polar(count, [&](double angle) {
    double radius = 1;
    double waves = 2;
    for (const double phase : phases) {
      radius += 0.45 / std::pow(waves, 0.9) * std::sin(waves * angle + phase);
      waves = std::floor(waves * 1.7);
    }
    return radius;
  });
}

/// A box round a diamond, joined to it by a slit, as for a C-grid.
inline Ring slit_box() {
  return {{4, 0}, {4, 2},      {-2, 2}, {-2, -2},   {4, -2}, {4, 0},
          {1, 0}, {0.3, -0.2}, {0, 0},  {0.3, 0.2}, {1, 0}};
}

}  // namespace trama::shapes
