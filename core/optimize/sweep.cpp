#include "optimize/sweep.h"

#include <algorithm>

#include "base/parallel.h"

namespace trama {
namespace {

constexpr std::size_t nodes_in_a_task = 4096;
constexpr std::size_t spans_in_a_task = 32;

// T holds one node in each lane. With `double` in its place the same code is the plain twin.
template <typename T>
constexpr std::size_t lane_count = sizeof(T) / sizeof(double);

template <typename T, typename Source>
T gather(const Source& source) {
  return [&]<std::size_t... Lane>(std::index_sequence<Lane...>) { return T{source(Lane)...}; }
  (std::make_index_sequence<lane_count<T>>());
}

template <typename T>
double lane(const T& lanes, [[maybe_unused]] std::size_t index) {
  if constexpr (lane_count<T> == 1) {
    return lanes;
  } else {
    return lanes[index];
  }
}

/// One of the four cells round a node, mirrored so that it lies towards growing i and j.
template <typename T>
struct Quadrant {
  Pair<T> along_i, along_j, across;  // From the node.
  T over_width, over_height, area;
  Hold<T> hold_width, hold_height;

  /// Calls `visit(edges, ka, kb)` for the three corners that change if the node moves by `move`.
  template <typename Visit>
  void for_corners(Pair<T> move, const Visit& visit) const {
    const auto scaled = [](T factor, Pair<T> to, Pair<T> from) {
      return Pair<T>{factor * (to.x - from.x), factor * (to.y - from.y)};
    };
    const Pair<T> a = scaled(over_width, along_i, move);
    const Pair<T> b = scaled(over_height, along_j, move);
    visit(CornerEdges<T>{a, b}, -over_width, -over_height);
    visit(CornerEdges<T>{a, scaled(over_height, across, along_i)}, -over_width, T{});
    visit(CornerEdges<T>{scaled(over_width, across, along_j), b}, T{}, -over_height);
  }
};

template <typename T, bool Clustered>
class NodeMover {
 public:
  NodeMover(const Distortion& distortion, const std::array<Quadrant<T>, 4>& cells)
      : distortion_(distortion), cells_(cells) {}

  /// Newton's step, or zero in the lanes where that would not help.
  [[nodiscard]] Pair<T> move() const {
    Pair<T> gradient;
    Square<T> hessian;
    T least = T{} + 1.0;
    const T before = sum_corners(
        {}, least, [&](const Quadrant<T>& cell, const CornerEdges<T>& edges, T ka, T kb) {
          const CornerSlopes<T> slopes(distortion_, edges, edges.area(), T{} + 1.0, cell.area);
          const NodeEffect<T> effect(edges, ka, kb);
          slopes.add_gradient(effect, gradient);
          slopes.add_hessian(effect, effect, hessian);
          if constexpr (Clustered) {
            const HoldSlopes<T> width(cell.hold_width, edges.a, cell.area);
            const HoldSlopes<T> height(cell.hold_height, edges.b, cell.area);
            width.add_gradient(ka, gradient);
            width.add_hessian(ka * ka, hessian);
            height.add_gradient(kb, gradient);
            height.add_hessian(kb * kb, hessian);
          }
        });
    const T over_determinant = 1.0 / (hessian.xx * hessian.yy - hessian.xy * hessian.xy);
    const Pair<T> step{(hessian.xy * gradient.y - hessian.yy * gradient.x) * over_determinant,
                       (hessian.xy * gradient.x - hessian.xx * gradient.y) * over_determinant};
    const T after = sum_corners(step, least, [](const auto&...) {});
    const auto helps = (least > 0 ? after : before) < before;
    return {helps ? step.x : T{}, helps ? step.y : T{}};
  }

 private:
  template <typename Visit>
  T sum_corners(Pair<T> move, T& least_area, const Visit& also) const {
    T energy{};
    for (const Quadrant<T>& cell : cells_) {
      cell.for_corners(move, [&](const CornerEdges<T>& edges, T ka, T kb) {
        const T area = edges.area();
        least_area = area < least_area ? area : least_area;
        energy += cell.area * corner_energy(distortion_, edges, area);
        if constexpr (Clustered) {
          energy += cell.area * (hold_energy(cell.hold_width, edges.a_squared()) +
                                 hold_energy(cell.hold_height, edges.b_squared()));
        }
        also(cell, edges, ka, kb);
      });
    }
    return energy;
  }

  const Distortion& distortion_;
  const std::array<Quadrant<T>, 4>& cells_;
};

/// A run of a row's nodes, and the ideal cells below and above it: one of each if all are alike.
struct Row {
  Grid& grid;
  const Distortion& distortion;
  NodeSpan span{};
  std::array<std::vector<IdealCell>, 2> ideals{};  ///< From the cell before the first node on.
  bool is_held = false;
};

template <typename T, bool Varied, bool Clustered>
void move_nodes(const Row& row, std::size_t first) {
  // Spare lanes repeat the row's last node of this colour.
  const std::size_t last = first + (row.span.end - 1 - first) / 2 * 2;
  const auto column = [&](std::size_t index) { return std::min(first + 2 * index, last); };
  const auto load = [&](std::size_t left, std::size_t below) {
    const Point* nodes = &row.grid.at(left, row.span.j + below - 1);
    return Pair<T>{gather<T>([&](std::size_t k) { return nodes[column(k) - 1].x; }),
                   gather<T>([&](std::size_t k) { return nodes[column(k) - 1].y; })};
  };
  const Pair<T> centre = load(1, 1);
  const auto from_centre = [&](std::size_t left, std::size_t below) {
    const Pair<T> node = load(left, below);
    return Pair<T>{node.x - centre.x, node.y - centre.y};
  };
  const auto quadrant = [&](std::size_t right, std::size_t up) {
    const auto ideal = [&](auto field) {
      return gather<T>([&](std::size_t k) {
        return field(row.ideals[up][Varied ? column(k) + right - row.span.begin : 0]);
      });
    };
    return Quadrant<T>{from_centre(2 * right, 1),
                       from_centre(1, 2 * up),
                       from_centre(2 * right, 2 * up),
                       ideal([&](const IdealCell& cell) {
                         return right == 1 ? cell.over_width : -cell.over_width;
                       }),
                       ideal([&](const IdealCell& cell) {
                         return up == 1 ? cell.over_height : -cell.over_height;
                       }),
                       ideal([](const IdealCell& cell) { return cell.area; }),
                       {ideal([](const IdealCell& cell) { return cell.hold_width.weight; }),
                        ideal([](const IdealCell& cell) { return cell.hold_width.scale; })},
                       {ideal([](const IdealCell& cell) { return cell.hold_height.weight; }),
                        ideal([](const IdealCell& cell) { return cell.hold_height.scale; })}};
  };
  const std::array<Quadrant<T>, 4> cells{quadrant(0, 0), quadrant(1, 0), quadrant(0, 1),
                                         quadrant(1, 1)};
  const Pair<T> move = NodeMover<T, Clustered>(row.distortion, cells).move();
  for (std::size_t k = 0; k < lane_count<T> && first + 2 * k <= last; ++k) {
    row.grid.at(first + 2 * k, row.span.j) += {lane(move.x, k), lane(move.y, k)};
  }
}

template <typename T>
void sweep_row(const Row& row) {
  for (std::size_t start = row.span.begin; start < row.span.begin + 2; ++start) {
    for (std::size_t first = start; first < row.span.end; first += 2 * lane_count<T>) {
      if (row.is_held) {
        move_nodes<T, true, true>(row, first);
      } else if (row.ideals[0].size() > 1) {
        move_nodes<T, true, false>(row, first);
      } else {
        move_nodes<T, false, false>(row, first);
      }
    }
  }
}

[[gnu::flatten]] void sweep_row_by_twos(const Row& row) { sweep_row<Lanes2>(row); }
#ifdef __x86_64__
[[gnu::flatten, gnu::target("avx2")]] void sweep_row_by_fours(const Row& row) {
  sweep_row<Lanes4>(row);
}
[[gnu::flatten, gnu::target("avx512f")]] void sweep_row_by_eights(const Row& row) {
  sweep_row<Lanes8>(row);
}
#endif

auto row_sweeper(Instructions instructions) {
#ifdef __x86_64__
  if (instructions >= Instructions::avx2) {
    return instructions == Instructions::avx2 ? sweep_row_by_fours : sweep_row_by_eights;
  }
#endif
  return instructions == Instructions::plain ? sweep_row<double> : sweep_row_by_twos;
}

}  // namespace

void sweep(Level& level, const Distortion& distortion, const Progress& progress,
           Instructions instructions) {
  const auto sweeper = row_sweeper(instructions);
  const std::size_t ideals = level.ideal.clustered() ? level.size.ni - 1 : 1;
  for (std::size_t colour = 1; colour <= 2; ++colour) {
    const std::size_t rows = (level.size.nj - colour) / 2;
    parallel_for(rows, nodes_in_a_task / level.size.ni + 1,
                 [&](std::size_t begin, std::size_t end) {
                   progress.check();
                   Row row{level.grid,
                           distortion,
                           {},
                           {std::vector<IdealCell>(ideals), std::vector<IdealCell>(ideals)},
                           ideals > 1};
                   for (std::size_t k = begin; k < end; ++k) {
                     row.span = {colour + 2 * k, 1, level.size.ni - 1};
                     for (std::size_t i = 0; i < ideals; ++i) {
                       row.ideals[0][i] = level.ideal.cell(i, row.span.j - 1);
                       row.ideals[1][i] = level.ideal.cell(i, row.span.j);
                     }
                     sweeper(row);
                   }
                 });
  }
}

void sweep(Grid& grid, std::span<const NodeSpan> spans, std::span<const float> over_sizes,
           const Distortion& distortion, const Progress& progress, Instructions instructions) {
  const auto sweeper = row_sweeper(instructions);
  for (std::size_t colour = 0; colour < 2; ++colour) {
    parallel_for(spans.size(), spans_in_a_task, [&](std::size_t begin, std::size_t end) {
      progress.check();
      Row row{grid, distortion};
      for (const NodeSpan& span : spans.subspan(begin, end - begin)) {
        if (span.j % 2 != colour) {
          continue;
        }
        row.span = span;
        for (std::size_t up = 0; up < 2; ++up) {
          const float* over_size = &over_sizes[(span.j + up - 1) * (grid.ni - 1) + span.begin - 1];
          row.ideals[up].resize(span.end - span.begin + 1);
          for (IdealCell& ideal : row.ideals[up]) {
            ideal.over_width = ideal.over_height = *over_size++;
          }
        }
        sweeper(row);
      }
    });
  }
}

}  // namespace trama
