#pragma once

#include "layout/single/rectangle_map.h"
#include "optimize/level.h"

namespace trama {

/// A map from the region onto a rectangle. Read backwards, it gives a grid of any size that reaches
/// into every arm of the region and folds, if at all, only here and there.
class FirstGuess {
 public:
  FirstGuess(const Track& track, const Spacing& spacing, LevelSize size, const Progress& progress);

  [[nodiscard]] double elongation() const { return map_.elongation; }
  void set_anchors(Level& level) const;
  void set_nodes(Level& level) const;

 private:
  /// For each boundary node of `level`, its place among the mesh's rim vertices.
  [[nodiscard]] std::vector<double> rim_places(const Level& level) const;

  const Track& track_;
  RegionMesh region_;
  RectangleMap map_;
};

}  // namespace trama
