#include "curve/offset/raw_offset.h"

#include <atomic>
#include <numbers>
#include <random>

#include "curve/arcs.h"
#include "curve/batches.h"
#include "curve/loop.h"

namespace trama::curve {
namespace {

/// As shares of the error. The excess closes a channel that is exactly twice the offset wide.
constexpr double excess = 1.0 / 16;
constexpr double shake_share = 1.0 / 256;
/// Some 1.5 GB, with the tree over them and the polygon made of them.
constexpr std::size_t most_chords = 8'000'000;
/// Only at a cusp does halving go on for ever.
constexpr double shortest_step = 1e-12;

std::vector<Arc> moved_loop(const Spline& spline, Point shift) {
  std::vector<Arc> loop = loop_of(spline);
  for (Arc& arc : loop) {
    arc = moved(arc, shift);
  }
  return loop;
}

class ChordMaker {
 public:
  ChordMaker(const OffsetSource& source, double distance, double error)
      : source_(source), distance_(distance), error_(error) {}

  void append(std::size_t sweep, std::vector<Chord>& chords) {
    // The last chord ends on the very point where the next sweep's first begins.
    halve({at(sweep, 0), at(after(sweep, source_.sweeps().size()), 0), 0, 1, sweep}, chords);
  }

 private:
  [[nodiscard]] Point at(std::size_t sweep, double t) const {
    return source_.sweeps()[sweep].point(t, source_.side() * (distance_ + excess * error_));
  }

  void halve(const Chord& chord, std::vector<Chord>& chords) {
    const Sweep& sweep = source_.sweeps()[chord.sweep];
    const Arc base = sweep.base(chord.t0, chord.t1);
    const double turn = sweep.is_kink() ? std::abs(sweep.to - sweep.from) * (chord.t1 - chord.t0)
                                        : total_turn(base);
    double length = distance_ * turn;
    for (std::size_t k = 0; k < degree_of(base); ++k) {
      length += distance(base.points[k], base.points[k + 1]);
    }
    const double sag = length * turn / 4;
    if (sag <= error_ || chord.t1 - chord.t0 < shortest_step) {
      chords.push_back(chord);
      if (++count_ > most_chords) {
        throw Error(message("the offset would need over %1 pieces; allow it a larger tolerance",
                            most_chords));
      }
      return;
    }
    // A search costs as much as a few chords, so the last halvings go without.
    constexpr double worth_searching = 8;
    const double reach = distance_ - length / 2 - 4 * error_;
    if (sag > worth_searching * error_ && reach > 0 &&
        source_.shore().nearest(mix(chord.from, chord.to, 0.5), reach, reach)) {
      return;
    }
    const double t = (chord.t0 + chord.t1) / 2;
    const Point middle = at(chord.sweep, t);
    halve({chord.from, middle, chord.t0, t, chord.sweep}, chords);
    halve({middle, chord.to, t, chord.t1, chord.sweep}, chords);
  }

  const OffsetSource& source_;
  double distance_, error_;
  std::atomic<std::size_t> count_ = 0;
};

void shake(std::vector<Chord>& chords, double size) {
  std::minstd_rand random;
  const auto some = [&] {
    return size * (static_cast<double>(random()) / std::minstd_rand::max() - 0.5);
  };
  for (std::size_t k = 0; k < chords.size(); ++k) {
    const Point shift{some(), some()};
    if (Chord& previous = chords[before(k, chords.size())]; previous.to == chords[k].from) {
      previous.to += shift;
    }
    chords[k].from += shift;
  }
}

}  // namespace

Point Sweep::direction(double t) const {
  return is_kink() ? rotated(end_direction(*arc), std::lerp(from, to, t)) : direction_at(*arc, t);
}

Point Sweep::point(double t, double left) const {
  return arc->point(is_kink() ? 1 : t) + left * turned_left(direction(t));
}

Arc Sweep::base(double t0, double t1) const {
  return is_kink() ? segment(end_of(*arc), end_of(*arc)) : part_of(*arc, t0, t1);
}

OffsetSource::OffsetSource(const Spline& spline, double side)
    : origin_(start_of(spline.sides[0].front())),
      side_(side),
      shore_(moved_loop(spline, -origin_)) {
  // At a slit's tip the tangent turns right back, and the offset goes round the front.
  constexpr double right_back = std::numbers::pi - 1e-6;
  // In radians; an offset closes a smaller gap straight, and strays by 1e-12 of its distance.
  constexpr double least_swing = 1e-6;
  const std::vector<Arc>& arcs = shore_.arcs();
  std::size_t k = 0;
  for (std::size_t number = 0; number < 4; ++number) {
    for (const std::size_t first = k; k < first + spline.sides[number].size(); ++k) {
      const Arc& previous = arcs[before(k, arcs.size())];
      double turn = turn_between(end_direction(previous), start_direction(arcs[k]));
      if (turn * side > right_back) {
        turn -= 2 * side * std::numbers::pi;
      }
      const bool swings = std::abs(turn) > least_swing;
      if (k == first) {
        corners_[number] = sweeps_.size() + (swings ? 1 : 0);
      }
      if (swings) {
        sweeps_.push_back({&previous, 0, turn / 2});
        sweeps_.push_back({&previous, turn / 2, turn});
      }
      sweeps_.push_back({&arcs[k]});
    }
  }
}

std::vector<Chord> raw_offset(const OffsetSource& source, double distance, double error,
                              const Progress& progress) {
  ChordMaker maker(source, distance, error);
  std::vector<std::vector<Chord>> of_sweep(source.sweeps().size());
  for_each_index(of_sweep.size(), progress, [&](std::size_t k) { maker.append(k, of_sweep[k]); });
  std::vector<Chord> chords;
  for (std::vector<Chord>& some : of_sweep) {
    chords.insert(chords.end(), some.begin(), some.end());
    some = std::vector<Chord>();
  }
  shake(chords, shake_share * error);
  return chords;
}

}  // namespace trama::curve
