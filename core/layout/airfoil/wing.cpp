#include "layout/airfoil/wing.h"

#include <algorithm>
#include <array>
#include <utility>

#include "curve/plane.h"

namespace trama::airfoil {
namespace {

using curve::after;
using curve::before;

// Four cells across a narrower base would be thinner than the wall layers round them.
constexpr double narrowest_base = 2e-4;
// A crossing this deep is no rounding of the table but a fault in it.
constexpr double deepest_overlap = 4e-3;
// Parted surfaces make a wedge of about half a degree, up to this thickness.
constexpr double least_wedge = 0.01;
constexpr double least_thickness = 1e-4;
// Thickness is measured along y, which makes no sense at the nose.
constexpr double nose_length = 0.05;
// A table may leave out its last row, which in the sparsest is a tenth of the chord.
constexpr double missing_row = 1.5;
constexpr double longest_missing_row = 0.11;
constexpr double unnoticed_gap = 0.06;

/// The span of all but the outermost tenth of the values of one coordinate.
std::pair<double, double> usual_range(Ring points, double Point::*coordinate) {
  std::ranges::sort(points, {}, coordinate);
  const std::size_t margin = points.size() / 20 + 1;
  return {points[margin].*coordinate, points[points.size() - 1 - margin].*coordinate};
}

void require_no_stray_point(const Ring& table) {
  const auto [left, right] = usual_range(table, &Point::x);
  const auto [low, high] = usual_range(table, &Point::y);
  const double reach = std::max(right - left, high - low) / 2;
  for (std::size_t k = 0; k < table.size(); ++k) {
    const Point point = table[k];
    if (std::max({left - point.x, point.x - right, low - point.y, point.y - high}) > reach) {
      Message stray = message(
                          "point %1 of the airfoil, %2, lies far from all the others; correct "
                          "it or take it out",
                          k + 1, point)
                          .at(point);
      stray.place.vertex = k;
      throw Error(stray);
    }
  }
}

/// The vertices from the nose to the tail along one surface, as far as x keeps rising.
std::vector<std::size_t> surface_from_nose(const Ring& ring, bool is_upper) {
  const auto nose = std::ranges::min_element(ring, {}, &Point::x);
  const double tail = std::ranges::max(ring, {}, &Point::x).x;
  std::vector<std::size_t> surface{static_cast<std::size_t>(nose - ring.begin())};
  for (std::size_t k = surface[0]; ring[k].x < tail;) {
    k = is_upper ? after(k, ring.size()) : before(k, ring.size());
    if (ring[k].x > ring[surface.back()].x) {
      surface.push_back(k);
    }
  }
  return surface;
}

double height_at(const Ring& ring, const std::vector<std::size_t>& surface, double x) {
  const auto next = std::ranges::lower_bound(surface.begin() + 1, surface.end() - 1, x, {},
                                             [&](std::size_t k) { return ring[k].x; });
  const Point from = ring[*(next - 1)];
  return mix(from, ring[*next], (x - from.x) / (ring[*next].x - from.x)).y;
}

}  // namespace

void require_whole_airfoil(const Ring& table) {
  if (table.size() < 6) {
    return;
  }
  require_no_stray_point(table);
  const auto [nose, tail] = std::ranges::minmax(table, {}, &Point::x);
  const double chord = tail.x - nose.x;
  const bool first_is_short = table.front().x < table.back().x;
  const Point end = first_is_short ? table.front() : table.back();
  const Point other_end = first_is_short ? table.back() : table.front();
  const double last_row = distance(end, first_is_short ? table[1] : table[table.size() - 2]);
  const double gap = other_end.x - end.x;
  if (gap <=
      std::clamp(missing_row * last_row, unnoticed_gap * chord, longest_missing_row * chord)) {
    return;
  }
  throw Error((end.x - nose.x < unnoticed_gap * chord
                   ? message("this is no whole airfoil: it has only one surface, from %1 to %2",
                             end, other_end)
                   : message("this is no whole airfoil: one surface stops at %1, well short of "
                             "where the other ends, at %2",
                             end, other_end))
                  .at(end));
}

void close_narrow_gap(Ring& ring) {
  const double tail = std::ranges::max(ring, {}, &Point::x).x;
  // The ends of the two surfaces, with any points of the base between them.
  std::vector<std::size_t> base;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    if (ring[k].x > tail - narrowest_base / 2) {
      base.push_back(k);
    }
  }
  const auto at_base = [&](std::size_t k) { return std::ranges::binary_search(base, k); };
  const auto upper =
      std::ranges::find_if(base, [&](std::size_t k) { return !at_base(before(k, ring.size())); });
  const auto lower =
      std::ranges::find_if(base, [&](std::size_t k) { return !at_base(after(k, ring.size())); });
  const double gap = ring[*upper].y - ring[*lower].y;
  if (base.size() < 2 || ring.size() < base.size() + 3 || gap >= narrowest_base ||
      gap < -deepest_overlap) {
    return;
  }
  const Point middle{tail, (ring[*upper].y + ring[*lower].y) / 2};
  ring[base[0]] = middle;
  for (std::size_t k = base.size(); --k > 0;) {
    ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(base[k]));
  }
}

Parting part_surfaces(Ring& ring) {
  // Each round halves what is lacking, at worst.
  constexpr int rounds = 12;
  const std::array surfaces{surface_from_nose(ring, false), surface_from_nose(ring, true)};
  const double nose = ring[surfaces[0].front()].x;
  const double tail = ring[surfaces[0].back()].x;
  Parting deepest;
  for (int round = 0; round < rounds; ++round) {
    Ring parted = ring;
    for (std::size_t side = 0; side < 2; ++side) {
      const double outwards = side == 0 ? -1 : 1;
      for (const std::size_t k : surfaces.at(side)) {
        const Point point = ring[k];
        if (point.x < nose + nose_length || point.x == tail) {
          continue;
        }
        const double thickness =
            outwards * (point.y - height_at(ring, surfaces.at(1 - side), point.x));
        if (-thickness > deepest.overlap) {
          deepest = {-thickness, point};
        }
        const double wanted = std::min(least_wedge * (tail - point.x), least_thickness);
        parted[k].y += outwards * std::max(0.0, wanted - thickness) / 2;
      }
    }
    if (deepest.overlap > deepest_overlap) {
      return {};
    }
    ring = std::move(parted);
  }
  return deepest;
}

}  // namespace trama::airfoil
