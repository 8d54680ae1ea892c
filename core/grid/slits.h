#pragma once

#include <vector>

#include "trama/arc_length.h"

namespace trama {

/// One bank of a slit, by lengths along the whole shore from its first corner. The point at s is
/// also the point at `sum` − s.
struct Slit {
  double from = 0;
  double to = 0;
  double sum = 0;
};

/// Lengths that differ by this part of the whole shore are the same to `find_slits`.
inline constexpr double slit_slack = 1e-8;

/// Both banks of every slit of `shore`, in its order.
[[nodiscard]] std::vector<Slit> find_slits(const ArcLength& shore);

}  // namespace trama
