#pragma once

#include <QPainter>
#include <span>

#include "canvas/viewport.h"
#include "model/workspace.h"
#include "widgets/theme.h"

namespace trama::ui {

/// What a layer or a tool paints with. It draws no more of a path than the pixels can show.
class Scene {
 public:
  Scene(QPainter& target, const Viewport& shown) : painter(target), viewport(shown) {}

  QPainter& painter;
  const Viewport& viewport;
  const Theme& colours = theme();

  void line(std::span<const Point> path, const QColor& colour, double width) const;
  void ring(const Ring& vertices, const QColor& colour, double width) const;
  void fill(const Ring& vertices, const QColor& colour) const;
  /// A polygon that looks like `arcs` at this zoom.
  [[nodiscard]] std::vector<Point> trace(std::span<const Arc> arcs) const;
  /// The same for all four sides.
  [[nodiscard]] Ring trace(const Spline& spline) const;

  /// Circles at `points`, leaving out any that would cover the one before.
  void dots(std::span<const Point> points, double radius, const QColor& edge,
            const QColor& inside) const;
  void dot(Point point, double radius, const QColor& edge, const QColor& inside) const {
    dots({&point, 1}, radius, edge, inside);
  }
  /// A circle whose radius is a length of the plane.
  void circle(Point centre, double radius, const QPen& pen, const QColor& inside) const;
  /// An arrow's head with its tip at a pixel, pointing along `way`.
  void arrow_head(QPointF tip, QPointF way, const QColor& colour) const;
  /// A coloured pill with a short text, centred on a pixel.
  void badge(QPointF centre, const QString& text, const QColor& colour) const;
  /// A box of text whose `corner` lies at `anchor`, moved if need be to stay on the canvas.
  void card(QPointF anchor, Qt::Alignment corner, const QString& text,
            const QColor& colour = {}) const;

  /// Whether the `points` in view are far enough apart to be told from each other.
  [[nodiscard]] static bool sparse(std::span<const Point> points, const Viewport& viewport);
  /// Whether the vertices of one ring are shown, and can be taken, at this zoom.
  [[nodiscard]] static bool editable(const Outline& outline, std::size_t ring,
                                     const Viewport& viewport);

 private:
  [[nodiscard]] QPolygonF pixels(std::span<const Point> path) const;
};

/// The size of the pill that `Scene::badge` draws round `text`.
[[nodiscard]] QSizeF badge_size(const QString& text);

/// Where the badges of four corners go: outside the region, and clear of each other.
[[nodiscard]] std::array<QPointF, 4> corner_badges(const Contour& contour,
                                                   const Viewport& viewport);

}  // namespace trama::ui
