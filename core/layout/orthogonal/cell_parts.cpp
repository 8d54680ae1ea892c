#include "layout/orthogonal/cell_parts.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

#include "base/parallel.h"

namespace trama {
namespace {

constexpr std::size_t cells_to_divide_at_once = 8192;
constexpr std::size_t cells_in_a_strip = 8;
constexpr std::uint32_t no_part = ~std::uint32_t{0};

/// The parts of some rows of cells, counted from 0.
struct DividedRows {
  /// Each side is cut into gates, listed counter-clockwise from `gates[side]` on.
  struct Cut {
    std::uint32_t cell = 0;
    std::array<std::uint32_t, 5> gates{};
  };

  std::vector<CellParts::Part> parts{};
  std::vector<Cut> cuts{};
  std::vector<std::uint32_t> part_at_gate{};
};

class CellDivider {
 public:
  CellDivider(const ShoreIndex& shore, DividedRows& rows) : shore_(shore), rows_(rows) {}

  /// Adds the cell's parts if the shore cuts it, and returns its cover.
  float divide(std::uint32_t cell, const std::array<Point, 4>& corners) {
    shore_.find_edges(bounds(corners), edges_);
    if (edges_.empty() || !find_crossings(corners) || !pair_crossings()) {
      return shore_.is_water(mix(corners[0], corners[2], 0.5)) ? 1 : 0;
    }
    const float cover = add_parts(cell, corners);
    add_gates(cell);
    return cover;
  }

 private:
  /// A crossing of the cell's outline, and the arc of the outline that follows it.
  struct Arc {
    ShoreIndex::Crossing start{};
    std::size_t side = 0;
    std::size_t partner = 0;  // The crossing at the other end of this piece of shore.
    double swept = 0;         // By the shore on the way there.
    std::uint32_t part = no_part;
  };

  bool find_crossings(const std::array<Point, 4>& corners) {
    arcs_.clear();
    for (std::size_t side = 0; side < 4; ++side) {
      // Both cells of an edge must ask the same question, lest rounding make them disagree.
      const bool reversed = side >= 2;
      const Point from = corners[reversed ? (side + 1) % 4 : side];
      const Point to = corners[reversed ? side : side + 1];
      for (const std::uint32_t edge : edges_) {
        if (auto found = shore_.crossing(edge, from, to)) {
          found->along = reversed ? 1 - found->along : found->along;
          found->into_water = found->into_water != reversed;
          arcs_.push_back({*found, side});
        }
      }
    }
    std::sort(arcs_.begin(), arcs_.end(), [](const Arc& a, const Arc& b) {
      return std::pair(a.side, a.start.along) < std::pair(b.side, b.start.along);
    });
    for (std::size_t k = 0; k < arcs_.size(); ++k) {
      if (arcs_[k].start.into_water == arcs_[(k + 1) % arcs_.size()].start.into_water) {
        return false;
      }
    }
    return !arcs_.empty();
  }

  /// The shore enters the cell where the outline leaves the water. False if rings cross here.
  bool pair_crossings() {
    for (std::size_t k = 0; k < arcs_.size(); ++k) {
      double nearest = HUGE_VAL;
      for (std::size_t other = (k + 1) % 2; other < arcs_.size(); other += 2) {
        const double ahead = arcs_[k].start.into_water
                                 ? shore_.edges_between(arcs_[other].start, arcs_[k].start)
                                 : shore_.edges_between(arcs_[k].start, arcs_[other].start);
        if (ahead < nearest) {
          nearest = ahead;
          arcs_[k].partner = other;
        }
      }
      if (nearest == HUGE_VAL) {
        return false;
      }
    }
    return std::all_of(arcs_.begin(), arcs_.end(),
                       [&](const Arc& arc) { return &arcs_[arcs_[arc.partner].partner] == &arc; });
  }

  float add_parts(std::uint32_t cell, const std::array<Point, 4>& corners) {
    const Point origin = corners[0];
    for (Arc& arc : arcs_) {
      if (!arc.start.into_water) {
        arc.swept = shore_.area_swept(arc.start, arcs_[arc.partner].start, origin);
        arcs_[arc.partner].swept = -arc.swept;
      }
    }
    // About the first corner only the two far sides sweep any area.
    const double first_half = cross(corners[1] - origin, corners[2] - origin) / 2;
    const double whole = first_half + cross(corners[2] - origin, corners[3] - origin) / 2;
    const std::array<double, 5> at_corner{0, 0, first_half, whole, whole};
    const auto swept_until = [&](const Arc& arc) {
      return std::lerp(at_corner[arc.side], at_corner[arc.side + 1], arc.start.along);
    };
    std::array<std::uint32_t, 2> largest{no_part, no_part};
    float cover = 0;
    for (std::size_t first = 0; first < arcs_.size(); ++first) {
      if (arcs_[first].part != no_part) {
        continue;
      }
      const auto part = static_cast<std::uint32_t>(rows_.parts.size());
      double area = 0;
      for (std::size_t k = first; arcs_[k].part == no_part;) {
        const std::size_t end = (k + 1) % arcs_.size();
        arcs_[k].part = part;
        area += swept_until(arcs_[end]) + (end == 0 ? whole : 0) - swept_until(arcs_[k]) +
                arcs_[end].swept;
        k = arcs_[end].partner;
      }
      const bool is_water = arcs_[first].start.into_water;
      const auto share = static_cast<float>(std::clamp(area / whole, 0.0, 1.0));
      rows_.parts.push_back({cell, share, is_water});
      cover += is_water ? share : 0;
      std::uint32_t& best = largest[is_water ? 1 : 0];
      best = best == no_part || share > rows_.parts[best].share ? part : best;
    }
    rows_.parts[largest[0]].is_largest = rows_.parts[largest[1]].is_largest = true;
    return std::min(cover, 1.0F);
  }

  void add_gates(std::uint32_t cell) {
    DividedRows::Cut cut{cell};
    std::vector<std::uint32_t>& gates = rows_.part_at_gate;
    for (std::size_t side = 0, k = 0; side < 4; ++side) {
      cut.gates[side] = static_cast<std::uint32_t>(gates.size());
      gates.push_back((k == 0 ? arcs_.back() : arcs_[k - 1]).part);
      for (; k < arcs_.size() && arcs_[k].side == side; ++k) {
        gates.push_back(arcs_[k].part);
      }
    }
    cut.gates[4] = static_cast<std::uint32_t>(gates.size());
    rows_.cuts.push_back(cut);
  }

  const ShoreIndex& shore_;
  DividedRows& rows_;
  ShoreIndex::Edges edges_;
  std::vector<Arc> arcs_;
};

bool turns_left_throughout(const std::array<Point, 4>& corners) {
  const auto [a, b, c, d] = corners;
  return cross(b - a, c - b) > 0 && cross(c - b, d - c) > 0 && cross(d - c, a - d) > 0 &&
         cross(a - d, b - a) > 0;
}

/// The cover of all cells from node `first` to node `last` of row `j`, if the shore is far from
/// them.
std::optional<float> cover_of_strip(const Grid& grid, const ShoreIndex& shore, std::size_t first,
                                    std::size_t last, std::size_t j) {
  Box box;
  for (std::size_t i = first; i <= last; ++i) {
    box.add(grid.at(i, j));
    box.add(grid.at(i, j + 1));
  }
  if (!std::isfinite(box.size().x + box.size().y) || !shore.is_clear(box)) {
    return {};
  }
  return shore.is_water(box.centre()) ? 1 : 0;
}

void append_rows(DividedRows& all, const DividedRows& more) {
  for (DividedRows::Cut cut : more.cuts) {
    for (std::uint32_t& gate : cut.gates) {
      gate += static_cast<std::uint32_t>(all.part_at_gate.size());
    }
    all.cuts.push_back(cut);
  }
  for (const std::uint32_t part : more.part_at_gate) {
    all.part_at_gate.push_back(part + static_cast<std::uint32_t>(all.parts.size()));
  }
  all.parts.insert(all.parts.end(), more.parts.begin(), more.parts.end());
}

/// Links the parts through their gates, and makes one part of each whole cell that they touch.
void link_parts(const DividedRows& all, std::size_t columns, CellParts& result) {
  // A cut cell's place among the cuts; past those, a whole cell's part.
  std::vector<std::uint32_t> entry(result.cover.size(), no_part);
  const auto cuts = static_cast<std::uint32_t>(all.cuts.size());
  for (std::uint32_t k = 0; k < cuts; ++k) {
    entry[all.cuts[k].cell] = k;
  }
  std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
  const auto link = [&](std::uint32_t from, std::uint32_t to) {
    if (result.parts[from].is_water == result.parts[to].is_water) {
      pairs.emplace_back(from, to);
    }
  };
  for (const DividedRows::Cut& cut : all.cuts) {
    const std::size_t i = cut.cell % columns;
    const std::array<std::size_t, 4> beyond{cut.cell - columns,
                                            i + 1 < columns ? cut.cell + 1 : no_part,
                                            cut.cell + columns, i > 0 ? cut.cell - 1 : no_part};
    for (std::size_t side = 0; side < 4; ++side) {
      const std::size_t next = beyond[side];
      if (next >= entry.size() || result.cover[next] == CellParts::unusable) {
        continue;
      }
      if (entry[next] == no_part) {
        entry[next] = cuts + static_cast<std::uint32_t>(result.parts.size());
        result.parts.push_back({static_cast<std::uint32_t>(next), 1, result.cover[next] > 0, true});
      }
      for (std::uint32_t gate = cut.gates[side]; gate < cut.gates[side + 1]; ++gate) {
        if (entry[next] >= cuts) {
          link(all.part_at_gate[gate], entry[next] - cuts);
          link(entry[next] - cuts, all.part_at_gate[gate]);
          continue;
        }
        const auto& theirs = all.cuts[entry[next]].gates;
        const std::size_t facing = (side + 2) % 4;
        link(all.part_at_gate[gate],
             all.part_at_gate[theirs[facing + 1] - 1 - (gate - cut.gates[side])]);
      }
    }
  }
  result.starts.assign(result.parts.size() + 2, 0);
  for (const auto& pair : pairs) {
    ++result.starts[pair.first + 2];
  }
  std::partial_sum(result.starts.begin(), result.starts.end(), result.starts.begin());
  result.links.resize(pairs.size());
  for (const auto& [from, to] : pairs) {
    result.links[result.starts[from + 1]++] = to;
  }
}

}  // namespace

CellParts divide_cells(const Grid& grid, const ShoreIndex& shore,
                       std::span<const std::uint8_t> barred) {
  const std::size_t columns = grid.ni - 1;
  const std::size_t rows_at_once = cells_to_divide_at_once / columns + 1;
  CellParts result{std::vector<float>(grid.cell_count(), CellParts::unusable)};
  std::vector<DividedRows> divided((grid.nj - 1) / rows_at_once + 1);
  parallel_for(grid.nj - 1, rows_at_once, [&](std::size_t begin, std::size_t end) {
    CellDivider divider(shore, divided[begin / rows_at_once]);
    for (std::size_t j = begin; j < end; ++j) {
      for (std::size_t first = 0; first < columns; first += cells_in_a_strip) {
        const std::size_t last = std::min(first + cells_in_a_strip, columns);
        if (!barred.empty() &&
            std::ranges::count(barred.subspan(j * columns + first, last - first), 0) == 0) {
          continue;
        }
        const std::optional<float> whole = cover_of_strip(grid, shore, first, last, j);
        for (std::size_t i = first; i < last; ++i) {
          const std::size_t cell = j * columns + i;
          const std::array corners{grid.at(i, j), grid.at(i + 1, j), grid.at(i + 1, j + 1),
                                   grid.at(i, j + 1)};
          if ((barred.empty() || barred[cell] == 0) && turns_left_throughout(corners)) {
            result.cover[cell] =
                whole ? *whole : divider.divide(static_cast<std::uint32_t>(cell), corners);
          }
        }
      }
    }
  });
  DividedRows all;
  for (const DividedRows& rows : divided) {
    append_rows(all, rows);
  }
  result.parts = std::move(all.parts);
  link_parts(all, columns, result);
  return result;
}

}  // namespace trama
