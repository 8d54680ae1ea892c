#pragma once

#include "project/saved_field.h"
#include "trama/project.h"

namespace trama {

/// The computed stages in a block of a project file.
struct SavedStages {
  /// Puts them into `pipeline`, which holds the block's project. A grid is measured anew.
  static void restore(const SavedField& block, Pipeline& pipeline);
  /// The grid to save, or null: the finished one before its marks and its bed, which are options.
  [[nodiscard]] static Json saved_grid_of(const Pipeline& pipeline);

 private:
  static void restore_mesh(const SavedField& field, Pipeline& pipeline);
};

}  // namespace trama
