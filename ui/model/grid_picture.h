#pragma once

#include <map>
#include <memory>

#include "edit/grid_tiles.h"
#include "edit/rim.h"
#include "grid/rectangles.h"
#include "trama/project.h"

namespace trama::ui {

/// How the values of a measure are spread over colours and over a histogram's bars.
struct Scale {
  double low = 0;
  double high = 1;
  bool logarithmic = false;
  bool high_is_worse = false;

  /// From 0 at `low` to 1 at `high`, and no further.
  [[nodiscard]] double fraction(double value) const;
  [[nodiscard]] double value(double fraction) const;
  /// From 0 for the best to 1 for the worst.
  [[nodiscard]] double badness(double fraction) const {
    return high_is_worse ? fraction : 1 - fraction;
  }
};

/// A grid on show, with what the canvas and the plots need of it, each computed once.
class GridPicture {
 public:
  enum class Kind {
    sketch,  ///< A TFI grid that follows a drag, perhaps with fewer nodes.
    tfi,
    frame,  ///< The optimiser at work.
    optimized
  };

  GridPicture(Kind kind, std::shared_ptr<const Grid> grid);
  GridPicture(Kind kind, const std::shared_ptr<const Mesh>& mesh);

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] const Grid& grid() const { return *grid_; }
  /// Null for a sketch or a frame.
  [[nodiscard]] const Mesh* mesh() const { return mesh_; }
  [[nodiscard]] const std::vector<edit::Tile>& tiles() const { return tiles_; }
  /// Whether only the wet cells are a grid, as in a lattice. One block shows its islands' too.
  [[nodiscard]] bool is_lattice() const;
  /// Whether its four sides are its boundaries.
  [[nodiscard]] bool has_sides() const {
    return mesh_ == nullptr || (mesh_->layout == Layout::single && !is_lattice());
  }
  /// For each cell; not a number for a dry one.
  [[nodiscard]] const std::vector<double>& values(Measure measure) const;
  [[nodiscard]] Scale scale(Measure measure) const;
  /// The cell that is worst by `measure`.
  [[nodiscard]] CellIndex worst_cell(Measure measure) const;

  /// For each cell, dry ones too. Null without a bed.
  [[nodiscard]] const std::vector<double>* depths() const;
  [[nodiscard]] Scale depth_scale() const;

  [[nodiscard]] const std::vector<edit::RimLine>& rim() const { return rim_; }
  [[nodiscard]] const edit::RimCorners& rim_corners() const;
  [[nodiscard]] const std::vector<Rectangle>& blocks() const;
  [[nodiscard]] const std::vector<CellIndex>& dry_neighbours() const;
  /// Of the wet cells.
  [[nodiscard]] edit::Box bounds() const;

 private:
  Kind kind_;
  std::shared_ptr<const Grid> grid_;
  const Mesh* mesh_ = nullptr;
  std::vector<edit::Tile> tiles_;
  std::vector<edit::RimLine> rim_;
  mutable std::optional<edit::RimCorners> rim_corners_;
  mutable std::optional<std::vector<Rectangle>> blocks_;
  mutable std::optional<std::vector<CellIndex>> dry_neighbours_;
  mutable std::optional<Scale> depth_scale_;
  mutable std::map<Measure, std::vector<double>> values_;
  mutable std::map<Measure, Scale> scales_;
};

}  // namespace trama::ui
