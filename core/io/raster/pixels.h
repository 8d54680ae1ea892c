#pragma once

#include <cstddef>
#include <vector>

#include "trama/point.h"

// A place in a raster is counted in pixels from the outer corner of its first: (0.5, 0.5) is that
// pixel's centre.

namespace trama {

/// The columns from `left` up to `right`, and the rows from `top` up to `bottom`. The columns of a
/// raster that goes round the Earth run on beyond its ends.
struct PixelWindow {
  long left = 0;
  long top = 0;
  long right = 0;
  long bottom = 0;

  [[nodiscard]] long columns() const { return right - left; }
  [[nodiscard]] long rows() const { return bottom - top; }
  [[nodiscard]] bool empty() const { return columns() <= 0 || rows() <= 0; }
  /// The least step at which it has no more than about `most` values.
  [[nodiscard]] long step_for(double most) const;
};

/// A window of a raster in memory. Each value is the mean of `step` by `step` pixels, or NaN where
/// none of them has data.
struct Pixels {
  PixelWindow window{};
  long step = 1;
  long columns = 0;
  long rows = 0;
  std::vector<float> values{};

  [[nodiscard]] float at(long column, long row) const {
    return values[static_cast<std::size_t>(row * columns + column)];
  }
  /// Bilinear between those of the four values around `place` that are numbers. NaN if the nearest
  /// is none, or outside the window.
  [[nodiscard]] double between(Point place) const;
};

}  // namespace trama
