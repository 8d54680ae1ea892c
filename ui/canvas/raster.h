#pragma once

#include <QImage>
#include <array>

namespace trama::ui {

/// Writes cells and thin lines straight into an RGB32 image, in its own pixels. For tens of
/// thousands of tiny shapes this is many times quicker than QPainter.
class Raster {
 public:
  /// A QPainter may be at work on `image` too.
  explicit Raster(QImage& image);

  /// By the even-odd rule, so that a folded cell looks folded.
  void fill(const std::array<QPointF, 4>& corners, QRgb colour) const;
  /// Antialiased, one pixel wide, and blended by `colour`'s alpha. Joined lines share no pixel.
  void line(QPointF from, QPointF to, QRgb colour) const;

 private:
  QRgb* pixels_;
  int width_;
  int height_;
};

}  // namespace trama::ui
