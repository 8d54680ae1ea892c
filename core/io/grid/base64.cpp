#include "io/grid/base64.h"

#include <algorithm>
#include <array>
#include <cstdint>

namespace trama {
namespace {

constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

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

}  // namespace trama
