#include "optimize/patch.h"

#include <algorithm>
#include <memory_resource>
#include <unordered_map>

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
             const Progress& progress, double least_area)
    : level_(level),
      nodes_(nodes),
      rim_(level.size.rim()),
      problem_(make_problem(flat, least_area, progress)),
      newton_(problem_, progress) {}

Problem Patch::make_problem(const std::array<bool, 4>& flat, double least_area,
                            const Progress& progress) {
  const std::size_t ni = level_.size.ni;
  const std::size_t nj = level_.size.nj;
  std::sort(nodes_.begin(), nodes_.end());
  Problem problem{{}, nodes_.size(), std::vector<Pair<bool>>(nodes_.size())};
  std::pmr::monotonic_buffer_resource arena;
  std::pmr::unordered_map<std::size_t, Index> local(2 * nodes_.size(), &arena);
  const auto index_of = [&](std::size_t node) {
    const auto [entry, is_new] = local.try_emplace(node, static_cast<Index>(local.size()));
    if (is_new) {
      problem.nodes.push_back(level_.grid.nodes[node]);
    }
    return entry->second;
  };
  Selection cells(level_.size);
  for (const std::size_t node : nodes_) {
    index_of(node);
    const std::size_t i = node % ni;
    const std::size_t j = node / ni;
    for (const std::size_t row : {std::max(j, std::size_t{1}) - 1, std::min(j, nj - 2)}) {
      cells.add(row * ni + std::max(i, std::size_t{1}) - 1);
      cells.add(row * ni + std::min(i, ni - 2));
    }
  }
  for (std::size_t k = 0; k < rim_.size(); ++k) {
    if (const auto entry = local.find(level_.size.node(k)); entry != local.end()) {
      rim_[k] = entry->second;
    }
  }

  const double least = least_area / static_cast<double>(level_.grid.cell_count());
  problem.elements.reserve(4 * cells.nodes().size());
  for (const std::size_t first : cells.nodes()) {
    progress.check();
    const IdealCell ideal = level_.ideal.cell(first % ni, first / ni);
    const std::array cell{index_of(first), index_of(first + 1), index_of(first + ni + 1),
                          index_of(first + ni)};
    for (std::size_t corner = 0; corner < 4; ++corner) {
      const std::size_t right = corner == 1 || corner == 2 ? 1 : 0;
      const std::size_t up = corner >= 2 ? ni : 0;
      const std::size_t node = first + right + up;
      // The corner, then its neighbours along i and along j.
      const std::array nodes{cell[corner], cell[corner ^ 1U], cell[3 - corner]};
      if (std::min({nodes[0], nodes[1], nodes[2]}) < problem.free_nodes) {
        const bool is_flat = flat[corner] && node == level_.size.node(level_.size.corner(corner));
        problem.elements.push_back({nodes,
                                    {right == 0 ? ideal.over_width : -ideal.over_width, 0},
                                    {0, up == 0 ? ideal.over_height : -ideal.over_height},
                                    ideal.area / 4 * (is_flat ? flat_corner_weight : 1),
                                    least / ideal.area,
                                    ideal.hold_width,
                                    ideal.hold_height});
      }
    }
  }
  return problem;
}

void Patch::lock(std::size_t k, std::optional<Point> point) {
  if (const std::optional<Index> node = rim_[k]) {
    problem_.locked[*node] = {true, true};
    problem_.nodes[*node] = point.value_or(problem_.nodes[*node]);
  }
}

void Patch::write_back() {
  for (std::size_t k = 0; k < nodes_.size(); ++k) {
    level_.grid.nodes[nodes_[k]] = problem_.nodes[k];
  }
}

}  // namespace trama
