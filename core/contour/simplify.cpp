#include "contour/simplify.h"

#include <algorithm>

#include "base/geos.h"
#include "contour/open_edges.h"

namespace trama {
namespace {

/// GEOS may lay two lines on each other, or let one jump another; then half the tolerance is tried.
constexpr int most_simplify_attempts = 8;

using Line = std::vector<Point>;

/// Simplifies all lines together, keeping their ends.
std::vector<Line> simplified_lines(const std::vector<Line>& lines, double tolerance) {
  std::vector<geos::Geometry> parts;
  parts.reserve(lines.size());
  for (const Line& line : lines) {
    parts.push_back(geos::line(line));
  }
  const geos::Geometry all = geos::collection(GEOS_MULTILINESTRING, std::move(parts));
  const geos::Geometry result(
      GEOSTopologyPreserveSimplify_r(geos::context(), all.get(), tolerance));
  if (!result || geos::parts(result.get()).size() != lines.size()) {
    throw Error(
        message("the outline cannot be simplified by %1; try a smaller distance", tolerance));
  }
  std::vector<Line> simple(lines.size());
  std::ranges::transform(geos::parts(result.get()), simple.begin(), geos::points);
  return simple;
}

/// The shore from each vertex that must stay to the next, and then the islands.
std::vector<Line> lines_of(const Draft& draft, const std::array<std::size_t, 4>& corners,
                           const std::vector<Ring>& islands, const std::vector<bool>& kept) {
  std::vector<Line> lines;
  for (std::size_t k = 0; k < draft.size(); ++k) {
    if (draft.vertices[k].on_slit || kept[k] ||
        std::binary_search(corners.begin(), corners.end(), k)) {
      lines.push_back({draft[k]});
    }
    lines.back().push_back(draft[draft.next(k)]);
  }
  for (const Ring& island : islands) {
    lines.push_back(island);
    lines.back().push_back(island[0]);
  }
  return lines;
}

}  // namespace

void simplify(Draft& draft, std::array<std::size_t, 4>& corners, std::vector<Ring>& islands,
              std::span<const OpenEdge> open_edges, double tolerance) {
  const std::vector<Line> lines =
      lines_of(draft, corners, islands, on_open_edges(draft.ring(), open_edges));
  const std::size_t shore_lines = lines.size() - islands.size();
  for (int attempt = 0; attempt < most_simplify_attempts; ++attempt, tolerance /= 2) {
    const std::vector<Line> simple = simplified_lines(lines, tolerance);
    std::vector<bool> dropped;
    Ring shore;
    for (std::size_t k = 0; k < shore_lines; ++k) {
      std::size_t kept = 0;
      for (std::size_t point = 0; point + 1 < lines[k].size(); ++point) {
        dropped.push_back(kept + 1 == simple[k].size() || lines[k][point] != simple[k][kept]);
        if (!dropped.back()) {
          shore.push_back(simple[k][kept++]);
        }
      }
    }
    if (!(signed_area(shore) > draft.contact * draft.diameter) || !self_crossings(shore).empty()) {
      continue;
    }
    for (std::size_t& corner : corners) {
      corner = static_cast<std::size_t>(std::count(
          dropped.begin(), dropped.begin() + static_cast<std::ptrdiff_t>(corner), false));
    }
    draft.remove(dropped);
    for (std::size_t k = 0; k < islands.size(); ++k) {
      const Line& closed = simple[shore_lines + k];
      if (Ring island(closed.begin(), closed.end() - 1); signed_area(island) > 0) {
        islands[k] = std::move(island);
      }
    }
    return;
  }
}

}  // namespace trama
