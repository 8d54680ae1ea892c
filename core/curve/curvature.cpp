#include <algorithm>
#include <cmath>

#include "curve/arcs.h"
#include "curve/roots.h"
#include "trama/curve_analysis.h"

namespace trama {
namespace {

/// Keeps, of the samples in each stretch of a side, the least and the greatest.
class PlotThinner {
 public:
  explicit PlotThinner(double stretch) : stretch_(stretch) {}

  void add(const CurvatureSample& sample) {
    if (!waiting_.empty() && sample.length > waiting_.front().length + stretch_) {
      flush();
    }
    waiting_.push_back(sample);
  }

  std::vector<CurvatureSample> finish() {
    const CurvatureSample last = waiting_.back();
    flush();
    if (kept_.back().length < last.length) {
      kept_.push_back(last);
    }
    return std::move(kept_);
  }

 private:
  void flush() {
    const auto extremes =
        std::minmax_element(waiting_.begin(), waiting_.end(),
                            [](const auto& a, const auto& b) { return a.curvature < b.curvature; });
    for (auto sample = waiting_.begin(); sample != waiting_.end(); ++sample) {
      if (kept_.empty() || sample == extremes.first || sample == extremes.second) {
        kept_.push_back(*sample);
      }
    }
    waiting_.clear();
  }

  double stretch_;
  std::vector<CurvatureSample> waiting_, kept_;
};

/// An arc's sharpest bend, which a heavy one hides between any samples.
double sharpest_parameter(const Arc& arc) {
  constexpr int samples = 8;
  const auto bend = [velocity = curve::Velocity(arc)](double t) {
    return std::abs(velocity.curvature(t));
  };
  return curve::peak_near(bend, curve::highest_sample(bend, samples), 1.0 / samples).at;
}

bool curvature_jumps_between(const Arc& first, const Arc& second) {
  constexpr double same = 1e-6;
  // Rounding a control point bends an arc by about that much over its shortest leg squared.
  const auto noise = [](const Arc& arc, double t) {
    const Point velocity = arc.derivative(t);
    return 16 * curve::rounding_at(arc.point(t)) / dot(velocity, velocity);
  };
  const double before = first.curvature(1);
  const double after = second.curvature(0);
  return !curve::is_kink(first, second) &&
         std::abs(after - before) > same * std::abs(before) + noise(first, 1) + noise(second, 0);
}

}  // namespace

std::vector<CurvatureSample> curvature_samples(const ArcLength& shore, std::size_t side,
                                               std::size_t count) {
  const std::vector<Arc>& arcs = shore.spline().sides.at(side);
  const double step = shore.length(side) / static_cast<double>(std::max<std::size_t>(count, 1));
  PlotThinner thinner(1.5 * step);
  std::vector<double> parameters;
  double next = 1;
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    const auto index = static_cast<double>(k);
    parameters = {0, 1};
    if (arcs[k].kind != Arc::Kind::segment) {
      parameters.push_back(sharpest_parameter(arcs[k]));
    }
    for (const double end = shore.length_at(side, index + 1); next * step < end; ++next) {
      parameters.push_back(std::clamp(shore.parameter(side, next * step) - index, 0.0, 1.0));
    }
    std::sort(parameters.begin(), parameters.end());
    for (const double t : parameters) {
      thinner.add({shore.length_at(side, index + t), arcs[k].curvature(t)});
    }
  }
  return thinner.finish();
}

std::array<std::vector<Tooth>, 4> curvature_comb(const ArcLength& shore, std::size_t teeth,
                                                 double scale) {
  // Nine in ten of the teeth are at most this share of the region's size, and none over twice that.
  constexpr double usual_tooth = 0.06;
  constexpr double usual_share = 0.9;
  constexpr double longest_tooth = 2 * usual_tooth;
  const double length = shore.length(0) + shore.length(1) + shore.length(2) + shore.length(3);
  std::array<std::vector<Tooth>, 4> comb;
  std::vector<double> bends;
  Box box;
  for (std::size_t side = 0; side < 4; ++side) {
    const std::vector<Arc>& arcs = shore.spline().sides[side];
    comb[side].resize(static_cast<std::size_t>(
        std::ceil(static_cast<double>(teeth) * shore.length(side) / length)));
    const double step = shore.length(side) / static_cast<double>(comb[side].size());
    for (std::size_t k = 0; k < comb[side].size(); ++k) {
      const double parameter = shore.parameter(side, (static_cast<double>(k) + 0.5) * step);
      const std::size_t index = std::min(static_cast<std::size_t>(parameter), arcs.size() - 1);
      const double t = parameter - static_cast<double>(index);
      const double bend = arcs[index].curvature(t);
      // The tip holds the curvature vector until the scale is known.
      comb[side][k] = {arcs[index].point(t),
                       -bend * turned_left(curve::direction_at(arcs[index], t))};
      if (bend != 0) {
        bends.push_back(std::abs(bend));
      }
    }
    box.add(curve::box_of(arcs));
  }
  std::sort(bends.begin(), bends.end());
  const auto usual = static_cast<std::size_t>(usual_share * static_cast<double>(bends.size()));
  const double gain = bends.empty() ? 0 : usual_tooth / bends[usual];
  for (std::vector<Tooth>& side : comb) {
    for (Tooth& tooth : side) {
      const double size = scale * box.diagonal() * std::min(gain * norm(tooth.tip), longest_tooth);
      tooth.tip = tooth.root + size * curve::unit(tooth.tip);
    }
  }
  return comb;
}

std::vector<CurvatureJump> curvature_jumps(const Spline& spline) {
  std::vector<CurvatureJump> jumps;
  const Arc* previous = spline.sides[3].empty() ? nullptr : &spline.sides[3].back();
  for (const std::vector<Arc>& side : spline.sides) {
    for (const Arc& arc : side) {
      if (previous != nullptr && curvature_jumps_between(*previous, arc)) {
        jumps.push_back({curve::start_of(arc), previous->curvature(1), arc.curvature(0)});
      }
      previous = &arc;
    }
  }
  return jumps;
}

}  // namespace trama
