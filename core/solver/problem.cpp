#include "solver/problem.h"

#include <algorithm>
#include <numeric>

#include "base/parallel.h"

namespace trama {

double Problem::least_area() const {
  double least = HUGE_VAL;
  for (const Element& element : elements) {
    least = std::min(least, edges(element).area() - element.least_area);
  }
  return least;
}

double Problem::energy(const Distortion& distortion, double epsilon) const {
  std::vector<double> sums(elements.size() / elements_in_a_chunk + 1);
  parallel_for(elements.size(), elements_in_a_chunk, [&](std::size_t begin, std::size_t end) {
    double sum = 0;
    for (std::size_t k = begin; k < end && sum < HUGE_VAL; ++k) {
      const Element& element = elements[k];
      const CornerEdges<double> corner = edges(element);
      const double chi = softened(corner.area() - element.least_area, epsilon);
      sum += chi > 0 ? element.weight * corner_energy(distortion, corner, chi) : HUGE_VAL;
      if (element.is_held(epsilon)) {
        sum += element.weight * (hold_energy(element.hold_a, corner.a_squared()) +
                                 hold_energy(element.hold_b, corner.b_squared()));
      }
    }
    sums[begin / elements_in_a_chunk] = sum;
  });
  double sum = std::accumulate(sums.begin(), sums.end(), 0.0);
  for (const Strut& strut : struts) {
    const double gap = softened(dot(nodes[strut.to] - nodes[strut.from], strut.direction), epsilon);
    sum += gap > 0 ? strut.weight / gap : HUGE_VAL;
  }
  for (const Tie& tie : ties) {
    const double gap = dot(nodes[tie.to] - nodes[tie.from], tie.direction);
    sum += tie.weight * gap * gap;
  }
  for (const Spring& spring : springs) {
    const Point stretch = nodes[spring.node] - spring.target;
    sum += dot(stretch, spring.pull(stretch));
  }
  return sum;
}

}  // namespace trama
