#pragma once

#include <array>

#include "trama/point.h"

namespace trama {

/// The way back from the plane of PROJ's `stere` to an ellipsoid, in closed form. PROJ iterates,
/// which takes longer than making the grid does.
class InverseStereographic {
 public:
  InverseStereographic(double central_latitude, double equator_radius, double pole_radius);

  /// Whether the ellipsoid is round enough for all digits to be right, as the Earth is.
  [[nodiscard]] bool is_exact() const;
  /// The longitude from the centre's, and the latitude. All angles are in radians.
  [[nodiscard]] Point operator()(Point point) const;

 private:
  double third_flattening_;
  double diameter_;                 // Of the conformal sphere.
  Point centre_;                    // The cosine and sine of its latitude on that sphere.
  std::array<double, 6> series_{};  // From latitudes on the sphere to those on the ellipsoid.
};

}  // namespace trama
