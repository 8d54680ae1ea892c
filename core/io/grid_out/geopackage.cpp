// Through GDAL: a layer of the unmasked cells, with their indices and quality, and one of the
// boundaries.

#include <cpl_conv.h>
#include <gdal.h>
#include <ogr_api.h>
#include <ogr_srs_api.h>

#include <algorithm>
#include <memory>
#include <utility>

#include "grid/topology.h"
#include "io/geo/frame.h"
#include "io/geo/gdal.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/output_file.h"

namespace trama {
namespace {

constexpr std::size_t gpkg_bytes_for_cell = 320;  // Generous, as is the next.
constexpr std::size_t gpkg_bytes_for_tables = 1 << 18;
constexpr std::size_t cells_between_reports = 1024;

template <typename Handle, typename Result>
auto gdal_owned(Handle handle, Result (*destroy)(Handle)) {
  return std::unique_ptr<std::remove_pointer_t<Handle>, decltype(destroy)>(handle, destroy);
}

// One date for all files keeps the bytes the same from run to run.
struct FixedGdalDate {
  FixedGdalDate() { set("1970-01-01T00:00:00.000Z"); }
  FixedGdalDate(const FixedGdalDate&) = delete;
  FixedGdalDate& operator=(const FixedGdalDate&) = delete;
  ~FixedGdalDate() { set(nullptr); }

  static void set(const char* date) {
    TRAMA_GDAL(CPLSetThreadLocalConfigOption)("OGR_CURRENT_DATE", date);
  }
};

struct SideLine {
  std::size_t block = 0;
  std::size_t side = 0;  ///< From 1; 0 for a piece of a named boundary.
  std::string name{};
  std::vector<Point> points{};
};

std::vector<SideLine> side_lines(const GridExport& job) {
  std::vector<SideLine> lines;
  const auto is_joined = [](const Mesh& mesh) { return !mesh.joints.empty(); };
  if (job.has_own_boundaries() || std::ranges::any_of(job.blocks, is_joined)) {
    for (const std::vector<std::size_t>& chain : job.rim.chains()) {
      const Rim::Edge& edge = job.rim.edges()[chain[0]];
      lines.push_back(
          {edge.block, 0, job.rim.boundaries()[edge.boundary].name, job.rim.line(chain)});
    }
    return lines;
  }
  for (std::size_t b = 0; b < job.blocks.size(); ++b) {
    for (std::size_t side = 0; side < 4; ++side) {
      lines.push_back({b, side + 1, job.side_names[side], side_line(job.blocks[b].grid, side)});
    }
  }
  return lines;
}

class GeoPackage {
 public:
  explicit GeoPackage(const GridExport& job) : job_(job) {}

  void write(const std::filesystem::path& path) {
    auto system = gdal_owned(
        job_.crs.empty()
            ? TRAMA_GDAL(OSRNewSpatialReference)(R"(LOCAL_CS["Undefined Cartesian SRS"])")
            : TRAMA_GDAL(OSRNewSpatialReference)(crs_as_wkt(job_.crs).c_str()),
        TRAMA_GDAL(OSRRelease));
    auto file =
        gdal_owned(TRAMA_GDAL(GDALCreate)(TRAMA_GDAL(GDALGetDriverByName)("GPKG"),
                                          gdal_path(path).c_str(), 0, 0, 0, GDT_Unknown, nullptr),
                   TRAMA_GDAL(GDALClose));
    check(system && file);
    TRAMA_GDAL(OSRSetAxisMappingStrategy)(system.get(), OAMS_TRADITIONAL_GIS_ORDER);
    check(TRAMA_GDAL(GDALDatasetStartTransaction)(file.get(), 0) == OGRERR_NONE);
    write_cells(add_layer(file.get(), "cells", system.get(), wkbPolygon));
    write_sides(add_layer(file.get(), "sides", system.get(), wkbLineString));
    check(TRAMA_GDAL(GDALDatasetCommitTransaction)(file.get()) == OGRERR_NONE);
    file.reset();
    check(true);
  }

 private:
  void check(bool done) const {
    if (!done || !session_.failure().empty()) {
      throw Error(message("cannot be written: %1", session_.failure()));
    }
  }

  // A spatial index takes far longer than the cells, and cannot be cancelled.
  OGRLayerH add_layer(GDALDatasetH file, const char* name, OGRSpatialReferenceH system,
                      OGRwkbGeometryType type) const {
    std::array<const char*, 2> options{"SPATIAL_INDEX=NO", nullptr};
    OGRLayerH layer = TRAMA_GDAL(GDALDatasetCreateLayer)(file, name, system, type,
                                                         const_cast<char**>(options.data()));
    check(layer != nullptr);
    return layer;
  }

  void add_field(OGRLayerH layer, std::string_view name, OGRFieldType type) const {
    const auto field = gdal_owned(TRAMA_GDAL(OGR_Fld_Create)(std::string(name).c_str(), type),
                                  TRAMA_GDAL(OGR_Fld_Destroy));
    check(TRAMA_GDAL(OGR_L_CreateField)(layer, field.get(), 0) == OGRERR_NONE);
  }

  static auto new_feature(OGRLayerH layer, std::initializer_list<std::size_t> first_fields) {
    auto feature = gdal_owned(TRAMA_GDAL(OGR_F_Create)(TRAMA_GDAL(OGR_L_GetLayerDefn)(layer)),
                              TRAMA_GDAL(OGR_F_Destroy));
    for (int field = 0; const std::size_t value : first_fields) {
      TRAMA_GDAL(OGR_F_SetFieldInteger)(feature.get(), field++, static_cast<int>(value));
    }
    return feature;
  }

  static OGRGeometryH new_line(OGRwkbGeometryType type, std::span<const Point> points) {
    OGRGeometryH line = TRAMA_GDAL(OGR_G_CreateGeometry)(type);
    const auto set_points = TRAMA_GDAL(OGR_G_SetPoints);
    set_points(line, static_cast<int>(points.size()), &points[0].x, sizeof(Point), &points[0].y,
               sizeof(Point), nullptr, 0);
    return line;
  }

  void add_feature(OGRLayerH layer, OGRFeatureH feature, OGRGeometryH geometry) const {
    TRAMA_GDAL(OGR_F_SetGeometryDirectly)(feature, geometry);
    check(TRAMA_GDAL(OGR_L_CreateFeature)(layer, feature) == OGRERR_NONE);
  }

  void write_cells(OGRLayerH layer) const {
    constexpr std::array index_fields{"block", "i", "j"};
    for (const char* name : index_fields) {
      add_field(layer, name, OFTInteger);
    }
    const std::vector<std::string> names = cell_data_names(job_);
    for (const std::string& name : names) {
      add_field(layer, name, OFTReal);
    }
    const std::size_t total = job_.wet_cell_count();
    std::size_t done = 0;
    for (std::size_t b = 0; b < job_.blocks.size(); ++b) {
      const Grid& grid = job_.blocks[b].grid;
      const std::vector<Point> nodes = job_.nodes(b);
      const MeasuredCells cells = measured_cells(job_.blocks[b], names, job_.progress);
      for (std::size_t k = 0; k < cells.indices.size(); ++k) {
        if (done++ % cells_between_reports == 0) {
          job_.progress.advance(static_cast<double>(done) / static_cast<double>(total));
        }
        const auto [i, j] = cells.indices[k];
        const auto feature = new_feature(layer, {b + 1, i, j});
        for (int field = index_fields.size(); const std::vector<double>& values : cells.values) {
          TRAMA_GDAL(OGR_F_SetFieldDouble)(feature.get(), field++, values[k]);
        }
        const auto corners = cell_nodes(grid, i, j);
        const std::array ring{nodes[corners[0]], nodes[corners[1]], nodes[corners[2]],
                              nodes[corners[3]], nodes[corners[0]]};
        OGRGeometryH polygon = TRAMA_GDAL(OGR_G_CreateGeometry)(wkbPolygon);
        TRAMA_GDAL(OGR_G_AddGeometryDirectly)(polygon, new_line(wkbLinearRing, ring));
        add_feature(layer, feature.get(), polygon);
      }
    }
  }

  void write_sides(OGRLayerH layer) const {
    add_field(layer, "block", OFTInteger);
    add_field(layer, "side", OFTInteger);
    add_field(layer, "name", OFTString);
    const std::vector<SideLine> lines = side_lines(job_);
    // In one go, since finding the way between two systems takes far longer than a line does.
    std::vector<Point> points;
    for (const SideLine& line : lines) {
      points.insert(points.end(), line.points.begin(), line.points.end());
    }
    points = job_.converted(std::move(points));
    for (std::span<const Point> rest = points; const SideLine& line : lines) {
      const auto feature = new_feature(layer, {line.block + 1, line.side});
      TRAMA_GDAL(OGR_F_SetFieldString)(feature.get(), 2, line.name.c_str());
      add_feature(layer, feature.get(), new_line(wkbLineString, rest.first(line.points.size())));
      rest = rest.subspan(line.points.size());
    }
  }

  const GridExport& job_;
  GdalSession session_;
  FixedGdalDate date_;
};

}  // namespace

void write_geopackage_cells(const GridExport& job) {
  OutputFile file(job.path);
  file.write_through(".gpkg", job.wet_cell_count() * gpkg_bytes_for_cell + gpkg_bytes_for_tables,
                     [&](const std::filesystem::path& path) { GeoPackage(job).write(path); });
  file.commit(job.progress);
}

}  // namespace trama
