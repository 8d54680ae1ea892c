#include "canvas/raster.h"

#include <algorithm>
#include <cmath>

namespace trama::ui {
namespace {

// The first pixel whose centre is past `coordinate`.
inline int first_pixel(double coordinate, int limit) {
  return static_cast<int>(std::clamp(coordinate + 0.5, 0.0, static_cast<double>(limit)));
}

// `share` is out of 256. Red and blue are far enough apart to be multiplied together.
inline QRgb mixed(QRgb under, QRgb over, unsigned share) {
  const auto channels = [&](unsigned mask) {
    return (((under & mask) * (256 - share) + (over & mask) * share) >> 8) & mask;
  };
  return 0xff000000 | channels(0xff00ff) | channels(0x00ff00);
}

// Without branches, which would be guessed wrong for cells of a pixel or two.
inline std::array<int, 4> in_order(const std::array<int, 4>& values) {
  const auto [a, b, c, d] = values;
  const int later_low = std::max(std::min(a, b), std::min(c, d));
  const int earlier_high = std::min(std::max(a, b), std::max(c, d));
  return {std::min({a, b, c, d}), std::min(later_low, earlier_high),
          std::max(later_low, earlier_high), std::max({a, b, c, d})};
}

}  // namespace

// bits() would make a copy of an image that is being painted on.
Raster::Raster(QImage& image)
    : pixels_(reinterpret_cast<QRgb*>(const_cast<uchar*>(image.constBits()))),
      width_(image.width()),
      height_(image.height()) {}

void Raster::fill(const std::array<QPointF, 4>& corners, QRgb colour) const {
  std::array<int, 4> rows{};
  for (std::size_t k = 0; k < 4; ++k) {
    rows[k] = first_pixel(corners[k].y(), height_);
  }
  const std::array levels = in_order(rows);
  // Between the rows of two corners the same edges, two or four, cross every row.
  for (std::size_t band = 0; band < 3; ++band) {
    const int top = levels[band];
    if (top == levels[band + 1]) {
      continue;
    }
    std::array<double, 4> x{};
    std::array<double, 4> slope{};
    std::size_t count = 0;
    for (std::size_t k = 0; k < 4; ++k) {
      if (const std::size_t next = (k + 1) % 4; (rows[k] <= top) != (rows[next] <= top)) {
        const QPointF along = corners[next] - corners[k];
        slope[count] = along.x() / along.y();
        x[count] = corners[k].x() + (top + 0.5 - corners[k].y()) * slope[count];
        ++count;
      }
    }
    for (int row = top; row < levels[band + 1]; ++row) {
      const auto cut = [&](std::size_t k) {
        return first_pixel(x[k] + (row - top) * slope[k], width_);
      };
      QRgb* const start = pixels_ + static_cast<std::ptrdiff_t>(row) * width_;
      if (count == 2) {
        std::fill(start + std::min(cut(0), cut(1)), start + std::max(cut(0), cut(1)), colour);
      } else {
        const std::array cuts = in_order({cut(0), cut(1), cut(2), cut(3)});
        std::fill(start + cuts[0], start + cuts[1], colour);
        std::fill(start + cuts[2], start + cuts[3], colour);
      }
    }
  }
}

// Wu's algorithm: each step along the longer axis shares the ink between two pixels.
void Raster::line(QPointF from, QPointF to, QRgb colour) const {
  const bool steep = std::abs(to.y() - from.y()) > std::abs(to.x() - from.x());
  if (steep) {
    from = from.transposed();
    to = to.transposed();
  }
  const int length = steep ? height_ : width_;
  const int breadth = steep ? width_ : height_;
  const std::ptrdiff_t step_along = steep ? width_ : 1;
  const std::ptrdiff_t step_across = steep ? 1 : width_;
  const int end = first_pixel(std::max(from.x(), to.x()), length);
  const double slope = (to.y() - from.y()) / (to.x() - from.x());
  const double ink = qAlpha(colour);
  for (int along = first_pixel(std::min(from.x(), to.x()), length); along < end; ++along) {
    const double across = from.y() + (along + 0.5 - from.x()) * slope - 0.5;
    if (across >= 0 && across < breadth - 1) {
      const auto near = static_cast<int>(across);
      const auto share = static_cast<unsigned>(ink * (across - near));
      QRgb* const pixel = pixels_ + along * step_along + near * step_across;
      pixel[0] = mixed(pixel[0], colour, static_cast<unsigned>(ink) - share);
      pixel[step_across] = mixed(pixel[step_across], colour, share);
    }
  }
}

}  // namespace trama::ui
