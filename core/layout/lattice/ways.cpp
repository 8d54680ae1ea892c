#include "layout/lattice/ways.h"

#include <numbers>
#include <numeric>

#include "base/segment.h"

namespace trama::lattice {
namespace {

// A corner is worth having if it evens out this many cells by a factor of e. That is for a square's
// worth of rim: on a ragged shore corners are cheaper, as they show less and help more.
constexpr double corner_price_at_10000_cells = 90;
// The matrix has the square of this many entries.
constexpr double candidates_at_10000_cells = 800;
constexpr double candidates_power = 0.25;
// An island with fewer candidates than this just gets four corners.
constexpr Index least_candidates = 10;
constexpr double disturbances_per_candidate = 3;
// A river should turn freely. A water that needs many corners has many arms, which run into each
// other in the array unless they keep their bearings, and there a few more corners do not show.
constexpr double corners_without_stiffness = 40;
constexpr double corners_for_stiffness = 80;

/// How far the rim turns at each vertex, as a cell sees it.
std::vector<double> bends_of(const Sheet& sheet) {
  const Loops& rim = sheet.rim;
  std::vector<double> bends;
  for (Index vertex = 0; vertex < rim.size(); ++vertex) {
    const auto reach = [&](const std::vector<Index>& onwards) {
      const Point near = rim.points[onwards[vertex]] - rim.points[vertex];
      return norm(near) > 0.8 * sheet.cell_sizes[vertex]
                 ? near
                 : mix(near, rim.points[onwards[onwards[vertex]]] - rim.points[vertex], 0.3);
    };
    bends.push_back(turn_between(-reach(rim.previous), reach(rim.next)));
  }
  return bends;
}

/// A convex corner on a straight shore is a flat cell; a concave one there only three slim ones.
std::array<double, 2> corner_prices(double bend) {
  // The shore's turn, in degrees, from which each kind has its least price.
  constexpr double concave_turn = 50;
  constexpr double convex_turn = 70;
  const double degrees = bend * 180 / std::numbers::pi;
  return {0.5 + 0.5 * std::pow(std::max(1 + degrees / concave_turn, 0.0), 2),
          0.5 + std::pow(std::max(1 - degrees / convex_turn, 0.0), 2)};
}

/// The sharpest vertices, spread along the rim.
Candidates choose_candidates(const Loops& rim, const std::vector<double>& bends, double cells) {
  const double wanted = candidates_at_10000_cells * std::pow(cells / 1e4, candidates_power);
  std::vector<Index> order(rim.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return std::abs(bends[a]) > std::abs(bends[b]); });
  // A vertex counts by its bend, times its distance from the nearest sharper one.
  std::vector<double> salience(rim.size(), -1);
  constexpr int farthest = 16;
  constexpr double straight = 0.15;
  for (const Index vertex : order) {
    int apart = 1;
    for (Index ahead = rim.next[vertex], behind = rim.previous[vertex];
         apart < farthest && salience[ahead] < 0 && salience[behind] < 0;
         ahead = rim.next[ahead], behind = rim.previous[behind]) {
      ++apart;
    }
    salience[vertex] = (std::abs(bends[vertex]) + straight) * apart;
  }
  std::vector<double> ranked = salience;
  const auto last =
      ranked.begin() + static_cast<std::ptrdiff_t>(std::min(wanted, rim.size() - 1.0));
  std::nth_element(ranked.begin(), last, ranked.end(), std::greater());
  Candidates candidates;
  for (Index ring = 0; ring < rim.ring_count(); ++ring) {
    std::vector<Index> own;
    for (Index vertex = rim.firsts[ring]; vertex < rim.firsts[ring + 1]; ++vertex) {
      if (salience[vertex] >= *last) {
        own.push_back(vertex);
      }
    }
    if (ring == 0 && own.size() < least_candidates) {
      own.resize(rim.firsts[1]);
      std::iota(own.begin(), own.end(), 0);
    }
    if (ring == 0 || own.size() >= least_candidates) {
      candidates.rings.push_back(ring);
      candidates.vertices.insert(candidates.vertices.end(), own.begin(), own.end());
      candidates.firsts.push_back(static_cast<Index>(candidates.vertices.size()));
    }
  }
  return candidates;
}

template <typename Value>
auto at_candidates(const Candidates& candidates, const Value& value) {
  std::vector<decltype(value(0))> values;
  values.reserve(candidates.vertices.size());
  for (const Index vertex : candidates.vertices) {
    values.push_back(value(vertex));
  }
  return values;
}

/// Parts a small island's edges into the four sides that agree best with the lattice round it.
void square_island(const Loops& rim, Index ring, Ways& ways) {
  const Index first = rim.firsts[ring];
  const Index count = rim.firsts[ring + 1] - first;
  std::vector<std::array<double, 4>> headway;
  for (Index edge = first; edge < first + count; ++edge) {
    const double angle = ways.rotations[edge];
    const Point along =
        std::cos(angle) * rim.edge(edge) + std::sin(angle) * turned_left(rim.edge(edge));
    // Clockwise, so side k runs the way −k.
    headway.push_back({along.x, -along.y, -along.x, along.y});
  }
  double best = -HUGE_VAL;
  std::vector<std::array<double, 4>> totals(count);
  for (Index start = 0; start < count; ++start) {
    totals[0] = {headway[start][0], -HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
    for (Index k = 1; k < count; ++k) {
      for (std::size_t side = 0; side < 4; ++side) {
        totals[k][side] = headway[(start + k) % count][side] +
                          std::max(totals[k - 1][side], totals[k - 1][side > 0 ? side - 1 : 0]);
      }
    }
    if (totals.back()[3] > best) {
      best = totals.back()[3];
      std::size_t side = 3;
      for (Index k = count; k-- > 0;) {
        ways.of_edges[first + (start + k) % count] = static_cast<int>((4 - side) % 4);
        if (k > 0 && side > 0 && totals[k - 1][side - 1] >= totals[k - 1][side]) {
          --side;
        }
      }
    }
  }
}

}  // namespace

WayFinder::WayFinder(const Sheet& sheet, double cells, const Progress& progress)
    : sheet_(sheet),
      progress_(progress),
      corner_price_(corner_price_at_10000_cells * std::sqrt(cells / 1e4) / sheet.raggedness()),
      bends_(bends_of(sheet)),
      candidates_(choose_candidates(sheet.rim, bends_, cells)),
      terms_(sheet, candidates_, progress),
      energy_(terms_.of_scale()),
      search_(
          candidates_, energy_,
          at_candidates(candidates_, [&](Index vertex) { return sheet.rim.points[vertex]; }),
          at_candidates(candidates_, [&](Index vertex) { return corner_prices(bends_[vertex]); })) {
  search_.improve(corner_price_, 0, progress);
  const auto corners = static_cast<double>(
      std::count_if(search_.turns.begin(), search_.turns.begin() + std::ssize(candidates_.vertices),
                    [](int turn) { return turn != 0; }));
  least_stiffness_ = std::max(corners - corners_without_stiffness, 0.0) / corners_for_stiffness;
  if (has_large_islands()) {
    terms_.turn_islands(search_.turns);
    terms_.add_islands(energy_);
  }
}

Ways WayFinder::choose(double stiffness, double price) {
  stiffness = least_stiffness_ + stiffness * (1 + least_stiffness_);
  if (stiffness != stiffness_) {
    terms_.add_rotation(energy_, stiffness - stiffness_);
    stiffness_ = stiffness;
  }
  search_.improve(price * corner_price_,
                  static_cast<int>(disturbances_per_candidate *
                                   static_cast<double>(candidates_.vertices.size())),
                  progress_);
  const Loops& rim = sheet_.rim;
  Ways ways{std::vector<int>(rim.size()), terms_.rotation(search_.turns)};
  std::size_t large = 0;
  std::size_t candidate = 0;
  for (Index ring = 0; ring < rim.ring_count(); ++ring) {
    if (large == candidates_.rings.size() || candidates_.rings[large] != ring) {
      square_island(rim, ring, ways);
      continue;
    }
    int way = search_.turns[candidates_.vertices.size() + large++];
    for (Index edge = rim.firsts[ring]; edge < rim.firsts[ring + 1]; ++edge) {
      if (candidate < candidates_.vertices.size() && candidates_.vertices[candidate] == edge) {
        way += search_.turns[candidate++];
      }
      ways.of_edges[edge] = (way % 4 + 4) % 4;
    }
  }
  return ways;
}

}  // namespace trama::lattice
