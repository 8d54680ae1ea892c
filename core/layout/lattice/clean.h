#pragma once

#include <optional>

#include "layout/lattice/nearby.h"
#include "layout/lattice/water.h"

// In this namespace the unit of length is the cell away from refinements.

namespace trama::lattice {

/// A ring that the rim is fitted to. A place on it is a length, and may go round any number of
/// times.
class Shore {
 public:
  explicit Shore(Ring ring);

  [[nodiscard]] double perimeter() const { return lengths_.back(); }
  [[nodiscard]] std::ptrdiff_t size() const { return std::ssize(ring_); }
  /// Vertex k, counted on round the ring either way, and its place.
  [[nodiscard]] Point vertex(std::ptrdiff_t k) const { return ring_[wrapped(k).first]; }
  [[nodiscard]] double place(std::ptrdiff_t k) const {
    const auto [index, laps] = wrapped(k);
    return lengths_[index] + laps * perimeter();
  }
  /// The last vertex at or before `at`, searched for from `near`.
  [[nodiscard]] std::ptrdiff_t vertex_before(double at, std::ptrdiff_t near) const {
    while (place(near) > at) {
      --near;
    }
    while (place(near + 1) <= at) {
      ++near;
    }
    return near;
  }
  /// The point at `at`, which lies on the edge from vertex `before`.
  [[nodiscard]] Point point(double at, std::ptrdiff_t before) const {
    return mix(vertex(before), vertex(before + 1),
               (at - place(before)) / (place(before + 1) - place(before)));
  }

 private:
  [[nodiscard]] std::pair<std::size_t, double> wrapped(std::ptrdiff_t k) const {
    double laps = 0;
    for (; k < 0; k += std::ssize(ring_)) {
      --laps;
    }
    for (; k >= std::ssize(ring_); k -= std::ssize(ring_)) {
      ++laps;
    }
    return {static_cast<std::size_t>(k), laps};
  }

  Ring ring_;
  std::vector<double> lengths_;
};

/// How many things of a kind were too small for the cells, and the largest of them.
struct Omissions {
  std::size_t count = 0;
  double largest = 0;
  Point place{};

  void add(double size, Point at) {
    ++count;
    if (size > largest) {
      largest = size;
      place = at;
    }
  }
};

/// The water as cells can hold it.
struct CleanWater {
  std::vector<Shore> shores{};  ///< The true rings, less the islands that are too small.
  /// The same with edges of a cell or so, without thin inlets and spits, and with wider necks.
  Loops coarse{};
  std::vector<double> places{};  ///< Of each coarse vertex on its shore.
  Omissions islands{};
  Omissions inlets{};
};

/// Whether an island is large enough, or long enough to part two waters, for cells of `sizes`.
[[nodiscard]] bool is_worth_fitting(const Ring& island, const CellSizes& sizes);

/// None if the rings cross.
[[nodiscard]] std::optional<CleanWater> clean(const Water& water, const CellSizes& sizes,
                                              const Progress& progress);

/// Draws the banks of narrow water, and of thin land, apart.
void widen(Loops& loops, const CellSizes& sizes, const Progress& progress);

}  // namespace trama::lattice
