#include "io/read/angles.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>
#include <vector>

#include "io/geo/frame.h"

namespace trama {
namespace {

using AngleWords = std::span<const AngleWord>;
using AngleForm = AngleStyle::Form;
using AngleSigns = AngleWord::Signs;
using AngleSpace = AngleWord::Space;

constexpr double sixty = 60;

bool is_plain_number(const AngleWord& word) {
  return word.is_number() && word.signs == AngleSigns::none;
}
bool is_hemisphere(const AngleWord& word) { return word.kind == AngleWord::Kind::hemisphere; }
bool is_latitude(char hemisphere) { return hemisphere == 'N' || hemisphere == 'S'; }

/// `words` as one number in degrees, minutes and seconds, if they can be that.
std::optional<AngleWord> as_one_angle(AngleWords words) {
  if (words.empty() || words.size() > 3 || !words[0].is_number()) {
    return std::nullopt;
  }
  AngleWord angle = words[0];
  for (const AngleWord& part : words.subspan(1)) {
    if (!is_plain_number(angle) || !is_plain_number(part) || part.negative || part.digits > 2 ||
        angle.parts[angle.part_count - 1] != std::floor(angle.parts[angle.part_count - 1])) {
      return std::nullopt;
    }
    angle.parts[angle.part_count++] = part.parts[0];
    angle.has_fraction = part.has_fraction;
    angle.text = {angle.text.data(), part.text.data() + part.text.size()};
  }
  // Seconds that were rounded up are printed as 60.
  return angle.parts[1] <= sixty && angle.parts[2] <= sixty ? std::optional(angle) : std::nullopt;
}

double degrees_of(const AngleWord& angle, char hemisphere) {
  const double size = angle.parts[0] + (angle.parts[1] + angle.parts[2] / sixty) / sixty;
  return angle.negative || hemisphere == 'S' || hemisphere == 'W' ? -size : size;
}

/// `hemispheres` are 0 where the row has no letter.
std::optional<AnglePair> pair_of(AngleWords row, const std::array<AngleWord, 2>& angles,
                                 std::array<char, 2> hemispheres, const AngleStyle& style) {
  const auto& [first, second] = angles;
  const bool latitude_first = hemispheres[0] != 0   ? is_latitude(hemispheres[0])
                              : hemispheres[1] != 0 ? !is_latitude(hemispheres[1])
                                                    : style.latitude_first;
  AnglePair pair{{degrees_of(first, hemispheres[0]), degrees_of(second, hemispheres[1])},
                 {first.text, second.text}};
  if (latitude_first) {
    std::swap(pair.point.x, pair.point.y);
  }
  // Labels such as S1 and E2, or two times of day, may stand beside the true coordinates.
  const bool is_clear = first.has_fraction && second.has_fraction
                            ? style.has_letters()
                            : first.part_count > 1 && style.has_letters();
  const bool has_minute_signs = first.signs == AngleSigns::degrees && first.part_count > 1;
  const auto others = std::ranges::count_if(row, [&](const AngleWord& word) {
    return is_plain_number(word) && word.has_fraction &&
           std::ranges::none_of(angles, [&](const AngleWord& angle) {
             return word.text.data() >= angle.text.data() &&
                    word.text.data() < angle.text.data() + angle.text.size();
           });
  });
  if (!fits_degrees(pair.point) || (others >= 2 && !is_clear && !has_minute_signs)) {
    return std::nullopt;
  }
  pair.is_uneven = first.part_count != second.part_count && first.signs == AngleSigns::none;
  pair.oddness = (pair.is_uneven ? 4 : 0) + (first.has_fraction == second.has_fraction ? 0 : 2);
  pair.stands_out = first.signs != AngleSigns::none;
  return pair;
}

/// The angle that starts or ends `words`, of at most `parts` numbers.
std::optional<AngleWord> angle_at_edge(AngleWords words, bool at_end, std::size_t parts) {
  const auto nth = [&](std::size_t k) { return words[at_end ? words.size() - 1 - k : k]; };
  std::size_t count = std::min<std::size_t>(words.size(), 1);
  while (count < std::min(parts, words.size()) && is_plain_number(nth(0)) &&
         is_plain_number(nth(count))) {
    ++count;
  }
  return as_one_angle(at_end ? words.last(count) : words.first(count));
}

/// Takes ddmm.mm apart.
bool unpack_minutes(AngleWord& angle, char hemisphere) {
  if (!is_plain_number(angle) || angle.digits != (is_latitude(hemisphere) ? 4 : 5)) {
    return false;
  }
  angle.parts = {std::floor(angle.parts[0] / 100), std::fmod(angle.parts[0], 100)};
  return angle.parts[1] < sixty;
}

std::optional<AnglePair> pair_at_letters(AngleWords row, std::size_t first, std::size_t second,
                                         const AngleStyle& style) {
  const bool after = style.form != AngleForm::letters_before;
  const AngleWords between = row.subspan(first + 1, second - first - 1);
  const auto inner = angle_at_edge(between, after, style.form == AngleForm::packed ? 1 : 3);
  const auto outer =
      angle_at_edge(after ? row.first(first) : row.subspan(second + 1), after, style.parts);
  const std::array letters{row[first].hemisphere, row[second].hemisphere};
  if (!inner || !outer || is_latitude(letters[0]) == is_latitude(letters[1])) {
    return std::nullopt;
  }
  std::array angles{after ? *outer : *inner, after ? *inner : *outer};
  if (style.form == AngleForm::packed &&
      !(unpack_minutes(angles[0], letters[0]) && unpack_minutes(angles[1], letters[1]))) {
    return std::nullopt;
  }
  std::optional<AnglePair> pair = pair_of(row, angles, letters, style);
  if (pair) {
    pair->stands_out = true;
    for (const std::size_t letter : {first, second}) {
      pair->oddness += static_cast<std::size_t>(row[after ? letter : letter + 1].space);
    }
  }
  return pair;
}

std::optional<AnglePair> pair_with_letters(AngleWords row, const AngleStyle& style) {
  std::optional<AnglePair> best;
  std::optional<std::size_t> last;
  for (std::size_t k = 0; k < row.size(); ++k) {
    if (is_hemisphere(row[k])) {
      const auto pair = last ? pair_at_letters(row, *last, k, style) : std::nullopt;
      best = pair && (!best || pair->oddness < best->oddness) ? pair : best;
      last = k;
    }
  }
  return best;
}

std::optional<AnglePair> pair_with_letters_apart(AngleWords row, const AngleStyle& style) {
  const auto both = [](const AngleWord& a, const AngleWord& b) {
    return is_hemisphere(a) && is_hemisphere(b) &&
           is_latitude(a.hemisphere) != is_latitude(b.hemisphere);
  };
  const auto at = static_cast<std::size_t>(std::ranges::adjacent_find(row, both) - row.begin());
  if (at < 2 || at == row.size()) {
    return std::nullopt;
  }
  const auto first = as_one_angle(row.subspan(at - 2, 1));
  const auto second = as_one_angle(row.subspan(at - 1, 1));
  const bool in_order = is_latitude(row[at].hemisphere) == style.latitude_first;
  const std::array letters{row[in_order ? at : at + 1].hemisphere,
                           row[in_order ? at + 1 : at].hemisphere};
  auto pair = first && second ? pair_of(row, {*first, *second}, letters, style) : std::nullopt;
  if (pair) {
    pair->oddness += in_order ? 0 : 1;
    pair->stands_out = true;
  }
  return pair;
}

/// People north of the equator often give a letter to the longitude alone.
std::optional<AnglePair> pair_with_one_letter(AngleWords row, const AngleStyle& style) {
  const auto at = static_cast<std::size_t>(std::ranges::find_if(row, is_hemisphere) - row.begin());
  const auto angle_at = [&](std::size_t k) {
    const bool may_be = k < row.size() && (row[k].has_fraction || !is_plain_number(row[k]));
    return may_be ? as_one_angle(row.subspan(k, 1)) : std::nullopt;
  };
  const std::optional<AngleWord> lettered = angle_at(at - 1);
  if (std::ranges::count_if(row, is_hemisphere) != 1 || !lettered) {
    return std::nullopt;
  }
  const char letter = row[at].hemisphere;
  const bool stands_out = row[at].space == AngleSpace::none || !is_plain_number(*lettered);
  std::optional<AnglePair> pair;
  if (const auto before = angle_at(at - 2)) {
    // A last column of S and N may be yes and no in Spanish.
    pair = stands_out || !is_latitude(letter)
               ? pair_of(row, {*before, *lettered}, {0, letter}, style)
               : std::nullopt;
  } else if (const auto behind = angle_at(at + 1)) {
    pair = pair_of(row, {*lettered, *behind}, {letter, 0}, style);
  }
  if (!pair) {
    return std::nullopt;
  }
  pair->stands_out = stands_out;
  return pair;
}

std::optional<AnglePair> pair_with_signs(AngleWords row, const AngleStyle& style) {
  for (const AngleSigns signs : {AngleSigns::degrees, AngleSigns::colons}) {
    std::vector<AngleWord> found;
    std::ranges::copy_if(row, std::back_inserter(found),
                         [&](const AngleWord& word) { return word.signs == signs; });
    if (found.size() == 2 && as_one_angle({&found[0], 1}) && as_one_angle({&found[1], 1})) {
      return pair_of(row, {found[0], found[1]}, {}, style);
    }
  }
  return std::nullopt;
}

std::optional<AnglePair> bare_pair(AngleWords row, const AngleStyle& style) {
  std::vector<AngleWord> numbers;
  std::ranges::copy_if(row, std::back_inserter(numbers), is_plain_number);
  if (numbers.size() < style.lead + 2 * style.parts) {
    return std::nullopt;
  }
  const AngleWords both = AngleWords(numbers).subspan(style.lead, 2 * style.parts);
  const auto first = as_one_angle(both.first(style.parts));
  const auto second = as_one_angle(both.last(style.parts));
  auto pair = first && second ? pair_of(row, {*first, *second}, {}, style) : std::nullopt;
  if (pair) {
    const auto starts_cell = [](const AngleWord& word) {
      return word.space == AngleSpace::separator;
    };
    pair->stands_out = starts_cell(both[style.parts]) &&
                       std::ranges::count_if(both.subspan(1), starts_cell) == 1 &&
                       (style.parts == 3 || first->has_fraction);
  }
  return pair;
}

}  // namespace

std::optional<AnglePair> read_angles(std::span<const AngleWord> words, const AngleStyle& style) {
  switch (style.form) {
    case AngleForm::letters_apart:
      return pair_with_letters_apart(words, style);
    case AngleForm::one_letter:
      return pair_with_one_letter(words, style);
    case AngleForm::signs:
      return pair_with_signs(words, style);
    case AngleForm::bare:
      return bare_pair(words, style);
    default:
      return pair_with_letters(words, style);
  }
}

}  // namespace trama
