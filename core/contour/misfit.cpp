// The area of any ground that rings mark out is a shoelace sum over the stretches of their edges
// that have it on one side only. So we walk along all rings and the bridges between them, counting
// at each crossing how often each set of rings winds round the ground on our left. One crossing
// missed would spoil the sum, and a grid's nodes lie exactly on the shore. So the points are moved
// to whole numbers, where signs are exact, and shaken by a trillionth of the region, after which no
// three lie on a line.

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <random>
#include <tuple>

#include "base/edge_tree.h"
#include "contour/cover.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// Differences still fit in 64 bits, and cross products in 128.
constexpr double lattice_radius = 0x1p61;
/// Two equal points stay equal once in 2^40 times.
constexpr int shake_bits = 20;
/// Shaking leaves less than this between two equal rings.
constexpr double misfit_of_shaking = 1e-10;
constexpr double unmeasurable = std::numeric_limits<double>::infinity();

struct Whole {
  std::int64_t x = 0;
  std::int64_t y = 0;

  bool operator==(const Whole&) const = default;
};

/// The cross product of b - a and c - a, with an exact sign.
double turn(Whole a, Whole b, Whole c) {
  __extension__ using Wide = __int128;
  return static_cast<double>(Wide{b.x - a.x} * (c.y - a.y) - Wide{b.y - a.y} * (c.x - a.x));
}

/// What an edge belongs to. A bridge winds round nothing.
enum Layer : std::uint8_t { water_layer, cover_layer, bridge_layer };
using Windings = std::array<int, 3>;
using IsInside = bool (*)(int winding);

/// A point at which an edge passes to the left (1) or the right (-1) of one of `layer`.
struct Flip {
  std::size_t edge = 0;
  double fraction = 0;
  Layer layer = bridge_layer;
  int change = 0;
};

/// All rings, shaken and strung together, from a point outside them.
class Walk {
 public:
  Walk(Point origin, double radius) : origin_(origin), scale_(lattice_radius / radius) {
    constexpr auto outside = static_cast<std::int64_t>(1.25 * lattice_radius);
    add({outside, outside}, bridge_layer);
  }

  /// Adds the ring, its first vertex again, and the bridge from there.
  void add(const Ring& ring, Layer layer) {
    if (ring.size() < 3) {
      return;
    }
    const auto whole = [&](double offset) {
      return static_cast<std::int64_t>(offset * scale_) +
             static_cast<std::int64_t>(random_() >> (64 - shake_bits));
    };
    const std::size_t first = exact_.size();
    for (const Point point : ring) {
      add({whole(point.x - origin_.x), whole(point.y - origin_.y)}, layer);
    }
    rings_.emplace_back(first, exact_.size());
    add(exact_[first], bridge_layer);
  }

  [[nodiscard]] double misfit(IsInside is_inside) const {
    const std::vector<Flip> flips = find_flips();
    auto flip = flips.begin();
    Windings left{};
    double water = 0;
    double astray = 0;
    const auto walk_edge = [&](std::size_t k) {
      const double swept = cross(rounded_[k], rounded_[k + 1] - rounded_[k]);
      for (double done = 0;; done = flip++->fraction) {
        const bool is_crossed = flip != flips.end() && flip->edge == k;
        const double stretch = ((is_crossed ? flip->fraction : 1) - done) * swept;
        Windings right = left;
        --right[layers_[k]];
        const auto is_wet = [&](const Windings& side) { return is_inside(side[water_layer]); };
        const auto is_astray = [&](const Windings& side) {
          return is_wet(side) != is_inside(side[cover_layer]);
        };
        water += (is_wet(left) ? stretch : 0) - (is_wet(right) ? stretch : 0);
        astray += (is_astray(left) ? stretch : 0) - (is_astray(right) ? stretch : 0);
        if (!is_crossed) {
          return;
        }
        left[flip->layer] += flip->change;
      }
    };
    for (const auto& [first, end] : rings_) {
      walk_edge(first - 1);
      left[layers_[first]] += is_left_of_start(first, end, exact_[first - 1]) ? 0 : 1;
      for (std::size_t k = first; k < end; ++k) {
        walk_edge(k);
      }
      left[layers_[first]] -= is_left_of_start(first, end, after(end)) ? 0 : 1;
    }
    const double ratio = astray / water;
    return ratio < misfit_of_shaking ? 0 : ratio;
  }

 private:
  void add(Whole point, Layer layer) {
    exact_.push_back(point);
    rounded_.push_back({static_cast<double>(point.x), static_cast<double>(point.y)});
    layers_.push_back(layer);
  }

  [[nodiscard]] Whole after(std::size_t k) const {
    return exact_[k + 1 < exact_.size() ? k + 1 : 0];
  }

  /// Whether the way from a ring's first vertex to `point` sets out on the ring's left.
  [[nodiscard]] bool is_left_of_start(std::size_t first, std::size_t end, Whole point) const {
    const bool of_last = turn(exact_[end - 1], exact_[first], point) > 0;
    const bool of_first = turn(exact_[first], exact_[first + 1], point) > 0;
    return turn(exact_[end - 1], exact_[first], exact_[first + 1]) > 0 ? of_last && of_first
                                                                       : of_last || of_first;
  }

  [[nodiscard]] std::vector<Flip> find_flips() const {
    std::vector<Flip> flips;
    EdgeTree(rounded_).near_pairs(0, [&](std::size_t i, std::size_t j) {
      const std::array ends{exact_[i], after(i), exact_[j], after(j)};
      const auto& [a, b, c, d] = ends;
      const double side_c = turn(a, b, c);
      const double side_d = turn(a, b, d);
      if ((side_c > 0) != (side_d > 0) && a != c && a != d && b != c && b != d) {
        const double side_a = turn(c, d, a);
        const double side_b = turn(c, d, b);
        if ((side_a > 0) != (side_b > 0)) {
          flips.push_back({i, side_a / (side_a - side_b), layers_[j], side_b > 0 ? 1 : -1});
          flips.push_back({j, side_c / (side_c - side_d), layers_[i], side_d > 0 ? 1 : -1});
        }
      }
      return true;
    });
    std::sort(flips.begin(), flips.end(), [](const Flip& a, const Flip& b) {
      return std::tie(a.edge, a.fraction) < std::tie(b.edge, b.fraction);
    });
    return flips;
  }

  Point origin_;
  double scale_;
  std::mt19937_64 random_;  // Its default seed gives the same numbers everywhere.
  std::vector<Whole> exact_;
  Ring rounded_;
  std::vector<Layer> layers_;
  std::vector<std::pair<std::size_t, std::size_t>> rings_;  // Each one's first edge, and bridge.
};

double misfit_by(std::span<const Ring> water, std::span<const Ring> cover, IsInside is_inside) {
  if (water.empty() || water.front().size() < 3) {
    return unmeasurable;
  }
  const Point origin = water.front().front();
  double radius = 0;
  for (const std::span<const Ring> rings : {water, cover}) {
    for (const Ring& ring : rings) {
      for (const Point point : ring) {
        const double reach = std::abs(point.x - origin.x) + std::abs(point.y - origin.y);
        if (!std::isfinite(reach)) {
          return unmeasurable;
        }
        radius = std::max(radius, reach);
      }
    }
  }
  if (!std::isfinite(lattice_radius / radius)) {
    return unmeasurable;
  }
  Walk walk(origin, radius);
  for (const Ring& ring : water) {
    walk.add(ring, water_layer);
  }
  for (const Ring& ring : cover) {
    walk.add(ring, cover_layer);
  }
  const double ratio = walk.misfit(is_inside);
  if (std::isnan(ratio)) {
    return unmeasurable;
  }
  return ratio;
}

}  // namespace

double misfit(const Ring& region, const Ring& cover) {
  return misfit_by({&region, 1}, {&cover, 1}, [](int winding) { return winding % 2 != 0; });
}

double ground_misfit(std::span<const Ring> water, std::span<const Ring> cover) {
  return misfit_by(water, cover, [](int winding) { return winding > 0; });
}

}  // namespace trama
