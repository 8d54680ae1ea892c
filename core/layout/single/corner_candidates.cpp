#include "layout/single/corner_candidates.h"

#include <Eigen/Core>
#include <algorithm>
#include <numbers>
#include <numeric>

#include "base/segment.h"
#include "layout/coarse_ring.h"
#include "layout/laplacian.h"

namespace trama {
namespace {

constexpr double right_angle = std::numbers::pi / 2;
constexpr std::size_t most_sites = 60;
// Two sets count as one if their maps differ by less than this variance, plus a share of their own.
constexpr double alike_variance = 0.02;
constexpr double alike_share = 0.1;
constexpr double channel_end_weight = 10;
constexpr std::ptrdiff_t longest_shortlist = 4000;

/// The logarithm φ of a conformal map's scale solves Δφ = 0, with the change in the shore's
/// curvature as its flux (Sawhney and Crane, 2017). So φ is a sum of one field for each corner,
/// and its variance over the region is a quadratic form in the choice of corners.
class ScaleFields {
 public:
  explicit ScaleFields(const Triangulation& mesh)
      : mesh_(mesh), masses_(mesh.vertices.size()), laplacian_(mesh) {
    for (const auto& triangle : mesh.triangles) {
      for (std::size_t k = 0; k < 3; ++k) {
        const Index from = triangle[(k + 1) % 3];
        const Index to = triangle[(k + 2) % 3];
        const Point a = mesh.vertices[from] - mesh.vertices[triangle[k]];
        const Point b = mesh.vertices[to] - mesh.vertices[triangle[k]];
        const double twice_area = std::max(cross(a, b), 1e-7 * dot(b - a, b - a) + 1e-30);
        laplacian_.join(from, to, dot(a, b) / twice_area / 2);
        masses_[triangle[k]] += twice_area / 6;
      }
    }
    const double total = std::accumulate(masses_.begin(), masses_.end(), 0.0);
    for (double& mass : masses_) {
      mass /= total;
    }
    laplacian_.ground(0, 1);  // Fixes the constant that φ is free to add.
  }

  /// A corner's share of φ, less its mean and weighted, so that a squared norm is a variance.
  [[nodiscard]] Eigen::VectorXd field(std::size_t corner) {
    const auto& rim = mesh_.rim;
    std::vector<Point> flux(masses_.size());
    for (std::size_t k = 0; k < rim.size(); ++k) {
      const Point here = mesh_.vertices[rim[k].vertex];
      const Point in = here - mesh_.vertices[rim[(k + rim.size() - 1) % rim.size()].vertex];
      const Point out = mesh_.vertices[rim[(k + 1) % rim.size()].vertex] - here;
      const double turn = turn_between(in, out);
      // A shore that doubles back does so round the tip of a slit, to the right.
      flux[rim[k].vertex].x = -(turn > std::numbers::pi - 1e-4 ? -turn : turn) / 4;
    }
    flux[rim[corner].vertex].x += right_angle;
    laplacian_.solve(flux);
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
  const Triangulation& mesh_;
  std::vector<double> masses_;
  Laplacian laplacian_;
};

/// The least penalised rim vertices, in their order along the rim.
std::vector<std::size_t> corner_sites(const std::vector<double>& penalties) {
  std::vector<std::size_t> order(penalties.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return penalties[a] < penalties[b]; });
  order.resize(std::min(order.size(), most_sites));
  std::sort(order.begin(), order.end());
  return order;
}

using Ranking = std::vector<std::pair<double, CornerSet>>;

/// Scores sets of sites by the variance of their fields' sum, plus their penalties.
class Scorer {
 public:
  Scorer(const Triangulation& mesh, const std::vector<std::size_t>& sites,
         const std::vector<double>& penalties)
      : count_(sites.size()), gram_(count_, std::vector<double>(count_)) {
    ScaleFields scale(mesh);
    std::vector<Eigen::VectorXd> fields;
    for (std::size_t a = 0; a < count_; ++a) {
      fields.push_back(scale.field(sites[a]));
      for (std::size_t b = 0; b <= a; ++b) {
        gram_[a][b] = gram_[b][a] = fields[a].dot(fields[b]);
      }
      own_.push_back(gram_[a][a] + penalties[sites[a]]);
    }
  }

  /// Each three sites, with the fourth after them that completes them best.
  [[nodiscard]] Ranking any_sets() const {
    Ranking ranking;
    for (std::size_t a = 0; a < count_; ++a) {
      for (std::size_t b = a + 1; b < count_; ++b) {
        for (std::size_t c = b + 1; c + 1 < count_; ++c) {
          std::pair<double, std::size_t> best{HUGE_VAL, c + 1};
          for (std::size_t d = c + 1; d < count_; ++d) {
            best = std::min(best, {own_[d] + 2 * (gram_[a][d] + gram_[b][d] + gram_[c][d]), d});
          }
          const CornerSet set{a, b, c, best.second};
          ranking.emplace_back(score(set), set);
        }
      }
    }
    return ranking;
  }

  /// Two corners at each of two ends. The variance alone prefers one corner in each arm of a
  /// branching river, where no grid can follow.
  [[nodiscard]] Ranking channel_sets() const {
    Ranking ranking;
    for (std::size_t a = 0; a < count_; ++a) {
      for (std::size_t c = a + 2; c < count_ && c + 1 < a + count_; ++c) {
        CornerSet set{a, a + 1, c, (c + 1) % count_};
        const double ends = apart(set[0], set[1]) + apart(set[2], set[3]);
        std::sort(set.begin(), set.end());
        ranking.emplace_back(score(set) + channel_end_weight * ends, set);
      }
    }
    return ranking;
  }

  /// The variance of the change in the map from one set to the other.
  [[nodiscard]] double difference(const CornerSet& one, const CornerSet& other) const {
    double variance = 0;
    for (std::size_t m = 0; m < 4; ++m) {
      for (std::size_t k = 0; k < 4; ++k) {
        variance += gram_[one[m]][one[k]] + gram_[other[m]][other[k]] - 2 * gram_[one[m]][other[k]];
      }
    }
    return variance;
  }

 private:
  [[nodiscard]] double apart(std::size_t a, std::size_t b) const {
    return gram_[a][a] + gram_[b][b] - 2 * gram_[a][b];
  }

  [[nodiscard]] double score(const CornerSet& set) const {
    const auto [a, b, c, d] = set;
    return own_[a] + own_[b] + own_[c] + own_[d] +
           2 * (gram_[a][b] + gram_[a][c] + gram_[a][d] + gram_[b][c] + gram_[b][d] + gram_[c][d]);
  }

  std::size_t count_;
  std::vector<std::vector<double>> gram_;
  std::vector<double> own_;
};

/// Adds the best of `ranking` that are unlike those already `chosen`, until there are `count`.
void choose_unlike(Ranking ranking, const Scorer& scorer, std::size_t count,
                   std::vector<CornerSet>& chosen) {
  const auto shortlist = ranking.begin() + std::min(std::ssize(ranking), longest_shortlist);
  std::nth_element(ranking.begin(), shortlist - 1, ranking.end());
  std::sort(ranking.begin(), shortlist);
  const double least_difference = alike_variance + alike_share * ranking.front().first;
  for (auto entry = ranking.begin(); entry != shortlist && chosen.size() < count; ++entry) {
    if (std::all_of(chosen.begin(), chosen.end(), [&](const CornerSet& other) {
          return scorer.difference(entry->second, other) > least_difference;
        })) {
      chosen.push_back(entry->second);
    }
  }
}

}  // namespace

std::vector<CornerSet> promising_corners(const Triangulation& mesh,
                                         const std::vector<double>& penalties, std::size_t count) {
  const std::vector<std::size_t> sites = corner_sites(penalties);
  const Scorer scorer(mesh, sites, penalties);
  std::vector<CornerSet> chosen;
  choose_unlike(scorer.any_sets(), scorer, count - count / 3, chosen);
  choose_unlike(scorer.channel_sets(), scorer, count, chosen);
  for (CornerSet& set : chosen) {
    for (std::size_t& corner : set) {
      corner = sites[corner];
    }
  }
  return chosen;
}

}  // namespace trama
