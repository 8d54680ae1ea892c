#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "trama/spline.h"

namespace trama::curve {

/// A point of a chain of arcs: an arc's index and that arc's own parameter.
struct Spot {
  std::size_t arc = 0;
  double t = 0;
};

/// Arc length along a chain of arcs, which must outlive the table, and its inverse.
class LengthTable {
 public:
  LengthTable() = default;
  /// Measures `arcs` to `accuracy`, as a fraction of their length.
  explicit LengthTable(const std::vector<Arc>& arcs, double accuracy = 1e-10,
                       const Progress& progress = {});

  [[nodiscard]] double length() const { return panels_.back().length; }
  [[nodiscard]] double length_at(Spot spot) const;
  [[nodiscard]] Spot spot_at(double s) const;

 private:
  /// The start of a stretch of one arc that a single Gauss sum measures well enough.
  struct Panel {
    double length = 0;
    float t = 0;
    std::uint32_t arc = 0;
  };

  void measure(std::size_t begin, std::size_t end, std::vector<Panel>& panels) const;

  const std::vector<Arc>* arcs_ = nullptr;
  double accuracy_ = 0;
  std::vector<Panel> panels_;                ///< The last one marks the chain's end.
  std::vector<std::uint32_t> first_panels_;  ///< Of each arc, and of the end.
};

}  // namespace trama::curve
