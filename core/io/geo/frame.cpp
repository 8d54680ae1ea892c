#include "io/geo/frame.h"

#include <fmt/core.h>

#include <algorithm>
#include <numbers>
#include <optional>

#include "base/number_text.h"
#include "base/parallel.h"
#include "io/geo/proj_library.h"
#include "io/geo/stereographic.h"
#include "io/read/words.h"
#include "trama/io.h"

namespace trama {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;
constexpr double one_degree = full_turn / 360;
/// The cosine of 100 degrees. That far from its centre the plane already stretches by 2.4.
constexpr double least_cosine_from_centre = -0.17;

/// What matters of a system of longitude and latitude.
struct Globe {
  double equator_radius = 0;
  double pole_radius = 0;
  double radians_per_unit = one_degree;
};

std::optional<Globe> globe_of(const std::string& crs) {
  PJ_CONTEXT* context = proj_context();
  ProjObject system = coordinate_system(crs);
  if (TRAMA_PROJ(proj_get_type)(system.get()) == PJ_TYPE_BOUND_CRS) {
    system.reset(TRAMA_PROJ(proj_get_source_crs)(context, system.get()));
  }
  const PJ_TYPE type = TRAMA_PROJ(proj_get_type)(system.get());
  if (type != PJ_TYPE_GEOGRAPHIC_2D_CRS && type != PJ_TYPE_GEOGRAPHIC_3D_CRS) {
    return std::nullopt;
  }
  Globe globe;
  const ProjObject ellipsoid(TRAMA_PROJ(proj_get_ellipsoid)(context, system.get()));
  const ProjObject axes(TRAMA_PROJ(proj_crs_get_coordinate_system)(context, system.get()));
  TRAMA_PROJ(proj_ellipsoid_get_parameters)
  (context, ellipsoid.get(), &globe.equator_radius, &globe.pole_radius, nullptr, nullptr);
  TRAMA_PROJ(proj_cs_get_axis_info)
  (context, axes.get(), 0, nullptr, nullptr, nullptr, &globe.radians_per_unit, nullptr, nullptr,
   nullptr);
  return globe;
}

/// The stereographic projection is conformal, and the best such for a round region anywhere.
std::string plane_text(Point centre, double equator_radius, double pole_radius) {
  return fmt::format("+proj=stere +lon_0={} +lat_0={} +a={} +b={}", centre.x, centre.y,
                     equator_radius, pole_radius);
}

void transform(PJ* operation, PJ_DIRECTION direction, std::span<Point> points) {
  for (Point& point : points) {
    const PJ_COORD moved =
        TRAMA_PROJ(proj_trans)(operation, direction, {{point.x, point.y, 0, HUGE_VAL}});
    if (!std::isfinite(moved.xy.x + moved.xy.y)) {
      throw Error(message("the point %1 lies outside what its coordinate system covers", point));
    }
    point = {moved.xy.x, moved.xy.y};
  }
}

/// Between the longitude and latitude of a frame and its plane.
class LocalPlane {
 public:
  explicit LocalPlane(const Frame& frame) : frame_(frame) {
    // The text may come from a project file, so only what `plane_text` writes reaches PROJ.
    std::vector<double> numbers;
    for (const std::string_view word : split_list(frame.plane, ' ')) {
      if (const auto number = option_number(word.substr(word.find('=') + 1))) {
        numbers.push_back(*number);
      }
    }
    if (numbers.size() == 4 &&
        frame.plane == plane_text({numbers[0], numbers[1]}, numbers[2], numbers[3])) {
      projection_.reset(TRAMA_PROJ(proj_create)(proj_context(), frame.plane.c_str()));
    }
    const std::optional<Globe> globe = projection_ ? globe_of(frame.crs) : std::nullopt;
    if (!globe) {
      throw Error(message("\"%1\" is no projection that Trama makes", excerpt(frame.plane)));
    }
    central_longitude_ = numbers[0] * one_degree;
    inverse_ = {numbers[1] * one_degree, numbers[2], numbers[3]};
    radians_per_unit_ = globe->radians_per_unit;
  }

  /// The window converts one point at each move of the pointer, so the last plane is kept.
  static const LocalPlane& of(const Frame& frame) {
    static_cast<void>(proj_context());  // Made before the plane, so that it ends after it.
    thread_local std::optional<LocalPlane> last;
    if (!last || last->frame_ != frame) {
      last.emplace(frame);
    }
    return *last;
  }

  void project(std::span<Point> points) const {
    for (Point& point : points) {
      if (!fits_degrees(point * (radians_per_unit_ / one_degree) * (1 - 1e-12))) {
        throw Error(
            message("%1 is no longitude and latitude; name the file's true coordinate "
                    "system with --crs, and check that longitude comes first",
                    point));
      }
      point = point * radians_per_unit_;
    }
    transform(projection_.get(), PJ_FWD, points);
  }

  /// Longitudes run on through the 180th meridian, so that no cell is torn apart.
  void unproject(std::span<Point> points) const {
    constexpr std::size_t points_in_task = 4096;
    const auto is_finite = [](Point point) { return std::isfinite(dot(point, point)); };
    if (inverse_.is_exact() && std::ranges::all_of(points, is_finite)) {
      parallel_for(points.size(), points_in_task, [&](std::size_t begin, std::size_t end) {
        for (Point& point : points.subspan(begin, end - begin)) {
          point = (inverse_(point) + Point{central_longitude_, 0}) / radians_per_unit_;
        }
      });
      return;
    }
    transform(projection_.get(), PJ_INV, points);
    for (Point& point : points) {
      point.x = central_longitude_ + std::remainder(point.x - central_longitude_, full_turn);
      point = point / radians_per_unit_;
    }
  }

 private:
  Frame frame_;
  ProjObject projection_;
  InverseStereographic inverse_{0, 1, 1};
  double central_longitude_ = 0;
  double radians_per_unit_ = one_degree;
};

using Direction = std::array<double, 3>;

Direction direction_of(Point radians) {
  return {std::cos(radians.y) * std::cos(radians.x), std::cos(radians.y) * std::sin(radians.x),
          std::sin(radians.y)};
}

/// The centre of the line through `points`, in radians. Weighing by length makes it the same for
/// any first vertex, closed or not.
Point centre_on_the_globe(std::span<const Point> points, double radians_per_unit) {
  Direction sum{};
  Direction from = direction_of(points.back() * radians_per_unit);
  for (const Point point : points) {
    const Direction to = direction_of(point * radians_per_unit);
    const double length = std::hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
    for (std::size_t axis = 0; axis < sum.size(); ++axis) {
      sum[axis] += length * (from[axis] + to[axis]);
    }
    from = to;
  }
  if (sum == Direction{}) {
    sum = from;
  }
  return {std::atan2(sum[1], sum[0]), std::atan2(sum[2], std::hypot(sum[0], sum[1]))};
}

}  // namespace

Frame frame_around(const std::string& crs, std::span<const Point> points) {
  const std::optional<Globe> globe = crs.empty() ? std::nullopt : globe_of(crs);
  if (!globe || points.empty()) {
    return {crs};
  }
  const double unit = globe->radians_per_unit;
  Point centre = centre_on_the_globe(points, unit);
  const Direction middle = direction_of(centre);
  double east_end = points[0].x * unit;
  for (const Point point : points) {
    const Direction way = direction_of(point * unit);
    if (fits_degrees(point * (unit / one_degree)) &&
        way[0] * middle[0] + way[1] * middle[1] + way[2] * middle[2] < least_cosine_from_centre) {
      throw Error(
          message("the region covers more than half the Earth, as far as %1; if these are "
                  "no longitudes and latitudes, say --crs plane",
                  point));
    }
    east_end = std::max(east_end, point.x * unit);
  }
  // Longitudes come back as they were given: from 0 to 360, or from -180 to 180.
  centre.x = east_end + std::remainder(centre.x - east_end, full_turn);
  // A millionth of a degree hides the rounding of the sums, and keeps the text short.
  const auto rounded = [](double radians) { return std::round(radians / one_degree * 1e6) / 1e6; };
  return {crs, plane_text({rounded(centre.x), rounded(centre.y)}, globe->equator_radius,
                          globe->pole_radius)};
}

bool is_geographic(const std::string& crs) { return globe_of(crs).has_value(); }

double degrees_in_a_unit(const std::string& crs) {
  const double degrees = globe_of(crs).value_or(Globe{}).radians_per_unit / one_degree;
  // Definitions spell the degree with as few as seven digits.
  return std::abs(degrees - 1) < 1e-6 ? 1 : degrees;
}

void require_degrees(const std::string& crs, std::string_view format) {
  if (!crs.empty() && degrees_in_a_unit(crs) != 1) {
    throw Error(
        message("%1 takes longitude and latitude in degrees, and \"%2\" has them in "
                "another unit, such as grads; say --output-crs EPSG:4326",
                format, excerpt(crs)));
  }
}

std::string crs_as_wkt(const std::string& crs) {
  const ProjObject system = named_coordinate_system(crs);
  const char* wkt = TRAMA_PROJ(proj_as_wkt)(proj_context(), system.get(), PJ_WKT2_2019, nullptr);
  return wkt == nullptr ? "" : wkt;
}

void to_plane(const Frame& frame, std::span<Point> points) {
  if (!frame.plane.empty()) {
    LocalPlane::of(frame).project(points);
  }
}

void from_plane(const Frame& frame, std::span<Point> points, const std::string& crs) {
  if (!frame.plane.empty()) {
    LocalPlane::of(frame).unproject(points);
  }
  if (crs.empty() || crs == frame.crs) {
    return;
  }
  const ProjObject target = coordinate_system(crs);
  if (frame.crs.empty()) {
    throw Error(message("the input has no coordinate system to convert from; name it with --crs"));
  }
  const ProjObject operation(TRAMA_PROJ(proj_create_crs_to_crs_from_pj)(
      proj_context(), coordinate_system(frame.crs).get(), target.get(), nullptr, nullptr));
  if (!operation) {
    throw Error(message("there is no way to convert from \"%1\" to \"%2\"", excerpt(frame.crs),
                        excerpt(crs)));
  }
  transform(operation.get(), PJ_FWD, points);
  if (const std::optional<Globe> globe = globe_of(crs); globe && !points.empty()) {
    const double turn = full_turn / globe->radians_per_unit;
    const double first = points[0].x;
    for (Point& point : points) {
      point.x -= turn * std::round((point.x - first) / turn);
    }
  }
}

Message in_input_coordinates(Message message, const Frame& frame) {
  for (Message::Argument& argument : message.arguments) {
    if (Point* point = std::get_if<Point>(&argument); point && std::isfinite(point->x + point->y)) {
      from_plane(frame, {point, 1});
    }
  }
  return message;
}

}  // namespace trama
