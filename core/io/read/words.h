#pragma once

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace trama {

constexpr bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
constexpr bool is_blank(char letter) { return static_cast<unsigned char>(letter) <= ' '; }
constexpr bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

[[nodiscard]] std::string_view trimmed(std::string_view text);

/// In lower case, and with vowels bare of their acute accents, for comparing names.
[[nodiscard]] std::string folded(std::string_view text);

[[nodiscard]] bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

/// Enough of `text` to quote in a message, and nothing that a terminal would obey.
[[nodiscard]] std::string excerpt(std::string_view text);

/// The finite number that `word` spells with the decimal mark `mark`. The other of point and comma
/// may group thousands, and Fortran's D may stand for E.
[[nodiscard]] std::optional<double> read_number(std::string_view word, char mark = '.');

/// The number that `word` spells with either decimal mark, the point first.
[[nodiscard]] std::optional<double> read_any_number(std::string_view word);

/// Whether `number` is whole, not negative, and small enough to count or index with.
[[nodiscard]] bool is_whole(double number);

/// The lines of a text whose line endings are line feeds.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  /// Moves on to the next line, if there is one.
  bool advance();
  /// Makes the next line a part of this one, if there is one.
  bool extend();
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

}  // namespace trama
