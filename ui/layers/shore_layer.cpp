#include "layers/layer.h"

namespace trama::ui {
namespace {

constexpr double side_width = 2.2;
constexpr std::size_t many_vertices = 100;  // They get smaller dots, so that the sides show.

/// The outline with its vertices and islands, and the four sides, each in its own colour.
class ShoreLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    const Project& project = workspace.project();
    if (project.imported_grid) {
      if (!workspace.picture() || workspace.picture()->has_sides()) {
        paint_imported_sides(scene, *project.imported_grid);
      }
      return;
    }
    if (shown_grid() != nullptr && !shown_grid()->has_sides()) {
      paint_true_shore(scene, project.outline);
      return;
    }
    const bool bare = only_outline();
    if (view.mode == Mode::draw && view.drawn_ring == 0) {
      scene.line(project.outline.shore, scene.colours.ink, 1.6);
    } else if (bare) {
      scene.ring(project.outline.shore, scene.colours.ink, 1.6);
    } else if (view.page == Page::contour ||
               (view.page == Page::spline && view.outline && !view.compare)) {
      scene.ring(project.outline.shore, scene.colours.faint, 1);
    }
    for (const Ring& island : project.outline.islands) {
      scene.ring(island, blend(scene.colours.land, scene.colours.ink, 0.55), 1.3);
    }
    if (!bare && !(view.page == Page::spline && view.compare)) {
      paint_sides(scene, *document.last_contour());
    }
    if (!view.shows_grid()) {
      for (const OpenEdge& edge : project.outline.open_edges) {
        scene.line(edge.line, scene.colours.open_boundary, 3);
      }
    }
    if (view.page == Page::contour) {
      paint_vertices(scene, project);
    }
  }

 private:
  [[nodiscard]] QColor side_colour(std::size_t side) const {
    return view.marks_side(side) ? theme().edited_side
                                 : theme().sides[workspace.has_sides() ? side : 0];
  }

  // Beside the grid's own rim, so that the misfit shows. A body's wall is its outline.
  void paint_true_shore(const Scene& scene, const Outline& outline) const {
    if (shown_grid()->is_lattice()) {
      const QColor colour = blend(scene.colours.land, scene.colours.ink, 0.35);
      scene.ring(outline.shore, colour, 1);
      for (const Ring& island : outline.islands) {
        scene.ring(island, colour, 1);
      }
    }
  }

  void paint_imported_sides(const Scene& scene, const Grid& grid) const {
    for (std::size_t side = 0; side < 4; ++side) {
      scene.line(edit::side_nodes(grid, side), side_colour(side), side_width);
    }
  }

  void paint_sides(const Scene& scene, const Contour& contour) const {
    const Spline* spline = shown_spline();
    // A wiggly shore in a wide pen would hide the cells along it.
    const double width = Scene::sparse(contour.vertices, scene.viewport) ? side_width : 1.5;
    for (std::size_t side = 0; side < 4; ++side) {
      std::vector<Point> path;
      if (spline != nullptr) {
        path = scene.trace(spline->sides[side]);
      } else {
        const std::size_t end = side == 3 ? contour.vertices.size() : contour.corners[side + 1];
        for (std::size_t k = contour.corners[side]; k <= end; ++k) {
          path.push_back(contour.vertices[k % contour.vertices.size()]);
        }
      }
      scene.line(path, side_colour(side), width);
    }
  }

  static void paint_vertices(const Scene& scene, const Project& project) {
    for (std::size_t r = 0; r <= project.outline.islands.size(); ++r) {
      const Ring& ring = edit::ring_of(project.outline, r);
      if (Scene::editable(project.outline, r, scene.viewport)) {
        scene.dots(ring, project.outline.shore.size() > many_vertices ? 2.2 : 3, scene.colours.ink,
                   scene.colours.paper);
      }
    }
    for (const std::size_t vertex : project.spline.sharp_vertices) {
      if (vertex < project.outline.shore.size()) {
        scene.dot(project.outline.shore[vertex], 3.5, scene.colours.ink, scene.colours.ink);
      }
    }
  }
};

}  // namespace

std::unique_ptr<Layer> make_shore_layer(const Workspace& workspace) {
  return std::make_unique<ShoreLayer>(workspace);
}

}  // namespace trama::ui
