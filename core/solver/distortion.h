#pragma once

#include <cmath>

#include "trama/point.h"

// The energy of one corner, with edges a and b scaled so that the ideal corner is the unit
// square's. Everything is a template, so that one formula serves doubles and SIMD lanes.

namespace trama {

/// The weight of each term, with d = a × b and c = a · b. The terms over χ, a positive stand-in for
/// d, are the barrier against folding.
struct Distortion {
  double length = 0;         ///< |a|² + |b|²
  double area = 0;           ///< d²
  double orthogonality = 0;  ///< c²
  double shape = 0;          ///< (|a|² + |b|²)/χ
  double shrinking = 0;      ///< 1/χ
  double swelling = 0;       ///< d²/χ
  double skew = 0;           ///< (c/χ)², the squared cotangent of the corner's angle
  double worst_skew = 0;     ///< (c/χ)⁴, which only the worst corners feel
};

template <typename T>
struct Pair {
  T x{};
  T y{};
};

/// A 2×2 matrix, by rows.
template <typename T>
struct Square {
  T xx{};
  T xy{};
  T yx{};
  T yy{};
};

/// Keeps an edge near a length: `weight`·(q + 1/q), with q its squared length times `scale`.
template <typename T>
struct Hold {
  T weight{};
  T scale{};
};

template <typename T>
struct CornerEdges {
  Pair<T> a{};
  Pair<T> b{};

  [[nodiscard]] T area() const { return a.x * b.y - a.y * b.x; }
  [[nodiscard]] T inner() const { return a.x * b.x + a.y * b.y; }
  [[nodiscard]] T a_squared() const { return a.x * a.x + a.y * a.y; }
  [[nodiscard]] T b_squared() const { return b.x * b.x + b.y * b.y; }
};

/// χ = (d + √(ε² + d²))/2 of Garanzha and others (2021), without cancellation for d < 0.
inline double softened(double d, double epsilon) {
  if (epsilon == 0) {
    return d;
  }
  const double root = std::sqrt(epsilon * epsilon + d * d);
  return d > 0 ? (d + root) / 2 : epsilon * epsilon / (2 * (root - d));
}

/// The derivative of χ with respect to d.
inline double softened_slope(double d, double chi, double epsilon) {
  return epsilon == 0 ? 1 : chi / std::sqrt(epsilon * epsilon + d * d);
}

template <typename T>
T corner_energy(const Distortion& w, const CornerEdges<T>& edges, T chi) {
  const T d = edges.area();
  const T c = edges.inner();
  const T lengths = edges.a_squared() + edges.b_squared();
  const T over_chi = 1.0 / chi;
  const T cot = c * over_chi;
  return w.length * lengths + w.area * d * d + w.orthogonality * c * c +
         (w.shape * lengths + w.shrinking + w.swelling * d * d) * over_chi +
         cot * cot * (w.skew + w.worst_skew * cot * cot);
}

template <typename T>
T hold_energy(const Hold<T>& hold, T squared_length) {
  const T q = squared_length * hold.scale;
  return hold.weight * (q + 1.0 / q);
}

/// What moving one node does to a corner whose edges move `ka` and `kb` times as far.
template <typename T>
struct NodeEffect {
  T ka{};
  T kb{};
  Pair<T> lengths{};  ///< Half the gradient of |a|² + |b|².
  Pair<T> area{};     ///< The gradient of d.
  Pair<T> inner{};    ///< The gradient of c.

  NodeEffect(const CornerEdges<T>& e, T along_a, T along_b)
      : ka(along_a),
        kb(along_b),
        lengths{ka * e.a.x + kb * e.b.x, ka * e.a.y + kb * e.b.y},
        area{ka * e.b.y - kb * e.a.y, kb * e.a.x - ka * e.b.x},
        inner{ka * e.b.x + kb * e.a.x, ka * e.b.y + kb * e.a.y} {}
};

/// The gradient of `corner_energy`, and a Hessian that is never negative: it leaves out the second
/// derivatives of d, c and χ, which largely cancel between neighbouring corners.
template <typename T>
class CornerSlopes {
 public:
  CornerSlopes(const Distortion& w, const CornerEdges<T>& edges, T chi, T chi_slope, T weight) {
    const T d = edges.area();
    const T c = edges.inner();
    const T over_chi = 1.0 / chi;
    const T rate = chi_slope * over_chi;
    const T cot = c * over_chi;
    const T barrier = (w.shape * (edges.a_squared() + edges.b_squared()) + w.shrinking) * over_chi;
    const T skew_slope = cot * (2 * w.skew + 4 * w.worst_skew * cot * cot);
    const T skew_bend = 2 * w.skew + 12 * w.worst_skew * cot * cot;
    const T swell = 1.0 - d * rate;
    const T twice = 2.0 * weight;

    by_lengths_ = twice * (w.length + w.shape * over_chi);
    by_inner_ = weight * (2 * w.orthogonality * c + skew_slope * over_chi);
    by_area_ = weight * (d * (2 * w.area + w.swelling * over_chi * (1.0 + swell)) -
                         (barrier + skew_slope * cot) * rate);
    lengths_area_ = twice * (-w.shape * over_chi * rate);
    inner_inner_ = weight * (2 * w.orthogonality + skew_bend * over_chi * over_chi);
    inner_area_ = weight * (-skew_bend * over_chi * cot * rate);
    area_area_ = twice * (w.area + w.swelling * over_chi * swell * swell +
                          (barrier + 0.5 * skew_bend * cot * cot) * rate * rate);
  }

  /// Puts back `share` of a bound on the second derivative of d, so that a step is shorter in just
  /// those corners where leaving it out would overshoot.
  void restrain(double share) { restraint_ = share * (by_area_ < 0 ? -by_area_ : by_area_); }

  void add_gradient(const NodeEffect<T>& n, Pair<T>& sum) const {
    sum.x += by_lengths_ * n.lengths.x + by_inner_ * n.inner.x + by_area_ * n.area.x;
    sum.y += by_lengths_ * n.lengths.y + by_inner_ * n.inner.y + by_area_ * n.area.y;
  }

  /// Adds the block whose rows belong to `m` and whose columns belong to `n`.
  void add_hessian(const NodeEffect<T>& m, const NodeEffect<T>& n, Square<T>& sum) const {
    const T diagonal = (by_lengths_ + restraint_) * (m.ka * n.ka + m.kb * n.kb);
    const auto add_row = [&](T lengths, T area, T inner, T& by_x, T& by_y) {
      const T with_lengths = lengths_area_ * area;
      const T with_area = lengths_area_ * lengths + area_area_ * area + inner_area_ * inner;
      const T with_inner = inner_area_ * area + inner_inner_ * inner;
      by_x += with_lengths * n.lengths.x + with_area * n.area.x + with_inner * n.inner.x;
      by_y += with_lengths * n.lengths.y + with_area * n.area.y + with_inner * n.inner.y;
    };
    add_row(m.lengths.x, m.area.x, m.inner.x, sum.xx, sum.xy);
    add_row(m.lengths.y, m.area.y, m.inner.y, sum.yx, sum.yy);
    sum.xx += diagonal;
    sum.yy += diagonal;
  }

 private:
  T by_lengths_{}, by_inner_{}, by_area_{}, restraint_{};
  T lengths_area_{}, inner_inner_{}, inner_area_{}, area_area_{};
};

/// The same for `hold_energy` on one edge, which moves `k` times as far as the node.
template <typename T>
class HoldSlopes {
 public:
  HoldSlopes(const Hold<T>& hold, Pair<T> edge, T weight) : edge_(edge) {
    const T over_q = 1.0 / ((edge.x * edge.x + edge.y * edge.y) * hold.scale);
    const T factor = 2.0 * weight * hold.weight * hold.scale;
    slope_ = factor * (1.0 - over_q * over_q);
    bend_ = factor * hold.scale * over_q * (1.0 + 3.0 * over_q * over_q);
  }

  void add_gradient(T k, Pair<T>& sum) const {
    sum.x += k * slope_ * edge_.x;
    sum.y += k * slope_ * edge_.y;
  }

  void add_hessian(T k_squared, Square<T>& sum) const {
    const T bend = k_squared * bend_;
    sum.xx += bend * edge_.x * edge_.x;
    sum.xy += bend * edge_.x * edge_.y;
    sum.yx += bend * edge_.x * edge_.y;
    sum.yy += bend * edge_.y * edge_.y;
  }

 private:
  Pair<T> edge_{};
  T slope_{}, bend_{};
};

}  // namespace trama
