#include "io/read/choose_shape.h"

#include <algorithm>
#include <numbers>

#include "base/edge_tree.h"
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

/// Most of a few vertices decide, since an island may touch the shore.
bool lies_within(const Ring& ring, const EdgeTree& other) {
  constexpr std::size_t probes = 5;
  std::size_t inside = 0;
  for (std::size_t k = 0; k < probes && !ring.empty(); ++k) {
    inside += other.encloses(ring[k * ring.size() / probes]) ? 1 : 0;
  }
  return 2 * inside > probes;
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

}  // namespace

OutlineFile choose_shape(Drawing drawing, std::optional<std::size_t> wanted, bool on_the_globe) {
  std::vector<Shape>& shapes = drawing.shapes;
  if (shapes.empty()) {
    throw Error(message("the file has no polygon and no closed line"));
  }
  if (wanted && *wanted >= shapes.size()) {
    throw Error(message("there is no polygon %1: the file has %2", *wanted + 1, shapes.size()));
  }
  OutlineFile file{.warnings = std::move(drawing.warnings)};
  for (const Shape& shape : shapes) {
    file.features.push_back({shape.name, area_of(shape.shore, on_the_globe), shape.shore.size()});
    if (file.features.back().area > file.features[file.feature].area) {
      file.feature = file.features.size() - 1;
    }
  }
  file.feature = wanted.value_or(file.feature);
  const std::vector<std::size_t> islands = shapes_within(shapes, file.features, file.feature);
  Shape& chosen = shapes[file.feature];
  if (!wanted && islands.size() + 1 < shapes.size()) {
    file.warnings.push_back(
        chosen.name.empty()
            ? message("of the file's %1 polygons the largest, number %2, was taken; "
                      "--feature picks another",
                      shapes.size(), file.feature + 1)
            : message("of the file's %1 polygons the largest, number %2 (%3), was taken; "
                      "--feature picks another",
                      shapes.size(), file.feature + 1, excerpt(chosen.name)));
  }
  file.warnings.insert(file.warnings.end(), chosen.warnings.begin(), chosen.warnings.end());
  file.outline = {std::move(chosen.shore), std::move(chosen.islands), std::move(chosen.tangents)};
  for (const std::size_t island : islands) {
    file.outline.islands.push_back(std::move(shapes[island].shore));
  }
  return file;
}

}  // namespace trama
