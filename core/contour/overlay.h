#pragma once

#include <span>
#include <vector>

#include "trama/point.h"

// Sets of the plane, joined and cut by GEOS. Rings go in either way round, closed or not, and may
// cross themselves or each other. They come out open, with shores counter-clockwise and islands
// clockwise, and the largest polygon first.

namespace trama {

struct Polygon {
  Ring shore{};
  std::vector<Ring> islands{};
};

/// What lies in any of `polygons`.
[[nodiscard]] std::vector<Polygon> united(std::span<const Polygon> polygons);

/// What lies in both any of `first` and any of `second`.
[[nodiscard]] std::vector<Polygon> intersection(std::span<const Polygon> first,
                                                std::span<const Polygon> second);

/// What lies in any of `first` and in none of `second`.
[[nodiscard]] std::vector<Polygon> difference(std::span<const Polygon> first,
                                              std::span<const Polygon> second);

/// The parts into which open `lines` divide `polygon`. One that stops short divides nothing.
[[nodiscard]] std::vector<Polygon> divided(const Polygon& polygon,
                                           std::span<const std::vector<Point>> lines);

/// What lies in any of `polygons`, grown by `margin` and shrunk again with its corners sharp.
[[nodiscard]] std::vector<Polygon> without_cracks(std::span<const Polygon> polygons, double margin);

/// The area of the water: the islands are taken off.
[[nodiscard]] double water_area(const Polygon& polygon);

}  // namespace trama
