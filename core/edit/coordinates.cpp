#include "edit/coordinates.h"

#include <algorithm>
#include <cmath>

#include "edit/box.h"
#include "io/geo/frame.h"

namespace trama::edit {
namespace {

template <typename Move>
void move_outline(Outline& outline, Move move) {
  // A tangent goes as a short step from its vertex.
  const double step = 1e-6 * bounds(outline.shore).diagonal();
  std::vector<Point> tips = outline.tangents;
  for (std::size_t k = 0; k < tips.size(); ++k) {
    tips[k] = outline.shore[k] + (tips[k] == Point{} ? 0 : step / norm(tips[k])) * tips[k];
  }
  move(tips);
  move(outline.shore);
  for (std::size_t k = 0; k < tips.size(); ++k) {
    outline.tangents[k] = tips[k] - outline.shore[k];
  }
  for (Ring& island : outline.islands) {
    move(island);
  }
  for (OpenEdge& edge : outline.open_edges) {
    move(edge.line);
  }
}

void scale_lengths(Project& project, double factor) {
  for (double* length : {&project.contour.simplify, &project.spline.offset, &project.spline.blur,
                         &project.spline.offset_tolerance, &project.layout.cell_size}) {
    *length *= factor;
  }
  for (Refinement& refinement : project.layout.refinements) {
    refinement.radius *= factor;
  }
  for (Law& law : project.grid.laws) {
    if (law.kind == Law::Kind::tanh) {
      law.values = {factor * law.values[0], factor * law.values[1]};
    }
  }
}

}  // namespace

void set_crs(Project& project, const std::string& crs) {
  Outline& outline = project.outline;
  const Frame before = outline.frame;
  const std::string system = crs == "plane" ? "" : crs;
  if (system == before.crs) {
    return;
  }
  Ring given = outline.shore;
  from_plane(before, given);
  // An empty sheet has no centre yet, and any will do for a sketch.
  const Frame after = frame_around(system, given.empty() ? Ring{Point{}} : given);
  outline.frame = after;
  if (before.plane.empty() && after.plane.empty()) {
    return;
  }
  const auto move = [&](std::vector<Point>& points) {
    from_plane(before, points);
    to_plane(after, points);
  };
  const double size = bounds(outline.shore).diagonal();
  move_outline(outline, move);
  if (size > 0) {
    scale_lengths(project, bounds(outline.shore).diagonal() / size);
  }
  if (project.imported_grid) {
    Grid grid = *project.imported_grid;
    move(grid.nodes);
    project.imported_grid = std::make_shared<const Grid>(std::move(grid));
  }
}

Point short_input_point(const Frame& frame, Point point, double resolution) {
  std::array points{point, point + Point{0, resolution}};
  from_plane(frame, points);
  const double decimals = std::ceil(-std::log10(distance(points[0], points[1])));
  if (!std::isfinite(decimals)) {
    return points[0];
  }
  const double power = std::pow(10, std::abs(decimals));
  const auto rounded = [&](double value) {
    return decimals > 0 ? std::round(value * power) / power : std::round(value / power) * power;
  };
  return {rounded(points[0].x), rounded(points[0].y)};
}

InputBox box_between(const Frame& frame, Point one, Point other, double resolution) {
  const Point left = short_input_point(frame, one.x < other.x ? one : other, resolution);
  const Point right = short_input_point(frame, one.x < other.x ? other : one, resolution);
  // West lies past east only across the 180th meridian, and not where meridians merely lean.
  const bool leans = right.x < left.x && left.x - right.x < 180;
  return {leans ? right.x : left.x, std::min(left.y, right.y), leans ? left.x : right.x,
          std::max(left.y, right.y)};
}

Ring box_ring(const Frame& frame, const InputBox& box) {
  constexpr int pieces = 24;
  const double east = box[2] < box[0] && !frame.plane.empty() ? box[2] + 360 : box[2];
  const std::array<Point, 4> corners{
      {{box[0], box[1]}, {east, box[1]}, {east, box[3]}, {box[0], box[3]}}};
  Ring ring;
  for (std::size_t k = 0; k < corners.size(); ++k) {
    for (int piece = 0; piece < pieces; ++piece) {
      ring.push_back(mix(corners[k], corners[(k + 1) % 4], piece / double{pieces}));
    }
  }
  to_plane(frame, ring);
  return ring;
}

}  // namespace trama::edit
