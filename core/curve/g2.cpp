#include "curve/g2.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "curve/arcs.h"

namespace trama::curve {
namespace {

/// Curvature at a conic's end goes as 1 / w^2. This is by how much more, as a logarithm, the weight
/// of `second` must grow than that of `first`; absent if no weights can make the join G2.
std::optional<double> growth_across(const Arc& first, const Arc& second) {
  if (first.kind != Arc::Kind::conic || second.kind != Arc::Kind::conic ||
      end_of(first) != start_of(second) || is_kink(first, second)) {
    return std::nullopt;
  }
  const double ratio = second.curvature(0) / first.curvature(1);
  return ratio > 0 && std::isfinite(ratio) ? std::optional(std::log(ratio) / 2) : std::nullopt;
}

}  // namespace

void match_curvatures(std::vector<Arc>& loop, const SplineOptions& options, double spread) {
  const std::size_t count = loop.size();
  std::size_t first = 0;
  while (first < count && growth_across(loop[before(first, count)], loop[first])) {
    ++first;
  }
  const auto arc = [&](std::size_t k) -> Arc& { return loop[(first + k) % count]; };
  const auto is_given = [&](std::size_t k) {
    const VertexNumber vertex = arc(k).vertex;
    return vertex && options.vertex_weights.contains(*vertex);
  };

  std::vector<double> growths;
  for (std::size_t begin = 0; begin < count; begin += growths.size()) {
    growths = {0};
    std::optional<double> anchor = is_given(begin) ? std::optional(0.0) : std::nullopt;
    double least = 0;
    double most = 0;
    for (std::size_t k = begin + 1; k < count; ++k) {
      const std::optional<double> step = growth_across(arc(k - 1), arc(k));
      const double growth = growths.back() + step.value_or(0);
      least = std::min(least, growth);
      most = std::max(most, growth);
      if (!step || most - least > std::log(spread) || (anchor && is_given(k))) {
        break;
      }
      anchor = is_given(k) ? growth : anchor;
      growths.push_back(growth);
    }
    const double level = anchor.value_or(std::accumulate(growths.begin(), growths.end(), 0.0) /
                                         static_cast<double>(growths.size()));
    for (std::size_t k = 0; k < growths.size(); ++k) {
      arc(begin + k).weight *= std::exp(growths[k] - level);
    }
  }
}

}  // namespace trama::curve
