#include "model/grid_picture.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "edit/layouts.h"
#include "grid/topology.h"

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
    : kind_(kind),
      grid_(mesh, &mesh->grid),
      mesh_(mesh.get()),
      tiles_(edit::make_tiles(*grid_, is_lattice())),
      rim_(edit::rim_lines(*grid_, mesh->boundaries)) {
  if (is_lattice() && mesh->layout == Layout::single) {
    const std::vector<edit::RimLine> shore = edit::rim_lines(*grid_, shore_and_islands(*grid_));
    rim_.insert(rim_.begin(), shore.begin(), shore.end());
  }
}

// One from a file is known by its mask: the nodes of its dry cells may be made up.
bool GridPicture::is_lattice() const {
  return mesh_ != nullptr && (trama::is_lattice(mesh_->layout) ||
                              (!grid_->masked.empty() && grid_->spacing.fractions[0].empty()));
}

const std::vector<double>& GridPicture::values(Measure measure) const {
  std::vector<double>& kept = values_[measure];
  if (kept.empty()) {
    kept = cell_values(*grid_, measure);
    for (std::size_t k = 0; k < grid_->masked.size(); ++k) {
      kept[k] = grid_->masked[k] != 0 ? std::nan("") : kept[k];
    }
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
  const double sign = scale(measure).high_is_worse ? 1 : -1;
  std::size_t worst = 0;
  for (std::size_t k = 0; k < all.size(); ++k) {
    worst = std::isnan(all[worst]) || sign * all[k] > sign * all[worst] ? k : worst;
  }
  return {worst % (grid_->ni - 1), worst / (grid_->ni - 1)};
}

const std::vector<double>* GridPicture::depths() const {
  const Field* field =
      mesh_ != nullptr ? mesh_->field(depth_name, Field::Location::cells) : nullptr;
  return field != nullptr ? &field->values : nullptr;
}

Scale GridPicture::depth_scale() const {
  // Where a few deeps are this many times the mean, even colours would leave the shelf blank.
  constexpr double steep_basin = 4;
  if (!depth_scale_) {
    double most = 0;
    double sum = 0;
    double count = 0;
    for (std::size_t k = 0; k < grid_->cell_count(); ++k) {
      if (grid_->masked.empty() || grid_->masked[k] == 0) {
        most = std::max(most, (*depths())[k]);
        sum += (*depths())[k];
        ++count;
      }
    }
    const bool steep = most * count > steep_basin * sum;
    depth_scale_ = {steep ? most / 100 : 0, most > 0 ? most : 1, steep, true};
  }
  return *depth_scale_;
}

const edit::RimCorners& GridPicture::rim_corners() const {
  return rim_corners_ ? *rim_corners_ : rim_corners_.emplace(edit::rim_corners(*grid_));
}

const std::vector<Rectangle>& GridPicture::blocks() const {
  return blocks_ ? *blocks_ : blocks_.emplace(cut_into_rectangles(*grid_));
}

const std::vector<CellIndex>& GridPicture::dry_neighbours() const {
  return dry_neighbours_ ? *dry_neighbours_ : dry_neighbours_.emplace(edit::dry_neighbours(*grid_));
}

edit::Box GridPicture::bounds() const {
  edit::Box box;
  for (const edit::Tile& tile : tiles_) {
    box.add(std::array{tile.box.low, tile.box.high});
  }
  return box;
}

}  // namespace trama::ui
