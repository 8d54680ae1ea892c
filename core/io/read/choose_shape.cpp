#include "io/read/choose_shape.h"

#include <algorithm>
#include <numbers>
#include <optional>

#include "base/edge_tree.h"
#include "io/read/nesting.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// The radius of the sphere with the Earth's area, in metres.
constexpr double earth_radius = 6'371'007;

/// In square metres on the globe, where the cylindrical equal-area map is good enough for ranking.
double area_of(const Ring& ring, bool on_the_globe) {
  if (!on_the_globe) {
    return std::abs(signed_area(ring));
  }
  constexpr double degree = std::numbers::pi / 180;
  Ring mapped;
  mapped.reserve(ring.size());
  for (const Point point : ring) {
    mapped.push_back(earth_radius * Point{std::remainder(point.x - ring[0].x, 360) * degree,
                                          std::sin(point.y * degree)});
  }
  return std::abs(signed_area(mapped));
}

/// The loose shapes in the chosen one.
std::vector<std::size_t> shapes_within(const std::vector<Shape>& shapes,
                                       const std::vector<Feature>& features, std::size_t chosen) {
  std::vector<std::size_t> found;
  if (!shapes[chosen].loose || shapes.size() == 1) {
    return found;
  }
  const EdgeTree region(shapes[chosen].shore);
  for (std::size_t k = 0; k < shapes.size(); ++k) {
    // A drawing often has one line twice, as an outline and as the edge of a hatching.
    if (shapes[k].loose && shapes[k].may_be_island &&
        features[k].area < (1 - 1e-6) * features[chosen].area &&
        lies_within(shapes[k].shore, region)) {
      found.push_back(k);
    }
  }
  return found;
}

void add_warnings_of_others(Warnings& warnings, const Warnings& others) {
  add_first_few(warnings, others, [](std::size_t more) {
    return message("lines were joined or closed at %1 more places", more);
  });
}

void take_one(std::vector<Shape>& shapes, bool was_named, OutlineFile& file) {
  const std::vector<std::size_t> within = shapes_within(shapes, file.features, file.feature);
  Shape& chosen = shapes[file.feature];
  if (!was_named && within.size() + 1 < shapes.size()) {
    file.warnings.push_back(
        chosen.name.empty()
            ? message("of the file's %1 polygons the largest, number %2, was taken; "
                      "--feature picks another, and --feature all unites them",
                      shapes.size(), file.feature + 1)
            : message("of the file's %1 polygons the largest, number %2 (%3), was taken; "
                      "--feature picks another, and --feature all unites them",
                      shapes.size(), file.feature + 1, excerpt(chosen.name)));
  }
  file.warnings.insert(file.warnings.end(), chosen.warnings.begin(), chosen.warnings.end());
  std::vector<Ring> islands = chosen.islands;
  Warnings of_islands;
  for (const std::size_t k : within) {
    if (!lies_on_an_island(shapes[k].shore, chosen)) {
      islands.push_back(std::move(shapes[k].shore));
      of_islands.insert(of_islands.end(), shapes[k].warnings.begin(), shapes[k].warnings.end());
    }
  }
  add_warnings_of_others(file.warnings, of_islands);
  file.outline = {std::move(chosen.shore), std::move(islands), std::move(chosen.tangents)};
}

void take_all(std::vector<Shape> shapes, OutlineFile& file) {
  Warnings of_shapes;
  for (const Shape& shape : shapes) {
    of_shapes.insert(of_shapes.end(), shape.warnings.begin(), shape.warnings.end());
  }
  add_warnings_of_others(file.warnings, of_shapes);
  const Point first = shapes[0].shore.empty() ? Point{} : shapes[0].shore[0];
  std::vector<Polygon> pieces = united_shapes(std::move(shapes));
  if (pieces.empty()) {
    throw Error(message("none of the file's polygons encloses anything"));
  }
  if (pieces.size() > 1) {
    file.warnings.push_back(
        message("the polygons make %1 pieces that share no edge; the largest was taken, and the "
                "next lies at %2",
                pieces.size(), pieces[1].shore[0]));
  }
  // Vertices are numbered from the one nearest to the file's first, whatever GEOS began with.
  Ring& shore = pieces[0].shore;
  const auto nearest =
      std::ranges::min_element(shore, {}, [&](Point point) { return distance(point, first); });
  std::rotate(shore.begin(), nearest, shore.end());
  file.outline = {std::move(shore), std::move(pieces[0].islands)};
}

}  // namespace

OutlineFile choose_shape(Drawing drawing, const ReadOptions& options, bool on_the_globe) {
  std::vector<Shape>& shapes = drawing.shapes;
  const bool wanted = options.feature && !options.all_features;
  const std::size_t number = options.feature.value_or(0);
  if (drawing.doubt && (!wanted || shapes.empty())) {
    throw Error(*drawing.doubt);
  }
  if (shapes.empty()) {
    throw Error(message("the file has no polygon and no closed line"));
  }
  if (wanted && number >= shapes.size()) {
    throw Error(message("there is no polygon %1: the file has %2", number + 1, shapes.size()));
  }
  OutlineFile file{.warnings = std::move(drawing.warnings)};
  for (const Shape& shape : shapes) {
    file.features.push_back({shape.name, area_of(shape.shore, on_the_globe), shape.shore.size()});
    if (file.features.back().area > file.features[file.feature].area) {
      file.feature = file.features.size() - 1;
    }
  }
  for (const std::size_t k : shapes_within(shapes, file.features, file.feature)) {
    file.features[k].island = true;
  }
  file.feature = wanted ? number : file.feature;
  if (options.all_features && shapes.size() > 1) {
    take_all(std::move(shapes), file);
  } else {
    take_one(shapes, wanted, file);
  }
  return file;
}

}  // namespace trama
