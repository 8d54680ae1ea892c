// A ROMS grid file. As in pyroms, the nodes are the cells' vertices: rho points are the cells'
// centres, u and v points the middles of inner edges, and psi points the inner nodes.

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

#include "io/common/netcdf_file.h"
#include "io/grid_out/staggered.h"
#include "io/grid_out/writers.h"
#include "io/output_file.h"

namespace trama {
namespace {

constexpr double earth_rotation = 7.292115e-5;  // Radians a second.
constexpr std::size_t most_roms_variables = 32;
constexpr std::size_t roms_header_bytes = 1 << 16;

// Half the change of `values` over two cells, or the change over one at either end.
std::vector<double> central_differences(const std::vector<double>& values, std::size_t stride,
                                        std::size_t count) {
  std::vector<double> changes(values.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    const std::size_t before = k / stride % count > 0 ? 1 : 0;
    const std::size_t after = k / stride % count + 1 < count ? 1 : 0;
    changes[k] = (values[k + after * stride] - values[k - before * stride]) /
                 static_cast<double>(before + after);
  }
  return changes;
}

// The longest sum of `lengths` along a line of cells.
double longest_line(const std::vector<double>& lengths, std::size_t stride, std::size_t lines) {
  std::vector<double> sums(lines);
  for (std::size_t k = 0; k < lengths.size(); ++k) {
    sums[k / stride % lines] += lengths[k];
  }
  return std::ranges::max(sums);
}

std::vector<double> reciprocals(std::vector<double> values) {
  std::ranges::transform(values, values.begin(), [](double value) { return 1 / value; });
  return values;
}

// Values are made one variable at a time, once all are defined.
class RomsFile {
 public:
  RomsFile(const GridExport& job, const std::filesystem::path& path)
      : job_(job),
        spherical_(job.is_geographic()),
        grid_(spherical_ ? job.plane[0] : job.blocks[0]),
        metrics_(cell_metrics(job.blocks[0], spherical_, job.progress)),
        file_(path) {}

  void write() {
    file_.add_attribute(NetcdfFile::global, "type", "ROMS GRID file");
    file_.add_attribute(NetcdfFile::global, "source", "Trama");
    file_.add_attribute(NetcdfFile::global, "crs", job_.crs);
    for (std::size_t side = 0; side < 4; ++side) {
      const std::string edge = std::array{"south", "east", "north", "west"}[side];
      file_.add_attribute(NetcdfFile::global, edge + "_boundary", job_.side_names[side]);
    }
    define(file_.add_integer("spherical"), "grid type logical switch", "",
           [this] { return std::vector{spherical_ ? 1.0 : 0.0}; });
    define_metrics(define_staggered("rho", {true, true}));
    define_staggered("u", {false, true});
    define_staggered("v", {true, false});
    define_staggered("psi", {false, false});
    define_points("vert", grid_.ni, grid_.nj, [this] { return grid_.nodes; });

    file_.end_definitions();
    for (std::size_t k = 0; k < variables_.size(); ++k) {
      file_.put(variables_[k].first, variables_[k].second());
      job_.progress.advance(static_cast<double>(k + 1) / static_cast<double>(variables_.size()));
    }
    file_.close();
  }

 private:
  using Values = std::function<std::vector<double>()>;

  void define(int variable, const std::string& long_name, const std::string& units, Values values) {
    file_.add_attribute(variable, "long_name", long_name);
    file_.add_attribute(variable, "units", units);
    variables_.emplace_back(variable, std::move(values));
  }

  std::vector<int> define_points(const std::string& kind, std::size_t columns, std::size_t rows,
                                 const std::function<std::vector<Point>()>& points) {
    const int xi = file_.add_dimension("xi_" + kind, columns);
    std::vector shape{file_.add_dimension("eta_" + kind, rows), xi};
    const auto add = [&](const char* name, const char* title, const char* units, Values values) {
      define(file_.add_variable(name + kind, shape), title + kind + " points", units,
             std::move(values));
    };
    add("x_", "x of ", "meter", [=] { return coordinates(points(), &Point::x); });
    add("y_", "y of ", "meter", [=] { return coordinates(points(), &Point::y); });
    if (spherical_) {
      add("lon_", "longitude of ", "degree_east", [=, this] {
        degrees_ = points();
        project(degrees_, job_.frame, job_.crs, {.stop = job_.progress.stop});
        return coordinates(degrees_, &Point::x);
      });
      add("lat_", "latitude of ", "degree_north",
          [this] { return coordinates(degrees_, &Point::y); });
    }
    return shape;
  }

  std::vector<int> define_staggered(const std::string& kind, Stagger stagger) {
    std::vector<int> shape = define_points(kind, stagger.columns(grid_), stagger.rows(grid_),
                                           [=, this] { return stagger.points(grid_); });
    define(file_.add_variable("mask_" + kind, shape), "1 for water at " + kind + " points", "",
           [=, this] { return stagger.water(grid_); });
    return shape;
  }

  // These follow the rho points, so `degrees_` holds those.
  void define_metrics(const std::vector<int>& rho) {
    const std::size_t columns = grid_.ni - 1;
    const std::size_t rows = grid_.nj - 1;
    define(file_.add_variable("xl", {}), "domain length in the XI direction", "meter",
           [=, this] { return std::vector{longest_line(metrics_.length_i, columns, rows)}; });
    define(file_.add_variable("el", {}), "domain length in the ETA direction", "meter",
           [=, this] { return std::vector{longest_line(metrics_.length_j, 1, columns)}; });
    define(file_.add_variable("pm", rho), "curvilinear coordinate metric in XI", "meter-1",
           [this] { return reciprocals(metrics_.length_i); });
    define(file_.add_variable("pn", rho), "curvilinear coordinate metric in ETA", "meter-1",
           [this] { return reciprocals(metrics_.length_j); });
    define(file_.add_variable("dndx", rho), "XI derivative of 1/pn", "meter",
           [=, this] { return central_differences(metrics_.length_j, 1, columns); });
    define(file_.add_variable("dmde", rho), "ETA derivative of 1/pm", "meter",
           [=, this] { return central_differences(metrics_.length_i, columns, rows); });
    define(file_.add_variable("angle", rho), "angle between the XI axis and east", "radians",
           [this] { return metrics_.angle; });
    if (spherical_) {
      define(file_.add_variable("f", rho), "Coriolis parameter", "second-1", [this] {
        std::vector<double> values;
        values.reserve(degrees_.size());
        for (const Point point : degrees_) {
          values.push_back(2 * earth_rotation * std::sin(point.y * std::numbers::pi / 180));
        }
        return values;
      });
    }
  }

  const GridExport& job_;
  bool spherical_;
  const Grid& grid_;  // In x and y.
  CellMetrics metrics_;
  NetcdfFile file_;
  std::vector<std::pair<int, Values>> variables_;
  std::vector<Point> degrees_;  // The points whose longitudes were written last.
};

}  // namespace

void write_roms(const GridExport& job) {
  const Grid& grid = job.blocks[0];
  if (grid.ni < 3 || grid.nj < 3) {
    throw Error(
        message("a ROMS grid needs at least 3 nodes each way, not %1x%2", grid.ni, grid.nj));
  }
  OutputFile file(job.path);
  file.write_through(".nc",
                     most_roms_variables * grid.nodes.size() * sizeof(double) + roms_header_bytes,
                     [&](const std::filesystem::path& path) { RomsFile(job, path).write(); });
  file.commit(job.progress);
}

}  // namespace trama
