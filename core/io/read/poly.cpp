// The .poly files of Jonathan Shewchuk's Triangle: vertices, segments and points in holes, each
// under its count. The regions that may follow do not change the outline.

#include <algorithm>
#include <unordered_map>

#include "base/edge_tree.h"
#include "io/read/readers.h"
#include "io/read/rows.h"
#include "io/read/strokes.h"
#include "trama/contour.h"

namespace trama {
namespace {

using Vertices = std::unordered_map<std::size_t, Point>;

Rows rows_of_poly(std::string_view text) {
  return {text,
          find_separator(text, {}) == Separator::blanks ? Separator::blanks : Separator::mixed};
}

/// Reads a count and calls `visit` for that many rows of at least three numbers.
/// Returns false at the end of the text.
template <typename Visit>
bool read_section(Rows& rows, const Visit& visit) {
  const Row* row = rows.next();
  if (row == nullptr) {
    return false;
  }
  const std::size_t count = row->whole(0);
  const std::size_t count_line = row->line;
  for (std::size_t k = 0; k < count; ++k) {
    if ((row = rows.next()) == nullptr || (row->cells.size() < 3 && k > 0)) {
      refuse_count(count, k, count_line);
    }
    require_few_enough_vertices(k + 1);
    visit(*row);
  }
  return true;
}

Vertices read_vertices(Rows& rows) {
  Rows ahead = rows;
  if (const Row* head = ahead.next();
      head != nullptr && head->cells.size() > 1 && head->whole(1) != 2) {
    throw Error(message("the file has %1 dimensions, and an outline has 2", head->whole(1))
                    .in({}, head->line));
  }
  Vertices vertices;
  read_section(rows, [&](const Row& row) {
    if (!vertices.emplace(row.whole(0), Point{row.number(1), row.number(2)}).second) {
      throw Error(
          message("there are two vertices with the number %1", row.whole(0)).in({}, row.line));
    }
  });
  return vertices;
}

/// Triangle empties only the inner rings that hold a hole's point; the others part regions.
void make_islands(Drawing& drawing, std::vector<Point> holes) {
  std::ranges::sort(holes, {}, &Point::x);
  // A hole's point empties the smallest ring around it.
  std::vector<Shape*> owners(holes.size());
  std::vector<double> areas(holes.size(), HUGE_VAL);
  for (Shape& shape : drawing.shapes) {
    const EdgeTree tree(shape.shore);
    const double area = std::abs(signed_area(shape.shore));
    const auto [west, east] = std::ranges::minmax(shape.shore, {}, &Point::x);
    auto k = static_cast<std::size_t>(std::ranges::lower_bound(holes, west.x, {}, &Point::x) -
                                      holes.begin());
    for (; k < holes.size() && holes[k].x <= east.x; ++k) {
      if (area < areas[k] && tree.encloses(holes[k])) {
        areas[k] = area;
        owners[k] = &shape;
      }
    }
    shape.may_be_island = false;
  }
  for (Shape* owner : owners) {
    if (owner != nullptr) {
      owner->may_be_island = true;
    }
  }
}

}  // namespace

Drawing parse_poly(std::string_view text, const std::function<std::string()>& nodes) {
  Rows rows = rows_of_poly(text);
  if (Rows(rows).next() == nullptr) {
    return {};
  }
  if (trimmed(text).ends_with("END") && Rows(rows).next()->cells.size() == 1) {
    throw Error(
        message("this is an Osmosis polygon, not Triangle's; keep only its rows of "
                "coordinates, in a file whose name ends with .txt"));
  }
  Vertices vertices = read_vertices(rows);
  if (vertices.empty()) {
    const std::string node_text = nodes();
    Rows node_rows = rows_of_poly(node_text);
    vertices = read_vertices(node_rows);
  }
  std::vector<Stroke> segments;
  read_section(rows, [&](const Row& row) {
    Stroke segment{.from = row.whole(1), .to = row.whole(2)};
    for (const std::size_t end : {segment.from, segment.to}) {
      if (!vertices.contains(end)) {
        throw Error(
            message("the segment ends at vertex %1, which the file lacks", end).in({}, row.line));
      }
      segment.points.push_back(vertices[end]);
    }
    segments.push_back(std::move(segment));
  });
  std::vector<Point> holes;
  read_section(rows, [&](const Row& row) { holes.push_back({row.number(1), row.number(2)}); });
  Drawing drawing;
  add_joined_strokes(segments, drawing);
  make_islands(drawing, std::move(holes));
  return drawing;
}

Drawing read_poly(const std::filesystem::path& path, const ReadOptions& /*options*/) {
  return parse_poly(with_plain_signs(read_text(path)), [&] {
    return with_plain_signs(read_text(std::filesystem::path(path).replace_extension(".node")));
  });
}

}  // namespace trama
