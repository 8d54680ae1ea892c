#include "model/workspace.h"

#include "contour/open_edges.h"
#include "edit/smoothing.h"
#include "model/wording.h"
#include "project/bodies.h"

namespace trama::ui {

Workspace::Workspace() {
  announcement_.setSingleShot(true);
  connect(&announcement_, &QTimer::timeout, this, &Workspace::catch_up);
  connect(&document_, &Document::opened, this, &Workspace::start_afresh);
  connect(&document_, &Document::changed, this, &Workspace::keep_view_valid);
  connect(&runner_, &Runner::changed, this, &Workspace::announce);
  connect(&comparison_, &Comparison::changed, this, &Workspace::announce);
  connect(&backdrop_, &Backdrop::changed, this, &Workspace::announce);
  connect(&runner_, &Runner::refused, this, [this](Stage stage) {
    if (stage != Stage::optimized || !view_.shows_grid()) {
      change_view([&](View& view) { view.page = page_of(stage); });
    }
  });
  // A bed or a name costs little, however long the grid under it took.
  connect(&document_, &Document::edited, this, [this] {
    if (view_.page == Page::bed && document_.pipeline().has(Stage::tfi)) {
      runner_.run(Stage::optimized);
    }
  });
}

void Workspace::catch_up() {
  const Pipeline& pipeline = document_.pipeline();
  choose_picture();
  if (view_.compare && view_.page == Page::spline) {
    comparison_.update(pipeline.contour(), project().spline);
  }
  if (!document_.in_gesture() && std::exchange(searched_, pipeline.spline()) != pipeline.spline()) {
    right_angles_ =
        searched_ && pipeline.contour() && !goes_round_a_body(layout())
            ? edit::rounded_right_angles(*pipeline.contour(),
                                         keeping_open_edges(project().spline, *pipeline.contour(),
                                                            project().outline.open_edges))
            : std::vector<std::size_t>{};
  }
  // While a box is dragged, all that the file holds is there to choose from.
  const Reading& reading = document_.reading();
  const bool choosing =
      (view_.mode == Mode::box || view_.mode == Mode::pick_water) && project().underlay.empty();
  backdrop_.show_file(choosing ? native_path(reading.path).string() : project().underlay,
                      project().outline.frame);
  emit changed();
}

Layout Workspace::layout() const {
  const Layout chosen = chosen_layout(project());
  return chosen != Layout::automatic ? chosen : automatic_layout_;
}

bool Workspace::has_sides() const {
  return layout() == Layout::single || layout() == Layout::automatic;
}

bool Workspace::offers(Page page) const {
  if (project().imported_grid) {
    return page >= Page::mesh;
  }
  const bool needless = page == Page::bed ? goes_round_a_body(layout())
                                          : page != Page::mesh && goes_round_the_outline(project());
  return page == Page::contour || (project().outline.shore.size() >= 3 && !needless);
}

void Workspace::choose_layout(Layout layout) {
  const auto akin_to = [](Layout kind) {
    return [kind](const Project& other) { return edit::are_akin(chosen_layout(other), kind); };
  };
  std::erase_if(set_aside_, akin_to(chosen_layout(project())));
  set_aside_.push_back(project());
  const auto earlier = std::find_if(set_aside_.begin(), set_aside_.end(), akin_to(layout));

  document_.edit(tr("Change Layout"), [&](Project& changed) {
    edit::set_layout(changed, layout, earlier != set_aside_.end() ? &*earlier : nullptr);
  });
  make_grid(is_one_block() ? Stage::tfi : Stage::optimized);
}

void Workspace::change_view(const std::function<void(View&)>& change) {
  change(view_);
  keep_view_valid();
}

void Workspace::go_to(Page page) {
  change_view([&](View& view) { view.page = offers(page) ? page : view.page; });
  // The Spline panel plots curvature against length, so it needs the next stage too.
  runner_.run(view_.page == Page::spline              ? Stage::arc_length
              : view_.shows_grid() && !is_one_block() ? Stage::optimized
                                                      : stage_of(view_.page));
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
    view.tfi = stage == Stage::tfi && is_one_block();
    view.page = view.page == Page::bed && !view.tfi ? Page::bed : Page::mesh;
    view.editing_law = view.editing_law && view.tfi;
  });
  if (view_.shows_grid()) {
    runner_.run(view_.tfi ? Stage::tfi : Stage::optimized);
  } else {
    emit noticed(
        {Notice::Kind::information, tr("Draw at least three vertices first, or open a file.")});
  }
}

Project Workspace::shown_project() const {
  Project shown = project();
  const bool optimizing =
      document_.pipeline().has(Stage::optimized) || runner_.expects(Stage::optimized);
  if (is_one_block() && document_.pipeline().has(Stage::tfi) && view_.page == Page::mesh &&
      (view_.tfi || !optimizing)) {
    shown.optimize.functional = Functional::off;
  }
  return shown;
}

GridOptions Workspace::sized_grid_options() const {
  GridOptions options = project().grid;
  if ((options.cells != 0 || project().imported_grid ||
       (!is_one_block() && options == GridOptions{})) &&
      last_size_.ni != 0) {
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

Warnings Workspace::warnings(Page page) const {
  Warnings all;
  const auto add = [&](const auto* owner) {
    if (owner != nullptr) {
      all.insert(all.end(), owner->warnings.begin(), owner->warnings.end());
    }
  };
  if (page == Page::contour) {
    add(&document_.reading());
    add(document_.pipeline().contour().get());
  } else if (page == Page::spline) {
    add(document_.pipeline().spline().get());
  } else if (page >= Page::mesh && picture_ && !picture_out_of_date_) {
    add(picture_->mesh());
  }
  // F5 passes over the Spline panel, so the grid's panel tells this too.
  if ((page == Page::spline || page == Page::mesh) && !right_angles_.empty()) {
    all.push_back(edit::right_angle_warning(project(), right_angles_));
  }
  return all;
}

edit::Box Workspace::subject() const {
  constexpr edit::Box blank_sheet{{0, 0}, {100, 80}};
  constexpr double flow_around_body = 0.2;  // Of its size.
  const Project& shown = project();
  if (shown.outline.shore.size() < 3 && !shown.imported_grid) {
    return backdrop_.bounds().empty() ? blank_sheet : backdrop_.bounds();
  }
  const edit::Box box = edit::bounds(shown.outline.shore);
  const auto body = shown.imported_grid           ? edit::body_bounds(*shown.imported_grid)
                    : goes_round_a_body(layout()) ? std::optional(box)
                                                  : std::nullopt;
  return body ? body->widened(flow_around_body * body->diagonal())
              : box.widened(std::max(shown.spline.offset, 0.0));
}

bool Workspace::settled() {
  return !announcement_.isActive() && !runner_.job().busy() && !comparison_.job().busy() &&
         !backdrop_.busy();
}

void Workspace::start_afresh() {
  picture_.reset();
  last_size_ = {};
  comparison_.clear();
  set_aside_.clear();
  automatic_layout_ = Layout::automatic;
  view_.mode = Mode::edit;
  view_.side = 0;
  view_.editing_law = false;
  view_.land = false;
  view_.tfi = false;
  view_.vertex.reset();
  view_.arc.reset();
  view_.highlight.reset();
  view_.page = Page::contour;
  go_to(page_of(reached(document_.pipeline()).value_or(Stage::contour)));
}

void Workspace::keep_selection_valid() {
  const Outline& outline = project().outline;
  const auto exists = [&](edit::VertexId vertex) { return edit::holds(outline, vertex); };
  if (view_.vertex && (view_.mode != Mode::edit || !exists(*view_.vertex))) {
    view_.vertex.reset();
  }
  std::vector<edit::VertexId>& group = view_.group;
  if (!view_.vertex || group.size() < 2 || !std::all_of(group.begin(), group.end(), exists) ||
      !std::binary_search(group.begin(), group.end(), *view_.vertex)) {
    group.clear();
  }
  const auto& spline = document_.last_spline();
  if (view_.arc && (!spline || view_.arc->arc >= spline->sides[view_.arc->side].size())) {
    view_.arc.reset();
  }
  if (view_.mode != Mode::pick_corners) {
    view_.picked_corners.clear();
  }
  if (view_.mode != Mode::stretch) {
    view_.stretch_start.reset();
  }
  if (view_.page != Page::mesh || view_.refinement >= project().layout.refinements.size()) {
    view_.refinement.reset();
  }
  if (view_.page != Page::bed || view_.stretch >= project().marks.stretches.size()) {
    view_.stretch.reset();
  }
  view_.editing_law = view_.editing_law && view_.page == Page::mesh && is_one_block();
  view_.tfi = view_.tfi && view_.page != Page::bed && is_one_block();
}

void Workspace::keep_view_valid() {
  const Outline& outline = project().outline;
  if (!project().imported_grid && outline.shore.size() < 3) {
    view_.page = Page::contour;
    view_.mode = Mode::draw;
    view_.drawn_ring = 0;
  } else if (!offers(view_.page)) {
    view_.page = Page::mesh;
  }
  if (view_.page != page_of(view_.mode) ||
      (view_.mode == Mode::draw && view_.drawn_ring > outline.islands.size() + 1)) {
    view_.mode = Mode::edit;
  }
  keep_selection_valid();
  const auto made =
      document_.pipeline().tfi() ? document_.pipeline().tfi() : document_.pipeline().optimized();
  if (made) {
    last_size_ = {made->grid.ni, made->grid.nj};
    if (chosen_layout(project()) == Layout::automatic) {
      automatic_layout_ = made->layout;
    }
  }
  runner_.set_patient(view_.page == Page::bed || (view_.page == Page::mesh && !is_one_block()));
  const auto viewed =
      std::tuple(outline.frame, document_.reading().options, goes_round_a_body(layout()));
  if (std::exchange(viewed_, viewed) != viewed && !outline.shore.empty()) {
    picture_.reset();  // It may lie in another plane.
    emit subject_changed();
  }
  runner_.set_paused(view_.mode == Mode::draw);
  announce();
}

}  // namespace trama::ui
