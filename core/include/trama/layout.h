#pragma once

#include <optional>
#include <string>
#include <vector>

#include "trama/point.h"

namespace trama {

enum class Layout { single, lattice, orthogonal, c_grid, o_grid, airfoil, automatic };

/// Within `radius` of `centre`, cells are `factor` times smaller.
struct Refinement {
  Point centre{};  ///< In the input's coordinates.
  double radius = 0;
  double factor = 1;

  bool operator==(const Refinement&) const = default;
};

struct LayoutOptions {
  std::optional<Layout> kind{};  ///< If absent, `lattice` for options that need it, else `single`.
  double cell_size = 0;          ///< If not 0, it stands in for a number of cells.
  std::vector<Refinement> refinements{};
  bool join_cuts = false;  ///< Whether the banks of a slit are one line.

  /// Throws `UsageError` for a value out of range.
  void validate() const;
  bool operator==(const LayoutOptions&) const = default;
};

/// Lengths are in chords.
struct AirfoilOptions {
  double reynolds = 1e6;
  double y_plus = 1;
  double first_cell = 0;  ///< If 0, it follows from the two above.
  double far_field = 500;

  /// Throws `UsageError` for a value out of range.
  void validate() const;
  bool operator==(const AirfoilOptions&) const = default;
};

/// The shore from near one point counter-clockwise to near another, as an open boundary.
struct ShoreStretch {
  std::string name{};
  Point from{};  ///< In the input's coordinates, like `to`.
  Point to{};

  bool operator==(const ShoreStretch&) const = default;
};

/// What is set on a finished grid without moving a node. Points are in the input's coordinates.
struct MarkOptions {
  std::vector<ShoreStretch> stretches{};
  std::vector<Point> wet{};  ///< The cells under these are made wet.
  std::vector<Point> dry{};

  bool operator==(const MarkOptions&) const = default;
};

}  // namespace trama
