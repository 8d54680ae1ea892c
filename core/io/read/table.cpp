#include "io/read/table.h"

#include <algorithm>
#include <array>

#include "io/read/drawing.h"
#include "io/read/ring_columns.h"
#include "io/read/table_layout.h"
#include "io/read/text.h"

namespace trama {
namespace {

Point read_point(const Row& row, const ColumnPair& columns, char mark) {
  const auto coordinate = [&](std::size_t column) {
    const std::string_view cell = row.cell(column);
    if (const std::optional<double> number = read_number(cell, mark)) {
      return *number;
    }
    if (read_any_number(cell)) {
      throw Error((mark == '.'
                       ? message("\"%1\" has a decimal comma, but the numbers are read with "
                                 "a point; correct it, or say --decimal comma",
                                 excerpt(cell))
                       : message("\"%1\" has a decimal point, but the numbers are read with "
                                 "a comma; correct it, or say --decimal point",
                                 excerpt(cell)))
                      .in({}, row.line));
    }
    refuse_number(cell, row.line);
  };
  return {coordinate(columns[0]), coordinate(columns[1])};
}

Point read_point(const Row& row, const TableLayout& layout) {
  if (!layout.angles) {
    return read_point(row, layout.point, layout.decimal_mark);
  }
  if (const auto pair =
          read_angles(angle_words(row.text, layout.angles->decimal_mark), *layout.angles)) {
    return pair->point;
  }
  throw Error(
      message("\"%1\" is no longitude and latitude like those of the other rows", excerpt(row.text))
          .in({}, row.line));
}

/// MATLAB parts pieces with a row of NaN, R with NA, and Delft3D with 999.999.
bool lifts_the_pen(const Row& row, const TableLayout& layout) {
  const auto is_no_number = [](std::string_view cell) {
    return !cell.empty() && (cell == "999.999" || (cell.size() <= 4 && !is_digit(cell.back()) &&
                                                   is_one_of(folded(cell), {"nan", "-nan", "na"})));
  };
  return layout.angles ? std::ranges::count_if(row.cells, is_no_number) >= 2
                       : is_no_number(row.cell(layout.point[0])) &&
                             (row.cells.size() == 1 || is_no_number(row.cell(layout.point[1])));
}

/// Under a heading such as "Lon (W)" people write the numbers with their sign or without.
void count_west_or_south(std::vector<Point>& points, std::array<bool, 2> reversed) {
  for (const auto axis : {&Point::x, &Point::y}) {
    if (reversed[axis == &Point::x ? 0 : 1] &&
        std::ranges::any_of(points, [&](Point point) { return point.*axis > 0; })) {
      for (Point& point : points) {
        point.*axis = -(point.*axis);
      }
    }
  }
}

std::optional<std::size_t> count_in(const Row& row) {
  const std::optional<double> number =
      row.cells.size() == 1 ? read_number(row.cells[0]) : std::nullopt;
  return number && is_whole(*number) ? std::optional(static_cast<std::size_t>(*number))
                                     : std::nullopt;
}

/// Whether `row` and all that follow have no numbers where the points have theirs, like "END".
bool starts_footer(const Row& row, Rows rest, const ColumnPair& columns) {
  const auto is_words = [&](const Row& line) {
    const auto is_word = [&](std::size_t column) {
      const std::string_view cell = line.cell(column);
      return cell.empty() ||
             (!is_digit(cell[0]) && !read_any_number(cell) && folded(cell) != "nan");
    };
    return std::ranges::any_of(line.text, is_letter) && is_word(columns[0]) && is_word(columns[1]);
  };
  const Row* next = &row;
  while (next != nullptr && is_words(*next)) {
    next = rest.next();
  }
  return next == nullptr;
}

/// A spreadsheet's row of sums has numbers where the points have theirs.
bool is_summary(const Row& row) {
  const std::string_view label = row.cells[0];
  return !label.empty() && is_letter(label[0]) &&
         is_one_of(folded(label.substr(0, label.find(':'))),
                   {"total", "totals", "sum", "suma", "mean", "average", "promedio"});
}

/// A number too many or too few may have pushed the coordinates into other columns.
bool check_odd_row(const Row& row, const TableLayout& layout, Warnings& warnings) {
  const std::size_t numbers = row.numbers();
  if (numbers == layout.numbers ||
      (layout.separator != Separator::blanks && row.cells.size() < layout.width)) {
    return false;
  }
  warnings.push_back(message("this row has %1 numbers where most have %2; check that its point, "
                             "read from columns %3 and %4, is right",
                             numbers, layout.numbers, layout.point[0] + 1, layout.point[1] + 1)
                         .in({}, row.line));
  return true;
}

}  // namespace

Table read_table(std::string_view text, const ReadOptions& options) {
  constexpr std::size_t odd_rows_named = 5;
  constexpr int most_digits_in_a_footer = 4;  // A year.
  const TableLayout layout = find_layout(text, options);
  Table table{.first_line = layout.first_line,
              .degrees = layout.degrees,
              .on_the_globe = layout.on_the_globe,
              .warnings = layout.warnings};
  RingColumns ring_columns(layout.ring_columns);
  Rows rows(text, layout.separator);
  std::size_t odd_rows = 0;
  for (const Row* row = rows.next(); row != nullptr; row = rows.next()) {
    const std::optional<std::size_t> count = count_in(*row);
    if (row->line < layout.first_line) {
      if (count) {
        table.counts = {{*count, row->line, 0}};
      }
      continue;
    }
    if (count && !table.counts.empty() &&
        table.points.size() >= table.counts.back().first + table.counts.back().rows) {
      table.counts.push_back({*count, row->line, table.points.size()});
      require_few_enough_vertices(table.counts.size());
      continue;
    }
    if (is_summary(*row) && Rows(rows).next() == nullptr) {
      table.warnings.push_back(
          message("\"%1\" sums up the table, and is no point", excerpt(row->text))
              .in({}, row->line));
      break;
    }
    const bool is_no_point = lifts_the_pen(*row, layout);
    if ((is_no_point || row->starts_piece) &&
        (table.breaks.empty() || table.breaks.back() < table.points.size())) {
      table.breaks.push_back(table.points.size());
    }
    if (is_no_point) {
      continue;
    }
    if (row->after_gap && !table.points.empty()) {
      table.gaps.push_back(table.points.size());
    }
    try {
      table.points.push_back(read_point(*row, layout));
    } catch (const Error&) {
      if (!starts_footer(*row, rows, layout.point) ||
          (layout.angles && std::ranges::count_if(row->text, is_digit) > most_digits_in_a_footer)) {
        throw;
      }
      table.warnings.push_back(
          message("the text from \"%1\" on holds no points, and was passed over",
                  excerpt(row->text))
              .in({}, row->line));
      break;
    }
    require_few_enough_vertices(table.points.size());
    ring_columns.add(*row);
    if (layout.tangent) {
      const ColumnPair& columns = *layout.tangent;
      const bool given = !row->cell(columns[0]).empty() || !row->cell(columns[1]).empty();
      const char mark = read_number(row->cell(columns[0]), layout.decimal_mark) &&
                                read_number(row->cell(columns[1]), layout.decimal_mark)
                            ? layout.decimal_mark
                            : ',';
      table.tangents.push_back(given ? read_point(*row, columns, mark) : Point{});
    } else if (!layout.angles && row->cells.size() != layout.width && odd_rows < odd_rows_named) {
      odd_rows += check_odd_row(*row, layout, table.warnings) ? 1 : 0;
    }
  }
  const std::vector<std::size_t> changes = ring_columns.changes();
  table.breaks.insert(table.breaks.end(), changes.begin(), changes.end());
  count_west_or_south(table.points, layout.west_or_south);
  return table;
}

std::vector<Point> parse_rows(std::string_view text) {
  const std::string plain = with_plain_signs(decode_text(std::string(text)));
  return trimmed(plain).empty() ? std::vector<Point>() : read_table(plain, {}).points;
}

}  // namespace trama
