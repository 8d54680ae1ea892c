#include "grid/rectangles.h"

#include <array>
#include <cstdint>
#include <unordered_map>

namespace trama {
namespace {

constexpr std::size_t unmatched = ~std::size_t{0};

/// Of a bipartite graph, in which `links` lists the right vertices of each left one: a largest set
/// of vertices without a link, as flags for the left and the right.
std::array<std::vector<bool>, 2> largest_unlinked_set(
    const std::vector<std::vector<std::size_t>>& links, std::size_t right_count) {
  std::vector<std::size_t> right_of(links.size(), unmatched);
  std::vector<std::size_t> left_of(right_count, unmatched);
  std::vector<std::size_t> reached_from(right_count, unmatched);
  // What a failed search has reached stays so, and is in the end the set of König's theorem.
  for (std::size_t root = 0; root < links.size(); ++root) {
    std::vector<std::size_t> reached;
    std::size_t free_end = unmatched;
    for (std::size_t k = 0; k <= reached.size() && free_end == unmatched; ++k) {
      const std::size_t left = k == 0 ? root : left_of[reached[k - 1]];
      for (const std::size_t right : links[left]) {
        if (reached_from[right] == unmatched) {
          reached_from[right] = left;
          reached.push_back(right);
          free_end = left_of[right] == unmatched ? right : free_end;
        }
      }
    }
    if (free_end == unmatched) {
      continue;
    }
    for (std::size_t right = free_end; right != unmatched;) {
      left_of[right] = reached_from[right];
      std::swap(right, right_of[left_of[right]]);
    }
    for (const std::size_t right : reached) {
      reached_from[right] = unmatched;
    }
  }
  std::array<std::vector<bool>, 2> chosen;
  for (const std::size_t right : right_of) {
    chosen[0].push_back(right == unmatched || reached_from[right] != unmatched);
  }
  for (const std::size_t left : reached_from) {
    chosen[1].push_back(left == unmatched);
  }
  return chosen;
}

/// Works on the edges between two wet cells that no cut has followed yet. Ways 0 to 3 from a node
/// are east, north, west and south.
class RectangleCutter {
 public:
  explicit RectangleCutter(const Grid& grid)
      : grid_(grid),
        moves_{1, grid.ni, 0 - std::size_t{1}, 0 - grid.ni},
        uncut_(grid.ni * grid.nj) {
    for (std::size_t j = 0, node = 0; j < grid.nj; ++j) {
      for (std::size_t i = 0; i < grid.ni; ++i, ++node) {
        const std::array around{is_water(i, j - 1), is_water(i, j), is_water(i - 1, j),
                                is_water(i - 1, j - 1)};
        for (std::size_t way = 0; way < 4; ++way) {
          uncut_[node] |= around[way] && around[(way + 1) % 4] ? 1U << way : 0;
        }
        if (is_concave(node)) {
          corners_.push_back(node);
        }
      }
    }
  }

  std::vector<Rectangle> cut() && {
    cut_between_corners();
    // The shorter of its two cuts leaves the shorter joint and the stouter blocks.
    for (const std::size_t corner : corners_) {
      if (is_concave(corner)) {
        const Line along_i = line_from(corner, is_uncut(corner, 0) ? 0 : 2);
        const Line along_j = line_from(corner, is_uncut(corner, 1) ? 1 : 3);
        cut_along(along_i.length <= along_j.length ? along_i : along_j);
      }
    }
    return rectangles();
  }

 private:
  struct Line {
    std::size_t start = 0;
    std::size_t way = 0;
    std::size_t length = 0;
  };

  // An index below 0 wraps round to one that is too large.
  [[nodiscard]] bool is_water(std::size_t i, std::size_t j) const {
    return i < grid_.ni - 1 && j < grid_.nj - 1 && !grid_.is_masked(i, j);
  }
  [[nodiscard]] bool is_uncut(std::size_t node, std::size_t way) const {
    return (uncut_[node] >> way & 1) != 0;
  }
  [[nodiscard]] bool is_concave(std::size_t node) const {
    return is_uncut(node, 0) != is_uncut(node, 2) && is_uncut(node, 1) != is_uncut(node, 3);
  }
  [[nodiscard]] std::size_t node_on(const Line& line, std::size_t steps) const {
    return line.start + steps * moves_[line.way];
  }

  /// As far as the rim or an earlier cut.
  [[nodiscard]] Line line_from(std::size_t start, std::size_t way) const {
    constexpr std::uint8_t all_ways = 0xF;
    Line line{start, way, 1};
    while (uncut_[node_on(line, line.length)] == all_ways) {
      ++line.length;
    }
    return line;
  }

  void cut_along(const Line& line) {
    for (std::size_t k = 0; k < line.length; ++k) {
      uncut_[node_on(line, k)] &= ~(1U << line.way);
      uncut_[node_on(line, k + 1)] &= ~(1U << (line.way + 2) % 4);
    }
  }

  [[nodiscard]] std::vector<Line> chords(std::size_t way) const {
    std::vector<Line> found;
    for (const std::size_t corner : corners_) {
      if (is_uncut(corner, way)) {
        if (const Line line = line_from(corner, way); is_concave(node_on(line, line.length))) {
          found.push_back(line);
        }
      }
    }
    return found;
  }

  void cut_between_corners() {
    const std::array lines{chords(0), chords(1)};
    std::unordered_map<std::size_t, std::size_t> level_chord_at;
    for (std::size_t c = 0; c < lines[0].size(); ++c) {
      for (std::size_t k = 0; k <= lines[0][c].length; ++k) {
        level_chord_at[node_on(lines[0][c], k)] = c;
      }
    }
    std::vector<std::vector<std::size_t>> meetings(lines[0].size());
    for (std::size_t c = 0; c < lines[1].size(); ++c) {
      for (std::size_t k = 0; k <= lines[1][c].length; ++k) {
        const auto level = level_chord_at.find(node_on(lines[1][c], k));
        if (level != level_chord_at.end()) {
          meetings[level->second].push_back(c);
        }
      }
    }
    const auto chosen = largest_unlinked_set(meetings, lines[1].size());
    for (std::size_t way = 0; way < 2; ++way) {
      for (std::size_t c = 0; c < lines[way].size(); ++c) {
        if (chosen[way][c]) {
          cut_along(lines[way][c]);
        }
      }
    }
  }

  [[nodiscard]] std::vector<Rectangle> rectangles() const {
    std::vector<Rectangle> found;
    for (std::size_t node = 0; node < uncut_.size(); ++node) {
      Rectangle box{node % grid_.ni, node / grid_.ni, 2, 2};
      if (is_water(box.i, box.j) && !is_uncut(node, 0) && !is_uncut(node, 1)) {
        while (is_uncut(node + box.ni - 1, 1)) {
          ++box.ni;
        }
        while (is_uncut(node + (box.nj - 1) * grid_.ni, 0)) {
          ++box.nj;
        }
        found.push_back(box);
      }
    }
    return found;
  }

  const Grid& grid_;
  std::array<std::size_t, 4> moves_;
  std::vector<std::uint8_t> uncut_;  // For each node, a bit for each way.
  std::vector<std::size_t> corners_;
};

}  // namespace

std::vector<Rectangle> cut_into_rectangles(const Grid& grid) { return RectangleCutter(grid).cut(); }

}  // namespace trama
