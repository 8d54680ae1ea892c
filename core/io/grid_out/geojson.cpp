// A polygon for each unmasked cell, with its indices and its quality.

#include "grid/topology.h"
#include "io/geo/frame.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {
namespace {

// RFC 7946 knows only WGS 84. For other systems GIS programs still honour the older "crs" member.
void write_geojson_crs(TextFile& file, const std::string& crs) {
  if (crs.empty() || crs == "EPSG:4326" || crs == "OGC:CRS84") {
    return;
  }
  constexpr std::string_view epsg = "EPSG:";
  const std::string name =
      crs.starts_with(epsg) ? "urn:ogc:def:crs:EPSG::" + crs.substr(epsg.size()) : crs_as_wkt(crs);
  file << R"("crs":{"type":"name","properties":{"name":")";
  for (const char letter : name) {
    file << (letter == '"' || letter == '\\' ? "\\" : "")
         << (static_cast<unsigned char>(letter) < ' ' ? ' ' : letter);
  }
  file << "\"}},\n";
}

// With a point or an exponent, so that a reader takes the field for real numbers.
void append_real(Text& text, double number) {
  const std::size_t start = text.view().size();
  if ((text << number).view().find_first_of(".e", start) == std::string_view::npos) {
    text << ".0";
  }
}

}  // namespace

void write_geojson_cells(const GridExport& job) {
  TextFile file(job.path, job.progress, job.wet_cell_count());
  file << "{\"type\":\"FeatureCollection\",\n\"name\":\"cells\",\n";
  write_geojson_crs(file, job.crs);
  file << "\"features\":[";
  const std::vector<std::string> names = cell_data_names(job);
  bool is_empty = true;
  for (std::size_t b = 0; b < job.blocks.size(); ++b) {
    const Grid& grid = job.blocks[b].grid;
    const std::vector<Point> nodes = job.nodes(b);
    const MeasuredCells cells = measured_cells(job.blocks[b], names, job.progress);
    file.rows(cells.indices.size(), [&](Text& text, std::size_t k) {
      const auto [i, j] = cells.indices[k];
      text << (is_empty && k == 0 ? "\n" : ",\n") << R"({"type":"Feature","properties":{"block":)"
           << b + 1 << ",\"i\":" << i << ",\"j\":" << j;
      for (std::size_t m = 0; m < names.size(); ++m) {
        append_real(text << ",\"" << names[m] << "\":", cells.values[m][k]);
      }
      text << R"(},"geometry":{"type":"Polygon","coordinates":[[)";
      for (std::size_t corner = 0; corner <= 4; ++corner) {
        const Point node = nodes[cell_nodes(grid, i, j)[corner % 4]];
        text << '[' << node.x << ',' << node.y << (corner < 4 ? "]," : "]]]}}");
      }
    });
    is_empty = is_empty && cells.indices.empty();
  }
  file << "\n]}\n";
  file.commit();
}

}  // namespace trama
