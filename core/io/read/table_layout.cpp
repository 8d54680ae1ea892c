#include "io/read/table_layout.h"

#include <algorithm>
#include <map>

#include "io/read/table_columns.h"

namespace trama {
namespace {

using Columns = std::vector<std::size_t>;

/// The first of the rows that have numbers where most rows do.
Row usual_row(Rows rows) {
  std::map<Columns, std::pair<std::size_t, Row>> kinds;
  const std::pair<std::size_t, Row>* commonest = nullptr;
  Row first;
  std::size_t counted = 0;
  for (const Row* row = nullptr; counted < rows_in_a_sample && (row = rows.next()) != nullptr;) {
    first = first.line == 0 ? *row : first;
    if (const Columns columns = row->numeric_columns(); columns.size() >= 2) {
      auto& kind = kinds.try_emplace(columns, 0, *row).first->second;
      ++kind.first;
      commonest = commonest == nullptr || kind.first > commonest->first ? &kind : commonest;
      ++counted;
    }
  }
  if (commonest != nullptr) {
    return commonest->second;
  }
  if (first.line == 0) {
    throw Error(message("there are no points in it; each row should hold an x and a y"));
  }
  throw Error(
      message("no row holds two numbers, an x and a y; this one reads \"%1\"", excerpt(first.text))
          .in({}, first.line));
}

/// The first number that only one mark can explain settles it: 2,5 or 0.250, but not 1,250.
void choose_decimal_mark(const Rows& rows, const Row& usual, TableLayout& layout) {
  std::optional<char> mark;
  std::optional<Message> doubt;
  each_row_from(rows, usual, [&](const Row& row) {
    for (const std::size_t column : layout.point) {
      const std::string_view cell = row.cell(column);
      const std::optional<double> with_point = read_number(cell, '.');
      const std::optional<double> with_comma = read_number(cell, ',');
      if (with_point.has_value() != with_comma.has_value()) {
        mark = with_point ? '.' : ',';
        return false;
      }
      if (with_point != with_comma && !doubt && cell.find(',') != std::string_view::npos) {
        doubt = message(
                    "\"%1\" was read with a decimal comma; if the comma groups thousands, "
                    "say --decimal point",
                    excerpt(cell))
                    .in({}, row.line);
      }
    }
    return true;
  });
  layout.decimal_mark = mark.value_or(doubt ? ',' : '.');
  if (!mark && doubt) {
    layout.warnings.push_back(*doubt);
  }
}

/// Whether `cell` was more likely meant as a number than as a word of a title.
bool is_failed_number(std::string_view cell) {
  const std::string word = folded(cell);
  return word.size() < 2 || is_digit(word[0]) || word.find_first_of("-+.#") == 0 ||
         is_digit(word[1]) || is_one_of(word, {"nan", "inf", "na", "n/a", "null"});
}

bool is_unit(std::string_view cell) {
  const std::string word = folded(cell);
  return word.starts_with('(') || word.starts_with('[') || word.starts_with("deg") ||
         word.starts_with("met") || word.starts_with("grad") ||
         is_one_of(word, {"m", "km", "ft", "mm", "cm"});
}

/// A row above the usual ones is a point too if it has both coordinates, or seems to have a slip
/// in one, which must not pass for a title.
void find_first_line(Rows rows, const Row& usual, TableLayout& layout) {
  constexpr std::size_t titles_named = 5;
  layout.first_line = usual.line;
  bool below_header = false;
  std::size_t titles = 0;
  for (const Row* row = rows.next_wide(); row != nullptr && row->line < usual.line;
       row = rows.next_wide()) {
    const std::string_view x_cell = row->cell(layout.point[0]);
    const std::string_view y_cell = row->cell(layout.point[1]);
    const std::optional<double> x = read_any_number(x_cell);
    const std::optional<double> y = read_any_number(y_cell);
    const bool as_wide = row->cells.size() == usual.cells.size();
    bool is_point = false;
    if (x && y) {
      is_point = below_header || row->numbers() == row->cells.size() ||
                 row->cells.size() < usual.cells.size() + 2;
    } else if (x || y) {
      is_point = below_header ||
                 (as_wide && (!is_whole(x ? *x : *y) || is_failed_number(x ? y_cell : x_cell)));
    } else if (read_headings(*row, layout.separator)) {
      below_header = true;
      continue;
    } else {
      is_point =
          (below_header && row->numbers() > 0) ||
          (as_wide && std::ranges::all_of(std::array{x_cell, y_cell}, [](std::string_view cell) {
             return cell.size() > 1 && is_failed_number(cell);
           }));
    }
    if (is_point) {
      layout.first_line = row->line;
      return;
    }
    const bool may_be_a_point =
        (x && y) || (as_wide && (x || y || (below_header && !is_unit(x_cell))));
    if (may_be_a_point && !folded(row->text).starts_with("naca") && titles++ < titles_named) {
      layout.warnings.push_back(
          message("\"%1\" was taken for a title", excerpt(row->text)).in({}, row->line));
    }
  }
}

}  // namespace

TableLayout find_layout(std::string_view text, const ReadOptions& options) {
  if (std::optional<TableLayout> with_angles = find_angle_layout(text, options)) {
    return std::move(*with_angles);
  }
  TableLayout layout{.separator = find_separator(text, options.decimal_mark)};
  const Rows rows(text, layout.separator);
  const Row usual = usual_row(rows);
  layout.width = usual.cells.size();
  layout.numbers = usual.numbers();
  choose_columns(rows, usual, options, layout);
  find_first_line(rows, usual, layout);
  if (options.decimal_mark) {
    layout.decimal_mark = *options.decimal_mark;
  } else {
    choose_decimal_mark(rows, usual, layout);
  }
  return layout;
}

}  // namespace trama
