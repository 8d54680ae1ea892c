#pragma once

#include <optional>
#include <string>

namespace trama {

/// Heights and depths are in metres.
struct BedOptions {
  std::string heights{};  ///< A file of heights, positive up.
  std::string depths{};   ///< Or one of depths, positive down.
  double level = 0;       ///< The water's height.
  double min_depth = 1;
  std::optional<double> rx0{};  ///< If absent, 0.2 in a ROMS file and 1 elsewhere.

  /// Throws `UsageError` for a value out of range.
  void validate() const;
  bool operator==(const BedOptions&) const = default;
};

}  // namespace trama
