#include "curve/approximation.h"

#include <algorithm>
#include <cmath>

#include "curve/arc_set.h"
#include "curve/arcs.h"

namespace trama {
namespace {

/// Element k multiplies (1 - t)^(n - k) t^k, so that products are convolutions.
using Powers = std::vector<double>;

Powers product(const Powers& a, const Powers& b) {
  Powers result(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      result[i + j] += a[i] * b[j];
    }
  }
  return result;
}

void check_hermite(const Arc& conic, int degree) {
  curve::require_conic(conic);
  curve::check_degree(Approximation::hermite, degree);
  if (!(conic.weight > 0 && conic.weight < 3)) {
    throw UsageError(message(
        "the Hermite approximation needs a weight between 0 and 3, not %1; split the arc first",
        conic.weight));
  }
}

/// The peak of the error's shape along the arc.
double hermite_peak(int degree) { return std::pow(1 - 1.0 / degree, degree - 1) / degree; }

bool is_polynomial(const Arc& arc, int degree) {
  return arc.weight == 1 && curve::degree_of(arc) <= static_cast<std::size_t>(degree);
}

double measured_error(const Bezier& polynomial, const Arc& arc) {
  // The error has fewer than `degree` humps; six samples to each miss under 5% of its height.
  constexpr double missed = 1.1;
  const std::size_t samples = 6 * polynomial.degree();
  double error = 0;
  for (std::size_t k = 1; k < samples; ++k) {
    const Point point = polynomial.point(static_cast<double>(k) / static_cast<double>(samples));
    error = std::max(error, curve::foot_on_arc(arc, point).distance);
  }
  return missed * error;
}

void append_polynomials(const Arc& arc, double tolerance, Approximation method, int degree,
                        std::vector<Bezier>& polynomials) {
  if (curve::is_gentle(arc)) {
    Bezier polynomial = curve::one_polynomial(arc, method, degree);
    const double error = method == Approximation::hermite ? hermite_error_bound(arc, degree)
                                                          : measured_error(polynomial, arc);
    if (error <= tolerance) {
      polynomials.push_back(std::move(polynomial));
      return;
    }
  } else if (curve::box_of(arc).diagonal() <= tolerance) {  // A cusp, or a hairpin's very tip.
    polynomials.push_back({{curve::start_of(arc), curve::end_of(arc)}});
    return;
  }
  append_polynomials(curve::part_of(arc, 0, 0.5), tolerance, method, degree, polynomials);
  append_polynomials(curve::part_of(arc, 0.5, 1), tolerance, method, degree, polynomials);
}

}  // namespace

void curve::check_degree(Approximation method, int degree) {
  if (method == Approximation::hermite && (degree < 3 || degree > most_degree || degree % 2 == 0)) {
    throw UsageError(message("the Hermite approximation has odd degrees from 3 to %1, not %2",
                             most_degree, degree));
  }
  const int least = method == Approximation::normal ? 2 : 3;
  if (degree < least || degree > most_degree) {
    throw UsageError(message("this normal approximation has degrees from %1 to %2, not %3", least,
                             most_degree, degree));
  }
}

bool curve::is_gentle(const Arc& arc) {
  // A little over a quarter circle, well inside the limits of both methods.
  constexpr double most_turn = 1.6;
  constexpr double heaviest = 2.5;
  return arc.weight < heaviest && total_turn(arc) < most_turn;
}

Bezier curve::one_polynomial(const Arc& arc, Approximation method, int degree) {
  if (is_polynomial(arc, degree)) {
    return {to_bezier(arc).points};
  }
  if (method == Approximation::hermite) {
    return hermite_approximation(arc, degree);
  }
  return normal_approximation(
      {[&](double t) { return arc.point(t); }, [&](double t) { return direction_at(arc, t); }},
      degree, method == Approximation::clamped ? EndTangents::clamped : EndTangents::free);
}

Bezier hermite_approximation(const Arc& conic, int degree) {
  check_hermite(conic, degree);
  const double w = conic.weight;
  const auto n = static_cast<std::size_t>(degree);
  const std::size_t m = n / 2;
  // psi^j has the one coefficient (2 - 2w)^j, in the middle.
  Powers sigma{1};
  double psi = 2 * (1 - w);
  for (std::size_t j = 1; j < m; ++j, psi *= 2 * (1 - w)) {
    sigma = product(sigma, {1, 2, 1});
    sigma[j] += psi;
  }
  const double rest = psi / (1 + w);
  Powers apex = product(sigma, {0, 2 * w, 2 * w, 0});
  Powers end = product(sigma, {0, 0, 1, 1});
  apex[m] += w * rest;
  apex[m + 1] += w * rest;
  end[m + 1] += rest;

  const auto& b = conic.points;
  Bezier polynomial;
  double binomial = 1;
  for (std::size_t k = 0; k < n; ++k) {
    polynomial.points.push_back(b[0] +
                                (apex[k] * (b[1] - b[0]) + end[k] * (b[2] - b[0])) / binomial);
    binomial *= static_cast<double>(n - k) / static_cast<double>(k + 1);
  }
  polynomial.points.push_back(b[2]);
  return polynomial;
}

double hermite_error_bound(const Arc& conic, int degree) {
  check_hermite(conic, degree);
  const double w = conic.weight;
  const auto& b = conic.points;
  return std::max(1.0, w * w) / ((1 + w) * (1 + w)) * std::pow(w - 1, degree - 1) /
         std::pow(2, degree + 1) * hermite_peak(degree) * norm((b[0] - b[1]) + (b[2] - b[1]));
}

double hermite_circle_error(double angle, int degree) {
  curve::check_degree(Approximation::hermite, degree);
  const double excess = hermite_peak(degree) * std::pow(std::sin(angle / 4), 2 * degree) /
                        std::pow(std::cos(angle / 4), 2);
  return excess / (std::sqrt(1 + excess) + 1);
}

std::vector<Bezier> approximate(const Arc& arc, double tolerance, Approximation method,
                                int degree) {
  curve::check_degree(method, degree);
  if (!(tolerance > 0)) {
    throw UsageError(message("the tolerance must be a positive distance, not %1", tolerance));
  }
  if (is_polynomial(arc, degree)) {
    return {curve::one_polynomial(arc, method, degree)};
  }
  // Below this share of the arc's size, the error that is measured is rounding.
  constexpr double least_tolerance = 1e-12;
  const Point origin = curve::start_of(arc);
  std::vector<Bezier> polynomials;
  append_polynomials(curve::moved(arc, -origin),
                     std::max(tolerance, least_tolerance * curve::box_of(arc).diagonal()), method,
                     degree, polynomials);
  for (Bezier& polynomial : polynomials) {
    for (Point& point : polynomial.points) {
      point += origin;
    }
  }
  polynomials.back().points.back() = curve::end_of(arc);
  return polynomials;
}

}  // namespace trama
