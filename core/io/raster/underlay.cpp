#include "io/raster/underlay.h"

#include <gdal.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/box.h"
#include "base/parallel.h"
#include "io/geo/frame.h"
#include "io/naming_file.h"
#include "io/raster/raster_file.h"
#include "trama/io.h"

namespace trama {
namespace {

using Rgba = std::array<double, 4>;

/// Projections are computed at every so many pixels of the picture, and interpolated between.
constexpr std::size_t knot_spacing = 16;
/// How far from the plane's centre, in degrees, a raster's extent counts.
constexpr double widest_view = 45;

/// The same height has the same colour in every view.
Rgba colour_of_height(double height) {
  constexpr std::array<Rgba, 3> sea{
      {{214, 236, 247, 255}, {118, 176, 219, 255}, {22, 62, 124, 255}}};
  constexpr std::array<Rgba, 3> land{
      {{186, 214, 168, 255}, {226, 218, 170, 255}, {150, 112, 80, 255}}};
  constexpr double farthest = 6000;
  const auto& ramp = height < 0 ? sea : land;
  const double along = 2 * std::cbrt(std::min(std::abs(height) / farthest, 1.0));
  const std::size_t stop = along < 1 ? 0 : 1;
  Rgba colour{};
  for (std::size_t k = 0; k < colour.size(); ++k) {
    colour[k] = std::lerp(ramp[stop][k], ramp[stop + 1][k], along - static_cast<double>(stop));
  }
  return colour;
}

/// A window of a raster as colours.
class RasterColours {
 public:
  RasterColours(const RasterFile& raster, PixelWindow window, long step) {
    const auto band = [&](int number) {
      return TRAMA_GDAL(GDALGetRasterBand)(raster.dataset(), number);
    };
    const int count = TRAMA_GDAL(GDALGetRasterCount)(raster.dataset());
    const auto is = [&](int number, GDALColorInterp meaning) {
      return TRAMA_GDAL(GDALGetRasterColorInterpretation)(band(number)) == meaning;
    };
    const bool is_bytes = TRAMA_GDAL(GDALGetRasterDataType)(band(1)) == GDT_Byte;
    is_heights_ = !is_bytes;
    sign_ = raster.holds_depths() ? -1 : 1;
    for (int number = 1; number <= (is_bytes && count >= 3 ? 3 : 1); ++number) {
      bands_.push_back(raster.glimpse(window, step, number));
    }
    if (is_bytes && count > 1 && is(count, GCI_AlphaBand)) {
      alpha_ = raster.glimpse(window, step, count);
    }
    if (GDALColorTableH table = TRAMA_GDAL(GDALGetRasterColorTable)(band(1))) {
      for (int k = 0; k < TRAMA_GDAL(GDALGetColorEntryCount)(table); ++k) {
        const GDALColorEntry& entry = *TRAMA_GDAL(GDALGetColorEntry)(table, k);
        palette_.push_back({1.0 * entry.c1, 1.0 * entry.c2, 1.0 * entry.c3, 1.0 * entry.c4});
      }
    }
  }

  [[nodiscard]] Rgba at(Point place) const {
    const double first = bands_[0].between(place);
    if (std::isnan(first)) {
      return {};
    }
    if (!palette_.empty()) {
      return from_palette(place);
    }
    if (is_heights_) {
      return colour_of_height(sign_ * first);
    }
    const bool is_grey = bands_.size() == 1;
    return {first, is_grey ? first : bands_[1].between(place),
            is_grey ? first : bands_[2].between(place),
            alpha_.values.empty() ? 255 : alpha_.between(place)};
  }

 private:
  /// There is nothing between two entries, so the nearest pixel counts.
  [[nodiscard]] Rgba from_palette(Point place) const {
    const Pixels& pixels = bands_[0];
    const double entry =
        pixels.at(std::clamp((std::lround(std::floor(place.x)) - pixels.window.left) / pixels.step,
                             0L, pixels.columns - 1),
                  std::clamp((std::lround(std::floor(place.y)) - pixels.window.top) / pixels.step,
                             0L, pixels.rows - 1));
    return entry >= 0 && entry < static_cast<double>(palette_.size())
               ? palette_[static_cast<std::size_t>(entry)]
               : Rgba{};
  }

  std::vector<Pixels> bands_;
  Pixels alpha_;
  std::vector<Rgba> palette_;
  bool is_heights_ = false;
  double sign_ = 1;
};

/// Points all over the raster, in its own coordinates.
std::vector<Point> points_across(const RasterFile& raster) {
  constexpr int parts = 16;
  std::vector<Point> points;
  for (int row = 0; row <= parts; ++row) {
    for (int column = 0; column <= parts; ++column) {
      points.push_back(raster.point_at({static_cast<double>(raster.whole().right * column) / parts,
                                        static_cast<double>(raster.whole().bottom * row) / parts}));
    }
  }
  return points;
}

/// Brings longitudes and latitudes to within `widest_view` of `centre`.
void draw_near(std::vector<Point>& points, Point centre) {
  for (Point& point : points) {
    point = {
        centre.x + std::clamp(std::remainder(point.x - centre.x, 360), -widest_view, widest_view),
        std::clamp(point.y, std::max(centre.y - widest_view, -90.0),
                   std::min(centre.y + widest_view, 90.0))};
    point.x = std::remainder(point.x, 360);
  }
}

}  // namespace

RasterPlace place_of_raster(const std::filesystem::path& path, const Frame& frame) {
  return naming_file(path, [&] {
    const RasterFile raster(path);
    std::vector<Point> points = points_across(raster);
    Frame plane = frame;
    if (raster.is_on_the_globe()) {
      Point centre = points[points.size() / 2];
      if (!frame.plane.empty()) {
        centre = {};
        from_plane(frame, {&centre, 1}, raster.crs());
      }
      draw_near(points, centre);
    }
    if (frame.crs.empty()) {
      plane = frame_around(raster.crs(), points);
    } else if (!raster.crs().empty()) {
      from_plane({raster.crs()}, points, frame.crs);
    }
    to_plane(plane, points);
    const Box box = bounds(points);
    return RasterPlace{plane, box.low, box.high};
  });
}

Underlay read_underlay(const std::filesystem::path& path, const Frame& frame, Point low, Point high,
                       std::size_t width, std::size_t height) {
  return naming_file(path, [&] {
    RasterFile raster(path);
    Underlay picture{width, height, std::vector<std::uint8_t>(4 * width * height)};
    const std::size_t across = width / knot_spacing + 2;
    const Point pixel{(high.x - low.x) / static_cast<double>(width),
                      (high.y - low.y) / static_cast<double>(height)};
    std::vector<Point> knots;
    for (std::size_t k = 0; k < across * (height / knot_spacing + 2) && width * height > 0; ++k) {
      const std::size_t row = k / across;
      knots.push_back({low.x + (static_cast<double>(k % across * knot_spacing) + 0.5) * pixel.x,
                       high.y - (static_cast<double>(row * knot_spacing) + 0.5) * pixel.y});
    }
    raster.assume_crs_near(frame, knots);
    knots = raster.places_of(frame, std::move(knots));
    const PixelWindow window = raster.window_around(knots, 1);
    if (window.empty()) {
      return picture;
    }
    const RasterColours colours(raster, window,
                                window.step_for(3.0 * static_cast<double>(width * height)));
    parallel_for(height, knot_spacing, [&](std::size_t begin, std::size_t end) {
      for (std::size_t k = begin * width; k < end * width; ++k) {
        const std::size_t column = k % width;
        const Point* knot = &knots[begin / knot_spacing * across + column / knot_spacing];
        const double right = static_cast<double>(column % knot_spacing) / knot_spacing;
        const std::size_t row = k / width - begin;
        const Rgba colour =
            colours.at(mix(mix(knot[0], knot[1], right), mix(knot[across], knot[across + 1], right),
                           static_cast<double>(row) / knot_spacing));
        std::ranges::transform(colour, &picture.rgba[4 * k], [](double part) {
          return static_cast<std::uint8_t>(part > 0 ? std::lround(std::min(part, 255.0)) : 0);
        });
      }
    });
    return picture;
  });
}

}  // namespace trama
