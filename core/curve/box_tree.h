#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "curve/plane.h"

namespace trama::curve {

/// Finds, among many things with known boxes, the few near a place.
class BoxTree {
 public:
  explicit BoxTree(const std::vector<Box>& boxes);

  /// Calls `visit(index)` for each thing whose box passes `wanted`, and for a few others beside
  /// them. `wanted` must pass every box that holds one that it passes. Things near `focus` tend to
  /// come first, which pays if `wanted` grows stricter on the way.
  template <typename Wanted, typename Visit>
  void search(Point focus, const Wanted& wanted, const Visit& visit) const {
    descend(0, 0, order_.size(), focus, wanted, visit);
  }

 private:
  /// Larger leaves save levels and memory, and cost visits.
  static constexpr std::size_t leaf_size = 6;

  struct Item;
  void build(std::size_t node, Item* begin, Item* end, const std::vector<Box>& boxes);

  template <typename Wanted, typename Visit>
  void descend(std::size_t node, std::size_t begin, std::size_t end, Point focus,
               const Wanted& wanted, const Visit& visit) const {
    if (!wanted(nodes_[node])) {
      return;
    }
    if (end - begin <= leaf_size) {
      for (std::size_t k = begin; k < end; ++k) {
        visit(std::size_t{order_[k]});
      }
      return;
    }
    const std::size_t middle = begin + (end - begin) / 2;
    const std::size_t lower = 2 * node + 1;
    const bool lower_first = focus.x <= nodes_[lower].high.x && focus.y <= nodes_[lower].high.y;
    if (lower_first) {
      descend(lower, begin, middle, focus, wanted, visit);
    }
    descend(lower + 1, middle, end, focus, wanted, visit);
    if (!lower_first) {
      descend(lower, begin, middle, focus, wanted, visit);
    }
  }

  std::vector<Box> nodes_;  ///< Node k has the children 2k + 1 and 2k + 2.
  std::vector<std::uint32_t> order_;
};

template <typename Thing, typename BoxOf>
BoxTree tree_of(const std::vector<Thing>& things, const BoxOf& box_of_thing) {
  std::vector<Box> boxes(things.size());
  std::transform(things.begin(), things.end(), boxes.begin(), box_of_thing);
  return BoxTree(boxes);
}

}  // namespace trama::curve
