#pragma once

#include <string>
#include <vector>

#include "support/shapes.h"
#include "trama/contour.h"

// Generated waters, each with a trait that has defeated some layout.
namespace trama::shapes {

inline Ring box(Point low, Point high) { return {low, {high.x, low.y}, high, {low.x, high.y}}; }

/// `ring` scaled, turned by `angle` and then moved to `centre`.
inline Ring placed(Ring ring, Point centre, double scale, double angle = 0) {
  for (Point& point : ring) {
    point = centre + scale * (std::cos(angle) * point + std::sin(angle) * turned_left(point));
  }
  return ring;
}

inline Ring disc(Point centre, double radius) {
  return placed(polar(120, [](double) { return 1; }), centre, radius);
}

inline Outline slanting_basin() {
  return {placed({{0, 0}, {7, 0}, {7, 3}, {3, 3}, {3, 6}, {0, 6}}, {}, 1, 0.4)};
}

inline Outline confluence() {
  return {{{0, 0}, {20, 0}, {20, 2}, {11, 2}, {13, 10}, {11.5, 10.3}, {9.5, 2}, {0, 2}}};
}

/// Two basins, joined by a strait a hundredth as wide as they are long.
inline Outline dumbbell() {
  return {{{0, 0},
           {5, 0},
           {5, 2.48},
           {6, 2.48},
           {6, 0},
           {11, 0},
           {11, 5},
           {6, 5},
           {6, 2.53},
           {5, 2.53},
           {5, 5},
           {0, 5}}};
}

/// A harbour whose breakwater, at x = 4 from y = 0 to 6, is far thinner than a cell.
inline Outline breakwater() {
  return {{{0, 0}, {4, 0}, {4, 6}, {4.01, 6}, {4.01, 0}, {9, 0}, {9, 8}, {0, 8}}};
}

inline Outline comb() {
  Ring shore{{0, 0}, {13, 0}};
  for (int tooth = 6; tooth >= 0; --tooth) {
    const double x = 2.0 * tooth;
    const double top = 5 + tooth % 3;
    shore.insert(shore.end(), {{x + 1, 2}, {x + 1.3, top}, {x + 0.6, top}, {x, 2}});
  }
  return {shore};
}

/// Forty long, bent arms round one basin.
inline Outline fjords() {
  constexpr int count = 4000;
  Ring shore;
  for (int k = 0; k < count; ++k) {
    const double at = 2 * std::numbers::pi * k / count;
    const double reach =
        0.275 * (1 + std::tanh(3 * std::sin(40 * at))) * (0.75 + 0.25 * std::sin(7 * at));
    const double angle = at + 1.5 * reach * reach * (1 + std::sin(3 * at));
    shore.push_back((0.45 + reach) * Point{std::cos(angle), std::sin(angle)});
  }
  return {shore};
}

inline Outline archipelago(unsigned seed = 1) {
  Outline sea{box({0, 0}, {12, 9})};
  std::mt19937 random(seed);
  const auto share = [&] { return static_cast<double>(random() % 1000) / 1000; };
  for (int row = 0; row < 4; ++row) {
    for (int column = 0; column < 5; ++column) {
      const Point centre{2 + 2 * column + 0.3 * share(), 1.4 + 2 * row + 0.3 * share()};
      sea.islands.push_back(placed(ragged_lake(60, random()), centre, 0.1 + 0.4 * share()));
    }
  }
  return sea;
}

struct HardWater {
  std::string name;
  Outline outline;
  double lattice_misfit;  ///< The most that a lattice of 4,000 cells may have.
};

inline std::vector<HardWater> hard_waters() {
  return {{"river", {river()}, 0.01},
          {"spiral", {spiral()}, 0.005},
          {"reservoir", {reservoir()}, 0.005},
          {"lagoon", {lagoon()}, 0.005},
          {"ragged_lake", {ragged_lake(3000)}, 0.01},
          {"slit", {slit_box()}, 0.005},
          {"basin", slanting_basin(), 0.001},
          {"confluence", confluence(), 0.001},
          {"dumbbell", dumbbell(), 0.005},
          {"breakwater", breakwater(), 0.005},
          {"comb", comb(), 0.005},
          {"archipelago", archipelago(), 0.01},
          {"atoll", {disc({}, 1), {disc({0.05, 0}, 0.85)}}, 0.005}};
}

}  // namespace trama::shapes
