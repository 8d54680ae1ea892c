#include "project/report.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "grid/cell.h"
#include "grid/measures.h"
#include "project/files.h"
#include "project/json_text.h"
#include "project/layout_options.h"
#include "project/option_values.h"

namespace trama {
namespace {

constexpr int report_version = 1;

/// Of a grid whose corners are on no outline.
CornerPlaces corners_on_boundary(const Grid& grid) {
  const auto along_i = static_cast<double>(grid.ni - 1);
  const auto along_j = static_cast<double>(grid.nj - 1);
  return {0, along_i, along_i + along_j, 2 * along_i + along_j};
}

Json reported(Point point) { return {point.x, point.y}; }

Json reported(const BlockFacts& block) {
  const Quality& quality = block.quality;
  Json entry{{"size", {block.size.ni, block.size.nj}},
             {"cells", block.cells},
             {"masked_cells", block.masked_cells},
             {"convex", quality.convex()},
             {"non_convex_cells", quality.non_convex_cells},
             {"folded_cells", quality.folded_cells},
             {"overlap", quality.overlap ? reported(*quality.overlap) : Json()},
             {"min_area_ratio", quality.min_area_ratio},
             {"min_scaled_jacobian", quality.min_scaled_jacobian},
             {"mean_scaled_jacobian", quality.mean_scaled_jacobian},
             {"max_aspect_ratio", quality.max_aspect_ratio},
             {"max_skew", quality.max_skew},
             {"max_size_ratio", quality.max_size_ratio},
             {"worst_cell", {quality.worst_cell.i, quality.worst_cell.j}},
             {"worst_point", reported(block.worst_point)},
             {"misfit", block.misfit},
             {"layout", block.layout},
             {"wet_cells", quality.wet_cells},
             {"cells_on_land", block.cells_on_land},
             {"pieces", quality.pieces},
             {"max_cosine", quality.max_cosine},
             {"max_growth", quality.max_growth},
             {"min_cell_size", quality.min_cell_size},
             {"max_cell_size", quality.max_cell_size},
             {"verdict", verdict_name(block.verdict)}};
  for (std::size_t k = 0; k < 4; ++k) {
    entry["corners"].push_back(Json::parse(place_text(block.corners[k])));
    entry["corner_points"].push_back(reported(block.corner_points[k]));
  }
  for (const auto& [name, edges] : block.open_boundaries) {
    entry["open_boundaries"][json_string(name).get<std::string>()] = edges;
  }
  if (block.bed) {
    entry.update({{"min_depth", block.bed->min_depth},
                  {"mean_depth", block.bed->mean_depth},
                  {"max_depth", block.bed->max_depth},
                  {"volume", block.bed->volume},
                  {"rx0", block.bed->rx0},
                  {"rx0_unsmoothed", block.bed->rx0_unsmoothed}});
  }
  return entry;
}

/// The block with the worst corner, with the counts and extremes of all.
BlockFacts whole_grid(std::span<const BlockFacts> blocks) {
  const BlockFacts& worst =
      *std::min_element(blocks.begin(), blocks.end(), [](const auto& a, const auto& b) {
        return a.quality.min_scaled_jacobian < b.quality.min_scaled_jacobian;
      });
  BlockFacts whole = worst;
  for (const BlockFacts& block : blocks) {
    if (&block != &worst) {
      whole.quality = combined(whole.quality, block.quality);
      whole.cells += block.cells;
      whole.masked_cells += block.masked_cells;
      whole.misfit = std::max(whole.misfit, block.misfit);
      whole.cells_on_land += block.cells_on_land;
      whole.verdict = std::max(whole.verdict, block.verdict);
      if (whole.bed && block.bed) {
        whole.bed = combined(*whole.bed, *block.bed);
      }
    }
  }
  return whole;
}

}  // namespace

std::string_view verdict_name(Verdict verdict) {
  return std::array{"good", "poor", "invalid"}.at(static_cast<std::size_t>(verdict));
}

BlockFacts block_facts(const Pipeline& pipeline) {
  const Mesh& mesh = latest_mesh(pipeline);
  const Grid& grid = mesh.grid;
  const bool has_sides = pipeline.contour() && mesh.layout == Layout::single;
  BlockFacts facts{
      .size = {grid.ni, grid.nj},
      .cells = grid.cell_count(),
      .masked_cells =
          static_cast<std::size_t>(std::count(grid.masked.begin(), grid.masked.end(), 1)),
      .corners = has_sides ? corner_places(*pipeline.contour()) : corners_on_boundary(grid),
      .corner_points = {grid.at(0, 0), grid.at(grid.ni - 1, 0), grid.at(grid.ni - 1, grid.nj - 1),
                        grid.at(0, grid.nj - 1)},
      .quality = mesh.quality,
      .worst_point = cell_centre(grid, mesh.quality.worst_cell.i, mesh.quality.worst_cell.j),
      .misfit = mesh.misfit,
      .layout = pipeline.project().imported_grid ? "imported" : layout_name(mesh.layout),
      .cells_on_land = mesh.cells_on_land,
      .verdict = mesh.verdict,
      .bed = bed_facts(pipeline)};
  for (const NamedBoundary& boundary : mesh.boundaries) {
    if (boundary.kind == NamedBoundary::Kind::open) {
      facts.open_boundaries.emplace_back(boundary.name, boundary.edges.size());
    }
  }
  const Frame& frame = pipeline.project().outline.frame;
  from_plane(frame, facts.corner_points);
  from_plane(frame, {&facts.worst_point, 1});
  if (facts.quality.overlap) {
    from_plane(frame, {&*facts.quality.overlap, 1});
  }
  return facts;
}

std::optional<BedFacts> bed_facts(const Pipeline& pipeline, bool for_roms) {
  const Project& project = pipeline.project();
  const auto facts_of = [&](const Mesh& mesh) {
    return bed_facts(mesh, project.outline.frame, pipeline.bed().get(), project.bed.min_depth);
  };
  if (!for_roms || project.bed.rx0 || latest_mesh(pipeline).fields.empty()) {
    return facts_of(latest_mesh(pipeline));
  }
  Mesh smoothed = latest_mesh(pipeline);
  smooth_depths(smoothed, project.outline.frame, roms_rx0);
  return facts_of(smoothed);
}

std::string report_text(std::span<const BlockFacts> blocks, const Warnings& warnings) {
  Json report = reported(whole_grid(blocks));
  report["version"] = report_version;
  for (const BlockFacts& block : blocks) {
    report["blocks"].push_back(reported(block));
  }
  report["warnings"] = Json::array();
  for (const Message& warning : warnings) {
    report["warnings"].push_back(json_string(warning.text()));
  }
  return json_text(report);
}

}  // namespace trama
