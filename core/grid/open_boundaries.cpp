#include "grid/open_boundaries.h"

#include <algorithm>
#include <limits>
#include <set>
#include <tuple>
#include <utility>

#include "base/box.h"
#include "base/polygon.h"
#include "base/segment.h"
#include "curve/box_tree.h"
#include "grid/topology.h"

namespace trama {
namespace {

constexpr std::size_t on_the_coast = std::numeric_limits<std::size_t>::max();

// An edge of the rim follows the segment that is nearest, with these two added. Both are in units
// of the edge's length.
/// For running the other way. It settles corners, and the two banks of a spit or a slit.
constexpr double cost_of_reversal = 1;
/// For each rank below the highest: lines lie on each other, the coast lowest.
constexpr double cost_of_rank = 0.01;

/// Of the shore's extent: an end of a stretch that is farther from it is likely a mistake.
constexpr double stray_end_share = 0.1;
/// And so is a stretch with more than this share of the shore.
constexpr double overlong_stretch_share = 0.75;

struct LineSegment {
  Point from{};
  Point to{};
  std::size_t line = on_the_coast;
  double handicap = 0;
};

/// Finds the line that an edge of the rim follows.
class LineFinder {
 public:
  explicit LineFinder(std::vector<LineSegment> segments)
      : segments_(std::move(segments)), tree_(curve::tree_of(segments_, [](const LineSegment& one) {
          return bounds(std::array{one.from, one.to});
        })) {}

  [[nodiscard]] std::size_t line_along(Point from, Point to) const {
    const Point middle = mix(from, to, 0.5);
    const double length = distance(from, to);
    double least = HUGE_VAL;
    std::size_t found = on_the_coast;
    tree_.search(
        middle, [&](const Box& box) { return box.distance_to(middle) <= least; },
        [&](std::size_t index) {
          const LineSegment& one = segments_[index];
          const double ahead = dot(to - from, one.to - one.from) / distance(one.from, one.to);
          const double cost = distance_to_segment(middle, one.from, one.to) +
                              cost_of_reversal * (length - ahead) / 2 + one.handicap * length;
          if (cost < least) {
            least = cost;
            found = one.line;
          }
        });
    return found;
  }

 private:
  std::vector<LineSegment> segments_;
  curve::BoxTree tree_;
};

void add_segments(std::span<const Point> points, LineSegment kind, std::vector<LineSegment>& all) {
  for (std::size_t k = 0; k + 1 < points.size(); ++k) {
    if (points[k] != points[k + 1]) {
      all.push_back({points[k], points[k + 1], kind.line, kind.handicap});
    }
  }
}

LineFinder finder_for(const Ring& shore, std::span<const Ring> islands,
                      std::span<const OpenEdge> lines, std::size_t cuts) {
  std::vector<LineSegment> segments;
  const auto add_ring = [&](Ring ring, bool counter_clockwise) {
    if ((signed_area(ring) > 0) != counter_clockwise) {
      std::ranges::reverse(ring);
    }
    ring.push_back(ring.front());
    add_segments(ring, {.handicap = 3 * cost_of_rank}, segments);
  };
  add_ring(shore, true);
  for (const Ring& island : islands) {
    add_ring(island, false);
  }
  for (std::size_t k = 0; k < lines.size(); ++k) {
    // Of two stretches, the later counts.
    const double rank = k < cuts ? 2 : 1 / static_cast<double>(k + 1);
    add_segments(lines[k].line, {.line = k, .handicap = rank * cost_of_rank}, segments);
  }
  return LineFinder(std::move(segments));
}

/// The edges on the sides of one block that have no name of their own and are on no joint.
std::vector<CellEdge> unnamed_side_edges(const Mesh& mesh) {
  const Grid& grid = mesh.grid;
  std::set<std::pair<std::size_t, std::size_t>> taken;
  const auto take = [&](std::size_t a, std::size_t b) { taken.insert(std::minmax(a, b)); };
  const auto take_run = [&](NodeRun run) {
    const std::vector<std::size_t> nodes = run_nodes(grid, run);
    for (std::size_t k = 0; k + 1 < nodes.size(); ++k) {
      take(nodes[k], nodes[k + 1]);
    }
  };
  for (const Joint& joint : mesh.joints) {
    take_run(joint.own);
    if (!joint.other_block) {
      take_run(joint.other);
    }
  }
  for (const NamedBoundary& boundary : mesh.boundaries) {
    for (const CellEdge edge : boundary.edges) {
      std::apply(take, edge_nodes(grid, edge));
    }
  }
  std::vector<CellEdge> edges;
  for (std::size_t side = 0; side < 4; ++side) {
    for (const CellIndex cell : side_cells(grid, side)) {
      const auto [a, b] = edge_nodes(grid, {cell, side});
      if (!grid.is_masked(cell.i, cell.j) && !taken.contains(std::minmax(a, b))) {
        edges.push_back({cell, side});
      }
    }
  }
  return edges;
}

struct RimEdge {
  CellEdge edge{};
  Point middle{};
  std::size_t line = on_the_coast;
  std::size_t boundary = 0;  ///< The one that it came from, or one past the last.
};

/// A river is often narrower than a cell, and then enters through the nearest edge.
void give_an_edge(std::size_t index, const OpenEdge& stretch, std::size_t cuts,
                  std::vector<RimEdge>& rim, Warnings& warnings) {
  if (rim.empty() || std::ranges::count(rim, index, &RimEdge::line) > 0) {
    return;
  }
  const Point mouth = mix(stretch.line.front(), stretch.line.back(), 0.5);
  RimEdge& nearest = *std::ranges::min_element(
      rim, {}, [&](const RimEdge& one) { return distance(one.middle, mouth); });
  if (nearest.line == on_the_coast || nearest.line < cuts) {
    nearest.line = index;
  } else {
    warnings.push_back(message("the boundary \"%1\" at %2 has no edge, since another stretch has "
                               "them there; move it, or use smaller cells",
                               stretch.name, mouth)
                           .at(mouth));
  }
}

}  // namespace

OpenEdge stretch_of_shore(const Ring& shore, const std::string& name, Point from, Point to,
                          Warnings& warnings) {
  const double first = nearest_place(shore, from);
  double last = nearest_place(shore, to);
  OpenEdge stretch{name, {point_at(shore, first)}};
  const Point end = point_at(shore, last);
  last += last < first ? static_cast<double>(shore.size()) : 0;
  for (auto k = static_cast<std::size_t>(first) + 1; static_cast<double>(k) < last; ++k) {
    stretch.line.push_back(shore[k % shore.size()]);
  }
  stretch.line.push_back(end);
  for (const auto& [given, found] : {std::pair{from, stretch.line.front()}, std::pair{to, end}}) {
    if (distance(given, found) > stray_end_share * bounds(shore).diagonal()) {
      warnings.push_back(message("the end %1 of the boundary \"%2\" is far from the shore, and was "
                                 "moved to %3",
                                 given, name, found)
                             .at(found));
    }
  }
  if (lengths_along(stretch.line).back() > overlong_stretch_share * running_lengths(shore).back()) {
    warnings.push_back(message("the boundary \"%1\" takes most of the shore, since it runs "
                               "counter-clockwise; swap its ends for the short way",
                               name)
                           .at(end));
  }
  return stretch;
}

void name_open_boundaries(Mesh& mesh, const Ring& shore, std::span<const Ring> islands,
                          std::span<const OpenEdge> cuts, std::span<const OpenEdge> stretches) {
  using Kind = NamedBoundary::Kind;
  std::vector<OpenEdge> lines(cuts.begin(), cuts.end());
  lines.insert(lines.end(), stretches.begin(), stretches.end());
  const LineFinder finder = finder_for(shore, islands, lines, cuts.size());
  std::vector<RimEdge> rim;
  const auto sort_out = [&](const std::vector<CellEdge>& edges, std::size_t boundary,
                            bool is_body) {
    const std::ptrdiff_t first = std::ssize(rim);
    for (const CellEdge edge : edges) {
      const auto ends = edge_nodes(mesh.grid, edge);
      const Point from = mesh.grid.nodes[ends[is_body ? 1 : 0]];
      const Point to = mesh.grid.nodes[ends[is_body ? 0 : 1]];
      rim.push_back({edge, mix(from, to, 0.5), finder.line_along(from, to), boundary});
    }
    // No boundary is to be cut in two where the list happens to start.
    const auto start = std::find_if(rim.begin() + first, rim.end(), [&](const RimEdge& one) {
      return one.line != rim.back().line;
    });
    std::rotate(rim.begin() + first, start, rim.end());
  };
  std::vector<NamedBoundary>& boundaries = mesh.boundaries;
  const std::size_t named = boundaries.size();
  sort_out(unnamed_side_edges(mesh), named, false);
  for (std::size_t k = 0; k < named; ++k) {
    if (boundaries[k].kind == Kind::shore || boundaries[k].kind == Kind::wall) {
      sort_out(std::exchange(boundaries[k].edges, {}), k, boundaries[k].kind == Kind::wall);
    }
  }
  for (std::size_t k = cuts.size(); k < lines.size(); ++k) {
    give_an_edge(k, lines[k], cuts.size(), rim, mesh.warnings);
  }
  std::vector<std::size_t> boundary_of_line;
  for (const OpenEdge& line : lines) {
    const auto found = std::ranges::find(boundaries, line.name, &NamedBoundary::name);
    boundary_of_line.push_back(static_cast<std::size_t>(found - boundaries.begin()));
    if (found == boundaries.end()) {
      boundaries.push_back({line.name, Kind::open});
    }
  }
  for (const RimEdge& one : rim) {
    if (one.line != on_the_coast) {
      boundaries[boundary_of_line[one.line]].edges.push_back(one.edge);
    } else if (one.boundary < named) {
      boundaries[one.boundary].edges.push_back(one.edge);
    }
  }
  std::erase_if(boundaries, [](const NamedBoundary& boundary) { return boundary.edges.empty(); });
}

}  // namespace trama
