#pragma once

#include <optional>
#include <string>
#include <vector>

#include "trama/bed.h"
#include "trama/mesh.h"

namespace trama {

/// The depths of one grid's wet cells as a file gave them, before any is deepened or smoothed.
/// A project keeps this, and so opens without the file.
struct Bed {
  std::string file{};
  bool is_depths = false;  ///< Whether the file's values are positive down.
  double level = 0;
  std::vector<Point> centres{};  ///< Of the wet cells in their order, in the plane.
  std::vector<double> depths{};  ///< Below `level`, one for each centre.
  Warnings warnings{};
};

[[nodiscard]] inline bool names_a_bed(const BedOptions& options) {
  return !options.heights.empty() || !options.depths.empty();
}

/// Whether `bed` was read from the file that `options` name, the same way up.
[[nodiscard]] bool is_from(const Bed& bed, const BedOptions& options);

/// Whether `bed` is what `sample_bed` would give.
[[nodiscard]] bool bed_fits(const Bed& bed, const Grid& grid, const BedOptions& options);

/// The mean depth of each wet cell in the file that `options` name, with small gaps filled.
/// If that file is gone, `kept` stands in for it, unless it is null or from another.
/// Throws `Error` if the bed does not cover the water, or is dry nearly everywhere.
[[nodiscard]] Bed sample_bed(const Grid& grid, const Frame& frame, const BedOptions& options,
                             const Bed* kept = nullptr, const Progress& progress = {});

/// Gives `mesh` the depths of its cells and nodes from `bed`, which fits it: no less than
/// `min_depth`, which land has too, and smoothed to the slope factor `rx0`.
void set_depths(Mesh& mesh, const Frame& frame, const Bed& bed, double min_depth, double rx0,
                const Progress& progress = {});

/// Smooths the depths that `mesh` has, if any, to the slope factor `rx0`.
void smooth_depths(Mesh& mesh, const Frame& frame, double rx0, const Progress& progress = {});

/// The slope factor that a ROMS file gets unless another is asked for.
inline constexpr double roms_rx0 = 0.2;

/// Of the wet cells, in metres where the coordinate system is known.
struct BedFacts {
  double min_depth = 0;
  double mean_depth = 0;
  double max_depth = 0;
  double volume = 0;
  double rx0 = 0;  ///< The largest |a − b| / (a + b) of two neighbours' depths.
  double rx0_unsmoothed = 0;
};

/// Of two blocks together.
[[nodiscard]] BedFacts combined(const BedFacts& a, const BedFacts& b);

/// Absent if `mesh` has no depths. `bed` is the one that they came from, or null.
[[nodiscard]] std::optional<BedFacts> bed_facts(const Mesh& mesh, const Frame& frame,
                                                const Bed* bed, double min_depth);

}  // namespace trama
