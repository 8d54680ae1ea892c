#include "curve/box_tree.h"

#include <algorithm>
#include <bit>

namespace trama::curve {

struct BoxTree::Item {
  Point centre;
  std::uint32_t index = 0;
};

BoxTree::BoxTree(const std::vector<Box>& boxes)
    : nodes_(2 * std::bit_ceil((boxes.size() + leaf_size - 1) / leaf_size)), order_(boxes.size()) {
  std::vector<Item> items(boxes.size());
  for (std::uint32_t k = 0; k < items.size(); ++k) {
    items[k] = {mix(boxes[k].low, boxes[k].high, 0.5), k};
  }
  build(0, items.data(), items.data() + items.size(), boxes);
  std::transform(items.begin(), items.end(), order_.begin(),
                 [](const Item& item) { return item.index; });
}

void BoxTree::build(std::size_t node, Item* begin, Item* end, const std::vector<Box>& boxes) {
  const auto count = static_cast<std::size_t>(end - begin);
  if (count <= leaf_size) {
    std::for_each(begin, end, [&](const Item& item) { nodes_[node].add(boxes[item.index]); });
    return;
  }
  // A few centres tell well enough which way the things spread.
  constexpr std::size_t samples = 16;
  Box spread;
  for (std::size_t k = 0; k < count; k += 1 + count / samples) {
    spread.add(begin[k].centre);
  }
  const Point size = spread.high - spread.low;
  const auto axis = size.x > size.y ? &Point::x : &Point::y;
  Item* middle = begin + count / 2;
  std::nth_element(begin, middle, end, [axis](const Item& a, const Item& b) {
    return a.centre.*axis < b.centre.*axis;
  });
  build(2 * node + 1, begin, middle, boxes);
  build(2 * node + 2, middle, end, boxes);
  nodes_[node] = nodes_[2 * node + 1];
  nodes_[node].add(nodes_[2 * node + 2]);
}

}  // namespace trama::curve
