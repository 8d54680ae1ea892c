#include "layout/lattice/sheet.h"

#include <numeric>

namespace trama::lattice {
namespace {

constexpr double vertex_jitter = 1e-7;
// How much longer edges may be for each unit of distance from the rim.
constexpr double triangle_grading = 0.5;
// No edge is longer than this share of the root of the water's area.
constexpr double longest_share = 0.07;
constexpr int refining_passes = 20;
constexpr int smoothing_passes = 2;

/// Whether the middle of `edge` lies flat against an edge of the rim. That is never split, so more
/// vertices there would make ever thinner slivers.
bool crowds_rim(const HalfEdgeMesh& mesh, Index edge) {
  constexpr double least_height_share = 0.2;
  return std::ranges::any_of(
      std::array{HalfEdgeMesh::next(edge), HalfEdgeMesh::previous(edge)}, [&](Index side) {
        return mesh.twins[side] == HalfEdgeMesh::on_rim &&
               mesh.twice_area(edge) / 2 < least_height_share * std::pow(mesh.length(side), 2);
      });
}

void refine(HalfEdgeMesh& mesh, const Loops& rim, const CellSizes& sizes) {
  const double longest = longest_share * std::sqrt(sizes.cells);
  std::vector<double> wanted;
  for (Index vertex = 0; vertex < rim.size(); ++vertex) {
    wanted.push_back(std::max((norm(rim.edge(vertex)) + norm(rim.edge(rim.previous[vertex]))) / 2,
                              sizes.at(rim.points[vertex])));
  }
  for (int pass = 0; pass < refining_passes; ++pass) {
    const std::size_t before = mesh.points.size();
    const std::size_t edges = mesh.starts.size();
    for (Index first = 0; first < edges; first += 3) {
      const Index edge = mesh.longest_edge(first);
      const Index twin = mesh.twins[edge];
      if (twin == HalfEdgeMesh::on_rim) {
        continue;
      }
      const Point middle = mix(mesh.start(edge), mesh.start(twin), 0.5);
      double size = std::max(longest, 2.0) * sizes.at(middle);
      for (const Index corner :
           {edge, twin, HalfEdgeMesh::previous(edge), HalfEdgeMesh::previous(twin)}) {
        size = std::min(size, wanted[mesh.starts[corner]] +
                                  triangle_grading * distance(middle, mesh.start(corner)));
      }
      if (mesh.length(edge) > 1.5 * size && !crowds_rim(mesh, edge) && !crowds_rim(mesh, twin)) {
        mesh.split(edge);
        mesh.restore_delaunay();
        wanted.push_back(size);
      }
    }
    if (mesh.points.size() == before) {
      return;
    }
  }
}

/// An edge from rim to rim could be flattened onto one side.
void split_chords(HalfEdgeMesh& mesh, Index rim_size, bool keep_delaunay) {
  for (Index edge = 0; edge < mesh.starts.size(); ++edge) {
    if (mesh.twins[edge] != HalfEdgeMesh::on_rim && mesh.starts[edge] < rim_size &&
        mesh.starts[HalfEdgeMesh::next(edge)] < rim_size) {
      mesh.split(edge);
      if (keep_delaunay) {
        mesh.restore_delaunay();
      }
    }
  }
}

/// Moves each inner vertex to the centre of its triangles, unless one would fold.
void even_out(HalfEdgeMesh& mesh, Index rim_size) {
  std::vector<bool> moved(mesh.points.size());
  for (Index first = 0; first < mesh.starts.size(); ++first) {
    const Index vertex = mesh.starts[first];
    if (vertex < rim_size || moved[vertex]) {
      continue;
    }
    moved[vertex] = true;
    const auto for_fan = [&](const auto& visit) {
      Index edge = first;
      do {
        visit(edge);
        edge = mesh.twins[HalfEdgeMesh::previous(edge)];
      } while (edge != first);
    };
    Point sum;
    double count = 0;
    double least = HUGE_VAL;
    for_fan([&](Index edge) {
      sum += mesh.start(HalfEdgeMesh::next(edge));
      least = std::min(least, mesh.twice_area(edge));
      ++count;
    });
    const Point before = std::exchange(mesh.points[vertex], sum / count);
    bool is_sound = true;
    for_fan([&](Index edge) { is_sound = is_sound && mesh.twice_area(edge) > least / 2; });
    if (!is_sound) {
      mesh.points[vertex] = before;
    }
  }
}

}  // namespace

double Sheet::raggedness() const {
  double length = 0;
  for (Index edge = 0; edge < rim.size(); ++edge) {
    length += norm(rim.edge(edge)) / cell_sizes[edge];
  }
  return length / (4 * std::sqrt(std::accumulate(masses.begin(), masses.end(), 0.0)));
}

double Sheet::weight(Index edge) const {
  const Point apex = mesh.start(HalfEdgeMesh::previous(edge));
  return dot(mesh.start(edge) - apex, mesh.start(HalfEdgeMesh::next(edge)) - apex) /
         (2 * mesh.twice_area(edge));
}

std::vector<std::pair<Index, Index>> Sheet::links() const {
  std::vector<std::pair<Index, Index>> pairs;
  pairs.reserve(mesh.starts.size());
  for (Index edge = 0; edge < mesh.starts.size(); ++edge) {
    pairs.emplace_back(mesh.starts[edge], mesh.starts[HalfEdgeMesh::next(edge)]);
  }
  return pairs;
}

std::optional<Sheet> make_sheet(const Loops& rim, const CellSizes& sizes) {
  std::vector<Ring> rings;
  for (Index ring = 0; ring < rim.ring_count(); ++ring) {
    rings.push_back(rim.ring(ring));
  }
  std::optional<HalfEdgeMesh> mesh = HalfEdgeMesh::within(rings, vertex_jitter);
  if (!mesh) {
    return std::nullopt;
  }
  refine(*mesh, rim, sizes);
  split_chords(*mesh, rim.size(), true);
  mesh->restore_delaunay(true);
  split_chords(*mesh, rim.size(), false);
  for (int pass = 0; pass < smoothing_passes; ++pass) {
    even_out(*mesh, rim.size());
  }
  Sheet sheet{rim, std::move(*mesh)};
  for (const Point point : sheet.mesh.points) {
    sheet.cell_sizes.push_back(sizes.at(point));
  }
  sheet.masses.resize(sheet.size());
  sheet.rim_edges.resize(rim.size());
  for (Index edge = 0; edge < sheet.mesh.starts.size(); ++edge) {
    const Index vertex = sheet.mesh.starts[edge];
    const double twice_area = sheet.mesh.twice_area(edge);
    if (!(twice_area > 0)) {
      return std::nullopt;
    }
    sheet.masses[vertex] += twice_area / 6 / std::pow(sheet.cell_sizes[vertex], 2);
    if (sheet.mesh.twins[edge] == HalfEdgeMesh::on_rim) {
      sheet.rim_edges[vertex] = edge;
    }
  }
  return sheet;
}

}  // namespace trama::lattice
