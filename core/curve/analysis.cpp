#include <algorithm>
#include <cmath>
#include <numeric>

#include "curve/arc_set.h"
#include "curve/arcs.h"
#include "curve/batches.h"
#include "curve/loop.h"
#include "curve/quadrature.h"
#include "curve/roots.h"
#include "curve/valid.h"
#include "trama/curve_analysis.h"

namespace trama {
namespace {

constexpr double measure_accuracy = 1e-10;

/// The farthest that any of `arcs` strays from `others`.
double farthest_from(const std::vector<Arc>& arcs, const curve::ArcSet& others,
                     const Progress& progress) {
  // Samples find the few arcs that may hold the peak, and a search along those the peak itself.
  constexpr std::size_t sample_budget = 100'000;
  constexpr std::size_t finalists = 32;
  constexpr double contender = 0.9;
  constexpr std::size_t arcs_per_check = 4096;
  const auto samples =
      static_cast<int>(std::clamp<std::size_t>(sample_budget / (arcs.size() + 1), 2, 8));
  double farthest = 0;
  const auto gap_along = [&](std::size_t k) {
    return [&, k](double t) {
      const auto foot = others.nearest(arcs[k].point(t), Box::far, contender * farthest);
      return foot ? foot->distance : 0;
    };
  };
  std::vector<std::pair<curve::Sample, std::size_t>> contenders;
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    if (k % arcs_per_check == 0) {
      progress.advance(static_cast<double>(k) / static_cast<double>(arcs.size()));
    }
    if (const curve::Sample best = curve::highest_sample(gap_along(k), samples);
        best.value > contender * farthest) {
      contenders.emplace_back(best, k);
      farthest = std::max(farthest, best.value);
    }
  }
  std::sort(contenders.begin(), contenders.end(),
            [](const auto& a, const auto& b) { return a.first.value > b.first.value; });
  contenders.resize(std::min(contenders.size(), finalists));
  for (const auto& [best, k] : contenders) {
    farthest = std::max(farthest, curve::peak_near(gap_along(k), best, 1.0 / samples).value);
  }
  return farthest;
}

/// The conic whose two halves, split at its shoulder, these are; if there is one.
std::optional<Arc> rejoined(const Arc& first, const Arc& second) {
  constexpr double same = 1e-9;
  const double weight = 2 * first.weight * first.weight - 1;
  if (first.kind != Arc::Kind::conic || second.kind != Arc::Kind::conic || !first.vertex ||
      first.vertex != second.vertex || !(weight > 0)) {
    return std::nullopt;
  }
  const Point apex = mix(first.points[0], first.points[1], (1 + weight) / weight);
  const Arc whole = curve::conic(first.points[0], apex, second.points[2], weight, first.vertex);
  const double slack = same * distance(apex, first.points[0]) + curve::rounding_at(apex);
  return distance(shoulder(whole), second.points[0]) <= slack ? std::optional(whole) : std::nullopt;
}

}  // namespace

std::vector<double> knots(const std::vector<Arc>& arcs) {
  // With steps a million times longer or shorter than their chords, sums would lose the short ones.
  constexpr double most_drift = 1e6;
  std::vector<double> result{0};
  double step = 0;
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    const double chord = distance(curve::start_of(arcs[k]), curve::end_of(arcs[k]));
    const bool smooth = k > 0 && !curve::is_kink(arcs[k - 1], arcs[k]);
    step *= smooth ? norm(arcs[k].derivative(0)) / norm(arcs[k - 1].derivative(1)) : 0;
    if (!(step > chord / most_drift && step < chord * most_drift)) {
      step = chord;
    }
    result.push_back(std::max(result.back() + step, std::nextafter(result.back(), Box::far)));
  }
  return result;
}

CurveMeasures measure_curve(const Spline& spline, const Ring& polygon, const Progress& progress) {
  curve::require_valid(spline);
  if (polygon.empty()) {
    throw Error(message("the polygon has no vertices"));
  }
  const curve::ArcSet shore(curve::loop_of(spline));
  const std::vector<Arc>& arcs = shore.arcs();
  std::vector<double> energies(arcs.size());
  curve::for_each_index(arcs.size(), progress.part(0, 0.2), [&](std::size_t k) {
    const auto bending = [velocity = curve::Velocity(arcs[k])](double t) {
      return std::pow(velocity.curvature(t), 2) * velocity.speed(t);
    };
    const bool straight = curve::sag_of(arcs[k]) <= curve::rounding_at(arcs[k].points[0]);
    energies[k] = straight ? 0 : curve::integrate(bending, measure_accuracy);
  });
  const curve::ArcSet edges(curve::edges_of(polygon));
  const double outwards = farthest_from(arcs, edges, progress.part(0.2, 0.6));
  const double inwards = farthest_from(edges.arcs(), shore, progress.part(0.6, 1));
  return {curve::LengthTable(arcs).length(), std::accumulate(energies.begin(), energies.end(), 0.0),
          std::max(outwards, inwards)};
}

ArcPlace nearest_arc(const Spline& spline, Point point) {
  ArcPlace nearest;
  double least = Box::far;
  for (std::size_t side = 0; side < spline.sides.size(); ++side) {
    for (std::size_t k = 0; k < spline.sides[side].size(); ++k) {
      const Arc& arc = spline.sides[side][k];
      if (curve::box_of(arc).distance_to(point) < least) {
        if (const curve::Foot foot = curve::foot_on_arc(arc, point); foot.distance < least) {
          least = foot.distance;
          nearest = {side, k, foot.t, foot.point};
        }
      }
    }
  }
  return nearest;
}

Arc whole_arc(const Spline& spline, const ArcPlace& place) {
  const std::vector<Arc>& side = spline.sides.at(place.side);
  const Arc& arc = side.at(place.arc);
  std::optional<Arc> whole;
  if (const auto& previous = spline.sides[curve::before(place.side, 4)];
      place.arc == 0 && !previous.empty()) {
    whole = rejoined(previous.back(), arc);
  }
  if (const auto& next = spline.sides[curve::after(place.side, 4)];
      !whole && place.arc + 1 == side.size() && !next.empty()) {
    whole = rejoined(arc, next.front());
  }
  return whole.value_or(arc);
}

}  // namespace trama
