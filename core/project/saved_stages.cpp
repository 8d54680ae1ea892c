#include "project/saved_stages.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "project/bodies.h"
#include "project/lattices.h"
#include "project/saved_mesh.h"
#include "project/saved_values.h"

namespace trama {
namespace {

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
  field["vertices"].require(signed_area(contour.vertices) > 0);
  field["islands"].require(
      std::ranges::all_of(contour.islands, [](const Ring& island) { return island.size() >= 3; }));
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

/// A layout's own warnings cannot be made again, and stand before those of the measures.
Warnings with_own_warnings(Warnings saved_ones, const Warnings& measured) {
  std::erase_if(saved_ones, [&](const Message& warning) {
    return std::ranges::find(measured, warning.pattern, &Message::pattern) != measured.end();
  });
  saved_ones.insert(saved_ones.end(), measured.begin(), measured.end());
  return saved_ones;
}

}  // namespace

Json SavedStages::saved_grid_of(const Pipeline& pipeline) {
  if (!pipeline.relaxed_) {
    return {};
  }
  Json entry = saved(*pipeline.relaxed_);
  // Any other grid is measured against what the contour or the spline gives again.
  if (is_lattice(pipeline.relaxed_->layout) && pipeline.project().spline.offset != 0 &&
      pipeline.water_) {
    entry["water"] = saved(pipeline.water_->rings);
  }
  return entry;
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
    restore_mesh(*field, pipeline);
  }
}

void SavedStages::restore_mesh(const SavedField& field, Pipeline& pipeline) {
  const Project& project = pipeline.project();
  validate_options(project);
  Mesh mesh = saved_mesh(field);
  const Layout chosen = chosen_layout(project);
  field.require(chosen == mesh.layout || chosen == Layout::automatic ||
                (chosen == Layout::airfoil &&
                 (mesh.layout == Layout::c_grid || mesh.layout == Layout::o_grid)));
  if (chosen == Layout::single) {
    const GridSize size{mesh.grid.ni, mesh.grid.nj};
    const Grid* imported = project.imported_grid.get();
    field["size"].require(imported != nullptr
                              ? size == GridSize{imported->ni, imported->nj}
                              : project.grid.cells > 0 ||
                                    size == GridSize{project.grid.ni, project.grid.nj});
    pipeline.size_for_cells_ = size;
    pipeline.run(Stage::tfi);
  } else if (!goes_round_the_outline(project)) {
    pipeline.run(is_lattice(chosen) ? Stage::contour : Stage::arc_length);
  }
  if (const auto water = field.find("water")) {
    std::vector<Ring> rings = saved_rings(*water);
    water->require(!rings.empty() && signed_area(rings.front()) > 0 &&
                   std::ranges::all_of(rings, [](const Ring& ring) { return ring.size() >= 3; }));
    pipeline.water_ = std::make_shared<const Water>(Water{std::move(rings)});
  }
  Warnings own = std::exchange(mesh.warnings, {});
  Mesh measured = *pipeline.assess(std::move(mesh), Stage::optimized);
  measured.warnings = with_own_warnings(std::move(own), measured.warnings);
  pipeline.relaxed_ = std::make_shared<const Mesh>(std::move(measured));
  if (chosen != Layout::single) {
    pipeline.tfi_ = pipeline.relaxed_;
  }
  try {
    pipeline.optimized_ = pipeline.finish(pipeline.relaxed_, {});
  } catch (const Error&) {
    // The project must open, so that its marks or its bed can be mended. Running it says why.
    pipeline.optimized_.reset();
  }
}

}  // namespace trama
