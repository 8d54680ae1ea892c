#pragma once

#include <QCoreApplication>

#include "edit/coordinates.h"
#include "model/workspace.h"

namespace trama::ui {

/// The edits that more than one of the menus, the panels and the canvas offer.
class Edits {
  Q_DECLARE_TR_FUNCTIONS(Edits)

 public:
  explicit Edits(Workspace& workspace) : workspace_(workspace) {}

  void move_vertex(edit::VertexId vertex, Point to) const;
  /// Inserts a vertex and selects it.
  void insert_vertex(edit::VertexId vertex, Point at) const;
  /// Inserts a vertex halfway along the edge that leaves the selected one.
  void split_edge() const;
  void select(std::vector<edit::VertexId> vertices) const;
  void move_selection(Point step) const;
  void delete_selection() const;
  void delete_island(std::size_t ring) const;
  /// Those of `vertices` that are on the shore.
  void set_sharp(const std::vector<edit::VertexId>& vertices, bool sharp) const;
  void set_weight(std::size_t vertex, double weight) const;
  void set_tangent(std::size_t vertex, Point direction) const;
  /// Corners of the user's own mean one block, so these two choose that layout as well.
  void set_corners(const QString& name, const CornerPlaces& places) const;
  void move_corner(CornerPlaces places, std::size_t corner, double place) const;
  /// Rows go after the selected vertex or the drawing so far, or else make a new outline.
  void paste_rows(const QString& rows) const;

  /// Names the coordinate system, and keeps every option. A fault becomes a notice.
  void set_crs(const std::string& crs) const;
  /// Whether the outline is still what its file gave, so that reading that again loses nothing.
  [[nodiscard]] bool as_read() const;
  /// Keeps what is inside the box: of the file if the outline is as read, or else of the outline.
  void cut_to_box(const edit::InputBox& box) const;

  void draw_island() const;
  void start_mode(Mode mode) const;
  /// Goes back to selecting and dragging.
  void stop_mode() const;

  /// The corners as the user set them or as they were last chosen, counter-clockwise.
  [[nodiscard]] std::optional<CornerPlaces> corners() const;

 private:
  /// Edits the outline and keeps the corners where they are, so that sides do not jump about.
  void reshape(const QString& name, const std::function<void(Project&)>& change) const;

  Workspace& workspace_;
};

}  // namespace trama::ui
