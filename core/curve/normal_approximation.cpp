#include <Eigen/Cholesky>

#include "curve/approximation.h"
#include "curve/plane.h"
#include "curve/quadrature.h"

namespace trama {
namespace {

using SmallMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, curve::most_degree,
                                  curve::most_degree>;
using SmallVector = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, curve::most_degree, 1>;
using Basis = std::array<double, curve::most_degree + 1>;
using ControlPoints = std::array<Point, curve::most_degree + 1>;

Basis bernstein(int degree, double t) {
  Basis basis{1};
  for (int n = 1; n <= degree; ++n) {
    for (int k = n; k > 0; --k) {
      basis[k] = (1 - t) * basis[k] + t * basis[k - 1];
    }
    basis[0] *= 1 - t;
  }
  return basis;
}

/// Moves `points` from index `first` to `degree - first` along their normals, by least squares.
void settle_along_normals(const RegularCurve& target, int degree, int first,
                          const ControlPoints& normals, ControlPoints& points) {
  const int count = degree + 1 - 2 * first;
  const Point origin = target.point(0);
  SmallMatrix gram = SmallMatrix::Zero(count, count);
  SmallVector pull = SmallVector::Zero(count);
  const auto add_sample = [&](double t, double weight) {
    const Basis basis = bernstein(degree, t);
    Point gap = target.point(t) - origin;
    for (int k = 0; k <= degree; ++k) {
      gap -= basis[k] * (points[k] - origin);
    }
    for (int i = 0; i < count; ++i) {
      const Point lever = weight * basis[first + i] * normals[first + i];
      pull(i) += dot(lever, gap);
      for (int j = 0; j <= i; ++j) {
        gram(i, j) += basis[first + j] * dot(lever, normals[first + j]);
      }
    }
  };
  for (int panel = 0; panel < degree; ++panel) {
    for (std::size_t k = 0; k < curve::gauss_nodes.size(); ++k) {
      add_sample((panel + (1 - curve::gauss_nodes[k]) / 2) / degree, curve::gauss_weights[k]);
      add_sample((panel + (1 + curve::gauss_nodes[k]) / 2) / degree, curve::gauss_weights[k]);
    }
  }
  const SmallVector lambda = gram.ldlt().solve(pull);
  for (int i = 0; i < count; ++i) {
    points[first + i] += lambda(i) * normals[first + i];
  }
}

}  // namespace

Bezier normal_approximation(const RegularCurve& curve, int degree, EndTangents ends) {
  const bool clamped = ends == EndTangents::clamped;
  curve::check_degree(clamped ? Approximation::clamped : Approximation::normal, degree);
  ControlPoints points{};
  ControlPoints normals{};
  for (int k = 0; k <= degree; ++k) {
    const double t = static_cast<double>(k) / degree;
    points[k] = curve.point(t);
    normals[k] = turned_left(curve::unit(curve.derivative(t)));
  }
  if (clamped) {
    for (const auto& [end, next] : {std::pair{0, 1}, std::pair{degree, degree - 1}}) {
      points[next] += dot(points[end] - points[next], normals[end]) /
                      dot(normals[next], normals[end]) * normals[next];
    }
  }
  if (const int first = clamped ? 2 : 1; 2 * first <= degree) {
    settle_along_normals(curve, degree, first, normals, points);
  }
  return {{points.begin(), points.begin() + degree + 1}};
}

}  // namespace trama
