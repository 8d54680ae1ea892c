#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grid/law_curves.h"
#include "trama/law.h"

namespace trama {

/// The side that a law spreads nodes on.
struct SideExtent {
  std::size_t nodes = 2;
  double length = 1;

  [[nodiscard]] double steps() const { return static_cast<double>(nodes - 1); }
};

struct ValueRange {
  double low = 0;
  double high = 1;

  [[nodiscard]] bool holds(double value) const { return value >= low && value < high; }
  bool operator==(const ValueRange&) const = default;
};

struct LawParameter {
  std::string_view symbol{};  ///< In the law's text and formula.
  std::string_view title{};   ///< For people.
  std::string_view help{};
  /// Where the law rises and its steps stay of a useful size: the reach of a slider.
  ValueRange (*useful)(const Law&, SideExtent) = nullptr;
  /// How far a typed value may go past that, as a boundary layer's first step does.
  std::optional<ValueRange> typed{};
  bool is_ratio = false;  ///< It is best shown on a logarithmic scale.
};

struct LawPreset {
  std::string_view title{};  ///< Where the nodes cluster, or how much.
  std::array<double, 3> values{};
};

/// All that is known of one kind of law. Its text, its help and its controls follow from this.
struct LawRow {
  Law::Kind kind = Law::Kind::automatic;
  std::string_view name{};   ///< In the law's text.
  std::string_view title{};  ///< For people.
  LawCurve (*curve)(const Law&, const LawSide&) = nullptr;
  std::vector<LawParameter> parameters{};
  /// Why finite values make no rising law, if they do not. It is given the law's text.
  std::optional<Message> (*fault)(const Law&, const std::string&) = nullptr;

  std::vector<LawPreset> presets{};
  std::size_t first_preset = 0;  ///< The one that a newly chosen law starts with.
  /// Makes a preset to measure, where the parameters depend on the side.
  Law (*fitted)(const Law&, SideExtent) = nullptr;

  /// The point (t, fraction) by which the law's graph can be dragged, and the law dragged there.
  Point (*handle)(const Law&, SideExtent) = nullptr;
  Law (*through)(const Law&, SideExtent, Point) = nullptr;

  /// Such as `tanh:D0,D1`.
  [[nodiscard]] std::string usage() const;
};

/// In the order of `Law::Kind`.
[[nodiscard]] const std::vector<LawRow>& law_rows();
/// Throws `UsageError` for a value that is no kind.
[[nodiscard]] const LawRow& law_row(Law::Kind kind);
/// The usage of every law, in one line.
[[nodiscard]] std::string law_usages();

}  // namespace trama
