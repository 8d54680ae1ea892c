#pragma once

#include "io/read/drawing.h"
#include "trama/io.h"

namespace trama {

/// Whether the water is to be cut out of `drawing`, and is not simply one of its shapes.
[[nodiscard]] bool needs_cutting(const Drawing& drawing, const ReadOptions& options);

/// The body of water that `box`, `land` and `at` leave, in the file's coordinates.
[[nodiscard]] OutlineFile cut_water(Drawing drawing, const ReadOptions& options, bool on_the_globe);

}  // namespace trama
