// What is set on a grid whose nodes are settled: marks, open boundaries and depths.

#include <algorithm>
#include <utility>

#include "bed/bed.h"
#include "grid/marked_cells.h"
#include "grid/open_boundaries.h"
#include "trama/project.h"

namespace trama {
namespace {

std::vector<Point> in_the_plane(const Frame& frame, std::vector<Point> points) {
  to_plane(frame, points);
  return points;
}

void name_boundaries(Mesh& mesh, const Project& project, const Contour* contour) {
  const Outline& outline = project.outline;
  if (outline.open_edges.empty() && project.marks.stretches.empty()) {
    return;
  }
  Ring shore = contour != nullptr ? contour->vertices : outline.shore;
  if (signed_area(shore) < 0) {
    std::ranges::reverse(shore);
  }
  std::vector<OpenEdge> stretches;
  for (const ShoreStretch& stretch : project.marks.stretches) {
    const std::vector<Point> ends = in_the_plane(outline.frame, {stretch.from, stretch.to});
    stretches.push_back(stretch_of_shore(shore, stretch.name, ends[0], ends[1], mesh.warnings));
  }
  name_open_boundaries(mesh, shore, contour != nullptr ? contour->islands : outline.islands,
                       outline.open_edges, stretches);
}

/// The file is read only if neither the last run nor the project has the depths of this grid.
std::shared_ptr<const Bed> bed_under(const Grid& grid, const Project& project,
                                     const std::shared_ptr<const Bed>& last,
                                     const Progress& progress) {
  for (const std::shared_ptr<const Bed>& bed : {project.kept_bed, last}) {
    if (bed && bed_fits(*bed, grid, project.bed)) {
      return bed;
    }
  }
  const bool may_use_kept = project.kept_bed && is_from(*project.kept_bed, project.bed);
  return std::make_shared<const Bed>(sample_bed(grid, project.outline.frame, project.bed,
                                                (may_use_kept ? project.kept_bed : last).get(),
                                                progress));
}

}  // namespace

std::shared_ptr<const Mesh> Pipeline::finish(std::shared_ptr<const Mesh> mesh,
                                             const Progress& progress) {
  const Project& project = *project_;
  const Frame& frame = project.outline.frame;
  progress.check();
  project.bed.validate();
  if (!names_a_bed(project.bed)) {
    bed_.reset();
    if (project.marks == MarkOptions{} && project.outline.open_edges.empty()) {
      return mesh;
    }
  }
  Mesh made = *mesh;
  if (mark_cells(made, in_the_plane(frame, project.marks.wet),
                 in_the_plane(frame, project.marks.dry))) {
    // What was said of the grid without the marks no longer holds.
    if (!mesh->warnings.empty()) {
      Mesh unmarked = *mesh;
      unmarked.warnings.clear();
      const Warnings outdated = assess(std::move(unmarked), Stage::optimized)->warnings;
      std::erase_if(made.warnings, [&](const Message& warning) {
        return std::ranges::count(outdated, warning) > 0;
      });
    }
    made = *assess(std::move(made), Stage::optimized);
  }
  name_boundaries(made, project, contour_.get());
  if (names_a_bed(project.bed)) {
    // The bar is nearly full by now, and must not run back.
    const Progress quiet{.stop = progress.stop};
    bed_ = bed_under(made.grid, project, bed_, quiet);
    set_depths(made, frame, *bed_, project.bed.min_depth, project.bed.rx0.value_or(1), quiet);
    made.warnings.insert(made.warnings.end(), bed_->warnings.begin(), bed_->warnings.end());
  }
  return std::make_shared<const Mesh>(std::move(made));
}

}  // namespace trama
