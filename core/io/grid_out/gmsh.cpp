// The text forms of MSH, from "MSH file format" and "Legacy formats" in Gmsh's reference manual.

#include <algorithm>

#include "io/common/names.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {
namespace {

constexpr int gmsh_line = 1;
constexpr int gmsh_quadrangle = 3;
constexpr std::size_t longest_gmsh_name = 127;

// Patch k is curve and physical group k + 1. The surface's group comes after them, since some
// solvers want the numbers distinct across dimensions.
std::size_t surface_group(const Unstructured& mesh) { return mesh.patches.size() + 1; }

void write_gmsh_header(TextFile& file, std::string_view version, const GridExport& job,
                       const Unstructured& mesh) {
  file << "$MeshFormat\n" << version << " 0 8\n$EndMeshFormat\n";
  file << "$PhysicalNames\n" << mesh.patches.size() + 1 << '\n';
  for (std::size_t k = 0; k < mesh.patches.size(); ++k) {
    file << "1 " << k + 1 << " \"" << mesh.patches[k].name << "\"\n";
  }
  file << "2 " << surface_group(mesh) << " \"" << job.unused_name("region") << "\"\n";
  file << "$EndPhysicalNames\n";
}

void write_entity_box(TextFile& file, const std::vector<Point>& points) {
  Point low = points[0];
  Point high = points[0];
  for (const Point point : points) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  file << ' ' << low.x << ' ' << low.y << " 0 " << high.x << ' ' << high.y << " 0";
}

void write_entities(TextFile& file, const Unstructured& mesh) {
  const std::size_t curves = mesh.patches.size();
  file << "$Entities\n0 " << curves << " 1 0\n";
  for (std::size_t k = 0; k < curves; ++k) {
    std::vector<Point> points;
    for (const auto edge : mesh.patches[k].edges) {
      for (const auto node : mesh.ends(edge)) {
        points.push_back(mesh.nodes[node]);
      }
    }
    write_entity_box(file << k + 1, points);
    file << " 1 " << k + 1 << " 0\n";
  }
  write_entity_box(file << 1, mesh.nodes);
  file << " 1 " << surface_group(mesh) << ' ' << curves;
  for (std::size_t k = 0; k < curves; ++k) {
    file << ' ' << k + 1;
  }
  file << "\n$EndEntities\n";
}

void end_element(Text& text, const auto& nodes) {
  for (const auto node : nodes) {
    text << ' ' << node + 1;
  }
  text << '\n';
}

}  // namespace

void check_gmsh_name(const std::string& name) {
  check_name_length(name, longest_gmsh_name, "Gmsh");
  check_name_lacks(name, "\"\\", "Gmsh");
}

void write_gmsh41(const GridExport& job) {
  const Unstructured mesh = unstructured(job);
  const std::size_t nodes = mesh.nodes.size();
  const std::size_t elements = mesh.edge_count() + mesh.cells.size();
  TextFile file(job.path, job.progress, 2 * nodes + elements);
  write_gmsh_header(file, "4.1", job, mesh);
  write_entities(file, mesh);

  file << "$Nodes\n1 " << nodes << " 1 " << nodes << "\n2 1 0 " << nodes << '\n';
  file.rows(nodes, [](Text& text, std::size_t k) { text << k + 1 << '\n'; });
  file.rows(nodes, [&](Text& text, std::size_t k) {
    text << mesh.nodes[k].x << ' ' << mesh.nodes[k].y << " 0\n";
  });
  file << "$EndNodes\n";

  file << "$Elements\n" << mesh.patches.size() + 1 << ' ' << elements << " 1 " << elements << '\n';
  std::size_t first = 1;
  for (std::size_t curve = 1; const auto& patch : mesh.patches) {
    file << "1 " << curve++ << ' ' << gmsh_line << ' ' << patch.edges.size() << '\n';
    file.rows(patch.edges.size(), [&](Text& text, std::size_t k) {
      end_element(text << first + k, mesh.ends(patch.edges[k]));
    });
    first += patch.edges.size();
  }
  file << "2 1 " << gmsh_quadrangle << ' ' << mesh.cells.size() << '\n';
  file.rows(mesh.cells.size(),
            [&](Text& text, std::size_t k) { end_element(text << first + k, mesh.cells[k]); });
  file << "$EndElements\n";
  file.commit();
}

void write_gmsh22(const GridExport& job) {
  const Unstructured mesh = unstructured(job);
  const std::size_t elements = mesh.edge_count() + mesh.cells.size();
  TextFile file(job.path, job.progress, mesh.nodes.size() + elements);
  write_gmsh_header(file, "2.2", job, mesh);

  file << "$Nodes\n" << mesh.nodes.size() << '\n';
  file.rows(mesh.nodes.size(), [&](Text& text, std::size_t k) {
    text << k + 1 << ' ' << mesh.nodes[k].x << ' ' << mesh.nodes[k].y << " 0\n";
  });
  file << "$EndNodes\n";

  file << "$Elements\n" << elements << '\n';
  std::size_t first = 1;
  for (std::size_t curve = 1; const auto& patch : mesh.patches) {
    file.rows(patch.edges.size(), [&](Text& text, std::size_t k) {
      text << first + k << ' ' << gmsh_line << " 2 " << curve << ' ' << curve;
      end_element(text, mesh.ends(patch.edges[k]));
    });
    first += patch.edges.size();
    ++curve;
  }
  file.rows(mesh.cells.size(), [&](Text& text, std::size_t k) {
    text << first + k << ' ' << gmsh_quadrangle << " 2 " << surface_group(mesh) << " 1";
    end_element(text, mesh.cells[k]);
  });
  file << "$EndElements\n";
  file.commit();
}

}  // namespace trama
