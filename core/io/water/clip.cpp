#include "io/water/clip.h"

#include <algorithm>
#include <cmath>

#include "base/box.h"
#include "base/edge_tree.h"
#include "base/polygon.h"
#include "trama/io.h"

namespace trama {
namespace {

constexpr std::array<const char*, 4> box_edge_names{"west", "south", "east", "north"};
/// Of the box's size: a vertex this near to an edge was made by the cut.
constexpr double cut_rounding = 1e-9;
/// A parallel is drawn in at least so many pieces, none longer than so many degrees. It then
/// strays by less than a 50,000th of the box.
constexpr double pieces_of_a_parallel = 32;
constexpr double longest_piece = 0.25;

/// `ring` with longitudes that run on through the 180th meridian. A jump of a whole turn is the
/// edge of a map of the world, and a ring round a pole cannot run on.
Ring unwrapped(const Ring& ring, bool is_closed) {
  Ring moved = ring;
  double shift = 0;
  for (std::size_t k = 1; k < ring.size() + (is_closed ? 1 : 0); ++k) {
    const double jump = ring[k % ring.size()].x - ring[k - 1].x;
    shift -= std::abs(jump) > 180 && std::abs(jump) < 360 - 1e-6 ? std::copysign(360, jump) : 0;
    moved[k % ring.size()].x += shift;
  }
  return is_closed && shift != 0 ? ring : moved;
}

Ring shifted(Ring ring, double east) {
  for (Point& point : ring) {
    point.x += east;
  }
  return ring;
}

}  // namespace

Cutter::Cutter(BoxEdges edges, bool on_the_globe)
    : low_{edges[0], edges[1]}, high_{edges[2], edges[3]}, on_the_globe_(on_the_globe) {
  if (on_the_globe && high_.x < low_.x) {
    // Whichever keeps the longitudes within a turn of 0.
    if (high_.x < 0) {
      high_.x += 360;
    } else {
      low_.x -= 360;
    }
  }
  if (!(low_.x < high_.x && low_.y < high_.y && std::isfinite(distance(low_, high_)))) {
    throw UsageError(
        message("the box from %1,%2 to %3,%4 encloses nothing; give its west, south, "
                "east and north, in that order",
                edges[0], edges[1], edges[2], edges[3]));
  }
  if (on_the_globe && (low_.x < -360 || high_.x > 360 || low_.y < -90 || high_.y > 90)) {
    throw UsageError(
        message("the file is in longitude and latitude, so the box must be too, and "
                "%1,%2,%3,%4 is not",
                edges[0], edges[1], edges[2], edges[3]));
  }
  if (on_the_globe && edges[2] < edges[0] && high_.x - low_.x > 180) {
    throw UsageError(
        message("from %1 eastwards to %2 is more than half the Earth; give the box's "
                "west, south, east and north, in that order",
                edges[0], edges[2]));
  }
}

Polygon Cutter::polygon() const { return {{low_, {high_.x, low_.y}, high_, {low_.x, high_.y}}}; }

std::vector<double> Cutter::shifts_in_reach(const Ring& ring) const {
  const Box own = bounds(ring);
  std::vector<double> shifts;
  for (const double east : {0, -360, 360}) {
    if ((east == 0 || on_the_globe_) &&
        own.overlaps({low_ - Point{east, 0}, high_ - Point{east, 0}})) {
      shifts.push_back(east);
    }
  }
  return shifts;
}

std::vector<Ring> Cutter::in_reach(const Ring& line) const {
  const Ring whole = on_the_globe_ ? unwrapped(line, false) : line;
  std::vector<Ring> copies;
  for (const double east : shifts_in_reach(whole)) {
    copies.push_back(shifted(whole, east));
  }
  return copies;
}

std::vector<Polygon> Cutter::water(std::span<const Polygon> polygons, bool land) const {
  const std::array box{polygon()};
  // Each is cut before they are united, since a continent has far more than the box.
  std::vector<Polygon> pieces;
  for (const Polygon& whole : polygons) {
    const Ring shore = on_the_globe_ ? unwrapped(whole.shore, true) : whole.shore;
    for (const double east : shifts_in_reach(shore)) {
      Polygon near{shifted(shore, east)};
      const Box own = bounds(near.shore);
      for (const Ring& given : whole.islands) {
        const Ring island = on_the_globe_ ? unwrapped(given, true) : given;
        for (const double further : shifts_in_reach(island)) {
          if (own.contains(island[0] + Point{further, 0})) {
            near.islands.push_back(shifted(island, further));
          }
        }
      }
      std::ranges::move(intersection({&near, 1}, box), std::back_inserter(pieces));
    }
  }
  return land ? difference(box, pieces) : united(pieces);
}

Outline Cutter::outline(Polygon body) const {
  Ring& ring = body.shore;
  const BoxEdges at = edges();
  const auto across = [](Point& point, std::size_t edge) -> double& {
    return edge % 2 == 0 ? point.x : point.y;
  };
  const double rounding = cut_rounding * distance(low_, high_) + rounding_of(ring);
  for (Point& point : ring) {
    for (std::size_t edge = 0; edge < at.size(); ++edge) {
      double& place = across(point, edge);
      place = std::abs(place - at[edge]) <= rounding ? at[edge] : place;
    }
  }
  // A vertex on the box comes out of the cut twice, a rounding apart.
  const auto repeats = [&](Point a, Point b) { return distance(a, b) <= 2 * rounding; };
  ring.erase(std::unique(ring.begin(), ring.end(), repeats), ring.end());
  if (ring.size() > 1 && repeats(ring.back(), ring.front())) {
    ring.pop_back();
  }
  const Point size = high_ - low_;
  const double piece = std::min(longest_piece, std::max(size.x, size.y) / pieces_of_a_parallel);
  Outline outline{.islands = std::move(body.islands)};
  for (std::size_t k = 0; k < ring.size(); ++k) {
    Point from = ring[k];
    Point to = ring[(k + 1) % ring.size()];
    outline.shore.push_back(from);
    for (std::size_t edge = 0; edge < at.size(); ++edge) {
      if (across(from, edge) != at[edge] || across(to, edge) != at[edge]) {
        continue;
      }
      std::vector<OpenEdge>& open = outline.open_edges;
      if (open.empty() || open.back().name != box_edge_names[edge] ||
          open.back().line.back() != from) {
        open.push_back({box_edge_names[edge], {from}});
      }
      const int pieces =
          on_the_globe_ ? static_cast<int>(std::ceil(distance(from, to) / piece)) : 1;
      for (int step = 1; step < pieces; ++step) {
        outline.shore.push_back(mix(from, to, static_cast<double>(step) / pieces));
        open.back().line.push_back(outline.shore.back());
      }
      open.back().line.push_back(to);
    }
  }
  return outline;
}

std::size_t choose_body(std::span<const Polygon> bodies, std::optional<Point> point,
                        bool on_the_globe) {
  if (bodies.empty()) {
    throw Error(
        message("there is no water in the box; check its order, which is west, south, east, "
                "north, and whether the polygons are water or --land"));
  }
  if (!point) {
    return 0;
  }
  for (std::size_t k = 0; k < bodies.size(); ++k) {
    for (const double east : {0, -360, 360}) {
      const auto holds = [&](const Ring& ring) {
        return (east == 0 || on_the_globe) && encloses(ring, *point + Point{east, 0});
      };
      if (holds(bodies[k].shore) && std::ranges::none_of(bodies[k].islands, holds)) {
        return k;
      }
    }
  }
  throw Error(message("there is no water at %1,%2; give --at a point that is well off the shore",
                      point->x, point->y));
}

Outline clipped(const Outline& outline, BoxEdges box, bool land, std::optional<Point> at) {
  const Frame& frame = outline.frame;
  const bool on_the_globe = !frame.plane.empty();
  Polygon given{outline.shore, outline.islands};
  from_plane(frame, given.shore);
  for (Ring& island : given.islands) {
    from_plane(frame, island);
  }
  const Cutter cutter(box, on_the_globe);
  const std::vector<Polygon> bodies = cutter.water({&given, 1}, land);
  Outline result = cutter.outline(bodies[choose_body(bodies, at, on_the_globe)]);
  result.frame = frame;
  to_plane(frame, result.shore);
  for (Ring& island : result.islands) {
    to_plane(frame, island);
  }
  for (OpenEdge& edge : result.open_edges) {
    to_plane(frame, edge.line);
  }
  // An earlier edge names only the shore that still lies on it.
  if (!land) {
    result.open_edges.insert(result.open_edges.end(), outline.open_edges.begin(),
                             outline.open_edges.end());
  }
  return result;
}

}  // namespace trama
