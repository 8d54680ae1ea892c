#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

namespace trama {

/// A piece of a row that may hold longitude and latitude.
struct AngleWord {
  enum class Kind { number, hemisphere, other };
  /// What ties a number's degrees, minutes and seconds together.
  enum class Signs { none, hyphens, colons, degrees };
  /// What lies between a word and the one before.
  enum class Space { none, blank, separator };

  Kind kind = Kind::other;
  Space space = Space::separator;
  std::string_view text{};
  char hemisphere = 0;  ///< N, S, E or W.
  Signs signs = Signs::none;
  std::array<double, 3> parts{};  ///< Without their sign.
  std::size_t part_count = 0;
  std::size_t digits = 0;  ///< Before the first part's decimal mark.
  bool negative = false;
  bool has_fraction = false;  ///< Its last part has.

  [[nodiscard]] bool is_number() const { return kind == Kind::number; }
};

/// Splits `row` into numbers such as `-33.5` or `8°41'00"`, hemispheres such as `S` or `Oeste`,
/// and other words. A comma between digits is decimal if `decimal_mark` says so.
[[nodiscard]] std::vector<AngleWord> angle_words(std::string_view row, char decimal_mark);

/// N, S, E or W for the letter or the name of a hemisphere in English or Spanish, and else 0.
[[nodiscard]] char hemisphere_named(std::string_view word);

}  // namespace trama
