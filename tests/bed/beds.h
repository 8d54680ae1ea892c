#pragma once

#include <gmock/gmock.h>

#include <functional>
#include <sstream>
#include <string>

#include "bed/bed.h"
#include "support/scratch_folder.h"
#include "trama/io.h"

namespace trama {

using Relief = std::function<double(Point)>;

/// The text of an ASCII grid whose lower left corner is `low`. NaN is written as no data.
inline std::string ascii_grid(Point low, double pixel, int columns, int rows,
                              const Relief& relief) {
  std::ostringstream text;
  text.precision(12);
  text << "ncols " << columns << "\nnrows " << rows << "\nxllcorner " << low.x << "\nyllcorner "
       << low.y << "\ncellsize " << pixel << "\nNODATA_value -9999\n";
  for (int row = rows - 1; row >= 0; --row) {
    for (int column = 0; column < columns; ++column) {
      const double value = relief(low + pixel * Point{column + 0.5, row + 0.5});
      text << (std::isnan(value) ? -9999 : value) << (column + 1 < columns ? ' ' : '\n');
    }
  }
  return text.str();
}

/// Runs one of GDAL's programs in `folder`.
inline void run_gdal(const ScratchFolder& folder, const std::string& command) {
  ASSERT_EQ(std::system(("cd " + folder.path().string() + " && " + command + " -q").c_str()), 0);
}

inline Grid squares(Point low, double width, std::size_t columns, std::size_t rows) {
  Grid grid{columns + 1, rows + 1};
  for (std::size_t j = 0; j <= rows; ++j) {
    for (std::size_t i = 0; i <= columns; ++i) {
      grid.nodes.push_back(low + width * Point{static_cast<double>(i), static_cast<double>(j)});
    }
  }
  return grid;
}

/// How far the depths of `bed` are from `depth` at the cells' centres, in the input's coordinates.
inline double worst_error(const Bed& bed, const Relief& depth, const Frame& frame = {}) {
  std::vector<Point> centres = bed.centres;
  from_plane(frame, centres);
  double worst = centres.empty() ? HUGE_VAL : 0;
  for (std::size_t k = 0; k < centres.size(); ++k) {
    const double error = std::abs(bed.depths[k] - depth(centres[k]));
    worst = error <= worst ? worst : error;
  }
  return worst;
}

inline std::string refusal_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "nothing was refused";
}

inline std::string texts_of(const Warnings& warnings) {
  std::string all;
  for (const Message& warning : warnings) {
    all.append(warning.text()).append("\n");
  }
  return all;
}

}  // namespace trama
