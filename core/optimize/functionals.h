#pragma once

#include <span>
#include <string_view>

#include "solver/distortion.h"
#include "trama/optimize.h"

namespace trama {

/// The energy under which cells unfold: it has no term that a folded cell would overwhelm.
inline constexpr Distortion unfolding{.shape = 0.5, .shrinking = 1, .swelling = 1};

/// All that is known of one functional. The option, its help and the window's list follow from it.
struct FunctionalRow {
  std::string_view name{};  ///< As `--optimize` takes it.
  const char* title = "";   ///< For the window, which translates it.
  /// Its energy, with a boundary that is `sliding` anywhere or not.
  Distortion (*distortion)(bool sliding) = nullptr;
};

/// In the order of `Functional`.
[[nodiscard]] std::span<const FunctionalRow> functional_rows();

/// All names, written `a|b|c`.
[[nodiscard]] std::string_view functional_names();

[[nodiscard]] Distortion distortion_of(Functional functional, bool sliding);

}  // namespace trama
