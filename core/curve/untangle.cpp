#include "curve/untangle.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "curve/arcs.h"
#include "curve/batches.h"
#include "curve/box_tree.h"

namespace trama::curve {
namespace {

/// Arcs that overlap by less than this share of their size only touch.
constexpr double touching = 1e-10;
/// Curved arcs that take more halvings to part run along each other, within some 1e-7 of their
/// size. That leaves no room for cells, and counts as crossing.
constexpr int most_parting_steps = 5000;

std::pair<double, double> extent_along(const Arc& arc, Point axis) {
  std::pair extent{Box::far, -Box::far};
  for (std::size_t k = 0; k <= degree_of(arc); ++k) {
    const double at = dot(arc.points[k], axis);
    extent = {std::min(extent.first, at), std::max(extent.second, at)};
  }
  return extent;
}

/// Whether a line along or across the chord of `guide` parts the two arcs' control points.
bool parted_by_chord(const Arc& guide, const Arc& other, double slack) {
  const Point along = unit(end_of(guide) - start_of(guide));
  const auto parted = [&](Point axis) {
    const auto mine = extent_along(guide, axis);
    const auto theirs = extent_along(other, axis);
    return mine.second <= theirs.first + slack || theirs.second <= mine.first + slack;
  };
  return parted(along) || parted(turned_left(along));
}

std::optional<Point> crossing_by_halving(const Arc& a, const Arc& b, double slack, int& steps) {
  if (parted_by_chord(a, b, slack) || parted_by_chord(b, a, slack)) {
    return std::nullopt;
  }
  if (++steps > most_parting_steps) {
    return start_of(box_of(a).diagonal() < box_of(b).diagonal() ? a : b);
  }
  const double sag_a = sag_of(a);
  const double sag_b = sag_of(b);
  if (std::max(sag_a, sag_b) <= slack / 4) {
    const Point along = end_of(b) - start_of(b);
    const double from = std::abs(cross(along, start_of(a) - start_of(b)));
    const double to = std::abs(cross(along, end_of(a) - start_of(b)));
    return mix(start_of(a), end_of(a), from > 0 ? from / (from + to) : 0);
  }
  const Arc& bent = sag_a > sag_b ? a : b;
  const Arc& other = sag_a > sag_b ? b : a;
  // The halves overlap, since a crossing just where they met would pass for two touches.
  constexpr double long_half = 0.53;
  const auto found = crossing_by_halving(part_of(bent, 0, long_half), other, slack, steps);
  return found ? found : crossing_by_halving(part_of(bent, 1 - long_half, 1), other, slack, steps);
}

/// A cubic's loop or cusp.
std::optional<Point> self_crossing_of(const Arc& arc, int halvings_left = 16) {
  if (arc.kind != Arc::Kind::cubic || runs_along_chord(arc)) {
    return std::nullopt;
  }
  if (halvings_left == 0) {
    return start_of(arc);
  }
  const Arc first = part_of(arc, 0, uneven_half);
  const Arc second = part_of(arc, uneven_half, 1);
  std::optional<Point> found = crossing_of(first, second);
  found = found ? found : self_crossing_of(first, halvings_left - 1);
  return found ? found : self_crossing_of(second, halvings_left - 1);
}

std::optional<Point> crossing_of_spans(const Span& first, const Span& second) {
  const bool same = &first == &second;
  for (std::size_t i = 0; i < first.size(); ++i) {
    for (std::size_t j = same ? i : 0; j < second.size(); ++j) {
      if (const auto found =
              same && i == j ? self_crossing_of(first[i]) : crossing_of(first[i], second[j])) {
        return found;
      }
    }
  }
  return std::nullopt;
}

double bulge_of(const Span& span) {
  double bulge = 0;
  for (const Arc& arc : span) {
    bulge = std::max(
        bulge, distance_to_segment(arc.point(0.5), start_of(span.front()), end_of(span.back())));
  }
  return bulge;
}

struct Conflict {
  std::size_t other = 0;
  Point point{};
};

/// For each of the rising `suspects`, a span that it crosses.
std::vector<std::optional<Conflict>> find_conflicts(const std::vector<Span>& spans,
                                                    const std::vector<std::size_t>& suspects,
                                                    const Progress& progress) {
  std::vector<Box> boxes(spans.size());
  std::transform(spans.begin(), spans.end(), boxes.begin(),
                 [](const Span& span) { return box_of(span); });
  const BoxTree tree(boxes);
  const bool all = suspects.size() == spans.size();
  std::vector<std::optional<Conflict>> conflicts(suspects.size());
  for_each_index(suspects.size(), progress, [&](std::size_t n) {
    const std::size_t k = suspects[n];
    const auto wanted = [&](const Box& box) { return !conflicts[n] && box.overlaps(boxes[k]); };
    tree.search(boxes[k].low, wanted, [&](std::size_t other) {
      if ((other >= k || !all) && wanted(boxes[other])) {
        if (const auto point = crossing_of_spans(spans[k], spans[other])) {
          conflicts[n] = {other, *point};
        }
      }
    });
  });
  return conflicts;
}

}  // namespace

std::optional<Point> crossing_of(const Arc& first, const Arc& second) {
  const Box a = box_of(first);
  const Box b = box_of(second);
  if (!a.overlaps(b)) {
    return std::nullopt;
  }
  const Point origin = start_of(first);
  const double slack = rounding_at(origin) + touching * std::max(a.diagonal(), b.diagonal());
  int steps = 0;
  const auto found =
      crossing_by_halving(moved(first, -origin), moved(second, -origin), slack, steps);
  return found ? std::optional(origin + *found) : std::nullopt;
}

std::vector<Point> remove_crossings(const std::vector<Span>& spans,
                                    const std::function<bool(std::size_t)>& tighten,
                                    const Progress& progress) {
  std::vector<Point> places;
  std::vector<int> replaced_in(spans.size());
  std::vector<std::size_t> suspects(spans.size());
  std::iota(suspects.begin(), suspects.end(), 0);
  for (int round = 1; !suspects.empty(); ++round) {
    // Only the first round has every span to look at.
    const auto conflicts =
        find_conflicts(spans, suspects, round == 1 ? progress : Progress{.stop = progress.stop});
    std::vector<std::size_t> next;
    for (std::size_t n = 0; n < suspects.size(); ++n) {
      const std::optional<Conflict>& conflict = conflicts[n];
      if (!conflict) {
        continue;
      }
      std::size_t wider = suspects[n];
      std::size_t narrower = conflict->other;
      next.insert(next.end(), {wider, narrower});
      if (replaced_in[wider] == round || replaced_in[narrower] == round) {
        continue;
      }
      if (bulge_of(spans[wider]) < bulge_of(spans[narrower])) {
        std::swap(wider, narrower);
      }
      const bool took_wider = tighten(wider);
      if (!took_wider && !tighten(narrower)) {
        throw Error(message("the curve crosses itself at %1; try another smoothing or offset",
                            conflict->point)
                        .at(conflict->point));
      }
      const std::size_t replaced = took_wider ? wider : narrower;
      if (replaced_in[replaced] == 0) {
        places.push_back(conflict->point);
      }
      replaced_in[replaced] = round;
    }
    std::sort(next.begin(), next.end());
    next.erase(std::unique(next.begin(), next.end()), next.end());
    suspects = std::move(next);
  }
  return places;
}

}  // namespace trama::curve
