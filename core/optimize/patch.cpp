#include "optimize/patch.h"

#include <algorithm>
#include <span>

namespace trama {
namespace {

// Leaves a flat corner of the grid too light to bend the shore, yet unable to fold.
constexpr double flat_corner_weight = 1e-12;

}  // namespace

void Selection::add(std::size_t node) {
  if (!chosen_[node]) {
    chosen_[node] = true;
    nodes_.push_back(node);
  }
}

void Selection::add_around(std::size_t node, std::size_t reach) {
  const std::size_t i = node % size_.ni;
  const std::size_t j = node / size_.ni;
  for (std::size_t row = j - std::min(j, reach); row < std::min(j + reach + 2, size_.nj); ++row) {
    for (std::size_t k = i - std::min(i, reach); k < std::min(i + reach + 2, size_.ni); ++k) {
      add(row * size_.ni + k);
    }
  }
}

void Selection::add_all() {
  for (std::size_t node = 0; node < size_.nodes(); ++node) {
    add(node);
  }
}

Patch::Patch(Level& level, const std::vector<std::size_t>& nodes, const std::array<bool, 4>& flat,
             const Progress& progress, double alpha)
    : level_(level),
      cells_(level.grid, nodes,
             aims_above(alpha, mean_cell_area(level.grid),
                        [&](std::size_t i, std::size_t j) { return level.ideal.cell(i, j); }),
             progress),
      rim_(level.size.rim()),
      newton_(cells_.problem, progress) {
  const auto free = std::span(cells_.nodes).first(cells_.problem.free_nodes);
  for (std::size_t k = 0; k < rim_.size(); ++k) {
    const std::size_t node = level.size.node(k);
    if (const auto found = std::lower_bound(free.begin(), free.end(), node);
        found != free.end() && *found == node) {
      rim_[k] = static_cast<Index>(found - free.begin());
    }
  }
  for (std::size_t corner = 0; corner < 4; ++corner) {
    if (flat[corner]) {
      const std::size_t node = level.size.node(level.size.corner(corner));
      for (Element& element : cells_.problem.elements) {
        element.weight *= cells_.nodes[element.nodes[0]] == node ? flat_corner_weight : 1;
      }
    }
  }
}

void Patch::lock(std::size_t k, std::optional<Point> point) {
  if (const std::optional<Index> node = rim_[k]) {
    problem().locked[*node] = {true, true};
    problem().nodes[*node] = point.value_or(problem().nodes[*node]);
  }
}

}  // namespace trama
