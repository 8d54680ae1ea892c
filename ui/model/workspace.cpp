#include "model/workspace.h"

namespace trama::ui {
namespace {

// A sketch is made on the interface thread for each move of a slider. Beyond this many nodes on a
// side, its lines would be too close for a screen to tell apart.
constexpr std::size_t most_sketch_nodes = 200;

}  // namespace

Workspace::Workspace() {
  announcement_.setSingleShot(true);
  connect(&announcement_, &QTimer::timeout, this, [this] {
    choose_picture();
    if (view_.compare && view_.page == Page::spline) {
      comparison_.update(document_.pipeline().contour(), project().spline);
    }
    emit changed();
  });
  connect(&document_, &Document::opened, this, &Workspace::start_afresh);
  connect(&document_, &Document::changed, this, &Workspace::keep_view_valid);
  connect(&runner_, &Runner::changed, this, &Workspace::announce);
  connect(&comparison_, &Comparison::changed, this, &Workspace::announce);
  connect(&runner_, &Runner::refused, this,
          [this](Stage stage) { change_view([&](View& view) { view.page = page_of(stage); }); });
}

void Workspace::change_view(const std::function<void(View&)>& change) {
  change(view_);
  keep_view_valid();
}

void Workspace::go_to(Page page) {
  change_view([&](View& view) { view.page = page; });
  // The Spline panel plots curvature against length, so it needs the next stage too.
  runner_.run(view_.page == Page::spline ? Stage::arc_length : stage_of(view_.page));
}

void Workspace::generate() {
  if (document_.pipeline().has(stage_of(view_.page))) {
    emit noticed({Notice::Kind::success, tr("This stage is up to date: it follows your changes.")});
  }
  go_to(view_.page);
}

void Workspace::go_to_worst_cell() {
  constexpr double cells_around = 4;
  if (picture_) {
    const CellIndex worst = picture_->worst_cell(view_.measure);
    const edit::Box box = edit::bounds(edit::cell_corners(picture_->grid(), worst));
    change_view([&](View& view) {
      view.page = Page::mesh;
      view.cell = worst;
    });
    emit pointed_at(box.widened(cells_around * box.diagonal()));
  }
}

void Workspace::make_grid(Stage stage) {
  change_view([&](View& view) {
    view.page = Page::mesh;
    view.tfi = stage == Stage::tfi;
  });
  if (view_.page == Page::mesh) {
    runner_.run(stage);
  } else {
    emit noticed(
        {Notice::Kind::information, tr("Draw at least three vertices first, or open a file.")});
  }
}

Project Workspace::shown_project() const {
  Project shown = project();
  const bool optimizing =
      document_.pipeline().has(Stage::optimized) || runner_.expects(Stage::optimized);
  if (document_.pipeline().has(Stage::tfi) && view_.page == Page::mesh &&
      (view_.tfi || !optimizing)) {
    shown.optimize.functional = Functional::off;
  }
  return shown;
}

GridOptions Workspace::sized_grid_options() const {
  GridOptions options = project().grid;
  if ((options.cells != 0 || project().imported_grid) && last_size_.ni != 0) {
    options.ni = last_size_.ni;
    options.nj = last_size_.nj;
  }
  options.cells = 0;
  return options;
}

edit::SideExtent Workspace::side_extent(std::size_t side) const {
  const GridOptions options = sized_grid_options();
  const auto& shore = document_.last_arc_length();
  return {side % 2 == 0 ? options.ni : options.nj, shore ? shore->length(side) : 1};
}

std::optional<Arc> Workspace::selected_arc() const {
  return view_.arc ? std::optional(whole_arc(*document_.last_spline(), *view_.arc)) : std::nullopt;
}

bool Workspace::weighable(const std::optional<Arc>& arc) const {
  const SplineOptions& options = project().spline;
  return arc && arc->kind == Arc::Kind::conic && arc->vertex &&
         options.method == Smoothing::conic && options.offset == 0;
}

std::optional<Point> Workspace::point_of(const Message& message) const {
  const Place& place = message.place;
  const Ring& shore = project().outline.shore;
  return !place.point && place.vertex && *place.vertex < shore.size() ? shore[*place.vertex]
                                                                      : place.point;
}

std::vector<Point> Workspace::faults() const {
  const auto& failure = runner_.failure();
  const Outline& outline = project().outline;
  std::vector<Point> points;
  if (view_.mode == Mode::draw && view_.drawn_ring <= outline.islands.size()) {
    points = self_crossings(edit::ring_of(outline, view_.drawn_ring));
  } else if (failure && failure->stage == Stage::contour) {
    points = self_crossings(outline.shore);
  }
  if (const auto point = failure && points.empty() ? point_of(failure->cause) : std::nullopt) {
    points.push_back(*point);
  }
  return points;
}

Warnings Workspace::warnings() const {
  Warnings all;
  const auto add = [&](const auto* owner) {
    if (owner != nullptr) {
      all.insert(all.end(), owner->warnings.begin(), owner->warnings.end());
    }
  };
  if (view_.page == Page::mesh && picture_ && !picture_out_of_date_) {
    add(picture_->mesh());
  }
  add(document_.pipeline().spline().get());
  add(document_.pipeline().contour().get());
  add(&document_.source());
  return all;
}

bool Workspace::settled() {
  return !announcement_.isActive() && !runner_.job().busy() && !comparison_.job().busy();
}

void Workspace::start_afresh() {
  picture_.reset();
  last_size_ = {};
  comparison_.clear();
  view_.mode = Mode::edit;
  view_.side = 0;
  view_.tfi = false;
  view_.vertex.reset();
  view_.arc.reset();
  view_.highlight.reset();
  go_to(page_of(reached(document_.pipeline()).value_or(Stage::contour)));
}

void Workspace::keep_view_valid() {
  const Outline& outline = project().outline;
  if (project().imported_grid) {
    view_.page = Page::mesh;
  } else if (outline.shore.size() < 3) {
    view_.page = Page::contour;
    view_.mode = Mode::draw;
    view_.drawn_ring = 0;
  }
  if (view_.page != Page::contour ||
      (view_.mode == Mode::draw && view_.drawn_ring > outline.islands.size() + 1)) {
    view_.mode = Mode::edit;
  }
  if (view_.mode != Mode::pick_corners) {
    view_.picked_corners.clear();
  }
  if (view_.vertex && (view_.mode != Mode::edit || !edit::holds(outline, *view_.vertex))) {
    view_.vertex.reset();
  }
  const auto& spline = document_.last_spline();
  if (view_.arc && (!spline || view_.arc->arc >= spline->sides[view_.arc->side].size())) {
    view_.arc.reset();
  }
  if (const auto tfi = document_.pipeline().tfi()) {
    last_size_ = {tfi->grid.ni, tfi->grid.nj};
  } else if (const auto optimized = document_.pipeline().optimized()) {
    last_size_ = {optimized->grid.ni, optimized->grid.nj};
  }
  runner_.set_paused(view_.mode == Mode::draw);
  announce();
}

void Workspace::choose_picture() {
  using Kind = GridPicture::Kind;
  const Pipeline& pipeline = document_.pipeline();
  const auto show = [&](Kind kind, const auto& subject, const Grid& grid) {
    if (!picture_ || &picture_->grid() != &grid) {
      picture_ = std::make_shared<const GridPicture>(kind, subject);
      view_.cell.reset();
      sketched_.reset();
    }
  };
  picture_out_of_date_ = false;
  if (!view_.tfi && pipeline.optimized()) {
    show(Kind::optimized, pipeline.optimized(), pipeline.optimized()->grid);
  } else if (!view_.tfi && picture_ && picture_->kind() == Kind::optimized &&
             runner_.expects(Stage::optimized) && runner_.follows_drags(Stage::optimized) &&
             (document_.in_gesture() || !runner_.frame())) {
    // The next one is a moment away, and a flash of the folded grid between them would only annoy.
  } else if (!view_.tfi && runner_.frame()) {
    show(Kind::frame, runner_.frame(), *runner_.frame());
  } else if (pipeline.tfi()) {
    show(Kind::tfi, pipeline.tfi(), pipeline.tfi()->grid);
  } else if (picture_ && document_.in_gesture() && pipeline.arc_length()) {
    if (const auto grid = sketched_ == project().grid ? nullptr : sketch()) {
      show(Kind::sketch, grid, *grid);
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
