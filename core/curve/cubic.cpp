#include <algorithm>

#include "curve/nodes.h"
#include "curve/plane.h"

namespace trama::curve {
namespace {

/// An end's effect on the derivatives at least halves with each node, so that it is gone after this
/// many. A closed spline is therefore the middle of an open one that goes on round.
constexpr std::size_t overlap = 60;

/// The natural spline's derivatives at `count` nodes from `first` on, by Thomas's algorithm.
std::vector<Point> natural_derivatives(const std::vector<Node>& nodes, std::size_t first,
                                       std::size_t count) {
  const auto chord = [&](std::size_t k) {
    return nodes[(first + k + 1) % nodes.size()].point - nodes[(first + k) % nodes.size()].point;
  };
  std::vector<Point> derivatives(count);
  std::vector<double> uppers(count);
  for (std::size_t k = 0; k < count; ++k) {
    // Row k is lower m(k - 1) + 2 m(k) + upper m(k + 1) = 3 (lower in + upper out).
    const Point in = k > 0 ? chord(k - 1) : Point{};
    const Point out = k + 1 < count ? chord(k) : Point{};
    const bool inner = k > 0 && k + 1 < count;
    const double upper = (inner ? norm(in) : norm(out)) / (norm(in) + norm(out));
    const double lower = 1 - upper;
    const std::size_t above = k > 0 ? k - 1 : 0;
    const double pivot = 2 - lower * uppers[above];
    uppers[k] = upper / pivot;
    derivatives[k] =
        (3 * (lower * unit(in) + upper * unit(out)) - lower * derivatives[above]) / pivot;
  }
  for (std::size_t k = count - 1; k-- > 0;) {
    derivatives[k] -= uppers[k] * derivatives[k + 1];
  }
  return derivatives;
}

}  // namespace

void set_cubic_tangents(std::vector<Node>& nodes) {
  const std::size_t count = nodes.size();
  if (std::none_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.sharp; })) {
    const std::vector<Point> derivatives = natural_derivatives(nodes, 0, count + 2 * overlap);
    for (std::size_t k = overlap; k < count + overlap; ++k) {
      nodes[k % count].in = nodes[k % count].out = derivatives[k];
    }
    return;
  }
  for (std::size_t first = 0; first < count; ++first) {
    if (!nodes[first].sharp) {
      continue;
    }
    std::size_t spans = 1;
    while (!nodes[(first + spans) % count].sharp) {
      ++spans;
    }
    const std::vector<Point> derivatives = natural_derivatives(nodes, first, spans + 1);
    for (std::size_t k = 0; k < spans; ++k) {
      nodes[(first + k) % count].out = derivatives[k];
      nodes[(first + k + 1) % count].in = derivatives[k + 1];
    }
  }
}

}  // namespace trama::curve
