#include "model/edits.h"

#include "model/wording.h"

namespace trama::ui {

std::optional<CornerPlaces> Edits::corners() const {
  const auto contour = workspace_.document().pipeline().contour();
  return contour ? edit::corner_places(*contour) : workspace_.project().contour.corners;
}

void Edits::reshape(const QString& name, const std::function<void(Project&)>& change) const {
  workspace_.document().edit(name, [&](Project& project) {
    if (!project.contour.corners && workspace_.view().mode != Mode::draw) {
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

void Edits::delete_vertex() const {
  const auto vertex = workspace_.view().vertex;
  if (!vertex) {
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

void Edits::set_sharp(std::size_t vertex, bool sharp) const {
  workspace_.document().edit(tr("Keep Sharp"), [&](Project& project) {
    if (sharp) {
      project.spline.sharp_vertices.insert(vertex);
    } else {
      project.spline.sharp_vertices.erase(vertex);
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

void Edits::move_corner(CornerPlaces places, std::size_t corner, double place) const {
  places[corner] = place;
  if (std::count(places.begin(), places.end(), place) == 1) {
    workspace_.document().edit(tr("Move Corner"),
                               [&](Project& project) { project.contour.corners = places; });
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
  workspace_.document().edit(tr("Paste Rows"),
                             [&](Project& project) { edit::replace_outline(project, {points}); });
  workspace_.change_view([](View& changed) {
    changed.page = Page::contour;
    changed.mode = Mode::edit;
  });
  emit workspace_.pointed_at(edit::bounds(points));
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
