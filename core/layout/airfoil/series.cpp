#include "layout/airfoil/series.h"

#include <algorithm>
#include <cmath>

namespace trama::airfoil {

double cells_to_cover(double whole, double first, double growth) {
  return std::log1p(whole / first * (growth - 1)) / std::log1p(growth - 1);
}

double growth_to_cover(double whole, double first, std::size_t cells) {
  constexpr int halvings = 60;
  double low = 1;
  double high = std::max(1.0, whole / first);
  for (int k = 0; k < halvings; ++k) {
    const double middle = std::sqrt(low * high);
    (cells_to_cover(whole, first, middle) > static_cast<double>(cells) ? low : high) = middle;
  }
  return low;
}

std::vector<double> series_to_cover(double whole, double first, std::size_t cells) {
  const double growth = growth_to_cover(whole, first, cells);
  std::vector<double> ends{0};
  for (double cell = first; ends.size() <= cells; cell *= growth) {
    ends.push_back(ends.back() + cell);
  }
  const double scale = whole / ends.back();
  for (double& end : ends) {
    end *= scale;
  }
  return ends;
}

}  // namespace trama::airfoil
