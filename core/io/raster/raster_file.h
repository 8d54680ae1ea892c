#pragma once

#include <array>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "io/raster/local_rasters.h"
#include "io/raster/pixels.h"
#include "trama/contour.h"

namespace trama {

/// A georeferenced raster in a local file. It is used on the thread that opened it, and its errors
/// do not name the file.
class RasterFile {
 public:
  /// Throws `Error` if the file is no such raster. Of a file with several, the heights are taken.
  explicit RasterFile(const std::filesystem::path& path);

  /// Empty if the file names none.
  [[nodiscard]] const std::string& crs() const { return crs_; }
  /// For a file that names none.
  void assume_crs(const std::string& crs);
  /// Gives a file that names no system the one of `frame`, or else longitude and latitude if only
  /// those bring it to `points`, which lie in the frame's plane.
  void assume_crs_near(const Frame& frame, std::span<const Point> points);
  [[nodiscard]] bool is_on_the_globe() const { return turn_ > 0; }
  [[nodiscard]] bool goes_round() const { return turn_ > 0 && columns_ >= turn_; }
  /// Whether its own description says that its values are positive down.
  [[nodiscard]] bool holds_depths() const;

  [[nodiscard]] PixelWindow whole() const { return {0, 0, columns_, rows_}; }
  /// Between places in the raster and its own coordinates.
  [[nodiscard]] Point point_at(Point place) const;
  [[nodiscard]] Point place_of(Point point) const;
  /// The places of points in the plane of `frame`; NaN for those that its system cannot reach.
  /// Longitudes are moved together by whole turns, to lie nearest to the raster.
  [[nodiscard]] std::vector<Point> places_of(const Frame& frame, std::vector<Point> points) const;
  /// The pixels that it has within `margin` of the rectangle round `places`.
  [[nodiscard]] PixelWindow window_around(std::span<const Point> places, long margin) const;

  /// The first band, in metres. Memory goes with the result, not with the window or the file.
  [[nodiscard]] Pixels read(PixelWindow window, long step, const Progress& progress = {}) const;
  /// A quick look at `band`, counted from 1: one pixel for each value, and no mean.
  [[nodiscard]] Pixels glimpse(PixelWindow window, long step, int band) const;

  [[nodiscard]] void* dataset() const { return dataset_.get(); }

 private:
  /// Columns of a window that are next to each other in the file too.
  struct Span {
    long in_window = 0;
    long in_file = 0;
    long count = 0;
  };

  [[nodiscard]] std::vector<Span> spans_of(PixelWindow window) const;

  LocalRasters rasters_;
  Dataset dataset_;
  std::string crs_;
  std::array<double, 6> to_point_{};
  std::array<double, 6> to_place_{};
  long columns_ = 0;
  long rows_ = 0;
  long turn_ = 0;  ///< The columns in 360 degrees, or 0 if it is not in longitude and latitude.
};

}  // namespace trama
