#include "project/option_values.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "base/number_text.h"

namespace trama {

double read_number(std::string_view option, std::string_view text) {
  const std::optional<double> number = option_number(text);
  if (!number) {
    throw UsageError(message("--%1 needs a number, such as 0.5, not \"%2\"", option, text));
  }
  return *number;
}

std::size_t read_count(std::string_view option, std::string_view text) {
  constexpr double largest_whole = 1e15;  // Doubles hold every whole number up to here.
  const std::optional<double> number = option_number(text);
  if (!number || *number < 1 || *number > largest_whole || *number != std::floor(*number)) {
    throw UsageError(message("--%1 needs a whole number from 1 up, not \"%2\"", option, text));
  }
  return static_cast<std::size_t>(*number);
}

std::size_t read_choice(std::string_view option, std::string_view text, std::string_view choices) {
  const std::vector<std::string_view> words = split_list(choices, '|');
  const auto found = std::find(words.begin(), words.end(), text);
  if (found == words.end()) {
    throw UsageError(message("--%1 needs one of %2, not \"%3\"", option, choices, text));
  }
  return static_cast<std::size_t>(found - words.begin());
}

std::pair<std::string_view, std::string_view> read_pair(std::string_view option,
                                                        std::string_view text, char separator,
                                                        std::string_view form) {
  const std::size_t middle = text.find(separator);
  if (middle == std::string_view::npos) {
    refuse_form(option, text, form);
  }
  return {text.substr(0, middle), text.substr(middle + 1)};
}

void refuse_form(std::string_view option, std::string_view text, std::string_view form) {
  throw UsageError(message("--%1 needs the form %2, not \"%3\"", option, form, text));
}

std::string numbers_text(std::span<const double> numbers) {
  std::string text;
  for (const double number : numbers) {
    text.append(text.empty() ? "" : ",").append(exact_text(number));
  }
  return text;
}

std::string place_text(double place) {
  std::array<char, 400> buffer{};  // The longest double without an exponent has 326 characters.
  const std::string digits(
      buffer.data(),
      std::to_chars(buffer.data(), buffer.data() + buffer.size(), place, std::chars_format::fixed)
          .ptr);
  return exact_text(std::floor(place) + 1) +
         digits.substr(std::min(digits.find('.'), digits.size()));
}

double read_place(std::string_view option, std::string_view text) {
  const std::optional<double> number = option_number(text);
  if (!number || *number < 1) {
    throw UsageError(message("--%1 needs vertices counted from 1, not \"%2\"", option, text));
  }
  const std::size_t point = text.find('.');
  if (point == std::string_view::npos || text.find_first_of("eE") != std::string_view::npos) {
    return *number - 1;
  }
  const std::size_t whole = read_count(option, text.substr(0, point));
  return read_number(option, std::to_string(whole - 1) + std::string(text.substr(point)));
}

}  // namespace trama
