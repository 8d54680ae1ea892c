#pragma once

#include "trama/bezier.h"

namespace trama::curve {

/// Beyond this the normal approximation's equations are too ill-conditioned for doubles.
inline constexpr int most_degree = 15;

/// Throws `UsageError` unless `method` has polynomials of `degree`.
void check_degree(Approximation method, int degree);

/// Whether `arc` is light enough, and turns little enough, for one polynomial to follow it.
[[nodiscard]] bool is_gentle(const Arc& arc);

/// One polynomial for the whole of a gentle `arc`; the arc itself if it is one already.
[[nodiscard]] Bezier one_polynomial(const Arc& arc, Approximation method, int degree);

}  // namespace trama::curve
