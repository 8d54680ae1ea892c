#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "io/read/words.h"

namespace trama {

/// What stands between a table's cells. `blanks` is any run of spaces and tabs, and `mixed` is for
/// rows typed by hand: blanks, commas, semicolons and brackets alike.
enum class Separator : char {
  tab = '\t',
  semicolon = ';',
  bar = '|',
  blanks = ' ',
  comma = ',',
  mixed = 0
};

struct Row {
  std::size_t line = 0;
  std::string_view text{};
  std::vector<std::string_view> cells{};  ///< Without quotes, blanks and empty cells at the end.
  std::string_view comment{};             ///< The last comment line since the row before.
  bool after_gap = false;                 ///< An empty line lies between it and the row before.
  bool starts_piece = false;              ///< GMT's ">" does.

  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  /// The number in `column`, with either decimal mark. Throws `Error` if there is none.
  [[nodiscard]] double number(std::size_t column) const;
  /// The same for a count or an index.
  [[nodiscard]] std::size_t whole(std::size_t column) const;
  [[nodiscard]] std::vector<std::size_t> numeric_columns() const;
  [[nodiscard]] std::size_t numbers() const { return numeric_columns().size(); }
};

/// The rows of a table, without its comments and empty lines.
class Rows {
 public:
  Rows(std::string_view text, Separator separator) : lines_(text), separator_(separator) {}

  /// The next row, which lasts until the next call, or null at the end.
  const Row* next();
  /// Like `next`, but passes over rows with fewer than two cells.
  const Row* next_wide();
  [[nodiscard]] Separator separator() const { return separator_; }

 private:
  bool split();

  Lines lines_;
  Separator separator_;
  Row row_;
};

/// How many rows are enough to tell a table's form from its titles and its faults.
constexpr std::size_t rows_in_a_sample = 200;

/// The separator under which `text` looks most like rows of coordinates.
[[nodiscard]] Separator find_separator(std::string_view text, std::optional<char> decimal_mark);

}  // namespace trama
