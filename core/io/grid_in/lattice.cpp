#include "io/grid_in/lattice.h"

#include <algorithm>
#include <utility>

#include "grid/topology.h"
#include "io/read/upright.h"

namespace trama {
namespace {

// The index across the layers: the shortest, and the last of equals.
std::size_t layer_index(Dimensions size) {
  return static_cast<std::size_t>(size.rend() - std::min_element(size.rbegin(), size.rend())) - 1;
}

// The values at the first layer across `across`.
template <typename Value>
std::vector<Value> first_layer(const std::vector<Value>& values, Dimensions size,
                               std::size_t across) {
  const std::size_t stride = across == 0 ? 1 : across == 1 ? size[0] : size[0] * size[1];
  std::vector<Value> layer;
  layer.reserve(values.size() / size[across]);
  for (std::size_t first = 0; first < values.size(); first += stride * size[across]) {
    for (std::size_t k = first; k < first + stride; ++k) {
      layer.push_back(values[k]);
    }
  }
  return layer;
}

// Leaves the two coordinates of the layer's plane first.
void choose_plane(std::array<std::vector<double>, 3>& coordinates, Warnings& warnings) {
  auto& [x, y, z] = coordinates;
  SpaceExtent extent;
  for (std::size_t k = 0; k < z.size(); ++k) {
    extent.add(x[k], y[k], z[k]);
  }
  if (extent.is_flat(2)) {
    return;
  }
  if (extent.is_flat(1)) {
    y.swap(z);
    warnings.push_back(message("the grid lies in the x-z plane; its z is taken as y"));
  } else if (extent.is_flat(0)) {
    std::rotate(coordinates.begin(), coordinates.begin() + 1, coordinates.end());
    warnings.push_back(message("the grid lies in the y-z plane; its y and z are taken as x and y"));
  } else {
    warnings.push_back(message("z varies by %1 over the grid; only x and y are used and written",
                               extent.range(2)));
  }
}

}  // namespace

std::size_t checked_node_count(Dimensions size) {
  Dimensions sorted = size;
  std::ranges::sort(sorted);
  if (sorted[0] == 0 || sorted[1] < 2) {
    throw Error(message("%1 by %2 by %3 nodes make no cells; a grid needs at least 2 by 2", size[0],
                        size[1], size[2]));
  }
  if (sorted[0] > 2) {
    throw Error(message("%1 by %2 by %3 nodes fill a volume; save one plane of the grid", size[0],
                        size[1], size[2]));
  }
  try {
    GridOptions{.ni = sorted[2], .nj = sorted[1]}.validate();
  } catch (const UsageError& too_large) {
    throw Error(too_large.cause());
  }
  return size[0] * size[1] * size[2];
}

void add_lattice(StoredGrid& stored, const Lattice& lattice) {
  const Dimensions size = lattice.size;
  const std::size_t across = layer_index(size);
  if (size[across] > 1) {
    stored.warnings.push_back(message("the grid is one cell thick; only its first plane is used"));
  }
  std::array<std::vector<double>, 3> coordinates;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    coordinates[axis] = first_layer(lattice.coordinates[axis], size, across);
  }
  choose_plane(coordinates, stored.warnings);

  Grid grid{.ni = size[across == 0 ? 1 : 0], .nj = size[across == 2 ? 1 : 2]};
  grid.nodes.resize(coordinates[0].size());
  for (std::size_t k = 0; k < grid.nodes.size(); ++k) {
    grid.nodes[k] = {coordinates[0][k], coordinates[1][k]};
  }
  grid.masked = mask_from_nodes(grid, first_layer(lattice.blanked_nodes, size, across));
  add_mask(grid, lattice.hidden_cells);
  stored.blocks.push_back(std::move(grid));
}

}  // namespace trama
