#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "io/read/angle_words.h"
#include "trama/point.h"

namespace trama {

/// One way of spelling longitude and latitude in a row.
struct AngleStyle {
  enum class Form {
    letters_after,   ///< 33 30 00 S 71 18 00 W
    letters_before,  ///< S33.5 W71.3
    packed,          ///< 3330.000 S 07118.000 W, as a GPS receiver writes degrees and minutes
    letters_apart,   ///< 33.5 71.3 S W
    one_letter,      ///< 19.5 99.1 W
    signs,           ///< -33°30' -71°18'
    bare             ///< -33 30 00 -71 18 00
  };

  Form form = Form::signs;
  char decimal_mark = '.';
  std::size_t parts = 1;        ///< The numbers of an angle that no signs tie together.
  std::size_t lead = 0;         ///< The numbers before bare angles.
  bool latitude_first = false;  ///< Where no letter tells.

  [[nodiscard]] bool has_letters() const { return form != Form::signs && form != Form::bare; }
};

struct AnglePair {
  Point point{};                           ///< Longitude and latitude in degrees.
  std::array<std::string_view, 2> text{};  ///< Of the two angles, in the row's order.
  std::size_t oddness = 0;                 ///< Of two ways to read a row, the less odd is right.
  bool is_uneven = false;   ///< One has more numbers than the other, and no signs explain that.
  bool stands_out = false;  ///< Its spelling alone shows that it is no run of plain numbers.
};

/// The longitude and latitude among `words`, if they are there in this style.
[[nodiscard]] std::optional<AnglePair> read_angles(std::span<const AngleWord> words,
                                                   const AngleStyle& style);

}  // namespace trama
