#include "io/read/foreign_files.h"

#include <string>

#include "io/formats.h"
#include "io/read/rows.h"

namespace trama {
namespace {

/// A name, then two whole numbers, then a row of two numbers.
bool starts_with_a_delft3d_block(std::string_view text) {
  Rows rows(text, Separator::blanks);
  const Row* row = rows.next();
  while (row != nullptr && row->text.find('=') != std::string_view::npos) {
    row = rows.next();
  }
  if (row == nullptr || row->text.find('{') != std::string_view::npos || row->numbers() > 1) {
    return false;
  }
  row = rows.next();
  if (row == nullptr || row->cells.size() != 2 || row->numbers() != 2 || row->cell(1) != "2") {
    return false;
  }
  row = rows.next();
  return row != nullptr && row->numbers() == 2;
}

Message foreign_gis_format() {
  return message(
      "this GIS format is not read; save the layer as a GeoPackage, in QGIS or with "
      "\"ogr2ogr outline.gpkg FILE\"");
}

}  // namespace

std::optional<Message> foreign_extension(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  const auto is = [&](std::initializer_list<std::string_view> extensions) {
    return is_one_of(extension, extensions);
  };
  if (is({".shx", ".dbf", ".prj", ".cpg", ".sbn", ".qix"})) {
    return message("this is only a part of a Shapefile; name the .shp file beside it");
  }
  if (is({".dwg", ".dgn"})) {
    return message("this drawing is binary; save it from your CAD program as ASCII DXF");
  }
  if (is({".step", ".stp", ".iges", ".igs", ".brep", ".stl", ".obj", ".3dm"})) {
    return message("this is a model in three dimensions; save a plane section of it as DXF");
  }
  if (is({".gpx", ".gml", ".osm", ".pbf", ".tab", ".gdb", ".fgb", ".topojson", ".e00",
          ".sqlite"})) {
    return foreign_gis_format();
  }
  if (is({".qgz", ".qgs", ".mxd", ".aprx", ".lyr", ".lyrx"})) {
    return message(
        "this is a GIS project, which only points to its layers; export the layer with "
        "the outline as a GeoPackage");
  }
  if (is({".xlsx", ".xls", ".ods"})) {
    return message("this is a workbook; save the sheet as CSV");
  }
  if (is({".7z", ".rar", ".gz", ".tgz", ".tar", ".bz2", ".xz"})) {
    return message("of archives only .zip and .kmz are read; unpack this one first");
  }
  if (is({".pdf", ".eps", ".ai"})) {
    return message(
        "this is a printed page; save the outline in it as DXF, for instance with "
        "Inkscape");
  }
  return std::nullopt;
}

std::optional<Message> foreign_text(std::string_view text) {
  constexpr std::size_t bytes_looked_at = 4096;
  text = trimmed(text.substr(0, bytes_looked_at));
  if (text.starts_with("DSAA") || text.starts_with("DSBB") || text.starts_with("DSRB")) {
    return message("this is a Surfer grid of heights, not a grid of nodes; give it to --bed");
  }
  if (starts_with_a_delft3d_block(text)) {
    return message(
        "this is a Delft3D file of splines or lines; to take its points as an outline, "
        "copy it to a name that ends with .ldb");
  }
  return std::nullopt;
}

std::optional<Message> foreign_json(std::string_view text) {
  const bool is_known = text.find("\"Topology\"") != std::string_view::npos ||
                        text.find("\"esriGeometry") != std::string_view::npos;
  return is_known ? std::optional(foreign_gis_format()) : std::nullopt;
}

}  // namespace trama
