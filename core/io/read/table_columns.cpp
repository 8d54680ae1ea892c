#include "io/read/table_columns.h"

#include <algorithm>
#include <cmath>

#include "io/read/upright.h"

namespace trama {
namespace {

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

[[noreturn]] void refuse_commas(const Row& usual) {
  throw Error(message("the commas in \"%1\" may part columns or mark decimals; name the columns "
                      "of x and y with --columns, or save the file with semicolons between them",
                      excerpt(usual.text))
                  .in({}, usual.line));
}

/// Whether the column numbers rings: it goes up by one after runs of rows.
bool numbers_rings(const Rows& rows, const Row& usual, std::size_t column) {
  std::optional<double> last;
  std::size_t run = 0;
  std::size_t steps = 0;
  bool fits = true;
  each_row_from(rows, usual, [&](const Row& row) {
    const std::optional<double> value = read_any_number(row.cell(column));
    if (value && value != last) {
      fits = last ? *value == *last + 1 && run >= 3 : *value == 0 || *value == 1;
      steps += last ? 1 : 0;
      last = value;
      run = 0;
    }
    ++run;
    return fits;
  });
  return fits && steps > 0 && run >= 3;
}

/// Takes the column `height` in place of an x or a y that is the same on all rows.
void stand_upright(const Rows& rows, const Row& usual, std::size_t height, TableLayout& layout) {
  SpaceExtent extent;
  std::size_t count = 0;
  each_row_from(rows, usual, [&](const Row& row) {
    const auto value = [&](std::size_t column) {
      return read_any_number(row.cell(column)).value_or(NAN);
    };
    extent.add(value(layout.point[0]), value(layout.point[1]), value(height));
    return ++count < rows_in_a_sample || extent.is_flat(0) || extent.is_flat(1);
  });
  if (const AxisPair axes = extent.axes(); axes != AxisPair::xy) {
    layout.point = {layout.point[axes == AxisPair::yz ? 1 : 0], height};
    warn_if_upright(axes, layout.warnings);
  }
}

/// Without a header: the first two columns of numbers, after any that number or group the rows.
void guess_columns(const Rows& rows, const Row& usual, TableLayout& layout) {
  std::vector<std::size_t> columns = usual.numeric_columns();
  bool sure = true;
  bool numbered = false;
  while (columns.size() > 2) {
    const Trend lead = trend_of(rows, usual, columns[0]);
    if (lead.whole && numbers_rings(rows, usual, columns[0]) &&
        !trend_of(rows, usual, columns[2]).constant) {
      layout.ring_columns.push_back(columns[0]);
      columns.erase(columns.begin());
      continue;
    }
    const bool is_id =
        !numbered && (lead.counts || lead.rises) &&
        (!trend_of(rows, usual, columns[2]).constant || (columns.size() == 4 && lead.counts));
    if (!is_id && !lead.constant) {
      sure &= columns.size() == 3 && (!lead.whole || trend_of(rows, usual, columns[1]).whole);
      break;
    }
    sure &= lead.counts || lead.constant;
    numbered |= is_id;
    columns.erase(columns.begin());
  }
  layout.point = {columns[0], columns[1]};
  if (columns.size() == 3 && numbers_rings(rows, usual, columns[2])) {
    layout.ring_columns.push_back(columns[2]);
  } else if (columns.size() >= 3) {
    stand_upright(rows, usual, columns[2], layout);
  }
  // Under a header that lacks x or y, what is left may be the rows' numbers and one coordinate.
  sure &= usual.line == 1 || !trend_of(rows, usual, columns[0]).counts;
  if (layout.separator == Separator::comma && columns.size() >= 4 &&
      usual.text.find('.') == std::string_view::npos && trend_of(rows, usual, columns[0]).whole &&
      trend_of(rows, usual, columns[1]).whole) {
    refuse_commas(usual);
  }
  if (!sure) {
    layout.warnings.push_back(
        message("no header names x and y, so columns %1 and %2 were taken; --columns picks others",
                columns[0] + 1, columns[1] + 1));
  }
}

}  // namespace

std::optional<Headings> find_header(Rows rows, const Row& usual, bool any_width) {
  const auto fits = [&](const std::optional<Headings>& headings) {
    return headings && (headings->width == usual.cells.size() || (any_width && headings->degrees));
  };
  std::optional<Headings> header;
  for (const Row* row = rows.next(); row != nullptr && row->line <= usual.line; row = rows.next()) {
    const std::size_t start =
        std::min(row->comment.find_first_not_of("#%!*/"), row->comment.size());
    for (const Separator separator : {Separator::mixed, Separator::blanks, rows.separator()}) {
      Rows comment(row->comment.substr(start), separator);
      const Row* words = comment.next();
      const auto headings = words != nullptr ? read_headings(*words, separator) : std::nullopt;
      if (fits(headings)) {
        header = headings;
      }
    }
    if (row->numbers() >= 2 || row->line == usual.line) {
      continue;
    }
    Rows loosely(row->text, Separator::mixed);
    if (const auto headings = read_headings(*row, rows.separator())) {
      header = headings;
    } else if (const Row* words = row->cells.size() == 1 ? loosely.next() : nullptr) {
      const auto loose = read_headings(*words, Separator::mixed);
      header = fits(loose) ? loose : header;
    }
  }
  return header;
}

void choose_columns(const Rows& rows, const Row& usual, const ReadOptions& options,
                    TableLayout& layout) {
  const std::optional<Headings> header = find_header(rows, usual, false);
  const std::size_t width = usual.cells.size();
  // Blanks also part the words of one heading, and R gives its row names no heading.
  const bool aligned =
      header && std::max(header->point[0], header->point[1]) < width &&
      (header->width == width || (layout.separator == Separator::blanks
                                      ? header->point == ColumnPair{0, 1} && header->width > width
                                      : header->width > width));
  if (header && !options.columns && layout.separator == Separator::comma &&
      width > header->width + 1 && usual.text.find('.') == std::string_view::npos) {
    refuse_commas(usual);
  }
  layout.degrees = header && header->degrees;
  if (aligned) {
    layout.point = header->point;
    layout.tangent = header->tangent;
    layout.ring_columns = header->rings;
    if (header->height && !options.columns && !header->degrees) {
      stand_upright(rows, usual, *header->height, layout);
    }
  }
  if (header && (!options.columns || !aligned || options.columns == header->point)) {
    layout.west_or_south = header->west_or_south;
    layout.on_the_globe = header->names_hemispheres;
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

}  // namespace trama
