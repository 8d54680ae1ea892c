#include "io/raster/raster_shore.h"

#include <algorithm>
#include <fstream>
#include <iomanip>

#include "base/box.h"
#include "io/formats.h"
#include "io/naming_file.h"
#include "io/raster/contour_lines.h"
#include "io/raster/raster_file.h"
#include "io/read/readers.h"
#include "io/read/words.h"
#include "io/water/clip.h"

namespace trama {
namespace {

/// Finer pixels are averaged: 3,000 across are more than a grid of a million cells can follow.
constexpr double most_pixels_for_a_shore = 9e6;

Ring corners_of(const RasterFile& raster) {
  const auto right = static_cast<double>(raster.whole().right);
  const auto bottom = static_cast<double>(raster.whole().bottom);
  return {raster.point_at({0, 0}), raster.point_at({right, 0}), raster.point_at({right, bottom}),
          raster.point_at({0, bottom})};
}

/// The part of the wanted box that the raster covers, and the turns that bring the raster there.
struct Extent {
  Box box{};
  double shift = 0;
};

Extent extent_of(const RasterFile& raster, const ReadOptions& options, Warnings& warnings) {
  Box own = bounds(corners_of(raster));
  if (raster.is_on_the_globe()) {
    own.low.y = std::max(own.low.y, -90.0);
    own.high.y = std::min(own.high.y, 90.0);
  }
  if (!options.box) {
    if (raster.is_on_the_globe() && own.size().x > 180) {
      throw Error(
          message("the raster covers more than half the Earth; cut the water out of it "
                  "with --box W,S,E,N"));
    }
    return {own};
  }
  const auto [west, south, east, north] = Cutter(*options.box, raster.is_on_the_globe()).edges();
  const Box wanted{{west, south}, {east, north}};
  const double shift =
      raster.is_on_the_globe() ? 360 * std::round((wanted.centre().x - own.centre().x) / 360) : 0;
  const Box box{
      {raster.goes_round() ? west : std::max(west, own.low.x + shift), std::max(south, own.low.y)},
      {raster.goes_round() ? east : std::min(east, own.high.x + shift),
       std::min(north, own.high.y)}};
  if (!(box.low.x < box.high.x && box.low.y < box.high.y)) {
    throw Error(message("the raster does not cover the box: it lies within %1,%2,%3,%4", own.low.x,
                        own.low.y, own.high.x, own.high.y));
  }
  if (distance(box.low, wanted.low) + distance(box.high, wanted.high) >
      distance(raster.point_at({0, 0}), raster.point_at({1, 1}))) {
    warnings.push_back(
        message("the raster covers only %1,%2,%3,%4 of the box, and the water ends "
                "there",
                box.low.x, box.low.y, box.high.x, box.high.y));
  }
  return {box, shift};
}

void make_depths(Pixels& pixels, double level, bool are_depths) {
  float least = HUGE_VALF;
  float most = -HUGE_VALF;
  bool has_water = false;
  for (float& value : pixels.values) {
    least = std::fmin(least, value);
    most = std::fmax(most, value);
    value = static_cast<float>(level) + (are_depths ? value : -value);
    has_water = has_water || value > 0;
  }
  if (least > most) {
    throw Error(message("the raster has no data here"));
  }
  if (!has_water) {
    throw Error(
        message("the raster has no water at the level %1: its values here run from %2 to "
                "%3; give the water's height with --level or, if they are depths, name "
                "the file with --depth too",
                level, least, most));
  }
}

}  // namespace

bool names_a_raster(const std::filesystem::path& path) {
  const FormatRow* format = find_format(Use::read_outline, path);
  const std::string extension = extension_of(path);
  // These extensions are used for tables and grids too.
  if (!is_one_of(extension, {".asc", ".grd", ".txt"})) {
    return format != nullptr && format->read_outline == read_raster_shore;
  }
  std::error_code ignored;
  std::string start(8, '\0');
  if (std::filesystem::is_regular_file(path, ignored)) {
    std::ifstream(path, std::ios::binary) >> std::ws >> std::setw(8) >> start;
  }
  return is_one_of(folded(start), {"ncols", "north:"}) ||
         std::ranges::any_of(
             std::initializer_list<std::string_view>{"DSAA", "DSBB", "DSRB", "CDF", "\x89HDF"},
             [&](std::string_view mark) { return start.starts_with(mark); });
}

Drawing read_raster_shore(const std::filesystem::path& path, const ReadOptions& options) {
  if (!names_a_raster(path)) {
    return read_with<parse_table_or_wkt>(path, options);
  }
  if (options.land || options.feature) {
    throw UsageError(
        message("a raster has no polygons for --land or --feature; --level sets its "
                "shore, and --at picks a body of water"));
  }
  RasterFile raster(path);
  Drawing drawing{.crs = raster.crs()};
  if (folded(options.crs) == "plane") {
    raster.assume_crs({});
  } else if (raster.crs().empty()) {
    raster.assume_crs(options.crs);
  }
  const auto [box, shift] = extent_of(raster, options, drawing.warnings);
  drawing.extent = {box.low.x, box.low.y, box.high.x, box.high.y};
  Ring places = Cutter(*drawing.extent, false).polygon().shore;
  for (Point& place : places) {
    place = raster.place_of(place - Point{shift, 0});
  }
  const long step = raster.window_around(places, 0).step_for(most_pixels_for_a_shore);
  Pixels pixels = raster.read(raster.window_around(places, step), step);
  make_depths(pixels, options.level, options.depths || raster.holds_depths());
  for (Ring& line : shore_lines(std::move(pixels))) {
    for (Point& point : line) {
      point = raster.point_at(point) + Point{shift, 0};
    }
    drawing.shapes.push_back({.shore = std::move(line), .loose = true});
  }
  return drawing;
}

BedOptions bed_of_raster(const std::filesystem::path& path, const ReadOptions& options) {
  BedOptions bed{.level = options.level};
  const bool is_depths =
      options.depths || naming_file(path, [&] { return RasterFile(path).holds_depths(); });
  (is_depths ? bed.depths : bed.heights) = path.string();
  return bed;
}

}  // namespace trama
