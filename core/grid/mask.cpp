#include <algorithm>
#include <limits>

#include "base/parallel.h"
#include "grid/cell.h"
#include "grid/rows.h"

namespace trama {
namespace {

/// The islands' edges, sorted into horizontal strips, so that a ray from a point meets only a few.
class IslandStrips {
 public:
  explicit IslandStrips(const std::vector<Ring>& islands) {
    std::vector<Edge> edges;
    double climb = 0;
    for (const Ring& island : islands) {
      const int turn = signed_area(island) > 0 ? 1 : -1;
      for (std::size_t k = 0; k < island.size(); ++k) {
        const Point a = island[k];
        const Point b = island[(k + 1) % island.size()];
        if (a.y != b.y) {
          edges.push_back(a.y < b.y ? Edge{a, b, turn} : Edge{b, a, -turn});
          climb += std::abs(b.y - a.y);
          bottom_ = std::min(bottom_, edges.back().low.y);
          top_ = std::max(top_, edges.back().high.y);
        }
      }
    }
    if (edges.empty()) {
      return;
    }
    // A strip is as high as the mean edge, so the strips hold at most three times the edges.
    strip_height_ = climb / static_cast<double>(edges.size());
    strip_height_ = std::max(strip_height_, (top_ - bottom_) / static_cast<double>(edges.size()));
    strips_.resize(strip_at(top_) + 1);
    for (const Edge& edge : edges) {
      for (std::size_t strip = strip_at(edge.low.y); strip <= strip_at(edge.high.y); ++strip) {
        strips_[strip].push_back(edge);
      }
    }
  }

  [[nodiscard]] bool cover(Point point) const {
    if (!(point.y >= bottom_ && point.y < top_)) {
      return false;
    }
    int winding = 0;
    for (const Edge& edge : strips_[strip_at(point.y)]) {
      if (edge.low.y <= point.y && point.y < edge.high.y &&
          cross(edge.high - edge.low, point - edge.low) > 0) {
        winding += edge.winding;
      }
    }
    return winding != 0;
  }

 private:
  struct Edge {
    Point low;
    Point high;
    int winding;
  };

  [[nodiscard]] std::size_t strip_at(double y) const {
    return static_cast<std::size_t>((y - bottom_) / strip_height_);
  }

  double bottom_ = std::numeric_limits<double>::max();
  double top_ = std::numeric_limits<double>::lowest();
  double strip_height_ = 0;
  std::vector<std::vector<Edge>> strips_;
};

}  // namespace

void mask_islands(Grid& grid, const std::vector<Ring>& islands) {
  grid.masked.clear();
  if (islands.empty()) {
    return;
  }
  const IslandStrips strips(islands);
  grid.masked.resize(grid.cell_count());
  parallel_for(grid.nj - 1, rows_per_task(grid.ni), [&](std::size_t begin, std::size_t end) {
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        grid.masked[j * (grid.ni - 1) + i] = strips.cover(cell_centre(grid, i, j)) ? 1 : 0;
      }
    }
  });
  if (std::find(grid.masked.begin(), grid.masked.end(), 1) == grid.masked.end()) {
    grid.masked = {};
  }
}

}  // namespace trama
