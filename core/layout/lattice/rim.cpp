#include "layout/lattice/rim.h"

namespace trama::lattice {
namespace {

// The price of a cell's area of misfit, and of lying a cell off the shore, beside `squareness`.
constexpr double misfit_weight = 25;
constexpr double offshore_weight = 6;
// A solver minds cells on land more than water without cells.
constexpr double land_weight = 2;
// Steps are in cells.
constexpr double longest_step = 0.5;
constexpr double shortest_step = 0.02;
// Banks nearer than this count as crossing, and are then pushed this far in a round.
constexpr double least_land = 0.004;
constexpr double parting_push = 0.05;
constexpr double bar_weight = 2000;

}  // namespace

Rim::Rim(Draft& draft, const std::vector<Shore>& shores, const CellSizes& sizes)
    : grid_(draft.grid), shores_(shores) {
  for (std::size_t ring = 0; ring < shores.size(); ++ring) {
    const std::vector<std::size_t>& nodes = draft.rim_nodes[ring];
    loops_.add(Ring(nodes.size()));
    Anchor anchor;
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      anchor = anchor_at(shores[ring], draft.places[ring][k], anchor.before);
      nodes_.push_back({nodes[k], anchor, 1 / sizes.at(anchor.point)});
    }
  }
}

Rim::Anchor Rim::anchor_at(const Shore& shore, double place, std::ptrdiff_t near) {
  const std::ptrdiff_t before = shore.vertex_before(place, near);
  return {place, before, shore.point(place, before)};
}

Rim::Anchor Rim::anchor_beside(Index k, bool after) const {
  const Index other = after ? loops_.next[k] : loops_.previous[k];
  Anchor anchor = nodes_[other].anchor;
  if (after != (other > k)) {
    const Shore& shore = shores_[loops_.ring_of[k]];
    anchor.place += after ? shore.perimeter() : -shore.perimeter();
    anchor.before += after ? shore.size() : -shore.size();
  }
  return anchor;
}

/// The area on either side of the chord from `start` to `end`, up to the shore between their
/// anchors.
double Rim::lost_area(const Shore& shore, Point start, const Anchor& from, const Anchor& to,
                      Point end) {
  const Point chord = end - start;
  double above = 0;
  double below = 0;
  Point last;
  const auto go_to = [&](Point point) {
    const Point next{dot(point - start, chord), cross(chord, point - start)};
    const double run = next.x - last.x;
    const auto [low, high] = std::minmax(last.y, next.y);
    if (low < 0 && high > 0) {
      const double share = run / (high - low);
      above += share * high * high;
      below -= share * low * low;
    } else {
      (high > 0 ? above : below) += run * (low + high);
    }
    last = next;
  };
  go_to(from.point);
  for (std::ptrdiff_t k = from.before + 1; k <= to.before; ++k) {
    go_to(shore.vertex(k));
  }
  go_to(to.point);
  go_to(end);
  return (land_weight * std::abs(above) + std::abs(below)) / (2 * dot(chord, chord));
}

void Rim::improve(Index k, const Star& star, double eagerness) {
  Node& own = nodes_[k];
  const Shore& shore = shores_[loops_.ring_of[k]];
  const Anchor behind = anchor_beside(k, false);
  const Anchor ahead = anchor_beside(k, true);
  const Point start = grid_.nodes[node(loops_.previous[k])];
  const Point end = grid_.nodes[node(loops_.next[k])];
  Point& at = grid_.nodes[own.node];
  const double area_price = eagerness * misfit_weight * own.over_size * own.over_size;
  const double gap_price = eagerness * offshore_weight * own.over_size;
  double least = HUGE_VAL;
  const auto attempt = [&](Point point, const Anchor& anchor) {
    double energy = star.energy(point) + gap_price * distance(point, anchor.point) +
                    bar_weight * std::max(own.bar_level - dot(point, own.bar), 0.0);
    if (energy < least) {
      energy += area_price * (lost_area(shore, start, behind, anchor, point) +
                              lost_area(shore, point, anchor, ahead, end));
    }
    if (!(energy < least)) {
      return false;
    }
    least = energy;
    at = point;
    own.anchor = anchor;
    return true;
  };
  const auto anchor_near = [&](double place) {
    return anchor_at(shore, std::clamp(place, behind.place, std::max(behind.place, ahead.place)),
                     own.anchor.before);
  };
  // A node that is off the shore takes its anchor along to the foot of its new place.
  const auto shift = [&](Point move) {
    const Point edge = shore.vertex(own.anchor.before + 1) - shore.vertex(own.anchor.before);
    return attempt(at + move, anchor_near(own.anchor.place +
                                          dot(at + move - own.anchor.point, edge) / norm(edge)));
  };
  const auto slide = [&](double place) {
    const Anchor anchor = anchor_near(place);
    return attempt(anchor.point, anchor);
  };
  attempt(at, own.anchor);
  const double step = own.step * star.size();
  const Point along = step / distance(start, end) * (end - start);
  bool moved = false;
  if (at != own.anchor.point && !slide(own.anchor.place)) {
    moved = shift(along) || shift(-along);
    const Point home = own.anchor.point - at;
    moved = (norm(home) > step && shift(step / norm(home) * home)) || moved;
  }
  moved = slide(own.anchor.place + step) || slide(own.anchor.place - step) || moved;
  // The shore's vertices are where the lost area has its kinks.
  const double lower = shore.place(own.anchor.before);
  const double upper = shore.place(own.anchor.before + 1);
  const double vertex = own.anchor.place - lower < upper - own.anchor.place ? lower : upper;
  if (vertex != own.anchor.place && std::abs(vertex - own.anchor.place) < star.size()) {
    slide(vertex);
  }
  moved = shift(turned_left(along)) || shift(-turned_left(along)) || moved;
  own.step = moved ? std::min(own.step * 1.4, longest_step) : own.step * 0.45;
  // A node at rest looks farther now and then.
  own.step = own.step < shortest_step ? longest_step : own.step;
}

std::vector<Index> Rim::part_banks() {
  for (Index k = 0; k < size(); ++k) {
    loops_.points[k] = grid_.nodes[node(k)];
  }
  std::vector<Index> barred;
  for (const auto& [one, other] : clashes(loops_, least_land)) {
    for (const Index edge : {one, other}) {
      barred.insert(barred.end(), {edge, loops_.next[edge]});
    }
  }
  std::sort(barred.begin(), barred.end());
  barred.erase(std::unique(barred.begin(), barred.end()), barred.end());
  for (const Index k : barred) {
    const Point in = loops_.edge(loops_.previous[k]);
    const Point out = loops_.edge(k);
    const Point inwards = turned_left(in / norm(in) + out / norm(out));
    // At a cape as sharp as a needle the water lies ahead.
    const Point way = norm(inwards) > 1e-6 ? inwards / norm(inwards) : in / norm(in);
    nodes_[k].bar = nodes_[k].over_size * way;
    nodes_[k].bar_level = dot(loops_.points[k], nodes_[k].bar) + parting_push;
    nodes_[k].step = parting_push;
  }
  return barred;
}

}  // namespace trama::lattice
