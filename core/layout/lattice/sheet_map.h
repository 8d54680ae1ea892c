#pragma once

#include "layout/lattice/sides.h"
#include "solver/newton.h"

namespace trama::lattice {

/// The map of a sheet into the lattice's plane that keeps each side straight, and changes shapes
/// and areas least (Garanzha and others, 2021). A few triangles may stay folded.
class SheetMap {
 public:
  SheetMap(const Sheet& sheet, const Progress& progress);
  SheetMap(const SheetMap&) = delete;
  SheetMap& operator=(const SheetMap&) = delete;
  ~SheetMap() = default;

  /// Maps the sheet anew, with the sides wherever they suit it best.
  void lay_out(const Sides& sides, const Ways& ways);
  /// Then moves the sides to `levels`.
  void pin(const Sides& sides, const std::vector<int>& levels);

  [[nodiscard]] const std::vector<Point>& image() const { return problem_.nodes; }

  /// The mean of a measure of each triangle's stretch that weighs the worst most; 0 for squares of
  /// the size asked for.
  [[nodiscard]] double strain() const;

 private:
  void unfold();
  /// Moves the image by the least-squares fit to `pulls`, with `problem_`'s springs and ties.
  void shift(std::vector<Point> pulls);

  const Sheet& sheet_;
  Problem problem_;
  Newton newton_;
  BlockCholesky laplacian_;
};

}  // namespace trama::lattice
