#include "edit/smoothing.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <string>

#include "curve/vertices.h"
#include "edit/box.h"

namespace trama::edit {
namespace {

// Of the region's diagonal. The one is about three pixels; past the other little shape is left.
constexpr double least_visible_blur = 1.0 / 200;
constexpr double most_useful_blur = 1.0 / 8;
// An arc twelve halvings or doublings away cannot be told from its chord or its legs.
constexpr double most_tension = 4096;

double peak_curvature(const Contour& contour, SplineOptions options) {
  options.offset = 0;
  double peak = 0;
  for (const std::vector<Arc>& side : smooth(contour, options).sides) {
    peak = std::max(peak, edit::peak_curvature(side));
  }
  return peak;
}

// Short numbers make a short command line.
double rounded_up_to_two_digits(double value) {
  const double exponent = std::floor(std::log10(value)) - 1;
  const double power = std::pow(10, std::abs(exponent));
  return exponent < 0 ? std::ceil(value * power) / power : std::ceil(value / power) * power;
}

}  // namespace

double peak_curvature(const std::vector<Arc>& arcs) {
  double peak = 0;
  for (const Arc& arc : arcs) {
    for (const double t : {0.0, 0.5, 1.0}) {
      peak = std::max(peak, std::abs(arc.curvature(t)));
    }
  }
  return peak;
}

SplineOptions smoother(const Contour& contour, SplineOptions options) {
  SplineOptions lighter = options;
  lighter.tension /= 2;
  if (options.tension > 1) {
    return lighter;
  }
  const double size = bounds(contour.vertices).diagonal();
  double blur = 2 * options.blur;
  if (blur == 0) {
    const double peak = peak_curvature(contour, options);
    // On a shore of many vertices even a better weight changes nothing that can be seen.
    if (peak * least_visible_blur * size < 1 && lighter.tension >= 1 / most_tension &&
        peak_curvature(contour, lighter) < peak) {
      return lighter;
    }
    // Averaged over two of its radii, a right angle bends about half as tightly.
    blur = rounded_up_to_two_digits(
        std::clamp(2 / peak, least_visible_blur * size, most_useful_blur * size));
  } else if (blur > most_useful_blur * size) {
    return options;
  }
  options.blur = blur;
  options.tension = 1;
  return options;
}

SplineOptions less_smooth(const Contour& contour, SplineOptions options) {
  if (options.blur == 0) {
    options.tension = std::min(2 * options.tension, std::max(most_tension, options.tension));
  } else {
    const bool visible =
        options.blur / 2 >= least_visible_blur * bounds(contour.vertices).diagonal();
    options.blur = visible ? options.blur / 2 : 0;
  }
  return options;
}

std::vector<std::size_t> rounded_right_angles(const Contour& contour,
                                              const SplineOptions& options) {
  constexpr double most_cosine = 0.035;   // Two degrees, which nature seldom hits twice running.
  constexpr double long_wall = 5;         // Times the median edge.
  constexpr double least_wall = 1e-3;     // Of the region's diagonal: rounding it shows in no grid.
  constexpr std::size_t most_built = 60;  // More, and most of the shore, are a raster's stairs.
  const Ring& ring = contour.vertices;
  const std::size_t count = ring.size();
  if (options.method == Smoothing::none) {
    return {};
  }
  std::vector<double> lengths(count);
  for (std::size_t k = 0; k < count; ++k) {
    lengths[k] = distance(ring[k], ring[(k + 1) % count]);
  }
  std::vector<double> sorted = lengths;
  std::sort(sorted.begin(), sorted.end());
  const auto is_right = [&](std::size_t k) {
    const std::size_t last = (k + count - 1) % count;
    return std::abs(dot(ring[k] - ring[last], ring[(k + 1) % count] - ring[k])) <
           most_cosine * lengths[last] * lengths[k];
  };
  const double shortest = least_wall * bounds(ring).diagonal();
  std::vector<std::size_t> found;
  for (std::size_t k = 0; k < count; ++k) {
    const std::size_t last = (k + count - 1) % count;
    const double wall = std::min(lengths[last], lengths[k]);
    const auto vertex = curve::outline_vertex(contour, k);
    if (vertex && wall > shortest && is_right(k) &&
        (is_right(last) || is_right((k + 1) % count) || wall > long_wall * sorted[count / 2]) &&
        !curve::stays_sharp(contour, options, k) && !curve::given_weight(contour, options, k)) {
      found.push_back(*vertex);
    }
  }
  return found.size() > std::max(most_built, count / 2) ? std::vector<std::size_t>{} : found;
}

Message right_angle_warning(const Project& project, const std::vector<std::size_t>& vertices) {
  std::set<std::size_t> sharp = project.spline.sharp_vertices;
  sharp.insert(vertices.begin(), vertices.end());
  std::string list;
  for (const std::size_t vertex : sharp) {
    list.append(list.empty() ? "" : ",").append(std::to_string(vertex + 1));
  }
  Message warning = message(
      "smoothing rounds right angles that look like those of a pier or a step, %1 in all "
      "(--sharp %2)",
      vertices.size(), list);
  warning.place.vertex = vertices.front();
  return warning;
}

}  // namespace trama::edit
