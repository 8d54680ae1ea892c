#include "io/grid_out/enclosure.h"

#include <algorithm>
#include <set>
#include <string>
#include <utility>

#include "grid/topology.h"
#include "io/grid_out/outlines.h"

namespace trama {
namespace {

constexpr std::size_t flow_index_width = 6;
constexpr std::size_t flow_name_width = 20;

/// M and N. The steps between them wrap round below 0.
using FlowPoint = std::pair<std::size_t, std::size_t>;

FlowPoint flow_point(CellIndex cell) { return {cell.i + 2, cell.j + 2}; }

FlowPoint flow_step(FlowPoint from, FlowPoint to) {
  return {to.first - from.first, to.second - from.second};
}

void write_flow_point(TextFile& file, FlowPoint point) {
  Text text;
  append_right_aligned(text, std::to_string(point.first), flow_index_width);
  append_right_aligned(text, std::to_string(point.second), flow_index_width);
  file << text.view();
}

/// `points` as the first and last of each run along a grid line or a diagonal.
std::vector<std::array<FlowPoint, 2>> straight_sections(const std::vector<FlowPoint>& points) {
  std::vector<std::array<FlowPoint, 2>> sections;
  for (std::size_t first = 0, last = 0; first < points.size(); first = ++last) {
    for (; last + 1 < points.size(); ++last) {
      const FlowPoint step = flow_step(points[last], points[last + 1]);
      if (step.first + 1 > 2 || step.second + 1 > 2 ||
          step != flow_step(points[first], points[first + 1])) {
        break;
      }
    }
    sections.push_back({points[first], points[last]});
  }
  return sections;
}

/// Fills the name's columns, and differs from all that are `taken`.
std::string section_name(const std::string& name, bool is_numbered, std::set<std::string>& taken) {
  for (std::size_t number = is_numbered ? 1 : 0;; ++number) {
    const std::string ending = number > 0 ? '_' + std::to_string(number) : "";
    std::size_t length = std::min(name.size(), flow_name_width - ending.size());
    while ((name[length] & 0xC0) == 0x80) {  // Within a letter of several bytes.
      --length;
    }
    std::string padded = name.substr(0, length) + ending;
    padded.resize(flow_name_width, ' ');
    if (taken.insert(padded).second) {
      return padded;
    }
  }
}

}  // namespace

void append_right_aligned(Text& text, std::string_view word, std::size_t width) {
  for (std::size_t k = std::min(word.size(), width - 1); k < width; ++k) {
    text << ' ';
  }
  text << word;
}

// The polygons run round the held nodes, through the cells that have only some. Two would meet in a
// cell that has just a diagonal pair, and the model would then mistake the rest of that row.
Enclosure::Enclosure(const Grid& grid) : grid_(grid), held_(grid.nodes.size()) {
  for (std::size_t node = 0; node < held_.size(); ++node) {
    held_[node] = is_wet(grid, node);
  }
  for (bool changed = !grid.masked.empty(); std::exchange(changed, false);) {
    for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        const auto [a, b, c, d] = cell_nodes(grid, i, j);
        if (held_[a] == held_[c] && held_[b] == held_[d] && held_[a] != held_[b]) {
          held_[held_[a] ? d : c] = true;
          changed = holds_dry_nodes_ = true;
        }
      }
    }
  }
  for (std::size_t k = 0; k < grid.masked.size(); ++k) {
    const CellIndex cell{k % (grid.ni - 1), k / (grid.ni - 1)};
    if (grid.masked[k] != 0 && encloses(cell)) {
      dry_points_.push_back(cell);
    }
  }
}

bool Enclosure::encloses(CellIndex cell) const {
  return std::ranges::all_of(cell_nodes(grid_, cell.i, cell.j),
                             [&](std::size_t node) { return holds(node); });
}

// Node (i, j) is the square from (M, N) = (i + 1, j + 1) to (i + 2, j + 2).
void Enclosure::write_polygons(TextFile& file) const {
  const auto is_held = [&](std::size_t i, std::size_t j) { return holds(j * grid_.ni + i); };
  for (const std::vector<CellIndex>& path : trace_outlines(grid_.ni, grid_.nj, is_held)) {
    for (std::size_t k = 0; k <= path.size(); ++k) {
      const CellIndex before = path[(k + path.size() - 1) % path.size()];
      const CellIndex after = path[(k + 1) % path.size()];
      if (before.i != after.i && before.j != after.j) {
        write_flow_point(file, {path[k % path.size()].i + 1, path[k % path.size()].j + 1});
        file << '\n';
      }
    }
  }
}

void Enclosure::write_dry_points(TextFile& file) const {
  std::vector<FlowPoint> points(dry_points_.size());
  std::ranges::transform(dry_points_, points.begin(), flow_point);
  for (const auto& [first, last] : straight_sections(points)) {
    write_flow_point(file, first);
    write_flow_point(file, last);
    file << '\n';
  }
}

void Enclosure::write_boundaries(TextFile& file, const GridExport& job) const {
  std::set<FlowPoint> used;
  std::set<std::string> names;
  for (const Rim::Boundary& boundary : job.rim.boundaries()) {
    if (!boundary.is_open()) {
      continue;
    }
    std::vector<FlowPoint> points;
    std::size_t blocked = 0;
    for (const std::size_t edge : boundary.edges) {
      const auto [cell, side] = job.rim.edges()[edge].at;
      const auto [m, n] = flow_point(cell);
      const FlowPoint beyond =
          std::array<FlowPoint, 4>{{{m, n - 1}, {m + 1, n}, {m, n + 1}, {m - 1, n}}}[side];
      if (const auto next = neighbour(grid_, cell, side); next && encloses(*next)) {
        ++blocked;
      } else if (used.insert(beyond).second) {
        points.push_back(beyond);
      }
    }
    const auto sections = straight_sections(points);
    for (const auto& [first, last] : sections) {
      file << section_name(boundary.name, sections.size() > 1, names) << " Z T";
      write_flow_point(file, first);
      write_flow_point(file, last);
      file << "  0.0000000e+000\n";
    }
    if (blocked > 0) {
      job.warnings.push_back(
          message("%1 edges of the open boundary \"%2\" face a gap one cell wide, which Delft3D "
                  "cannot open, so they are closed",
                  blocked, boundary.name));
    }
  }
}

}  // namespace trama
