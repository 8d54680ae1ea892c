#include "curve/arcs.h"

#include <algorithm>
#include <cmath>

#include "trama/bezier.h"

namespace trama::curve {
namespace {

/// The blossoms give points relative to the arc's start.
WeightedPoint conic_blossom(const Arc& arc, double s, double t) {
  const double middle = arc.weight * (s * (1 - t) + t * (1 - s));
  const double weight = (1 - s) * (1 - t) + middle + s * t;
  const auto& b = arc.points;
  return {(middle * (b[1] - b[0]) + s * t * (b[2] - b[0])) / weight, weight};
}

Point cubic_blossom(const Arc& arc, double r, double s, double t) {
  const auto& b = arc.points;
  const Point first = r * (b[1] - b[0]);
  const Point second = mix(b[1] - b[0], b[2] - b[0], r);
  const Point third = mix(b[2] - b[0], b[3] - b[0], r);
  return mix(mix(first, second, s), mix(second, third, s), t);
}

/// The first leg of the control polygon that has a length, seen from either end.
Point start_leg(const Arc& arc) {
  std::size_t k = 1;
  while (k < degree_of(arc) && arc.points[k] == start_of(arc)) {
    ++k;
  }
  return arc.points[k] - start_of(arc);
}

Point end_leg(const Arc& arc) {
  std::size_t k = degree_of(arc) - 1;
  while (k > 0 && arc.points[k] == end_of(arc)) {
    --k;
  }
  return end_of(arc) - arc.points[k];
}

void halve_until_flat(const Arc& arc, double from, double to, double tolerance,
                      std::vector<double>& parameters) {
  if (sag_of(part_of(arc, from, to)) > tolerance) {
    halve_until_flat(arc, from, (from + to) / 2, tolerance, parameters);
    halve_until_flat(arc, (from + to) / 2, to, tolerance, parameters);
  } else {
    parameters.push_back(from);
  }
}

}  // namespace

Velocity::Velocity(const Arc& arc) {
  const auto& b = arc.points;
  switch (arc.kind) {
    case Arc::Kind::segment:
      start_ = end_ = b[1] - b[0];
      middle_ = 2 * start_;
      break;
    case Arc::Kind::conic:
      start_ = 2 * arc.weight * (b[1] - b[0]);
      middle_ = 2 * (b[2] - b[0]);
      end_ = 2 * arc.weight * (b[2] - b[1]);
      bulge_ = 2 * (arc.weight - 1);
      break;
    case Arc::Kind::cubic:
      start_ = 3 * (b[1] - b[0]);
      middle_ = 6 * (b[2] - b[1]);
      end_ = 3 * (b[3] - b[2]);
      break;
  }
}

double Velocity::curvature(double t) const {
  const Point along = numerator(t);
  const Point change = (1 - t) * (middle_ - 2 * start_) + t * (2 * end_ - middle_);
  const double size = norm(along);
  return size > 0 ? cross(along / size, change / size) * squared_denominator(t) / size : 0;
}

Point start_direction(const Arc& arc) { return unit(start_leg(arc)); }
Point end_direction(const Arc& arc) { return unit(end_leg(arc)); }

Point direction_at(const Arc& arc, double t) {
  if (t <= 0 || t >= 1) {
    return t <= 0 ? start_direction(arc) : end_direction(arc);
  }
  return unit(Velocity(arc).at(t));
}

double total_turn(const Arc& arc) {
  double turn = 0;
  Point heading = start_leg(arc);
  for (std::size_t k = 1; k < degree_of(arc); ++k) {
    if (const Point leg = arc.points[k + 1] - arc.points[k]; leg != Point{}) {
      turn += std::abs(turn_between(heading, leg));
      heading = leg;
    }
  }
  return turn;
}

bool runs_along_chord(const Arc& arc) {
  const Point chord = end_of(arc) - start_of(arc);
  for (std::size_t k = 0; k < degree_of(arc); ++k) {
    if (dot(arc.points[k + 1] - arc.points[k], chord) < 0) {
      return false;
    }
  }
  return true;
}

void require_conic(const Arc& arc) {
  if (arc.kind != Arc::Kind::conic) {
    throw UsageError(
        message("the arc that starts at %1 is no conic", start_of(arc)).at(start_of(arc)));
  }
}

bool is_kink(const Arc& before, const Arc& after) {
  // In radians; well above the error of a computed tangent, and far below what a grid can show.
  constexpr double least_kink = 1e-7;
  const Point in = end_leg(before);
  const Point out = start_leg(after);
  const double slack =
      least_kink * dot(in, out) + rounding_at(start_of(after)) * (norm(in) + norm(out));
  return dot(in, out) <= 0 || std::abs(cross(in, out)) > slack;
}

Arc moved(Arc arc, Point shift) {
  for (std::size_t k = 0; k <= degree_of(arc); ++k) {
    arc.points[k] += shift;
  }
  return arc;
}

Arc part_of(const Arc& arc, double from, double to) {
  if (from == 0 && to == 1) {
    return arc;
  }
  Arc part = arc;
  part.points[0] = arc.point(from);
  part.points[degree_of(arc)] = arc.point(to);
  if (arc.kind == Arc::Kind::conic) {
    const WeightedPoint apex = conic_blossom(arc, from, to);
    part.points[1] = start_of(arc) + apex.point;
    part.weight = apex.weight / std::sqrt(conic_blossom(arc, from, from).weight *
                                          conic_blossom(arc, to, to).weight);
  } else if (arc.kind == Arc::Kind::cubic) {
    part.points[1] = start_of(arc) + cubic_blossom(arc, from, from, to);
    part.points[2] = start_of(arc) + cubic_blossom(arc, from, to, to);
  }
  return part;
}

Box box_of(const Arc& arc) {
  Box box;
  for (std::size_t k = 0; k <= degree_of(arc); ++k) {
    box.add(arc.points[k]);
  }
  return box;
}

Box box_of(const std::vector<Arc>& arcs) {
  Box box;
  for (const Arc& arc : arcs) {
    box.add(box_of(arc));
  }
  return box;
}

double sag_of(const Arc& arc) {
  double farthest = 0;
  for (std::size_t k = 1; k < degree_of(arc); ++k) {
    farthest = std::max(farthest, distance_to_segment(arc.points[k], start_of(arc), end_of(arc)));
  }
  // The largest share that the inner control points ever have in a point of the arc.
  return farthest * (arc.kind == Arc::Kind::conic ? arc.weight / (1 + arc.weight) : 0.75);
}

void append_flat_parameters(const Arc& arc, double tolerance, std::vector<double>& parameters) {
  if (sag_of(arc) <= tolerance) {
    parameters.push_back(0);
    return;
  }
  // Keeps one arc to some 100,000 chords, whatever is asked.
  constexpr double finest = 1e-10;
  halve_until_flat(moved(arc, -start_of(arc)), 0, 1,
                   std::max(finest * box_of(arc).diagonal(), tolerance), parameters);
}

}  // namespace trama::curve

namespace trama {

Point Arc::point(double t) const {
  if (t == 1) {
    return curve::end_of(*this);
  }
  if (kind == Kind::segment) {
    return mix(points[0], points[1], t);
  }
  return points[0] + (kind == Kind::conic ? curve::conic_blossom(*this, t, t).point
                                          : curve::cubic_blossom(*this, t, t, t));
}

Point Arc::derivative(double t) const { return curve::Velocity(*this).at(t); }

double Arc::curvature(double t) const { return curve::Velocity(*this).curvature(t); }

std::vector<Point> flatten(const std::vector<Arc>& arcs, double tolerance) {
  std::vector<Point> points;
  std::vector<double> parameters;
  for (const Arc& arc : arcs) {
    parameters.clear();
    curve::append_flat_parameters(arc, tolerance, parameters);
    for (const double t : parameters) {
      points.push_back(arc.point(t));
    }
  }
  if (!arcs.empty()) {
    points.push_back(curve::end_of(arcs.back()));
  }
  return points;
}

}  // namespace trama
