#include "layout/orthogonal/net.h"

#include <algorithm>
#include <cstring>
#include <functional>
#include <iterator>

#include "base/parallel.h"

namespace trama::orthogonal {
namespace {

constexpr std::size_t rows_to_resample_at_once = 32;

/// The four lines round a fractional index, and their weights.
struct CubicTaps {
  std::array<std::size_t, 4> lines{};
  std::array<double, 4> weights{};
};

/// Catmull and Rom's cubic, which goes on straight past the first and the last line.
CubicTaps taps_at(double index, std::size_t count) {
  const std::size_t below = std::min(static_cast<std::size_t>(std::max(index, 0.0)), count - 2);
  const double t = index - static_cast<double>(below);
  const double s = 1 - t;
  const bool inside = t >= 0 && t <= 1;
  const double first = inside && below > 0 ? -t * s * s / 2 : 0;
  const double last = inside && below + 2 < count ? -t * t * s / 2 : 0;
  return {{std::max(below, std::size_t{1}) - 1, below, below + 1, std::min(below + 2, count - 1)},
          {first, s - 2 * first + last, t - 2 * last + first, last}};
}

bool is_dry_at(const Grid& grid, double i, double j) {
  return i < 0 || j < 0 || i >= static_cast<double>(grid.ni - 1) ||
         j >= static_cast<double>(grid.nj - 1) ||
         grid.is_masked(static_cast<std::size_t>(i), static_cast<std::size_t>(j));
}

}  // namespace

Net resampled(const Net& net, const std::vector<double>& columns, const std::vector<double>& rows) {
  const Grid& old = net.grid;
  Grid grid{columns.size(), rows.size(), std::vector<Point>(columns.size() * rows.size())};
  grid.masked.resize(grid.cell_count());
  std::vector<CubicTaps> across(grid.ni);
  std::transform(columns.begin(), columns.end(), across.begin(),
                 [&](double index) { return taps_at(index, old.ni); });
  parallel_for(grid.nj, rows_to_resample_at_once, [&](std::size_t begin, std::size_t end) {
    std::vector<Point> line;
    for (std::size_t j = begin; j < end; ++j) {
      const CubicTaps up = taps_at(rows[j], old.nj);
      line.assign(old.ni, {});
      for (std::size_t k = 0; k < 4; ++k) {
        for (std::size_t i = 0; i < old.ni; ++i) {
          line[i] += up.weights[k] * old.at(i, up.lines[k]);
        }
      }
      for (std::size_t i = 0; i < grid.ni; ++i) {
        for (std::size_t k = 0; k < 4; ++k) {
          grid.at(i, j) += across[i].weights[k] * line[across[i].lines[k]];
        }
      }
      for (std::size_t i = 0; i + 1 < grid.ni && j + 1 < grid.nj; ++i) {
        grid.masked[j * (grid.ni - 1) + i] =
            is_dry_at(old, (columns[i] + columns[i + 1]) / 2, (rows[j] + rows[j + 1]) / 2);
      }
    }
  });
  return {.grid = std::move(grid), .may_overlap = net.may_overlap};
}

std::vector<std::uint8_t> steps_from(std::vector<std::uint8_t> seeds, std::size_t columns) {
  constexpr std::uint8_t far = 254;
  std::vector<std::uint8_t> steps = std::move(seeds);
  for (std::uint8_t& step : steps) {
    step = step != 0 ? 0 : far;
  }
  // Along the rows that have seeds, and then from row to row, where no cell waits for another.
  const auto next = [](std::uint8_t step) { return static_cast<std::uint8_t>(step + 1); };
  const auto reach_along = [&](auto cell, auto end) {
    for (std::uint8_t last = far; cell != end; ++cell) {
      *cell = last = std::min(*cell, next(last));
    }
  };
  const auto reach_row = [&, last = columns - 1](std::uint8_t* row, const std::uint8_t* from) {
    for (std::size_t i = 1; i < last; ++i) {
      row[i] = std::min(row[i], next(std::min(std::min(from[i - 1], from[i]), from[i + 1])));
    }
    const std::size_t inward = std::min(last, std::size_t{1});
    row[0] = std::min(row[0], next(std::min(from[0], from[inward])));
    row[last] = std::min(row[last], next(std::min(from[last], from[last - inward])));
  };
  for (std::size_t first = 0; first < steps.size(); first += columns) {
    std::uint8_t* row = &steps[first];
    if (std::memchr(row, 0, columns) != nullptr) {
      reach_along(row, row + columns);
      reach_along(std::reverse_iterator(row + columns), std::reverse_iterator(row));
    }
    if (first > 0) {
      reach_row(row, row - columns);
    }
  }
  for (std::size_t first = steps.size() - columns; first > 0; first -= columns) {
    reach_row(&steps[first - columns], &steps[first]);
  }
  return steps;
}

std::vector<std::uint8_t> farther_than(std::vector<std::uint8_t> steps, int most) {
  for (std::uint8_t& step : steps) {
    step = step > most ? 1 : 0;
  }
  return steps;
}

std::array<CellIndex, 2> wet_bounds(const Grid& grid) {
  CellIndex first{grid.ni, grid.nj};
  CellIndex last;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (!grid.is_masked(i, j)) {
        first = {std::min(first.i, i), std::min(first.j, j)};
        last = {std::max(last.i, i), j};
      }
    }
  }
  return {first, last};
}

std::vector<std::uint8_t> far_land(const Grid& grid, int steps) {
  std::vector<std::uint8_t> flags(grid.masked.size());
  std::transform(grid.masked.begin(), grid.masked.end(), flags.begin(), std::logical_not<>());
  return farther_than(steps_from(std::move(flags), grid.ni - 1), steps);
}

std::vector<std::uint8_t> rim_cells(const Grid& grid) {
  std::vector<std::uint8_t> rim(grid.cell_count());
  for (std::size_t j = 0, cell = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i, ++cell) {
      rim[cell] =
          grid.masked[cell] == 0 && (faces_land(grid, i, j, 0) || faces_land(grid, i, j, 1) ||
                                     faces_land(grid, i, j, 2) || faces_land(grid, i, j, 3));
    }
  }
  return rim;
}

}  // namespace trama::orthogonal
