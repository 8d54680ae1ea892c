#include "layout/lattice/sides.h"

#include <map>
#include <set>

#include "base/box.h"
#include "layout/lattice/gaps.h"

namespace trama::lattice {
namespace {

// A side's change of length strains the water beside it like a channel this many cells long.
constexpr double side_weight = 1.5;
constexpr double least_wanted_gap = 0.3;
constexpr double ground_weight = 1;
constexpr int most_partings = 30;

/// The gaps between sides, kept free of cycles. Those without weight only part two sides.
class Order {
 public:
  explicit Order(std::size_t sides) : above_(sides) {}

  /// Adds `gap` unless its low side must already lie above its high one.
  bool add(const Gap& gap) {
    if (withdrawn_.contains({gap.low, gap.high}) || path_up(gap.high, gap.low, false)) {
      return false;
    }
    above_[gap.low].push_back(gap);
    return true;
  }

  /// Adds `gap` if only partings stand in its way, which are withdrawn for good.
  bool insist(const Gap& gap) {
    if (withdrawn_.contains({gap.low, gap.high}) || path_up(gap.high, gap.low, true)) {
      return false;
    }
    while (const std::optional<std::vector<Gap>> path = path_up(gap.high, gap.low, false)) {
      const Gap parting = *std::find_if(path->begin(), path->end(), is_parting);
      withdrawn_.emplace(parting.low, parting.high);
      std::erase_if(above_[parting.low], [&](const Gap& other) {
        return other.high == parting.high && is_parting(other);
      });
    }
    return add(gap);
  }

  [[nodiscard]] std::vector<Gap> gaps() const {
    std::vector<Gap> all;
    for (const std::vector<Gap>& some : above_) {
      all.insert(all.end(), some.begin(), some.end());
    }
    return all;
  }

 private:
  static bool is_parting(const Gap& gap) { return gap.weight == 0; }

  [[nodiscard]] std::optional<std::vector<Gap>> path_up(Index from, Index to,
                                                        bool without_partings) const {
    std::vector<const Gap*> reached_by(above_.size());
    std::vector<Index> open{from};
    for (std::size_t k = 0; k < open.size(); ++k) {
      if (open[k] == to) {
        std::vector<Gap> path;
        for (Index side = to; side != from; side = path.back().low) {
          path.push_back(*reached_by[side]);
        }
        return path;
      }
      for (const Gap& gap : above_[open[k]]) {
        if (reached_by[gap.high] == nullptr && !(without_partings && is_parting(gap))) {
          reached_by[gap.high] = &gap;
          open.push_back(gap.high);
        }
      }
    }
    return std::nullopt;
  }

  std::vector<std::vector<Gap>> above_;
  std::set<std::pair<Index, Index>> withdrawn_;
};

/// The rim's edge at which the lattice line from the middle of `edge` leaves the water again.
Index edge_across(const Sheet& sheet, const std::vector<Point>& image, Index edge,
                  Point direction) {
  const HalfEdgeMesh& mesh = sheet.mesh;
  const double level = dot(mix(image[edge], image[sheet.rim.next[edge]], 0.5), direction);
  const auto is_ahead = [&](Index half) {
    return dot(image[mesh.starts[half]], direction) > level;
  };
  for (Index entry = sheet.rim_edges[edge];;) {
    const Index apex = HalfEdgeMesh::previous(entry);
    const Index exit = is_ahead(apex) == is_ahead(entry) ? HalfEdgeMesh::next(entry) : apex;
    if (mesh.twins[exit] == HalfEdgeMesh::on_rim) {
      return mesh.starts[exit];
    }
    entry = mesh.twins[exit];
  }
}

/// The widths of the water between sides that face each other, weighted by how far they do.
std::vector<Gap> widths(const Sheet& sheet, const Sides& sides, const std::vector<Point>& image,
                        const std::vector<double>& real, Point scale) {
  std::map<std::pair<Index, Index>, double> weights;
  for (Index edge = 0; edge < sheet.rim.size(); ++edge) {
    const Index own = sides.of_edges[edge];
    const Side& side = sides.all[own];
    const double length = dot(image[sheet.rim.next[edge]] - image[edge], side.direction());
    if (length > 1e-6) {
      const Index facing = sides.of_edges[edge_across(sheet, image, edge, side.direction())];
      if (sides.all[facing].way == (side.way + 2) % 4) {
        const bool is_low = side.way == 0 || side.way == 3;
        weights[is_low ? std::pair(own, facing) : std::pair(facing, own)] +=
            std::abs(dot(scale, side.direction())) * length / 2;
      }
    }
  }
  std::vector<Gap> gaps;
  for (const auto& [pair, weight] : weights) {
    const double width = real[pair.second] - real[pair.first];
    if (width > 0) {
      gaps.push_back({pair.first, pair.second, std::max(width, least_wanted_gap), weight});
    }
  }
  return gaps;
}

/// The sides whose levels bound a side: least and most along i, then along j.
std::array<Index, 4> bounds_of(const Sides& sides, Index index) {
  const Side& side = sides.all[index];
  const Index low = side.way < 2 ? side.previous : side.next;
  const Index high = side.way < 2 ? side.next : side.previous;
  return side.is_row() ? std::array{low, high, index, index} : std::array{index, index, low, high};
}

/// The four gaps that would part two sides, the most open first. Arms that cross in the lattice lie
/// side by side on the ground, so that counts as well as the sides' `former` levels.
std::array<Gap, 4> best_partings(const Sides& sides, Index one, Index other,
                                 const std::vector<double>& former) {
  const auto a = bounds_of(sides, one);
  const auto b = bounds_of(sides, other);
  std::array<Gap, 4> partings{{{a[1], b[0]}, {b[1], a[0]}, {a[3], b[2]}, {b[3], a[2]}}};
  const double angle = (sides.all[one].rotation + sides.all[other].rotation) / 2;
  const auto on_the_ground = [&](Index index) {
    Box box;
    for (const Point end : {sides.all[index].start, sides.all[sides.all[index].next].start}) {
      box.add(std::cos(angle) * end + std::sin(angle) * turned_left(end));
    }
    return box;
  };
  const Box p = on_the_ground(one);
  const Box q = on_the_ground(other);
  const std::array ground{q.low.x - p.high.x, p.low.x - q.high.x, q.low.y - p.high.y,
                          p.low.y - q.high.y};
  for (std::size_t k = 0; k < 4; ++k) {
    // A parting has no weight, so what it wants serves only to rank it.
    partings[k].wanted =
        former[partings[k].high] - former[partings[k].low] + ground_weight * ground[k];
  }
  std::stable_sort(partings.begin(), partings.end(),
                   [](const Gap& x, const Gap& y) { return x.wanted > y.wanted; });
  return partings;
}

/// For each two sides that touch, adds the best gap that would part them.
/// Returns how many touch, or none if two cannot be parted.
std::optional<std::size_t> part_sides(const Sides& sides, const std::vector<int>& levels,
                                      const std::vector<double>& former, Order& order) {
  std::vector<std::array<int, 4>> boxes;
  for (Index index = 0; index < levels.size(); ++index) {
    const auto [left, right, bottom, top] = bounds_of(sides, index);
    boxes.push_back({levels[left], levels[right], levels[bottom], levels[top]});
  }
  std::size_t touches = 0;
  std::size_t parted = 0;
  for (Index one = 0; one < levels.size(); ++one) {
    for (Index other = 0; other < one; ++other) {
      if (boxes[one][0] > boxes[other][1] || boxes[other][0] > boxes[one][1] ||
          boxes[one][2] > boxes[other][3] || boxes[other][2] > boxes[one][3] ||
          sides.all[one].next == other || sides.all[one].previous == other) {
        continue;
      }
      const std::array<Gap, 4> partings = best_partings(sides, one, other, former);
      ++touches;
      if (std::ranges::any_of(partings, [&](const Gap& gap) { return order.add(gap); }) ||
          std::ranges::any_of(partings, [&](const Gap& gap) { return order.insist(gap); })) {
        ++parted;
      }
    }
  }
  return touches > 0 && parted == 0 ? std::nullopt : std::optional(touches);
}

}  // namespace

Sides::Sides(const Loops& rim, const Ways& ways) : of_edges(rim.size()) {
  for (Index ring = 0; ring < rim.ring_count(); ++ring) {
    const auto first = static_cast<Index>(all.size());
    const auto starts_side = [&](Index edge) {
      return ways.of_edges[edge] != ways.of_edges[rim.previous[edge]];
    };
    Index start = rim.firsts[ring];
    while (!starts_side(start)) {
      ++start;
    }
    Index edge = start;
    do {
      if (const auto index = static_cast<Index>(all.size()); starts_side(edge)) {
        all.push_back({edge, ways.of_edges[edge], index - 1, index + 1, rim.points[edge],
                       ways.rotations[edge]});
      }
      of_edges[edge] = static_cast<Index>(all.size() - 1);
      edge = rim.next[edge];
    } while (edge != start);
    all[first].previous = static_cast<Index>(all.size() - 1);
    all.back().next = first;
  }
}

std::optional<std::vector<int>> whole_levels(const Sheet& sheet, const Sides& sides,
                                             const std::vector<Point>& image, Point scale,
                                             double most_strain, const Progress& progress) {
  std::vector<double> real;
  std::vector<int> levels;
  for (const Side& side : sides.all) {
    real.push_back(side.level(scale) * side.level(image[side.first]));
    levels.push_back(static_cast<int>(std::lround(real.back())));
  }
  Order order(levels.size());
  for (const Side& side : sides.all) {
    const Index low = side.way < 2 ? side.previous : side.next;
    const Index high = side.way < 2 ? side.next : side.previous;
    if (!order.add({low, high, std::max(real[high] - real[low], least_wanted_gap), side_weight})) {
      return std::nullopt;
    }
  }
  for (const Gap& gap : widths(sheet, sides, image, real, scale)) {
    order.add(gap);
  }
  const double rounding = settle(levels, order.gaps(), progress);
  std::vector<double> former = real;
  for (int round = 0; round < most_partings; ++round) {
    const std::optional<std::size_t> touches = part_sides(sides, levels, former, order);
    if (!touches) {
      break;
    }
    if (*touches == 0) {
      return levels;
    }
    for (std::size_t side = 0; side < levels.size(); ++side) {
      former[side] = std::lerp(levels[side], real[side], 0.3);
    }
    const double strain = settle(levels, order.gaps(), progress) - rounding;
    if (strain > most_strain) {
      break;
    }
  }
  return std::nullopt;
}

}  // namespace trama::lattice
