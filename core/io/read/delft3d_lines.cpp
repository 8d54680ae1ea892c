// Delft3D's land boundaries and polygons. Each block has a name, then its counts of rows and
// columns, then the rows. Comments start with "*".

#include "io/read/readers.h"
#include "io/read/rows.h"
#include "io/read/strokes.h"

namespace trama {
namespace {

/// A row of these lifts the pen.
bool is_pen_up(Point point) {
  const double size = std::abs(point.x);
  return point.x == point.y && (std::abs(size - 999.999) < 1e-3 || point.x == -999);
}

std::vector<Stroke> read_blocks(std::string_view text, const ReadOptions& options) {
  const Separator found = find_separator(text, options.decimal_mark);
  const bool commas = found == Separator::comma || found == Separator::mixed;
  Rows rows(text, commas                          ? Separator::mixed
                  : found == Separator::semicolon ? found
                                                  : Separator::blanks);
  std::vector<Stroke> strokes;
  std::size_t vertices = 0;
  for (const Row* row = rows.next(); row != nullptr; row = rows.next()) {
    const std::string name(trimmed(row->text));
    const std::size_t name_line = row->line;
    const bool is_point = row->cells.size() >= 2 && row->numbers() == row->cells.size();
    row = rows.next();
    if (is_point && !strokes.empty()) {
      throw Error(message("the block above has more rows than its count says; correct the count")
                      .in({}, name_line));
    }
    if (row == nullptr || row->cells.size() < 2) {
      throw Error(
          message("the counts of rows and columns should follow the name \"%1\"", excerpt(name))
              .in({}, name_line));
    }
    const std::size_t count = row->whole(0);
    const std::size_t count_line = row->line;
    static_cast<void>(row->whole(1));
    strokes.push_back({.name = name});
    for (std::size_t k = 0; k < count; ++k) {
      if ((row = rows.next()) == nullptr || (row->cells.size() == 1 && row->numbers() == 0)) {
        refuse_count(count, k, count_line);
      }
      require_few_enough_vertices(++vertices);
      if (const Point point{row->number(0), row->number(1)}; !is_pen_up(point)) {
        strokes.back().points.push_back(point);
      } else if (!strokes.back().points.empty()) {
        strokes.push_back({.name = excerpt(name)});
      }
    }
  }
  return strokes;
}

}  // namespace

Drawing parse_land_boundary(std::string_view text, const ReadOptions& options) {
  Drawing drawing;
  add_strokes_by_position(read_blocks(text, options), drawing);
  return drawing;
}

Drawing parse_delft3d_polygons(std::string_view text, const ReadOptions& options) {
  Drawing drawing;
  for (Stroke& stroke : read_blocks(text, options)) {
    if (!stroke.points.empty()) {
      drawing.shapes.push_back(
          {.name = stroke.name, .shore = std::move(stroke.points), .loose = true});
    }
  }
  return drawing;
}

}  // namespace trama
