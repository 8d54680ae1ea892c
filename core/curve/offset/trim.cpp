#include "curve/offset/trim.h"

#include <algorithm>
#include <optional>

#include "base/polygon.h"
#include "curve/arcs.h"

// No point of the raw offset is farther from the curve than the offset's distance. So a point that
// is farther lies in a face of the chords' arrangement whose border is the trimmed offset, and a
// walk round that face never has to look at the tangle of loops behind it.

namespace trama::curve {
namespace {

constexpr std::size_t no_chord = -1;
/// In errors beyond the offset: where a seed is put, and how far it must then be from the curve.
constexpr double seed_distance = 4;
constexpr double seed_clearance = 3;
constexpr std::size_t chords_per_check = 4096;

/// Where two lines cross, as a fraction of each.
struct Meeting {
  std::size_t chord = no_chord;
  double mine = 0;
  double theirs = 0;
};

class Trimmer {
 public:
  Trimmer(const OffsetSource& source, const std::vector<Chord>& chords, double distance,
          double error, const Progress& progress)
      : source_(source),
        chords_(chords),
        distance_(distance),
        error_(error),
        progress_(progress),
        tree_(tree_of(chords, [](const Chord& one) { return box_of(segment(one.from, one.to)); })),
        outline_(flatten(source.shore().arcs(), distance / 2)),
        last_visit_(chords.size(), no_chord) {}

  std::vector<Border> borders() && {
    for (std::size_t k = 0; k < chords_.size(); ++k) {
      if (k % chords_per_check == 0) {
        tell_progress(k);
      }
      seek(k, 0, 1);
    }
    return std::move(borders_);
  }

 private:
  /// Stretches of one chord are linked through `earlier`.
  struct Visit {
    double low, high;
    std::size_t earlier;
  };

  void tell_progress(std::size_t sought) {
    sought_ = sought;
    const std::size_t walked = std::min(visits_.size(), chords_.size());
    progress_.advance(static_cast<double>(sought + walked) / 2 /
                      static_cast<double>(chords_.size()));
  }

  [[nodiscard]] std::optional<Visit> visit_at(std::size_t chord, double fraction) const {
    for (std::size_t k = last_visit_[chord]; k != no_chord; k = visits_[k].earlier) {
      if (visits_[k].low <= fraction && fraction <= visits_[k].high) {
        return visits_[k];
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] Point beyond(const Chord& chord, double fraction, double errors) const {
    return source_.sweeps()[chord.sweep].point(std::lerp(chord.t0, chord.t1, fraction),
                                               source_.side() * (distance_ + errors * error_));
  }

  /// Walks round each new face that borders on this part of a chord.
  void seek(std::size_t index, double low, double high) {
    const Chord& chord = chords_[index];
    const double middle = (low + high) / 2;
    const bool whole = low == 0 && high == 1;
    // Finer than this, a search along a near miss would take long and find only specks.
    const double finest = std::sqrt(distance_ * error_) / 8;
    if (high <= low || (!whole && (high - low) * distance(chord.from, chord.to) < finest)) {
      return;
    }
    if (const auto visit = visit_at(index, middle)) {
      seek(index, low, visit->low);
      seek(index, visit->high, high);
      return;
    }
    const Point seed = beyond(chord, middle, seed_distance);
    const std::array ends{beyond(chord, low, seed_distance), beyond(chord, high, seed_distance)};
    const double reach = distance_ + seed_clearance * error_;
    const double radius = std::max(distance(seed, ends[0]), distance(seed, ends[1]));
    if (const auto foot = source_.shore().nearest(seed, reach, reach - radius)) {
      if (std::max(distance(foot->point, ends[0]), distance(foot->point, ends[1])) > reach) {
        seek(index, low, middle);
        seek(index, middle, high);
      }
    } else if (walk_round(seed, beyond(chord, middle, -seed_distance))) {
      seek(index, low, high);
    }
  }

  /// The first chord, other than those `passed`, that the line crosses between two fractions.
  [[nodiscard]] Meeting first_meeting(Point from, Point to, double begin, double end,
                                      const std::array<std::size_t, 4>& passed) const {
    Meeting first{no_chord, end};
    const Box reach = box_of(segment(mix(from, to, begin), mix(from, to, end))).widened(error_);
    const auto wanted = [&](const Box& box) {
      return box.overlaps(reach) && box.meets_line(from, to, error_);
    };
    tree_.search(from, wanted, [&](std::size_t k) {
      const Chord& other = chords_[k];
      const double area = cross(to - from, other.to - other.from);
      const double mine = cross(other.from - from, other.to - other.from) / area;
      if ((mine - begin) * (first.mine - mine) > 0 &&
          std::find(passed.begin(), passed.end(), k) == passed.end()) {
        const double theirs = cross(other.from - from, to - from) / area;
        first = theirs > 0 && theirs < 1 ? Meeting{k, mine, theirs} : first;
      }
    });
    return first;
  }

  /// The end of `chord` to head for, after coming along `heading`, to keep the face at hand.
  [[nodiscard]] double end_to_head_for(std::size_t chord, Point heading) const {
    return source_.side() * cross(heading, chords_[chord].to - chords_[chord].from) > 0 ? 1 : 0;
  }

  /// Cuts `stretch` short at the first chord that it meets, and returns the stretch that follows.
  [[nodiscard]] Stretch advance(Stretch& stretch, std::size_t came_from) const {
    const Chord& chord = chords_[stretch.chord];
    const std::size_t previous = before(stretch.chord, chords_.size());
    const std::size_t next = after(stretch.chord, chords_.size());
    const std::size_t behind = chords_[previous].to == chord.from ? previous : no_chord;
    const std::size_t ahead = chords_[next].from == chord.to ? next : no_chord;
    const Meeting meeting = first_meeting(chord.from, chord.to, stretch.begin, stretch.end,
                                          {stretch.chord, behind, ahead, came_from});
    const bool forwards = stretch.end == 1;
    if (meeting.chord == no_chord) {
      return forwards ? Stretch{ahead, 0, 1} : Stretch{behind, 1, 0};
    }
    stretch.end = meeting.mine;
    const Point heading = forwards ? chord.to - chord.from : chord.from - chord.to;
    return {meeting.chord, meeting.theirs, end_to_head_for(meeting.chord, heading)};
  }

  /// Adds the border of the face that holds `seed`, unless it is known or on a slit's wrong side.
  bool walk_round(Point seed, Point behind_border) {
    const Meeting hit =
        first_meeting(seed, behind_border, 0, 1, {no_chord, no_chord, no_chord, no_chord});
    if (hit.chord == no_chord || visit_at(hit.chord, hit.theirs) ||
        encloses(outline_, seed) != (source_.side() > 0)) {
      return false;
    }
    Stretch lead_in{hit.chord, hit.theirs, end_to_head_for(hit.chord, behind_border - seed)};
    Stretch stretch = advance(lead_in, no_chord);
    const Stretch first = stretch;
    Border border{.stretches = {}, .point = seed};
    std::size_t came_from = lead_in.chord;
    do {
      if (stretch.chord == no_chord || border.stretches.size() > 4 * chords_.size()) {
        const Point place = source_.origin() + seed;
        throw Error(
            message("the offset cannot be trimmed near %1; try a slightly different one", place)
                .at(place));
      }
      const Stretch next = advance(stretch, came_from);
      record(stretch, border);
      came_from = stretch.chord;
      stretch = next;
    } while (stretch != first);
    borders_.push_back(std::move(border));
    return visit_at(hit.chord, hit.theirs).has_value();
  }

  void record(const Stretch& stretch, Border& border) {
    const Chord& chord = chords_[stretch.chord];
    border.area += cross(mix(chord.from, chord.to, stretch.begin) - border.point,
                         mix(chord.from, chord.to, stretch.end) - border.point) /
                   2;
    border.stretches.push_back(stretch);
    visits_.push_back({std::min(stretch.begin, stretch.end), std::max(stretch.begin, stretch.end),
                       last_visit_[stretch.chord]});
    last_visit_[stretch.chord] = visits_.size() - 1;
    if (visits_.size() % chords_per_check == 0) {
      tell_progress(sought_);
    }
  }

  const OffsetSource& source_;
  const std::vector<Chord>& chords_;
  double distance_, error_;
  const Progress& progress_;
  BoxTree tree_;
  std::vector<Point> outline_;
  std::vector<std::size_t> last_visit_;
  std::vector<Visit> visits_;
  std::vector<Border> borders_;
  std::size_t sought_ = 0;
};

}  // namespace

std::vector<Border> trim_offset(const OffsetSource& source, const std::vector<Chord>& chords,
                                double distance, double error, const Progress& progress) {
  return Trimmer(source, chords, distance, error, progress).borders();
}

}  // namespace trama::curve
