#include "layout/lattice/turn_search.h"

#include <random>

#include "layout/lattice/tune.h"

namespace trama::lattice {
namespace {

// A gain below this, in cells, is rounding.
constexpr double least_gain = 1e-3;
// The best moves go first: each pass takes those within this factor of the last pass's best.
constexpr double bar_factor = 3;
constexpr int most_passes = 60;
// How many candidates along its ring a disturbance, or a corner after it, may go.
#define local_reach static_cast<Index>(TUNE(REACH, 12))
constexpr int local_moves = 6;
constexpr int disturbances_between_descents = 500;

}  // namespace

TurnSearch::TurnSearch(const Candidates& candidates, const Quadratic& energy,
                       std::vector<Point> points, std::vector<std::array<double, 2>> prices)
    : turns(candidates.unknowns()),
      candidates_(candidates),
      energy_(energy),
      points_(std::move(points)),
      prices_(std::move(prices)),
      slope_(energy.linear),
      up_costs_(points_.size()),
      down_costs_(points_.size()) {
  for (Index ring = 0; ring < candidates.rings.size(); ++ring) {
    ring_of_.resize(candidates.firsts[ring + 1], ring);
    // Four corners to start from: the cheapest of each quarter of the ring.
    const Index first = candidates.firsts[ring];
    const Index count = candidates.firsts[ring + 1] - first;
    const std::size_t kind = ring == 0 ? 1 : 0;
    for (Index quarter = 0; quarter < 4; ++quarter) {
      const auto cheapest =
          std::min_element(prices_.begin() + first + quarter * count / 4,
                           prices_.begin() + first + (quarter + 1) * count / 4,
                           [&](const auto& a, const auto& b) { return a[kind] < b[kind]; });
      turns[static_cast<std::size_t>(cheapest - prices_.begin())] = ring == 0 ? 1 : -1;
    }
  }
}

double TurnSearch::price_of(Index candidate, int turn) const {
  return turn == 0            ? 0
         : std::abs(turn) > 1 ? HUGE_VAL
                              : price_factor_ * prices_[candidate][turn > 0 ? 1 : 0];
}

void TurnSearch::set(std::size_t unknown, int turn) {
  turns[unknown] = turn;
  if (const auto candidate = static_cast<Index>(unknown); unknown < points_.size()) {
    const double own = energy_.row(unknown)[unknown] - price_of(candidate, turn);
    up_costs_[unknown] = own + price_of(candidate, turn + 1);
    down_costs_[unknown] = own + price_of(candidate, turn - 1);
  }
}

void TurnSearch::add(std::size_t unknown, int turn) {
  if (turn == 0) {
    return;
  }
  const double* row = energy_.row(unknown);
  const double factor = turn;
  for (std::size_t k = 0; k < slope_.size(); ++k) {
    slope_[k] += factor * row[k];
  }
}

// Reads along the row of whichever of the two the caller's loop keeps fixed.
inline TurnSearch::Move TurnSearch::priced(Index up, Index down) const {
  const double cost =
      up_costs_[up] + down_costs_[down] + 2 * (slope_[up] - slope_[down] - energy_.row(up)[down]);
  const std::size_t ring = points_.size() + ring_of_[up];
  const double* row = energy_.row(ring);
  const int turn = up < down ? -1 : 1;
  const double more = row[ring] + 2 * turn * (slope_[ring] + row[up] - row[down]);
  return more < -least_gain ? Move{up, down, turn, cost + more} : Move{up, down, 0, cost};
}

void TurnSearch::apply(const Move& move) {
  const std::size_t ring = points_.size() + ring_of_[move.up];
  for (const auto& [unknown, turn] :
       {std::pair<std::size_t, int>{move.up, 1}, {move.down, -1}, {ring, move.ring_turn}}) {
    add(unknown, turn);
    set(unknown, turns[unknown] + turn);
  }
}

void TurnSearch::descend() {
  double bar = HUGE_VAL;
  for (int pass = 0; pass < most_passes; ++pass) {
    double best_gain = 0;
    for (Index up = 0; up < points_.size(); ++up) {
      Move best;
      const Index ring = ring_of_[up];
      for (Index down = candidates_.firsts[ring];
           turns[up] < 1 && down < candidates_.firsts[ring + 1]; ++down) {
        if (const Move move = priced(up, down); move.cost < best.cost && down != up) {
          best = move;
        }
      }
      best_gain = std::max(best_gain, -best.cost);
      if (-best.cost > bar) {
        apply(best);
      }
    }
    if (best_gain <= least_gain) {
      return;
    }
    bar = std::min(bar, best_gain) / bar_factor;
    bar = bar < price_factor_ / bar_factor ? least_gain : bar;
  }
}

void TurnSearch::disturb(Index up, Index down) {
  Move move = priced(up, down);
  if (!(move.cost < HUGE_VAL)) {
    return;
  }
  const std::vector<double> slope = slope_;
  const Point centre = mix(points_[up], points_[down], 0.5);
  const double reach = TUNE(NEAR, 1.5) * distance(points_[up], points_[down]) + 4;
  std::vector<Index> near{up, down};
  for (Index other = 0; other < points_.size(); ++other) {
    if (turns[other] != 0 && other != up && other != down &&
        dot(points_[other] - centre, points_[other] - centre) < reach * reach) {
      near.push_back(other);
    }
  }
  std::vector<Move> made;
  double total = 0;
  for (int count = 0; count == 0 || (count <= local_moves && move.cost < -least_gain); ++count) {
    apply(move);
    made.push_back(move);
    total += move.cost;
    for (const Index end : {move.up, move.down}) {
      if (std::find(near.begin(), near.end(), end) == near.end()) {
        near.push_back(end);
      }
    }
    move = {};
    for (const Index corner : near) {
      const Index first = candidates_.firsts[ring_of_[corner]];
      const Index size = candidates_.firsts[ring_of_[corner] + 1] - first;
      const auto consider = [&](Index other) {
        const Move offer = turns[corner] > 0 ? priced(other, corner) : priced(corner, other);
        // Undoing the disturbance at once would find nothing new.
        if (offer.cost < move.cost && other != corner &&
            (count > 1 || offer.up != down || offer.down != up)) {
          move = offer;
        }
      };
      if (turns[corner] == 0) {
        continue;
      }
      for (Index step = 1; step <= std::min(local_reach, size / 2); ++step) {
        consider(corner + step - (corner + step >= first + size ? size : 0));
        consider(corner + (corner < first + step ? size : 0) - step);
      }
      for (const Index other : near) {
        if (ring_of_[other] == ring_of_[corner]) {
          consider(other);
        }
      }
    }
  }
  if (total < -least_gain) {
    return;
  }
  slope_ = slope;
  for (auto undone = made.rbegin(); undone != made.rend(); ++undone) {
    set(undone->up, turns[undone->up] - 1);
    set(undone->down, turns[undone->down] + 1);
    turns[points_.size() + ring_of_[undone->up]] -= undone->ring_turn;
  }
}

void TurnSearch::improve(double price_factor, int disturbances, const Progress& progress) {
  price_factor_ = price_factor;
  slope_ = energy_.linear;
  for (std::size_t unknown = 0; unknown < turns.size(); ++unknown) {
    add(unknown, turns[unknown]);
    set(unknown, turns[unknown]);
  }
  descend();
  const auto report = [&] {
    double e = 0, p = 0;
    int n = 0;
    for (Index k = 0; k < turns.size(); ++k) {
      e += turns[k] * (slope_[k] + energy_.linear[k]);
      if (k < points_.size()) {
        p += price_of(k, turns[k]);
        n += std::abs(turns[k]);
      }
    }
    SAY("search: total %.0f price %.0f corners %d", e + p, p, n);
  };
  report();
  std::minstd_rand random;
  for (int tried = 1; tried <= disturbances; ++tried) {
    const auto one = static_cast<Index>(random() % points_.size());
    const Index first = candidates_.firsts[ring_of_[one]];
    const Index size = candidates_.firsts[ring_of_[one] + 1] - first;
    // Mostly near, and now and then anywhere on the ring.
    const Index most = random() % 4 == 0 ? size - 1 : std::min(local_reach, size - 1);
    const auto other =
        static_cast<Index>(first + (one - first + 1 + random() % (1 + random() % most)) % size);
    random() % 2 == 0 ? disturb(one, other) : disturb(other, one);
    if (tried % disturbances_between_descents == 0 || tried == disturbances) {
      progress.check();
      descend();
      report();
    }
  }
}

}  // namespace trama::lattice
