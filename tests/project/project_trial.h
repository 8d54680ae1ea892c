#pragma once

#include <cmath>
#include <stdexcept>

#include "base/box.h"
#include "project/report.h"
#include "support/scratch_folder.h"
#include "trama/project.h"

namespace trama {

/// Whether the project's grid takes no more than a moment to make.
inline bool is_small(const Project& project) {
  constexpr double most_cells = 2000;
  const GridOptions& grid = project.grid;
  if (const double cell = project.layout.cell_size; cell != 0) {
    return std::pow(bounds(project.outline.shore).diagonal() / cell, 2) < most_cells;
  }
  if (grid.cells > 0) {
    return static_cast<double>(grid.cells) < most_cells;
  }
  return chosen_layout(project) == Layout::single &&
         static_cast<double>(grid.ni) * static_cast<double>(grid.nj) < most_cells;
}

inline bool is_same_mesh(const Mesh& a, const Mesh& b) {
  return a.grid == b.grid && a.joints == b.joints && a.boundaries == b.boundaries &&
         a.fields == b.fields && a.layout == b.layout && a.misfit == b.misfit &&
         a.verdict == b.verdict;
}

inline void require_that_it_reopens(const Pipeline& pipeline, const ScratchFolder& folder) {
  // Writing over a file makes ext4 wait for the disk.
  std::filesystem::remove(folder / "again.trama");
  save_project(pipeline, folder / "again.trama");
  try {
    const Pipeline again = open_file(folder / "again.trama").pipeline;
    if (!again.optimized() || !is_same_mesh(*again.optimized(), *pipeline.optimized())) {
      throw std::logic_error("a saved project opens with another grid");
    }
  } catch (const Error& error) {
    throw std::logic_error(std::string("a saved project does not open: ") + error.what());
  }
}

/// Takes a project file through the whole pipeline: to its grid, its report and some exports, and
/// saved and opened again. It may be refused with an `Error`; any other exception is a fault.
inline void try_project(const std::filesystem::path& file, const ScratchFolder& folder) {
  Pipeline pipeline = open_file(file).pipeline;
  if (!pipeline.has(Stage::optimized) && !is_small(pipeline.project())) {
    return;
  }
  const bool has_own_curve = pipeline.has(Stage::spline) && !pipeline.has(Stage::optimized);
  pipeline.run();
  const BlockFacts facts = block_facts(pipeline);
  static_cast<void>(report_text({&facts, 1}, pipeline.warnings()));

  // A forged curve is not the one that the options give, and only those are saved.
  if (!has_own_curve) {
    require_that_it_reopens(pipeline, folder);
  }
  for (const char* name : {"grid.msh", "grid.p3d", "grid.grd"}) {
    std::filesystem::remove(folder / name);
    static_cast<void>(export_grid(pipeline, folder / name));
  }
}

}  // namespace trama
