#pragma once

#include "layout/orthogonal/cell_parts.h"
#include "layout/orthogonal/wet_mask.h"

namespace trama {

/// Dries a chain of cells along each causeway, spit and long island that is too thin to have any.
void close_thin_land(const CellParts& parts, WetMask& mask);

/// Wets a chain of cells along each strait that is too thin to have any, unless it leads only to a
/// puddle or saves only a short way. Then dries all but the largest body.
void open_straits(const CellParts& parts, WetMask& mask);

}  // namespace trama
