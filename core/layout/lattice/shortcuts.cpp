#include "layout/lattice/shortcuts.h"

#include "base/box.h"
#include "base/polygon.h"
#include "base/segment.h"

namespace trama::lattice {
namespace {

// In cells, like all lengths here.
constexpr double vertex_bucket_width = 1;
constexpr double least_clearance = 1e-5;

}  // namespace

Shortcuts::Shortcuts(Loops given)
    : given_(std::move(given)),
      next_(given_.next),
      previous_(given_.previous),
      kept_(given_.size(), 1),
      buckets_(vertex_bucket_width, given_.size()) {
  for (Index ring = 0; ring < given_.ring_count(); ++ring) {
    counts_.push_back(given_.firsts[ring + 1] - given_.firsts[ring]);
  }
  for (Index vertex = 0; vertex < given_.size(); ++vertex) {
    buckets_.add(point(vertex), point(vertex), vertex);
  }
}

double Shortcuts::deviation(Index from, Index to) const {
  const Point chord = point(to) - point(from);
  const double over_square = 1 / std::max(dot(chord, chord), 1e-300);
  double most = 0;
  for (Index vertex = given_.next[from]; vertex != to; vertex = given_.next[vertex]) {
    const Point away = point(vertex) - point(from);
    const Point off = away - std::clamp(dot(away, chord) * over_square, 0.0, 1.0) * chord;
    most = std::max(most, dot(off, off));
  }
  return std::sqrt(most);
}

bool Shortcuts::cut(Index from, Index to) {
  swept_.assign({point(to), point(from)});
  const auto mark = [&](std::uint8_t kept) {
    for (Index vertex = next_[from]; vertex != to; vertex = next_[vertex]) {
      kept_[vertex] = kept;
    }
  };
  for (Index vertex = next_[from]; vertex != to; vertex = next_[vertex]) {
    swept_.push_back(point(vertex));
  }
  const auto dropped = static_cast<Index>(swept_.size() - 2);
  if (count(from) < dropped + 4) {
    return false;
  }
  const Box box = bounds(swept_).widened(least_clearance);
  mark(0);
  bool is_clear = true;
  buckets_.near(box.low, box.high, 0, [&](Index other) {
    const Point at = point(other);
    if (is_clear && has(other) && other != from && other != to && box.contains(at)) {
      is_clear = winding_number(swept_, at) == 0 &&
                 distance_to_segment(at, swept_[0], swept_[1]) > least_clearance;
    }
  });
  if (!is_clear) {
    mark(1);
    return false;
  }
  next_[from] = to;
  previous_[to] = from;
  counts_[given_.ring_of[from]] -= dropped;
  return true;
}

std::vector<std::vector<Index>> Shortcuts::left() const {
  std::vector<std::vector<Index>> rings(given_.ring_count());
  for (Index vertex = 0; vertex < given_.size(); ++vertex) {
    if (has(vertex)) {
      rings[given_.ring_of[vertex]].push_back(vertex);
    }
  }
  return rings;
}

}  // namespace trama::lattice
