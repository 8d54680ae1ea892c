#include "io/read/angle_words.h"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <string>

#include "io/read/words.h"

namespace trama {
namespace {

class AngleScanner {
 public:
  AngleScanner(std::string_view row, char decimal_mark) : rest_(row), mark_(decimal_mark) {}

  std::vector<AngleWord> scan() {
    while (!rest_.empty() && rest_[0] != '#') {
      if (take({",", ";", "|", "\t"})) {
        space_ = Space::separator;
      } else if (take({" "})) {
        space_ = std::max(space_, Space::blank);
      } else if (starts_number(rest_)) {
        scan_number();
      } else if (!take({"\"", "'", "(", ")", "[", "]"})) {
        scan_word();
      }
    }
    return std::move(words_);
  }

 private:
  using Signs = AngleWord::Signs;
  using Space = AngleWord::Space;
  enum class Unit { none, degrees, minutes, seconds };

  static bool digit_at(std::string_view text, std::size_t at) {
    return at < text.size() && is_digit(text[at]);
  }
  static bool starts_number(std::string_view text) {
    const std::size_t at = text[0] == '-' || text[0] == '+' ? 1 : 0;
    return digit_at(text, at) || (digit_at(text, at + 1) && text[at] == '.');
  }

  bool take(std::initializer_list<std::string_view> spellings) {
    const auto* found = std::ranges::find_if(
        spellings, [&](std::string_view spelling) { return rest_.starts_with(spelling); });
    rest_.remove_prefix(found == spellings.end() ? 0 : found->size());
    return found != spellings.end();
  }

  std::size_t take_digits() {
    const std::size_t count = std::min(rest_.find_first_not_of("0123456789"), rest_.size());
    rest_.remove_prefix(count);
    return count;
  }

  /// Whether a letter here stands for degrees, as in 8d41m, and is not Fortran's exponent.
  [[nodiscard]] bool minutes_follow_letter() const {
    const std::size_t end = rest_.find_first_not_of("0123456789., ", 1);
    return end != std::string_view::npos && digit_at(rest_, end - 1) &&
           (rest_[end] == 'm' || rest_[end] == '\'');
  }

  Unit take_unit() {
    const std::string_view start = rest_;
    const bool spaced = take({" "});
    if (take({"°", "º", "˚", "Â°", "deg"}) ||
        (!spaced && minutes_follow_letter() && take({"d", "D", "o", "*", "^"}))) {
      return Unit::degrees;
    }
    const bool after_degrees = !words_.empty() && words_.back().signs == Signs::degrees;
    if (after_degrees && last_unit_ == Unit::minutes &&
        (take({"\"", "''", "″", "”", "“", "’’", "´´", "′′"}) ||
         (lettered_ && take({"sec", "s"})))) {
      return Unit::seconds;
    }
    if (after_degrees && last_unit_ == Unit::degrees) {
      lettered_ = take({"min", "m"});
      if (lettered_ || take({"'", "′", "’", "‘", "´", "`"})) {
        return Unit::minutes;
      }
    }
    rest_ = start;
    return Unit::none;
  }

  /// Whether `part`, which has `unit`, is the minutes or the seconds of the last word.
  [[nodiscard]] bool continues(const AngleWord& part, Unit unit) const {
    if (words_.empty() || words_.back().signs == Signs::none || words_.back().part_count == 3 ||
        words_.back().has_fraction || part.negative || unit == Unit::degrees) {
      return false;
    }
    return unit != Unit::none || space_ == Space::none ||
           (space_ == Space::blank && words_.back().signs == Signs::degrees &&
            last_unit_ != Unit::minutes);
  }

  void scan_number() {
    const char* start = rest_.data();
    AngleWord word{.kind = AngleWord::Kind::number, .part_count = 1, .negative = take({"-"})};
    take({"+"});
    const char* digits = rest_.data();
    word.digits = take_digits();
    while (digit_at(rest_, 1) && (rest_[0] == '.' || rest_[0] == mark_)) {
      rest_.remove_prefix(1);
      word.has_fraction = take_digits() > 0;
    }
    word.parts[0] = read_any_number({digits, rest_.data()}).value_or(NAN);
    const bool has_exponent = digit_at(rest_, 2) && (rest_[1] == '+' || rest_[1] == '-') &&
                              take({"e+", "e-", "E+", "E-", "D+", "D-", "d+", "d-"});
    if (has_exponent) {
      take_digits();
      word.parts[0] = read_any_number({digits, rest_.data()}).value_or(NAN);
      word.has_fraction = true;
    }
    take({"."});
    const Unit unit = take_unit();
    word.signs = unit == Unit::degrees ? Signs::degrees : Signs::none;
    if (unit == Unit::none && digit_at(rest_, 1)) {
      word.signs = take({":"}) ? Signs::colons : take({"-"}) ? Signs::hyphens : Signs::none;
    }
    if (continues(word, unit)) {
      AngleWord& whole = words_.back();
      whole.parts[whole.part_count++] = word.parts[0];
      whole.has_fraction = word.has_fraction;
      whole.text = {whole.text.data(), rest_.data()};
      space_ = Space::none;
    } else {
      add(word, start);
    }
    last_unit_ = unit;
  }

  void scan_word() {
    const char* start = rest_.data();
    const auto take_letters = [&] {
      while (!rest_.empty() && (is_letter(rest_[0]) || (rest_[0] & 0x80) != 0)) {
        rest_.remove_prefix(1);
      }
    };
    take_letters();
    rest_.remove_prefix(rest_.data() == start ? 1 : 0);
    const char hemisphere = hemisphere_named({start, rest_.data()});
    if (hemisphere == 0) {
      // The digits of a label such as P-12 are no number.
      rest_.remove_prefix(std::min(rest_.find_first_of(" \t,;|\""), rest_.size()));
    } else if (!digit_at(rest_, 1)) {
      take({"."});
    }
    add({.kind = hemisphere == 0 ? AngleWord::Kind::other : AngleWord::Kind::hemisphere,
         .hemisphere = hemisphere},
        start);
    last_unit_ = Unit::none;
  }

  void add(AngleWord word, const char* start) {
    word.space = space_;
    word.text = {start, rest_.data()};
    words_.push_back(word);
    space_ = Space::none;
  }

  std::string_view rest_;
  char mark_;
  std::vector<AngleWord> words_;
  Space space_ = Space::separator;
  Unit last_unit_ = Unit::none;
  bool lettered_ = false;  ///< The last minutes had an m, so an s means seconds and not south.
};

}  // namespace

char hemisphere_named(std::string_view word) {
  const std::string name = folded(word);
  return is_one_of(name, {"n", "north", "norte"})        ? 'N'
         : is_one_of(name, {"s", "south", "sur", "sud"}) ? 'S'
         : is_one_of(name, {"e", "east", "este"})        ? 'E'
         : is_one_of(name, {"w", "west", "o", "oeste"})  ? 'W'
                                                         : '\0';
}

std::vector<AngleWord> angle_words(std::string_view row, char decimal_mark) {
  return AngleScanner(row, decimal_mark).scan();
}

}  // namespace trama
