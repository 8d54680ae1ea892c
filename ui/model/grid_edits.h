#pragma once

#include <QCoreApplication>

#include "model/workspace.h"

namespace trama::ui {

/// The edits of what is laid on a grid, which a panel, a tool and a menu each offer.
/// Points are those of the plane, and `resolution` is how finely the user could place them.
class GridEdits {
  Q_DECLARE_TR_FUNCTIONS(GridEdits)

 public:
  explicit GridEdits(Workspace& workspace) : workspace_(workspace) {}

  /// Sets where a circle of finer cells lies. One past the last adds a circle, and selects it.
  void place_refinement(std::size_t index, Point centre, double radius, double resolution) const;
  void remove_refinement(std::size_t index) const;

  /// Makes the shorter way between two points of the shore an open boundary, and selects it.
  void add_stretch(Point from, Point to, double resolution) const;
  void rename_stretch(std::size_t index, const QString& name) const;
  void reverse_stretch(std::size_t index) const;
  void remove_stretch(std::size_t index) const;

  /// Makes a wet cell of the grid on show dry, or a dry one wet.
  void flip_cell(CellIndex cell) const;

  /// Names the bed's file, of depths or else of heights. An empty one removes the bed.
  void set_bed(const std::string& path, bool depths) const;

  /// Applies the options that a warning advises.
  [[nodiscard]] std::vector<Notice::Offer> remedies(const Message& warning) const;

 private:
  Workspace& workspace_;
};

/// The shore that `stretch` names, or nothing while there is no contour.
[[nodiscard]] std::vector<Point> stretch_line(const Workspace& workspace,
                                              const ShoreStretch& stretch);
/// The shorter way along the shore between two points, counter-clockwise.
[[nodiscard]] std::vector<Point> shorter_stretch(const Workspace& workspace, Point one,
                                                 Point other);

}  // namespace trama::ui
