#include "model/workspace.h"

namespace trama::ui {
namespace {

// A sketch is made on the interface thread for each move of a slider. Beyond this many nodes on a
// side, its lines would be too close for a screen to tell apart.
constexpr std::size_t most_sketch_nodes = 200;

}  // namespace

void Workspace::show_picture(GridPicture::Kind kind, const std::shared_ptr<const Mesh>& mesh) {
  if (!picture_ || picture_->mesh() != mesh.get() || picture_->kind() != kind) {
    picture_ = std::make_shared<const GridPicture>(kind, mesh);
    view_.cell.reset();
    sketched_.reset();
  }
}

void Workspace::show_picture(GridPicture::Kind kind, const std::shared_ptr<const Grid>& grid) {
  if (!picture_ || &picture_->grid() != grid.get()) {
    picture_ = std::make_shared<const GridPicture>(kind, grid);
    view_.cell.reset();
    sketched_.reset();
  }
}

void Workspace::choose_picture() {
  using Kind = GridPicture::Kind;
  const Pipeline& pipeline = document_.pipeline();
  const bool coming = runner_.expects(Stage::optimized);
  picture_out_of_date_ = false;
  if (!view_.tfi && pipeline.optimized()) {
    show_picture(Kind::optimized, pipeline.optimized());
  } else if (coming && picture_ && (!is_one_block() || view_.page == Page::bed)) {
    // There is nothing to see on the way, so the last grid stays until the next one is whole.
    if (runner_.latest()) {
      show_picture(Kind::optimized, runner_.latest());
    }
  } else if (!is_one_block()) {
    if (pipeline.tfi()) {
      show_picture(Kind::optimized, pipeline.tfi());
    }
    picture_out_of_date_ = !pipeline.tfi();
  } else if (!view_.tfi && picture_ && picture_->kind() == Kind::optimized && coming &&
             picture_->has_sides() && runner_.follows_drags(Stage::optimized) &&
             (document_.in_gesture() || !runner_.frame())) {
    // The next one is a moment away, and a flash of the folded grid between them would only annoy.
  } else if (!view_.tfi && runner_.frame()) {
    show_picture(Kind::frame, runner_.frame());
  } else if (pipeline.tfi()) {
    show_picture(Kind::tfi, pipeline.tfi());
  } else if (picture_ && document_.in_gesture() && pipeline.arc_length()) {
    if (const auto grid = sketched_ == project().grid ? nullptr : sketch()) {
      show_picture(Kind::sketch, grid);
      sketched_ = project().grid;
    }
  } else {
    picture_out_of_date_ = !runner_.expects(Stage::tfi);
  }
}

std::shared_ptr<const Grid> Workspace::sketch() const {
  std::shared_ptr<Grid> grid;
  // If this fails then so does the TFI stage, which tells why.
  std::ignore = attempt([&] {
    const Boundary boundary = place_nodes(*document_.pipeline().arc_length(), sized_grid_options());
    grid = std::make_shared<Grid>(transfinite(edit::thinned(boundary, most_sketch_nodes)));
    mask_islands(*grid, document_.last_contour()->islands);
  });
  return grid;
}

}  // namespace trama::ui
