// The commands with which SWAN reads a curvilinear grid and its bed, and the files that they name.

#include "grid/cell.h"
#include "io/grid_out/companions.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"

namespace trama {
namespace {

constexpr std::size_t swan_numbers_on_line = 4;  // SWAN's lines have 120 columns.

// SWAN has single precision, so the number must be exact in it, and far from every true value.
constexpr int swan_exception = -99'999'744;

/// The points at which SWAN computes. It leaves out those without a depth.
struct SwanGrid {
  Grid points;
  std::vector<double> depths;
  std::vector<std::uint8_t> left_out;
};

/// SWAN joins any two neighbouring points that it keeps. The nodes on both banks of thin land are
/// such neighbours, however far apart they lie, so a grid with dry cells gives its cells' centres.
SwanGrid swan_grid(const GridExport& job) {
  const Mesh& mesh = job.blocks[0];
  const Grid nodes{.ni = mesh.grid.ni, .nj = mesh.grid.nj, .nodes = job.nodes(0)};
  SwanGrid swan;
  if (job.has_mask()) {
    swan = {{.ni = nodes.ni - 1, .nj = nodes.nj - 1},
            values_at_cells(mesh, depth_name),
            mesh.grid.masked};
    for (std::size_t j = 0; j < swan.points.nj; ++j) {
      for (std::size_t i = 0; i < swan.points.ni; ++i) {
        swan.points.nodes.push_back(cell_centre(nodes, i, j));
      }
    }
  } else {
    swan = {nodes, values_at_nodes(mesh, depth_name),
            std::vector<std::uint8_t>(nodes.nodes.size())};
  }
  if (!has_depths(job)) {
    swan.depths.assign(swan.left_out.size(), stand_in_depth(job));
  }
  return swan;
}

// Layout 4 of SWAN's maps: i fastest, from the first j.
void write_swan_map(TextFile& file, const SwanGrid& swan, const auto& value) {
  file.rows(swan.left_out.size(), [&](Text& text, std::size_t k) {
    const std::size_t count = k % swan.points.ni + 1;
    if (swan.left_out[k] != 0) {
      text << swan_exception;
    } else {
      text << value(k);
    }
    text << (count % swan_numbers_on_line == 0 || count == swan.points.ni ? '\n' : ' ');
  });
}

}  // namespace

void write_swan(const GridExport& job) {
  const std::filesystem::path nodes_path = companion_path(job.path, ".coo");
  const std::filesystem::path bed_path = companion_path(job.path, ".bot");
  if (job.path.filename().string().find('\'') != std::string::npos || job.path == nodes_path ||
      job.path == bed_path) {
    throw UsageError(message("SWAN's commands cannot go by this name; use one such as grid.swn"));
  }
  const SwanGrid swan = swan_grid(job);
  const Grid& grid = swan.points;
  TextFile file(job.path, job.progress, 0);
  file << "$ A grid made by Trama. Put these commands after MODE, and choose the spectrum.\n"
       << "COORDINATES " << (job.is_geographic() ? "SPHERICAL" : "CARTESIAN") << '\n'
       << "CGRID CURVILINEAR " << grid.ni - 1 << ' ' << grid.nj - 1 << " EXCEPTION "
       << swan_exception << ". " << swan_exception << ". CIRCLE 36 0.05 1.\n"
       << "READGRID COORDINATES 1. &\n  '" << nodes_path.filename().string() << "' 4 0 1 FREE\n"
       << "INPGRID BOTTOM CURVILINEAR 0. 0. " << grid.ni - 1 << ' ' << grid.nj - 1 << " EXCEPTION "
       << swan_exception << ".\n"
       << "READINP BOTTOM 1. &\n  '" << bed_path.filename().string() << "' 4 0 FREE\n";

  Companions files;
  TextFile& places = files.add(nodes_path);
  TextFile& bed = files.add(bed_path);
  try {
    write_swan_map(places << "x-coordinates\n", swan,
                   [&](std::size_t k) { return grid.nodes[k].x; });
    job.progress.advance(0.3);
    write_swan_map(places << "y-coordinates\n", swan,
                   [&](std::size_t k) { return grid.nodes[k].y; });
    job.progress.advance(0.6);
    write_swan_map(bed, swan, [&](std::size_t k) { return swan.depths[k]; });
  } catch (const Error& full_disk) {
    throw Error(full_disk.cause().in(job.path.string()));
  }
  files.commit_after(file);
}

}  // namespace trama
