// VTK's XML formats, with inline base 64: exact, compact, and still well-formed XML.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>

#include "io/common/base64.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/writers.h"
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

void write_vtk_points(TextFile& file, const std::vector<Point>& nodes) {
  file << "<Points>\n";
  const auto coordinate = [&](std::size_t k) {
    return std::array{nodes[k / 3].x, nodes[k / 3].y, 0.0}[k % 3];
  };
  write_vtk_array<double>(file, "Float64", "Points", 3 * nodes.size(), coordinate, 3);
  file << "</Points>\n";
}

void begin_vtk_cell_data(TextFile& file, const auto& values_of) {
  file << "<CellData Scalars=\"" << exported_measures[0].name << "\">\n";
  for (const NamedMeasure& measure : exported_measures) {
    const std::vector<double> values = values_of(measure.measure);
    write_vtk_array<double>(file, "Float64", measure.name, values.size(),
                            [&](std::size_t k) { return values[k]; });
  }
}

std::size_t vtk_rows(std::size_t nodes, std::size_t other_bytes_for_each) {
  return nodes * ((3 + exported_measures.size()) * sizeof(double) + other_bytes_for_each) /
         bytes_in_row;
}

}  // namespace

void write_vts(const GridExport& job) {
  const Grid& grid = job.blocks[0];
  TextFile file(job.path, job.progress, vtk_rows(grid.nodes.size(), 0));
  Text extent;
  extent << "Extent=\"0 " << grid.ni - 1 << " 0 " << grid.nj - 1 << " 0 0\">\n";
  begin_vtk_file(file, "StructuredGrid");
  file << "<StructuredGrid Whole" << extent.view();
  write_vtk_crs(file, job.crs);
  file << "<Piece " << extent.view();
  begin_vtk_cell_data(file, [&](Measure measure) { return cell_values(job.plane[0], measure); });
  if (job.has_mask()) {
    write_vtk_array<std::uint8_t>(
        file, "UInt8", "vtkGhostType", grid.masked.size(),
        [&](std::size_t k) { return grid.masked[k] != 0 ? vtk_hidden_cell : 0; });
  }
  file << "</CellData>\n";
  write_vtk_points(file, grid.nodes);
  file << "</Piece>\n</StructuredGrid>\n</VTKFile>\n";
  file.commit();
}

void write_vtu(const GridExport& job) {
  const Unstructured mesh = unstructured(job);
  const std::size_t cells = mesh.cells.size();
  TextFile file(job.path, job.progress, vtk_rows(cells, 5 * sizeof(std::int64_t)));
  begin_vtk_file(file, "UnstructuredGrid");
  file << "<UnstructuredGrid>\n<Piece NumberOfPoints=\"" << mesh.nodes.size()
       << "\" NumberOfCells=\"" << cells << "\">\n";
  begin_vtk_cell_data(file, [&](Measure measure) {
    std::vector<double> values;
    for (const Grid& grid : job.plane) {
      const std::vector<double> more = unmasked_values(grid, measure);
      values.insert(values.end(), more.begin(), more.end());
    }
    return values;
  });
  file << "</CellData>\n";
  write_vtk_points(file, mesh.nodes);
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
