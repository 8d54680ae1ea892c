#include "layout/orthogonal/division.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace trama::orthogonal {
namespace {

// Of the old net, beyond the last with any water.
constexpr std::size_t spare_cells = 2;
// The growth out of a refinement, which leaves half of what is allowed to the fit.
constexpr double growth_out_of_a_band = 0.11;
// The density of new lines is constant on each of so many slices of an old cell.
constexpr std::size_t slices = 8;
// Rounding the new cells between two lines that stay then changes their size by 5% at most.
constexpr double least_cells_between_kept = 10;
// Bands over all the water make the step between them up to four times the plain one.
constexpr double widest_search = 5;
constexpr int bisections = 24;

/// The old cells [first, end) that are divided along one index.
std::pair<std::size_t, std::size_t> worth_keeping(std::size_t first, std::size_t last,
                                                  std::size_t cells) {
  return {first - std::min(first, spare_cells), std::min(last + 1 + spare_cells, cells)};
}

/// The new lines along one index. Steps are in old cells.
class Axis {
 public:
  explicit Axis(std::size_t cells) : finest_(cells, 1), rim_(cells + 1) {}

  void limit_step(std::size_t cell, double share) {
    finest_[cell] = std::min(finest_[cell], share);
  }
  void add_rim_edge(std::size_t line) { ++rim_[line]; }

  /// Counts the new cells up to each slice, if they are `step` wide away from refinements.
  void count_with(double step) {
    steps_.resize(finest_.size() * slices);
    for (std::size_t k = 0; k < steps_.size(); ++k) {
      steps_[k] = step * finest_[k / slices];
    }
    for (int sweep = 0; sweep < 2; ++sweep) {
      for (std::size_t k = 1; k < steps_.size(); ++k) {
        steps_[k] = std::min(steps_[k], steps_[k - 1] + growth_out_of_a_band / slices);
      }
      std::reverse(steps_.begin(), steps_.end());
    }
    counts_.assign(1, 0);
    for (const double each : steps_) {
      counts_.push_back(counts_.back() + 1 / (each * slices));
    }
  }

  [[nodiscard]] double count_to(std::size_t line) const { return counts_[line * slices]; }
  [[nodiscard]] double count_in(std::size_t cell) const {
    return count_to(cell + 1) - count_to(cell);
  }
  [[nodiscard]] std::pair<std::size_t, std::size_t> outermost_rim() const {
    const auto has_rim = [](std::size_t edges) { return edges > 0; };
    return {std::find_if(rim_.begin(), rim_.end(), has_rim) - rim_.begin(),
            rim_.rend() - std::find_if(rim_.rbegin(), rim_.rend(), has_rim) - 1};
  }

  /// Stretches the counts to whole numbers at the lines with most of the rim.
  void keep_rim_lines() {
    const auto [first, last] = outermost_rim();
    std::vector<std::size_t> order(last - first);
    std::iota(order.begin(), order.end(), first);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return rim_[a] > rim_[b]; });
    std::set<std::size_t> kept{first, last};
    for (const std::size_t line : order) {
      const auto above = kept.upper_bound(line);
      if (rim_[line] > 0 && count_to(*above) - count_to(line) >= least_cells_between_kept &&
          count_to(line) - count_to(*std::prev(above)) >= least_cells_between_kept) {
        kept.insert(line);
      }
    }
    const std::vector<double> old = counts_;
    for (double& count : counts_) {
      count -= old[first * slices];
    }
    for (auto line = kept.begin(); *line != last; ++line) {
      const std::size_t from = *line * slices;
      const std::size_t to = *std::next(line) * slices;
      const double whole = counts_[from] + std::max(std::round(old[to] - old[from]), 1.0);
      for (std::size_t k = from + 1; k <= to; ++k) {
        counts_[k] = std::lerp(counts_[from], whole, (old[k] - old[from]) / (old[to] - old[from]));
      }
    }
    for (std::size_t k = last * slices; k < old.size(); ++k) {
      counts_[k] = counts_[last * slices] + (old[k] - old[last * slices]);
    }
  }

  /// The fractional indices of the new lines over the old cells [first, end).
  [[nodiscard]] std::vector<double> lines(std::pair<std::size_t, std::size_t> range) const {
    std::vector<double> found;
    const auto last = std::lround(std::floor(count_to(range.second)));
    for (auto line = std::lround(std::ceil(count_to(range.first))); line <= last; ++line) {
      const auto count = static_cast<double>(line);
      const auto after = std::upper_bound(counts_.begin() + 1, counts_.end() - 1, count);
      found.push_back(
          (static_cast<double>(after - counts_.begin()) - (*after - count) / (*after - after[-1])) /
          slices);
    }
    return found;
  }

  /// The sizes that the cells between `lines` should have, if an old cell's is `old_size`.
  [[nodiscard]] std::vector<double> sizes(const std::vector<double>& lines, double old_size) const {
    std::vector<double> found;
    for (std::size_t k = 0; k + 1 < lines.size(); ++k) {
      found.push_back(old_size *
                      steps_[static_cast<std::size_t>((lines[k] + lines[k + 1]) / 2 * slices)]);
    }
    return found;
  }

 private:
  std::vector<double> finest_;
  std::vector<std::size_t> rim_;
  std::vector<double> steps_, counts_;
};

void survey_cell(const Grid& grid, std::size_t i, std::size_t j,
                 const std::vector<Refinement>& refinements, double mean_size, Axis& columns,
                 Axis& rows) {
  for (std::size_t edge = 0; edge < 4; ++edge) {
    if (faces_land(grid, i, j, edge)) {
      edge % 2 == 0 ? rows.add_rim_edge(j + edge / 2) : columns.add_rim_edge(i + 1 - edge / 2);
    }
  }
  for (const Refinement& one : refinements) {
    const auto [u, v] = midlines_of(grid, i, j);
    const Point off = one.centre - mix(grid.at(i, j), grid.at(i + 1, j + 1), 0.5);
    const auto gap = [&](Point midline) {
      return std::max(std::abs(dot(off, midline)) / norm(midline) - norm(midline) / 2, 0.0);
    };
    if (std::hypot(gap(u), gap(v)) <= one.radius) {
      columns.limit_step(i, mean_size / one.factor / norm(u));
      rows.limit_step(j, mean_size / one.factor / norm(v));
    }
  }
}

}  // namespace

Net halved(const Net& net, const WetCells& wet) {
  const auto halves = [](std::pair<std::size_t, std::size_t> range) {
    std::vector<double> lines;
    for (std::size_t k = 2 * range.first; k <= 2 * range.second; ++k) {
      lines.push_back(static_cast<double>(k) / 2);
    }
    return lines;
  };
  Net fine = resampled(net, halves(worth_keeping(wet.first.i, wet.last.i, net.grid.ni - 1)),
                       halves(worth_keeping(wet.first.j, wet.last.j, net.grid.nj - 1)));
  fine.widths.assign(fine.grid.ni - 1, net.widths[0] / 2);
  fine.heights.assign(fine.grid.nj - 1, net.heights[0] / 2);
  return fine;
}

Net divided(const Net& net, const WetCells& wet, const std::vector<Refinement>& refinements,
            const Division& division) {
  const double mean_size = std::sqrt(wet.area / static_cast<double>(wet.count));
  const Grid& grid = net.grid;
  Axis columns(grid.ni - 1);
  Axis rows(grid.nj - 1);
  struct WetRun {
    std::size_t j, begin, end;
  };
  std::vector<WetRun> runs;
  for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
    for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
      if (!grid.is_masked(i, j)) {
        survey_cell(grid, i, j, refinements, mean_size, columns, rows);
        if (faces_land(grid, i, j, 3)) {
          runs.push_back({j, i, i});
        }
        ++runs.back().end;
      }
    }
  }
  const double plain_step = std::sqrt(static_cast<double>(wet.count) / division.cells);
  columns.count_with(plain_step);
  rows.count_with(plain_step);
  const auto count_to_suit = [&](std::initializer_list<Axis*> axes) {
    double low = plain_step / 2;
    double high = plain_step * widest_search;
    for (int round = 0; round < bisections && division.counts_bands; ++round) {
      const double step = (low + high) / 2;
      for (Axis* axis : axes) {
        axis->count_with(step);
      }
      double count = 0;
      for (const WetRun& run : runs) {
        count += rows.count_in(run.j) * (columns.count_to(run.end) - columns.count_to(run.begin));
      }
      (count > division.cells ? low : high) = step;
    }
  };
  count_to_suit({&columns, &rows});
  // Rounding tells most on the narrower way, and the other makes up for it.
  const auto span = [](const Axis& axis) {
    return axis.outermost_rim().second - axis.outermost_rim().first;
  };
  const auto [narrow, wide] =
      span(columns) < span(rows) ? std::pair(&columns, &rows) : std::pair(&rows, &columns);
  if (division.keeps_rim) {
    narrow->keep_rim_lines();
    count_to_suit({wide});
    wide->keep_rim_lines();
  }

  const auto new_columns = columns.lines(worth_keeping(wet.first.i, wet.last.i, grid.ni - 1));
  const auto new_rows = rows.lines(worth_keeping(wet.first.j, wet.last.j, grid.nj - 1));
  Net fine = resampled(net, new_columns, new_rows);
  fine.widths = columns.sizes(new_columns, net.widths[0]);
  fine.heights = rows.sizes(new_rows, net.heights[0]);
  return fine;
}

}  // namespace trama::orthogonal
