// Formatted Plot3D, and beside it the neutral map of NASA Langley, which tells what each side is.

#include <algorithm>

#include "grid/topology.h"
#include "io/grid_out/companions.h"
#include "io/grid_out/writers.h"
#include "io/grid_out/zones.h"

namespace trama {
namespace {

// Lines stay under the 132 columns that old Fortran readers take.
constexpr std::size_t coordinates_on_line = 5;
constexpr std::size_t digits_on_line = 40;

constexpr std::string_view map_title = "# A neutral map made by Trama";

enum class Plot3dForm {
  plane,    // x and y.
  flat,     // ni by nj by 1, with z = 0.
  extruded  // 2 by ni by nj, in the x-z plane.
};

// In the extruded form our i and j are the second and third index, so our sides 0 and 2 are the
// faces 1 and 2, and sides 3 and 1 the faces 5 and 6.
void write_map_face(TextFile& file, std::size_t zone, std::size_t side, NodeRun nodes) {
  file << "  " << zone + 1 << ' ' << std::array{1, 6, 2, 5}[side];
  if (side % 2 == 0) {
    file << " 1 2 " << nodes.from.i + 1 << ' ' << nodes.to.i + 1;
  } else {
    file << ' ' << nodes.from.j + 1 << ' ' << nodes.to.j + 1 << " 1 2";
  }
}

// FUN3D's word where there is one, and else the boundary's name as a Fortran string.
std::string map_type(const Rim::Boundary& boundary) {
  if (boundary.kind == NamedBoundary::Kind::wall) {
    return "'viscous_solid'";
  }
  if (boundary.kind == NamedBoundary::Kind::far_field) {
    return "'farfield_riem'";
  }
  std::string quoted = "'";
  for (const char letter : boundary.name) {
    quoted.append(letter == '\'' ? 2 : 1, letter);
  }
  return quoted + "'";
}

void write_neutral_map(TextFile& file, const GridExport& job, const std::vector<Zone>& all) {
  file << map_title << "\n# It counts each block as 2 by ni by nj nodes, as NASA's maps do.\n"
       << "# Block IDIM JDIM KDIM\n#\n"
       << all.size() << "\n\n";
  for (std::size_t z = 0; z < all.size(); ++z) {
    file << z + 1 << " 2 " << all[z].box.ni << ' ' << all[z].box.nj << '\n';
  }
  file << "\n#\n# Type  B1 F1 S1 E1 S2 E2  B2 F2 S1 E1 S2 E2  Swap\n#\n";
  for (std::size_t z = 0; z < all.size(); ++z) {
    for (const int face : {3, 4}) {
      file << "'symmetry_y_strong'  " << z + 1 << ' ' << face << " 1 " << all[z].box.ni << " 1 "
           << all[z].box.nj << '\n';
    }
    for (const auto& [run, boundary] : all[z].patches) {
      write_map_face(file << map_type(job.rim.boundaries()[boundary]), z, run.side, run.nodes);
      file << '\n';
    }
    for (const Zone::Link& link : all[z].links) {
      if (link.is_first) {
        write_map_face(file << "'one-to-one'", z, link.run.side, link.run.nodes);
        write_map_face(file, link.zone, link.side, link.nodes);
        file << (link.side % 2 == link.run.side % 2 ? "  false\n" : "  true\n");
      }
    }
  }
}

// A map names only the sides of blocks, so a grid with a mask has none.
void add_neutral_map(Companions& files, const GridExport& job, const std::vector<Zone>& all) {
  const std::filesystem::path path = companion_path(job.path, ".nmf");
  const bool has_joints = std::ranges::any_of(all, [](const Zone& z) { return !z.links.empty(); });
  std::error_code ignored;
  if ((job.whole_blocks || has_joints || job.has_own_boundaries()) && !zones_have_mask(job) &&
      !std::filesystem::is_other(job.path, ignored) && path != job.path) {
    write_neutral_map(files.add(path), job, all);
  } else if (path != job.path && start_of_file(path).starts_with(map_title)) {
    files.drop(path);
  }
}

void write_plot3d_nodes(TextFile& file, const Zone& zone, const std::vector<Point>& nodes,
                        Plot3dForm form) {
  const std::size_t layers = form == Plot3dForm::extruded ? 2 : 1;
  const std::size_t count = layers * zone.node_count();
  const auto write_axis = [&](double Point::*axis) {
    file.values(count, coordinates_on_line,
                [&](std::size_t k) { return nodes[zone.node(k / layers)].*axis; });
  };
  write_axis(&Point::x);
  if (form == Plot3dForm::extruded) {
    // The second plane lies at y = -1, which makes the block right-handed.
    file.values(count, digits_on_line, [](std::size_t k) { return k % 2 == 0 ? 0 : -1; });
  }
  write_axis(&Point::y);
  if (form == Plot3dForm::flat) {
    file.values(count, digits_on_line, [](std::size_t) { return '0'; });
  }
}

void write_plot3d_as(const GridExport& job, Plot3dForm form) {
  const std::vector<Zone> all = zones(job);
  const bool blanks = zones_have_mask(job);
  const std::size_t values = form == Plot3dForm::plane ? 2 : form == Plot3dForm::flat ? 3 : 6;
  std::size_t rows = 0;
  for (const Zone& zone : all) {
    rows += (values + (blanks ? 1 : 0)) * zone.node_count();
  }
  TextFile file(job.path, job.progress, rows);
  file << all.size() << '\n';
  for (const Zone& zone : all) {
    file << (form == Plot3dForm::extruded ? "2 " : "") << zone.box.ni << ' ' << zone.box.nj
         << (form == Plot3dForm::flat ? " 1\n" : "\n");
  }
  std::size_t lost = 0;
  std::vector<Point> nodes;
  for (std::size_t z = 0; z < all.size(); ++z) {
    if (starts_block(all, z)) {
      nodes = job.nodes(all[z].block);
    }
    write_plot3d_nodes(file, all[z], nodes, form);
    if (blanks) {
      const Grid& grid = job.blocks[all[z].block].grid;
      file.values(nodes.size(), digits_on_line,
                  [&](std::size_t k) { return is_wet(grid, k) ? '1' : '0'; });
      lost += masked_cells_among_wet_nodes(grid);
    }
  }
  Companions files;
  add_neutral_map(files, job, all);
  files.commit_after(file);
  if (lost > 0) {
    job.warnings.push_back(
        message("Plot3D blanks only nodes, so %1 masked cells where land is one cell wide are not "
                "blanked; write whole rectangles of water (--blocks)",
                lost));
  }
}

}  // namespace

void write_plot3d(const GridExport& job) { write_plot3d_as(job, Plot3dForm::flat); }
void write_plot2d(const GridExport& job) { write_plot3d_as(job, Plot3dForm::plane); }

// The solvers that want this form take no iblank.
void write_plot3d_extruded(const GridExport& job) {
  GridExport whole = job;
  whole.whole_blocks = true;
  write_plot3d_as(whole, Plot3dForm::extruded);
}

}  // namespace trama
