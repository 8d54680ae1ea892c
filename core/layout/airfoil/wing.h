#pragma once

#include "trama/error.h"
#include "trama/point.h"

// What only an airfoil's table needs. Its chord lies along x, with the tail on the right.
namespace trama::airfoil {

/// Throws `Error`, with the reason, if `table` has a stray point or lacks a part of a surface.
void require_whole_airfoil(const Ring& table);

/// Closes a trailing edge whose gap is too narrow for cells, or whose ends are swapped.
/// `ring` is clockwise and in chords.
void close_narrow_gap(Ring& ring);

/// How far `part_surfaces` had to push, and where.
struct Parting {
  double overlap = 0;
  Point place{};
};

/// Moves apart the two surfaces of `ring` where they touch or cross by a little. It is clockwise
/// and in chords.
Parting part_surfaces(Ring& ring);

}  // namespace trama::airfoil
