#include <utility>

#include "contour/open_edges.h"
#include "project/bodies.h"
#include "project/lattices.h"
#include "trama/project.h"

namespace trama {
namespace {

// Each stage's share of a whole run on a real shoreline, for the progress bar.
constexpr std::array<double, 5> block_costs{0.1, 0.02, 0.03, 0.03, 0.82};
constexpr std::array<double, 5> other_layout_costs{0.03, 0.02, 0.03, 0.87, 0.05};

std::optional<Stage> first_stage_affected(const Project& before, const Project& after) {
  if (before.imported_grid != after.imported_grid || before.outline != after.outline ||
      before.contour != after.contour || chosen_layout(before) != chosen_layout(after)) {
    return Stage::contour;
  }
  if (before.spline != after.spline) {
    return Stage::spline;
  }
  if (before.arc_length != after.arc_length) {
    return Stage::arc_length;
  }
  if (before.grid != after.grid || before.optimize.alpha != after.optimize.alpha ||
      before.layout != after.layout || before.airfoil != after.airfoil ||
      before.imported_joints != after.imported_joints) {
    return Stage::tfi;
  }
  if (before.optimize != after.optimize) {
    return Stage::optimized;
  }
  return std::nullopt;
}

}  // namespace

Pipeline::Pipeline(Project project)
    : project_(std::make_shared<const Project>(std::move(project))) {}

void Pipeline::set_project(Project project) {
  const std::optional<Stage> first = first_stage_affected(*project_, project);
  const auto drop = [&](Stage stage, auto& value) {
    if (first && *first <= stage) {
      value.reset();
    }
  };
  drop(Stage::contour, contour_);
  drop(Stage::spline, spline_);
  drop(Stage::arc_length, arc_length_);
  drop(Stage::arc_length, offset_shore_);
  drop(Stage::arc_length, curve_misfit_);
  drop(Stage::arc_length, water_);
  drop(project.grid.cells == project_->grid.cells ? Stage::arc_length : Stage::tfi,
       size_for_cells_);
  drop(Stage::tfi, tfi_);
  drop(Stage::optimized, relaxed_);
  drop(Stage::optimized, optimized_);
  if (project.marks != project_->marks || project.bed != project_->bed ||
      project.kept_bed != project_->kept_bed) {
    optimized_.reset();
  }
  if (project.outline.frame != project_->outline.frame) {
    bed_.reset();
  }
  project_ = std::make_shared<const Project>(std::move(project));
}

bool Pipeline::has(Stage stage) const {
  const std::array<bool, 5> at_hand{contour_ != nullptr, spline_ != nullptr, arc_length_ != nullptr,
                                    tfi_ != nullptr, optimized_ != nullptr};
  return at_hand.at(static_cast<std::size_t>(stage));
}

void Pipeline::run(Stage last, const Progress& progress, const StepObserver& observer) {
  const Project& project = *project_;
  const auto& stage_costs =
      chosen_layout(project) == Layout::single ? block_costs : other_layout_costs;
  std::vector<Stage> missing;
  double whole = 0;
  const bool needs_no_curve =
      project.imported_grid || (last >= Stage::tfi && goes_round_the_outline(project));
  const bool smooths_for_itself = last >= Stage::tfi && is_lattice(chosen_layout(project));
  for (auto k = static_cast<std::size_t>(needs_no_curve ? Stage::tfi : Stage::contour);
       k <= static_cast<std::size_t>(last); ++k) {
    const auto stage = static_cast<Stage>(k);
    if (!has(stage) && !(smooths_for_itself && stage > Stage::contour && stage < Stage::tfi)) {
      missing.push_back(stage);
      whole += stage_costs.at(k);
    }
  }
  double done = 0;
  for (const Stage stage : missing) {
    const double cost = stage_costs.at(static_cast<std::size_t>(stage));
    const Progress part = progress.part(done / whole, (done + cost) / whole);
    done += cost;
    part.advance(0);
    switch (stage) {
      case Stage::contour:
        contour_ = std::make_shared<const Contour>(contour_of(project, part));
        break;
      case Stage::spline:
        spline_ = std::make_shared<const Spline>(smooth(
            *contour_, keeping_open_edges(project.spline, *contour_, project.outline.open_edges),
            part));
        break;
      case Stage::arc_length:
        arc_length_ =
            std::make_shared<const ArcLength>(reparametrize(spline_, project.arc_length, part));
        break;
      case Stage::tfi:
        run_tfi(part, observer);
        break;
      case Stage::optimized:
        run_optimizer(part, observer);
        break;
    }
  }
  progress.advance(1);
}

Warnings Pipeline::warnings() const {
  Warnings all;
  const auto add = [&](const auto& stage) {
    if (stage) {
      all.insert(all.end(), stage->warnings.begin(), stage->warnings.end());
    }
  };
  add(contour_);
  // A lattice smooths the islands too, and brings the warnings of its own curve.
  if (!tfi_ || !is_lattice(tfi_->layout)) {
    add(spline_);
  }
  add(optimized_ ? optimized_ : tfi_);
  return all;
}

}  // namespace trama
