#include "io/grid_out/unstructured.h"

#include <algorithm>
#include <map>
#include <utility>

#include "grid/topology.h"
#include "io/grid_out/values.h"

namespace trama {
namespace {

using Index = Unstructured::Index;

/// For each node that a joint makes one with an earlier node, such a node.
std::map<std::size_t, std::size_t> earlier_twins(const Rim& rim) {
  std::map<std::size_t, std::size_t> earlier;
  const auto earliest = [&](std::size_t node) {
    for (auto found = earlier.find(node); found != earlier.end(); found = earlier.find(node)) {
      node = found->second;
    }
    return node;
  };
  for (const Rim::Edge& edge : rim.edges()) {
    if (edge.twin) {
      const std::size_t one = earliest(rim.node_numbers(edge)[0]);
      const std::size_t other = earliest(rim.node_numbers(rim.edges()[*edge.twin])[1]);
      if (one != other) {
        earlier[std::max(one, other)] = std::min(one, other);
      }
    }
  }
  return earlier;
}

void for_each_wet_cell(const GridExport& job, const auto& visit) {
  for (std::size_t b = 0; b < job.blocks.size(); ++b) {
    const Grid& grid = job.blocks[b].grid;
    for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
      job.progress.check();
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        if (!grid.is_masked(i, j)) {
          const std::size_t first = job.rim.node_number(b, j * grid.ni + i);
          visit(std::array{first, first + 1, first + grid.ni + 1, first + grid.ni});
        }
      }
    }
  }
}

/// Fills in the nodes, and returns the place among them of each of the rim's node numbers.
std::vector<Index> number_nodes(const GridExport& job, Unstructured& mesh) {
  std::vector<Index> places(job.node_count());
  for_each_wet_cell(job, [&](const auto& corners) {
    for (const std::size_t node : corners) {
      places[node] = 1;
    }
  });
  const auto twins = earlier_twins(job.rim);
  for (const auto& [node, earlier] : twins) {
    places[node] = 0;
  }
  mesh.is_kept.resize(places.size());
  mesh.nodes.reserve(static_cast<std::size_t>(std::ranges::count(places, 1)));
  for (std::size_t number = 0; const Mesh& block : job.blocks) {
    for (const Point node : block.grid.nodes) {
      if (places[number] != 0) {
        mesh.is_kept[number] = true;
        places[number] = static_cast<Index>(mesh.nodes.size());
        mesh.nodes.push_back(node);
      }
      ++number;
    }
  }
  for (const auto& [node, earlier] : twins) {
    places[node] = places[earlier];
  }
  mesh.nodes = job.converted(std::move(mesh.nodes));
  return places;
}

}  // namespace

std::size_t Unstructured::edge_count() const {
  std::size_t count = 0;
  for (const Patch& patch : patches) {
    count += patch.edges.size();
  }
  return count;
}

std::vector<Unstructured::InnerEdge> Unstructured::inner_edges(const Progress& progress) const {
  // The edges that leave each node, as linked lists. Edge e of cell c is number 4c + e.
  constexpr Index none = ~Index{0};
  std::vector<Index> first_from(nodes.size(), none);
  std::vector<Index> next_from(4 * cells.size());
  for (Index k = 0; k < next_from.size(); ++k) {
    next_from[k] = std::exchange(first_from[cells[k / 4][k % 4]], k);
  }
  std::vector<InnerEdge> inner;
  inner.reserve(2 * cells.size());
  for (Index cell = 0; cell < cells.size(); ++cell) {
    progress.check();
    const auto first = static_cast<std::ptrdiff_t>(inner.size());
    for (Index edge = 0; edge < 4; ++edge) {
      const auto [from, to] = ends({cell, edge});
      for (Index back = first_from[to]; back != none; back = next_from[back]) {
        if (back / 4 > cell && ends({back / 4, back % 4})[1] == from) {
          inner.push_back({{cell, edge}, back / 4});
        }
      }
    }
    std::ranges::sort(inner.begin() + first, inner.end(), {}, &InnerEdge::neighbour);
  }
  return inner;
}

std::vector<double> Unstructured::node_values(const GridExport& job, std::string_view name) const {
  std::vector<double> kept;
  kept.reserve(nodes.size());
  for (std::size_t number = 0; const Mesh& block : job.blocks) {
    for (const double value : values_at_nodes(block, name)) {
      if (is_kept[number++]) {
        kept.push_back(value);
      }
    }
  }
  return kept;
}

Unstructured unstructured(const GridExport& job) {
  Unstructured mesh;
  std::vector<Index> places = number_nodes(job, mesh);
  mesh.cells.reserve(mesh.nodes.size());
  for_each_wet_cell(job, [&](const auto& corners) {
    const auto [a, b, c, d] = corners;
    mesh.cells.push_back({places[a], places[b], places[c], places[d]});
    // No later cell has this node, so it can hold the number of the cell that starts there.
    places[a] = static_cast<Index>(mesh.cells.size() - 1);
  });
  for (const Rim::Edge& edge : job.rim.edges()) {
    const std::size_t first = job.rim.node_numbers({edge.block, {edge.at.cell, 0}})[0];
    mesh.rim.push_back({places[first], static_cast<Index>(edge.at.edge)});
  }
  for (const Rim::Boundary& boundary : job.rim.boundaries()) {
    Unstructured::Patch& patch = mesh.patches.emplace_back(Unstructured::Patch{boundary.name});
    for (const std::size_t edge : boundary.edges) {
      patch.edges.push_back(mesh.rim[edge]);
    }
  }
  return mesh;
}

}  // namespace trama
