// Opening a raster, and where it lies.

#include "io/raster/raster_file.h"

#include <gdal.h>
#include <ogr_srs_api.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "io/geo/frame.h"
#include "io/geo/proj_library.h"
#include "io/read/words.h"
#include "trama/io.h"

namespace trama {
namespace {

constexpr const char* plain_degrees = "EPSG:4326";

std::vector<std::string> metadata_of(void* object, const char* domain = nullptr) {
  std::vector<std::string> items;
  for (char** item = TRAMA_GDAL(GDALGetMetadata)(object, domain);
       item != nullptr && *item != nullptr; ++item) {
    items.emplace_back(*item);
  }
  return items;
}

/// Of a netCDF or HDF5 file with several variables, the one that is named like a bed.
std::string part_with_heights(void* dataset) {
  std::vector<std::string> parts;
  std::string names;
  for (const std::string& item : metadata_of(dataset, "SUBDATASETS")) {
    if (const std::size_t mark = item.find("_NAME="); mark != std::string::npos) {
      parts.push_back(item.substr(item.find('=') + 1));
      names.append(names.empty() ? "" : ", ").append(item.substr(item.find_last_of(":/") + 1));
    }
  }
  for (const std::string_view wanted : {"elevation", "z", "band1", "topo", "rose", "height",
                                        "altitude", "bathymetry", "bathy", "depth", "deptho"}) {
    for (const std::string& part : parts) {
      if (folded(part.substr(part.find_last_of(":/") + 1)) == wanted) {
        return part;
      }
    }
  }
  throw Error(
      message("none of its variables (%1) is named like heights, as elevation and z are; "
              "take one out with gdal_translate",
              excerpt(names)));
}

std::string raster_crs(void* dataset) {
  std::string crs = crs_text(TRAMA_GDAL(GDALGetSpatialRef)(dataset));
  // CF's conventions let the axes' units say it all.
  const auto is_longitude = [](const std::string& item) {
    const std::string text = folded(item);
    return text.find("#units=degree") != std::string::npos ||
           text.ends_with("#long_name=longitude") || text.ends_with("#standard_name=longitude");
  };
  return crs.empty() && std::ranges::any_of(metadata_of(dataset), is_longitude) ? plain_degrees
                                                                                : crs;
}

Point mapped(const std::array<double, 6>& map, Point point) {
  return {map[0] + map[1] * point.x + map[2] * point.y,
          map[3] + map[4] * point.x + map[5] * point.y};
}

/// Unlike `from_plane`, this passes over the points that have no image.
void convert_leniently(std::span<Point> points, const std::string& from, const std::string& to) {
  const ProjObject operation(
      TRAMA_PROJ(proj_create_crs_to_crs_from_pj)(proj_context(), coordinate_system(from).get(),
                                                 coordinate_system(to).get(), nullptr, nullptr));
  if (!operation) {
    throw Error(
        message("there is no way to convert from \"%1\" to \"%2\"", excerpt(from), excerpt(to)));
  }
  for (Point& point : points) {
    const PJ_COORD moved =
        TRAMA_PROJ(proj_trans)(operation.get(), PJ_FWD, {{point.x, point.y, 0, HUGE_VAL}});
    point = std::isfinite(moved.xy.x + moved.xy.y) ? Point{moved.xy.x, moved.xy.y}
                                                   : Point{std::nan(""), std::nan("")};
  }
}

/// Makes longitudes run on through any meridian, as near to `middle` as whole turns bring them.
void gather_longitudes(std::span<Point> points, double middle) {
  Point heading;
  for (const Point point : points) {
    if (!std::isnan(point.x)) {
      heading += Point{std::cos(point.x * M_PI / 180), std::sin(point.x * M_PI / 180)};
    }
  }
  const double centre =
      middle + std::remainder(std::atan2(heading.y, heading.x) * 180 / M_PI - middle, 360);
  for (Point& point : points) {
    point.x -= 360 * std::round((point.x - centre) / 360);
  }
}

}  // namespace

RasterFile::RasterFile(const std::filesystem::path& path) : dataset_(rasters_.open(path)) {
  if (TRAMA_GDAL(GDALGetRasterCount)(dataset()) == 0) {
    dataset_ = rasters_.open_part(part_with_heights(dataset()));
  }
  if (TRAMA_GDAL(GDALGetRasterCount)(dataset()) == 0) {
    rasters_.fail();
  }
  if (TRAMA_GDAL(GDALGetGeoTransform)(dataset(), to_point_.data()) != CE_None ||
      TRAMA_GDAL(GDALInvGeoTransform)(to_point_.data(), to_place_.data()) == 0 ||
      !std::isfinite(norm(place_of(point_at({1, 1}))))) {
    throw Error(
        message("the raster does not say where it lies, or its rows are unevenly spaced; "
                "give it a world file, or resample it with gdalwarp"));
  }
  columns_ = TRAMA_GDAL(GDALGetRasterXSize)(dataset());
  rows_ = TRAMA_GDAL(GDALGetRasterYSize)(dataset());
  assume_crs(raster_crs(dataset()));
}

void RasterFile::assume_crs(const std::string& crs) {
  crs_ = crs;
  constexpr double most_columns = std::numeric_limits<int>::max();
  turn_ = !crs.empty() && is_geographic(crs)
              ? std::lround(std::clamp(360 * std::abs(to_place_[1]), 1.0, most_columns))
              : 0;
}

void RasterFile::assume_crs_near(const Frame& frame, std::span<const Point> points) {
  if (!crs_.empty() || frame.crs.empty()) {
    return;
  }
  assume_crs(frame.crs);
  const Point middle =
      point_at({static_cast<double>(columns_) / 2, static_cast<double>(rows_) / 2});
  if (!is_on_the_globe() && fits_degrees(middle) &&
      window_around(places_of(frame, {points.begin(), points.end()}), 0).empty()) {
    assume_crs(plain_degrees);
  }
}

bool RasterFile::holds_depths() const {
  return std::ranges::any_of(
      metadata_of(TRAMA_GDAL(GDALGetRasterBand)(dataset(), 1)), [](const std::string& item) {
        return folded(item) == "positive=down" || item.starts_with("standard_name=sea_floor_depth");
      });
}

Point RasterFile::point_at(Point place) const { return mapped(to_point_, place); }

Point RasterFile::place_of(Point point) const { return mapped(to_place_, point); }

std::vector<Point> RasterFile::places_of(const Frame& frame, std::vector<Point> points) const {
  from_plane(frame, points);
  if (!frame.crs.empty() && !crs_.empty() && frame.crs != crs_) {
    convert_leniently(points, frame.crs, crs_);
  }
  if (is_on_the_globe() && (!frame.crs.empty() || std::ranges::all_of(points, fits_degrees))) {
    gather_longitudes(points, point_at({static_cast<double>(columns_) / 2, 0}).x);
  }
  for (Point& point : points) {
    point = place_of(point);
  }
  return points;
}

PixelWindow RasterFile::window_around(std::span<const Point> places, long margin) const {
  constexpr double far = 4.0 * std::numeric_limits<int>::max();
  Point low{far, far};
  Point high{-far, -far};
  for (const Point place : places) {
    if (!std::isnan(place.x + place.y)) {
      low = {std::clamp(place.x, -far, low.x), std::clamp(place.y, -far, low.y)};
      high = {std::clamp(place.x, high.x, far), std::clamp(place.y, high.y, far)};
    }
  }
  const long beyond = goes_round() ? turn_ : 0;
  return {std::max(std::lround(std::floor(low.x)) - margin, -beyond),
          std::max(std::lround(std::floor(low.y)) - margin, 0L),
          std::min(std::lround(std::floor(high.x)) + 1 + margin, columns_ + beyond),
          std::min(std::lround(std::floor(high.y)) + 1 + margin, rows_)};
}

}  // namespace trama
