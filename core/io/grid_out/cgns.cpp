// CGNS: a structured zone for each block, or one unstructured zone for all.

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "io/grid_out/cgns_file.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/grid_out/zones.h"

namespace trama {
namespace {

// Generous, for all but the arrays.
constexpr std::size_t cgns_bytes_for_zone = 1 << 16;
constexpr std::size_t cgns_bytes_for_patch = 1 << 13;

std::array<cgsize_t, 4> cgns_range(NodeRun run) {
  return {static_cast<cgsize_t>(run.from.i + 1), static_cast<cgsize_t>(run.from.j + 1),
          static_cast<cgsize_t>(run.to.i + 1), static_cast<cgsize_t>(run.to.j + 1)};
}

/// For each of the zone's axes, the signed axis of the other zone that a step along it follows.
std::array<int, 2> cgns_transform(const Zone::Link& link) {
  const auto is_low = [](std::size_t side) { return side == 0 || side == 3; };
  const auto [from, to] = link.nodes;
  const int along = link.side % 2 == 0 ? 1 : 2;
  std::array<int, 2> transform{};
  transform[link.run.side % 2] = from.i < to.i || from.j < to.j ? along : -along;
  transform[1 - link.run.side % 2] =
      (3 - along) * (is_low(link.side) == is_low(link.run.side) ? -1 : 1);
  return transform;
}

std::string cgns_zone_name(const GridExport& job, std::size_t z) {
  return job.unused_name("block" + std::to_string(z + 1));
}

// The patches of one boundary share a family, but each needs a name of its own.
void write_cgns_patches(const CgnsBase& out, const GridExport& job, const Zone& zone) {
  std::vector<Zone::Patch> patches = zone.patches;
  // A plain block's hole speaks for its islands, and cgnscheck warns of patches within a zone.
  if (zones_have_mask(job) && !job.has_own_boundaries()) {
    std::erase_if(patches, [&](const Zone::Patch& patch) {
      const auto [i, j] = patch.run.nodes.from;
      return patch.run.side % 2 == 0 ? j > 0 && j + 1 < zone.box.nj : i > 0 && i + 1 < zone.box.ni;
    });
  }
  std::map<std::size_t, std::size_t> counts;
  std::set<std::string> taken;
  for (const Zone::Patch& patch : patches) {
    ++counts[patch.boundary];
    taken.insert(job.rim.boundaries()[patch.boundary].name);
  }
  for (std::size_t number = 0; const auto& [run, boundary] : patches) {
    const std::string& family = job.rim.boundaries()[boundary].name;
    std::string name = family;
    while (counts[boundary] > 1 && !taken.insert(name).second) {
      const std::string ending = '_' + std::to_string(++number);
      name = family.substr(0, longest_cgns_name - ending.size()) + ending;
    }
    out.add_condition(name, family, cgns_range(run.nodes));
  }
}

void write_cgns_links(CgnsBase& out, const GridExport& job, const Zone& zone) {
  for (std::size_t number = 1; const Zone::Link& link : zone.links) {
    TRAMA_CGNS(cg_1to1_write, out.file, out.base, out.zone,
               ("joint" + std::to_string(number++)).c_str(), cgns_zone_name(job, link.zone).c_str(),
               cgns_range(link.run.nodes).data(), cgns_range(link.nodes).data(),
               cgns_transform(link).data(), &out.unused);
  }
}

// A hole is the standard's way to blank cells. Viewers ignore it, so there is a field too.
void write_cgns_hole(CgnsBase& out, const Grid& grid, int solution) {
  std::vector<cgsize_t> cells;
  for (std::size_t k = 0; k < grid.masked.size(); ++k) {
    if (grid.masked[k] != 0) {
      cells.push_back(static_cast<cgsize_t>(k % (grid.ni - 1) + 1));
      cells.push_back(static_cast<cgsize_t>(k / (grid.ni - 1) + 1));
    }
  }
  TRAMA_CGNS(cg_hole_write, out.file, out.base, out.zone, std::string(islands_name).c_str(),
             CGNS_ENUMV(CellCenter), CGNS_ENUMV(PointList), 1,
             static_cast<cgsize_t>(cells.size() / 2), cells.data(), &out.unused);
  const std::vector<int> masked(grid.masked.begin(), grid.masked.end());
  TRAMA_CGNS(cg_field_write, out.file, out.base, out.zone, solution, CGNS_ENUMV(Integer), "masked",
             masked.data(), &out.unused);
}

void write_cgns_field(CgnsBase& out, int solution, const std::string& name,
                      const std::vector<double>& values) {
  TRAMA_CGNS(cg_field_write, out.file, out.base, out.zone, solution, CGNS_ENUMV(RealDouble),
             name.c_str(), values.data(), &out.unused);
}

template <typename Value>
std::vector<Value> picked(const std::vector<Value>& values, std::size_t count, const auto& index) {
  std::vector<Value> some(count);
  for (std::size_t k = 0; k < count; ++k) {
    some[k] = values[index(k)];
  }
  return some;
}

void write_cgns_zones(CgnsBase& out, const GridExport& job, const std::vector<Zone>& all) {
  const std::vector<std::string> names = field_names(job);
  std::vector<Point> nodes;
  std::vector<std::vector<double>> fields(names.size());
  for (std::size_t z = 0; z < all.size(); ++z) {
    const Zone& zone = all[z];
    const Mesh& mesh = job.blocks[zone.block];
    if (starts_block(all, z)) {
      nodes = job.nodes(zone.block);
      std::ranges::transform(names, fields.begin(),
                             [&](const std::string& name) { return values_at_cells(mesh, name); });
    }
    const Rectangle box = zone.box;
    out.add_zone(cgns_zone_name(job, z),
                 std::array<std::size_t, 6>{box.ni, box.nj, box.ni - 1, box.nj - 1}, true);
    out.add_nodes(picked(nodes, zone.node_count(), [&](std::size_t k) { return zone.node(k); }));
    write_cgns_patches(out, job, zone);
    write_cgns_links(out, job, zone);
    const bool has_hole =
        !job.whole_blocks && std::ranges::any_of(mesh.grid.masked, std::identity());
    const int solution = has_hole || !names.empty() ? out.add_cell_solution() : 0;
    if (has_hole) {
      write_cgns_hole(out, mesh.grid, solution);
    }
    for (std::size_t f = 0; f < names.size(); ++f) {
      write_cgns_field(
          out, solution, names[f],
          picked(fields[f], zone.cell_count(), [&](std::size_t k) { return zone.cell(k); }));
    }
    job.progress.advance(static_cast<double>(z + 1) / static_cast<double>(all.size()));
  }
}

void write_structured_cgns(const GridExport& job, int type) {
  const std::vector<Zone> all = zones(job);
  const std::size_t node_bytes = sizeof(Point) + field_names(job).size() * sizeof(double) +
                                 (zones_have_mask(job) ? 3 * sizeof(cgsize_t) : 0);
  std::size_t bytes = 0;
  for (const Zone& zone : all) {
    bytes += zone.node_count() * node_bytes + cgns_bytes_for_zone +
             (zone.patches.size() + zone.links.size()) * cgns_bytes_for_patch;
  }
  write_cgns_file(job, type, bytes, [&](CgnsBase& out) { write_cgns_zones(out, job, all); });
}

// SU2 takes the names of its markers from the sections, and other solvers from the conditions.
void write_cgns_elements(CgnsBase& out, const GridExport& job, const Unstructured& mesh) {
  std::vector<cgsize_t> corners;
  const auto add = [&](const auto& nodes) {
    for (const Unstructured::Index node : nodes) {
      corners.push_back(static_cast<cgsize_t>(node + 1));
    }
  };
  std::array<cgsize_t, 2> range{};
  const auto write_section = [&](const std::string& name, auto type, std::size_t count) {
    range = {range[1] + 1, range[1] + static_cast<cgsize_t>(count)};
    TRAMA_CGNS(cg_section_write, out.file, out.base, out.zone, name.c_str(), type, range[0],
               range[1], 0, corners.data(), &out.unused);
    corners.clear();
  };
  std::ranges::for_each(mesh.cells, add);
  write_section(job.unused_name("region"), CGNS_ENUMV(QUAD_4), mesh.cells.size());
  for (const Unstructured::Patch& patch : mesh.patches) {
    for (const Unstructured::Edge edge : patch.edges) {
      add(mesh.ends(edge));
    }
    write_section(patch.name, CGNS_ENUMV(BAR_2), patch.edges.size());
    out.add_condition(patch.name, patch.name, range);
  }
}

}  // namespace

void write_cgns(const GridExport& job) { write_structured_cgns(job, CG_FILE_ADF); }
void write_cgns_hdf5(const GridExport& job) { write_structured_cgns(job, CG_FILE_HDF5); }

void write_cgns_unstructured(const GridExport& job) {
  const Unstructured mesh = unstructured(job);
  const std::vector<std::string> names = field_names(job);
  const std::size_t bytes =
      mesh.nodes.size() * (sizeof(Point) + 6 * sizeof(cgsize_t) + names.size() * sizeof(double)) +
      cgns_bytes_for_zone + mesh.patches.size() * cgns_bytes_for_patch;
  write_cgns_file(job, CG_FILE_ADF, bytes, [&](CgnsBase& out) {
    out.add_zone(cgns_zone_name(job, 0),
                 std::array<std::size_t, 3>{mesh.nodes.size(), mesh.cells.size()}, false);
    out.add_nodes(mesh.nodes);
    job.progress.advance(0.5);
    write_cgns_elements(out, job, mesh);
    const int solution = names.empty() ? 0 : out.add_cell_solution();
    for (const std::string& name : names) {
      write_cgns_field(out, solution, name, values_at_wet_cells(job.blocks, name));
    }
    job.progress.advance(1);
  });
}

}  // namespace trama
