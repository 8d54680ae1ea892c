#pragma once

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <memory>
#include <span>
#include <vector>

#include "trama/point.h"

/// GEOS's C interface, with ownership and errors in Trama's way.
namespace trama::geos {

/// This thread's context.
[[nodiscard]] GEOSContextHandle_t context();

struct Deleter {
  void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context(), geometry); }
};
using Geometry = std::unique_ptr<GEOSGeometry, Deleter>;

/// Takes over what a function of GEOS returned. Throws `Error`, in GEOS's words, if that is null.
[[nodiscard]] Geometry owned(GEOSGeometry* geometry);

/// An open line of at least two points.
[[nodiscard]] Geometry line(std::span<const Point> points);
/// Each ring has at least three points, and may be closed or not.
[[nodiscard]] Geometry polygon(const Ring& shore, std::span<const Ring> islands = {});
/// `type` is one such as `GEOS_MULTILINESTRING`.
[[nodiscard]] Geometry collection(int type, std::vector<Geometry> parts);

/// The members of a collection, or else the geometry itself. They live as long as it does.
[[nodiscard]] std::vector<const GEOSGeometry*> parts(const GEOSGeometry* geometry);
/// The points of a line, or of a ring with the first repeated at the end.
[[nodiscard]] std::vector<Point> points(const GEOSGeometry* line);

}  // namespace trama::geos
