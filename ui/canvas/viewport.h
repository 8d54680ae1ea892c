#pragma once

#include <QPointF>
#include <QSizeF>

#include "edit/box.h"

namespace trama::ui {

/// The part of the plane that the canvas shows. x and y always share one scale.
struct Viewport {
  Point centre{};
  double scale = 1;  ///< Pixels for each unit of the plane.
  QSizeF size{};

  [[nodiscard]] QPointF pixel(Point point) const {
    return {size.width() / 2 + (point.x - centre.x) * scale,
            size.height() / 2 - (point.y - centre.y) * scale};
  }
  [[nodiscard]] Point point(QPointF at) const {
    return {centre.x + (at.x() - size.width() / 2) / scale,
            centre.y - (at.y() - size.height() / 2) / scale};
  }
  /// The length in the plane of so many pixels.
  [[nodiscard]] double span(double pixels) const { return pixels / scale; }
  [[nodiscard]] edit::Box box() const {
    return {point({0, size.height()}), point({size.width(), 0})};
  }

  /// The least length of 1, 2 or 5 times a power of ten that covers so many pixels.
  [[nodiscard]] double round_span(double pixels) const;

  void fit(const edit::Box& content);
  /// Keeps the point under `about` where it is.
  void zoom(double factor, QPointF about);
  void pan(QPointF pixels);
};

}  // namespace trama::ui
