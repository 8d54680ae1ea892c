#include "layout/corner_candidates.h"

#include <Eigen/Core>
#include <algorithm>
#include "solver/tune.h"
#include <numbers>
#include <numeric>

namespace trama {
namespace {

constexpr double right_angle = std::numbers::pi / 2;
constexpr std::size_t most_sites = 72;
// Sites count as one if swapping them changes the map by less than this variance.
constexpr double alike_variance = 0.02;

/// The logarithm φ of a conformal map's scale solves Δφ = 0, with the change in the shore's
/// curvature as its flux (Sawhney and Crane, 2017). So φ is a sum of one field for each corner,
/// and its variance over the region is a quadratic form in the choice of corners.
class ScaleFields {
 public:
  explicit ScaleFields(const Triangulation& mesh)
      : mesh_(mesh), masses_(mesh.vertices.size()), laplacian_(masses_.size(), links(mesh)) {
    const auto add = [](Block& block, double value) { block.xx = block.yy += value; };
    for (const auto& triangle : mesh.triangles) {
      for (std::size_t k = 0; k < 3; ++k) {
        const Index from = triangle[(k + 1) % 3];
        const Index to = triangle[(k + 2) % 3];
        const Point a = mesh.vertices[from] - mesh.vertices[triangle[k]];
        const Point b = mesh.vertices[to] - mesh.vertices[triangle[k]];
        const double twice_area = std::max(cross(a, b), 1e-7 * dot(b - a, b - a) + 1e-30);
        add(laplacian_.diagonal(from), dot(a, b) / twice_area / 2);
        add(laplacian_.diagonal(to), dot(a, b) / twice_area / 2);
        add(laplacian_.block(laplacian_.slot(from, to).index), -dot(a, b) / twice_area / 2);
        masses_[triangle[k]] += twice_area / 6;
      }
    }
    const double total = std::accumulate(masses_.begin(), masses_.end(), 0.0);
    for (double& mass : masses_) {
      mass /= total;
    }
    add(laplacian_.diagonal(0), 1);  // Fixes the constant that φ is free to add.
    solvable_ = laplacian_.factorize();
  }

  /// A corner's share of φ, less its mean and weighted, so that a squared norm is a variance.
  [[nodiscard]] Eigen::VectorXd field(std::size_t corner) const {
    const auto& rim = mesh_.rim;
    std::vector<Point> flux(masses_.size());
    for (std::size_t k = 0; k < rim.size(); ++k) {
      const Point here = mesh_.vertices[rim[k].vertex];
      const Point in = here - mesh_.vertices[rim[(k + rim.size() - 1) % rim.size()].vertex];
      const Point out = mesh_.vertices[rim[(k + 1) % rim.size()].vertex] - here;
      const double turn = std::atan2(cross(in, out), dot(in, out));
      // A shore that doubles back does so round the tip of a slit, to the right.
      flux[rim[k].vertex].x = -(turn > std::numbers::pi - 1e-4 ? -turn : turn) / 4;
    }
    flux[rim[corner].vertex].x += right_angle;
    if (solvable_) {
      laplacian_.solve(flux);
    }
    double mean = 0;
    for (std::size_t k = 0; k < flux.size(); ++k) {
      mean += masses_[k] * flux[k].x;
    }
    Eigen::VectorXd weighted(flux.size());
    for (std::size_t k = 0; k < flux.size(); ++k) {
      weighted[static_cast<Eigen::Index>(k)] = std::sqrt(masses_[k]) * (flux[k].x - mean);
    }
    return weighted;
  }

 private:
  static std::vector<std::pair<Index, Index>> links(const Triangulation& mesh) {
    std::vector<std::pair<Index, Index>> edges;
    for (const auto& [a, b, c] : mesh.triangles) {
      edges.insert(edges.end(), {{a, b}, {b, c}, {c, a}});
    }
    return edges;
  }

  const Triangulation& mesh_;
  std::vector<double> masses_;
  BlockCholesky laplacian_;
  bool solvable_ = false;
};

/// The rim vertices worth trying: the least penalised of each short run of the rim.
std::vector<std::size_t> corner_sites(const std::vector<double>& penalties) {
  const std::size_t count = penalties.size();
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return penalties[a] < penalties[b]; });
  order.resize(std::min(count, most_sites));
  std::sort(order.begin(), order.end());
  return order;
}

}  // namespace

std::vector<CornerSet> promising_corners(const Triangulation& mesh,
                                         const std::vector<double>& penalties, std::size_t count) {
  const std::vector<std::size_t> sites = corner_sites(penalties);
  const std::size_t n = sites.size();
  const ScaleFields scale(mesh);
  std::vector<Eigen::VectorXd> fields;
  fields.reserve(n);
  for (const std::size_t site : sites) {
    fields.push_back(scale.field(site));
  }
  std::vector<std::vector<double>> gram(n, std::vector<double>(n));
  std::vector<double> own(n);
  for (std::size_t a = 0; a < n; ++a) {
    for (std::size_t b = 0; b <= a; ++b) {
      gram[a][b] = gram[b][a] = fields[a].dot(fields[b]);
    }
    own[a] = gram[a][a] + penalties[sites[a]];
  }

  // For each three sites, the fourth after them that completes them best.
  std::vector<std::pair<double, CornerSet>> ranked;
  for (std::size_t a = 0; a < n; ++a) {
    for (std::size_t b = a + 1; b < n; ++b) {
      for (std::size_t c = b + 1; c + 1 < n; ++c) {
        const double three = own[a] + own[b] + own[c] + 2 * (gram[a][b] + gram[a][c] + gram[b][c]);
        std::pair<double, std::size_t> best{HUGE_VAL, c + 1};
        for (std::size_t d = c + 1; d < n; ++d) {
          best = std::min(best, {own[d] + 2 * (gram[a][d] + gram[b][d] + gram[c][d]), d});
        }
        ranked.push_back({three + best.first, {a, b, c, best.second}});
      }
    }
  }
  const auto shortlist = ranked.begin() + std::min<std::ptrdiff_t>(std::ssize(ranked), 4000);
  std::nth_element(ranked.begin(), shortlist - 1, ranked.end());
  std::sort(ranked.begin(), shortlist);

  const auto difference = [&](const CornerSet& one, const CornerSet& other) {
    double variance = 0;
    for (std::size_t m = 0; m < 4; ++m) {
      for (std::size_t k = 0; k < 4; ++k) {
        variance += gram[one[m]][one[k]] + gram[other[m]][other[k]] - 2 * gram[one[m]][other[k]];
      }
    }
    return variance;
  };
  std::vector<CornerSet> chosen;
  const double least_difference = alike_variance + tune("DIVERSE",0.15) * ranked.front().first;
  for (auto entry = ranked.begin(); entry != shortlist && chosen.size() < count; ++entry) {
    if (std::all_of(chosen.begin(), chosen.end(), [&](const CornerSet& other) {
          return difference(entry->second, other) > least_difference;
        })) {
      chosen.push_back(entry->second);
    }
  }
  for (CornerSet& set : chosen) {
    for (std::size_t& corner : set) {
      corner = sites[corner];
    }
  }
  return chosen;
}

}  // namespace trama
