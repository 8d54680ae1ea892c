// Shapefile, GeoPackage, GeoJSON, KML and DXF, through GDAL's C interface.

#include <cpl_conv.h>
#include <gdal.h>
#include <ogr_api.h>

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "base/limits.h"
#include "io/geo/gdal.h"
#include "io/read/gis_sources.h"
#include "io/read/pieces.h"
#include "io/read/readers.h"
#include "io/read/strokes.h"
#include "io/read/upright.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// As fine as the arcs of a .geo file.
constexpr double degrees_in_an_arc_step = 2;

template <typename Handle, typename Result>
auto owned(Handle* handle, Result (*release)(Handle*)) {
  return std::unique_ptr<Handle, Result (*)(Handle*)>(handle, release);
}

/// The first of `names`, in any letter case, that `feature` has a value for; or else -1.
int field_among(OGRFeatureH feature, std::initializer_list<const char*> names) {
  for (const char* name : names) {
    const int index = TRAMA_GDAL(OGR_F_GetFieldIndex)(feature, name);
    if (index >= 0 && TRAMA_GDAL(OGR_F_IsFieldSetAndNotNull)(feature, index) != 0) {
      return index;
    }
  }
  return -1;
}

std::string name_of(OGRFeatureH feature) {
  // "Layer" is where DXF has an entity's layer.
  const int index = field_among(feature, {"name", "nombre", "nom", "label", "layer"});
  return index < 0 ? "" : decode_text(TRAMA_GDAL(OGR_F_GetFieldAsString)(feature, index));
}

/// The number that may give a point's place along the shore.
double rank_of_feature(OGRFeatureH feature) {
  const int index =
      field_among(feature, {"order", "orden", "ord", "seq", "sequence", "vertex_index",
                            "vertex_ind", "vertex", "index", "id", "name"});
  const std::string_view text = index < 0 ? "" : TRAMA_GDAL(OGR_F_GetFieldAsString)(feature, index);
  return read_number(text.substr(std::min(text.find_first_of("0123456789"), text.size())))
      .value_or(0);
}

/// Gathers the polygons and lines of the layers that share one coordinate system.
class Collector {
 public:
  /// In a drawing, and in Google Earth, a polygon is only a filled line.
  Collector(bool is_drawing, AxisPair axes) : is_drawing_(is_drawing), axes_(axes) {}

  [[nodiscard]] bool has_lines() const { return !drawing_.shapes.empty() || !strokes_.empty(); }
  [[nodiscard]] const SpaceExtent& extent() const { return extent_; }
  void forget_points() {
    points_.clear();
    ranks_.clear();
  }

  void add_layer(OGRLayerH layer) {
    while (const auto feature =
               owned(TRAMA_GDAL(OGR_L_GetNextFeature)(layer), TRAMA_GDAL(OGR_F_Destroy))) {
      require_few_enough_vertices(++vertices_);
      if (OGRGeometryH geometry = TRAMA_GDAL(OGR_F_GetGeometryRef)(feature.get())) {
        name_ = name_of(feature.get());
        add(geometry, 0);
        if (ranks_.size() < points_.size()) {
          ranks_.resize(points_.size(), rank_of_feature(feature.get()));
        }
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
    if (!has_lines()) {
      add_lone_points(std::move(points_), ranks_, drawing_);
    }
    add_strokes_by_position(std::move(strokes_), drawing_);
    warn_if_upright(axes_, drawing_.warnings);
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
    } else if (type == wkbPoint) {
      const std::vector<Point> point = points_of(geometry);
      points_.insert(points_.end(), point.begin(), point.end());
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
    std::vector<double> heights(count);
    if (count > 0) {
      TRAMA_GDAL(OGR_G_GetPoints)
      (line, &points[0].x, sizeof(Point), &points[0].y, sizeof(Point), heights.data(),
       sizeof(double));
    }
    for (std::size_t k = 0; k < count; ++k) {
      extent_.add(points[k].x, points[k].y, heights[k]);
      points[k] = seen_in(axes_, points[k].x, points[k].y, heights[k]);
    }
    return points;
  }

  bool is_drawing_;
  AxisPair axes_;
  SpaceExtent extent_;
  std::vector<Point> points_;
  std::vector<double> ranks_;
  Drawing drawing_;
  std::vector<Stroke> strokes_;
  std::string name_;
  std::size_t vertices_ = 0;
  std::size_t shapeless_ = 0;
};

void require_no_failure(const GdalSession& session, const GisSource& source) {
  if (!session.failure().empty()) {
    throw Error(message("the file is damaged, or no %1 file; GDAL says: %2", source.driver,
                        session.failure()));
  }
}

auto open_source(const GisSource& source, const GdalSession& session) {
  const std::array<const char*, 2> drivers{source.driver, nullptr};
  const auto restore_index = [](const char* value) {
    TRAMA_GDAL(CPLSetThreadLocalConfigOption)("SHAPE_RESTORE_SHX", value);
  };
  restore_index(source.lacks_index ? "YES" : "NO");
  auto dataset =
      owned(TRAMA_GDAL(GDALOpenEx)(source.name.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY,
                                   drivers.data(), nullptr, nullptr),
            TRAMA_GDAL(GDALClose));
  restore_index(nullptr);
  if (!dataset && source.if_refused) {
    throw Error(*source.if_refused);
  }
  if (!dataset) {
    require_no_failure(session, source);
    throw Error(
        message("this is no %1 file; check that its extension is the right one", source.driver));
  }
  return dataset;
}

/// Adds the layers that have the coordinate system of the first with lines, and returns that.
std::string collect_layers(const std::vector<GisSource>& sources, const GdalSession& session,
                           Collector& collector, Warnings& warnings) {
  std::string crs;
  for (const GisSource& source : sources) {
    const auto dataset = open_source(source, session);
    for (int k = 0; k < TRAMA_GDAL(GDALDatasetGetLayerCount)(dataset.get()); ++k) {
      OGRLayerH layer = TRAMA_GDAL(GDALDatasetGetLayer)(dataset.get(), k);
      if (TRAMA_GDAL(OGR_L_GetGeomType)(layer) == wkbNone) {
        continue;
      }
      const std::string layer_crs = crs_text(TRAMA_GDAL(OGR_L_GetSpatialRef)(layer));
      if (layer_crs != crs && collector.has_lines()) {
        warnings.push_back(
            message("the layer \"%1\" has another coordinate system than the first, and was "
                    "left out; save it as a file of its own to use it",
                    excerpt(TRAMA_GDAL(OGR_L_GetName)(layer))));
        continue;
      }
      if (layer_crs != crs) {
        collector.forget_points();
      }
      crs = layer_crs;
      collector.add_layer(layer);
      require_no_failure(session, source);
    }
  }
  return crs;
}

}  // namespace

Drawing read_through_gdal(const std::filesystem::path& path, const ReadOptions& /*options*/) {
  GdalSession session;
  MemoryFolder folder;
  const std::vector<GisSource> sources = gis_sources(path, folder, session);
  const std::string_view driver = sources[0].driver;
  const bool is_drawing = driver == "DXF" || driver == "KML";
  Collector collector(is_drawing, AxisPair::xy);
  Warnings warnings;
  const std::string crs = collect_layers(sources, session, collector, warnings);
  if (const AxisPair axes = collector.extent().axes(); axes != AxisPair::xy && crs.empty()) {
    collector = Collector(is_drawing, axes);
    warnings.clear();
    collect_layers(sources, session, collector, warnings);
  }
  Drawing drawing = collector.finish();
  drawing.crs = crs;
  drawing.crs_is_assumed =
      (driver == "GeoJSON" || driver == "KML") && (crs == "EPSG:4326" || crs == "EPSG:4979");
  drawing.warnings.insert(drawing.warnings.end(), warnings.begin(), warnings.end());
  return drawing;
}

}  // namespace trama
