#include "layout/orthogonal/chart.h"

#include <Eigen/Core>
#include <Eigen/LU>
#include <algorithm>
#include <array>

#include "base/box.h"

namespace trama::orthogonal {
namespace {

// The lines turn by at most this many radians from the water's middle to its edge, and the cells'
// sizes change by as large a share.
constexpr double most_bend = 0.6;
// A bend below this changes nothing, but its formulas would lose their digits.
constexpr double least_bend = 1e-5;
// Keeps straight what the edges leave open.
constexpr double reluctance_to_bend = 1e-4;
constexpr int chart_rounds = 4;
// Each straight piece of an edge is asked for its direction at both of Gauss's points.
constexpr std::array<double, 2> gauss_points{0.2113, 0.7887};

std::complex<double> as_complex(Point point) { return {point.x, point.y}; }
Point as_point(std::complex<double> z) { return {z.real(), z.imag()}; }

/// Of length 1, and the same after each quarter turn.
std::complex<double> fourfold(std::complex<double> way) {
  const std::complex<double> twofold = way * way / std::norm(way);
  return twofold * twofold;
}

}  // namespace

Chart::Chart(const Water& water, double angle) : turn_(std::polar(1.0, angle)) {
  const Box box = bounds(water.rings[0]);
  centre_ = as_complex(box.centre());
  radius_ = box.diagonal() / 2;
}

Chart Chart::along_shore(const Water& water, double step) {
  Complex sum;
  for (const Ring& ring : water.rings) {
    Point last = ring.back();
    for (const Point point : ring) {
      const double length = distance(last, point);
      if (length >= step) {
        // A long straight edge counts for more, as it can be fitted exactly.
        sum += length * std::sqrt(length / step) * fourfold(as_complex(point - last));
        last = point;
      }
    }
  }
  return {water, std::arg(sum) / 4};
}

// At z the lines run at the angle of turn · (1 + bend · (z − centre)). Gauss and Newton's method
// fits that to the edges.
Chart Chart::along_edges(const Water& water, std::span<const OpenEdge> edges) {
  const auto for_pieces = [&](const auto& visit) {
    for (const OpenEdge& edge : edges) {
      for (std::size_t k = 1; k < edge.line.size(); ++k) {
        if (edge.line[k] != edge.line[k - 1]) {
          visit(edge.line[k - 1], edge.line[k]);
        }
      }
    }
  };
  Complex sum;
  for_pieces([&](Point a, Point b) { sum += distance(a, b) * fourfold(as_complex(b - a)); });
  Chart chart(water, std::arg(sum) / 4);
  Complex bend;  // Times the radius.
  for (int round = 0; round < chart_rounds && sum != 0.0; ++round) {
    Eigen::Matrix3d matrix = Eigen::Matrix3d::Zero();
    Eigen::Vector3d slope = Eigen::Vector3d::Zero();
    for_pieces([&](Point a, Point b) {
      for (const double t : gauss_points) {
        const Complex z = (as_complex(mix(a, b, t)) - chart.centre_) / chart.radius_;
        const Complex lever = z / (1.0 + bend * z);
        const Eigen::Vector3d row(1, lever.imag(), lever.real());
        const double miss =
            std::arg(fourfold(as_complex(b - a) / (chart.turn_ * (1.0 + bend * z)))) / 4;
        matrix += distance(a, b) * row * row.transpose();
        slope += distance(a, b) * miss * row;
      }
    });
    matrix.diagonal().tail<2>().array() += reluctance_to_bend * matrix(0, 0);
    const Eigen::Vector3d change = matrix.inverse() * slope;
    chart.turn_ *= std::polar(1.0, change[0]);
    bend += Complex(change[1], change[2]);
    bend *= most_bend / std::max(std::abs(bend), most_bend);
  }
  chart.bend_ = std::abs(bend) < least_bend ? 0 : bend / chart.radius_;
  return chart;
}

Point Chart::to_chart(Point point) const {
  const Complex z = as_complex(point) - centre_;
  return as_point((bend_ == 0.0 ? z : std::log(1.0 + bend_ * z) / bend_) / turn_);
}

Point Chart::to_plane(Point point) const {
  const Complex z = turn_ * as_complex(point);
  return as_point(centre_ + (bend_ == 0.0 ? z : (std::exp(bend_ * z) - 1.0) / bend_));
}

}  // namespace trama::orthogonal
