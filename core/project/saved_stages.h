#pragma once

#include "project/saved_field.h"
#include "trama/project.h"

namespace trama {

/// Reads the computed stages in a block of a project file.
struct SavedStages {
  /// Puts them into `pipeline`, which holds the block's project. A grid is measured anew.
  static void restore(const SavedField& block, Pipeline& pipeline);
};

[[nodiscard]] Grid saved_grid(const SavedField& field);
[[nodiscard]] std::vector<Ring> saved_rings(const SavedField& field);

}  // namespace trama
