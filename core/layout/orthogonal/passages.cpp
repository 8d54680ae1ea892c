// Straits and thin land are one problem with wet and dry exchanged. Routes spread from the cells of
// one kind, through the parts of that kind in the cells of the other. Where two routes meet whose
// sources are not joined nearby, the cells along them change kind.

#include "layout/orthogonal/passages.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <tuple>

namespace trama {
namespace {

// Costs are in cells of misfit. Each step costs a little, so that of equal routes the shorter wins.
constexpr double cost_of_a_step = 0.05;
// Of wetting a cell beside other water, from which land parts it.
constexpr double cost_of_a_breach = 4;
// A passage is not worth its cells if the way round takes no more steps than this, and so many for
// each of its own. An island of two cells by two may then join the shore.
constexpr std::size_t short_way_round = 8;
constexpr std::size_t way_round_for_a_cell = 3;
// Fewer cells are a puddle, which is joined only if that fits the water better.
constexpr std::size_t least_basin = 4;
// A basin is worth a strait that costs so many times its cells.
constexpr double worth_of_a_basin = 2;
// Land that reaches through fewer cells hardly turns the flow.
constexpr std::size_t least_spit = 3;
constexpr std::size_t least_thin_island = 4;

class Routes {
 public:
  struct Route {
    double cost = HUGE_VAL;
    std::uint32_t before = 0;
    std::uint32_t source = 0;  // A cell.
    std::size_t steps = 0;
    bool breaches = false;
  };
  struct Meeting {
    double cost = 0;
    std::uint32_t one = 0;
    std::uint32_t other = 0;
  };

  Routes(const CellParts& parts, WetMask& mask, bool of_water)
      : parts_(parts), mask_(mask), of_water_(of_water), routes_(parts.parts.size()) {
    for (std::uint32_t k = 0; k < routes_.size(); ++k) {
      const CellParts::Part& part = parts.parts[k];
      if (part.is_water == of_water && part.is_largest &&
          (mask.is_wet(part.cell) == of_water || (!of_water && is_outermost(part.cell)))) {
        routes_[k] = {0, k, part.cell};
      }
    }
    for (std::uint32_t k = 0; k < routes_.size(); ++k) {
      if (routes_[k].cost == 0) {
        reach_from(k);
      }
    }
    spread();
  }

  [[nodiscard]] const Route& operator[](std::uint32_t part) const { return routes_[part]; }

  void start_at(std::uint32_t part) {
    routes_[part] = {0, part, parts_.parts[part].cell};
    mask_.set(parts_.parts[part].cell, of_water_);
    reach_from(part);
    spread();
  }

  /// The cheapest first, without those of sources that are neighbours.
  [[nodiscard]] std::vector<Meeting> meetings() const {
    std::vector<Meeting> found;
    for (std::uint32_t one = 0; one < routes_.size(); ++one) {
      if (routes_[one].steps == 0) {
        continue;
      }
      for (const std::uint32_t other : parts_.touching(one)) {
        if ((routes_[other].steps == 0 || other < one) &&
            mask_.steps_between(routes_[one].source, routes_[other].source) > 1) {
          found.push_back({routes_[one].cost + routes_[other].cost, one, other});
        }
      }
    }
    std::sort(found.begin(), found.end(), [](const Meeting& a, const Meeting& b) {
      return std::tie(a.cost, a.one, a.other) < std::tie(b.cost, b.one, b.other);
    });
    return found;
  }

  [[nodiscard]] bool has_short_way_round(const Meeting& meeting) {
    const Route& one = routes_[meeting.one];
    const Route& other = routes_[meeting.other];
    if (mask_.is_wet(one.source) != of_water_ || mask_.is_wet(other.source) != of_water_) {
      return one.steps + other.steps < least_spit;
    }
    return mask_.are_joined(one.source, other.source,
                            short_way_round + way_round_for_a_cell * (one.steps + other.steps));
  }

  void take(std::uint32_t part) {
    for (; routes_[part].steps > 0; part = routes_[part].before) {
      mask_.set(parts_.parts[part].cell, of_water_);
    }
    mask_.set(routes_[part].source, of_water_);
  }

 private:
  /// What lies beyond the usable cells is land, so routes of land start there too.
  [[nodiscard]] bool is_outermost(std::size_t cell) const {
    int usable = 0;
    mask_.for_neighbours(cell, [&](std::size_t next) {
      usable += parts_.cover[next] == CellParts::unusable ? 0 : 1;
    });
    return usable < 4;
  }
  [[nodiscard]] bool breaches(std::uint32_t part) const {
    const auto touching = parts_.touching(part);
    bool found = false;
    mask_.for_neighbours(parts_.parts[part].cell, [&](std::size_t next) {
      found = found || (mask_.is_wet(next) &&
                        std::none_of(touching.begin(), touching.end(), [&](std::uint32_t other) {
                          return parts_.parts[other].cell == next;
                        }));
    });
    return found;
  }

  void reach_from(std::uint32_t part) {
    const Route route = routes_[part];
    for (const std::uint32_t next : parts_.touching(part)) {
      if (routes_[next].cost <= route.cost + cost_of_a_step) {
        continue;
      }
      const double surplus = 2 * parts_.cover[parts_.parts[next].cell] - 1;
      const bool breach = of_water_ && breaches(next);
      const double cost = route.cost + cost_of_a_step +
                          std::max(of_water_ ? -surplus : surplus, 0.0) +
                          (breach ? cost_of_a_breach : 0);
      if (cost < routes_[next].cost) {
        routes_[next] = {cost, part, route.source, route.steps + 1, route.breaches || breach};
        front_.emplace(cost, next);
      }
    }
  }

  void spread() {
    while (!front_.empty()) {
      const auto [cost, part] = front_.top();
      front_.pop();
      if (cost == routes_[part].cost) {
        reach_from(part);
      }
    }
  }

  using Reached = std::pair<double, std::uint32_t>;

  const CellParts& parts_;
  WetMask& mask_;
  bool of_water_;
  std::vector<Route> routes_;
  std::priority_queue<Reached, std::vector<Reached>, std::greater<>> front_;
};

/// Gives a first dry cell to each long island that has none.
void start_on_thin_islands(const CellParts& parts, const WetMask& mask, Routes& routes) {
  std::vector<bool> seen(parts.parts.size());
  std::vector<std::uint32_t> island;
  for (std::uint32_t first = 0; first < parts.parts.size(); ++first) {
    if (parts.parts[first].is_water || seen[first] || routes[first].cost < HUGE_VAL) {
      continue;
    }
    island.assign(1, first);
    seen[first] = true;
    std::uint32_t largest = first;
    for (std::size_t k = 0; k < island.size(); ++k) {
      largest = parts.parts[island[k]].share > parts.parts[largest].share ? island[k] : largest;
      for (const std::uint32_t next : parts.touching(island[k])) {
        if (!seen[next]) {
          seen[next] = true;
          island.push_back(next);
        }
      }
    }
    // The part found last is at one end of the island.
    const std::uint32_t end = parts.parts[island.back()].cell;
    if (std::any_of(island.begin(), island.end(), [&](std::uint32_t part) {
          return mask.steps_between(end, parts.parts[part].cell) >= least_thin_island;
        })) {
      routes.start_at(largest);
    }
  }
}

bool is_amid_water(const WetMask& mask, std::size_t cell) {
  bool amid = mask.is_wet(cell);
  mask.for_neighbours(cell, [&](std::size_t next) { amid = amid && mask.is_wet(next); });
  return amid;
}

void join_bodies(const CellParts& parts, WetMask& mask) {
  auto [labels, sizes] = mask.bodies();
  std::vector<double> gains(sizes.size());  // What the misfit loses by a body's cells.
  for (std::size_t cell = 0; sizes.size() > 2 && cell < mask.size(); ++cell) {
    if (labels[cell] != 0) {
      gains[labels[cell]] += 2 * parts.cover[cell] - 1;
    }
  }
  std::vector<std::uint32_t> merged(sizes.size());
  std::iota(merged.begin(), merged.end(), 0);
  const auto root = [&](std::uint32_t body) {
    while (merged[body] != body) {
      body = merged[body] = merged[merged[body]];
    }
    return body;
  };
  Routes routes(parts, mask, true);
  for (const Routes::Meeting& meeting : routes.meetings()) {
    std::uint32_t small = root(labels[routes[meeting.one].source]);
    std::uint32_t large = root(labels[routes[meeting.other].source]);
    if (sizes[small] > sizes[large]) {
      std::swap(small, large);
    }
    if (small == large) {
      if (routes[meeting.one].breaches || routes[meeting.other].breaches ||
          routes.has_short_way_round(meeting)) {
        continue;
      }
    } else {
      const double worth = sizes[small] < least_basin
                               ? gains[small]
                               : worth_of_a_basin * static_cast<double>(sizes[small]);
      if (meeting.cost > worth) {
        continue;
      }
      merged[small] = large;
      sizes[large] += sizes[small];
      gains[large] += gains[small] - meeting.cost;
    }
    routes.take(meeting.one);
    routes.take(meeting.other);
  }
}

}  // namespace

void close_thin_land(const CellParts& parts, WetMask& mask) {
  Routes routes(parts, mask, false);
  start_on_thin_islands(parts, mask, routes);
  for (const Routes::Meeting& meeting : routes.meetings()) {
    if (!routes.has_short_way_round(meeting)) {
      routes.take(meeting.one);
      routes.take(meeting.other);
    }
  }
  std::vector<std::pair<std::size_t, std::uint32_t>> tips;
  for (std::uint32_t part = 0; part < parts.parts.size(); ++part) {
    if (routes[part].steps >= least_spit) {
      tips.emplace_back(routes[part].steps, part);
    }
  }
  std::sort(tips.begin(), tips.end(), std::greater<>());
  for (const auto& tip : tips) {
    if (is_amid_water(mask, parts.parts[tip.second].cell)) {
      routes.take(tip.second);
    }
  }
}

void open_straits(const CellParts& parts, WetMask& mask) {
  join_bodies(parts, mask);
  // A puddle that was left may have stood between two basins.
  if (mask.dry_bodies_under(least_basin) > 1) {
    join_bodies(parts, mask);
    mask.dry_bodies_under(mask.size() + 1);
  }
}

}  // namespace trama
