#include <algorithm>
#include <cmath>

#include "curve/batches.h"
#include "curve/fair.h"
#include "curve/g2.h"
#include "curve/loop.h"
#include "curve/nodes.h"
#include "curve/untangle.h"
#include "curve/vertices.h"

namespace trama::curve {
namespace {

/// A span that crosses keeps its end tangents, but joins its chord within this share of it from
/// either end. Each further crossing takes the next share; at 0 the span is its chord.
constexpr std::array bend_shares{0.45, 0.2, 0.05, 0.01, 1e-3, 0.0};

/// A fair weight changed by more than about three times either way makes no fair curve.
constexpr double kFairG2Spread = 10;

class Interpolation {
 public:
  Interpolation(const Contour& contour, const SplineOptions& options, const Progress& progress)
      : contour_(contour),
        options_(options),
        nodes_(interpolation_nodes(contour, options, progress.part(0, 0.2))),
        spans_(nodes_.size()),
        repairs_(nodes_.size()) {
    for_each_index(nodes_.size(), progress.part(0.2, 1), [&](std::size_t k) { draw(k); });
  }

  void join_with_equal_curvature() {
    std::vector<Arc> arcs = loop();
    match_curvatures(arcs, options_, kFairG2Spread);
    auto matched = arcs.begin();
    for (Span& span : spans_) {
      std::generate(span.begin(), span.end(), [&] { return *matched++; });
    }
  }

  std::vector<Point> repair(const Progress& progress) {
    const auto tighten = [&](std::size_t k) {
      if (repairs_[k] == bend_shares.size()) {
        return false;
      }
      ++repairs_[k];
      draw(k);
      return true;
    };
    return remove_crossings(spans_, tighten, progress);
  }

  [[nodiscard]] Spline spline() const {
    std::array<Spot, 4> corners;
    std::transform(contour_.corners.begin(), contour_.corners.end(), corners.begin(),
                   [&](std::size_t corner) { return spot_of(corner); });
    return cut_into_sides(loop(), corners);
  }

 private:
  void append(const HermitePoint& from, const HermitePoint& to, Span& span) const {
    if (options_.method == Smoothing::fair) {
      append_fair_arcs(from, to, options_.lambda_scale, span);
      return;
    }
    const double third = distance(from.point, to.point) / 3;
    span.push_back(cubic(
        {from.point, from.point + third * from.tangent, to.point - third * to.tangent, to.point}));
  }

  void draw(std::size_t k) {
    const Node& first = nodes_[k];
    const Node& second = nodes_[after(k, nodes_.size())];
    const HermitePoint from{first.point, first.out};
    const HermitePoint to{second.point, second.in};
    const double share = repairs_[k] > 0 ? bend_shares[repairs_[k] - 1] : 1;
    Span& span = spans_[k];
    span.clear();
    if (share == 0 || (first.sharp && second.sharp)) {
      span.push_back(segment(from.point, to.point));
    } else if (share == 1) {
      append(from, to, span);
    } else {
      const Point along = unit(to.point - from.point);
      const Point joined = mix(from.point, to.point, share);
      const Point parted = mix(from.point, to.point, 1 - share);
      append(from, {joined, along}, span);
      span.push_back(segment(joined, parted));
      append({parted, along}, to, span);
    }
    const std::optional<double> weight = given_weight(contour_, options_, first.index);
    for (Arc& arc : span) {
      arc.vertex = outline_vertex(contour_, first.index);
      if (weight && arc.kind == Arc::Kind::conic) {
        arc.weight = *weight;
      }
    }
  }

  [[nodiscard]] std::vector<Arc> loop() const {
    std::vector<Arc> arcs;
    arcs.reserve(arcs_before(spans_.size()));
    for (const Span& span : spans_) {
      arcs.insert(arcs.end(), span.begin(), span.end());
    }
    return arcs;
  }

  [[nodiscard]] std::size_t arcs_before(std::size_t span) const {
    std::size_t count = 0;
    for (std::size_t k = 0; k < span; ++k) {
      count += spans_[k].size();
    }
    return count;
  }

  /// A vertex that was passed over goes as far along its span as it was along its edge.
  [[nodiscard]] Spot spot_of(std::size_t vertex) const {
    const auto beyond = std::partition_point(
        nodes_.begin(), nodes_.end(), [&](const Node& node) { return node.index <= vertex; });
    const std::size_t k = before(static_cast<std::size_t>(beyond - nodes_.begin()), nodes_.size());
    const double share = foot_on_segment(contour_.vertices[vertex], nodes_[k].point,
                                         nodes_[after(k, nodes_.size())].point);
    const LengthTable table(spans_[k]);
    const Spot spot = table.spot_at(share * table.length());
    return {arcs_before(k) + spot.arc, spot.t};
  }

  const Contour& contour_;
  const SplineOptions& options_;
  std::vector<Node> nodes_;
  std::vector<Span> spans_;  ///< From each node to the next.
  std::vector<std::uint8_t> repairs_;
};

}  // namespace

Spline interpolate(const Contour& contour, const SplineOptions& options, const Progress& progress) {
  Interpolation interpolation(contour, options, progress.part(0, 0.6));
  if (options.g2) {
    interpolation.join_with_equal_curvature();
  }
  const std::vector<Point> repairs = interpolation.repair(progress.part(0.6, 1));
  Spline spline = interpolation.spline();
  warn_at(
      repairs,
      [](Point place) {
        return message(
            "the curve would cross itself at %1, so it keeps closer to the polygon there", place);
      },
      [](std::size_t count) {
        return message(
            "the curve keeps closer to the polygon in %1 more places; conic smoothing "
            "suits a ragged shore better",
            count);
      },
      spline.warnings);
  return spline;
}

}  // namespace trama::curve
