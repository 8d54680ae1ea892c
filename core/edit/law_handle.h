#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "trama/law.h"

namespace trama::edit {

/// The side that a law spreads nodes on.
struct SideExtent {
  std::size_t nodes = 2;
  double length = 1;

  [[nodiscard]] double steps() const { return static_cast<double>(nodes - 1); }
};

struct Range {
  double low = 0;
  double high = 1;

  [[nodiscard]] bool holds(double value) const { return value >= low && value < high; }
  bool operator==(const Range&) const = default;
};

/// The values of each parameter between which `law` rises and its steps stay of a useful size.
[[nodiscard]] std::vector<Range> parameter_ranges(const Law& law, SideExtent side);

/// `law` with every parameter in its range. An earlier parameter narrows a later one's range.
[[nodiscard]] Law kept_rising(Law law, SideExtent side);

/// The presets of `kind`, made to measure where its parameters depend on the side.
[[nodiscard]] std::vector<Law> presets_for(Law::Kind kind, SideExtent side);

/// The point (t, fraction) of the law's graph by which it can be dragged, if it has one.
[[nodiscard]] std::optional<Point> law_handle(const Law& law, SideExtent side);

/// The law whose handle is as near to `handle` as can be. A straight law turns exponential.
[[nodiscard]] Law law_through(Law law, SideExtent side, Point handle);

}  // namespace trama::edit
