#pragma once

#include "io/grid_in/readers.h"
#include "io/read/drawing.h"
#include "trama/io.h"

// What `read_outline` and `read_grid` do once a file is parsed, for values that come from no file.

namespace trama {

/// Settles the coordinate system, chooses or cuts out the water, and projects it.
[[nodiscard]] OutlineFile outline_of(Drawing drawing, const ReadOptions& options);

/// Checks the blocks, projects them, and turns them counter-clockwise.
[[nodiscard]] GridFile grid_file_of(StoredGrid stored, const ReadOptions& options);

}  // namespace trama
