#include <cmath>
#include <set>

#include "curve/blur.h"
#include "curve/loop.h"
#include "curve/nodes.h"
#include "curve/offset/offset.h"
#include "curve/rounding.h"
#include "curve/valid.h"
#include "curve/vertices.h"
#include "trama/curve_analysis.h"
#include "trama/spline.h"

namespace trama {
namespace {

/// Beyond these an arc cannot be told from its chord or from its two legs.
constexpr double most_weight = 1e6;
constexpr double most_factor = 1e4;

bool within_factor(double value, double factor) { return value >= 1 / factor && value <= factor; }

void warn_of_absent_vertices(const Contour& contour, const SplineOptions& options,
                             Warnings& warnings) {
  std::set<std::size_t> absent = options.sharp_vertices;
  for (const auto& given : options.vertex_weights) {
    absent.insert(given.first);
  }
  for (std::size_t k = 0; k < contour.vertices.size() && !absent.empty(); ++k) {
    if (const auto vertex = curve::outline_vertex(contour, k)) {
      absent.erase(*vertex);
    }
  }
  for (const std::size_t vertex : absent) {
    warnings.push_back(
        message("vertex %1 is not on the cleaned contour, so its sharpness or weight has no effect",
                vertex + 1));
  }
}

void warn_of_curvature_jumps(Spline& spline) {
  std::vector<Point> places;
  for (const CurvatureJump& jump : curvature_jumps(spline)) {
    places.push_back(jump.point);
  }
  curve::warn_at(
      places,
      [](Point place) {
        return message("the join at %1 is not G2: no fitting weights give its arcs equal curvature",
                       place);
      },
      [](std::size_t count) { return message("%1 more joins are not G2", count); },
      spline.warnings);
}

}  // namespace

void SplineOptions::validate() const {
  if (!within_factor(tension, most_factor)) {
    throw UsageError(message("the tension must lie between %1 and %2, not %3", 1 / most_factor,
                             most_factor, tension));
  }
  if (!within_factor(lambda_scale, most_factor)) {
    throw UsageError(message("the scale of lambda must lie between %1 and %2, not %3",
                             1 / most_factor, most_factor, lambda_scale));
  }
  if (!(blur >= 0 && std::isfinite(blur))) {
    throw UsageError(message("the blur must be a length of 0 or more, not %1", blur));
  }
  if (!std::isfinite(offset)) {
    throw UsageError(message("the offset must be a finite distance, not %1", offset));
  }
  if (!(offset_tolerance >= 0 && std::isfinite(offset_tolerance))) {
    throw UsageError(
        message("the offset's tolerance must be a positive distance, not %1", offset_tolerance));
  }
  for (const auto& [vertex, weight] : vertex_weights) {
    if (!within_factor(weight, most_weight)) {
      throw UsageError(message("the weight of vertex %1 must lie between %2 and %3, not %4",
                               vertex + 1, 1 / most_weight, most_weight, weight));
    }
  }
}

Spline smooth(const Contour& contour, const SplineOptions& options, const Progress& progress) {
  options.validate();
  curve::require_valid(contour);
  // An offset takes some ten times as long as the curve that it starts from.
  const double share = options.offset == 0 ? 1 : 0.1;
  const bool interpolating =
      options.method == Smoothing::fair || options.method == Smoothing::cubic;
  const auto averaged =
      options.blur > 0 ? std::optional(curve::blurred(contour, options, progress)) : std::nullopt;
  const Contour& polygon = averaged ? *averaged : contour;
  Spline spline = interpolating ? curve::interpolate(polygon, options, progress.part(0, share))
                                : curve::round_vertices(polygon, options, progress.part(0, share));
  warn_of_absent_vertices(contour, options, spline.warnings);
  if (options.g2) {
    warn_of_curvature_jumps(spline);
  }
  if (options.offset != 0) {
    spline = curve::offset_spline(spline, options, progress.part(share, 1));
    if (!contour.islands.empty()) {
      spline.warnings.push_back(
          message("the offset moves the outer shore only; the islands stay as they are"));
    }
  }
  progress.advance(1);
  return spline;
}

Spline smooth_with_conics(const Contour& contour, SplineOptions options) {
  options.method = Smoothing::conic;
  return smooth(contour, options);
}

}  // namespace trama
