#include "canvas/labels.h"

#include <cmath>

#include "grid/topology.h"
#include "model/wording.h"

namespace trama::ui {
namespace {

// In pixels. The margins are those of the caption, the scale bar and the legend.
constexpr QMarginsF label_margins{6, 40, 6, 52};
constexpr double label_gap = 10;
constexpr double sample_step = 5;
constexpr QSizeF largest_inset{140, 120};
constexpr QMarginsF inset_margins{30, 50, 18, 82};

/// A line to name, with the wet cells on its left.
struct NamedLine {
  Label label{};
  std::vector<Point> points{};
  bool round_a_body = false;  ///< Its outer side is the body, which must stay in sight.
};

/// Evenly spaced pixels of the part of `points` that lies in `room`.
std::vector<QPointF> samples_in(const std::vector<Point>& points, const Viewport& viewport,
                                const QRectF& room) {
  std::vector<QPointF> samples;
  const double most_steps = (room.width() + room.height()) / sample_step;
  for (std::size_t k = 1; k < points.size(); ++k) {
    const QLineF edge(viewport.pixel(points[k - 1]), viewport.pixel(points[k]));
    const bool in_view = room.contains(edge.p1()) || room.contains(edge.p2());
    const int steps = in_view ? qCeil(std::min(edge.length() / sample_step, most_steps)) : 0;
    for (int step = 0; step < steps; ++step) {
      const QPointF at = edge.pointAt(step / static_cast<double>(steps));
      if (room.contains(at) &&
          (samples.empty() || (at - samples.back()).manhattanLength() >= sample_step)) {
        samples.push_back(at);
      }
    }
  }
  return samples;
}

std::vector<NamedLine> named_lines(const Workspace& workspace) {
  using Kind = NamedBoundary::Kind;
  const GridPicture& picture = *workspace.picture();
  std::vector<NamedLine> lines;
  for (std::size_t side = 0; side < 4 && picture.has_sides(); ++side) {
    const std::string& name = workspace.project().output.side_names[side];
    const bool named = name != ExportOptions{}.side_names[side];
    std::vector<Point> points = side_line(picture.grid(), side);
    const bool closed =
        distance(points.front(), points.back()) < 1e-6 * edit::bounds(points).diagonal() &&
        signed_area(points) < 0;
    lines.push_back({{Wording::count(side + 1) + (named ? "  " + QString::fromStdString(name) : ""),
                      workspace.view().marks_side(side) ? theme().edited_side : theme().sides[side],
                      {},
                      side},
                     std::move(points),
                     closed});
  }
  for (const edit::RimLine& line : picture.rim()) {
    if (line.kind == Kind::shore || line.kind == Kind::island) {
      continue;
    }
    const QString name = QString::fromStdString(line.name);
    const auto same = std::find_if(lines.begin(), lines.end(), [&](const NamedLine& other) {
      return other.label.text == name;
    });
    if (same == lines.end()) {
      lines.push_back({{name, line.kind == Kind::wall ? theme().ink : theme().open_boundary},
                       line.points,
                       line.kind == Kind::wall});
    } else if (line.points.size() > same->points.size()) {
      same->points = line.points;
    }
  }
  return lines;
}

/// Beside the sample so far along the line, and within the room.
QRectF pill_beside(const NamedLine& line, const std::vector<QPointF>& samples, double along,
                   const QRectF& room) {
  constexpr std::size_t reach = 4;
  const auto at = static_cast<std::size_t>(along * static_cast<double>(samples.size() - 1));
  const QLineF way(samples[at - std::min(at, reach)],
                   samples[std::min(at + reach, samples.size() - 1)]);
  const QPointF out = QLineF::fromPolar(1, way.angle() + (line.round_a_body ? 90 : -90)).p2();
  QRectF pill({}, badge_size(line.label.text));
  const QPointF centre =
      samples[at] +
      out *
          (label_gap + (std::abs(out.x()) * pill.width() + std::abs(out.y()) * pill.height()) / 2);
  pill.moveCenter(centre);
  pill.moveTo(std::max(room.left(), std::min(pill.left(), room.right() - pill.width())),
              std::max(room.top(), std::min(pill.top(), room.bottom() - pill.height())));
  return pill;
}

double count_in(const QRectF& area, const std::vector<QPointF>& pixels) {
  return static_cast<double>(
      std::count_if(pixels.begin(), pixels.end(), [&](QPointF at) { return area.contains(at); }));
}

}  // namespace

std::vector<Label> boundary_labels(const Workspace& workspace, const Viewport& viewport) {
  constexpr double cost_of_overlap = 100;  // In samples of a line that are hidden.
  const QRectF whole({}, viewport.size);
  const std::vector<NamedLine> lines = named_lines(workspace);
  std::vector<std::vector<QPointF>> samples;
  std::vector<QPointF> obstacles;
  for (const NamedLine& line : lines) {
    samples.push_back(samples_in(line.points, viewport, whole));
    obstacles.insert(obstacles.end(), samples.back().begin(), samples.back().end());
  }
  std::vector<Label> labels;
  std::vector<QRectF> taken{inset_place(workspace, viewport)};
  for (std::size_t k = 0; k < lines.size(); ++k) {
    if (samples[k].size() < 2) {
      continue;
    }
    Label best = lines[k].label;
    double least = edit::Box::far;
    const double first = lines[k].round_a_body ? 0.75 : 0.5;  // Halfway round is an airfoil's nose.
    for (const double along : {first, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95}) {
      const QRectF pill = pill_beside(lines[k], samples[k], along, whole - label_margins);
      double cost = count_in(pill + QMarginsF(3, 3, 3, 3), obstacles);
      for (const QRectF& other : taken) {
        cost += other.intersects(pill) ? cost_of_overlap : 0;
      }
      if (cost < least) {
        least = cost;
        best.pill = pill;
      }
    }
    taken.push_back(best.pill);
    labels.push_back(best);
  }
  return labels;
}

QRectF inset_place(const Workspace& workspace, const Viewport& viewport) {
  const auto& picture = workspace.picture();
  if (!picture || !picture->is_lattice() || !workspace.view().inset ||
      workspace.view().page != Page::mesh || workspace.picture_out_of_date()) {
    return {};
  }
  const QSizeF cells(static_cast<double>(picture->grid().ni - 1),
                     static_cast<double>(picture->grid().nj - 1));
  const QSizeF size = cells.scaled(largest_inset, Qt::KeepAspectRatio).expandedTo({12, 12});
  // Judged with the whole region in view, so that it stays put while the user pans.
  Viewport fitted = viewport;
  fitted.fit(workspace.subject());
  std::vector<QPointF> shore;
  for (const edit::RimLine& line : picture->rim()) {
    for (std::size_t k = 0; k < line.points.size(); k += 1 + line.points.size() / 500) {
      shore.push_back(fitted.pixel(line.points[k]));
    }
  }
  const QRectF room = QRectF({}, viewport.size) - inset_margins;
  QRectF best;
  double least = edit::Box::far;
  for (const QPointF corner :
       {QPointF(room.right() - size.width(), 18),
        QPointF(room.left(), room.bottom() - size.height() + 22),
        QPointF(room.right() - size.width(), room.bottom() - size.height()), room.topLeft()}) {
    const QRectF place(corner.toPoint(), size.toSize());
    if (const double cost = count_in(place + QMarginsF(22, 8, 8, 22), shore); cost < least) {
      least = cost;
      best = place;
    }
  }
  return best;
}

}  // namespace trama::ui
