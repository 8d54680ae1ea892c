#include "optimize/anchors.h"

#include <algorithm>

#include "base/parallel.h"
#include "grid/cell.h"

namespace trama {
namespace {

// Shares of the way to a neighbouring anchor.
constexpr std::array<double, 2> trial_shifts{0.15, 0.5};
// Cutting a sharp vertex costs as much as losing this many squares of the edge that cuts it.
constexpr double cut_penalty = 30;
// A cell on land costs, beside its area, as much as losing this many mean cells of water.
constexpr double land_cell_penalty = 2.4;
// A cell that is smaller still is being crushed, and holding it to the shore would fold it.
constexpr double most_crowding = 10;

/// The kinks of a side that its cells are small enough to resolve.
class SharpVertices {
 public:
  SharpVertices(const Level& level, const Track& track, std::size_t side) {
    std::size_t k = level.size.corner(side);
    for (std::size_t vertex = track.corner(side) + 1; vertex < track.corner(side + 1); ++vertex) {
      while (level.anchors[k + 1] < static_cast<double>(vertex)) {
        ++k;
      }
      const double edge = track.length_at(level.anchors[k + 1]) - track.length_at(level.anchors[k]);
      if (track.is_sharp(vertex, 1.5 * edge)) {
        places_.push_back(static_cast<double>(vertex));
        penalties_.push_back(cut_penalty * edge * edge);
      }
    }
  }

  [[nodiscard]] double penalty(double from, double to) const {
    const auto next = std::upper_bound(places_.begin(), places_.end(), from);
    return next != places_.end() && *next < to
               ? penalties_[static_cast<std::size_t>(next - places_.begin())]
               : 0;
  }

 private:
  std::vector<double> places_;
  std::vector<double> penalties_;
};

/// How many times smaller than it should be the cell after boundary node `k` is. A chord that
/// strays inland there puts that many more cells on land.
double crowding(const Level& level, std::size_t k) {
  const LevelSize size = level.size;
  const std::size_t side = size.side_of(k);
  const std::size_t first = std::min(size.node(k), size.node(k + 1));
  const std::size_t i = side == 1 ? size.ni - 2 : first % size.ni;
  const std::size_t j = side == 2 ? size.nj - 2 : first / size.ni;
  const IdealCell ideal = level.ideal.cell(i, j);
  const double share = cell_area(level.grid, i, j) * ideal.over_width * ideal.over_height;
  return 1 / std::max(share, 1 / most_crowding);
}

struct Trial {
  double place = 0;
  double cost = 0;  // Of the best choice of all anchors up to this one.
  std::size_t previous = 0;
};

std::vector<Trial> trials_for(const Level& level, const Track& track, std::size_t k) {
  const double before = level.anchors[k - 1];
  const double here = level.anchors[k];
  const double after = level.anchors[k + 1];
  std::vector<double> places{here, track.nearest(level.rim_point(k), before, after)};
  const double length = track.length_at(here);
  for (const double neighbour : {before, after}) {
    places.push_back(
        track.tip(std::min(here, neighbour), std::max(here, neighbour)).value_or(here));
    for (const double shift : trial_shifts) {
      places.push_back(track.place_at(std::lerp(length, track.length_at(neighbour), shift)));
    }
  }
  std::sort(places.begin(), places.end());
  places.erase(std::unique(places.begin(), places.end()), places.end());
  std::vector<Trial> trials;
  trials.reserve(places.size());
  for (const double place : places) {
    trials.push_back({place, HUGE_VAL});
  }
  return trials;
}

void move_side_anchors(Level& level, const Track& track, const std::vector<Block>& stiffness,
                       std::size_t side) {
  const std::size_t first = level.size.corner(side);
  const std::size_t last = level.size.corner(side + 1);
  const SharpVertices sharp(level, track, side);
  std::vector<std::vector<Trial>> table{{{level.anchors[first], 0}}};
  for (std::size_t k = first + 1; k <= last; ++k) {
    std::vector<Trial> trials = k < last ? trials_for(level, track, k)
                                         : std::vector<Trial>{{level.anchors[last], HUGE_VAL}};
    const Block& spring = stiffness[k % stiffness.size()];
    const Point node = level.rim_point(k);
    const double on_land = 1 + land_cell_penalty * crowding(level, k - 1);
    for (Trial& trial : trials) {
      const std::vector<Trial>& earlier = table.back();
      for (std::size_t n = 0; n < earlier.size() && earlier[n].place < trial.place; ++n) {
        if (earlier[n].cost < trial.cost) {
          const double cost = earlier[n].cost +
                              track.lost_area(earlier[n].place, trial.place, on_land) +
                              sharp.penalty(earlier[n].place, trial.place);
          trial = cost < trial.cost ? Trial{trial.place, cost, n} : trial;
        }
      }
      const Point gap = track.point(trial.place) - node;
      trial.cost += gap.x * (spring.xx * gap.x + 2 * spring.xy * gap.y) + spring.yy * gap.y * gap.y;
    }
    table.push_back(std::move(trials));
  }
  if (table.back().front().cost < HUGE_VAL) {
    std::size_t chosen = table.back().front().previous;
    for (std::size_t k = last - 1; k > first; --k) {
      level.anchors[k] = table[k - first][chosen].place;
      chosen = table[k - first][chosen].previous;
    }
  }
}

}  // namespace

void move_anchors(Level& level, const Track& track, const std::vector<Block>& stiffness) {
  parallel_for(4, 1, [&](std::size_t side, std::size_t /*end*/) {
    if (track.slides(side)) {
      move_side_anchors(level, track, stiffness, side);
    }
  });
}

}  // namespace trama
