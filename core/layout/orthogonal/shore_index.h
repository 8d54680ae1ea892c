#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/box.h"
#include "layout/lattice/water.h"

namespace trama {

/// The edges of a water's rings in square buckets, for many questions about a cell's worth of
/// ground. The rings are shaken into the water by a millionth of a cell, so that no node lies on
/// them and a slit is thin land. Threads may share one.
class ShoreIndex {
 public:
  using Edges = std::vector<std::uint32_t>;

  /// Where a segment meets the shore.
  struct Crossing {
    double along = 0;  ///< The fraction of the segment.
    std::uint32_t edge = 0;
    double share = 0;  ///< The fraction of the edge.
    bool into_water = false;
  };

  ShoreIndex(const Water& water, double cell_size);

  [[nodiscard]] double water_area() const { return water_area_; }

  /// True only if no edge passes through `box`. Quicker than finding them.
  [[nodiscard]] bool is_clear(const Box& box) const;
  /// Replaces `edges` with those that may pass through `box`.
  void find_edges(const Box& box, Edges& edges) const;
  [[nodiscard]] std::optional<Crossing> crossing(std::uint32_t edge, Point from, Point to) const;
  [[nodiscard]] bool is_water(Point point) const;

  /// How many edges lie from one crossing forward to the other; infinite on different rings.
  [[nodiscard]] double edges_between(const Crossing& from, const Crossing& to) const;
  /// The area that the shore sweeps about `origin`, from one crossing forward to the other.
  [[nodiscard]] double area_swept(const Crossing& from, const Crossing& to, Point origin) const;

 private:
  struct Edge {
    Point from;
    Point to;
    std::uint32_t first;  // Of its ring, like `count`.
    std::uint32_t count;
  };

  void add_shaken(const Ring& ring, double shake);
  void fill_buckets();
  void find_wet_centres();
  [[nodiscard]] std::size_t column_at(double x) const;
  [[nodiscard]] std::size_t row_at(double y) const;

  std::vector<Edge> edges_;
  double water_area_;
  Point low_;
  double side_ = 0;
  double per_length_ = 0;
  std::size_t columns_ = 0;
  std::size_t rows_ = 0;
  Edges starts_, members_;
  std::vector<std::uint8_t> wet_centres_;
};

}  // namespace trama
