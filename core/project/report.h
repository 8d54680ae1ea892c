#pragma once

#include <span>
#include <string>
#include <string_view>

#include "bed/bed.h"
#include "contour/corner_places.h"
#include "trama/project.h"

namespace trama {

/// What is known of one block's grid, with points in the input's coordinates.
struct BlockFacts {
  GridSize size{};
  std::size_t cells = 0;
  std::size_t masked_cells = 0;
  CornerPlaces corners{};
  std::array<Point, 4> corner_points{};
  Quality quality{};
  Point worst_point{};  ///< The centre of the worst cell.
  double misfit = 0;
  std::string_view layout{};  ///< Its name, or `imported` for a grid from a file.
  std::size_t cells_on_land = 0;
  Verdict verdict = Verdict::good;
  std::optional<BedFacts> bed{};
  std::vector<std::pair<std::string, std::size_t>> open_boundaries{};  ///< Names, and their edges.
};

[[nodiscard]] std::string_view verdict_name(Verdict verdict);

/// Of the latest grid at hand.
[[nodiscard]] BlockFacts block_facts(const Pipeline& pipeline);

/// Of the latest grid's depths, if it has any; `for_roms`, as a ROMS file gets them.
[[nodiscard]] std::optional<BedFacts> bed_facts(const Pipeline& pipeline, bool for_roms = false);

/// The JSON of `--report`.
[[nodiscard]] std::string report_text(std::span<const BlockFacts> blocks, const Warnings& warnings);

}  // namespace trama
