#pragma once

#include <span>

#include "trama/contour.h"
#include "trama/mesh.h"

namespace trama {

/// The part of the counter-clockwise `shore` from near `from` to near `to`, which are in its plane.
/// Warns if either is far from the shore, or if they seem to be in the wrong order.
[[nodiscard]] OpenEdge stretch_of_shore(const Ring& shore, const std::string& name, Point from,
                                        Point to, Warnings& warnings);

/// Gives each edge of the mesh's shore that follows one of `cuts` or `stretches` to the open
/// boundary of that name. A stretch comes before a cut, and gets at least one edge. The lines run
/// counter-clockwise along `shore`, as the mesh's rim does unless it is that of a body.
void name_open_boundaries(Mesh& mesh, const Ring& shore, std::span<const Ring> islands,
                          std::span<const OpenEdge> cuts, std::span<const OpenEdge> stretches);

}  // namespace trama
