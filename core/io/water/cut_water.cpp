#include "io/water/cut_water.h"

#include <algorithm>

#include "base/box.h"
#include "io/read/choose_shape.h"
#include "io/read/nesting.h"
#include "io/water/clip.h"

namespace trama {
namespace {

/// A box always cuts off some creeks. A body with this share of the largest may be the one meant.
constexpr double notable_body_share = 0.05;

std::vector<Polygon> chosen_polygons(Drawing drawing, const ReadOptions& options,
                                     bool on_the_globe) {
  if (drawing.doubt && !options.feature) {
    throw Error(*drawing.doubt);
  }
  if (!options.feature) {
    // A box unites what it leaves, which is less work.
    return (options.all_features && !options.box ? united_shapes
                                                 : polygons_of)(std::move(drawing.shapes));
  }
  Outline one = choose_shape(std::move(drawing), options, on_the_globe).outline;
  return {{std::move(one.shore), std::move(one.islands)}};
}

/// The parts of the box between open coastlines, or none if they do not divide it.
std::vector<Polygon> parts_between_lines(const Drawing& drawing, const Cutter& cutter) {
  std::vector<Ring> lines;
  for (const Ring& line : drawing.open_lines) {
    std::ranges::move(cutter.in_reach(line), std::back_inserter(lines));
  }
  std::vector<Polygon> parts = divided(cutter.polygon(), lines);
  return parts.size() > 1 ? parts : std::vector<Polygon>();
}

std::vector<Polygon> bodies_in_box(Drawing drawing, const ReadOptions& options,
                                   const Cutter& cutter, bool on_the_globe, Warnings& warnings) {
  const std::vector<Polygon> parts =
      (options.land || options.at) && !options.feature && !drawing.open_lines.empty()
          ? parts_between_lines(drawing, cutter)
          : std::vector<Polygon>();
  if (parts.empty()) {
    warnings = drawing.warnings;
    Warnings of_shapes;
    for (const Shape& shape : drawing.shapes) {
      if (!shape.warnings.empty() && !cutter.in_reach(shape.shore).empty()) {
        of_shapes.insert(of_shapes.end(), shape.warnings.begin(), shape.warnings.end());
      }
    }
    add_first_few(warnings, of_shapes, [](std::size_t more) {
      return message("%1 more lines in the box were mended", more);
    });
    return cutter.water(chosen_polygons(std::move(drawing), options, on_the_globe), options.land);
  }
  if (!options.at) {
    throw Error(
        message("an open coastline does not say on which side the water is; name a point "
                "on the water with --at"));
  }
  std::erase_if(drawing.shapes, [](const Shape& shape) { return shape.was_open; });
  return intersection({&parts[choose_body(parts, options.at, on_the_globe)], 1},
                      cutter.water(polygons_of(std::move(drawing.shapes)), true));
}

void warn_of_other_bodies(std::span<const Polygon> bodies, Warnings& warnings) {
  const double least = notable_body_share * water_area(bodies[0]);
  const auto notable =
      std::ranges::count_if(bodies, [&](const Polygon& body) { return water_area(body) >= least; });
  if (notable > 1) {
    warnings.push_back(
        message("of %1 bodies of water the largest was taken; --at picks another", notable));
  }
}

}  // namespace

bool needs_cutting(const Drawing& drawing, const ReadOptions& options) {
  return options.box || options.land || options.at || drawing.extent;
}

OutlineFile cut_water(Drawing drawing, const ReadOptions& options, bool on_the_globe) {
  OutlineFile file;
  const std::optional<BoxEdges> edges = drawing.extent ? drawing.extent : options.box;
  if (!edges && options.land) {
    throw UsageError(message("--land needs --box W,S,E,N, in which the rest is water"));
  }
  if (!edges) {
    file.warnings = drawing.warnings;
    std::vector<Polygon> bodies = chosen_polygons(std::move(drawing), options, on_the_globe);
    if (bodies.empty()) {
      throw Error(message("the file has no polygon and no closed line"));
    }
    Polygon& body = bodies[choose_body(bodies, options.at, on_the_globe)];
    file.outline = {std::move(body.shore), std::move(body.islands)};
    return file;
  }
  const Cutter cutter(*edges, on_the_globe);
  Box all;
  for (const Shape& shape : drawing.shapes) {
    all.add(shape.shore);
  }
  std::vector<Polygon> bodies =
      bodies_in_box(std::move(drawing), options, cutter, on_the_globe, file.warnings);
  if (bodies.empty() && !options.land && !all.empty()) {
    throw Error(
        message("there is no water in the box; give its west, south, east and north in the "
                "file's coordinates, which lie within %1,%2,%3,%4",
                all.low.x, all.low.y, all.high.x, all.high.y));
  }
  const std::size_t chosen = choose_body(bodies, options.at, on_the_globe);
  if (!options.at) {
    warn_of_other_bodies(bodies, file.warnings);
  }
  file.outline = cutter.outline(std::move(bodies[chosen]));
  if (options.land && file.outline.islands.empty() &&
      water_area({file.outline.shore}) >= (1 - 1e-9) * water_area(cutter.polygon())) {
    file.warnings.push_back(
        message("none of the file's land lies in the box, so all of it is "
                "water; check that the box is in the file's coordinates"));
  }
  return file;
}

}  // namespace trama
