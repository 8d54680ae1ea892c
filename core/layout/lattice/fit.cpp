#include "layout/lattice/fit.h"

#include "base/parallel.h"
#include "grid/topology.h"
#include "layout/lattice/rim.h"
#include "layout/lattice/unfold.h"
#include "optimize/sweep.h"

namespace trama::lattice {
namespace {

constexpr int fitting_rounds = 20;
constexpr int polishing_rounds = 12;
// The shore draws with its full weight from the middle round on.
constexpr double eagerness_growth = 2;
constexpr double least_polished_excess = 0.3;
constexpr int parting_rounds = 24;
constexpr int rounds_between_sizings = 4;
// A cell should be as large as those round it are, drawn this far towards the size asked for.
constexpr double evening = 0.25;
constexpr int size_smoothings = 3;
// Away from the rim the map is smooth already, and a few sweeps do.
constexpr std::uint8_t band_depth = 6;
constexpr int whole_sweeps = 4;
constexpr std::size_t nodes_in_a_search = 48;

template <typename Has>
std::vector<NodeSpan> spans_where(std::size_t columns, std::size_t rows, const Has& has) {
  std::vector<NodeSpan> spans;
  for (std::size_t j = 0; j < rows; ++j) {
    for (std::size_t i = 0; i < columns; ++i) {
      if (has(i, j)) {
        if (spans.empty() || spans.back().j != j || spans.back().end != i) {
          spans.push_back({j, i, i});
        }
        ++spans.back().end;
      }
    }
  }
  return spans;
}

class Fitter {
 public:
  Fitter(Draft& draft, const std::vector<Shore>& shores, const CellSizes& sizes, Progress progress)
      : grid_(draft.grid),
        sizes_(sizes),
        progress_(std::move(progress)),
        rim_(draft, shores, sizes),
        over_sizes_(grid_.cell_count(), 1),
        depths_(grid_.nodes.size(), 0) {
    const auto is_inner = [&](std::size_t i, std::size_t j) {
      return i > 0 && j > 0 && !grid_.is_masked(i - 1, j - 1) && !grid_.is_masked(i, j - 1) &&
             !grid_.is_masked(i - 1, j) && !grid_.is_masked(i, j);
    };
    inner_ = spans_where(grid_.ni - 1, grid_.nj - 1, is_inner);
    measure_depths();
    const auto depth = [&](std::size_t i, std::size_t j) { return depths_[j * grid_.ni + i]; };
    band_ = spans_where(grid_.ni, grid_.nj, [&](std::size_t i, std::size_t j) {
      return depth(i, j) > 0 && depth(i, j) <= band_depth;
    });
    cells_ = spans_where(grid_.ni - 1, grid_.nj - 1,
                         [&](std::size_t i, std::size_t j) { return !grid_.is_masked(i, j); });
    band_cells_ = spans_where(grid_.ni - 1, grid_.nj - 1, [&](std::size_t i, std::size_t j) {
      return !grid_.is_masked(i, j) && depth(i, j) <= band_depth;
    });
  }

  bool run() {
    size_cells(cells_);
    if (!unfold(grid_, cells_, over_sizes_, progress_)) {
      return false;
    }
    std::vector<Mover> all;
    for (Index k = 0; k < rim_.size(); ++k) {
      all.push_back({rim_.node(k), k});
    }
    for (int round = 1; round <= fitting_rounds; ++round) {
      progress_.advance(0.8 * round / fitting_rounds);
      // The shore draws gently at first, so that nodes find their places before they stick.
      search(all, std::min(1.0, eagerness_growth * round / fitting_rounds));
      sweep(grid_, round % (fitting_rounds / whole_sweeps) == 0 ? inner_ : band_, over_sizes_,
            squareness, progress_);
      if (round % rounds_between_sizings == 0) {
        size_cells(band_cells_);
      }
    }
    polish(all);
    return part_banks();
  }

 private:
  static constexpr Index inside = ~Index{0};
  /// A node, and its index on the rim or else `inside`.
  struct Mover {
    std::size_t node = 0;
    Index on_rim = inside;

    bool operator<(const Mover& other) const { return node < other.node; }
  };

  /// Steps from the rim, as far as they matter.
  void measure_depths() {
    const std::size_t ni = grid_.ni;
    for (const NodeSpan& span : inner_) {
      for (std::size_t node = span.j * ni + span.begin; node < span.j * ni + span.end; ++node) {
        depths_[node] = 1 + std::min({depths_[node - 1], depths_[node - ni], band_depth});
      }
    }
    for (std::size_t k = inner_.size(); k-- > 0;) {
      const NodeSpan& span = inner_[k];
      for (std::size_t node = span.j * ni + span.end; node-- > span.j * ni + span.begin;) {
        depths_[node] =
            1 + std::min<int>({depths_[node] - 1, depths_[node + 1], depths_[node + ni]});
      }
    }
  }

  template <typename Visit>
  void for_cells(const std::vector<NodeSpan>& spans, const Visit& visit) const {
    parallel_for(spans.size(), 64, [&](std::size_t begin, std::size_t end) {
      progress_.check();
      for (const NodeSpan& span : std::span(spans).subspan(begin, end - begin)) {
        for (std::size_t i = span.begin; i < span.end; ++i) {
          visit(i, span.j, span.j * (grid_.ni - 1) + i);
        }
      }
    });
  }

  void size_cells(const std::vector<NodeSpan>& spans) {
    for_cells(spans, [&](std::size_t i, std::size_t j, std::size_t cell) {
      const double area =
          cross(grid_.at(i + 1, j + 1) - grid_.at(i, j), grid_.at(i, j + 1) - grid_.at(i + 1, j)) /
          2;
      const double asked = sizes_.at(grid_.at(i, j));
      const auto ratio = static_cast<float>(std::clamp(area / (asked * asked), 0.05, 4.0));
      over_sizes_[cell] =
          std::pow(ratio, static_cast<float>(evening - 1) / 2) / static_cast<float>(asked);
    });
    for (int pass = 0; pass < size_smoothings; ++pass) {
      const std::vector<float> before = over_sizes_;
      const std::size_t row = grid_.ni - 1;
      for_cells(spans, [&](std::size_t i, std::size_t j, std::size_t cell) {
        const auto beside = [&](bool exists, std::size_t other) {
          return before[exists && grid_.masked[other] == 0 ? other : cell];
        };
        over_sizes_[cell] =
            (before[cell] + beside(i > 0, cell - 1) + beside(i + 1 < row, cell + 1) +
             beside(j > 0, cell - row) + beside(j + 2 < grid_.nj, cell + row)) /
            5;
      });
    }
  }

  void improve_inner(std::size_t node, const Star& star) {
    Point& at = grid_.nodes[node];
    double least = star.energy(at);
    for (const double step : {0.12, 0.035}) {
      for (const Point way : {Point{1, 0}, Point{0, 1}}) {
        for (const double sign : {1, -1}) {
          const Point point = at + sign * step * star.size() * way;
          if (const double energy = star.energy(point); energy < least) {
            least = energy;
            at = point;
            break;
          }
        }
      }
    }
  }

  /// In nine colours, so that no two nodes that move at once see each other.
  void search(const std::vector<Mover>& movers, double eagerness) {
    std::array<std::vector<Mover>, 9> colours;
    for (const Mover& mover : movers) {
      colours[mover.node % grid_.ni % 3 + mover.node / grid_.ni % 3 * 3].push_back(mover);
    }
    for (const std::vector<Mover>& colour : colours) {
      progress_.check();
      parallel_for(colour.size(), nodes_in_a_search, [&](std::size_t begin, std::size_t end) {
        for (const Mover& mover : std::span(colour).subspan(begin, end - begin)) {
          const Star star(grid_, over_sizes_, mover.node);
          if (mover.on_rim == inside) {
            improve_inner(mover.node, star);
          } else {
            rim_.improve(mover.on_rim, star, eagerness);
          }
        }
      });
    }
  }

  /// `seeds` and the nodes next to them.
  [[nodiscard]] std::vector<Mover> around(const std::vector<Mover>& seeds) const {
    std::vector<Mover> movers;
    std::vector<bool> seen(grid_.nodes.size());
    for (const Mover& seed : seeds) {
      for (const std::size_t node :
           {seed.node, seed.node - 1, seed.node + 1, seed.node - grid_.ni, seed.node + grid_.ni}) {
        if (node >= seen.size() || seen[node]) {
          continue;
        }
        seen[node] = true;
        if (depths_[node] > 0) {
          movers.push_back({node});
        } else if (const auto found =
                       std::lower_bound(sorted_rim_.begin(), sorted_rim_.end(), Mover{node, 0});
                   found != sorted_rim_.end() && found->node == node) {
          movers.push_back(*found);
        }
      }
    }
    return movers;
  }

  /// Works on the nodes whose cells a solver would mind, which the sweep does not see.
  void polish(std::vector<Mover> movers) {
    sorted_rim_ = movers;
    std::sort(sorted_rim_.begin(), sorted_rim_.end());
    movers = around(movers);
    for (int round = 0; round < polishing_rounds; ++round) {
      // The bar rises, so that the last rounds go to the worst cells.
      const double bar = least_polished_excess * (1 + round);
      if (round % 2 == 0) {
        std::erase_if(movers, [&](const Mover& mover) {
          return Star(grid_, over_sizes_, mover.node).excess(grid_.nodes[mover.node]) < bar;
        });
        movers = around(movers);
      }
      search(movers, 1);
    }
  }

  bool part_banks() {
    for (int round = 0; round < parting_rounds; ++round) {
      std::vector<Mover> barred;
      for (const Index k : rim_.part_banks()) {
        barred.push_back({rim_.node(k), k});
      }
      if (barred.empty()) {
        return true;
      }
      barred = around(around(barred));
      for (int tries = 0; tries < 3; ++tries) {
        search(barred, 1);
      }
    }
    return false;
  }

  Grid& grid_;
  const CellSizes& sizes_;
  Progress progress_;
  Rim rim_;
  std::vector<float> over_sizes_;
  std::vector<std::uint8_t> depths_;
  std::vector<NodeSpan> inner_, band_, cells_, band_cells_;
  std::vector<Mover> sorted_rim_;
};

}  // namespace

bool fit(Draft& draft, const std::vector<Shore>& shores, const CellSizes& sizes,
         const Progress& progress) {
  return Fitter(draft, shores, sizes, progress).run();
}

}  // namespace trama::lattice
