#include "io/read/table_layout.h"

#include <algorithm>
#include <map>

#include "io/read/drawing.h"

namespace trama {
namespace {

using Columns = std::vector<std::size_t>;

Columns numeric_columns(const Row& row) {
  Columns columns;
  for (std::size_t column = 0; column < row.cells.size(); ++column) {
    if (read_any_number(row.cells[column])) {
      columns.push_back(column);
    }
  }
  return columns;
}

/// The first of the rows that have numbers where most rows do.
Row usual_row(Rows rows) {
  std::map<Columns, std::pair<std::size_t, Row>> kinds;
  const std::pair<std::size_t, Row>* commonest = nullptr;
  Row first;
  std::size_t counted = 0;
  for (const Row* row = nullptr; counted < rows_in_a_sample && (row = rows.next()) != nullptr;) {
    first = first.line == 0 ? *row : first;
    if (const Columns columns = numeric_columns(*row); columns.size() >= 2) {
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

/// Calls `visit` for each row of points from `usual` on, until it returns false.
template <typename Visit>
void each_row_from(Rows rows, const Row& usual, const Visit& visit) {
  for (const Row* row = rows.next_wide(); row != nullptr; row = rows.next_wide()) {
    if (row->line >= usual.line && !visit(*row)) {
      return;
    }
  }
}

/// The header nearest above the points. It may be a comment, as NumPy and gnuplot write it.
std::optional<Headings> find_header(Rows rows, const Row& usual) {
  std::optional<Headings> header;
  for (const Row* row = rows.next(); row != nullptr && row->line <= usual.line; row = rows.next()) {
    const std::size_t start =
        std::min(row->comment.find_first_not_of("#%!*/"), row->comment.size());
    for (const Separator separator : {Separator::mixed, rows.separator()}) {
      Rows comment(row->comment.substr(start), separator);
      const Row* words = comment.next();
      const auto headings = words != nullptr ? read_headings(*words, separator) : std::nullopt;
      if (headings && headings->width == usual.cells.size()) {
        header = headings;
      }
    }
    if (row->numbers() >= 2) {
      continue;
    }
    Rows loosely(row->text, Separator::mixed);
    if (const auto headings = read_headings(*row, rows.separator())) {
      header = headings;
    } else if (const Row* words = row->cells.size() == 1 ? loosely.next() : nullptr) {
      const auto loose = read_headings(*words, Separator::mixed);
      header = loose && loose->width == usual.cells.size() ? loose : header;
    }
  }
  return header;
}

/// How the numbers of a column run.
struct Trend {
  bool whole = true;
  bool constant = true;
  bool counts = true;  ///< Up or down by one, perhaps back to its first value in between.
  bool rises = true;
};

Trend trend_of(const Rows& rows, const Row& usual, std::size_t column) {
  Trend trend;
  std::optional<double> first;
  std::optional<double> last;
  std::size_t steps = 0;
  std::size_t restarts = 0;
  double direction = 0;
  each_row_from(rows, usual, [&](const Row& row) {
    const std::optional<double> value = read_any_number(row.cell(column));
    if (!value) {
      return true;
    }
    first = first ? first : value;
    trend.whole &= *value == std::floor(*value);
    trend.constant &= value == first;
    if (last && *value == *first) {
      ++restarts;
    } else if (last) {
      direction = steps++ == 0 ? *value - *last : direction;
      trend.counts &= *value - *last == direction && std::abs(direction) == 1;
      trend.rises &= *value > *last;
    }
    last = value;
    return trend.whole || trend.constant;
  });
  const bool runs_on = trend.whole && steps >= 2 && 2 * restarts <= steps;
  trend.counts &= runs_on;
  trend.rises &= runs_on;
  return trend;
}

/// Without a header: the first two columns of numbers, after any that number or group the rows.
void guess_columns(const Rows& rows, const Row& usual, TableLayout& layout) {
  Columns columns = numeric_columns(usual);
  bool sure = true;
  bool numbered = false;
  while (columns.size() > 2) {
    const Trend lead = trend_of(rows, usual, columns[0]);
    const bool is_id =
        !numbered && (lead.counts || lead.rises) && !trend_of(rows, usual, columns[2]).constant;
    if (!is_id && !lead.constant) {
      sure &= columns.size() == 3 && (!lead.whole || trend_of(rows, usual, columns[1]).whole);
      break;
    }
    sure &= lead.counts || lead.constant;
    numbered |= is_id;
    columns.erase(columns.begin());
  }
  layout.point = {columns[0], columns[1]};
  if (layout.separator == Separator::comma && columns.size() >= 4 &&
      usual.text.find('.') == std::string_view::npos && trend_of(rows, usual, columns[0]).whole &&
      trend_of(rows, usual, columns[1]).whole) {
    throw Error(message("the commas in \"%1\" may part columns or mark decimals; name the columns "
                        "of x and y with --columns, or save the file with semicolons between them",
                        excerpt(usual.text))
                    .in({}, usual.line));
  }
  if (!sure) {
    layout.warnings.push_back(
        message("no header names x and y, so columns %1 and %2 were taken; --columns picks others",
                columns[0] + 1, columns[1] + 1));
  }
}

void choose_columns(const Rows& rows, const Row& usual, const ReadOptions& options,
                    TableLayout& layout) {
  const std::optional<Headings> header = find_header(rows, usual);
  const std::size_t width = usual.cells.size();
  // Blanks also part the words of one heading, and R gives its row names no heading.
  const bool aligned =
      header && std::max(header->point[0], header->point[1]) < width &&
      (header->width == width || (layout.separator == Separator::blanks
                                      ? header->point == ColumnPair{0, 1} && header->width > width
                                      : header->width > width));
  layout.degrees = header && header->degrees;
  if (aligned) {
    layout.point = header->point;
    layout.tangent = header->tangent;
  }
  if (options.columns) {
    layout.point = *options.columns;
    if (layout.point[0] == layout.point[1]) {
      throw UsageError(message("x and y cannot both be column %1", layout.point[0] + 1));
    }
    if (const std::size_t last = std::max(layout.point[0], layout.point[1]); last >= width) {
      throw Error(
          message("there is no column %1: the rows have %2", last + 1, width).in({}, usual.line));
    }
  } else if (!aligned) {
    guess_columns(rows, usual, layout);
    if (header && header->point[0] > header->point[1]) {
      std::swap(layout.point[0], layout.point[1]);
    }
  } else if (header->rivals) {
    layout.warnings.push_back(message(
        "several columns hold coordinates; %1 and %2 were taken, and --columns picks others",
        layout.point[0] + 1, layout.point[1] + 1));
  }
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
         is_digit(word[1]) || word == "nan" || word == "inf" || word == "na" || word == "null";
}

/// A row above the usual ones is a point too if it has both coordinates, or seems to have a slip
/// in one, which must not pass for a title.
void find_first_line(Rows rows, const Row& usual, TableLayout& layout) {
  layout.first_line = usual.line;
  bool below_header = false;
  for (const Row* row = rows.next_wide(); row != nullptr && row->line < usual.line;
       row = rows.next_wide()) {
    const std::optional<double> x = read_any_number(row->cell(layout.point[0]));
    const std::optional<double> y = read_any_number(row->cell(layout.point[1]));
    const bool as_wide = row->cells.size() == usual.cells.size();
    if (x && y &&
        (as_wide || row->numbers() == row->cells.size() || below_header ||
         row->cells.size() < usual.cells.size() + 2)) {
      layout.first_line = row->line;
      return;
    }
    if ((x || y) && as_wide) {
      if (below_header || !is_whole(x ? *x : *y) ||
          is_failed_number(row->cell(layout.point[x ? 1 : 0]))) {
        layout.first_line = row->line;
        return;
      }
    }
    if ((x && y) || ((x || y) && as_wide && !folded(row->text).starts_with("naca"))) {
      layout.warnings.push_back(
          message("\"%1\" was taken for a title", excerpt(row->text)).in({}, row->line));
    }
    below_header |= read_headings(*row, layout.separator).has_value();
  }
}

}  // namespace

TableLayout find_layout(std::string_view text, const ReadOptions& options) {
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
