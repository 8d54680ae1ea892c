#include "layout/airfoil/front.h"

#include "base/segment.h"
#include "curve/plane.h"
#include "layout/airfoil/tridiagonal.h"

namespace trama::airfoil {

std::vector<Bend> bends_of(const Front& front) {
  const std::vector<Point>& nodes = front.nodes;
  const std::size_t count = nodes.size();
  std::vector<Bend> bends;
  bends.reserve(count);
  for (std::size_t k = 0; k < count; ++k) {
    Point in = nodes[k] - nodes[curve::before(k, count)];
    Point out = nodes[curve::after(k, count)] - nodes[k];
    if (!front.is_closed) {
      in = k == 0 ? out : in;
      out = k + 1 == count ? in : out;
    }
    bends.push_back({curve::unit(curve::unit(in) + curve::unit(out)), (norm(in) + norm(out)) / 2,
                     turn_between(in, out), out - in});
  }
  return bends;
}

std::vector<double> blurred(const Front& front, const std::vector<double>& values,
                            const std::vector<double>& widths) {
  std::vector<Equation> equations;
  equations.reserve(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    const bool is_end = !front.is_closed && (k == 0 || k + 1 == values.size());
    const double pull = is_end ? 0 : widths[k] * widths[k];
    equations.push_back({Block::scaling(-pull),
                         Block::scaling(1 + 2 * pull),
                         Block::scaling(-pull),
                         {values[k], 0}});
  }
  std::vector<double> averages;
  averages.reserve(values.size());
  for (const Point average : solve_ring(equations)) {
    averages.push_back(average.x);
  }
  return averages;
}

bool is_convex_between(const Front& inner, const Front& outer) {
  const std::size_t count = inner.nodes.size();
  for (std::size_t k = 0; k + (inner.is_closed ? 0 : 1) < count; ++k) {
    const std::size_t next = curve::after(k, count);
    for (const Point along :
         {inner.nodes[next] - inner.nodes[k], outer.nodes[next] - outer.nodes[k]}) {
      if (!(cross(along, outer.nodes[k] - inner.nodes[k]) > 0 &&
            cross(along, outer.nodes[next] - inner.nodes[next]) > 0)) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace trama::airfoil
