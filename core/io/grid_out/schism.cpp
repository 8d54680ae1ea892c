// SCHISM's horizontal grid, hgrid.gr3: nodes with depths, cells, and open and land boundaries.

#include <algorithm>
#include <unordered_set>

#include "io/grid_out/unstructured.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"
#include "trama/contour.h"

namespace trama {
namespace {

struct SchismSegment {
  std::vector<Unstructured::Index> nodes{};
  const Rim::Boundary* boundary = nullptr;
  bool is_island = false;
};

// SCHISM stops at a node where two cells meet only by their corners, so each gets its own.
void part_touching_cells(const Rim& rim, Unstructured& mesh, std::vector<double>& depths) {
  std::unordered_set<Unstructured::Index> passed;
  for (std::size_t k = 0; k < mesh.rim.size(); ++k) {
    Unstructured::Index& node = mesh.cells[mesh.rim[k].cell][mesh.rim[k].edge];
    if (!rim.edges()[k].twin && !passed.insert(node).second) {
      mesh.nodes.push_back(Point{mesh.nodes[node]});
      depths.push_back(double{depths[node]});
      node = static_cast<Unstructured::Index>(mesh.nodes.size() - 1);
    }
  }
}

// Only an island may close on itself, and it does not repeat its first node.
std::vector<SchismSegment> schism_segments(const Rim& rim, const Unstructured& mesh) {
  std::vector<SchismSegment> segments;
  for (const std::vector<std::size_t>& chain : rim.chains()) {
    SchismSegment whole{{mesh.ends(mesh.rim[chain[0]])[0]},
                        &rim.boundaries()[rim.edges()[chain[0]].boundary]};
    for (const std::size_t edge : chain) {
      whole.nodes.push_back(mesh.ends(mesh.rim[edge])[1]);
    }
    if (whole.nodes.front() == whole.nodes.back()) {
      whole.is_island = !whole.boundary->is_open() && signed_area(rim.line(chain)) < 0;
      if (whole.is_island) {
        whole.nodes.pop_back();
      } else {
        const auto middle = whole.nodes.begin() + std::ssize(whole.nodes) / 2;
        segments.push_back({{whole.nodes.begin(), middle + 1}, whole.boundary});
        whole.nodes.erase(whole.nodes.begin(), middle);
      }
    }
    segments.push_back(std::move(whole));
  }
  std::ranges::stable_sort(segments, {}, &SchismSegment::is_island);
  return segments;
}

void write_schism_segments(TextFile& file, std::vector<SchismSegment> segments, bool open) {
  std::erase_if(segments, [&](const auto& segment) { return segment.boundary->is_open() != open; });
  const std::string_view kind = open ? "open" : "land";
  std::size_t total = 0;
  for (const SchismSegment& segment : segments) {
    total += segment.nodes.size();
  }
  file << segments.size() << " = Number of " << kind << " boundaries\n"
       << total << " = Total number of " << kind << " boundary nodes\n";
  for (std::size_t number = 1; const SchismSegment& segment : segments) {
    file << segment.nodes.size()
         << (open                ? ""
             : segment.is_island ? " 1"
                                 : " 0")
         << " = Number of nodes for " << (segment.is_island ? "island" : kind) << " boundary "
         << number++ << " (" << segment.boundary->name << ")\n";
    for (const Unstructured::Index node : segment.nodes) {
      file << node + 1 << '\n';
    }
  }
}

}  // namespace

void write_schism(const GridExport& job) {
  Unstructured mesh = unstructured(job);
  std::vector<double> depths = has_depths(job)
                                   ? mesh.node_values(job, depth_name)
                                   : std::vector(mesh.nodes.size(), stand_in_depth(job));
  part_touching_cells(job.rim, mesh, depths);
  TextFile file(job.path, job.progress, mesh.nodes.size() + mesh.cells.size());
  file << "A grid made by Trama\n" << mesh.cells.size() << ' ' << mesh.nodes.size() << '\n';
  file.rows(mesh.nodes.size(), [&](Text& text, std::size_t k) {
    text << k + 1 << ' ' << mesh.nodes[k].x << ' ' << mesh.nodes[k].y << ' ' << depths[k] << '\n';
  });
  file.rows(mesh.cells.size(), [&](Text& text, std::size_t k) {
    const auto [a, b, c, d] = mesh.cells[k];
    text << k + 1 << " 4 " << a + 1 << ' ' << b + 1 << ' ' << c + 1 << ' ' << d + 1 << '\n';
  });
  const std::vector<SchismSegment> segments = schism_segments(job.rim, mesh);
  write_schism_segments(file, segments, true);
  write_schism_segments(file, segments, false);
  file.commit();
}

}  // namespace trama
