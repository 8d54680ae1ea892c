#include <algorithm>

#include "contour/airfoil_shape.h"
#include "io/formats.h"
#include "io/from_memory.h"
#include "io/geo/frame.h"
#include "io/naming_file.h"
#include "io/raster/raster_shore.h"
#include "io/read/antimeridian.h"
#include "io/read/choose_shape.h"
#include "io/read/readers.h"
#include "io/read/words.h"
#include "io/water/cut_water.h"

// GCC 12 wrongly sees an access out of bounds where a message without arguments is moved here.
#ifndef __clang__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Warray-bounds"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif

namespace trama {
namespace {

bool all_fit_degrees(const Drawing& drawing) {
  return std::ranges::all_of(drawing.shapes, [](const Shape& shape) {
    return std::ranges::all_of(shape.shore, fits_degrees);
  });
}

/// Lakes and bays are small beside their distance from (0, 0), and have fractions of a degree;
/// shapes that people make up lie around the origin, or on whole numbers.
bool looks_like_degrees(const Ring& shore) {
  constexpr double least_distance = 5;
  double reach = 0;
  std::size_t round = 0;
  for (const Point point : shore) {
    reach = std::max(reach, distance(shore[0], point));
    round += 4 * point.x == std::floor(4 * point.x) ? 1 : 0;
  }
  return !shore.empty() && norm(shore[0]) > std::max(least_distance, 2 * reach) &&
         2 * round < shore.size();
}

bool is_plane_by_choice(const ReadOptions& options) { return folded(options.crs) == "plane"; }

std::string settle_crs(Drawing& drawing, const ReadOptions& options) {
  if (is_plane_by_choice(options)) {
    return {};
  }
  if (drawing.crs.empty() || (drawing.crs_is_assumed && !options.crs.empty())) {
    return options.crs;
  }
  if (drawing.crs_is_assumed && !all_fit_degrees(drawing)) {
    drawing.warnings.push_back(message(
        "this format is meant for longitude and latitude, which these coordinates cannot be; "
        "they are taken as plane, and --crs names their system"));
    return {};
  }
  if (!options.crs.empty() && folded(options.crs) != folded(drawing.crs)) {
    drawing.warnings.push_back(
        message("the file names its own coordinate system, %1, so %2 was not used",
                excerpt(drawing.crs), excerpt(options.crs)));
  }
  return drawing.crs;
}

void project(Outline& outline) {
  if (outline.frame.plane.empty()) {
    return;
  }
  // A tangent is projected as a step of about a metre from its vertex.
  constexpr double step = 1e-5;
  std::vector<Point> steps;
  for (std::size_t k = 0; k < outline.tangents.size(); ++k) {
    const double length = norm(outline.tangents[k]);
    steps.push_back(outline.shore[k] + (length > 0 ? step / length : 0) * outline.tangents[k]);
  }
  to_plane(outline.frame, outline.shore);
  to_plane(outline.frame, steps);
  for (std::size_t k = 0; k < steps.size(); ++k) {
    outline.tangents[k] = steps[k] - outline.shore[k];
  }
  for (Ring& island : outline.islands) {
    to_plane(outline.frame, island);
  }
  for (OpenEdge& edge : outline.open_edges) {
    to_plane(outline.frame, edge.line);
  }
}

}  // namespace

OutlineFile outline_of(Drawing drawing, const ReadOptions& options) {
  for (const Shape& shape : drawing.shapes) {
    require_usable_points(shape.shore);
    std::ranges::for_each(shape.islands, require_usable_points);
  }
  const std::string crs = settle_crs(drawing, options);
  const bool may_be_degrees =
      crs.empty() && !is_plane_by_choice(options) && all_fit_degrees(drawing);
  const bool is_airfoil = drawing.is_airfoil;
  const bool names_degrees = drawing.names_degrees;
  const bool on_the_globe = !crs.empty() && is_geographic(crs);
  if (on_the_globe && !options.box && !drawing.extent) {
    join_across_the_antimeridian(drawing);
  }
  const bool is_cut = needs_cutting(drawing, options);
  OutlineFile file = (is_cut ? cut_water : choose_shape)(std::move(drawing), options, on_the_globe);
  if (may_be_degrees && (names_degrees || looks_like_degrees(file.outline.shore))) {
    const Message hint = message(
        "the coordinates look like longitude and latitude, but are taken as plane; "
        "with --crs EPSG:4326 the angles would be true on the ground");
    file.warnings.push_back(hint);
  }
  file.outline.is_airfoil = crs.empty() && !is_cut && file.outline.islands.empty() &&
                            (is_airfoil || has_airfoil_shape(file.outline.shore));
  file.outline.frame = frame_around(crs, file.outline.shore);
  project(file.outline);
  return file;
}

OutlineFile read_outline(const std::filesystem::path& path, const ReadOptions& options) {
  return naming_file(path, [&] {
    OutlineFile file = outline_of(read_drawing(path, options), options);
    name_file(file.warnings, path);
    return file;
  });
}

Contour read_contour(const std::filesystem::path& path) {
  const OutlineFile file = read_outline(path);
  try {
    Contour contour = make_contour(file.outline);
    contour.warnings.insert(contour.warnings.begin(), file.warnings.begin(), file.warnings.end());
    return contour;
  } catch (const Error& error) {
    throw Error(in_input_coordinates(error.cause(), file.outline.frame).in(path.string()));
  }
}

}  // namespace trama

#ifndef __clang__
#pragma GCC diagnostic pop
#endif
