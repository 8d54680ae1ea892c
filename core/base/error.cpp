#include "trama/error.h"

#include <fmt/core.h>

#include <utility>

namespace trama {
namespace {

std::string argument_text(const std::string& text) { return text; }
std::string argument_text(long long number) { return std::to_string(number); }
std::string argument_text(double number) { return fmt::format("{:.6g}", number); }
// Ten digits tell metres apart at UTM coordinates, and hide rounding noise.
std::string argument_text(Point point) {
  return fmt::format("({:.10g}, {:.10g})", point.x, point.y);
}

}  // namespace

std::string Message::fill(std::string_view translated) const {
  std::string filled;
  for (std::size_t k = 0; k < translated.size(); ++k) {
    const char next = k + 1 < translated.size() ? translated[k + 1] : '\0';
    const auto index = static_cast<std::size_t>(next - '1');
    if (translated[k] == '%' && next >= '1' && next <= '9' && index < arguments.size()) {
      filled +=
          std::visit([](const auto& value) { return argument_text(value); }, arguments[index]);
      ++k;
    } else {
      filled += translated[k];
    }
  }
  return filled;
}

std::string Message::text() const {
  std::string where = place.file;
  if (place.line) {
    where += fmt::format("{}line {}", where.empty() ? "" : ", ", *place.line);
  }
  return where.empty() ? fill(pattern) : where + ": " + fill(pattern);
}

Message Message::at(Point point) const {
  Message placed = *this;
  placed.place.point = point;
  return placed;
}

Message Message::in(std::string file, std::optional<std::size_t> line) const {
  Message placed = *this;
  placed.place.file = std::move(file);
  if (line) {
    placed.place.line = line;
  }
  return placed;
}

Error::Error(Message cause) : std::runtime_error(cause.text()), cause_(std::move(cause)) {}

}  // namespace trama
