// A mesh by the UGRID conventions, as D-Flow FM reads its network, with a polyline for each open
// boundary.

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>
#include <numeric>
#include <set>
#include <utility>

#include "io/common/netcdf_file.h"
#include "io/geo/frame.h"
#include "io/grid_out/companions.h"
#include "io/grid_out/system_facts.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/read/words.h"

namespace trama {
namespace {

constexpr int wgs84_code = 4326;
constexpr std::size_t ugrid_bytes_for_node = 96;  // Generous, as is the next.
constexpr std::size_t ugrid_header_bytes = 1 << 16;

// Fit for a file's name, and for one word of a list.
std::string as_one_word(std::string name) {
  std::ranges::replace_if(
      name, [](char c) { return !is_letter(c) && !is_digit(c) && c != '-' && (c & 0x80) == 0; },
      '_');
  return name;
}

class UgridFile {
 public:
  UgridFile(const GridExport& job, const Unstructured& mesh, const std::filesystem::path& path)
      : job_(job), mesh_(mesh), spherical_(job.is_geographic()), file_(path) {
    for (const Unstructured::InnerEdge& inner : mesh.inner_edges(job.progress)) {
      add_edge(inner.edge, 0);
    }
    for (std::size_t k = 0; k < mesh.patches.size(); ++k) {
      for (const Unstructured::Edge edge : mesh.patches[k].edges) {
        add_edge(edge, k + 1);
      }
    }
  }

  void write() {
    describe(NetcdfFile::global, {{"Conventions", "CF-1.8 UGRID-1.0"}, {"source", "Trama"}});
    nodes_ = file_.add_dimension("mesh2d_nNodes", mesh_.nodes.size());
    const int edges = file_.add_dimension("mesh2d_nEdges", edge_boundaries_.size());
    const int faces = file_.add_dimension("mesh2d_nFaces", mesh_.cells.size());
    const int corners = file_.add_dimension("mesh2d_nMax_face_nodes", 4);
    const int two = file_.add_dimension("Two", 2);
    const int topology = define_topology();
    const int code = epsg_code(job_.crs).value_or(0);
    const int system = define_system(code);
    const int x = spherical_ ? define_at_nodes("x", "longitude", "degrees_east")
                             : define_at_nodes("x", "projection_x_coordinate", "m");
    const int y = spherical_ ? define_at_nodes("y", "latitude", "degrees_north")
                             : define_at_nodes("y", "projection_y_coordinate", "m");
    const int z = has_depths(job_) ? define_at_nodes("z", "altitude", "m") : -1;
    const int edge_table = define_table("edge", {edges, two});
    const int face_table = define_table("face", {faces, corners});
    const int boundaries = define_boundaries(edges);
    file_.end_definitions();

    file_.put(topology, std::array{0.0});
    file_.put(system, std::array{static_cast<double>(code)});
    file_.put(x, coordinates(mesh_.nodes, &Point::x));
    file_.put(y, coordinates(mesh_.nodes, &Point::y));
    job_.progress.advance(0.5);
    if (z >= 0) {
      std::vector<double> heights = mesh_.node_values(job_, depth_name);
      std::ranges::transform(heights, heights.begin(), [](double depth) { return -depth; });
      file_.put(z, heights);
    }
    file_.put(edge_table, edge_nodes_);
    file_.put(boundaries, edge_boundaries_);
    std::vector<int> face_nodes(4 * mesh_.cells.size());
    for (std::size_t k = 0; k < face_nodes.size(); ++k) {
      face_nodes[k] = static_cast<int>(mesh_.cells[k / 4][k % 4] + 1);
    }
    file_.put(face_table, face_nodes);
    file_.close();
  }

 private:
  void add_edge(Unstructured::Edge edge, std::size_t boundary) {
    for (const Unstructured::Index node : mesh_.ends(edge)) {
      edge_nodes_.push_back(static_cast<int>(node + 1));
    }
    edge_boundaries_.push_back(static_cast<int>(boundary));
  }

  void describe(int variable, std::initializer_list<std::pair<const char*, std::string>> texts) {
    for (const auto& [name, text] : texts) {
      file_.add_attribute(variable, name, text);
    }
  }

  int define_topology() {
    const int variable = file_.add_integer("mesh2d");
    describe(variable, {{"cf_role", "mesh_topology"},
                        {"long_name", "Topology data of 2D mesh"},
                        {"node_coordinates", "mesh2d_node_x mesh2d_node_y"},
                        {"node_dimension", "mesh2d_nNodes"},
                        {"edge_node_connectivity", "mesh2d_edge_nodes"},
                        {"edge_dimension", "mesh2d_nEdges"},
                        {"face_node_connectivity", "mesh2d_face_nodes"},
                        {"face_dimension", "mesh2d_nFaces"},
                        {"max_face_nodes_dimension", "mesh2d_nMax_face_nodes"}});
    file_.add_integers(variable, "topology_dimension", std::array{2});
    return variable;
  }

  int define_system(int code) {
    system_name_ = code == wgs84_code ? "wgs84" : "projected_coordinate_system";
    const int variable = file_.add_integer(system_name_);
    file_.add_integers(variable, "epsg", std::array{code});
    describe(variable, {{"grid_mapping_name", spherical_ ? "latitude_longitude" : ""},
                        {"EPSG_code", code != 0 ? fmt::format("EPSG:{}", code) : ""},
                        {"wkt", job_.crs.empty() ? "" : crs_as_wkt(job_.crs)}});
    if (spherical_ && code != wgs84_code) {
      job_.warnings.push_back(
          message("D-Flow FM takes the degrees of any system but WGS 84 for metres; convert them "
                  "(--output-crs EPSG:4326)"));
    }
    return variable;
  }

  int define_at_nodes(const std::string& axis, const char* standard_name, const char* units) {
    const int variable = file_.add_variable("mesh2d_node_" + axis, {nodes_});
    describe(variable, {{"standard_name", standard_name},
                        {"units", units},
                        {"mesh", "mesh2d"},
                        {"location", "node"}});
    if (axis == "z") {
      describe(variable, {{"long_name", "height of the bed"},
                          {"coordinates", "mesh2d_node_x mesh2d_node_y"},
                          {"grid_mapping", system_name_}});
    }
    return variable;
  }

  int define_table(const std::string& part, const std::vector<int>& shape) {
    const int variable = file_.add_integer("mesh2d_" + part + "_nodes", shape);
    describe(variable, {{"cf_role", part + "_node_connectivity"}});
    file_.add_integers(variable, "start_index", std::array{1});
    file_.add_integers(variable, "_FillValue", std::array{-999});
    return variable;
  }

  int define_boundaries(int edges) {
    const int variable = file_.add_integer("mesh2d_edge_boundary", {edges});
    std::string meanings = job_.unused_name("inner");
    for (const Unstructured::Patch& patch : mesh_.patches) {
      meanings.append(1, ' ').append(as_one_word(patch.name));
    }
    std::vector<int> values(mesh_.patches.size() + 1);
    std::iota(values.begin(), values.end(), 0);
    describe(variable, {{"long_name", "boundary"},
                        {"mesh", "mesh2d"},
                        {"location", "edge"},
                        {"flag_meanings", meanings}});
    file_.add_integers(variable, "flag_values", values);
    return variable;
  }

  const GridExport& job_;
  const Unstructured& mesh_;
  bool spherical_;
  NetcdfFile file_;
  int nodes_ = 0;  // The dimension.
  const char* system_name_ = "";
  std::vector<int> edge_nodes_;
  std::vector<int> edge_boundaries_;
};

// The model takes one line from a file: bay_net.nc has bay_north.pli, then bay_north_2.pli.
void add_boundary_lines(Companions& files, const GridExport& job) {
  constexpr std::string_view ending = "_net";
  const std::string own = job.path.stem().string();
  const std::string_view stem(own.data(), own.size() - (own.ends_with(ending) ? ending.size() : 0));
  std::set<std::string> taken;
  for (const std::vector<std::size_t>& chain : job.rim.chains()) {
    const Rim::Boundary& boundary = job.rim.boundaries()[job.rim.edges()[chain[0]].boundary];
    if (!boundary.is_open()) {
      continue;
    }
    std::string name = as_one_word(boundary.name);
    for (std::size_t number = 2; !taken.insert(name).second; ++number) {
      name = fmt::format("{}_{}", as_one_word(boundary.name), number);
    }
    TextFile& file = files.add(job.path.parent_path() / fmt::format("{}_{}.pli", stem, name));
    file << name << '\n' << chain.size() + 1 << " 2\n";
    for (const Point point : job.converted(job.rim.line(chain))) {
      file << point.x << ' ' << point.y << '\n';
    }
  }
}

}  // namespace

void write_ugrid(const GridExport& job) {
  const Unstructured mesh = unstructured(job);
  OutputFile file(job.path);
  file.write_through(
      ".nc", mesh.nodes.size() * ugrid_bytes_for_node + ugrid_header_bytes,
      [&](const std::filesystem::path& path) { UgridFile(job, mesh, path).write(); });
  Companions files;
  add_boundary_lines(files, job);
  files.commit_after(file, job.progress);
}

}  // namespace trama
