#pragma once

#include <cstddef>
#include <string_view>

namespace trama {

/// The numbers of a text as Fortran reads them: between blanks or commas, with exponents such as
/// `1D3`, and with repeats such as `12*0.0`. A comment runs from `#` or `!` to the end of its line.
class NumberStream {
 public:
  /// `text` must outlive this. Its first line has the number `first_line`.
  explicit NumberStream(std::string_view text, std::size_t first_line = 1);

  /// How many numbers are left. It takes time, but no memory. Throws `Error` for repeats that make
  /// far more numbers than any grid of this text's size has.
  [[nodiscard]] std::size_t count() const;
  [[nodiscard]] bool at_end();
  [[nodiscard]] bool digit_follows();
  /// Throws `Error`, with the line, if no finite number comes next.
  double next();
  /// The line of the last number.
  [[nodiscard]] std::size_t line() const;

 private:
  void skip_separators();
  std::string_view next_word();
  [[nodiscard]] double value_of(std::string_view word) const;

  std::string_view text_;
  std::size_t first_line_;
  bool decimal_commas_;
  std::size_t at_ = 0;
  std::size_t word_start_ = 0;
  std::size_t repeats_ = 0;
  double repeated_ = 0;
};

/// Whether `number` is whole, and could be a count or an index.
[[nodiscard]] bool is_count(double number);

}  // namespace trama
