#include "io/common/names.h"

#include <algorithm>
#include <array>
#include <bit>

#include "io/read/words.h"
#include "trama/error.h"

namespace trama {
namespace {

// Whether `text` is UTF-8 of characters that XML allows, less the control characters.
bool is_printable_utf8(std::string_view text) {
  constexpr std::array<char32_t, 5> least_code{0x20, 0, 0xA0, 0x800, 0x10000};
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto ones = static_cast<std::size_t>(std::countl_one(lead));
    if (ones == 1 || ones >= least_code.size() || ones > text.size()) {
      return false;
    }
    char32_t code = lead & (0x7FU >> ones);
    for (std::size_t k = 1; k < ones; ++k) {
      const auto next = static_cast<unsigned char>(text[k]);
      if (std::countl_one(next) != 1) {
        return false;
      }
      code = code << 6 | (next & 0x3FU);
    }
    if (code < least_code[ones] || code == 0x7F || (code >= 0xD800 && code <= 0xDFFF) ||
        code == 0xFFFE || code == 0xFFFF || code > 0x10FFFF) {
      return false;
    }
    text.remove_prefix(std::max<std::size_t>(ones, 1));
  }
  return true;
}

}  // namespace

void check_side_name(const std::string& name) {
  if (name.find_first_not_of(' ') == std::string::npos) {
    throw UsageError(message("a side's name is empty; give it one, such as \"inlet\""));
  }
  if (!is_printable_utf8(name)) {
    throw UsageError(
        message("a side's name has a line break or another unprintable character; remove it"));
  }
}

void check_name_length(const std::string& name, std::size_t most, std::string_view format) {
  if (name.size() > most) {
    throw UsageError(
        message("the name \"%1\" is too long for %2; shorten it to %3 bytes", name, format, most));
  }
}

void check_name_lacks(const std::string& name, std::string_view forbidden,
                      std::string_view format) {
  if (const std::size_t at = name.find_first_of(forbidden); at != std::string::npos) {
    throw UsageError(message("%1 cannot hold the character %2 in the name \"%3\"; remove it",
                             format, name.substr(at, 1), name));
  }
}

void check_name_is_ascii(const std::string& name, std::string_view format) {
  if (std::ranges::any_of(name, [](unsigned char c) { return c > 0x7F; })) {
    throw UsageError(
        message("%1 cannot hold the name \"%2\"; write it without accents", format, name));
  }
}

void check_name_is_word(const std::string& name, std::string_view format) {
  const auto fits = [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '-'; };
  if (!is_letter(name[0]) || !std::ranges::all_of(name, fits)) {
    throw UsageError(
        message("%1 cannot hold the name \"%2\"; start it with a letter, and use only unaccented "
                "letters, digits, - and _",
                format, name));
  }
}

bool alike(std::string_view a, std::string_view b) {
  return std::ranges::equal(
      a, b, [](char x, char y) { return x == y || (is_letter(x) && (x ^ y) == 'a' - 'A'); });
}

std::string escaped_for_xml(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    switch (letter) {
      case '&':
        escaped += "&amp;";
        break;
      case '<':
        escaped += "&lt;";
        break;
      case '>':
        escaped += "&gt;";
        break;
      case '"':
        escaped += "&quot;";
        break;
      default:
        escaped += letter;
    }
  }
  return escaped;
}

}  // namespace trama
