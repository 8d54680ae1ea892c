#pragma once

#include <vector>

#include "base/edge_tree.h"
#include "contour/overlay.h"
#include "io/read/drawing.h"

namespace trama {

/// Whether `ring` lies in the ring of `other`. It may touch it, or stray across it a little.
[[nodiscard]] bool lies_within(const Ring& ring, const EdgeTree& other);

/// Whether `ring` lies on one of the islands that `shape` came with, or repeats one.
[[nodiscard]] bool lies_on_an_island(const Ring& ring, const Shape& shape);

/// The first of those with the largest area within the shore. There must be one.
[[nodiscard]] const Shape& largest_of(const std::vector<Shape>& shapes);

/// The polygons that `shapes` stand for: a closed line in another is its island, and one in an
/// island a polygon again.
[[nodiscard]] std::vector<Polygon> polygons_of(std::vector<Shape> shapes);

/// What lies in any of `shapes`, the largest piece first. Cracks that rounding left between
/// neighbours are closed.
[[nodiscard]] std::vector<Polygon> united_shapes(std::vector<Shape> shapes);

}  // namespace trama
