#include <algorithm>
#include <cmath>

#include "curve/approximation.h"
#include "curve/arcs.h"
#include "curve/batches.h"
#include "curve/loop.h"
#include "io/curve/curve_export.h"
#include "io/formats.h"

namespace trama {
namespace {

/// The tolerance that is picked, and the finest that is taken, as shares of the region's size.
constexpr double usual_curve_tolerance = 1e-6;
constexpr double finest_curve_tolerance = 1e-12;
/// A table of some 6 GB.
constexpr std::size_t most_curve_points = 100'000'000;
/// Where a piece is compared with its image: a projection bends it most near the middle.
constexpr std::array probes{0.3, 0.5, 0.7};
/// Each halving quarters that error, so more would be of no use.
constexpr int most_projection_halvings = 14;

/// A projection takes no Bézier curve to another, so pieces are halved until moving their control
/// points does as well, within `tolerance` in the plane.
std::vector<Bezier> projected_pieces(std::vector<Bezier> pieces, const CurveExport& job,
                                     double tolerance) {
  for (int halvings = 0;; ++halvings) {
    job.progress.check();
    std::vector<Point> points;
    for (const Bezier& piece : pieces) {
      points.insert(points.end(), piece.points.begin(), piece.points.end());
      for (const double t : probes) {
        points.push_back(piece.point(t));
      }
    }
    from_plane(job.frame, points, job.options.crs);

    std::vector<Bezier> images;
    std::vector<Bezier> finer;
    const Point* next = points.data();
    for (const Bezier& piece : pieces) {
      Bezier image{{next, next + piece.points.size()}, piece.weights};
      next += piece.points.size();
      // Degrees of longitude and of latitude differ in length; this allows for four times.
      constexpr double uneven_scale = 4;
      const double scale = distance(image.points.front(), image.points.back()) /
                           distance(piece.points.front(), piece.points.back()) / uneven_scale;
      double error = 0;
      for (const double t : probes) {
        error = std::max(error, distance(image.point(t), *next++));
      }
      if (error > scale * tolerance + curve::rounding_at(image.points.front())) {
        const std::array<Bezier, 2> halves = split(piece, 0.5);
        finer.insert(finer.end(), halves.begin(), halves.end());
      } else {
        finer.push_back(piece);
      }
      images.push_back(std::move(image));
    }
    if (finer.size() == pieces.size() || halvings == most_projection_halvings) {
      return images;
    }
    pieces = std::move(finer);
  }
}

}  // namespace

std::vector<Bezier> CurveExport::pieces(int degree) const {
  const std::vector<Arc> arcs = curve::loop_of(shore.spline());
  const double size = curve::box_of(arcs).diagonal();
  if (options.tolerance > 0 && options.tolerance < finest_curve_tolerance * size) {
    throw Error(message("a tolerance of %1 is finer than this region's coordinates can keep; use "
                        "%2 or more",
                        options.tolerance, 2 * finest_curve_tolerance * size)
                    .in(path.string()));
  }
  const bool projects = !frame.plane.empty() || !options.crs.empty();
  const double whole = options.tolerance > 0 ? options.tolerance : usual_curve_tolerance * size;
  const double tolerance = projects ? whole / 2 : whole;

  std::vector<std::vector<Bezier>> of_arc(arcs.size());
  curve::for_each_index(arcs.size(), progress.part(0, 0.5), [&](std::size_t k) {
    of_arc[k] = degree == 0 ? std::vector{to_bezier(arcs[k])}
                            : approximate(arcs[k], tolerance, options.method, degree);
  });
  std::vector<Bezier> all;
  for (std::vector<Bezier>& some : of_arc) {
    std::move(some.begin(), some.end(), std::back_inserter(all));
  }
  return projects ? projected_pieces(std::move(all), *this, tolerance) : std::move(all);
}

void check_curve_output(const std::filesystem::path& path, const CurveExportOptions& options) {
  const FormatRow& format = require_format(Use::write_curve, path);
  if (!(options.tolerance >= 0 && std::isfinite(options.tolerance))) {
    throw UsageError(
        message("the tolerance must be a positive distance, not %1", options.tolerance));
  }
  if (options.points < 3 || options.points > most_curve_points) {
    throw UsageError(message("a table of the curve has 3 to %1 points, not %2", most_curve_points,
                             options.points));
  }
  if (options.degree != 0) {
    curve::check_degree(options.method, options.degree);
  }
  if (format.write_curve == write_curve_svg && options.degree > 3) {
    throw UsageError(
        message("SVG has no curves of degree %1; use 3, or write a .dxf file", options.degree)
            .in(path.string()));
  }
}

void write_curve(const ArcLength& shore, const Frame& frame, const std::filesystem::path& path,
                 const CurveExportOptions& options, const Progress& progress) {
  check_curve_output(path, options);
  require_format(Use::write_curve, path).write_curve({shore, frame, path, options, progress});
}

}  // namespace trama
