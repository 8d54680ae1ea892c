#include "layout/lattice/extract.h"

#include <climits>

#include "base/segment.h"
#include "grid/topology.h"

namespace trama::lattice {
namespace {

/// The array with its mask, for levels that start at 0.
std::optional<Grid> masked_array(const Sides& sides, const std::vector<int>& levels) {
  Grid grid;
  for (Index side = 0; side < levels.size(); ++side) {
    std::size_t& count = sides.all[side].is_row() ? grid.nj : grid.ni;
    count = std::max(count, static_cast<std::size_t>(levels[side]) + 1);
  }
  if (grid.ni * grid.nj > most_nodes) {
    throw UsageError(
        message("the lattice needs an array of %1 by %2 nodes, and the limit is %3; "
                "ask for fewer cells",
                grid.ni, grid.nj, most_nodes));
  }
  // First each cell holds the change of winding at its left edge.
  grid.masked.resize(grid.cell_count());
  for (Index index = 0; index < levels.size(); ++index) {
    const Side& side = sides.all[index];
    const auto i = static_cast<std::size_t>(levels[index]);
    if (!side.is_row() && i + 1 < grid.ni) {
      const auto [low, high] = std::minmax(levels[side.previous], levels[side.next]);
      for (int j = low; j < high; ++j) {
        grid.masked[static_cast<std::size_t>(j) * (grid.ni - 1) + i] =
            side.way == 3 ? 1 : UINT8_MAX;
      }
    }
  }
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    std::uint8_t winding = 0;
    for (std::size_t cell = j * (grid.ni - 1); cell < (j + 1) * (grid.ni - 1); ++cell) {
      winding += grid.masked[cell];
      if (winding > 1) {
        return std::nullopt;
      }
      grid.masked[cell] = 1 - winding;
    }
  }
  return grid;
}

/// For each inner vertex, the mean change of the water's point with i and with j.
std::vector<std::array<Point, 2>> vertex_slopes(const Sheet& sheet,
                                                const std::vector<Point>& image) {
  std::vector<std::array<Point, 2>> slopes(sheet.size());
  std::vector<double> areas(sheet.size());
  const HalfEdgeMesh& mesh = sheet.mesh;
  for (Index edge = 0; edge < mesh.starts.size(); ++edge) {
    const Index a = mesh.starts[edge];
    const Index b = mesh.starts[HalfEdgeMesh::next(edge)];
    const Index c = mesh.starts[HalfEdgeMesh::previous(edge)];
    const Point u = image[b] - image[a];
    const Point v = image[c] - image[a];
    const Point p = mesh.points[b] - mesh.points[a];
    const Point q = mesh.points[c] - mesh.points[a];
    slopes[a][0] += v.y * p - u.y * q;
    slopes[a][1] += u.x * q - v.x * p;
    areas[a] += cross(u, v);
  }
  for (std::size_t vertex = 0; vertex < slopes.size(); ++vertex) {
    for (Point& slope : slopes[vertex]) {
      slope = areas[vertex] > 0 ? slope / areas[vertex] : Point{};
    }
  }
  return slopes;
}

/// Within large triangles the map is bent to the slopes at their corners, so that lines do not
/// kink.
void place_inner_nodes(Grid& grid, const Sheet& sheet, const std::vector<Point>& image,
                       const Progress& progress) {
  constexpr double margin = 1e-3;
  // Nodes are too few to show a kink along an edge shorter than this.
  constexpr double least_bent_edge = 4;
  const HalfEdgeMesh& mesh = sheet.mesh;
  const std::vector<std::array<Point, 2>> slopes = vertex_slopes(sheet, image);
  for (Index first = 0; first < mesh.starts.size(); first += 3) {
    const std::array<Index, 3> at{mesh.starts[first], mesh.starts[first + 1],
                                  mesh.starts[first + 2]};
    const std::array<Point, 3> corner{image[at[0]], image[at[1]], image[at[2]]};
    const double twice_area = cross(corner[1] - corner[0], corner[2] - corner[0]);
    if (!(twice_area > 0)) {
      continue;
    }
    progress.check();
    std::array<Point, 3> bulges{};
    for (std::size_t k = 0; k < 3; ++k) {
      const Index from = at[k];
      const Index to = at[(k + 1) % 3];
      const Point along = image[to] - image[from];
      if (std::min(from, to) >= sheet.rim.size() && norm(along) > least_bent_edge) {
        bulges[k] = (along.x * (slopes[from][0] - slopes[to][0]) +
                     along.y * (slopes[from][1] - slopes[to][1])) /
                    2;
      }
    }
    const auto range = [&](double Point::*axis, std::size_t count) {
      const auto [low, high] = std::minmax({corner[0].*axis, corner[1].*axis, corner[2].*axis});
      const auto within = [&](double value) {
        return static_cast<std::size_t>(std::clamp(value, 0.0, static_cast<double>(count)));
      };
      return std::pair(within(std::ceil(low - margin)), within(std::floor(high + margin) + 1));
    };
    const auto [left, right] = range(&Point::x, grid.ni);
    const auto [bottom, top] = range(&Point::y, grid.nj);
    for (std::size_t j = bottom; j < top; ++j) {
      for (std::size_t i = left; i < right; ++i) {
        const Point node{static_cast<double>(i), static_cast<double>(j)};
        const double b = cross(node - corner[0], corner[2] - corner[0]) / twice_area;
        const double c = cross(corner[1] - corner[0], node - corner[0]) / twice_area;
        const double a = 1 - b - c;
        if (std::min({a, b, c}) > -margin) {
          grid.at(i, j) = a * mesh.points[at[0]] + b * mesh.points[at[1]] + c * mesh.points[at[2]] +
                          a * b * bulges[0] + b * c * bulges[1] + c * a * bulges[2];
        }
      }
    }
  }
}

/// The place between two on `shore` that is nearest to `point`.
double nearest_between(const Shore& shore, double from, double to, Point point,
                       std::ptrdiff_t& cursor) {
  double best = from;
  double least = HUGE_VAL;
  cursor = shore.vertex_before(from, cursor);
  for (std::ptrdiff_t k = cursor; shore.place(k) < to; ++k) {
    const double foot = foot_on_segment(point, shore.vertex(k), shore.vertex(k + 1));
    const double place = std::clamp(std::lerp(shore.place(k), shore.place(k + 1), foot), from, to);
    if (const double apart = distance(point, shore.point(place, k)); apart < least) {
      least = apart;
      best = place;
    }
  }
  return best;
}

void place_rim_nodes(Draft& draft, const CleanWater& water, const Sides& sides,
                     const std::vector<int>& levels, const std::vector<Point>& image) {
  const Loops& rim = water.coarse;
  draft.rim_nodes.resize(rim.ring_count());
  draft.places.resize(rim.ring_count());
  double lap = 0;
  std::ptrdiff_t cursor = 0;
  for (Index index = 0; index < levels.size(); ++index) {
    const Side& side = sides.all[index];
    const Index ring = rim.ring_of[side.first];
    const Shore& shore = water.shores[ring];
    std::vector<double>& places = draft.places[ring];
    if (places.empty()) {
      lap = 0;
      cursor = 0;
    }
    const auto [i, j] = sides.corner(index, levels);
    const Point start{static_cast<double>(i), static_cast<double>(j)};
    const int length = std::abs(levels[side.next] - levels[side.previous]);
    int step = 0;
    double reached = 0;
    for (Index edge = side.first; sides.of_edges[edge] == index; edge = rim.next[edge]) {
      const Index end = rim.next[edge];
      const double from = water.places[edge] + lap;
      lap += end < edge ? shore.perimeter() : 0;
      const double before = reached;
      reached = sides.of_edges[end] != index
                    ? length
                    : std::clamp<double>(dot(image[end] - start, side.direction()), before, length);
      for (; step < reached; ++step) {
        const Point at = start + step * side.direction();
        const std::size_t node =
            static_cast<std::size_t>(at.y) * draft.grid.ni + static_cast<std::size_t>(at.x);
        const Point point = draft.grid.nodes[node] =
            mix(rim.points[edge], rim.points[end], (step - before) / (reached - before));
        places.push_back(nearest_between(shore,
                                         places.empty() ? from : std::max(from, places.back()),
                                         water.places[end] + lap, point, cursor));
        draft.rim_nodes[ring].push_back(node);
      }
    }
  }
}

}  // namespace

double cells_within(const Sides& sides, const std::vector<int>& levels) {
  double cells = 0;
  for (Index index = 0; index < levels.size(); ++index) {
    const Side& side = sides.all[index];
    cells += side.is_row() ? 0 : 1.0 * levels[index] * (levels[side.next] - levels[side.previous]);
  }
  return cells;
}

std::optional<Draft> extract(const CleanWater& water, const Sheet& sheet, const Sides& sides,
                             const std::vector<int>& levels, const std::vector<Point>& image,
                             const Progress& progress) {
  // The sides move, so that the array starts at 0.
  std::array<int, 2> least{INT_MAX, INT_MAX};
  for (Index side = 0; side < levels.size(); ++side) {
    int& own = least[sides.all[side].is_row() ? 1 : 0];
    own = std::min(own, levels[side]);
  }
  std::vector<int> moved = levels;
  for (Index side = 0; side < levels.size(); ++side) {
    moved[side] -= least[sides.all[side].is_row() ? 1 : 0];
  }
  std::vector<Point> moved_image = image;
  for (Point& point : moved_image) {
    point -= {static_cast<double>(least[0]), static_cast<double>(least[1])};
  }
  std::optional<Grid> grid = masked_array(sides, moved);
  if (!grid) {
    return std::nullopt;
  }
  Draft draft{std::move(*grid)};
  draft.grid.nodes.resize(draft.grid.ni * draft.grid.nj);
  place_inner_nodes(draft.grid, sheet, moved_image, progress);
  place_rim_nodes(draft, water, sides, moved, moved_image);
  return draft;
}

void carry_over_land(Grid& grid) {
  constexpr Index unreached = ~Index{0};
  // The first node of the wet cell that each node takes after.
  std::vector<Index> sources(grid.nodes.size(), unreached);
  std::vector<bool> is_dry(grid.nodes.size(), true);
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (!grid.is_masked(i, j)) {
        for (const std::size_t node : cell_nodes(grid, i, j)) {
          sources[node] = static_cast<Index>(j * grid.ni + i);
          is_dry[node] = false;
        }
      }
    }
  }
  const auto ni = static_cast<Index>(grid.ni);
  const auto offset = [&](Index i, Index j, Index source) {
    const Index row = source / ni;
    return Point{i - 0.5 - (source - row * ni), j - 0.5 - row};
  };
  const auto inherit = [&](Index i, Index j, Index source) {
    Index& own = sources[j * ni + i];
    if (source != unreached && source != own &&
        (own == unreached || dot(offset(i, j, source), offset(i, j, source)) <
                                 dot(offset(i, j, own), offset(i, j, own)))) {
      own = source;
    }
  };
  for (Index j = 0, node = 0; j < grid.nj; ++j) {
    for (Index i = 0; i < ni; ++i, ++node) {
      if (is_dry[node]) {
        inherit(i, j, i > 0 ? sources[node - 1] : unreached);
        inherit(i, j, j > 0 ? sources[node - ni] : unreached);
      }
    }
  }
  for (auto j = static_cast<Index>(grid.nj); j-- > 0;) {
    for (Index i = ni; i-- > 0;) {
      const Index node = j * ni + i;
      if (is_dry[node]) {
        inherit(i, j, i + 1 < ni ? sources[node + 1] : unreached);
        inherit(i, j, j + 1 < grid.nj ? sources[node + ni] : unreached);
      }
    }
    for (Index i = 0, node = j * ni; i < ni; ++i, ++node) {
      if (is_dry[node]) {
        inherit(i, j, i > 0 ? sources[node - 1] : unreached);
        const Point* low = &grid.nodes[sources[node]];
        const Point* high = low + ni;
        const Point steps = offset(i, j, sources[node]);
        grid.nodes[node] = (low[0] + low[1] + high[0] + high[1]) / 4 +
                           steps.x / 2 * (low[1] - low[0] + high[1] - high[0]) +
                           steps.y / 2 * (high[0] - low[0] + high[1] - low[1]);
      }
    }
  }
}

}  // namespace trama::lattice
