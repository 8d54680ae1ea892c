// Shapefile, GeoPackage, GeoJSON, KML and DXF, through GDAL's C interface.

#include <gdal.h>
#include <ogr_api.h>

#include <array>
#include <cstdint>
#include <memory>
#include <optional>

#include "base/limits.h"
#include "io/formats.h"
#include "io/geo/gdal.h"
#include "io/read/readers.h"
#include "io/read/strokes.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// As fine as the arcs of a .geo file.
constexpr double degrees_in_an_arc_step = 2;

template <typename Handle, typename Result>
auto owned(Handle* handle, Result (*release)(Handle*)) {
  return std::unique_ptr<Handle, Result (*)(Handle*)>(handle, release);
}

/// Only the driver that the extension promises may look at a file.
const char* driver_for(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  return extension == ".shp"    ? "ESRI Shapefile"
         : extension == ".gpkg" ? "GPKG"
         : extension == ".kml"  ? "KML"
         : extension == ".dxf"  ? "DXF"
                                : "GeoJSON";
}

std::string name_of(OGRFeatureH feature) {
  // Fields are found in any letter case. "Layer" is where DXF has an entity's layer.
  for (const char* field : {"name", "nombre", "nom", "label", "layer"}) {
    const int index = TRAMA_GDAL(OGR_F_GetFieldIndex)(feature, field);
    if (index >= 0 && TRAMA_GDAL(OGR_F_IsFieldSetAndNotNull)(feature, index) != 0) {
      return decode_text(TRAMA_GDAL(OGR_F_GetFieldAsString)(feature, index));
    }
  }
  return {};
}

/// Gathers the polygons and lines of the layers that share one coordinate system.
class Collector {
 public:
  /// In a drawing a polygon is only a filled line, such as a hatching.
  explicit Collector(bool is_drawing) : is_drawing_(is_drawing) {}

  [[nodiscard]] bool empty() const { return drawing_.shapes.empty() && strokes_.empty(); }

  void add_layer(OGRLayerH layer) {
    while (const auto feature =
               owned(TRAMA_GDAL(OGR_L_GetNextFeature)(layer), TRAMA_GDAL(OGR_F_Destroy))) {
      require_few_enough_vertices(++vertices_);
      if (OGRGeometryH geometry = TRAMA_GDAL(OGR_F_GetGeometryRef)(feature.get())) {
        name_ = name_of(feature.get());
        add(geometry, 0);
      } else {
        ++shapeless_;
      }
    }
  }

  Drawing finish() {
    // GDAL gives no geometry for one that is malformed.
    if (shapeless_ > 0) {
      drawing_.warnings.push_back(
          message("%1 of the file's features have no shape that can be read", shapeless_));
    }
    add_strokes_by_position(std::move(strokes_), drawing_);
    return std::move(drawing_);
  }

 private:
  void add(OGRGeometryH geometry, std::size_t depth) {
    if (depth > limits::nesting) {
      throw Error(message("collections are nested deeper than the limit of %1", limits::nesting));
    }
    const OGRwkbGeometryType type =
        TRAMA_GDAL(OGR_GT_Flatten)(TRAMA_GDAL(OGR_G_GetGeometryType)(geometry));
    if (type == wkbCircularString || type == wkbCompoundCurve || type == wkbCurvePolygon) {
      const auto straight =
          owned(TRAMA_GDAL(OGR_G_GetLinearGeometry)(geometry, degrees_in_an_arc_step, nullptr),
                TRAMA_GDAL(OGR_G_DestroyGeometry));
      if (straight) {
        add(straight.get(), depth + 1);
      }
    } else if (type == wkbLineString) {
      strokes_.push_back({.points = points_of(geometry), .name = name_});
    } else if (type == wkbPolygon) {
      add_polygon(geometry);
    } else {
      for (int k = 0; k < TRAMA_GDAL(OGR_G_GetGeometryCount)(geometry); ++k) {
        add(TRAMA_GDAL(OGR_G_GetGeometryRef)(geometry, k), depth + 1);
      }
    }
  }

  void add_polygon(OGRGeometryH polygon) {
    for (int k = 0; k < TRAMA_GDAL(OGR_G_GetGeometryCount)(polygon); ++k) {
      Ring ring = points_of(TRAMA_GDAL(OGR_G_GetGeometryRef)(polygon, k));
      if (k == 0) {
        drawing_.shapes.push_back({.name = name_, .shore = std::move(ring), .loose = is_drawing_});
      } else {
        drawing_.shapes.back().islands.push_back(std::move(ring));
      }
    }
  }

  std::vector<Point> points_of(OGRGeometryH line) {
    const auto count = static_cast<std::size_t>(TRAMA_GDAL(OGR_G_GetPointCount)(line));
    require_few_enough_vertices(vertices_ += count);
    std::vector<Point> points(count);
    if (count > 0) {
      TRAMA_GDAL(OGR_G_GetPoints)
      (line, &points[0].x, sizeof(Point), &points[0].y, sizeof(Point), nullptr, 0);
    }
    return points;
  }

  bool is_drawing_;
  Drawing drawing_;
  std::vector<Stroke> strokes_;
  std::string name_;
  std::size_t vertices_ = 0;
  std::size_t shapeless_ = 0;
};

/// GDAL reads text as UTF-8 with few exceptions, so it gets a decoded copy in memory.
class MemoryFile {
 public:
  MemoryFile(std::string text, const std::string& extension)
      : text_(std::move(text)),
        name_("/vsimem/trama" + std::to_string(reinterpret_cast<std::uintptr_t>(this)) +
              extension) {
    TRAMA_GDAL(VSIFCloseL)
    (TRAMA_GDAL(VSIFileFromMemBuffer)(name_.c_str(), reinterpret_cast<GByte*>(text_.data()),
                                      text_.size(), 0));
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { TRAMA_GDAL(VSIUnlink)(name_.c_str()); }

  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  std::string text_;
  std::string name_;
};

/// The text of a GeoJSON or KML file, without a declaration of the encoding that it had.
std::string utf8_markup(const std::filesystem::path& path) {
  std::string text = read_text(path);
  const std::size_t start = std::min(text.find_first_not_of(" \t\n"), text.size());
  const std::size_t end =
      text.compare(start, 5, "<?xml") == 0 ? text.find("?>") : std::string::npos;
  text.erase(0, end == std::string::npos ? start : end + 2);
  return text;
}

void require_shape_index(const std::filesystem::path& path) {
  const auto exists = [&](const char* extension) {
    std::error_code ignored;
    return std::filesystem::exists(std::filesystem::path(path).replace_extension(extension),
                                   ignored);
  };
  if (!exists(".shx") && !exists(".SHX")) {
    throw Error(message(
        "a Shapefile needs its .shx file beside it; copy that too, with the .dbf and the .prj"));
  }
}

}  // namespace

Drawing read_through_gdal(const std::filesystem::path& path, const ReadOptions& /*options*/) {
  const std::array<const char*, 2> drivers{driver_for(path), nullptr};
  const std::string_view driver = drivers[0];
  const bool is_markup = driver == "GeoJSON" || driver == "KML";
  if (driver == "ESRI Shapefile") {
    require_shape_index(path);
  }
  GdalSession session;
  std::optional<MemoryFile> copy;
  if (is_markup) {
    copy.emplace(utf8_markup(path), extension_of(path));
  }
  const auto dataset = owned(
      TRAMA_GDAL(GDALOpenEx)((copy ? copy->name() : gdal_path(path)).c_str(),
                             GDAL_OF_VECTOR | GDAL_OF_READONLY, drivers.data(), nullptr, nullptr),
      TRAMA_GDAL(GDALClose));
  const auto require_no_failure = [&] {
    if (!session.failure().empty()) {
      throw Error(
          message("the file is damaged, or no %1 file; GDAL says: %2", driver, session.failure()));
    }
  };
  if (!dataset) {
    require_no_failure();
    throw Error(message("this is no %1 file; check that its extension is the right one", driver));
  }
  Collector collector(driver == "DXF");
  std::string crs;
  Warnings warnings;
  for (int k = 0; k < TRAMA_GDAL(GDALDatasetGetLayerCount)(dataset.get()); ++k) {
    OGRLayerH layer = TRAMA_GDAL(GDALDatasetGetLayer)(dataset.get(), k);
    if (TRAMA_GDAL(OGR_L_GetGeomType)(layer) == wkbNone) {
      continue;
    }
    const std::string layer_crs = crs_text(TRAMA_GDAL(OGR_L_GetSpatialRef)(layer));
    if (!collector.empty() && layer_crs != crs) {
      warnings.push_back(
          message("the layer \"%1\" has another coordinate system than the first, and was "
                  "left out; save it as a file of its own to use it",
                  excerpt(TRAMA_GDAL(OGR_L_GetName)(layer))));
      continue;
    }
    crs = layer_crs;
    collector.add_layer(layer);
    require_no_failure();
  }
  Drawing drawing = collector.finish();
  drawing.crs = crs;
  drawing.crs_is_assumed = is_markup && (crs == "EPSG:4326" || crs == "EPSG:4979");
  drawing.warnings.insert(drawing.warnings.end(), warnings.begin(), warnings.end());
  return drawing;
}

}  // namespace trama
