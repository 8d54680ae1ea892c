#pragma once

#include "io/read/drawing.h"
#include "trama/io.h"

namespace trama {

/// The shape that `options` name, their union, or else the largest, with the closed lines in it as
/// islands. The outline is in the file's coordinates, which are longitude and latitude if
/// `on_the_globe`.
[[nodiscard]] OutlineFile choose_shape(Drawing drawing, const ReadOptions& options,
                                       bool on_the_globe);

}  // namespace trama
