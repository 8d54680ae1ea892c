// VTK's XML formats, with inline base 64: exact, compact, and still well-formed XML.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <map>

#include "io/common/base64.h"
#include "io/common/names.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/grid_out/zones.h"
#include "io/output_folder.h"
#include "io/text_file.h"

namespace trama {
namespace {

constexpr std::uint8_t vtk_quad = 9;
constexpr std::uint8_t vtk_hidden_cell = 32;
constexpr std::size_t bytes_in_row = 48;  // A multiple of 3 and of every value's size.

// Writes the array of `value(k)` for k below `count`. Its size in bytes comes first, in one stream.
template <typename Value>
void write_vtk_array(TextFile& file, std::string_view type, std::string_view name,
                     std::size_t count, const auto& value, int components = 1) {
  file << "<DataArray type=\"" << type << "\" Name=\"" << name << '"';
  if (components > 1) {
    file << " NumberOfComponents=\"" << components << '"';
  }
  file << " format=\"binary\">";
  const std::uint64_t size = count * sizeof(Value);
  const std::size_t total = sizeof size + size;
  file.rows((total + bytes_in_row - 1) / bytes_in_row, [&](Text& text, std::size_t row) {
    const std::size_t begin = row * bytes_in_row;
    const std::size_t length = std::min(bytes_in_row, total - begin);
    std::array<char, bytes_in_row> bytes{};
    std::memcpy(bytes.data(), &size, sizeof size);
    for (std::size_t at = row == 0 ? sizeof size : 0; at < length; at += sizeof(Value)) {
      const auto next = static_cast<Value>(value((begin + at - sizeof size) / sizeof(Value)));
      std::memcpy(&bytes[at], &next, sizeof next);
    }
    append_base64(text, {bytes.data(), length});
  });
  file << "</DataArray>\n";
}

void begin_vtk_file(TextFile& file, std::string_view type) {
  file << "<?xml version=\"1.0\"?>\n<VTKFile type=\"" << type << "\" version=\"1.0\" byte_order=\""
       << (std::endian::native == std::endian::little ? "LittleEndian" : "BigEndian")
       << "\" header_type=\"UInt64\">\n";
}

// A string array in text is the codes of its bytes, ended by a 0.
void write_vtk_crs(TextFile& file, const std::string& crs) {
  if (crs.empty()) {
    return;
  }
  file << "<FieldData>\n<Array type=\"String\" Name=\"crs\" NumberOfTuples=\"1\" format=\"ascii\">";
  for (const char letter : crs) {
    file << static_cast<int>(static_cast<signed char>(letter)) << ' ';
  }
  file << "0</Array>\n</FieldData>\n";
}

void write_vtk_points(TextFile& file, std::size_t count, const auto& node) {
  file << "<Points>\n";
  const auto coordinate = [&](std::size_t k) {
    return k % 3 == 2 ? 0.0 : k % 3 == 0 ? node(k / 3).x : node(k / 3).y;
  };
  write_vtk_array<double>(file, "Float64", "Points", 3 * count, coordinate, 3);
  file << "</Points>\n";
}

// `values_of(name)` holds the value of the file's kth cell at `index(k)`.
void begin_vtk_cell_data(TextFile& file, const GridExport& job, std::size_t count,
                         const auto& values_of, const auto& index) {
  file << "<CellData Scalars=\"" << exported_measures[0].name << "\">\n";
  for (const std::string& name : cell_data_names(job)) {
    const std::vector<double>& values = values_of(name);
    write_vtk_array<double>(file, "Float64", name, count,
                            [&](std::size_t k) { return values[index(k)]; });
  }
}

std::size_t vtk_rows(std::size_t nodes, std::size_t other_bytes_for_each) {
  return nodes * ((3 + exported_measures.size()) * sizeof(double) + other_bytes_for_each) /
         bytes_in_row;
}

void write_vtk_zone(TextFile& file, const GridExport& job, const Zone& zone,
                    const std::vector<Point>& nodes, const auto& values_of) {
  const std::vector<std::uint8_t>& masked = job.blocks[zone.block].grid.masked;
  Text extent;
  extent << "Extent=\"0 " << zone.box.ni - 1 << " 0 " << zone.box.nj - 1 << " 0 0\">\n";
  begin_vtk_file(file, "StructuredGrid");
  file << "<StructuredGrid Whole" << extent.view();
  write_vtk_crs(file, job.crs);
  file << "<Piece " << extent.view();
  begin_vtk_cell_data(file, job, zone.cell_count(), values_of,
                      [&](std::size_t k) { return zone.cell(k); });
  if (!masked.empty() && zones_have_mask(job)) {
    write_vtk_array<std::uint8_t>(file, "UInt8", "vtkGhostType", masked.size(), [&](std::size_t k) {
      return masked[k] != 0 ? vtk_hidden_cell : 0;
    });
  }
  file << "</CellData>\n";
  write_vtk_points(file, zone.node_count(), [&](std::size_t k) { return nodes[zone.node(k)]; });
  file << "</Piece>\n</StructuredGrid>\n</VTKFile>\n";
  file.commit();
}

std::string vtk_zone_file(std::size_t z) { return "block" + std::to_string(z + 1) + ".vts"; }

void write_vtk_zones(const GridExport& job, const std::vector<Zone>& all,
                     const std::filesystem::path& folder) {
  std::vector<Point> nodes;
  std::map<std::string, std::vector<double>> columns;
  for (std::size_t z = 0; z < all.size(); ++z) {
    if (starts_block(all, z)) {
      nodes = job.nodes(all[z].block);
      for (const std::string& name : cell_data_names(job)) {
        columns[name] = values_at_cells(job.blocks[all[z].block], name);
      }
    }
    TextFile file(folder / vtk_zone_file(z), {.stop = job.progress.stop}, 0);
    write_vtk_zone(
        file, job, all[z],
        nodes, [&](const std::string& name) -> const auto& { return columns.at(name); });
    job.progress.advance(static_cast<double>(z + 1) / static_cast<double>(all.size()));
  }
}

}  // namespace

void write_vts(const GridExport& job) {
  TextFile file(job.path, job.progress, vtk_rows(job.node_count(), 0));
  write_vtk_zone(file, job, zones(job)[0], job.nodes(0),
                 [&](const std::string& name) { return values_at_cells(job.blocks[0], name); });
}

void write_vtm(const GridExport& job) {
  const std::vector<Zone> all = zones(job);
  const std::string folder_name = job.path.stem().string() + "_blocks";
  const std::filesystem::path target = job.path.parent_path() / folder_name;
  TextFile file(job.path, job.progress, 0);
  begin_vtk_file(file, "vtkMultiBlockDataSet");
  file << "<vtkMultiBlockDataSet>\n";
  for (std::size_t z = 0; z < all.size(); ++z) {
    file << "<DataSet index=\"" << z << "\" name=\"block" << z + 1 << "\" file=\""
         << escaped_for_xml(folder_name) << '/' << vtk_zone_file(z) << "\"/>\n";
  }
  file << "</vtkMultiBlockDataSet>\n</VTKFile>\n";
  OutputFolder folder(target);
  try {
    write_vtk_zones(job, all, folder.draft());
  } catch (const Error& error) {
    throw Error(error.cause().in(job.path.string()));
  }
  std::vector<std::string> stale;
  std::error_code ignored;
  for (std::size_t z = all.size(); std::filesystem::exists(target / vtk_zone_file(z), ignored);
       ++z) {
    stale.push_back(vtk_zone_file(z));
  }
  file.commit();
  folder.commit(std::vector<std::string_view>(stale.begin(), stale.end()));
}

void write_vtu(const GridExport& job) {
  const Unstructured mesh = unstructured(job);
  const std::size_t cells = mesh.cells.size();
  TextFile file(job.path, job.progress, vtk_rows(cells, 5 * sizeof(std::int64_t)));
  begin_vtk_file(file, "UnstructuredGrid");
  file << "<UnstructuredGrid>\n<Piece NumberOfPoints=\"" << mesh.nodes.size()
       << "\" NumberOfCells=\"" << cells << "\">\n";
  begin_vtk_cell_data(
      file, job, cells,
      [&](const std::string& name) { return values_at_wet_cells(job.blocks, name); },
      [](std::size_t k) { return k; });
  file << "</CellData>\n";
  write_vtk_points(file, mesh.nodes.size(), [&](std::size_t k) { return mesh.nodes[k]; });
  file << "<Cells>\n";
  write_vtk_array<std::int64_t>(file, "Int64", "connectivity", 4 * cells,
                                [&](std::size_t k) { return mesh.cells[k / 4][k % 4]; });
  write_vtk_array<std::int64_t>(file, "Int64", "offsets", cells,
                                [](std::size_t k) { return 4 * (k + 1); });
  write_vtk_array<std::uint8_t>(file, "UInt8", "types", cells,
                                [](std::size_t) { return vtk_quad; });
  file << "</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
  file.commit();
}

}  // namespace trama
