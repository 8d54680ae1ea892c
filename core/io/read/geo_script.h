#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "trama/error.h"

namespace trama {

/// The words, variables and expressions of Gmsh's .geo language. What cannot be worked out, such as
/// a function that asks Gmsh's model, is NaN, and matters only if an outline needs it.
class GeoScript {
 public:
  using Values = std::vector<double>;

  explicit GeoScript(std::string_view text);

  /// The token that comes next; empty at the end.
  [[nodiscard]] std::string_view peek() const { return token_; }
  std::string_view take();
  /// Takes `token` if that comes next.
  bool take(std::string_view token);
  void expect(std::string_view token);
  /// Passes over the rest of a statement: up to its semicolon or its closing brace.
  void skip_statement();
  /// Passes over all up to and with the bracket that closes one which is open.
  void skip_brackets();
  /// Throws once the script has given far more values than its length can explain.
  void spend(double values);

  [[nodiscard]] double expression();
  /// Values between commas, with ranges such as 1:76, lists in braces and list variables.
  [[nodiscard]] Values list();
  void set(std::string_view name, Values values);
  void set_element(std::string_view name, double index, double value);
  [[nodiscard]] Values get(std::string_view name);

  [[nodiscard]] std::size_t line() const { return token_line_; }
  [[noreturn]] void fail(const Message& cause) const;

 private:
  void skip_space();
  [[nodiscard]] Values operation(int least_rank);
  [[nodiscard]] Values operand();
  [[nodiscard]] Values named(std::string_view name);

  std::string_view rest_;
  std::string_view token_;
  std::size_t line_ = 1;
  std::size_t token_line_ = 1;
  std::size_t depth_ = 0;
  double budget_;  ///< How many more values ranges and lists may give.
  std::map<std::string, Values, std::less<>> variables_;
};

}  // namespace trama
