#include "io/geo/stereographic.h"

#include <cmath>

namespace trama {
namespace {

// Krüger's series: row k is the factor of sin 2(k + 1)χ, by powers 1 to 6 of the third flattening.
constexpr std::array<std::array<double, 6>, 6> conformal_series{{
    {2, -2.0 / 3, -2, 116.0 / 45, 26.0 / 45, -2854.0 / 675},
    {0, 7.0 / 3, -8.0 / 5, -227.0 / 45, 2704.0 / 315, 2323.0 / 945},
    {0, 0, 56.0 / 15, -136.0 / 35, -1262.0 / 105, 73814.0 / 2835},
    {0, 0, 0, 4279.0 / 630, -332.0 / 35, -399572.0 / 14175},
    {0, 0, 0, 0, 4174.0 / 315, -144838.0 / 6237},
    {0, 0, 0, 0, 0, 601676.0 / 22275},
}};
// The first term left out is then below 1e-15. The Earth has 0.0017.
constexpr double largest_third_flattening = 0.003;

}  // namespace

InverseStereographic::InverseStereographic(double central_latitude, double equator_radius,
                                           double pole_radius)
    : third_flattening_((equator_radius - pole_radius) / (equator_radius + pole_radius)) {
  const double eccentricity = 2 * std::sqrt(third_flattening_) / (1 + third_flattening_);
  const double sine = std::sin(central_latitude);
  const double shift = eccentricity * std::atanh(eccentricity * sine);
  const double shrinkage = std::cosh(shift) - sine * std::sinh(shift);
  centre_ =
      Point{std::cos(central_latitude), sine * std::cosh(shift) - std::sinh(shift)} / shrinkage;
  diameter_ = 2 * equator_radius * shrinkage / std::sqrt(1 - std::pow(eccentricity * sine, 2));
  for (std::size_t k = 0; k < series_.size(); ++k) {
    for (std::size_t power = series_.size(); power-- > 0;) {
      series_[k] = (series_[k] + conformal_series[k][power]) * third_flattening_;
    }
  }
}

bool InverseStereographic::is_exact() const {
  return third_flattening_ >= 0 && third_flattening_ <= largest_third_flattening;
}

Point InverseStereographic::operator()(Point point) const {
  const Point u = point / diameter_;
  const double square = dot(u, u);
  // The point on the unit sphere: seen from the pole, and its height over the equator.
  const Point meridian = ((1 - square) * centre_ + 2 * u.y * turned_left(centre_)) / (1 + square);
  const Point across{meridian.x, 2 * u.x / (1 + square)};
  const double cosine = norm(across);
  const double sine = meridian.y;
  // Clenshaw's sum.
  const double factor = 2 * (cosine - sine) * (cosine + sine);
  double sum = 0;
  double before = 0;
  for (std::size_t k = series_.size(); k-- > 0;) {
    const double next = series_[k] + factor * sum - before;
    before = sum;
    sum = next;
  }
  return {std::atan2(across.y, across.x), std::atan(sine / cosine) + 2 * sine * cosine * sum};
}

}  // namespace trama
