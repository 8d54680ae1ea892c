// From a file to the depth of each wet cell.

#include <algorithm>
#include <map>

#include "base/parallel.h"
#include "bed/bed.h"
#include "bed/gaps.h"
#include "bed/surface.h"
#include "io/naming_file.h"

namespace trama {
namespace {

constexpr double most_samples_across = 32;
constexpr std::size_t cells_in_a_sampling_chunk = 1024;
/// Coarse data put some land under any water. Past the first share that is worth a warning, and
/// past the second the bed is upside down, or the level wrong.
constexpr double notable_dry_share = 0.25;
constexpr double absurd_dry_share = 0.8;

const std::string& bed_file(const BedOptions& options) {
  return options.depths.empty() ? options.heights : options.depths;
}

struct CellMean {
  double depth = 0;      ///< NaN if the cell has no data.
  double dry_share = 0;  ///< Of the part with data.
};

/// Land counts as no depth, not as a negative one, or a cliff would empty the cell at its foot.
CellMean mean_in_cell(const Pixels& pixels, const std::array<Point, 4>& cell, double level,
                      double sign) {
  const auto samples_along = [&](Point a, Point b) {
    const double count = std::ceil(distance(a, b) / static_cast<double>(pixels.step));
    return count > 1 ? static_cast<int>(std::min(count, most_samples_across)) : 1;
  };
  const int along_i = samples_along(cell[0], cell[1]);
  const int along_j = samples_along(cell[0], cell[3]);
  CellMean sums;
  double weights = 0;
  for (int j = 0; j < along_j; ++j) {
    const Point left = mix(cell[0], cell[3], (j + 0.5) / along_j);
    const Point right = mix(cell[1], cell[2], (j + 0.5) / along_j);
    for (int i = 0; i < along_i; ++i) {
      const double share = (i + 0.5) / along_i;
      const double depth = level + sign * pixels.between(mix(left, right, share));
      if (!std::isnan(depth)) {
        const double weight =
            std::abs(cross(right - left, mix(cell[3] - cell[0], cell[2] - cell[1], share)));
        sums.depth += weight * std::max(depth, 0.0);
        sums.dry_share += depth > 0 ? 0 : weight;
        weights += weight;
      }
    }
  }
  return weights > 0 ? CellMean{sums.depth / weights, sums.dry_share / weights}
                     : CellMean{std::nan("")};
}

void judge_dryness(double share, Bed& bed) {
  const long percent = std::lround(100 * share);
  if (share > absurd_dry_share) {
    throw Error(bed.is_depths
                    ? message("the bed is dry under %1% of the water; if its values are heights, "
                              "positive up, the sign is mixed up: give it with --bed",
                              percent)
                    : message("the bed is dry under %1% of the water; if its values are depths, "
                              "positive down, the sign is mixed up: give it with --depth. If the "
                              "water is not at height %2, give its own with --level",
                              percent, bed.level));
  }
  if (share > notable_dry_share) {
    bed.warnings.push_back(
        message("the bed is dry under %1% of the water, which gets the least "
                "depth there; check --level and the sign, or give a finer bed",
                percent));
  }
}

void average_into(Bed& bed, const BedSurface& surface, const BedCells& cells,
                  const Progress& progress) {
  std::vector<CellMean> means(cells.size());
  parallel_for(cells.size(), cells_in_a_sampling_chunk, [&](std::size_t begin, std::size_t end) {
    progress.check();
    for (std::size_t cell = begin; cell < end; ++cell) {
      means[cell] =
          mean_in_cell(surface.pixels, surface.cells[cell], bed.level, bed.is_depths ? 1 : -1);
    }
  });
  double dry = 0;
  double known = 0;
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    bed.depths.push_back(means[cell].depth);
    dry += cells.areas[cell] * means[cell].dry_share;
    known += std::isnan(means[cell].depth) ? 0 : cells.areas[cell];
  }
  fill_gaps(cells, bed.depths, bed.warnings);
  judge_dryness(dry / known, bed);
}

/// Cells that are where they were keep their depths, and the others lie between those.
void carry_over(const Bed& kept, Bed& bed, const Grid& grid, const BedCells& cells,
                const Progress& progress) {
  Bed moved{.is_depths = true, .level = bed.level - kept.level};
  average_into(moved, surface_through({kept.centres, kept.depths}, grid, cells), cells, progress);
  std::map<std::pair<double, double>, double> earlier;
  for (std::size_t cell = 0; cell < kept.centres.size(); ++cell) {
    earlier[{kept.centres[cell].x, kept.centres[cell].y}] = kept.depths[cell] + moved.level;
  }
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    const auto found = earlier.find({cells.centres[cell].x, cells.centres[cell].y});
    bed.depths.push_back(found == earlier.end() ? moved.depths[cell] : found->second);
  }
  bed.warnings.push_back(
      message("this file is gone, so the depths were interpolated from those that the project "
              "kept for its earlier grid; name the file again for the true ones"));
}

}  // namespace

bool is_from(const Bed& bed, const BedOptions& options) {
  return bed.file == bed_file(options) && bed.is_depths == !options.depths.empty();
}

bool bed_fits(const Bed& bed, const Grid& grid, const BedOptions& options) {
  return is_from(bed, options) && bed.level == options.level &&
         bed.depths.size() == bed.centres.size() && bed.centres == BedCells(grid).centres;
}

Bed sample_bed(const Grid& grid, const Frame& frame, const BedOptions& options, const Bed* kept,
               const Progress& progress) {
  const BedCells cells(grid);
  Bed bed{bed_file(options), !options.depths.empty(), options.level, cells.centres};
  if (cells.size() == 0) {
    return bed;
  }
  naming_file(bed.file, [&] {
    std::error_code ignored;
    if (kept != nullptr && is_from(*kept, options) && !std::filesystem::exists(bed.file, ignored)) {
      carry_over(*kept, bed, grid, cells, progress);
    } else {
      average_into(bed, read_surface(bed.file, grid, cells, frame, progress), cells, progress);
    }
  });
  name_file(bed.warnings, bed.file);
  return bed;
}

}  // namespace trama
