#pragma once

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "trama/contour.h"

namespace trama {

/// One piece of a spline over t in [0, 1].
struct Arc {
  enum class Kind { segment, conic, cubic };

  Kind kind = Kind::segment;
  std::array<Point, 4> points{};        ///< Its 2, 3 or 4 control points.
  double weight = 1;                    ///< Of a conic in standard form.
  std::optional<std::size_t> vertex{};  ///< The outline's vertex that this arc rounds or leaves.

  [[nodiscard]] Point point(double t) const;
  [[nodiscard]] Point derivative(double t) const;
  /// Positive where the arc turns left.
  [[nodiscard]] double curvature(double t) const;

  bool operator==(const Arc&) const = default;
};

/// A closed curve in four sides, each running counter-clockwise from its corner to the next.
struct Spline {
  std::array<std::vector<Arc>, 4> sides{};
  Warnings warnings{};
};

enum class Smoothing { conic, fair, cubic, none };
enum class WeightRule { cosine, piecewise };
enum class CutRule { local, global };
enum class Approximation { hermite, normal, clamped };

struct SplineOptions {
  Smoothing method = Smoothing::conic;
  WeightRule weights = WeightRule::cosine;
  CutRule cut = CutRule::local;
  double tension = 1;  ///< Multiplies every weight: Less smoothing doubles it, More halves it.
  bool round_corners = false;
  bool g2 = false;              ///< Choose weights so that arcs join with equal curvature.
  double lambda_scale = 1;      ///< Multiplies the fair spline's weight of length against bending.
  double offset = 0;            ///< Outwards if positive.
  double offset_tolerance = 0;  ///< 0 picks one from the size of the region.
  Approximation offset_method = Approximation::hermite;
  std::set<std::size_t> sharp_vertices{};          ///< Of the outline; these get no arc.
  std::map<std::size_t, double> vertex_weights{};  ///< Weights that replace the rule's.
  double blur = 0;  ///< The length below which the shore's detail is averaged away.

  /// Throws `UsageError` for a value out of range.
  void validate() const;
  bool operator==(const SplineOptions&) const = default;
};

/// Turns `contour` into a curve by the method that `options` name, then offsets it.
/// The result never crosses itself: it is repaired, or `Error` names the place.
[[nodiscard]] Spline smooth(const Contour& contour, const SplineOptions& options = {},
                            const Progress& progress = {});

/// Rounds each vertex of `contour` with one conic arc, keeping what is left of its edges straight.
/// The result has a continuous tangent except at sharp vertices and slits, and never crosses
/// itself.
[[nodiscard]] Spline smooth_with_conics(const Contour& contour, SplineOptions options = {});

/// A polygon within `tolerance` of the arcs, both ends included.
[[nodiscard]] std::vector<Point> flatten(const std::vector<Arc>& arcs, double tolerance);

}  // namespace trama
