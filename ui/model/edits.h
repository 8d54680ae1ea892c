#pragma once

#include <QCoreApplication>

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
  void delete_vertex() const;
  void set_sharp(std::size_t vertex, bool sharp) const;
  void set_weight(std::size_t vertex, double weight) const;
  void set_tangent(std::size_t vertex, Point direction) const;
  void move_corner(CornerPlaces places, std::size_t corner, double place) const;
  /// Rows go after the selected vertex or the drawing so far, or else make a new outline.
  void paste_rows(const QString& rows) const;

  void draw_island() const;
  /// Ends a drawing or a picking of corners.
  void stop_mode() const;

  /// The corners as the user set them or as they were last chosen, counter-clockwise.
  [[nodiscard]] std::optional<CornerPlaces> corners() const;

 private:
  /// Edits the outline and keeps the corners where they are, so that sides do not jump about.
  void reshape(const QString& name, const std::function<void(Project&)>& change) const;

  Workspace& workspace_;
};

}  // namespace trama::ui
