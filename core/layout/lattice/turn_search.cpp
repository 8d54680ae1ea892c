#include "layout/lattice/turn_search.h"

#include <random>

namespace trama::lattice {
namespace {

// A gain below this, in cells, is rounding.
constexpr double least_gain = 1e-3;
// The best moves go first: each pass takes those within this factor of the last pass's best.
constexpr double bar_factor = 3;
// A corner priced below this lies where the shore turns as much.
constexpr double sharp_price = 0.51;
constexpr int most_passes = 60;
// How many candidates along its ring a disturbance, or a corner after it, may go.
constexpr Index local_reach = 12;
// Corners within this many times a disturbance's length, and a few cells, may answer it.
constexpr double disturbed_reach = 1.5;
constexpr std::size_t most_answering = 24;
constexpr int local_moves = 6;
constexpr int descents = 3;

/// The least of `tail[k] − 2·row[k]` for k from `begin` to `end`.
double least_sum(const std::vector<double>& tail, const double* row, Index begin, Index end) {
  std::array<Lanes2, 2> least{{{HUGE_VAL, HUGE_VAL}, {HUGE_VAL, HUGE_VAL}}};
  std::size_t k = begin;
  while (k + 4 <= end) {
    for (Lanes2& lanes : least) {
      const Lanes2 sum = Lanes2{tail[k], tail[k + 1]} - 2 * Lanes2{row[k], row[k + 1]};
      lanes = sum < lanes ? sum : lanes;
      k += 2;
    }
  }
  double result = std::min({least[0][0], least[0][1], least[1][0], least[1][1]});
  for (; k < end; ++k) {
    result = std::min(result, tail[k] - 2 * row[k]);
  }
  return result;
}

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
    start_ring(ring);
  }
}

// A ring's own sharp corners are the best start, and on a drawn shape often the answer.
void TurnSearch::start_ring(Index ring) {
  const Index first = candidates_.firsts[ring];
  const Index end = candidates_.firsts[ring + 1];
  int missing = ring == 0 ? 4 : -4;
  for (Index candidate = first; candidate < end; ++candidate) {
    const auto [concave, convex] = prices_[candidate];
    turns[candidate] = std::min(concave, convex) > sharp_price ? 0 : convex < concave ? 1 : -1;
    missing -= turns[candidate];
  }
  while (missing != 0) {
    const int turn = missing > 0 ? 1 : -1;
    Index best = first;
    const auto cost = [&](Index candidate) {
      return price_of(candidate, turns[candidate] + turn) - price_of(candidate, turns[candidate]);
    };
    for (Index candidate = first; candidate < end; ++candidate) {
      best = cost(candidate) < cost(best) ? candidate : best;
    }
    turns[best] += turn;
    missing -= turn;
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
  // The cost of `down`, alone and with its ring turned, for an `up` before it or after it.
  std::array<std::vector<double>, 3> tails;
  const auto price_tails = [&] {
    tails.fill(std::vector<double>(points_.size()));
    for (Index down = 0; down < points_.size(); ++down) {
      const double coupling = 2 * energy_.row(points_.size() + ring_of_[down])[down];
      tails[0][down] = down_costs_[down] - 2 * slope_[down];
      tails[1][down] = tails[0][down] + coupling;
      tails[2][down] = tails[0][down] - coupling;
    }
  };
  const auto least_cost = [&](Index up) {
    const Index first = candidates_.firsts[ring_of_[up]];
    const Index end = candidates_.firsts[ring_of_[up] + 1];
    const std::size_t ring = points_.size() + ring_of_[up];
    const double* row = energy_.row(up);
    const double* ring_row = energy_.row(ring);
    double least =
        std::min(least_sum(tails[0], row, first, up), least_sum(tails[0], row, up + 1, end));
    if (ring_row[ring] > least_gain) {
      const double slope = 2 * (slope_[ring] + ring_row[up]);
      least = std::min({least, ring_row[ring] - slope + least_sum(tails[1], row, up + 1, end),
                        ring_row[ring] + slope + least_sum(tails[2], row, first, up)});
    }
    return least + up_costs_[up] + 2 * slope_[up];
  };
  price_tails();
  double bar = HUGE_VAL;
  for (int pass = 0; pass < most_passes; ++pass) {
    double best_gain = 0;
    for (Index up = 0; up < points_.size(); ++up) {
      const double gain = turns[up] < 1 ? -least_cost(up) : 0;
      best_gain = std::max(best_gain, gain);
      if (gain > bar) {
        Move best;
        for (Index down = candidates_.firsts[ring_of_[up]];
             down < candidates_.firsts[ring_of_[up] + 1]; ++down) {
          if (const Move move = priced(up, down); move.cost < best.cost && down != up) {
            best = move;
          }
        }
        apply(best);
        price_tails();
      }
    }
    if (best_gain <= 2 * least_gain) {
      return;
    }
    bar = std::min(bar, best_gain) / bar_factor;
    bar = bar < price_factor_ / bar_factor ? 2 * least_gain : bar;
  }
}

void TurnSearch::disturb(Index up, Index down) {
  Move move = priced(up, down);
  if (!(move.cost < HUGE_VAL)) {
    return;
  }
  const std::vector<double> slope = slope_;
  const Point centre = mix(points_[up], points_[down], 0.5);
  const double reach = disturbed_reach * distance(points_[up], points_[down]) + 4;
  std::vector<Index> near{up, down};
  for (Index other = 0; other < points_.size(); ++other) {
    if (turns[other] != 0 && other != up && other != down &&
        dot(points_[other] - centre, points_[other] - centre) < reach * reach) {
      near.push_back(other);
    }
  }
  if (near.size() > most_answering) {
    const auto apart = [&](Index other) {
      return std::pair(
          std::min(distance(points_[other], points_[up]), distance(points_[other], points_[down])),
          other);
    };
    std::partial_sort(near.begin(), near.begin() + most_answering, near.end(),
                      [&](Index a, Index b) { return apart(a) < apart(b); });
    near.resize(most_answering);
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
  for (; !made.empty(); made.pop_back()) {
    const auto& undone = made.back();
    set(undone.up, turns[undone.up] - 1);
    set(undone.down, turns[undone.down] + 1);
    turns[points_.size() + ring_of_[undone.up]] -= undone.ring_turn;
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
    if (tried % (disturbances / descents + 1) == 0 || tried == disturbances) {
      progress.check();
      descend();
    }
  }
}

}  // namespace trama::lattice
