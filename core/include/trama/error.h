#pragma once

#include <concepts>
#include <cstddef>
#include <exception>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "trama/point.h"

namespace trama {

/// Where the cause of a message lies, as far as that is known.
struct Place {
  std::string file{};
  std::optional<std::size_t> line{};    ///< Counted from 1.
  std::optional<std::size_t> vertex{};  ///< Index into the outline's shore.
  std::optional<Point> point{};

  bool operator==(const Place&) const = default;
};

/// An error or a warning. Pattern and arguments stay apart, so that a program can translate the
/// one and change the coordinates of the other.
struct Message {
  using Argument = std::variant<std::string, long long, double, Point>;

  std::string pattern{};  ///< English, with %1 to %9 for the arguments.
  std::vector<Argument> arguments{};
  Place place{};

  /// The sentence, after its file and line: `lake.csv, line 14: "2,l" is not a number`.
  [[nodiscard]] std::string text() const;
  /// `translated` with this message's arguments filled in, and no place.
  [[nodiscard]] std::string fill(std::string_view translated) const;

  [[nodiscard]] Message at(Point point) const;
  [[nodiscard]] Message in(std::string file, std::optional<std::size_t> line = {}) const;

  bool operator==(const Message&) const = default;
};

using Warnings = std::vector<Message>;

/// Makes a message. `pattern` must be a literal, which is how translators find it.
template <typename... Values>
[[nodiscard]] Message message(const char* pattern, const Values&... values) {
  [[maybe_unused]] const auto argument = []<typename T>(const T& value) -> Message::Argument {
    if constexpr (std::integral<T>) {
      return static_cast<long long>(value);
    } else if constexpr (std::floating_point<T> || std::same_as<T, Point>) {
      return value;
    } else {
      return std::string(value);
    }
  };
  return {pattern, {argument(values)...}, {}};
}

/// Bad input, or a file that cannot be read or written.
class Error : public std::runtime_error {
 public:
  explicit Error(Message cause);
  [[nodiscard]] const Message& cause() const { return cause_; }

 private:
  Message cause_;
};

/// An option that is wrong whatever the input.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// Thrown by long work that was asked to stop.
class Cancelled : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

}  // namespace trama
