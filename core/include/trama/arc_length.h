#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "trama/spline.h"

namespace trama {

/// A point of a side, with its length from the side's start.
struct Station {
  double length = 0;
  Point point{};
};

/// A spline with arc length as its parameter. Sides are 0 to 3, and lengths run counter-clockwise
/// from each side's corner. Copies are cheap, and threads may share one.
class ArcLength {
 public:
  struct Tables;
  explicit ArcLength(std::shared_ptr<const Tables> tables);

  [[nodiscard]] const Spline& spline() const;
  [[nodiscard]] double length(std::size_t side) const;
  /// The point at length `s`; exactly the corners at 0 and at the side's length.
  [[nodiscard]] Point point(std::size_t side, double s) const;
  /// The side's parameter at length `s`: an arc's index plus that arc's own t.
  [[nodiscard]] double parameter(std::size_t side, double s) const;
  /// The inverse of `parameter`.
  [[nodiscard]] double length_at(std::size_t side, double parameter) const;
  /// A polygon within `tolerance` of the side, through both its ends and every kink.
  [[nodiscard]] std::vector<Station> stations(std::size_t side, double tolerance) const;

 private:
  std::shared_ptr<const Tables> tables_;
};

struct ArcLengthOptions {
  double accuracy = 1e-10;  ///< As a fraction of each side's length.

  /// Throws `UsageError` for a value out of range.
  void validate() const;
  bool operator==(const ArcLengthOptions&) const = default;
};

[[nodiscard]] ArcLength reparametrize(Spline spline, const ArcLengthOptions& options = {},
                                      const Progress& progress = {});
/// The same, sharing the spline instead of holding a copy.
[[nodiscard]] ArcLength reparametrize(std::shared_ptr<const Spline> spline,
                                      const ArcLengthOptions& options = {},
                                      const Progress& progress = {});

}  // namespace trama
