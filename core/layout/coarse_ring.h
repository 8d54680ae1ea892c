#pragma once

#include <cstddef>
#include <vector>

#include "base/polygon.h"
#include "trama/point.h"

namespace trama {

/// Moves a region to the origin and scales it to an area of 1, where tuning constants apply.
class UnitFrame {
 public:
  explicit UnitFrame(const Ring& ring);

  [[nodiscard]] Point to_unit(Point point) const { return (point - centre_) / size_; }
  [[nodiscard]] Point from_unit(Point point) const { return centre_ + size_ * point; }
  [[nodiscard]] Ring to_unit(Ring ring) const;
  [[nodiscard]] double size() const { return size_; }

 private:
  Point centre_;
  double size_ = 1;
};

/// The rising indices of about `count` vertices that keep most of the shape of a ring of area 1,
/// with `kept` among them. More are taken where fewer would cross.
[[nodiscard]] std::vector<std::size_t> salient_vertices(const Ring& ring,
                                                        std::vector<std::size_t> kept,
                                                        std::size_t count);

/// The index k of the interval from `rising[k]` to `rising[k + 1]` that holds `value`, plus the
/// fraction of it below `value`.
[[nodiscard]] double place_among(const std::vector<double>& rising, double value);

/// The point at `length` along `ring`, whose `running_lengths` are given. It goes round either way.
[[nodiscard]] Point point_along(const Ring& ring, const std::vector<double>& lengths,
                                double length);

/// The inverse of `place_among`, for any values that can be mixed.
template <typename Value>
[[nodiscard]] Value value_at(const std::vector<Value>& values, double place) {
  const auto index = static_cast<std::size_t>(place);
  if (index + 1 >= values.size()) {
    return values.back();
  }
  return values[index] + (place - static_cast<double>(index)) * (values[index + 1] - values[index]);
}

}  // namespace trama
