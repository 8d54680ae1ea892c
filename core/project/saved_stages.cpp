#include "project/saved_stages.h"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace trama {
namespace {

Message::Argument saved_argument(const SavedField& field) {
  if (field.json().is_number_float()) {
    return field.json().get<double>();
  }
  if (field.json().is_number()) {
    return field.json().get<long long>();
  }
  if (field.json().is_array()) {
    return field.point();
  }
  return field.text();
}

Warnings saved_warnings(const SavedField& field) {
  Warnings warnings;
  for (const SavedField& entry : field.items()) {
    Message& warning = warnings.emplace_back(Message{entry["pattern"].text()});
    for (const SavedField& argument : entry["arguments"].items()) {
      warning.arguments.push_back(saved_argument(argument));
    }
    if (const auto point = entry.find("point")) {
      warning.place.point = point->point();
    }
    if (const auto vertex = entry.find("vertex")) {
      warning.place.vertex = vertex->whole();
    }
  }
  return warnings;
}

Contour saved_contour(const SavedField& field, const Outline& outline) {
  Contour contour{.vertices = field["vertices"].points(),
                  .places = field["places"].numbers(),
                  .tangents = field["tangents"].points(),
                  .islands = saved_rings(field["islands"]),
                  .frame = outline.frame,
                  .warnings = saved_warnings(field["warnings"])};
  const std::size_t count = contour.vertices.size();
  const auto is_on_shore = [&](double place) {
    return place >= 0 && place <= static_cast<double>(outline.shore.size());
  };
  field["places"].require(contour.places.size() == count &&
                          std::all_of(contour.places.begin(), contour.places.end(), is_on_shore));
  field["tangents"].require(contour.tangents.empty() || contour.tangents.size() == count);
  const std::vector<SavedField> corners = field["corners"].items(4);
  for (std::size_t k = 0; k < 4; ++k) {
    const std::size_t corner = corners[k].whole();
    corners[k].require(corner < count && (k == 0 ? corner == 0 : corner > contour.corners[k - 1]));
    contour.corners[k] = corner;
  }
  return contour;
}

std::vector<Arc> saved_arcs(const SavedField& side) {
  const std::vector<double> degrees = side["degrees"].numbers();
  const std::vector<double> weights = side["weights"].numbers();
  const std::vector<Point> points = side["points"].points();
  const Json& vertices = side["vertices"].json();
  side.require(!degrees.empty() && weights.size() == degrees.size() && vertices.is_array() &&
               vertices.size() == degrees.size());
  std::vector<Arc> arcs(degrees.size());
  auto next = points.begin();
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    side.require((degrees[k] == 1 || degrees[k] == 2 || degrees[k] == 3) && weights[k] > 0);
    const int degree = static_cast<int>(degrees[k]);
    side.require(points.end() - next > degree);
    arcs[k].kind = static_cast<Arc::Kind>(degree - 1);
    arcs[k].weight = weights[k];
    std::copy_n(next, degree + 1, arcs[k].points.begin());
    next += degree + 1;
    if (!vertices[k].is_null()) {
      side.require(vertices[k].is_number_unsigned());
      arcs[k].vertex = vertices[k].get<std::size_t>();
    }
  }
  side.require(next == points.end());
  return arcs;
}

Spline saved_spline(const SavedField& field) {
  Spline spline{.warnings = saved_warnings(field["warnings"])};
  const std::vector<SavedField> sides = field["sides"].items(4);
  std::transform(sides.begin(), sides.end(), spline.sides.begin(), saved_arcs);
  return spline;
}

}  // namespace

std::vector<Ring> saved_rings(const SavedField& field) {
  std::vector<Ring> rings;
  for (const SavedField& ring : field.items()) {
    rings.push_back(ring.points());
  }
  return rings;
}

Grid saved_grid(const SavedField& field) {
  const std::vector<SavedField> size = field["size"].items(2);
  Grid grid{.ni = size[0].whole(), .nj = size[1].whole(), .nodes = field["nodes"].points()};
  for (const double flag : field["masked"].numbers()) {
    grid.masked.push_back(flag == 0 ? 0 : 1);
  }
  grid.validate();
  const std::vector<SavedField> fractions = field["fractions"].items(4);
  const std::vector<SavedField> automatic = field["automatic"].items(4);
  for (std::size_t side = 0; side < 4; ++side) {
    const std::vector<double>& values = grid.spacing.fractions[side] = fractions[side].numbers();
    fractions[side].require(values.empty() || values.size() == (side % 2 == 0 ? grid.ni : grid.nj));
    automatic[side].require(automatic[side].json().is_boolean());
    grid.spacing.automatic[side] = automatic[side].json().get<bool>();
  }
  return grid;
}

void SavedStages::restore(const SavedField& block, Pipeline& pipeline) {
  if (const auto contour = block.find("contour")) {
    pipeline.contour_ =
        std::make_shared<const Contour>(saved_contour(*contour, pipeline.project().outline));
    if (const auto spline = block.find("spline")) {
      pipeline.spline_ = std::make_shared<const Spline>(saved_spline(*spline));
    }
  }
  if (block.find("arc_length")) {
    pipeline.run(Stage::arc_length);
  }
  if (const auto field = block.find("grid")) {
    Grid grid = saved_grid(*field);
    pipeline.size_for_cells_ = GridSize{grid.ni, grid.nj};
    pipeline.run(Stage::tfi);
    const Mesh& made = *pipeline.tfi_;
    pipeline.optimized_ = pipeline.assess({.grid = std::move(grid), .misfit = made.misfit, .joints = made.joints, .boundaries = made.boundaries, .layout = made.layout}, Stage::optimized);
  }
}

}  // namespace trama
