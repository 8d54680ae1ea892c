#pragma once

#include "io/formats.h"
#include "io/grid_out/export.h"

namespace trama {

/// Warns of what the programs that read `format` take for granted, and the grid does not give.
/// Throws `Error` if they take angles for degrees, and the output has others.
void add_cautions(const GridExport& job, const FormatRow& format);

}  // namespace trama
