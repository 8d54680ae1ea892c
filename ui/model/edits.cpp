#include "model/edits.h"

#include "io/water/clip.h"
#include "model/wording.h"

namespace trama::ui {

std::optional<CornerPlaces> Edits::corners() const {
  const auto contour = workspace_.document().pipeline().contour();
  return contour ? edit::corner_places(*contour) : workspace_.project().contour.corners;
}

void Edits::reshape(const QString& name, const std::function<void(Project&)>& change) const {
  workspace_.document().edit(name, [&](Project& project) {
    if (workspace_.is_one_block() && !project.contour.corners &&
        workspace_.view().mode != Mode::draw) {
      project.contour.corners = corners();
    }
    change(project);
  });
}

void Edits::move_vertex(edit::VertexId vertex, Point to) const {
  if (edit::holds(workspace_.project().outline, vertex)) {
    reshape(tr("Move Vertex"), [&](Project& project) { edit::move_vertex(project, vertex, to); });
  }
}

void Edits::insert_vertex(edit::VertexId vertex, Point at) const {
  reshape(tr("Insert Vertex"), [&](Project& project) {
    edit::insert_vertices(project, vertex, {&at, 1});
  });
  workspace_.change_view([&](View& view) { view.vertex = vertex; });
}

void Edits::split_edge() const {
  if (const auto vertex = workspace_.view().vertex) {
    const Ring& ring = edit::ring_of(workspace_.project().outline, vertex->ring);
    insert_vertex({vertex->ring, vertex->index + 1},
                  point_at(ring, static_cast<double>(vertex->index) + 0.5));
  }
}

void Edits::select(std::vector<edit::VertexId> vertices) const {
  std::sort(vertices.begin(), vertices.end());
  vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
  workspace_.change_view([&](View& view) {
    view.vertex = vertices.empty() ? std::nullopt : std::optional(vertices.front());
    view.group = vertices;
  });
}

void Edits::move_selection(Point step) const {
  const std::vector<edit::VertexId> vertices = workspace_.view().selection();
  reshape(vertices.size() > 1 ? tr("Move Vertices") : tr("Move Vertex"),
          [&](Project& project) { edit::shift_vertices(project, vertices, step); });
}

void Edits::delete_island(std::size_t ring) const {
  const std::vector<edit::VertexId> vertices =
      edit::vertices_of(workspace_.project().outline, ring);
  select({});
  reshape(tr("Delete Island"), [&](Project& project) { edit::remove_vertices(project, vertices); });
}

void Edits::delete_selection() const {
  const auto vertex = workspace_.view().vertex;
  if (!vertex) {
    return;
  }
  if (const std::vector<edit::VertexId> group = workspace_.view().group; !group.empty()) {
    select({});
    workspace_.document().edit(tr("Delete Vertices"), [&](Project& project) {
      if (group.front().ring == 0) {  // Several corners may have been on what goes.
        project.contour.corners.reset();
      }
      edit::remove_vertices(project, group);
    });
    return;
  }
  const std::size_t left = edit::ring_of(workspace_.project().outline, vertex->ring).size() - 1;
  reshape(tr("Delete Vertex"), [&](Project& project) {
    edit::remove_vertex(project, *vertex);
    // A corner whose vertex is gone would lie on a straight edge, which suits no grid.
    const auto before = corners();
    if (vertex->ring == 0 && before && !workspace_.project().contour.corners &&
        std::count(before->begin(), before->end(), static_cast<double>(vertex->index)) > 0) {
      project.contour.corners.reset();
    }
  });
  workspace_.change_view([&](View& view) {
    view.vertex =
        left < 3 ? std::nullopt : std::optional(edit::VertexId{vertex->ring, vertex->index % left});
  });
}

void Edits::set_sharp(const std::vector<edit::VertexId>& vertices, bool sharp) const {
  workspace_.document().edit(tr("Keep Sharp"), [&](Project& project) {
    for (const edit::VertexId vertex : vertices) {
      if (vertex.ring == 0 && sharp) {
        project.spline.sharp_vertices.insert(vertex.index);
      } else if (vertex.ring == 0) {
        project.spline.sharp_vertices.erase(vertex.index);
      }
    }
  });
}

void Edits::set_weight(std::size_t vertex, double weight) const {
  workspace_.document().edit(tr("Change Weight"), [&](Project& project) {
    project.spline.vertex_weights[vertex] = weight;
  });
}

void Edits::set_tangent(std::size_t vertex, Point direction) const {
  reshape(tr("Turn Tangent"),
          [&](Project& project) { edit::set_tangent(project, vertex, direction); });
}

void Edits::set_corners(const QString& name, const CornerPlaces& places) const {
  workspace_.document().edit(name, [&](Project& project) {
    if (!workspace_.is_one_block()) {
      edit::set_layout(project, Layout::single);
    }
    project.contour.corners = places;
  });
}

void Edits::move_corner(CornerPlaces places, std::size_t corner, double place) const {
  places[corner] = place;
  if (std::count(places.begin(), places.end(), place) == 1) {
    set_corners(tr("Move Corner"), places);
  }
}

void Edits::paste_rows(const QString& rows) const {
  const Outline& outline = workspace_.project().outline;
  const View& view = workspace_.view();
  std::optional<edit::VertexId> first;
  if (view.vertex && view.page == Page::contour) {
    first = {view.vertex->ring, view.vertex->index + 1};
  } else if (view.mode == Mode::draw && !outline.shore.empty()) {
    const bool begun = view.drawn_ring <= outline.islands.size();
    first = {view.drawn_ring, begun ? edit::ring_of(outline, view.drawn_ring).size() : 0};
  }
  std::vector<Point> points;
  const Outcome outcome = attempt([&] {
    points = parse_rows(rows.toStdString());
    if (first) {
      to_plane(outline.frame, points);
    }
  });
  if (outcome.error || points.empty()) {
    const QString why =
        outcome.error ? Wording::sentence(*outcome.error) : tr("Copy two columns, x and y, first.");
    emit workspace_.noticed({Notice::Kind::error, tr("Nothing was pasted. %1").arg(why)});
    return;
  }
  if (first) {
    reshape(tr("Paste Rows"),
            [&](Project& project) { edit::insert_vertices(project, *first, points); });
    return;
  }
  workspace_.document().edit(tr("Paste Rows"), [&](Project& project) {
    const bool had_grid = project.imported_grid != nullptr;
    edit::replace_outline(project, {points});
    if (had_grid) {
      edit::set_first_options(project);
    }
  });
  workspace_.change_view([](View& changed) {
    changed.page = Page::contour;
    changed.mode = Mode::edit;
  });
  emit workspace_.pointed_at(edit::bounds(points));
}

bool Edits::as_read() const {
  const Reading& reading = workspace_.document().reading();
  return !reading.path.isEmpty() && reading.project.outline == workspace_.project().outline;
}

void Edits::set_crs(const std::string& crs) const {
  Project project = workspace_.project();
  Reading reading = workspace_.document().reading();
  const Outcome outcome = attempt([&] {
    edit::set_crs(project, crs);
    // The file is now as good as read with that system, unless it names its own.
    if (!reading.path.isEmpty() &&
        (reading.project.outline.frame.crs.empty() || !reading.options.crs.empty())) {
      edit::set_crs(reading.project, crs);
      if (workspace_.project().imported_grid) {
        reading.project.imported_grid = project.imported_grid;
      }
      reading.options.crs = crs;
      std::erase_if(reading.warnings, [](const Message& warning) {
        return warning.pattern.find("--crs") != std::string::npos;
      });
    }
  });
  if (outcome.error) {
    emit workspace_.noticed({Notice::Kind::error, Wording::sentence(*outcome.error)});
    return;
  }
  workspace_.document().edit(
      tr("Set Coordinate System"), [&](Project& changed) { changed = project; }, reading);
}

void Edits::cut_to_box(const edit::InputBox& box) const {
  const bool land = workspace_.view().land;
  if (as_read()) {
    ReadOptions options = workspace_.document().reading().options;
    options.land = options.box ? options.land : land;
    options.box = box;
    options.at.reset();
    emit workspace_.reading_changed(tr("Cut to a Box"), options);
    return;
  }
  Outline inside;
  if (const auto error =
          attempt([&] { inside = clipped(workspace_.project().outline, box, land, {}); }).error) {
    emit workspace_.noticed({Notice::Kind::error, Wording::sentence(*error)});
    return;
  }
  workspace_.document().edit(tr("Cut to a Box"),
                             [&](Project& project) { edit::replace_outline(project, inside); });
}

void Edits::start_mode(Mode mode) const {
  workspace_.change_view([&](View& view) { view.mode = mode; });
}

void Edits::draw_island() const {
  workspace_.change_view([&](View& view) {
    view.page = Page::contour;
    view.mode = Mode::draw;
    view.drawn_ring = workspace_.project().outline.islands.size() + 1;
  });
}

void Edits::stop_mode() const {
  if (workspace_.view().mode == Mode::draw) {
    workspace_.document().edit(tr("Drop Unfinished Island"), [](Project& project) {
      std::erase_if(project.outline.islands, [](const Ring& island) { return island.size() < 3; });
    });
  }
  workspace_.change_view([](View& view) { view.mode = Mode::edit; });
}

}  // namespace trama::ui
