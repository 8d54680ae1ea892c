#include "contour/repairs.h"

#include <algorithm>

#include "base/edge_tree.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// A round undoes one layer of loops within loops; real outlines need two or three.
constexpr int most_repair_rounds = 24;
/// The share of the area that all repairs together may change: more is a scribble.
constexpr double repairable_area_share = 2e-2;
/// A ring with more crossings than this and its vertices together is a scribble too.
constexpr std::size_t spare_crossings = 1000;

bool lies_on_a_line(const Draft& draft) {
  const auto farthest = std::max_element(
      draft.vertices.begin(), draft.vertices.end(), [&](const auto& a, const auto& b) {
        return distance(draft[0], a.point) < distance(draft[0], b.point);
      });
  const Point line = farthest->point - draft[0];
  const double most = draft.contact * norm(line);
  return std::all_of(draft.vertices.begin(), draft.vertices.end(), [&](const DraftVertex& vertex) {
    return std::abs(cross(line, vertex.point - draft[0])) <= most;
  });
}

Fault crossing_fault(const Draft& draft, const std::vector<Crossing>& crossings) {
  const Crossing worst = worst_crossing(draft, crossings);
  return {Fault::Kind::crossing, as_given(draft, worst), draft.vertices[worst.first].place};
}

std::vector<Point> crossings_past_touches(Draft draft) {
  RepairLog unread;
  // Neighbours that lie on each other would pass for shores that touch, and be moved across.
  merge_crowds(draft, unread);
  const std::size_t most = draft.size() + spare_crossings;
  if (find_crossings(draft.ring(), most).size() < most) {
    open_touches(draft, unread, probing_hair_share);
  }
  std::vector<Point> points;
  for (const Crossing& crossing : find_crossings(draft.ring())) {
    points.push_back(as_given(draft, crossing));
  }
  return points;
}

}  // namespace

std::optional<Fault> repair(Draft& draft, RepairLog& log, const Progress& progress) {
  const Fault no_area{Fault::Kind::no_area, draft.given.empty() ? Point{} : draft.given[0]};
  if (draft.size() < 3 || lies_on_a_line(draft)) {
    return no_area;
  }
  double area_changed = 0;
  for (int round = 1;; ++round) {
    progress.check();
    merge_crowds(draft, log);
    remove_spikes(draft, log);
    if (draft.size() < 3) {
      return no_area;
    }
    const std::size_t most = draft.size() + spare_crossings;
    std::vector<Crossing> crossings = find_crossings(draft.ring(), most);
    if (crossings.size() == most) {
      return crossing_fault(draft, crossings);
    }
    const std::optional<DraftVertex> touch = open_touches(draft, log, opening_hair_share);
    if (touch) {
      crossings = find_crossings(draft.ring(), most);
    }
    if (crossings.empty()) {
      if (!touch) {
        break;
      }
      if (round >= most_repair_rounds) {
        return Fault{Fault::Kind::crossing, touch->point, touch->place};
      }
      continue;
    }
    const Fault fault = crossing_fault(draft, crossings);
    const std::optional<double> changed = undo_tiny_crossings(draft, crossings, log);
    area_changed += changed.value_or(0);
    if (!changed || area_changed > repairable_area_share * draft.area ||
        round >= most_repair_rounds) {
      return fault;
    }
  }
  close_slits(draft, log);
  // In this order a NaN fails too.
  if (!(std::min(signed_area(draft.ring()), draft.area) > draft.contact * draft.diameter)) {
    return no_area;
  }
  return std::nullopt;
}

std::vector<Point> self_crossings(const Ring& ring) {
  if (ring.size() < 4 || !std::isfinite(signed_area(ring))) {
    return {};
  }
  Draft draft(ring);
  std::vector<Point> points = crossings_past_touches(draft);
  // An arm thinner than the contact passes for a slit, whose banks are opened the other way.
  draft.contact = 2 * rounding_of(ring);
  if (!points.empty() && crossings_past_touches(draft).empty()) {
    points.clear();
  }
  return points;
}

}  // namespace trama
