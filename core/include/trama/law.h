#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "trama/arc_length.h"

namespace trama {

/// How nodes are spread along a side, in the direction in which i or j grows.
struct Law {
  enum class Kind { automatic, uniform, exponential, quadratic, geometric, tanh, curvature };

  Kind kind = Kind::automatic;
  std::array<double, 3> values{};  ///< The parameters, in the order of the law's text.

  /// Throws `UsageError`, with the range that would do, if the law does not rise from 0 to 1.
  void validate() const;
  bool operator==(const Law&) const = default;
};

/// Reads and validates text such as `exponential:4`.
[[nodiscard]] Law parse_law(std::string_view text);
/// Text that `parse_law` reads back exactly.
[[nodiscard]] std::string to_string(const Law& law);

[[nodiscard]] std::vector<Law> presets(Law::Kind kind);
/// The largest M for which `quadratic:X0,V,M` still rises.
[[nodiscard]] double steepest_quadratic_slope(double x0, double v);

/// The fractions of the side's length at which `count` nodes lie, rising strictly from 0 to 1.
[[nodiscard]] std::vector<double> node_fractions(const Law& law, std::size_t count,
                                                 const ArcLength& shore, std::size_t side);

}  // namespace trama
