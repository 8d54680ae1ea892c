#include "curve/blur.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/crossings.h"
#include "base/polygon.h"
#include "curve/vertices.h"

namespace trama::curve {
namespace {

/// Each pass of the weights 1, 2, 1 adds half a squared step to the variance. The samples are
/// spread evenly again after each, or a creek would collapse into a cusp rather than draw back.
constexpr double kSamplesInDeviation = 8;
constexpr int kBlurPasses = 128;
/// Two samples to a deviation show all that the Gaussian lets through.
constexpr double kVerticesInDeviation = 2;
/// Detail this much smaller than the shore's length is not worth the vertices that it would take.
constexpr double kFinestBlur = 2e-5;
/// Each round frees the shore of its crossings, and seldom makes new ones.
constexpr int kMostBlurRounds = 20;

/// A vertex of the blurred shore, and where on the contour it comes from.
struct BlurSample {
  Point point{};
  double origin = 0;  ///< Counted in the contour's vertices.
  bool pinned = false;

  [[nodiscard]] std::size_t edge() const { return static_cast<std::size_t>(origin); }
};

std::vector<bool> pinned_vertices(const Contour& contour, const SplineOptions& options) {
  std::map<std::pair<double, double>, int> visits;
  for (const Point point : contour.vertices) {
    ++visits[{point.x, point.y}];
  }
  std::vector<bool> pinned(contour.vertices.size());
  for (std::size_t k = 0; k < pinned.size(); ++k) {
    pinned[k] = is_corner(contour, k) || is_marked_sharp(contour, options, k) ||
                given_weight(contour, options, k) ||
                (!contour.tangents.empty() && contour.tangents[k] != Point{}) ||
                visits[{contour.vertices[k].x, contour.vertices[k].y}] > 1;
  }
  return pinned;
}

/// `run` with the same ends, in equal steps of at most `step`.
std::vector<BlurSample> evenly_spread(const std::vector<BlurSample>& run, double step) {
  std::vector<double> lengths(run.size());
  for (std::size_t k = 1; k < run.size(); ++k) {
    lengths[k] = lengths[k - 1] + distance(run[k - 1].point, run[k].point);
  }
  const double steps = std::ceil(lengths.back() / step);
  std::vector<BlurSample> even{run.front()};
  for (std::size_t k = 1, from = 0; static_cast<double>(k) < steps; ++k) {
    const double at = lengths.back() * static_cast<double>(k) / steps;
    while (lengths[from + 1] < at) {
      ++from;
    }
    const double part = (at - lengths[from]) / (lengths[from + 1] - lengths[from]);
    even.push_back({mix(run[from].point, run[from + 1].point, part),
                    std::lerp(run[from].origin, run[from + 1].origin, part)});
  }
  even.push_back(run.back());
  return even;
}

/// Adds the shore from vertex `first` up to but not including `last`, with both held in place.
void add_blurred_run(const Ring& ring, std::size_t first, std::size_t last, double blur,
                     std::vector<BlurSample>& samples, const Progress& progress) {
  std::vector<BlurSample> run;
  for (std::size_t k = first; k <= last; ++k) {
    run.push_back({ring[k % ring.size()], static_cast<double>(k), k == first});
  }
  if (run.size() > 2) {
    for (int pass = 0; pass < kBlurPasses; ++pass) {
      progress.check();
      run = evenly_spread(run, blur / kSamplesInDeviation);
      Point previous = run.front().point;
      for (std::size_t k = 1; k + 1 < run.size(); ++k) {
        const Point own = run[k].point;
        run[k].point = mix(own, mix(previous, run[k + 1].point, 0.5), 0.5);
        previous = own;
      }
    }
    run = evenly_spread(run, blur / kVerticesInDeviation);
  }
  samples.insert(samples.end(), run.begin(), run.end() - 1);
}

Contour contour_of_samples(const Contour& contour, const std::vector<BlurSample>& samples) {
  Contour made{.islands = contour.islands, .frame = contour.frame};
  std::size_t corner = 0;
  for (const BlurSample& sample : samples) {
    if (sample.pinned && is_corner(contour, sample.edge())) {
      made.corners.at(corner++) = made.vertices.size();
    }
    const double place =
        contour.places.empty() ? static_cast<double>(sample.edge()) : contour.places[sample.edge()];
    made.vertices.push_back(sample.point);
    made.places.push_back(sample.pinned ? place : std::floor(place) + 0.5);
    if (!contour.tangents.empty()) {
      made.tangents.push_back(sample.pinned ? contour.tangents[sample.edge()] : Point{});
    }
  }
  return made;
}

}  // namespace

Contour blurred(const Contour& contour, const SplineOptions& options, const Progress& progress) {
  const Ring& ring = contour.vertices;

  if (options.blur < kFinestBlur * running_lengths(ring).back()) {
    return contour;
  }
  std::vector<bool> pinned = pinned_vertices(contour, options);
  for (int round = 0; round < kMostBlurRounds; ++round) {
    std::vector<BlurSample> samples;
    for (std::size_t first = 0, last = 1; last <= ring.size(); ++last) {
      if (last == ring.size() || pinned[last]) {
        add_blurred_run(ring, first, last, options.blur, samples, progress);
        first = last;
      }
    }
    Contour made = contour_of_samples(contour, samples);
    const std::vector<Crossing> crossings = find_crossings(made.vertices);
    if (crossings.empty() && signed_area(made.vertices) > 0) {
      return made;
    }
    for (const Crossing& crossing : crossings) {
      for (const std::size_t k : {crossing.first, crossing.second}) {
        const std::size_t end = k + 1 < samples.size() ? samples[k + 1].edge() + 1 : ring.size();
        for (std::size_t vertex = samples[k].edge(); vertex <= end; ++vertex) {
          pinned[vertex % ring.size()] = true;
        }
      }
    }
  }
  throw Error(
      message("the shore cannot be averaged over %1 without crossing itself; try a "
              "shorter length",
              options.blur));
}

}  // namespace trama::curve
