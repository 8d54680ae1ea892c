#include "canvas/viewport.h"

#include <cmath>

namespace trama::ui {
namespace {

// Room round the region for the corners' badges, the legend and the scale bar.
constexpr QSizeF fit_margin{48, 72};

}  // namespace

double Viewport::round_span(double pixels) const {
  const double least = span(pixels);
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double multiple : {1, 2, 5}) {
    if (multiple * power >= least) {
      return multiple * power;
    }
  }
  return 10 * power;
}

void Viewport::fit(const edit::Box& content) {
  centre = content.centre();
  const double width = std::max(size.width() - 2 * fit_margin.width(), size.width() / 2);
  const double height = std::max(size.height() - 2 * fit_margin.height(), size.height() / 2);
  const double span_of_pixel = std::max(content.size().x / width, content.size().y / height);
  if (span_of_pixel > 0 && std::isfinite(span_of_pixel)) {
    scale = 1 / span_of_pixel;
  }
}

void Viewport::zoom(double factor, QPointF about) {
  const Point fixed = point(about);
  scale *= factor;
  centre += fixed - point(about);
}

void Viewport::pan(QPointF pixels) { centre += Point{-pixels.x(), pixels.y()} / scale; }

}  // namespace trama::ui
