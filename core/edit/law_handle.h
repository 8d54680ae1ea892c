#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "grid/law_table.h"

namespace trama::edit {

using Range = ValueRange;
using trama::SideExtent;

/// The values of each parameter between which `law` rises and its steps stay of a useful size.
[[nodiscard]] std::vector<Range> parameter_ranges(const Law& law, SideExtent side);

/// `law` with every parameter in its range. An earlier parameter narrows a later one's range.
[[nodiscard]] Law kept_rising(Law law, SideExtent side);

/// `law` with a new value for parameter `index`, and the later ones moved as far as they must.
[[nodiscard]] Law with_parameter(Law law, SideExtent side, std::size_t index, double value);

/// The presets of `kind`, made to measure where its parameters depend on the side.
[[nodiscard]] std::vector<Law> presets_for(Law::Kind kind, SideExtent side);

/// The law that choosing `kind` gives.
[[nodiscard]] Law first_law(Law::Kind kind, SideExtent side);

/// The point (t, fraction) of the law's graph by which it can be dragged, if it has one.
[[nodiscard]] std::optional<Point> law_handle(const Law& law, SideExtent side);

/// The law whose handle is as near to `handle` as can be. A straight law turns exponential.
[[nodiscard]] Law law_through(Law law, SideExtent side, Point handle);

}  // namespace trama::edit
