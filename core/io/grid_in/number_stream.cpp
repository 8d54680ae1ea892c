#include "io/grid_in/number_stream.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>

#include "base/number_text.h"
#include "io/read/words.h"
#include "trama/error.h"

namespace trama {
namespace {

// Of a node's x and y at least one is spelled out, in two letters or more.
constexpr std::size_t most_numbers_for_a_letter = 8;
constexpr std::size_t numbers_always_allowed = 1000;

bool is_blank_or_semicolon(char c) { return is_blank(c) || c == ';'; }

// True if there is no decimal point, and each comma is alone within a word, before a digit.
bool has_decimal_commas(std::string_view text) {
  bool word_has_comma = false;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const bool before_digit = k + 1 < text.size() && is_digit(text[k + 1]);
    if (text[k] == '.' || (text[k] == ',' && (word_has_comma || !before_digit))) {
      return false;
    }
    word_has_comma = text[k] == ',' || (word_has_comma && !is_blank_or_semicolon(text[k]));
  }
  return true;
}

// Removes the `12*` from `word`, and returns the 12.
std::size_t take_repeats(std::string_view& word) {
  std::uint32_t repeats = 0;
  const char* last = word.data() + word.size() - 1;
  const auto [end, error] = std::from_chars(word.data(), last, repeats);
  if (error != std::errc() || end == last || *end != '*' || repeats == 0) {
    return 1;
  }
  word.remove_prefix(static_cast<std::size_t>(end + 1 - word.data()));
  return repeats;
}

// Fortran writes D for E, and leaves the letter out of an exponent of three digits.
std::string in_c_spelling(std::string_view word) {
  std::string spelled;
  for (const char letter : word) {
    const bool is_sign = letter == '+' || letter == '-';
    const bool is_exponent = is_sign && spelled.find('.') != std::string::npos &&
                             is_digit(spelled.back()) && word.size() == spelled.size() + 4;
    if (is_exponent) {
      spelled += 'e';
    }
    spelled += letter == 'D' || letter == 'd' ? 'e' : letter == ',' ? '.' : letter;
  }
  return spelled;
}

}  // namespace

NumberStream::NumberStream(std::string_view text, std::size_t first_line)
    : text_(text), first_line_(first_line), decimal_commas_(has_decimal_commas(text)) {}

std::size_t NumberStream::count() const {
  NumberStream rest = *this;
  std::size_t count = repeats_;
  for (std::string_view word = rest.next_word(); !word.empty(); word = rest.next_word()) {
    count += take_repeats(word);
  }
  if (count > most_numbers_for_a_letter * text_.size() + numbers_always_allowed) {
    throw Error(message("repeats make %1 numbers out of only %2 characters, which cannot be a grid",
                        count, text_.size()));
  }
  return count;
}

bool NumberStream::at_end() {
  skip_separators();
  return repeats_ == 0 && at_ == text_.size();
}

bool NumberStream::digit_follows() { return !at_end() && (repeats_ > 0 || is_digit(text_[at_])); }

double NumberStream::next() {
  if (repeats_ == 0) {
    std::string_view word = next_word();
    if (word.empty()) {
      throw Error(message("the file ends too soon; it may have been cut short").in({}, line()));
    }
    repeats_ = take_repeats(word);
    repeated_ = value_of(word);
  }
  --repeats_;
  return repeated_;
}

std::size_t NumberStream::line() const {
  return first_line_ +
         static_cast<std::size_t>(std::ranges::count(text_.substr(0, word_start_), '\n'));
}

void NumberStream::skip_separators() {
  while (at_ < text_.size()) {
    const char letter = text_[at_];
    if (letter == '#' || letter == '!') {
      at_ = std::min(text_.find('\n', at_), text_.size());
    } else if (is_blank_or_semicolon(letter) || (letter == ',' && !decimal_commas_)) {
      ++at_;
    } else {
      break;
    }
  }
}

std::string_view NumberStream::next_word() {
  skip_separators();
  if (at_ == text_.size()) {
    return {};
  }
  word_start_ = at_;
  while (at_ < text_.size() && !is_blank_or_semicolon(text_[at_]) &&
         (text_[at_] != ',' || decimal_commas_)) {
    ++at_;
  }
  return text_.substr(word_start_, at_ - word_start_);
}

double NumberStream::value_of(std::string_view word) const {
  std::optional<double> number = option_number(word);
  if (!number) {
    number = option_number(in_c_spelling(word));
  }
  if (!number) {
    throw Error(message("\"%1\" is not a number", excerpt(word)).in({}, line()));
  }
  return *number;
}

bool is_count(double number) {
  return number >= 0 && number <= UINT32_MAX && number == std::floor(number);
}

}  // namespace trama
