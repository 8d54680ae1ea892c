#include "io/grid_in/missing_nodes.h"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <initializer_list>
#include <numbers>

#include "grid/topology.h"

namespace trama {
namespace {

// The direct solve takes some seconds for this many.
constexpr std::size_t most_missing_nodes = 500'000;

// The bending energy of a thin plate over the indices, as a least-squares problem in the missing
// nodes. An affine grid has none.
class ThinPlate {
 public:
  ThinPlate(const Grid& grid, const std::vector<bool>& missing, Point origin)
      : grid_(grid), origin_(origin), unknown_(missing.size(), -1) {
    Eigen::Index count = 0;
    for (std::size_t k = 0; k < missing.size(); ++k) {
      unknown_[k] = missing[k] ? count++ : -1;
    }
    pull_ = Eigen::MatrixX2d::Zero(count, 2);
    const std::size_t ni = grid.ni;
    constexpr double twist = std::numbers::sqrt2;
    for (std::size_t k = 0; k < missing.size(); ++k) {
      if (k % ni + 2 < ni) {
        add({{k, 1}, {k + 1, -2}, {k + 2, 1}});
      }
      if (k / ni + 2 < grid.nj) {
        add({{k, 1}, {k + ni, -2}, {k + 2 * ni, 1}});
      }
      if (k % ni + 1 < ni && k / ni + 1 < grid.nj) {
        add({{k, twist}, {k + 1, -twist}, {k + ni, -twist}, {k + ni + 1, twist}});
      }
    }
  }

  void solve(std::vector<Point>& nodes) const {
    Eigen::SparseMatrix<double> stiffness(pull_.rows(), pull_.rows());
    stiffness.setFromTriplets(entries_.begin(), entries_.end());
    const Eigen::MatrixX2d places =
        Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(stiffness).solve(pull_);
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      if (unknown_[k] >= 0) {
        nodes[k] = origin_ + Point{places(unknown_[k], 0), places(unknown_[k], 1)};
      }
    }
  }

 private:
  // Adds the square of a weighted sum of nodes.
  void add(std::initializer_list<std::pair<std::size_t, double>> terms) {
    for (const auto& [node, weight] : terms) {
      const Eigen::Index row = unknown_[node];
      for (const auto& [other, other_weight] : terms) {
        if (row >= 0 && unknown_[other] < 0) {
          const Point pull = weight * other_weight * (origin_ - grid_.nodes[other]);
          pull_(row, 0) += pull.x;
          pull_(row, 1) += pull.y;
        } else if (row >= 0 && unknown_[other] <= row) {
          entries_.emplace_back(row, unknown_[other], weight * other_weight);
        }
      }
    }
  }

  const Grid& grid_;
  Point origin_;
  std::vector<Eigen::Index> unknown_;
  std::vector<Eigen::Triplet<double>> entries_;
  Eigen::MatrixX2d pull_;
};

}  // namespace

void fill_missing_nodes(Grid& grid, const std::vector<bool>& missing, Warnings& warnings) {
  const auto count = static_cast<std::size_t>(std::count(missing.begin(), missing.end(), true));
  if (count == 0) {
    return;
  }
  add_mask(grid, mask_from_nodes(grid, missing));
  if (std::ranges::count(grid.masked, 0) == 0) {
    throw Error(message("no cell of this grid has all four of its nodes"));
  }
  if (count > most_missing_nodes) {
    throw Error(message("%1 nodes are missing, past the limit of %2; crop the grid", count,
                        most_missing_nodes));
  }
  const auto present = std::find(missing.begin(), missing.end(), false) - missing.begin();
  ThinPlate(grid, missing, grid.nodes[static_cast<std::size_t>(present)]).solve(grid.nodes);
  warnings.push_back(message(
      "%1 nodes have no coordinates; they were filled in smoothly and their cells masked", count));
}

}  // namespace trama
