#pragma once

#include <vector>

#include "curve/offset/raw_offset.h"

namespace trama::curve {

/// An edge of a trimmed offset: the part of a raw chord from one fraction of it to another.
struct Stretch {
  std::size_t chord = 0;
  double begin = 0;
  double end = 1;

  bool operator==(const Stretch&) const = default;
};

/// The border of one connected part of what lies beyond the offset.
struct Border {
  std::vector<Stretch> stretches;
  double area = 0;  ///< Negative for a pocket that an outward offset closes off.
  Point point{};    ///< Just beyond the border.
};

/// Every border that the raw offset at `distance`, with chords within `error`, leaves once its
/// loops are gone. Parts only a few errors wide are missed.
[[nodiscard]] std::vector<Border> trim_offset(const OffsetSource& source,
                                              const std::vector<Chord>& chords, double distance,
                                              double error, const Progress& progress);

}  // namespace trama::curve
