// A ROMS grid file. As in pyroms, the nodes are the cells' vertices: rho points are the cells'
// centres, u and v points the middles of inner edges, and psi points the inner nodes.

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>

#include "io/common/netcdf_file.h"
#include "io/grid_out/roms_cells.h"
#include "io/grid_out/staggered.h"
#include "io/grid_out/system_facts.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {
namespace {

constexpr double earth_rotation = 7.292115e-5;  // Radians a second.
constexpr std::size_t most_roms_variables = 34;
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

// The system of the file's longitudes and latitudes; empty if the grid's place is unknown.
std::string roms_globe(const GridExport& job) {
  if (job.crs.empty() || job.is_geographic()) {
    return job.crs;
  }
  try {
    std::string wgs84 = "EPSG:4326";
    static_cast<void>(job.converted({job.rim.first_node()}, wgs84));
    return wgs84;
  } catch (const Error&) {
    return {};  // A site's own system, tied to no place on the Earth.
  }
}

std::vector<double> values_from(const std::vector<double>& values,
                                const std::vector<std::size_t>& sources) {
  std::vector<double> taken(sources.size());
  std::ranges::transform(sources, taken.begin(), [&](std::size_t k) { return values[k]; });
  return taken;
}

CellMetrics roms_metrics(const GridExport& job, const RomsCells& cells, const std::string& globe) {
  Grid grid{cells.grid.ni, cells.grid.nj, cells.grid.nodes};
  if (!globe.empty()) {
    grid.nodes = job.converted(std::move(grid.nodes), globe);
  } else if (const double metres = metres_in_unit(job.crs); metres != 1) {
    std::ranges::transform(grid.nodes, grid.nodes.begin(),
                           [&](Point node) { return metres * node; });
  }
  const CellMetrics own = cell_metrics(grid, !globe.empty(), job.progress);
  return {values_from(own.length_i, cells.shapes), values_from(own.length_j, cells.shapes),
          values_from(own.angle, cells.shapes)};
}

// Values are made one variable at a time, once all are defined.
class RomsFile {
 public:
  RomsFile(const GridExport& job, const RomsCells& cells, const std::filesystem::path& path)
      : job_(job),
        cells_(cells),
        grid_(cells.grid),
        globe_(roms_globe(job)),
        metrics_(roms_metrics(job, cells, globe_)),
        file_(path) {}

  void write() {
    file_.add_attribute(NetcdfFile::global, "type", "ROMS GRID file");
    file_.add_attribute(NetcdfFile::global, "source", "Trama");
    file_.add_attribute(NetcdfFile::global, "crs", job_.crs);
    for (std::size_t side = 0; side < 4; ++side) {
      const std::string edge = std::array{"south", "east", "north", "west"}[side];
      file_.add_attribute(NetcdfFile::global, edge + "_boundary", cells_.sides[side]);
    }
    define(file_.add_integer("spherical"), "grid type logical switch", "",
           [this] { return std::vector{globe_.empty() ? 0.0 : 1.0}; });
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
    const auto add = [&](const char* name, const char* title, std::string_view units,
                         Values values) {
      define(file_.add_variable(name + kind, shape), title + kind + " points", std::string(units),
             std::move(values));
    };
    Text units;
    const double metres = metres_in_unit(job_.crs);
    (metres == 1 ? units : units << metres << ' ') << "meter";
    // For longitude and latitude, x and y are those of the plane.
    add("x_", "x of ", units.view(), [=, this] {
      places_ = job_.is_geographic() ? points() : job_.converted(points());
      return coordinates(places_, &Point::x);
    });
    add("y_", "y of ", units.view(), [this] { return coordinates(places_, &Point::y); });
    if (!globe_.empty()) {
      add("lon_", "longitude of ", "degree_east", [=, this] {
        places_ = job_.converted(points(), globe_);
        return coordinates(places_, &Point::x);
      });
      add("lat_", "latitude of ", "degree_north",
          [this] { return coordinates(places_, &Point::y); });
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

  // These follow the rho points, so `places_` holds those.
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
    define(file_.add_variable("f", rho), "Coriolis parameter", "second-1",
           [this] { return coriolis(); });
    define(file_.add_variable("h", rho), "bathymetry at rho points", "meter",
           [this] { return depths(); });
  }

  [[nodiscard]] std::vector<double> coriolis() const {
    std::vector<double> values(places_.size());
    if (globe_.empty()) {
      job_.warnings.push_back(
          message("the grid's place on the Earth is unknown, so the Coriolis parameter f is 0; "
                  "name its coordinate system with --crs"));
      return values;
    }
    std::ranges::transform(places_, values.begin(), [](Point degrees) {
      return 2 * earth_rotation * std::sin(degrees.y * std::numbers::pi / 180);
    });
    return values;
  }

  [[nodiscard]] std::vector<double> depths() const {
    return cells_.depths.empty() ? std::vector(grid_.cell_count(), stand_in_depth(job_))
                                 : cells_.depths;
  }

  const GridExport& job_;
  const RomsCells& cells_;
  const Grid& grid_;
  std::string globe_;
  CellMetrics metrics_;
  NetcdfFile file_;
  std::vector<std::pair<int, Values>> variables_;
  std::vector<Point> places_;  // The points whose x or longitude was written last.
};

}  // namespace

void write_roms(const GridExport& job) {
  const RomsCells cells = roms_cells(job);
  const Grid& grid = cells.grid;
  if (grid.ni < 3 || grid.nj < 3) {
    throw Error(
        message("a ROMS grid needs at least 3 nodes each way, not %1x%2", grid.ni, grid.nj));
  }
  OutputFile file(job.path);
  file.write_through(
      ".nc", most_roms_variables * grid.nodes.size() * sizeof(double) + roms_header_bytes,
      [&](const std::filesystem::path& path) { RomsFile(job, cells, path).write(); });
  file.commit(job.progress);
}

}  // namespace trama
