#include "trama/bezier.h"

#include <cmath>

#include "curve/arcs.h"

namespace trama {
namespace {

/// A control point times its weight, and that weight. Points are measured from the curve's first,
/// so that far from the origin no digits are lost.
struct Homogeneous {
  Point sum;
  double weight = 1;
};

Homogeneous combined(double a, const Homogeneous& p, double b, const Homogeneous& q) {
  return {a * p.sum + b * q.sum, a * p.weight + b * q.weight};
}

void check_shape(const Bezier& curve) {
  if (curve.points.empty() ||
      (!curve.weights.empty() && curve.weights.size() != curve.points.size())) {
    throw UsageError(message("a Bézier curve cannot have %1 points and %2 weights",
                             curve.points.size(), curve.weights.size()));
  }
}

std::vector<Homogeneous> lifted(const Bezier& curve) {
  check_shape(curve);
  std::vector<Homogeneous> row(curve.points.size());
  for (std::size_t k = 0; k < row.size(); ++k) {
    row[k] = {curve.weight(k) * (curve.points[k] - curve.points[0]), curve.weight(k)};
  }
  return row;
}

Point projected(const Homogeneous& point, const Bezier& curve) {
  return curve.points[0] + point.sum / point.weight;
}

Bezier lowered(const std::vector<Homogeneous>& row, const Bezier& original, bool polynomial) {
  Bezier curve;
  for (const Homogeneous& point : row) {
    curve.points.push_back(projected(point, original));
    if (!polynomial) {
      curve.weights.push_back(point.weight);
    }
  }
  return curve;
}

/// One level of de Casteljau's algorithm, or of differences.
void reduce_row(std::vector<Homogeneous>& row, double a, double b) {
  for (std::size_t k = 0; k + 1 < row.size(); ++k) {
    row[k] = combined(a, row[k], b, row[k + 1]);
  }
  row.pop_back();
}

Homogeneous row_value(std::vector<Homogeneous> row, double t) {
  while (row.size() > 1) {
    reduce_row(row, 1 - t, t);
  }
  return row.empty() ? Homogeneous{{}, 0} : row[0];
}

}  // namespace

Point Bezier::point(double t) const {
  const Homogeneous value = row_value(lifted(*this), t);
  return t == 1 ? points.back() : projected(value, *this);
}

Point Bezier::derivative(double t, std::size_t order) const {
  if (order == 0) {
    return point(t);
  }
  // Leibniz's rule on sum = weight * point gives each derivative from the lower ones.
  std::vector<Homogeneous> row = lifted(*this);
  std::vector<double> of_weight;
  std::vector<Point> of_point;
  for (std::size_t k = 0; k <= order; ++k) {
    Homogeneous value = row_value(row, t);
    of_weight.push_back(value.weight);
    double binomial = 1;
    for (std::size_t j = 1; j <= k; ++j) {
      binomial *= static_cast<double>(k + 1 - j) / static_cast<double>(j);
      value.sum -= binomial * of_weight[j] * of_point[k - j];
    }
    of_point.push_back(value.sum / of_weight[0]);
    if (!row.empty()) {
      const auto power = static_cast<double>(row.size() - 1);
      reduce_row(row, -power, power);
    }
  }
  return of_point.back();
}

Bezier to_bezier(const Arc& arc) {
  Bezier bezier{{arc.points.data(), arc.points.data() + curve::degree_of(arc) + 1}};
  if (arc.kind == Arc::Kind::conic) {
    bezier.weights = {1, arc.weight, 1};
  }
  return bezier;
}

WeightedPoint blossom(const Bezier& curve, std::span<const double> parameters) {
  std::vector<Homogeneous> row = lifted(curve);
  if (parameters.size() != curve.degree()) {
    throw UsageError(message("a blossom of degree %1 cannot take %2 parameters", curve.degree(),
                             parameters.size()));
  }
  for (const double t : parameters) {
    reduce_row(row, 1 - t, t);
  }
  return {projected(row[0], curve), row[0].weight};
}

std::array<Bezier, 2> split(const Bezier& curve, double t) {
  std::vector<Homogeneous> row = lifted(curve);
  std::vector<Homogeneous> first;
  std::vector<Homogeneous> second(row.size());
  for (; !row.empty(); reduce_row(row, 1 - t, t)) {
    first.push_back(row.front());
    second[row.size() - 1] = row.back();
  }
  std::array parts{lowered(first, curve, curve.weights.empty()),
                   lowered(second, curve, curve.weights.empty())};
  parts[1].points.back() = curve.points.back();
  return parts;
}

Bezier elevate(const Bezier& curve, double alpha, double beta) {
  if (!(alpha > 0 && beta > 0)) {
    throw UsageError(
        message("degree elevation needs positive factors, not %1 and %2", alpha, beta));
  }
  const std::vector<Homogeneous> row = lifted(curve);
  std::vector<Homogeneous> higher;
  for (std::size_t k = 0; k <= row.size(); ++k) {
    const double share = static_cast<double>(k) / static_cast<double>(row.size());
    higher.push_back(combined(beta * share, row[k == 0 ? 0 : k - 1], alpha * (1 - share),
                              row[std::min(k, row.size() - 1)]));
  }
  Bezier elevated = lowered(higher, curve, curve.weights.empty() && alpha == beta);
  elevated.points.back() = curve.points.back();
  return elevated;
}

Bezier moebius(const Bezier& curve, double ratio) {
  check_shape(curve);
  if (!(ratio > 0 && std::isfinite(ratio))) {
    throw UsageError(message("a Möbius change of parameter needs a positive ratio, not %1", ratio));
  }
  Bezier changed{curve.points};
  for (std::size_t k = 0; k < curve.points.size(); ++k) {
    changed.weights.push_back(curve.weight(k) * std::pow(ratio, static_cast<double>(k)));
  }
  return changed;
}

Bezier standard_form(const Bezier& curve) {
  check_shape(curve);
  const double first = curve.weight(0);
  const double ratio = first / curve.weight(curve.degree());
  if (!(ratio > 0)) {
    throw UsageError(message("a curve whose end weights differ in sign has no standard form"));
  }
  Bezier standard = moebius(curve, std::pow(ratio, 1 / static_cast<double>(curve.degree())));
  for (double& weight : standard.weights) {
    weight /= first;
  }
  standard.weights.back() = 1;
  return standard;
}

}  // namespace trama
