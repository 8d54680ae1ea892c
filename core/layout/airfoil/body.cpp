#include "layout/airfoil/body.h"

#include <algorithm>
#include <iterator>
#include <numbers>
#include <optional>

#include "base/crossings.h"
#include "base/geos.h"
#include "base/segment.h"
#include "contour/airfoil_shape.h"
#include "curve/plane.h"
#include "layout/airfoil/wing.h"

namespace trama::airfoil {
namespace {

using curve::after;
using curve::before;

constexpr double degree = std::numbers::pi / 180;
// Tables have five decimals, so nearer points are one point rounded twice.
constexpr double same_point = 2e-5;
// With so few vertices an outline is a polygon, not points on a curve.
constexpr std::size_t polygon_vertices = 12;
// A turn that no curve explains. An airfoil's nose is exempt, since sparse tables turn more there.
constexpr double corner_turn = 40 * degree;
// The last part of an airfoil's chord, which holds its base.
constexpr double tail_length = 0.02;
// A lesser turn is a corner if the outline runs this much straighter on both sides of it.
constexpr double kink_turn = 3 * degree;
constexpr double kink_ratio = 50;
// The nose of a thin airfoil is round, though its table may turn 170 degrees there and 2 next to
// it.
constexpr double wing_kink_ratio = 300;
// An edge is a flat face, like a plate's nose, if the outline turns this much at both its ends, and
// this many times more than next to them.
constexpr double square_turn = 65 * degree;
constexpr double square_ratio = 5;
// An edge this much longer than both its neighbours is straight, like a pier's flank.
constexpr double straight_ratio = 5;
// An O-grid's corners at a sharp tail have half its wedge, so below 60 degrees a C-grid is better.
constexpr double sharp_tail_turn = 120 * degree;
// An airfoil pitched by less than this is taken to lie in a stream along x.
constexpr double largest_pitch = 30 * degree;

double turn_at(const Ring& ring, std::size_t k) {
  return turn_between(ring[k] - ring[before(k, ring.size())],
                      ring[after(k, ring.size())] - ring[k]);
}

Point farthest_from(const Ring& ring, Point point) {
  return std::ranges::max(ring, {}, [&](Point other) { return distance(point, other); });
}

Ring in_chords(const Ring& shore, const Body& body) {
  Ring ring;
  for (const Point point : shore) {
    const Point scaled = (point - body.origin) / body.chord;
    if (ring.empty() || distance(scaled, ring.back()) > same_point) {
      ring.push_back(scaled);
    }
  }
  while (ring.size() > 1 && distance(ring.back(), ring.front()) <= same_point) {
    ring.back() = ring.front() = mix(ring.back(), ring.front(), 0.5);
    ring.pop_back();
  }
  if (signed_area(ring) > 0) {
    std::ranges::reverse(ring);
  }
  return ring;
}

std::vector<bool> find_corners(const Ring& ring, bool is_wing) {
  const std::size_t count = ring.size();
  const double tail = std::ranges::max(ring, {}, &Point::x).x;
  const auto length = [&](std::size_t k) { return distance(ring[k], ring[after(k, count)]); };
  const auto turn = [&](std::size_t k) { return std::abs(turn_at(ring, k)); };
  const double ratio = is_wing ? wing_kink_ratio : kink_ratio;
  std::vector<bool> is_corner(count, count <= polygon_vertices);
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t next = after(k, count);
    const std::size_t previous = before(k, count);
    if ((turn(k) > corner_turn && (!is_wing || ring[k].x > tail - tail_length)) ||
        turn(k) > std::max(kink_turn, ratio * std::max(turn(previous), turn(next)))) {
      is_corner[k] = true;
    }
    const bool is_square_face =
        std::min(turn(k), turn(next)) >
        std::max(square_turn, square_ratio * std::max(turn(previous), turn(after(next, count))));
    const bool is_base = is_wing && std::min(ring[k].x, ring[next].x) >= tail - same_point;
    if (is_base || is_square_face ||
        length(k) > straight_ratio * std::max(length(previous), length(next))) {
      is_corner[k] = is_corner[next] = true;
    }
  }
  return is_corner;
}

/// The place halfway from vertex `first` on to vertex `last`; a vertex if one is near there.
double place_between(const Ring& ring, std::size_t first, std::size_t last) {
  constexpr double near_vertex = 0.2;
  const auto length = [&](std::size_t k) { return distance(ring[k], ring[after(k, ring.size())]); };
  double rest = 0;
  for (std::size_t k = first; k != last; k = after(k, ring.size())) {
    rest += length(k) / 2;
  }
  std::size_t k = first;
  for (; rest > (1 - near_vertex) * length(k); k = after(k, ring.size())) {
    rest -= length(k);
  }
  return static_cast<double>(k) + (rest < near_vertex * length(k) ? 0 : rest / length(k));
}

/// The middle of a base, or of the rightmost face.
double blunt_tail(const Body& body, bool is_wing) {
  const Ring& ring = body.vertices;
  const auto rightmost =
      static_cast<std::size_t>(std::ranges::max_element(ring, {}, &Point::x) - ring.begin());
  const auto reach = [&](auto step) {
    std::size_t end = rightmost;
    for (std::size_t k = step(end, ring.size());
         ring[k].x >= ring[rightmost].x - (is_wing ? tail_length : same_point);
         k = step(k, ring.size())) {
      end = body.is_corner[k] || ring[k].x >= ring[rightmost].x - same_point ? k : end;
    }
    return end;
  };
  return place_between(ring, reach(before), reach(after));
}

/// Of the sharp vertices at an end of the body, the one farthest downstream.
std::optional<std::size_t> sharp_tail(const Ring& ring, bool is_wing) {
  constexpr double at_an_end = 0.98;
  const Point end = farthest_from(ring, farthest_from(ring, ring[0]));
  const double length = distance(end, farthest_from(ring, end));
  const double tail = std::ranges::max(ring, {}, &Point::x).x;
  std::optional<std::size_t> found;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    if (-turn_at(ring, k) > sharp_tail_turn && (!found || ring[k].x > ring[*found].x) &&
        (is_wing ? ring[k].x > tail - tail_length
                 : distance(ring[k], farthest_from(ring, ring[k])) > at_an_end * length)) {
      found = k;
    }
  }
  return found;
}

void find_features(Body& body, bool is_wing) {
  const Ring& ring = body.vertices;
  body.is_corner = find_corners(ring, is_wing);
  const std::optional<std::size_t> tail = sharp_tail(ring, is_wing);
  body.has_sharp_tail = tail.has_value();
  body.cut = tail ? static_cast<double>(*tail) : blunt_tail(body, is_wing);
  const Point along = tail ? ring[*tail] - farthest_from(ring, ring[*tail]) : Point{1, 0};
  body.stream =
      std::abs(turn_between({1, 0}, along)) > largest_pitch ? curve::unit(along) : Point{1, 0};
}

void mend_wing(Body& body) {
  close_narrow_gap(body.vertices);
  const Parting parting = part_surfaces(body.vertices);
  if (parting.overlap > same_point) {
    const Point place = body.in_plane(parting.place);
    body.warnings.push_back(
        message("the airfoil's surfaces cross by %1 chords at %2, and were moved apart",
                std::ceil(parting.overlap * 1e5) / 1e5, place)
            .at(place));
  }
}

/// An airfoil's chord runs from its tail to its nose; another body's is its box's longer side.
void set_scale(Body& body, const Ring& shore, bool is_wing) {
  const auto [left, right] = std::ranges::minmax(shore, {}, &Point::x);
  const auto [low, high] = std::ranges::minmax(shore, {}, &Point::y);
  body.origin = {(left.x + right.x) / 2, (low.y + high.y) / 2};
  body.chord = std::max(right.x - left.x, high.y - low.y);
  if (is_wing) {
    Ring base;
    std::ranges::copy_if(shore, std::back_inserter(base), [&, tail = right.x](Point point) {
      return point.x >= tail - same_point * body.chord;
    });
    const auto [lower, upper] = std::ranges::minmax(base, {}, &Point::y);
    const Point tail = mix(lower, upper, 0.5);
    body.chord = distance(tail, farthest_from(shore, tail));
  }
}

}  // namespace

Body make_body(const Outline& outline, const Progress& progress) {
  if (outline.is_airfoil) {
    require_whole_airfoil(outline.shore);
  }
  Body body;
  const bool is_wing = has_airfoil_shape(outline.shore) ||
                       (outline.is_airfoil && outline.shore.size() > polygon_vertices &&
                        has_two_surfaces(outline.shore));
  if (outline.shore.size() >= 3) {
    set_scale(body, outline.shore, is_wing);
    body.vertices = body.chord > 0 ? in_chords(outline.shore, body) : Ring();
  }
  const bool has_area = body.vertices.size() >= 3 && signed_area(body.vertices) < 0;
  if (is_wing && has_area) {
    mend_wing(body);
  }
  if (!has_area || !find_crossings(body.vertices, 1).empty()) {
    // The repairs of any other outline, and their refusals.
    Contour contour = make_contour({.shore = outline.shore}, {}, progress);
    body.vertices = in_chords(contour.vertices, body);
    body.warnings = std::move(contour.warnings);
  }
  find_features(body, is_wing);
  return body;
}

Body without_bays(const Body& body, double radius) {
  constexpr int edges_in_a_quadrant = 8;
  const auto grown = [](const geos::Geometry& shape, double by) {
    return geos::owned(GEOSBuffer_r(geos::context(), shape.get(), by, edges_in_a_quadrant));
  };
  const geos::Geometry closed = grown(grown(geos::polygon(body.vertices), radius), -radius);
  Ring shore;
  for (const GEOSGeometry* part : geos::parts(closed.get())) {
    Ring ring = geos::points(GEOSGetExteriorRing_r(geos::context(), part));
    if (ring.size() > 3 && std::abs(signed_area(ring)) > std::abs(signed_area(shore))) {
      shore = std::move(ring);
    }
  }
  Body filled = body;
  if (!shore.empty()) {
    filled.vertices = in_chords(shore, {});
    find_features(filled, false);
  }
  return filled;
}

}  // namespace trama::airfoil
