#include "curve/nodes.h"

#include <atomic>

#include "curve/batches.h"
#include "curve/box_tree.h"
#include "curve/valid.h"
#include "curve/vertices.h"
#include "trama/curve_analysis.h"

namespace trama::curve {
namespace {

/// A straight run gives its direction to its end vertex if the polygon turns there by less than
/// this, about 50 degrees. At a sharper turn the next span would bulge too far.
constexpr double most_turn_off_run = 0.87;

bool is_straight(Point previous, Point vertex, Point next) {
  return dot(vertex - previous, next - vertex) > 0 && in_line(previous, vertex, next);
}

bool was_put_on_edge(const Contour& contour, std::size_t k) {
  const Ring& ring = contour.vertices;
  return !outline_vertex(contour, k) &&
         is_straight(ring[before(k, ring.size())], ring[k], ring[after(k, ring.size())]);
}

void sharpen_touches(std::vector<Node>& nodes, const Progress& progress) {
  const BoxTree tree = tree_of(nodes, [](const Node& node) { return Box{node.point, node.point}; });
  std::vector<std::atomic<bool>> touches(nodes.size());
  for_each_index(nodes.size(), progress, [&](std::size_t from) {
    const std::size_t to = after(from, nodes.size());
    const Point a = nodes[from].point;
    const Point b = nodes[to].point;
    const double noise = std::max(rounding_at(a), rounding_at(b));
    const Box reach = box_of(segment(a, b)).widened(noise);
    const auto wanted = [&](const Box& box) {
      return box.overlaps(reach) && box.meets_line(a, b, noise);
    };
    tree.search(a, wanted, [&](std::size_t k) {
      const Point point = nodes[k].point;
      if (k != from && k != to && wanted({point, point})) {
        touches[k] = true;
        if (distance(point, a) > noise && distance(point, b) > noise) {
          touches[from] = touches[to] = true;
        }
      }
    });
  });
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    nodes[k].sharp = nodes[k].sharp || touches[k];
  }
}

/// That of the circle through the node and its neighbours, or of a straight run that ends there.
Point estimated_tangent(const std::vector<Node>& nodes, std::size_t k) {
  const auto inside_run = [&](std::size_t j) {
    return !nodes[j].given && is_straight(nodes[before(j, nodes.size())].point, nodes[j].point,
                                          nodes[after(j, nodes.size())].point);
  };
  const std::size_t previous = before(k, nodes.size());
  const std::size_t next = after(k, nodes.size());
  const Point in = nodes[k].point - nodes[previous].point;
  const Point out = nodes[next].point - nodes[k].point;
  if (inside_run(previous) != inside_run(next) &&
      std::abs(turn_between(in, out)) < most_turn_off_run) {
    return unit(inside_run(previous) ? in : out);
  }
  return unit(norm(out) * unit(in) + norm(in) * unit(out));
}

/// At a sharp node a span takes the tangent of the circle that has the span's other tangent.
Point mirrored_tangent(const Node& other, Point chord) {
  const Point along = unit(chord);
  return other.sharp ? along : 2 * dot(other.in, along) * along - other.in;
}

void set_fair_tangents(std::vector<Node>& nodes) {
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    if (!nodes[k].sharp && !nodes[k].given) {
      nodes[k].in = nodes[k].out = estimated_tangent(nodes, k);
    }
  }
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    if (Node& node = nodes[k]; node.sharp) {
      const Node& previous = nodes[before(k, nodes.size())];
      const Node& next = nodes[after(k, nodes.size())];
      node.in = mirrored_tangent(previous, node.point - previous.point);
      node.out = mirrored_tangent(next, next.point - node.point);
    }
  }
}

/// Whether the outline's vertices are numbered counter-clockwise, as the contour's are.
bool runs_with_outline(const Contour& contour) {
  std::size_t rises = 0;
  for (std::size_t k = 0; k < contour.places.size(); ++k) {
    rises += contour.places[after(k, contour.places.size())] > contour.places[k] ? 1 : 0;
  }
  return 2 * rises >= contour.places.size();
}

}  // namespace

std::vector<Node> interpolation_nodes(const Contour& contour, const SplineOptions& options,
                                      const Progress& progress) {
  const bool fair = options.method == Smoothing::fair;
  std::vector<Node> nodes;
  nodes.reserve(contour.vertices.size());
  for (std::size_t k = 0; k < contour.vertices.size(); ++k) {
    if (was_put_on_edge(contour, k)) {
      continue;
    }
    const Point tangent = fair && !contour.tangents.empty() ? unit(contour.tangents[k]) : Point{};
    const bool given = tangent != Point{};
    // Whoever gives a tangent wants the curve smooth there, even at a corner of the grid.
    const bool sharp =
        given ? is_marked_sharp(contour, options, k) : stays_sharp(contour, options, k);
    nodes.push_back({k, contour.vertices[k], tangent, tangent, sharp, given});
  }
  if (nodes.size() < 3) {
    throw Error(message("the contour encloses nothing, so no curve can be drawn through it"));
  }
  sharpen_touches(nodes, progress);
  if (fair) {
    set_fair_tangents(nodes);
  } else {
    set_cubic_tangents(nodes);
  }
  return nodes;
}

}  // namespace trama::curve

namespace trama {

std::vector<TangentHandle> tangent_handles(const Contour& contour, const SplineOptions& options) {
  curve::require_valid(contour);
  SplineOptions fair = options;
  fair.method = Smoothing::fair;
  const std::vector<curve::Node> nodes = curve::interpolation_nodes(contour, fair, {});
  const double sense = curve::runs_with_outline(contour) ? 1 : -1;
  std::vector<TangentHandle> handles;
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    const curve::Node& node = nodes[k];
    if (const auto vertex = curve::outline_vertex(contour, node.index); vertex && !node.sharp) {
      const double edge =
          std::min(distance(node.point, nodes[curve::before(k, nodes.size())].point),
                   distance(node.point, nodes[curve::after(k, nodes.size())].point));
      handles.push_back({*vertex, node.point, sense * edge / 3 * node.out, node.given});
    }
  }
  return handles;
}

}  // namespace trama
