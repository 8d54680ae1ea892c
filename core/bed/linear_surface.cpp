#include <gdal_alg.h>

#include <algorithm>
#include <array>
#include <memory>
#include <numeric>
#include <tuple>

#include "bed/soundings.h"
#include "io/geo/gdal.h"

namespace trama {
namespace {

/// Points within a square of so many pixels become one. Their mean lies on any plane that they do.
constexpr double bin_pixels = 2;
/// Of the window's size: farther out than this, points matter little, and bins are this large.
constexpr double far_bin_share = 0.125;

Soundings binned(const Soundings& soundings, PixelWindow window) {
  const Point size{static_cast<double>(window.columns()), static_cast<double>(window.rows())};
  const double far = far_bin_share * std::max(size.x, size.y);
  using Bin = std::tuple<bool, double, double>;
  std::vector<std::pair<Bin, std::size_t>> order;
  order.reserve(soundings.points.size());
  for (const Point point : soundings.points) {
    const bool is_far = std::max({-point.x, -point.y, point.x - size.x, point.y - size.y}) > far;
    const double width = is_far ? far : bin_pixels;
    order.emplace_back(Bin{is_far, std::floor(point.y / width), std::floor(point.x / width)},
                       order.size());
  }
  std::sort(order.begin(), order.end());
  Soundings means;
  for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
    Point point;
    double value = 0;
    for (; end < order.size() && order[end].first == order[first].first; ++end) {
      point += soundings.points[order[end].second];
      value += soundings.values[order[end].second];
    }
    means.points.push_back(point / static_cast<double>(end - first));
    means.values.push_back(value / static_cast<double>(end - first));
  }
  return means;
}

bool spans_an_area(const std::vector<Point>& points) {
  if (points.size() < 3) {
    return false;
  }
  const Point way =
      std::ranges::max(points, {}, [&](Point point) { return distance(points[0], point); }) -
      points[0];
  return std::ranges::any_of(points, [&](Point point) {
    return std::abs(cross(way, point - points[0])) > 1e-6 * dot(way, way);
  });
}

/// Sets the pixels whose centres lie in the triangle, row by row.
void paint_triangle(const std::array<Point, 3>& corners, const std::array<double, 3>& values,
                    Pixels& pixels) {
  // In pixels. A centre on an edge must not slip between its two triangles.
  constexpr double slack = 1e-6;
  const Point u = corners[1] - corners[0];
  const Point v = corners[2] - corners[0];
  if (!(std::abs(cross(u, v)) > slack * slack * (dot(u, u) + dot(v, v)))) {
    return;
  }
  const Point gradient =
      turned_left((values[2] - values[0]) * u - (values[1] - values[0]) * v) / cross(u, v);
  const auto first_from = [](double place, long count) {
    return static_cast<long>(std::clamp(std::ceil(place - 0.5), 0.0, static_cast<double>(count)));
  };
  const auto [top, bottom] = std::minmax({corners[0].y, corners[1].y, corners[2].y});
  const auto [least, most] = std::ranges::minmax(values);
  for (long row = first_from(top - slack, pixels.rows);
       row < first_from(bottom + slack, pixels.rows); ++row) {
    const double y = std::clamp(static_cast<double>(row) + 0.5, top, bottom);
    double left = HUGE_VAL;
    double right = -HUGE_VAL;
    for (std::size_t k = 0; k < 3; ++k) {
      const Point a = corners[k];
      const Point b = corners[(k + 1) % 3];
      if (a.y != b.y && y >= std::min(a.y, b.y) && y <= std::max(a.y, b.y)) {
        const double x = mix(a, b, (y - a.y) / (b.y - a.y)).x;
        left = std::min(left, x);
        right = std::max(right, x);
      }
    }
    for (long column = first_from(left - slack, pixels.columns);
         column < first_from(right + slack, pixels.columns); ++column) {
      const Point centre{static_cast<double>(column) + 0.5, y};
      pixels.values[static_cast<std::size_t>(row * pixels.columns + column)] = static_cast<float>(
          std::clamp(values[0] + dot(gradient, centre - corners[0]), least, most));
    }
  }
}

}  // namespace

Pixels linear_surface(const Soundings& soundings, PixelWindow window) {
  if (!spans_an_area(soundings.points)) {
    throw Error(message("the bed does not cover the water: its %1 points span no area",
                        soundings.points.size()));
  }
  Pixels pixels{window, 1, window.columns(), window.rows()};
  pixels.values.assign(static_cast<std::size_t>(pixels.columns * pixels.rows), std::nanf(""));
  const Soundings means = binned(soundings, window);
  if (!spans_an_area(means.points)) {
    return pixels;
  }
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Point point : means.points) {
    xs.push_back(point.x);
    ys.push_back(point.y);
  }
  const GdalSession session;
  const std::unique_ptr<GDALTriangulation, void (*)(GDALTriangulation*)> triangles(
      TRAMA_GDAL(GDALTriangulationCreateDelaunay)(static_cast<int>(xs.size()), xs.data(),
                                                  ys.data()),
      TRAMA_GDAL(GDALTriangulationFree));
  if (!triangles) {
    throw Error(message("the points cannot be triangulated; GDAL says: %1", session.failure()));
  }
  for (int k = 0; k < triangles->nFacets; ++k) {
    std::array<Point, 3> corners;
    std::array<double, 3> values{};
    for (std::size_t corner = 0; corner < 3; ++corner) {
      const auto index = static_cast<std::size_t>(triangles->pasFacets[k].anVertexIdx[corner]);
      corners[corner] = means.points[index];
      values[corner] = means.values[index];
    }
    paint_triangle(corners, values, pixels);
  }
  return pixels;
}

}  // namespace trama
