#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/number_text.h"
#include "trama/error.h"

// The values of options as users type them. Each reader throws `UsageError`, naming `option`.

namespace trama {

[[nodiscard]] double read_number(std::string_view option, std::string_view text);
/// A whole number of at least 1.
[[nodiscard]] std::size_t read_count(std::string_view option, std::string_view text);
/// The index of the word among `choices`, which are written `a|b|c`.
[[nodiscard]] std::size_t read_choice(std::string_view option, std::string_view text,
                                      std::string_view choices);
/// The two halves of text such as `1=inlet`, which has the form that `form` shows.
[[nodiscard]] std::pair<std::string_view, std::string_view> read_pair(std::string_view option,
                                                                      std::string_view text,
                                                                      char separator,
                                                                      std::string_view form);
[[noreturn]] void refuse_form(std::string_view option, std::string_view text,
                              std::string_view form);

template <std::size_t Count>
[[nodiscard]] std::array<double, Count> read_numbers(std::string_view name, std::string_view text,
                                                     std::string_view form) {
  const std::vector<std::string_view> words = split_list(text);
  if (words.size() != Count) {
    refuse_form(name, text, form);
  }
  std::array<double, Count> numbers{};
  for (std::size_t k = 0; k < Count; ++k) {
    numbers[k] = read_number(name, words[k]);
  }
  return numbers;
}

/// What `read_numbers` reads back exactly.
[[nodiscard]] std::string numbers_text(std::span<const double> numbers);

/// Users count places on the shore from 1. The 1 is added and taken off in the digits, where it
/// rounds nothing.
[[nodiscard]] std::string place_text(double place);
[[nodiscard]] double read_place(std::string_view option, std::string_view text);

}  // namespace trama
