#include "io/grid_out/picture_depths.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "grid/topology.h"
#include "io/grid_out/values.h"

namespace trama {
namespace {

constexpr std::size_t bands_between_labels = 3;
// From sand to deep blue, ever darker, yet light enough for the lines to show.
constexpr std::array<Picture::Colour, 12> depth_colours{0xfbf7d5, 0xe9f5c4, 0xd0edc0, 0xb2e3c2,
                                                        0x93d8c8, 0x78cbcf, 0x62bbd3, 0x53a9d2,
                                                        0x4b96cc, 0x4882c2, 0x4a6eb5, 0x4d5aa3};

std::string depth_label(double metres) {
  return std::abs(metres) < 100 ? fmt::format("{:.3g}", metres) : fmt::format("{:.0f}", metres);
}

}  // namespace

std::vector<Picture::Layer> draw_depths(const GridExport& job, PictureSheet& sheet) {
  if (!has_depths(job)) {
    return {};
  }
  const auto [least, most] = std::ranges::minmax(values_at_wet_cells(job.blocks, depth_name));
  const std::size_t bands = least < most ? depth_colours.size() : 1;
  std::vector<double> limits;
  std::vector<std::string> labels;
  for (std::size_t band = 0; band <= bands; ++band) {
    // The bands widen with depth, so that a shelf shows beside an abyss.
    const double share = static_cast<double>(band) / static_cast<double>(bands);
    limits.push_back(least + (most - least) * share * share);
    labels.push_back(band % bands_between_labels == 0 ? depth_label(limits.back()) : "");
  }
  std::vector<Picture::Layer> layers;
  for (std::size_t band = 0; band < bands; ++band) {
    layers.push_back({"depth" + std::to_string(band + 1), depth_colours[band], {}, 1, true});
  }
  for (const Mesh& mesh : job.blocks) {
    const std::vector<double> depths = values_at_cells(mesh, depth_name);
    Grid deep{.ni = mesh.grid.ni, .nj = mesh.grid.nj, .masked = mesh.grid.masked};
    deep.masked.resize(depths.size());
    for (std::size_t band = 0; band < bands; ++band) {
      for (std::size_t k = 0; k < depths.size(); ++k) {
        deep.masked[k] |= depths[k] < limits[band] ? 1 : 0;
      }
      for (const std::vector<CellEdge>& loop : rim_loops(deep)) {
        layers[band].paths.push_back(sheet.path(loop_ring(mesh.grid, loop)));
      }
    }
  }
  sheet.add_scale("depth (m)", layers, labels);
  return layers;
}

}  // namespace trama
