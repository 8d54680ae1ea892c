// Tecplot's text format, with an ordered zone for each block.

#include <algorithm>

#include "io/common/names.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/grid_out/zones.h"
#include "io/text_file.h"

namespace trama {
namespace {

constexpr std::size_t tecplot_numbers_on_line = 5;

void write_tecplot_range(TextFile& file, std::size_t zone, NodeRun nodes) {
  file << "block" << zone + 1 << " I " << nodes.from.i + 1 << ':' << nodes.to.i + 1 << " J "
       << nodes.from.j + 1 << ':' << nodes.to.j + 1;
}

// The format has no boundaries, so they are notes for the reader.
void write_tecplot_notes(TextFile& file, const GridExport& job, const std::vector<Zone>& all) {
  const bool has_only_sides = !job.has_own_boundaries() && !job.whole_blocks;
  for (std::size_t side = 0; side < 4 && has_only_sides; ++side) {
    file << "DATASETAUXDATA Side" << side + 1 << " = \"" << job.side_names[side] << "\"\n";
  }
  std::size_t patches = 0;
  std::size_t joints = 0;
  for (std::size_t z = 0; z < all.size(); ++z) {
    for (std::size_t k = 0; k < all[z].patches.size() && !has_only_sides; ++k) {
      const auto& [run, boundary] = all[z].patches[k];
      file << "DATASETAUXDATA Boundary" << ++patches << " = \""
           << job.rim.boundaries()[boundary].name << ": ";
      write_tecplot_range(file, z, run.nodes);
      file << "\"\n";
    }
    for (const Zone::Link& link : all[z].links) {
      if (link.is_first) {
        write_tecplot_range(file << "DATASETAUXDATA Joint" << ++joints << " = \"", z,
                            link.run.nodes);
        write_tecplot_range(file << " is ", link.zone, link.nodes);
        file << "\"\n";
      }
    }
  }
}

void write_tecplot_zone_header(TextFile& file, std::size_t z, const Zone& zone, std::size_t reals,
                               bool has_mask) {
  file << "ZONE T=\"block" << z + 1 << "\", I=" << zone.box.ni << ", J=" << zone.box.nj
       << ", DT=(DOUBLE";
  for (std::size_t k = 1; k < reals; ++k) {
    file << " DOUBLE";
  }
  file << (has_mask ? " SINGLE" : "") << "), DATAPACKING=BLOCK, VARLOCATION=([3";
  for (std::size_t k = 4; k <= reals + (has_mask ? 1 : 0); ++k) {
    file << ',' << k;
  }
  file << "]=CELLCENTERED)\n";
}

}  // namespace

void check_tecplot_name(const std::string& name) { check_name_lacks(name, "\"\\", "Tecplot"); }

void write_tecplot(const GridExport& job) {
  const std::vector<Zone> all = zones(job);
  const bool has_mask = zones_have_mask(job);
  std::vector<std::string> names = field_names(job);
  names.emplace(names.begin(), exported_measures[0].name);
  std::size_t rows = 0;
  for (const Zone& zone : all) {
    rows += 2 * zone.node_count() + (names.size() + (has_mask ? 1 : 0)) * zone.cell_count();
  }
  TextFile file(job.path, job.progress, rows);
  file << "TITLE = \"A grid made by Trama\"\n"
       << R"(VARIABLES = "X", "Y")";
  for (const std::string& name : names) {
    file << ", \"" << name << '"';
  }
  file << (has_mask ? ", \"masked\"\n" : "\n");
  write_tecplot_notes(file, job, all);

  std::vector<Point> nodes;
  std::vector<std::vector<double>> columns(names.size());
  for (std::size_t z = 0; z < all.size(); ++z) {
    const Zone& zone = all[z];
    const Mesh& mesh = job.blocks[zone.block];
    if (starts_block(all, z)) {
      nodes = job.nodes(zone.block);
      std::ranges::transform(names, columns.begin(),
                             [&](const std::string& name) { return values_at_cells(mesh, name); });
    }
    write_tecplot_zone_header(file, z, zone, 2 + names.size(), has_mask);
    for (const auto axis : {&Point::x, &Point::y}) {
      file.values(zone.node_count(), tecplot_numbers_on_line,
                  [&](std::size_t k) { return nodes[zone.node(k)].*axis; });
    }
    for (const std::vector<double>& values : columns) {
      file.values(zone.cell_count(), tecplot_numbers_on_line,
                  [&](std::size_t k) { return values[zone.cell(k)]; });
    }
    if (has_mask) {
      file.values(zone.cell_count(), tecplot_numbers_on_line, [&](std::size_t k) {
        return !mesh.grid.masked.empty() && mesh.grid.masked[k] != 0 ? '1' : '0';
      });
    }
  }
  file.commit();
}

}  // namespace trama
