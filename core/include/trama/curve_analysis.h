#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "trama/arc_length.h"

namespace trama {

// A whole curve

/// One knot more than `arcs`, from 0, over which they join with a continuous derivative. The first
/// step is the first arc's chord; so is one after a kink, or one that would leave a double's range.
[[nodiscard]] std::vector<double> knots(const std::vector<Arc>& arcs);

struct CurveMeasures {
  double length = 0;
  double bending_energy = 0;  ///< The integral of squared curvature; kinks add nothing.
  double distance = 0;        ///< The farthest that curve or polygon strays from the other.
};

[[nodiscard]] CurveMeasures measure_curve(const Spline& spline, const Ring& polygon,
                                          const Progress& progress = {});

// Curvature

struct CurvatureSample {
  double length = 0;     ///< From the side's corner.
  double curvature = 0;  ///< Positive where the region is convex.
};

/// About `count` samples along a side, to plot. They show each jump, and the peak of every stretch
/// between two samples.
[[nodiscard]] std::vector<CurvatureSample> curvature_samples(const ArcLength& shore,
                                                             std::size_t side,
                                                             std::size_t count = 1000);

/// A line from the curve, away from the centre of curvature.
struct Tooth {
  Point root{};
  Point tip{};
};

/// About `teeth` teeth at equal lengths, for each side in turn. They share one scale, chosen from
/// the region's size and then multiplied by `scale`; those at the sharpest bends are cut short.
[[nodiscard]] std::array<std::vector<Tooth>, 4> curvature_comb(const ArcLength& shore,
                                                               std::size_t teeth = 600,
                                                               double scale = 1);

/// A join with a common tangent that is not G2.
struct CurvatureJump {
  Point point{};
  double before = 0;
  double after = 0;
};

[[nodiscard]] std::vector<CurvatureJump> curvature_jumps(const Spline& spline);

// One arc

/// A point of a spline: `spline.sides[side][arc].point(t)`.
struct ArcPlace {
  std::size_t side = 0;
  std::size_t arc = 0;
  double t = 0;
  Point point{};
};

[[nodiscard]] ArcPlace nearest_arc(const Spline& spline, Point point);

/// The arc at `place`, joined to its other half if a rounded corner cut it in two. Its weight is
/// the one that `SplineOptions::vertex_weights` replaces, under the key `Arc::vertex`.
[[nodiscard]] Arc whole_arc(const Spline& spline, const ArcPlace& place);

enum class ArcType { segment, circle, ellipse, parabola, hyperbola, cubic };

[[nodiscard]] ArcType arc_type(const Arc& arc);

/// Where a conic is farthest from its chord.
[[nodiscard]] Point shoulder(const Arc& conic);

/// The weight that brings the shoulder nearest to `point`, within what `SplineOptions` accepts.
[[nodiscard]] double weight_for_shoulder(const Arc& conic, Point point);

/// The rest of the arc's ellipse, parabola or hyperbola, as polylines within `tolerance`, cut off
/// about `reach` from the arc. Empty for an arc that is no conic.
[[nodiscard]] std::vector<std::vector<Point>> rest_of_conic(const Arc& conic, double reach,
                                                            double tolerance);

// Tangents

/// The tangent that the fair spline takes at a vertex.
struct TangentHandle {
  std::size_t vertex = 0;  ///< Of the outline.
  Point point{};
  /// Points the way the outline runs, as `Outline::tangents` do, and is a third of the shorter edge
  /// long, so that a handle can be drawn at `point + tangent`.
  Point tangent{};
  bool given = false;  ///< By the outline, rather than estimated.
};

/// One for each of the outline's vertices that the fair spline passes smoothly.
[[nodiscard]] std::vector<TangentHandle> tangent_handles(const Contour& contour,
                                                         const SplineOptions& options = {});

}  // namespace trama
