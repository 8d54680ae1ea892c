#include "io/read/words.h"

#include <algorithm>
#include <cmath>

#include "base/number_text.h"

namespace trama {
namespace {

constexpr std::size_t longest_excerpt = 40;
/// No program prints more digits, and the slow way of reading a number copies its word.
constexpr std::size_t longest_spelled_number = 100;

bool continues_a_letter(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

/// Whether the marks in `digits` group thousands: 5,216,000 but not 0,250 or 52,16.
bool groups_thousands(std::string_view digits, char mark) {
  const std::size_t first = digits.find(mark);
  if (first == 0 || first > 3 || digits[0] == '0' || (digits.size() - first) % 4 != 0) {
    return false;
  }
  for (std::size_t k = 0; k < digits.size(); ++k) {
    if ((digits.size() - k) % 4 == 0 ? digits[k] != mark : !is_digit(digits[k])) {
      return false;
    }
  }
  return true;
}

std::optional<double> read_respelled(std::string_view word, char mark) {
  if (word.ends_with("°")) {
    word.remove_suffix(std::string_view("°").size());
  }
  // A comma at the end parts this number from the next.
  if (word.empty() || word.ends_with(',') || word.size() > longest_spelled_number) {
    return std::nullopt;
  }
  std::string_view whole = word.substr(word[0] == '-' || word[0] == '+' ? 1 : 0);
  whole = whole.substr(0, whole.find(mark));
  const std::string marks{mark == '.' ? ',' : '.', ' ', '\''};
  const std::size_t group = whole.find_first_of(marks);
  if (group != std::string_view::npos && !groups_thousands(whole, whole[group])) {
    return std::nullopt;
  }
  std::string spelled;
  for (const char& letter : word) {
    if (marks.find(letter) == std::string::npos) {
      spelled += letter == mark ? '.' : letter == 'D' || letter == 'd' ? 'e' : letter;
    } else if (&letter >= whole.data() + whole.size()) {
      return std::nullopt;
    }
  }
  return option_number(spelled);
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) {
    text.remove_prefix(1);
  }
  while (!text.empty() && is_blank(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

std::string folded(std::string_view text) {
  constexpr std::string_view accented = "áéíóúÁÉÍÓÚ";
  std::string plain;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const std::size_t vowel = text[k] == accented[0] && k + 1 < text.size()
                                  ? accented.find(text.substr(k, 2))
                                  : std::string_view::npos;
    if (vowel != std::string_view::npos) {
      plain += "aeiouaeiou"[vowel / 2];
      ++k;
    } else {
      plain += text[k] >= 'A' && text[k] <= 'Z' ? static_cast<char>(text[k] - 'A' + 'a') : text[k];
    }
  }
  return plain;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

std::string excerpt(std::string_view text) {
  text = trimmed(text);
  std::size_t length = std::min(text.size(), longest_excerpt);
  while (length > 0 && length < text.size() && continues_a_letter(text[length])) {
    --length;
  }
  std::string shown(text.substr(0, length));
  std::ranges::replace_if(shown, is_blank, ' ');
  return length < text.size() ? shown + "..." : shown;
}

std::optional<double> read_number(std::string_view word, char mark) {
  if (mark == '.') {
    if (const std::optional<double> number = option_number(word)) {
      return number;
    }
  }
  return read_respelled(word, mark);
}

std::optional<double> read_any_number(std::string_view word) {
  const std::optional<double> number = read_number(word, '.');
  return number ? number : read_number(word, ',');
}

bool is_whole(double number) {
  return number >= 0 && number < 0x1p53 && number == std::floor(number);
}

bool Lines::advance() {
  if (rest_.empty()) {
    return false;
  }
  line_ = rest_.substr(0, rest_.find('\n'));
  rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
  ++number_;
  return true;
}

bool Lines::extend() {
  const char* start = line_.data();
  if (!advance()) {
    return false;
  }
  line_ = {start, line_.data() + line_.size()};
  return true;
}

}  // namespace trama
