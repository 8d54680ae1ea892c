// Lines of points, each under its count and a flag: Surfer's .bln, where the flag tells which side
// is blanked, and SMS's .cst, where it tells whether the line closes.

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/read/gaps.h"
#include "io/read/headings.h"
#include "io/read/pieces.h"
#include "io/read/readers.h"
#include "io/read/rows.h"

namespace trama {
namespace {

/// Other programs write the number of columns in the flag's place.
constexpr double largest_flag = 3;

struct CountedLine {
  Shape shape{};
  double flag = 0;
};

struct CountedLines {
  std::vector<CountedLine> lines{};
  bool is_coast = false;  ///< It starts with SMS's word.
};

/// Surfer puts a name after the flag with only a blank between, whatever parts the numbers.
Rows rows_of_counted(std::string_view text, const ReadOptions& options) {
  const Separator found = find_separator(text, options.decimal_mark);
  return {text, found == Separator::comma ? Separator::mixed
                : found == Separator::tab ? Separator::blanks
                                          : found};
}

bool is_coast_mark(const Row& row) { return folded(row.cells[0]) == "coast"; }

CountedLine read_counted_line(const Row& head, Rows& rows, std::size_t& vertices) {
  const std::size_t count = head.whole(0);
  const std::size_t count_line = head.line;
  const std::string_view flag = head.cell(1).substr(0, head.cell(1).find(' '));
  const std::size_t quote = head.text.find('"');
  const std::string_view name = quote == std::string_view::npos ? "" : head.text.substr(quote + 1);
  CountedLine line{{.name = std::string(name.substr(0, name.find('"'))), .loose = true},
                   read_any_number(flag).value_or(0)};
  for (std::size_t k = 0; k < count; ++k) {
    const Row* row = rows.next();
    if (row == nullptr || is_one_of(folded(row->cells[0]), {"end", "eof"})) {
      refuse_count(count, k, count_line);
    }
    require_few_enough_vertices(++vertices);
    line.shape.shore.push_back({row->number(0), row->number(1)});
  }
  return line;
}

CountedLines read_counted_lines(Rows rows) {
  CountedLines all;
  std::size_t vertices = 0;
  const Row* row = rows.next();
  std::optional<std::pair<std::size_t, std::size_t>> promise;
  if (row != nullptr && is_coast_mark(*row)) {
    all.is_coast = true;
    if ((row = rows.next()) != nullptr) {
      promise = {row->whole(0), row->line};
      row = rows.next();
    }
  }
  for (; row != nullptr; row = rows.next()) {
    if (row->cells.size() == 1 && is_one_of(folded(row->cells[0]), {"end", "eof"})) {
      break;
    }
    if (const auto count = read_any_number(row->cells[0]); count && !is_whole(*count)) {
      throw Error((all.lines.empty()
                       ? message("the first row should be a count of points and a flag, such as "
                                 "17,0; for plain rows of x and y, end the name with .txt")
                       : message("the block above has more rows than its count says; correct the "
                                 "count"))
                      .in({}, row->line));
    }
    require_few_enough_vertices(++vertices);
    all.lines.push_back(read_counted_line(*row, rows, vertices));
  }
  if (promise && promise->first > all.lines.size()) {
    throw Error(message("the count here is %1, but %2 coastlines follow; the file may have been "
                        "cut short",
                        promise->first, all.lines.size())
                    .in({}, promise->second));
  }
  return all;
}

/// Surfer writes a polygon's islands after its shore, and returns to the first point after each.
void drop_returns(Ring& points) {
  Ring rings;
  std::size_t start = 0;
  for (const Point point : points) {
    if (start > 0 && start == rings.size() && point == points[0]) {
      continue;
    }
    rings.push_back(point);
    start = rings.size() >= start + 4 && point == rings[start] ? rings.size() : start;
  }
  if (start == rings.size()) {
    points = std::move(rings);
  }
}

Drawing drawing_of(CountedLines all) {
  std::vector<Shape> pieces;
  for (CountedLine& line : all.lines) {
    Ring& points = line.shape.shore;
    if (all.is_coast && line.flag == 1 && points.size() >= 3 && points.back() != points[0]) {
      points.push_back(points[0]);
    }
    drop_returns(points);
    if (points.size() < 2) {
      continue;
    }
    for (Shape& piece : cut_at(line.shape, starts_of_closed_rings(points))) {
      pieces.push_back(std::move(piece));
    }
  }
  Drawing drawing;
  add_pieces(std::move(pieces), drawing);
  return drawing;
}

/// The first vertex of a shape may look like a count and a flag.
bool is_surely_counted(const CountedLines& all) {
  const auto head_of = [](const CountedLine& line) {
    return Point{static_cast<double>(line.shape.shore.size()), line.flag};
  };
  const auto may_be = [&](const CountedLine& line) {
    return is_whole(line.flag) && line.flag <= largest_flag && line.shape.shore.size() >= 2 &&
           line.shape.shore.back() != head_of(line);
  };
  const auto shows_it = [&](const CountedLine& line) {
    const Ring& points = line.shape.shore;
    const bool is_far = distance(head_of(line), points[0]) > length_of_line(points);
    const bool has_fractions =
        std::ranges::any_of(points, [](Point point) { return point.x != std::floor(point.x); });
    return ends_at_its_start(points) || (all.lines.size() > 1 && (is_far || has_fractions));
  };
  return (all.is_coast && all.lines[0].shape.shore.size() >= 2) ||
         (std::ranges::all_of(all.lines, may_be) && std::ranges::any_of(all.lines, shows_it));
}

}  // namespace

Drawing parse_counted_rings(std::string_view text, const ReadOptions& options) {
  return drawing_of(read_counted_lines(rows_of_counted(text, options)));
}

std::optional<Drawing> try_counted_rings(std::string_view text, const ReadOptions& options) {
  if (options.columns) {
    return std::nullopt;
  }
  Rows rows = rows_of_counted(text, options);
  Rows ahead = rows;
  const Row* first = ahead.next();
  // Titles may stand above the first count.
  while (first != nullptr && !read_any_number(first->cells[0]) && !is_coast_mark(*first)) {
    if (read_headings(*first, rows.separator())) {
      return std::nullopt;
    }
    rows = ahead;
    first = ahead.next();
  }
  const auto is_count_and_flag = [](const Row& row) {
    return row.numbers() == 2 && read_any_number(row.cell(1)).value_or(NAN) <= largest_flag;
  };
  if (first == nullptr || !(is_coast_mark(*first) || is_count_and_flag(*first))) {
    return std::nullopt;
  }
  CountedLines all;
  try {
    all = read_counted_lines(rows);
  } catch (const Error&) {
    return std::nullopt;
  }
  return !all.lines.empty() && is_surely_counted(all) ? std::optional(drawing_of(std::move(all)))
                                                      : std::nullopt;
}

}  // namespace trama
