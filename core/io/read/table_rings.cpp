// The rings in rows of coordinates: plain text, CSV and UNAMalla's .xyz.

#include <algorithm>
#include <iterator>

#include "io/read/airfoil_table.h"
#include "io/read/pieces.h"
#include "io/read/readers.h"
#include "io/read/table.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// A first row such as "120 2" gives the rows and the columns, if no true point is like it.
bool starts_with_its_size(const std::vector<Point>& points) {
  const auto is_round = [](Point point) {
    return point.x == std::floor(point.x) && point.y == std::floor(point.y);
  };
  return points[0].x + 1 == static_cast<double>(points.size()) && is_whole(points[0].y) &&
         points[0].y <= 3 && points.back() != points[0] &&
         2 * static_cast<std::size_t>(std::ranges::count_if(points, is_round)) < points.size();
}

/// Where each ring starts under its count.
std::vector<std::size_t> counted_starts(Table& table) {
  std::vector<std::size_t> starts;
  for (const RowCount& count : table.counts) {
    starts.push_back(count.first);
    const std::size_t end =
        &count == &table.counts.back() ? table.points.size() : (&count + 1)->first;
    const std::size_t found = end - count.first;
    if (found < count.rows) {
      refuse_count(count.rows, found, count.line);
    }
    const bool closing_row =
        found == count.rows + 1 && table.points[count.first] == table.points[end - 1];
    if (found > count.rows && !closing_row) {
      table.warnings.push_back(
          message("the count here is %1, but %2 rows follow; all were read", count.rows, found)
              .in({}, count.line));
    }
  }
  return starts;
}

/// Where the pieces of a table without counts start. Empty lines may be there for the eye alone, so
/// they count only between closed rings, or between lines of which none closes.
std::vector<std::size_t> marked_starts(const Table& table) {
  std::vector<std::size_t> starts = table.gaps;
  starts.insert(starts.begin(), 0);
  std::size_t closed = 0;
  bool are_long = true;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const std::size_t end = k + 1 < starts.size() ? starts[k + 1] : table.points.size();
    are_long &= end >= starts[k] + 3;
    closed += end >= starts[k] + 4 && table.points[end - 1] == table.points[starts[k]] ? 1 : 0;
  }
  starts.resize(are_long && (closed == 0 || closed == starts.size()) ? starts.size() : 1);
  std::ranges::copy_if(table.breaks, std::back_inserter(starts),
                       [&](std::size_t start) { return start < table.points.size(); });
  std::ranges::sort(starts);
  starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
  return starts;
}

/// A comment such as "# CRS: EPSG:32613" among those that the text starts with.
std::string crs_in_the_title(std::string_view text) {
  for (Lines lines(text); lines.advance() && lines.line().starts_with('#');) {
    const std::string_view comment = trimmed(lines.line().substr(1));
    const std::string_view crs = trimmed(comment.substr(std::min<std::size_t>(comment.size(), 4)));
    if (folded(comment).starts_with("crs:") && folded(crs).starts_with("epsg:") && crs.size() > 5 &&
        std::ranges::all_of(crs.substr(5), is_digit)) {
      return std::string(crs);
    }
  }
  return {};
}

}  // namespace

Drawing parse_table(std::string_view text, const ReadOptions& options) {
  if (std::optional<Drawing> airfoil = options.columns ? std::nullopt : parse_airfoil_table(text)) {
    return std::move(*airfoil);
  }
  if (std::optional<Drawing> counted = try_counted_rings(text, options)) {
    return std::move(*counted);
  }
  Table table = read_table(text, options);
  if (table.counts.empty() && table.tangents.empty() && !table.points.empty()) {
    if (undo_lednicers_form(table.points)) {
      table.gaps.clear();
      table.breaks.clear();
    } else if (starts_with_its_size(table.points)) {
      table.points.erase(table.points.begin());
      table.gaps.clear();
      table.breaks.clear();
      table.warnings.push_back(message("this row was taken for the count of the rows below it")
                                   .in({}, table.first_line));
    }
  }
  const std::vector<std::size_t> starts =
      table.counts.empty() ? marked_starts(table) : counted_starts(table);
  Drawing drawing{.crs = table.on_the_globe ? "EPSG:4326" : crs_in_the_title(text),
                  .crs_is_assumed = table.on_the_globe,
                  .names_degrees = table.degrees,
                  .warnings = std::move(table.warnings)};
  Shape all{.shore = std::move(table.points), .tangents = std::move(table.tangents)};
  if (table.counts.empty()) {
    add_listed_points(std::move(all), starts, options.slit, drawing);
    return drawing;
  }
  drawing.shapes = cut_at(all, starts);
  if (starts.size() > 1 && text.find("\"hole\"") != std::string_view::npos) {
    for (auto ring = drawing.shapes.begin() + 1; ring != drawing.shapes.end(); ++ring) {
      drawing.shapes[0].islands.push_back(std::move(ring->shore));
    }
    drawing.shapes.resize(1);
  }
  return drawing;
}

}  // namespace trama
