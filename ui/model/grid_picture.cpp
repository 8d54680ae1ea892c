#include "model/grid_picture.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace trama::ui {
namespace {

// A few degenerate cells must not squeeze all the others into one colour.
constexpr double widest_ratio = 1e4;

Scale scale_of(Measure measure, const std::vector<double>& values) {
  double least = edit::Box::far;
  double most = 0;
  for (const double value : values) {
    if (value > 0 && std::isfinite(value)) {
      least = std::min(least, value);
      most = std::max(most, value);
    }
  }
  switch (measure) {
    case Measure::scaled_jacobian:
      return {0, 1, false, false};
    case Measure::skew:
      return {0, 1, false, true};
    case Measure::orthogonality:
      return {0, 90, false, true};
    case Measure::aspect_ratio:
    case Measure::size_ratio:
      return {1, std::clamp(most, 2.0, widest_ratio), true, true};
    default:
      most = most > 0 ? most : 1;
      return {std::clamp(least, most / widest_ratio, most / 2), most, true, false};
  }
}

}  // namespace

double Scale::fraction(double value) const {
  const double part =
      logarithmic ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
  return part > 0 ? std::min(part, 1.0) : 0;
}

double Scale::value(double fraction) const {
  return logarithmic ? low * std::pow(high / low, fraction) : std::lerp(low, high, fraction);
}

GridPicture::GridPicture(Kind kind, std::shared_ptr<const Grid> grid)
    : kind_(kind), grid_(std::move(grid)), tiles_(edit::make_tiles(*grid_)) {}

GridPicture::GridPicture(Kind kind, const std::shared_ptr<const Mesh>& mesh)
    : GridPicture(kind, std::shared_ptr<const Grid>(mesh, &mesh->grid)) {
  mesh_ = mesh.get();
}

const std::vector<double>& GridPicture::values(Measure measure) const {
  std::vector<double>& kept = values_[measure];
  if (kept.empty()) {
    kept = cell_values(*grid_, measure);
  }
  return kept;
}

Scale GridPicture::scale(Measure measure) const {
  if (!scales_.contains(measure)) {
    scales_[measure] = scale_of(measure, values(measure));
  }
  return scales_[measure];
}

CellIndex GridPicture::worst_cell(Measure measure) const {
  const std::vector<double>& all = values(measure);
  const auto [least, most] = std::minmax_element(all.begin(), all.end());
  const auto index =
      static_cast<std::size_t>((scale(measure).high_is_worse ? most : least) - all.begin());
  return {index % (grid_->ni - 1), index / (grid_->ni - 1)};
}

}  // namespace trama::ui
