#include "io/read/nesting.h"

#include <algorithm>
#include <numeric>
#include <optional>

#include "base/box.h"
#include "base/polygon.h"
#include "curve/box_tree.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// Areas this close are those of one line drawn twice, as an outline and as a hatching's edge.
constexpr double same_area_share = 1e-6;
/// Of the region's size: half the width of a crack that six printed digits may leave.
constexpr double crack_share = 1e-5;

/// The middle of the widest stretch within `ring` of a level line through it.
Point inner_point(const Ring& ring) {
  // Not quite halfway, where a regular shape has its vertices.
  constexpr double height = 0.4871;
  const Box box = bounds(ring);
  Point inner = mix(box.low, box.high, height);
  std::vector<double> crossings;
  for (std::size_t k = 0; k < ring.size(); ++k) {
    const Point a = ring[k];
    const Point b = ring[curve::after(k, ring.size())];
    if ((a.y < inner.y) != (b.y < inner.y)) {
      crossings.push_back(mix(a, b, (inner.y - a.y) / (b.y - a.y)).x);
    }
  }
  std::ranges::sort(crossings);
  double widest = 0;
  for (std::size_t k = 1; k < crossings.size(); k += 2) {
    if (const double width = crossings[k] - crossings[k - 1]; width > widest) {
      widest = width;
      inner.x = crossings[k] - width / 2;
    }
  }
  return inner;
}

double length_of_rims(const std::vector<Polygon>& polygons) {
  const auto rim = [](const Ring& ring) { return running_lengths(ring).back(); };
  double length = 0;
  for (const Polygon& polygon : polygons) {
    length += rim(polygon.shore);
    for (const Ring& island : polygon.islands) {
      length += rim(island);
    }
  }
  return length;
}

}  // namespace

bool lies_within(const Ring& ring, const EdgeTree& other) {
  constexpr std::size_t most_probes = 15;
  if (ring.empty()) {
    return false;
  }
  const std::size_t count = ring.size() - (ring.size() > 1 && ring[0] == ring.back() ? 1 : 0);
  const std::size_t probes = std::min(count, most_probes);
  std::size_t inside = 0;
  for (std::size_t k = 0; k < probes; ++k) {
    inside += other.encloses(ring[k * count / probes]) ? 1 : 0;
  }
  // The vertices of a neighbour may all lie on the other's edge.
  return 2 * inside > probes && other.encloses(inner_point(ring));
}

bool lies_on_an_island(const Ring& ring, const Shape& shape) {
  if (shape.islands.empty() || ring.empty()) {
    return false;
  }
  const Point inner = inner_point(ring);
  return std::ranges::any_of(shape.islands,
                             [&](const Ring& island) { return encloses(island, inner); });
}

const Shape& largest_of(const std::vector<Shape>& shapes) {
  std::vector<double> areas(shapes.size());
  std::ranges::transform(shapes, areas.begin(),
                         [](const Shape& shape) { return std::abs(signed_area(shape.shore)); });
  return shapes.begin()[std::ranges::max_element(areas) - areas.begin()];
}

std::vector<Polygon> polygons_of(std::vector<Shape> shapes) {
  std::erase_if(shapes, [](const Shape& shape) { return shape.shore.size() < 3; });
  if (shapes.empty()) {
    return {};
  }
  std::vector<double> areas;
  std::vector<Box> boxes;
  for (const Shape& shape : shapes) {
    areas.push_back(std::abs(signed_area(shape.shore)));
    boxes.push_back(bounds(shape.shore));
  }
  std::vector<std::size_t> order(shapes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t k) { return -areas[k]; });

  enum class Role { none, polygon, island };
  std::vector<Role> roles(shapes.size(), Role::none);
  std::vector<std::size_t> owners(shapes.size());
  std::vector<std::optional<EdgeTree>> trees(shapes.size());
  const curve::BoxTree index(boxes);
  for (const std::size_t k : order) {
    std::optional<std::size_t> around;
    const Point inner = inner_point(shapes[k].shore);
    const auto holds_it = [&](const Box& box) { return box.contains(inner); };
    index.search(inner, holds_it, [&](std::size_t other) {
      if (shapes[k].loose && shapes[other].loose && roles[other] != Role::none &&
          holds_it(boxes[other]) && areas[k] < (1 - same_area_share) * areas[other] &&
          (!around || areas[other] < areas[*around])) {
        std::optional<EdgeTree>& tree = trees[other];
        around = lies_within(shapes[k].shore, tree ? *tree : tree.emplace(shapes[other].shore))
                     ? other
                     : around;
      }
    });
    if (!around || roles[*around] == Role::island) {
      roles[k] = Role::polygon;
    } else if (shapes[k].may_be_island && !lies_on_an_island(shapes[k].shore, shapes[*around])) {
      roles[k] = Role::island;
      owners[k] = *around;
    }
  }
  for (std::size_t k = 0; k < shapes.size(); ++k) {
    if (roles[k] == Role::island) {
      shapes[owners[k]].islands.push_back(std::move(shapes[k].shore));
    }
  }
  std::vector<Polygon> polygons;
  for (std::size_t k = 0; k < shapes.size(); ++k) {
    if (roles[k] == Role::polygon) {
      polygons.push_back({std::move(shapes[k].shore), std::move(shapes[k].islands)});
    }
  }
  return polygons;
}

std::vector<Polygon> united_shapes(std::vector<Shape> shapes) {
  const std::vector<Polygon> polygons = polygons_of(std::move(shapes));
  std::vector<Polygon> pieces = united(polygons);
  if (polygons.size() < 2 || pieces.empty()) {
    return pieces;
  }
  // Closing cracks moves every vertex by a rounding, so it is done only where it shortens the rim.
  constexpr double least_crack_in_margins = 100;
  const double margin = crack_share * bounds(pieces[0].shore).diagonal();
  std::vector<Polygon> closed = without_cracks(pieces, margin);
  const double saved = length_of_rims(pieces) - length_of_rims(closed);
  return !closed.empty() && saved > least_crack_in_margins * margin ? closed : pieces;
}

}  // namespace trama
