// Two kinds of crossing are slips of digitising. In a loop the shore crosses itself once, around
// next to nothing. In an overlap the two banks of a strait or a spit cross, and cross back.

#include <algorithm>
#include <tuple>

#include "contour/repairs.h"

namespace trama {
namespace {

/// The ring with a vertex put in each time that it passes a crossing.
class NodedRing {
 public:
  NodedRing(const Draft& draft, const std::vector<Crossing>& crossings) {
    std::vector<std::tuple<std::size_t, double, std::size_t>> order;
    for (std::size_t k = 0; k < crossings.size(); ++k) {
      for (const std::size_t edge : {crossings[k].first, crossings[k].second}) {
        order.emplace_back(edge, distance(draft[edge], crossings[k].point), k);
      }
    }
    std::sort(order.begin(), order.end());
    std::vector<std::size_t> first_pass(crossings.size(), order.size());
    auto entry = order.begin();
    for (std::size_t edge = 0; edge < draft.size(); ++edge) {
      vertices.push_back(draft.vertices[edge]);
      for (; entry != order.end() && std::get<0>(*entry) == edge; ++entry) {
        const std::size_t crossing = std::get<2>(*entry);
        const std::size_t twin = first_pass[crossing];
        if (twin < passes.size()) {
          passes[twin].twin = passes.size();
        }
        first_pass[crossing] = passes.size();
        passes.push_back({vertices.size(), twin, as_given(draft, crossings[crossing])});
        vertices.push_back(draft.vertex_on(edge, crossings[crossing].point));
        vertices.back().mended = true;
      }
    }
    swept_.push_back(0);
    for (std::size_t k = 0; k < vertices.size(); ++k) {
      swept_.push_back(swept_.back() +
                       cross(vertices[k].point - draft[0], vertices[next(k)].point - draft[0]) / 2);
    }
  }

  struct Pass {
    std::size_t vertex = 0;
    std::size_t twin = 0;  ///< The other pass through the same crossing.
    Point given{};
  };

  [[nodiscard]] std::size_t next(std::size_t vertex) const {
    return (vertex + 1) % vertices.size();
  }
  [[nodiscard]] std::size_t next_pass(std::size_t pass) const { return (pass + 1) % passes.size(); }

  /// The signed area that the shore sweeps from one pass on to another.
  [[nodiscard]] double swept(std::size_t from, std::size_t to) const {
    return swept_[passes[to].vertex] - swept_[passes[from].vertex] +
           (to < from ? swept_.back() : 0);
  }

  /// The vertices strictly between two passes.
  [[nodiscard]] std::vector<std::size_t> between(std::size_t from, std::size_t to) const {
    std::vector<std::size_t> found;
    for (std::size_t k = next(passes[from].vertex); k != passes[to].vertex; k = next(k)) {
      found.push_back(k);
    }
    return found;
  }

  std::vector<DraftVertex> vertices;
  std::vector<Pass> passes;

 private:
  std::vector<double> swept_;
};

/// For each vertex of a noded ring, those that take its place.
using Replacements = std::vector<std::optional<std::vector<std::size_t>>>;

/// Makes the two banks of each thin overlap change places. They then touch at its ends.
std::optional<double> part_overlaps(const NodedRing& ring, double tiny, Replacements& replacements,
                                    RepairLog& log) {
  std::optional<double> changed;
  std::vector<bool> used(ring.passes.size());
  for (std::size_t in = 0; in < ring.passes.size(); ++in) {
    const std::size_t out = ring.next_pass(in);
    const std::size_t back_in = ring.passes[out].twin;
    const std::size_t back_out = ring.passes[in].twin;
    if (back_in == in || ring.next_pass(back_in) != back_out || used[in] || used[out]) {
      continue;
    }
    const double area = std::abs(ring.swept(in, out) + ring.swept(back_in, back_out));
    if (area >= tiny) {
      continue;
    }
    used[in] = used[out] = used[back_in] = used[back_out] = true;
    const auto replace = [&](std::size_t from, std::size_t to, std::vector<std::size_t> bank) {
      for (const std::size_t vertex : ring.between(from, to)) {
        replacements[vertex].emplace();
      }
      bank.push_back(ring.passes[from].vertex);
      bank.insert(bank.begin(), ring.passes[to].vertex);
      replacements[ring.passes[from].vertex].emplace(bank.rbegin(), bank.rend());
    };
    replace(in, out, ring.between(back_in, back_out));
    replace(back_in, back_out, ring.between(in, out));
    log.add(Repair::overlap, ring.passes[in].given);
    changed = changed.value_or(0) + area;
  }
  return changed;
}

/// Cuts off each tiny loop that has no loop within it, so that its signed area is its true one.
std::optional<double> cut_loops(const NodedRing& ring, double tiny, Replacements& replacements,
                                RepairLog& log) {
  std::optional<double> changed;
  const std::size_t count = ring.passes.size();
  std::size_t free_from = 0;  // A loop that starts earlier holds another, or meets one that is cut.
  std::vector<bool> cut(count);
  for (std::size_t end = 0; end < 2 * count; ++end) {
    const std::size_t to = end % count;
    const std::size_t from = ring.passes[to].twin;
    const std::size_t span = (to + count - from) % count;
    if (span > end || end - span < free_from) {
      continue;
    }
    free_from = end - span + 1;
    const double area = std::abs(ring.swept(from, to));
    if (area >= tiny || cut[from] || cut[to]) {
      continue;
    }
    free_from = end + 1;
    for (std::size_t k = end - span; k <= end; ++k) {
      cut[k % count] = true;
    }
    for (const std::size_t vertex : ring.between(from, to)) {
      replacements[vertex].emplace();
    }
    replacements[ring.passes[from].vertex].emplace(1, ring.passes[from].vertex);
    log.add(Repair::loop, ring.passes[from].given);
    changed = changed.value_or(0) + area;
  }
  return changed;
}

}  // namespace

std::optional<double> undo_tiny_crossings(Draft& draft, const std::vector<Crossing>& crossings,
                                          RepairLog& log) {
  const NodedRing ring(draft, crossings);
  Replacements replacements(ring.vertices.size());
  for (const NodedRing::Pass& pass : ring.passes) {
    replacements[pass.vertex].emplace();
  }
  // Overlaps go first: what lies behind one is true ground, however small.
  const double tiny = tiny_area_share * draft.area;
  std::optional<double> changed = part_overlaps(ring, tiny, replacements, log);
  if (!changed) {
    changed = cut_loops(ring, tiny, replacements, log);
  }
  draft.vertices.clear();
  for (std::size_t k = 0; k < ring.vertices.size(); ++k) {
    const auto& replacement = replacements[k];
    if (!replacement) {
      draft.vertices.push_back(ring.vertices[k]);
      continue;
    }
    for (const std::size_t vertex : *replacement) {
      draft.vertices.push_back(
          {ring.vertices[vertex].point, ring.vertices[vertex].place, false, true});
    }
  }
  return changed;
}

Crossing worst_crossing(const Draft& draft, const std::vector<Crossing>& crossings) {
  std::vector<double> swept{0};
  for (std::size_t k = 0; k < draft.size(); ++k) {
    swept.push_back(swept.back() + cross(draft[k] - draft[0], draft[draft.next(k)] - draft[0]));
  }
  const auto smaller_part = [&](const Crossing& crossing) {
    const Point point = crossing.point - draft[0];
    const double loop = cross(point, draft[crossing.first + 1] - draft[0]) +
                        swept[crossing.second] - swept[crossing.first + 1] +
                        cross(draft[crossing.second] - draft[0], point);
    return std::min(std::abs(loop), std::abs(swept.back() - loop));
  };
  return *std::max_element(crossings.begin(), crossings.end(), [&](const auto& a, const auto& b) {
    return smaller_part(a) < smaller_part(b);
  });
}

}  // namespace trama
