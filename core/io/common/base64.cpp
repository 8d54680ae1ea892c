#include "io/common/base64.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace trama {
namespace {

constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

constexpr std::uint8_t no_base64_digit = 64;

constexpr auto base64_values = [] {
  std::array<std::uint8_t, 256> values{};
  values.fill(no_base64_digit);
  for (std::uint8_t value = 0; const char digit : base64_digits) {
    values[static_cast<unsigned char>(digit)] = value++;
  }
  return values;
}();

}  // namespace

void append_base64(Text& text, std::string_view bytes) {
  for (std::size_t first = 0; first < bytes.size(); first += 3) {
    const std::size_t count = std::min<std::size_t>(3, bytes.size() - first);
    const auto byte = [&](std::size_t k) -> std::uint32_t {
      return k < count ? static_cast<unsigned char>(bytes[first + k]) : 0;
    };
    const std::uint32_t bits = byte(0) << 16 | byte(1) << 8 | byte(2);
    const std::array<char, 4> digits{base64_digits[bits >> 18], base64_digits[bits >> 12 & 63],
                                     count > 1 ? base64_digits[bits >> 6 & 63] : '=',
                                     count > 2 ? base64_digits[bits & 63] : '='};
    text << std::string_view(digits.data(), digits.size());
  }
}

void decode_base64(std::string_view& digits, std::string& bytes, std::size_t wanted) {
  std::uint32_t bits = 0;
  int spare_bits = 0;
  for (; !digits.empty() && (bytes.size() < wanted || spare_bits > 0); digits.remove_prefix(1)) {
    const auto digit = static_cast<unsigned char>(digits[0]);
    if (const std::uint8_t value = base64_values[digit]; value != no_base64_digit) {
      bits = bits << 6 | value;
      spare_bits += 6;
      if (spare_bits >= 8) {
        spare_bits -= 8;
        bytes += static_cast<char>(bits >> spare_bits);
      }
    } else if (digit == '=') {
      spare_bits = 0;
    } else if (digit > ' ') {
      return;
    }
  }
}

}  // namespace trama
