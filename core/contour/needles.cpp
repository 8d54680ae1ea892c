// The two repairs that look only at a vertex's neighbours: crowds of points, and spikes.

#include <algorithm>
#include <utility>

#include "contour/repairs.h"
#include "contour/wedge.h"

namespace trama {
namespace {

/// Of the diameter: no edge in a crowd is longer.
constexpr double crowd_share = 1e-6;
/// A crowd is this much shorter than the edges on either side. The points at an airfoil's trailing
/// edge, however close, close up gradually.
constexpr double crowd_ratio = 1e-2;
/// The tangent of 0.2 degrees, which is sharper than any trailing edge.
constexpr double spike_slope = 3.5e-3;
/// Of the diameter: a shorter fold into the region is a slip of the pen, and no slit.
constexpr double shortest_slit_share = 1e-2;

/// A spike followed down from its tip. Vertices strictly between `left` and `right` belong to it.
struct Fold {
  std::size_t left = 0;
  std::size_t base = 0;
  std::size_t right = 0;
  Point outwards{};  ///< From the base towards the tip.
  double length = 0;
};

/// The ring as a linked list, from which spikes go without moving the rest.
class SpikeRemover {
 public:
  explicit SpikeRemover(const Draft& draft) : draft_(draft), gone_(draft.size()) {}

  [[nodiscard]] bool is_sharp(std::size_t left, std::size_t tip, std::size_t right) const {
    const Point back = draft_[left] - draft_[tip];
    const Point ahead = draft_[right] - draft_[tip];
    return std::abs(cross(back, ahead)) < spike_slope * dot(back, ahead);
  }

  void examine(std::size_t tip, RepairLog& log) {
    if (next_.empty()) {
      for (std::size_t k = 0; k < draft_.size(); ++k) {
        next_.push_back(draft_.next(k));
        previous_.push_back(draft_.previous(k));
      }
    }
    if (gone_[tip]) {
      return;
    }
    const Fold fold = follow(tip);
    const Point base = draft_[fold.base];
    const bool inwards =
        leaves_to_the_left(draft_[fold.left] - base, draft_[fold.right] - base, fold.outwards);
    if (fold.base == tip || (inwards && fold.length > shortest_slit_share * draft_.diameter)) {
      return;
    }
    for (std::size_t k = next_[fold.left]; k != fold.right; k = next_[k]) {
      gone_[k] = k != fold.base;
    }
    next_[fold.left] = previous_[fold.right] = fold.base;
    previous_[fold.base] = fold.left;
    next_[fold.base] = fold.right;
    log.add(Repair::spike, draft_[tip]);
  }

  [[nodiscard]] const std::vector<bool>& gone() const { return gone_; }

 private:
  [[nodiscard]] Fold follow(std::size_t tip) const {
    Fold fold{previous_[tip], tip, next_[tip]};
    double area = 0;
    while (fold.left != fold.right && is_sharp(fold.left, fold.base, fold.right)) {
      const Point from = draft_[fold.base];
      const Point back = draft_[fold.left] - from;
      const Point ahead = draft_[fold.right] - from;
      area += std::abs(cross(back, ahead)) / 2;
      if (area > tiny_area_share * draft_.area) {
        break;
      }
      const bool level = distance(back, ahead) <= draft_.contact;
      if (level || norm(back) < norm(ahead)) {
        fold.base = std::exchange(fold.left, previous_[fold.left]);
        if (level && fold.left != fold.right) {
          fold.right = next_[fold.right];
        }
      } else {
        fold.base = std::exchange(fold.right, next_[fold.right]);
      }
      fold.outwards = from - draft_[fold.base];
      fold.length += norm(fold.outwards);
    }
    return fold;
  }

  const Draft& draft_;
  std::vector<bool> gone_;
  std::vector<std::size_t> next_;
  std::vector<std::size_t> previous_;
};

}  // namespace

void merge_crowds(Draft& draft, RepairLog& log) {
  const auto length = [&](std::size_t edge) {
    return distance(draft[edge], draft[draft.next(edge)]);
  };
  const double short_edge = std::max(crowd_share * draft.diameter, draft.contact);
  std::vector<bool> merged(draft.size());
  const auto merge = [&](std::size_t first, std::size_t last) {
    for (std::size_t k = first; k != last; k = draft.next(k)) {
      merged[draft.next(k)] = true;
    }
    if (!draft.vertices[first].mended && !draft.vertices[last].mended) {
      log.add(Repair::crowd, draft[first]);
    }
  };
  for (std::size_t first = 0; first < draft.size(); ++first) {
    if (length(first) > short_edge || merged[draft.next(first)]) {
      continue;
    }
    const double before = length(draft.previous(first));
    std::size_t last = first;
    double extent = 0;
    for (; before > short_edge && length(last) <= short_edge; last = draft.next(last)) {
      extent += length(last);
    }
    if (last != first && extent < crowd_ratio * std::min(before, length(last))) {
      merge(first, last);
    } else if (length(first) <= draft.contact) {
      merge(first, draft.next(first));
    }
  }
  draft.remove(merged);
  draft.drop_repeats();
}

void remove_spikes(Draft& draft, RepairLog& log) {
  SpikeRemover remover(draft);
  for (std::size_t k = 0; k < draft.size(); ++k) {
    if (remover.is_sharp(draft.previous(k), k, draft.next(k))) {
      remover.examine(k, log);
    }
  }
  draft.remove(remover.gone());
  draft.drop_repeats();
}

}  // namespace trama
