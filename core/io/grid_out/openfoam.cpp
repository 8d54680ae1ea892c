// An OpenFOAM case: the polyMesh of the grid pushed out to one cell of thickness 1.

#include <array>

#include "io/common/names.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/writers.h"
#include "io/output_folder.h"
#include "io/text_file.h"

namespace trama {
namespace {

// These number the cells, faces or points of an earlier mesh, so blockMesh removes them too.
constexpr std::array<std::string_view, 11> stale_mesh_files{
    "cells",        "cellZones",     "faceZones",        "pointZones",
    "sets",         "cellLevel",     "pointLevel",       "level0Edge",
    "surfaceIndex", "meshModifiers", "refinementHistory"};

struct SystemFile {
  std::string_view name;
  std::string_view body;
};

// The least that OpenFOAM's utilities need to open a case.
constexpr std::array<SystemFile, 3> least_system_files{{
    {"controlDict",
     "startFrom startTime;\nstartTime 0;\nstopAt endTime;\nendTime 1;\ndeltaT 1;\n"
     "writeControl timeStep;\nwriteInterval 1;\nwritePrecision 17;\n"},
    {"fvSchemes",
     "ddtSchemes {}\ngradSchemes {}\ndivSchemes {}\nlaplacianSchemes {}\ninterpolationSchemes {}\n"
     "snGradSchemes {}\n"},
    {"fvSolution", "solvers {}\n"},
}};

std::string foam_header(std::string_view type, std::string_view object) {
  Text text;
  text << "FoamFile\n{\n    version 2.0;\n    format ascii;\n    class " << type << ";\n    object "
       << object << ";\n}\n\n";
  return std::string(text.view());
}

// The faces that stand on the grid's edges. First come the inner ones, by owner and then by
// neighbour as OpenFOAM requires, and then the patches.
struct UprightFaces {
  std::vector<Unstructured::Edge> edges{};
  std::vector<Unstructured::Index> neighbours{};
};

UprightFaces upright_faces(const Unstructured& mesh, const Progress& progress) {
  UprightFaces faces;
  for (const auto& [edge, neighbour] : mesh.inner_edges(progress)) {
    faces.edges.push_back(edge);
    faces.neighbours.push_back(neighbour);
  }
  for (const auto& patch : mesh.patches) {
    faces.edges.insert(faces.edges.end(), patch.edges.begin(), patch.edges.end());
  }
  return faces;
}

void write_foam_list(const std::filesystem::path& path, std::string_view type,
                     const Progress& progress, std::size_t count, const auto& row) {
  TextFile file(path, progress, count);
  file << foam_header(type, path.filename().string()) << count << "\n(\n";
  file.rows(count, row);
  file << ")\n";
  file.commit();
}

std::string foam_boundary(const GridExport& job, const Unstructured& mesh, std::size_t first_face) {
  Text text;
  text << foam_header("polyBoundaryMesh", "boundary") << mesh.patches.size() + 1 << "\n(\n";
  const auto add = [&](std::string_view name, std::string_view type, std::size_t count) {
    text << "    " << name << "\n    {\n        type " << type << ";\n        nFaces " << count
         << ";\n        startFace " << first_face << ";\n    }\n";
    first_face += count;
  };
  for (const Rim::Boundary& boundary : job.rim.boundaries()) {
    add(boundary.name, boundary.is_closed() ? "wall" : "patch", boundary.edges.size());
  }
  add(job.unused_name("frontAndBack"), "empty", 2 * mesh.cells.size());
  return std::string((text << ")\n").view());
}

// Point k + nodes stands over point k. The faces under and over each cell come last.
void write_poly_mesh(const GridExport& job, const std::filesystem::path& folder) {
  const Unstructured mesh = unstructured(job);
  const UprightFaces faces = upright_faces(mesh, job.progress);
  const std::size_t nodes = mesh.nodes.size();
  const std::size_t upright = faces.edges.size();
  const std::size_t all_faces = upright + 2 * mesh.cells.size();

  const auto point = [&](Text& text, std::size_t k) {
    const Point node = mesh.nodes[k % nodes];
    text << '(' << node.x << ' ' << node.y << (k < nodes ? " 0)\n" : " 1)\n");
  };
  const auto face = [&](Text& text, std::size_t k) {
    std::array<std::size_t, 4> points{};
    if (k < upright) {
      const auto [from, to] = mesh.ends(faces.edges[k]);
      points = {from, to, to + nodes, from + nodes};
    } else if (const auto [a, b, c, d] = mesh.cells[(k - upright) / 2]; (k - upright) % 2 == 0) {
      points = {a, d, c, b};
    } else {
      points = {a + nodes, b + nodes, c + nodes, d + nodes};
    }
    text << "4(" << points[0] << ' ' << points[1] << ' ' << points[2] << ' ' << points[3] << ")\n";
  };
  const auto owner = [&](Text& text, std::size_t k) {
    text << (k < upright ? faces.edges[k].cell : (k - upright) / 2) << '\n';
  };
  const auto neighbour = [&](Text& text, std::size_t k) { text << faces.neighbours[k] << '\n'; };

  const Progress& progress = job.progress;
  write_foam_list(folder / "points", "vectorField", progress.part(0, 0.4), 2 * nodes, point);
  write_foam_list(folder / "faces", "faceList", progress.part(0.4, 0.8), all_faces, face);
  write_foam_list(folder / "owner", "labelList", progress.part(0.8, 0.95), all_faces, owner);
  write_foam_list(folder / "neighbour", "labelList", progress.part(0.95, 1),
                  faces.neighbours.size(), neighbour);
  write_file(folder / "boundary", foam_boundary(job, mesh, faces.neighbours.size()));
}

void write_unless_present(const std::filesystem::path& path, std::string_view content) {
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored)) {
    std::filesystem::create_directories(path.parent_path(), ignored);
    write_file(path, content);
  }
}

}  // namespace

void check_openfoam_name(const std::string& name) { check_name_is_word(name, "OpenFOAM"); }

void write_openfoam(const GridExport& job) {
  const std::filesystem::path folder = job.path.parent_path();
  OutputFolder poly_mesh(folder / "constant" / "polyMesh");
  try {
    write_poly_mesh(job, poly_mesh.draft());
  } catch (const Error& error) {
    throw Error(error.cause().in(job.path.string()));
  }
  write_unless_present(job.path, "");
  for (const auto& [name, body] : least_system_files) {
    write_unless_present(folder / "system" / name, foam_header("dictionary", name).append(body));
  }
  poly_mesh.commit(stale_mesh_files);
}

}  // namespace trama
