#include "io/raster/contour_lines.h"

#include <gdal_alg.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "io/geo/gdal.h"
#include "trama/error.h"

namespace trama {
namespace {

/// The shore keeps this share of a pixel from every centre. Whole metres often equal the level,
/// and would give spits and straits of no width.
constexpr double clearance_of_centres = 0.05;

void each_neighbour(const Pixels& pixels, long index, const auto& visit) {
  const long column = index % pixels.columns;
  for (const long other :
       {column > 0 ? index - 1 : -1, column + 1 < pixels.columns ? index + 1 : -1,
        index - pixels.columns, index + pixels.columns}) {
    visit(other >= 0 && other < std::ssize(pixels.values) ? other : -1);
  }
}

void flood_gaps_in_the_survey(Pixels& depths) {
  float* values = depths.values.data();
  std::vector<bool> seen(depths.values.size());
  std::vector<long> gaps;
  long measured_shore = 0;
  long blank_shore = 0;
  for (long start = 0; start < std::ssize(depths.values); ++start) {
    if (values[start] <= 0) {
      each_neighbour(depths, start, [&](long other) {
        measured_shore += other >= 0 && values[other] > 0 ? 1 : 0;
      });
    }
    if (!std::isnan(values[start]) || seen[static_cast<std::size_t>(start)]) {
      continue;
    }
    const std::size_t first = gaps.size();
    gaps.push_back(start);
    seen[static_cast<std::size_t>(start)] = true;
    bool in_open_water = true;
    long shore = 0;
    for (std::size_t k = first; k < gaps.size(); ++k) {
      each_neighbour(depths, gaps[k], [&](long other) {
        if (other < 0 || values[other] <= 0) {
          in_open_water = false;
        } else if (values[other] > 0) {
          ++shore;
        } else if (!seen[static_cast<std::size_t>(other)]) {
          seen[static_cast<std::size_t>(other)] = true;
          gaps.push_back(other);
        }
      });
    }
    if (!in_open_water) {
      blank_shore += shore;
      gaps.resize(first);
    }
  }
  if (measured_shore >= blank_shore) {
    for (const long gap : gaps) {
      values[gap] = 1;
    }
  }
}

/// A pixel's value for contouring: never 0, and for one without data such that the shore lies
/// halfway to it.
double value_for_contour(const Pixels& depths, long index) {
  const float* values = depths.values.data();
  const bool is_wet = values[index] > 0;
  double opposite = 1e-3;
  each_neighbour(depths, index, [&](long other) {
    if (other >= 0 && !std::isnan(values[other]) && (values[other] > 0) != is_wet) {
      opposite = std::max<double>(opposite, std::abs(values[other]));
    }
  });
  const double size = std::isnan(values[index]) ? opposite
                                                : std::max<double>(std::abs(values[index]),
                                                                   clearance_of_centres * opposite);
  return is_wet ? size : -size;
}

CPLErr keep_line(double /*level*/, int count, double* xs, double* ys, void* lines) {
  Ring& ring = static_cast<std::vector<Ring>*>(lines)->emplace_back();
  for (int k = 0; k + 1 < count; ++k) {
    ring.push_back({xs[k], ys[k]});
  }
  return CE_None;
}

}  // namespace

std::vector<Ring> shore_lines(Pixels depths) {
  flood_gaps_in_the_survey(depths);
  // One border repeats the outermost values, and a second, dry one closes every line.
  constexpr long border = 2;
  // So far apart that the only level is 0.
  constexpr double interval = 1e9;
  const long columns = depths.columns + 2 * border;
  const long rows = depths.rows + 2 * border;
  std::vector<Ring> lines;
  const GdalSession session;
  {
    const std::unique_ptr<void, void (*)(void*)> generator(
        TRAMA_GDAL(GDAL_CG_Create)(static_cast<int>(columns), static_cast<int>(rows), 0, 0,
                                   interval, 0, keep_line, &lines),
        TRAMA_GDAL(GDAL_CG_Destroy));
    std::vector<double> scanline(static_cast<std::size_t>(columns));
    for (long row = 0; row < rows; ++row) {
      std::ranges::fill(scanline, -1);
      const long first = std::clamp(row - border, 0L, depths.rows - 1) * depths.columns;
      for (long column = 1; column + 1 < columns && row > 0 && row + 1 < rows; ++column) {
        scanline[static_cast<std::size_t>(column)] =
            value_for_contour(depths, first + std::clamp(column - border, 0L, depths.columns - 1));
      }
      if (TRAMA_GDAL(GDAL_CG_FeedLine)(generator.get(), scanline.data()) != CE_None) {
        throw Error(message("the shore cannot be traced; GDAL says: %1", session.failure()));
      }
    }
  }
  const Point corner{static_cast<double>(depths.window.left),
                     static_cast<double>(depths.window.top)};
  for (Ring& line : lines) {
    for (Point& point : line) {
      point = corner + static_cast<double>(depths.step) * (point - Point{border, border});
    }
  }
  return lines;
}

}  // namespace trama
