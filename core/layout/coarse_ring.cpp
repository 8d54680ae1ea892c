#include "layout/coarse_ring.h"

#include <algorithm>
#include <queue>

#include "base/crossings.h"
#include "base/segment.h"
#include "trama/contour.h"

namespace trama {
namespace {

// A vertex that saves less of the unit area than this is not worth having.
constexpr double negligible_area = 2e-6;
// Each round halves the chords that cross, so this many reach any vertex of a long shore.
constexpr int most_uncrossing_rounds = 24;
// A slit has neither area nor chord, so it counts as a wedge this many times longer than wide.
constexpr double slit_slenderness = 50;

/// The vertices that one chord replaces, and the one of them that lies farthest from it.
struct Stretch {
  std::size_t from = 0;
  std::size_t to = 0;  // Past the ring's size if it wraps.
  std::size_t farthest = 0;
  double lost_area = 0;

  bool operator<(const Stretch& other) const { return lost_area < other.lost_area; }
};

Stretch measure_stretch(const Ring& ring, std::size_t from, std::size_t to) {
  const Point start = ring[from];
  const Point chord = ring[to % ring.size()] - start;
  const double squared_chord = dot(chord, chord);
  Stretch stretch{from, to, from, 0};
  double deepest = 0;
  double twice_area = 0;
  for (std::size_t k = from + 1; k < to; ++k) {
    const Point offset = ring[k] - start;
    const Point gap = offset - foot_on_segment(offset, {}, chord) * chord;
    twice_area += cross(offset, ring[k + 1 < ring.size() ? k + 1 : 0] - start);
    if (dot(gap, gap) > deepest) {
      deepest = dot(gap, gap);
      stretch.farthest = k;
    }
  }
  stretch.lost_area = std::max({std::abs(twice_area), std::sqrt(deepest * squared_chord),
                                deepest / slit_slenderness}) /
                      2;
  return stretch;
}

void split_crossing_chords(const Ring& ring, std::vector<std::size_t>& kept) {
  for (int round = 0; round < most_uncrossing_rounds; ++round) {
    Ring coarse;
    for (const std::size_t vertex : kept) {
      coarse.push_back(ring[vertex]);
    }
    for (const Crossing& crossing : find_crossings(coarse, coarse.size())) {
      for (const std::size_t edge : {crossing.first, crossing.second}) {
        const std::size_t to = edge + 1 < coarse.size() ? kept[edge + 1] : ring.size();
        kept.push_back(measure_stretch(ring, kept[edge], to).farthest);
      }
    }
    std::sort(kept.begin(), kept.end());
    kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
    if (kept.size() == coarse.size()) {
      return;
    }
  }
}

}  // namespace

UnitFrame::UnitFrame(const Ring& ring) : centre_(ring.front()) {
  double twice_area = 0;
  Point moment;
  for (std::size_t k = 1; k + 1 < ring.size(); ++k) {
    const Point a = ring[k] - centre_;
    const Point b = ring[k + 1] - centre_;
    twice_area += cross(a, b);
    moment += cross(a, b) * (a + b);
  }
  if (twice_area != 0) {
    centre_ += moment / (3 * twice_area);
    size_ = std::sqrt(std::abs(twice_area) / 2);
  }
}

Ring UnitFrame::to_unit(Ring ring) const {
  for (Point& point : ring) {
    point = to_unit(point);
  }
  return ring;
}

std::vector<std::size_t> salient_vertices(const Ring& ring, std::vector<std::size_t> kept,
                                          std::size_t count) {
  std::priority_queue<Stretch> stretches;
  for (std::size_t k = 0; k < kept.size(); ++k) {
    stretches.push(measure_stretch(ring, kept[k], k + 1 < kept.size() ? kept[k + 1] : ring.size()));
  }
  while (kept.size() < count && stretches.top().lost_area > negligible_area) {
    const Stretch worst = stretches.top();
    stretches.pop();
    kept.push_back(worst.farthest);
    stretches.push(measure_stretch(ring, worst.from, worst.farthest));
    stretches.push(measure_stretch(ring, worst.farthest, worst.to));
  }
  std::sort(kept.begin(), kept.end());
  split_crossing_chords(ring, kept);
  return kept;
}

Point point_along(const Ring& ring, const std::vector<double>& lengths, double length) {
  const double perimeter = lengths.back();
  return point_at(ring, place_among(lengths, length - perimeter * std::floor(length / perimeter)));
}

double place_among(const std::vector<double>& rising, double value) {
  const auto above = std::upper_bound(rising.begin() + 1, rising.end() - 1, value);
  const double width = *above - *(above - 1);
  const double share =
      width > 0 && !std::isnan(value) ? std::clamp((value - *(above - 1)) / width, 0.0, 1.0) : 0;
  return static_cast<double>(above - rising.begin() - 1) + share;
}

}  // namespace trama
