// The ground inside only one of two rings is the ground that all their edges together enclose an
// odd number of times. Along a ring that ground changes sides at each crossing, so its area is a
// shoelace sum whose sign flips there. One crossing missed would spoil the sum, and a grid's nodes
// lie exactly on the shore. So the points are moved to whole numbers, where signs are exact, and
// shaken by a trillionth of the region, after which no three lie on a line.

#include <algorithm>
#include <cstdint>
#include <limits>
#include <random>
#include <tuple>

#include "base/edge_tree.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// Differences still fit in 64 bits, and cross products in 128.
constexpr double lattice_radius = 0x1p61;
/// Two equal points stay equal once in 2^40 times.
constexpr int shake_bits = 20;
/// Shaking leaves less than this between two equal rings.
constexpr double misfit_of_shaking = 1e-10;

struct Whole {
  std::int64_t x = 0;
  std::int64_t y = 0;
};

/// The cross product of b - a and c - a, with an exact sign.
double turn(Whole a, Whole b, Whole c) {
  __extension__ using Wide = __int128;
  return static_cast<double>(Wide{b.x - a.x} * (c.y - a.y) - Wide{b.y - a.y} * (c.x - a.x));
}

/// A point at which an edge is crossed.
struct Flip {
  std::size_t edge = 0;
  double fraction = 0;
};

struct ShakenRing {
  std::vector<Whole> exact{};
  Ring rounded{};

  [[nodiscard]] Whole after(std::size_t k) const { return exact[k + 1 < exact.size() ? k + 1 : 0]; }
};

ShakenRing shaken(const Ring& ring, Point origin, double radius, std::mt19937_64& random) {
  const double scale = lattice_radius / radius;
  const auto whole = [&](double offset) {
    return static_cast<std::int64_t>(offset * scale) +
           static_cast<std::int64_t>(random() >> (64 - shake_bits));
  };
  ShakenRing result;
  result.exact.reserve(ring.size());
  result.rounded.reserve(ring.size());
  for (const Point point : ring) {
    const Whole exact{whole(point.x - origin.x), whole(point.y - origin.y)};
    result.exact.push_back(exact);
    result.rounded.push_back({static_cast<double>(exact.x), static_cast<double>(exact.y)});
  }
  return result;
}

EdgeTree::PairVisitor flip_collector(const ShakenRing& one, std::vector<Flip>& flips_of_one,
                                     const ShakenRing& other, std::vector<Flip>& flips_of_other) {
  return [&](std::size_t i, std::size_t j) {
    const double side_c = turn(one.exact[i], one.after(i), other.exact[j]);
    const double side_d = turn(one.exact[i], one.after(i), other.after(j));
    if ((side_c > 0) != (side_d > 0)) {
      const double side_a = turn(other.exact[j], other.after(j), one.exact[i]);
      const double side_b = turn(other.exact[j], other.after(j), one.after(i));
      if ((side_a > 0) != (side_b > 0)) {
        flips_of_one.push_back({i, side_a / (side_a - side_b)});
        flips_of_other.push_back({j, side_c / (side_c - side_d)});
      }
    }
    return true;
  };
}

bool winds_oddly_around(const ShakenRing& ring, Whole point) {
  bool odd = false;
  for (std::size_t k = 0; k < ring.exact.size(); ++k) {
    const Whole from = ring.exact[k];
    const Whole to = ring.after(k);
    odd ^= (from.y > point.y) != (to.y > point.y) && (turn(point, from, to) > 0) == (to.y > from.y);
  }
  return odd;
}

/// What `ring` adds to the area that it and `other` enclose oddly.
double share_of_odd_area(const ShakenRing& ring, std::vector<Flip> flips, const ShakenRing& other) {
  std::sort(flips.begin(), flips.end(), [](const Flip& a, const Flip& b) {
    return std::tie(a.edge, a.fraction) < std::tie(b.edge, b.fraction);
  });
  const std::size_t count = ring.exact.size();
  const auto leftmost = static_cast<std::size_t>(
      std::min_element(ring.exact.begin(), ring.exact.end(),
                       [](Whole a, Whole b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); }) -
      ring.exact.begin());
  double sum = 0;
  double sign = 1;
  double sign_at_leftmost = 1;
  auto flip = flips.begin();
  for (std::size_t k = 0; k < count; ++k) {
    if (k == leftmost) {
      sign_at_leftmost = sign;
    }
    double weight = sign;
    for (; flip != flips.end() && flip->edge == k; ++flip) {
      sign = -sign;
      weight += 2 * sign * (1 - flip->fraction);
    }
    const Point from = ring.rounded[k];
    sum += weight * cross(from, ring.rounded[k + 1 < count ? k + 1 : 0] - from) / 2;
  }
  // At its leftmost vertex a ring has its own inside towards the side to which it turns.
  const Whole vertex = ring.exact[leftmost];
  const bool turns_left =
      turn(ring.exact[(leftmost + count - 1) % count], vertex, ring.after(leftmost)) > 0;
  return (turns_left != winds_oddly_around(other, vertex) ? sum : -sum) * sign_at_leftmost;
}

}  // namespace

double misfit(const Ring& region, const Ring& cover) {
  constexpr double unmeasurable = std::numeric_limits<double>::infinity();
  if (region.size() < 3) {
    return unmeasurable;
  }
  if (cover.size() < 3) {
    return 1;
  }
  double radius = 0;
  for (const Ring* ring : {&region, &cover}) {
    for (const Point point : *ring) {
      const double reach = std::abs(point.x - region[0].x) + std::abs(point.y - region[0].y);
      if (!std::isfinite(reach)) {
        return unmeasurable;
      }
      radius = std::max(radius, reach);
    }
  }
  if (!std::isfinite(lattice_radius / radius)) {
    return unmeasurable;
  }
  std::mt19937_64 random;  // Its default seed gives the same numbers everywhere.
  const ShakenRing shore = shaken(region, region[0], radius, random);
  const ShakenRing rim = shaken(cover, region[0], radius, random);
  const EdgeTree shore_tree(shore.rounded);
  const EdgeTree rim_tree(rim.rounded);
  std::vector<Flip> shore_flips;
  std::vector<Flip> rim_flips;
  shore_tree.near_pairs(0, flip_collector(shore, shore_flips, shore, shore_flips));
  const double area = share_of_odd_area(shore, shore_flips, {});
  rim_tree.near_pairs(0, flip_collector(rim, rim_flips, rim, rim_flips));
  shore_tree.near_pairs(rim_tree, 0, flip_collector(shore, shore_flips, rim, rim_flips));
  const double ratio = (share_of_odd_area(shore, std::move(shore_flips), rim) +
                        share_of_odd_area(rim, std::move(rim_flips), shore)) /
                       area;
  return ratio < misfit_of_shaking ? 0 : ratio;
}

}  // namespace trama
