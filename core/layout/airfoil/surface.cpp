#include "layout/airfoil/surface.h"

#include <algorithm>
#include <set>

#include "base/crossings.h"
#include "curve/plane.h"
#include "layout/airfoil/tridiagonal.h"

namespace trama::airfoil {
namespace {

/// Steps that are the roots of the distances keep a sparse table from overshooting at the nose.
Surface centripetal_spline(const Body& body) {
  const Ring& ring = body.vertices;
  const std::size_t count = ring.size();
  const auto edge = [&](std::size_t k) { return ring[curve::after(k, count)] - ring[k]; };
  const auto step = [&](std::size_t k) { return std::sqrt(norm(edge(k))); };
  // The unknowns are second derivatives. One of zero, as at a corner, parts its two sides.
  std::vector<Equation> equations(count);
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t previous = curve::before(k, count);
    if (!body.is_corner[k]) {
      equations[k] = {Block::scaling(step(previous)),
                      Block::scaling(2 * (step(previous) + step(k))), Block::scaling(step(k)),
                      6 * (edge(k) / step(k) - edge(previous) / step(previous))};
    }
  }
  const std::vector<Point> bends = solve_ring(equations);
  Surface surface;
  for (std::size_t k = 0; k < count; ++k) {
    const Point from = norm(edge(k)) * bends[k];
    const Point to = norm(edge(k)) * bends[curve::after(k, count)];
    surface.push_back(
        {{ring[k], edge(k) - (2 * from + to) / 6, from / 2, (to - from) / 6}, body.is_corner[k]});
  }
  return surface;
}

std::set<std::size_t> crossing_spans(const Surface& surface) {
  // Crowded towards the ends of a span, where a cusp crosses.
  constexpr std::array samples{0.0, 0.01, 0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99};
  Ring ring;
  for (const Span& span : surface) {
    for (const double t : samples) {
      ring.push_back(span.point(t));
    }
  }
  std::set<std::size_t> spans;
  for (const Crossing& crossing : find_crossings(ring)) {
    spans.insert({crossing.first / samples.size(), crossing.second / samples.size()});
  }
  return spans;
}

void flatten_where_it_crosses(Surface& surface) {
  // The part of a span's bulge that each round leaves. The edges themselves never cross.
  constexpr double kept = 0.7;
  constexpr int rounds = 30;
  for (int round = 0; round < rounds; ++round) {
    const std::set<std::size_t> spans = crossing_spans(surface);
    if (spans.empty()) {
      return;
    }
    for (const std::size_t k : spans) {
      auto& powers = surface[k].powers;
      powers[1] += (1 - kept) * (powers[2] + powers[3]);
      powers[2] = kept * powers[2];
      powers[3] = kept * powers[3];
    }
  }
}

Span part_of(const Span& span, double from, double to) {
  const double scale = to - from;
  return {{span.point(from), scale * span.velocity(from),
           scale * scale / 2 * span.acceleration(from), scale * scale * scale * span.powers[3]},
          span.starts_at_corner && from == 0};
}

}  // namespace

Surface surface_of(const Body& body) {
  Surface surface = centripetal_spline(body);
  flatten_where_it_crosses(surface);
  const double whole = std::floor(body.cut);
  std::rotate(surface.begin(), surface.begin() + static_cast<std::ptrdiff_t>(whole), surface.end());
  if (body.cut > whole) {
    surface.push_back(part_of(surface.front(), 0, body.cut - whole));
    surface.front() = part_of(surface.front(), body.cut - whole, 1);
  }
  return surface;
}

}  // namespace trama::airfoil
