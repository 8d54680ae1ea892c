#pragma once

#include <vector>

#include "project/options.h"

namespace trama {

/// The names of `Layout`, in its order.
inline constexpr std::string_view layout_names =
    "single|lattice|orthogonal|c-grid|o-grid|airfoil|auto";

[[nodiscard]] std::string_view layout_name(Layout layout);

/// Whether `project` sets anything that only one block can honour.
[[nodiscard]] bool needs_one_block(const Project& project);

/// The rows of the table of options for the layouts, the marks and the bed.
[[nodiscard]] std::vector<ProjectOption> layout_options();

}  // namespace trama
