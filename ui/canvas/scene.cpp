#include "canvas/scene.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace trama::ui {
namespace {

constexpr double finest_detail = 0.75;  // In pixels.
constexpr double curve_flatness = 0.2;
constexpr double off_screen_margin = 20;
constexpr double least_vertex_gap = 7;

// A bit for each edge of `area` that `at` lies beyond.
unsigned edges_passed(QPointF at, const QRectF& area) {
  return (at.x() < area.left() ? 1U : 0U) | (at.x() > area.right() ? 2U : 0U) |
         (at.y() < area.top() ? 4U : 0U) | (at.y() > area.bottom() ? 8U : 0U);
}

QRectF reach_of(const Viewport& viewport) {
  return QRectF({}, viewport.size) + QMarginsF(1, 1, 1, 1) * off_screen_margin;
}

}  // namespace

QPolygonF Scene::pixels(std::span<const Point> path) const {
  const QRectF area = reach_of(viewport);
  QPolygonF kept;
  for (std::size_t k = 0; k < path.size(); ++k) {
    const QPointF at = viewport.pixel(path[k]);
    const bool inner = k > 0 && k + 1 < path.size();
    if (inner && ((at - kept.back()).manhattanLength() < 2 * finest_detail ||
                  (edges_passed(kept.back(), area) & edges_passed(at, area) &
                   edges_passed(viewport.pixel(path[k + 1]), area)) != 0)) {
      continue;
    }
    kept.push_back(at);
  }
  return kept;
}

void Scene::line(std::span<const Point> path, const QColor& colour, double width) const {
  // Qt strokes separate segments many times faster than one long wide path.
  const QPolygonF points = pixels(path);
  QList<QLineF> segments;
  for (qsizetype k = 1; k < points.size(); ++k) {
    segments.emplace_back(points[k - 1], points[k]);
  }
  painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap));
  painter.drawLines(segments);
}

void Scene::ring(const Ring& vertices, const QColor& colour, double width) const {
  line(vertices, colour, width);
  if (vertices.size() > 2) {
    line(std::array{vertices.back(), vertices.front()}, colour, width);
  }
}

void Scene::fill(const Ring& vertices, const QColor& colour) const {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing, false);  // The outline covers its edge.
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  painter.drawPolygon(pixels(vertices));
  painter.restore();
}

std::vector<Point> Scene::trace(std::span<const Arc> arcs) const {
  const edit::Box shown = viewport.box().widened(viewport.span(off_screen_margin));
  std::vector<Point> path;
  for (const Arc& arc : arcs) {
    const std::span<const Point> controls = edit::control_points(arc);
    const edit::Box box = edit::bounds(controls);
    if (path.empty()) {
      path.push_back(controls.front());
    }
    if (arc.kind != Arc::Kind::segment && box.overlaps(shown) &&
        box.diagonal() > viewport.span(2)) {
      const std::vector<Point> flat = flatten({arc}, viewport.span(curve_flatness));
      path.insert(path.end(), flat.begin() + 1, flat.end());
    } else {
      path.push_back(controls.back());
    }
  }
  return path;
}

Ring Scene::trace(const Spline& spline) const {
  Ring whole;
  for (const std::vector<Arc>& side : spline.sides) {
    const std::vector<Point> path = trace(side);
    whole.insert(whole.end(), path.begin(), path.end());
  }
  return whole;
}

void Scene::dots(std::span<const Point> points, double radius, const QColor& edge,
                 const QColor& inside) const {
  // One circle is drawn and then stamped, which is far quicker than drawing each.
  const double half = std::ceil(radius) + 2;
  const double density = painter.device()->devicePixelRatioF();
  QImage stamp((QSizeF(half, half) * 2 * density).toSize(), QImage::Format_ARGB32_Premultiplied);
  stamp.setDevicePixelRatio(density);
  stamp.fill(Qt::transparent);
  QPainter engraver(&stamp);
  engraver.setRenderHint(QPainter::Antialiasing);
  engraver.setPen(QPen(edge, 1.5));
  engraver.setBrush(inside);
  engraver.drawEllipse(QPointF(half, half), radius, radius);
  engraver.end();

  const QRectF area = reach_of(viewport);
  std::optional<QPointF> last;
  for (const Point point : points) {
    const QPointF at = viewport.pixel(point);
    if (area.contains(at) && (!last || QLineF(*last, at).length() > radius)) {
      painter.drawImage(at - QPointF(half, half), stamp);
      last = at;
    }
  }
}

void Scene::circle(Point centre, double radius, const QPen& pen, const QColor& inside) const {
  constexpr int pieces = 180;
  Ring ring;
  for (int k = 0; k < pieces; ++k) {
    const double angle = 2 * std::numbers::pi * k / pieces;
    ring.push_back(centre + radius * Point{std::cos(angle), std::sin(angle)});
  }
  fill(ring, inside);
  this->ring(ring, pen.color(), pen.widthF());
}

void Scene::arrow_head(QPointF tip, QPointF way, const QColor& colour) const {
  const double angle = QLineF({}, way).angle();
  painter.setPen(QPen(colours.paper, 1));
  painter.setBrush(colour);
  painter.drawPolygon(QPolygonF{tip, tip + QLineF::fromPolar(12, angle + 155).p2(),
                                tip + QLineF::fromPolar(12, angle - 155).p2()});
}

void Scene::badge(QPointF centre, const QString& text, const QColor& colour) const {
  painter.save();
  QFont bold = painter.font();
  bold.setBold(true);
  painter.setFont(bold);
  QRectF pill({}, badge_size(text));
  const double height = pill.height();
  pill.moveCenter(centre);
  painter.setPen(QPen(colours.paper, 1.5));
  painter.setBrush(colour);
  painter.drawRoundedRect(pill, height / 2, height / 2);
  painter.drawText(pill, Qt::AlignCenter, text);
  painter.restore();
}

void Scene::card(QPointF anchor, Qt::Alignment corner, const QString& text,
                 const QColor& colour) const {
  const QRectF room = QRectF({}, viewport.size).adjusted(4, 4, -4, -4);
  const QMarginsF padding(8, 4, 8, 4);
  // Text after a tab makes a second column.
  QString left;
  QString right;
  for (const QString& row : text.split('\n')) {
    left += row.section('\t', 0, 0) + '\n';
    right += row.section('\t', 1) + '\n';
  }
  const auto extent = [&](const QString& column) {
    return painter.boundingRect(room - padding, Qt::TextWordWrap, column.chopped(1)).size();
  };
  const double second = text.contains('\t') ? extent(right).width() + 14 : 0;
  QRectF box({}, (extent(left) + QSizeF(second, 0)).grownBy(padding));
  const double across = corner.testFlag(Qt::AlignRight)     ? 1
                        : corner.testFlag(Qt::AlignHCenter) ? 0.5
                                                            : 0;
  const QPointF wished =
      anchor - QPointF(across * box.width(), corner.testFlag(Qt::AlignBottom) ? box.height() : 0);
  box.moveTo(
      std::round(std::max(room.left(), std::min(wished.x(), room.right() - box.width()))) + 0.5,
      std::round(std::max(room.top(), std::min(wished.y(), room.bottom() - box.height()))) + 0.5);
  painter.setPen(blend(colours.paper, colour.isValid() ? colour : colours.faint, 0.45));
  painter.setBrush(faded(colours.paper, 0.93));
  painter.drawRoundedRect(box, 5, 5);
  painter.setPen(colour.isValid() ? colour : colours.ink);
  painter.drawText((box - padding).adjusted(0, 0, 1, 0), Qt::TextWordWrap, left.chopped(1));
  painter.drawText(box - padding, Qt::AlignRight, right.chopped(1));
}

bool Scene::sparse(std::span<const Point> points, const Viewport& viewport) {
  constexpr std::size_t always_few = 250;
  const edit::Box shown = viewport.box();
  std::size_t seen = 0;
  std::size_t crowded = 0;
  for (std::size_t k = 1; k < points.size(); ++k) {
    if (shown.contains(points[k])) {
      ++seen;
      crowded += distance(points[k - 1], points[k]) < viewport.span(least_vertex_gap) ? 1 : 0;
    }
  }
  return seen < always_few || 2 * crowded < seen;
}

bool Scene::editable(const Outline& outline, std::size_t ring, const Viewport& viewport) {
  const Ring& vertices = edit::ring_of(outline, ring);
  // An islet a few pixels wide would vanish under its own vertices.
  const bool islet = ring > 0 && vertices.size() > 2 &&
                     edit::bounds(vertices).diagonal() <
                         viewport.span(least_vertex_gap) *
                             std::min(static_cast<double>(vertices.size()), 30.0) / 2;
  return !islet && sparse(vertices, viewport);
}

QSizeF badge_size(const QString& text) {
  QFont bold;
  bold.setBold(true);
  const QFontMetricsF metrics(bold);
  const double height = metrics.height() + 5;
  return {std::max(height, metrics.horizontalAdvance(text) + 0.6 * height), height};
}

std::array<QPointF, 4> corner_badges(const Contour& contour, const Viewport& viewport) {
  constexpr double stalk = 24;
  const QPointF middle = viewport.pixel(edit::bounds(contour.vertices).centre());
  std::array<QPointF, 4> badges;
  for (std::size_t k = 0; k < badges.size(); ++k) {
    const QPointF corner = viewport.pixel(contour.vertices[contour.corners[k]]);
    QLineF ray = QLineF::fromPolar(stalk, QLineF(middle, corner).angle()).translated(corner);
    const auto is_taken = [&](QPointF badge) { return QLineF(ray.p2(), badge).length() < stalk; };
    for (int turn = 0; turn < 8 && std::ranges::any_of(std::span(badges).first(k), is_taken);
         ++turn) {
      ray.setAngle(ray.angle() + 45);
    }
    badges[k] = ray.p2();
  }
  return badges;
}

}  // namespace trama::ui
