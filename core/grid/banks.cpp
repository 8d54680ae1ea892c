#include "grid/banks.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <optional>

#include "grid/sides.h"
#include "grid/slits.h"

// A place is a length along the whole shore, counter-clockwise from the first corner.
namespace trama {
namespace {

/// The places of one side's nodes, rising.
class NodePlaces {
 public:
  NodePlaces(const Boundary& boundary, const ArcLength& shore, std::size_t side, double start) {
    for (const double fraction : boundary.spacing.fractions.at(side)) {
      places_.push_back(start +
                        shore.length(side) * (runs_clockwise(side) ? 1 - fraction : fraction));
    }
    std::ranges::sort(places_);
  }

  [[nodiscard]] double cells() const { return static_cast<double>(places_.size() - 1); }
  [[nodiscard]] double index_at(double place) const {
    const auto next = std::upper_bound(places_.begin() + 1, places_.end() - 1, place);
    return static_cast<double>(next - places_.begin()) - (*next - place) / (*next - *(next - 1));
  }
  [[nodiscard]] double place_at(double index) const {
    const double whole = std::clamp(std::floor(index), 0.0, cells() - 1);
    const auto k = static_cast<std::size_t>(whole);
    return std::lerp(places_[k], places_[k + 1], index - whole);
  }

 private:
  std::vector<double> places_;
};

/// A part of one side that is all bank or all open shore.
struct Reach {
  std::size_t side = 0;
  double from = 0;
  double to = 0;
  std::optional<std::size_t> twin{};  ///< The reach that is its other bank.
  double wanted = 0;                  ///< The cells that it has now; not a whole number.
  double cells = 0;                   ///< 0 until it is settled.
};

std::vector<Reach> reaches_between(const std::array<double, 5>& corners,
                                   const std::vector<Slit>& slits) {
  const double slack = slit_slack * corners.back();
  const auto facing = [&](double place) -> std::optional<double> {
    const auto slit = std::ranges::find_if(
        slits, [&](const Slit& one) { return one.from < place && place < one.to; });
    return slit == slits.end() ? std::nullopt : std::optional(slit->sum - place);
  };
  std::vector<double> ends(corners.begin(), corners.end());
  for (const double corner : corners) {
    ends.push_back(facing(corner).value_or(corner));
  }
  for (const Slit& slit : slits) {
    ends.insert(ends.end(), {slit.from, slit.to});
  }
  std::ranges::sort(ends);
  std::vector<Reach> reaches;
  for (std::size_t k = 1; k < ends.size(); ++k) {
    if (ends[k] - ends[k - 1] > slack) {
      const auto side =
          std::ranges::upper_bound(corners, (ends[k - 1] + ends[k]) / 2) - corners.begin();
      reaches.push_back({static_cast<std::size_t>(side) - 1, ends[k - 1], ends[k]});
    }
  }
  for (Reach& reach : reaches) {
    if (const std::optional<double> other = facing((reach.from + reach.to) / 2)) {
      reach.twin =
          std::ranges::upper_bound(reaches, *other, {}, &Reach::from) - reaches.begin() - 1;
    }
  }
  return reaches;
}

/// Settles the cells of a side's reaches, banks first. False if they cannot add up to `cells`.
bool share_side(std::vector<Reach>& reaches, std::size_t side, double cells) {
  const auto sum = [&](auto value) {
    return std::accumulate(reaches.begin(), reaches.end(), 0.0,
                           [&](double so_far, const Reach& reach) {
                             return so_far + (reach.side == side ? value(reach) : 0);
                           });
  };
  const auto settled = [](const Reach& reach) { return reach.cells; };
  const auto unsettled = [](const Reach& reach) { return reach.cells == 0 ? reach.wanted : 0; };
  for (const bool banks : {true, false}) {
    for (Reach& reach : reaches) {
      if (reach.side == side && reach.cells == 0 && reach.twin.has_value() == banks) {
        reach.cells =
            std::max(1.0, std::round((cells - sum(settled)) * reach.wanted / sum(unsettled)));
        if (reach.twin) {
          reaches[*reach.twin].cells = reach.cells;
        }
      }
    }
  }
  return sum(settled) == cells;
}

void share_cells(std::vector<Reach>& reaches, const std::vector<NodePlaces>& sides) {
  for (Reach& reach : reaches) {
    reach.wanted = sides[reach.side].index_at(reach.to) - sides[reach.side].index_at(reach.from);
  }
  for (Reach& reach : reaches) {
    if (reach.twin) {
      reach.wanted = reaches[*reach.twin].wanted = (reach.wanted + reaches[*reach.twin].wanted) / 2;
    }
  }
  // A side that is all bank has no choice, so it comes first.
  std::array<std::size_t, 4> order{0, 1, 2, 3};
  std::stable_partition(order.begin(), order.end(), [&](std::size_t side) {
    return std::ranges::all_of(
        reaches, [&](const Reach& reach) { return reach.side != side || reach.twin; });
  });
  for (const std::size_t side : order) {
    if (!share_side(reaches, side, sides[side].cells())) {
      throw Error(
          message("with %1 nodes on side %2 the banks of the slit cannot have the same nodes; "
                  "change --size or --corners",
                  static_cast<std::size_t>(sides[side].cells()) + 1, side + 1));
    }
  }
}

}  // namespace

void pair_banks(Boundary& boundary, const ArcLength& shore) {
  std::array<double, 5> corners{};
  std::vector<NodePlaces> sides;
  for (std::size_t side = 0; side < 4; ++side) {
    sides.emplace_back(boundary, shore, side, corners.at(side));
    corners.at(side + 1) = corners.at(side) + shore.length(side);
  }
  std::vector<Reach> reaches = reaches_between(corners, find_slits(shore));
  share_cells(reaches, sides);
  const auto offset = [&](const Reach& reach, double t) {
    const NodePlaces& nodes = sides[reach.side];
    return nodes.place_at(std::lerp(nodes.index_at(reach.from), nodes.index_at(reach.to), t)) -
           reach.from;
  };
  for (std::size_t side = 0; side < 4; ++side) {
    std::vector<double> lengths;
    bool has_a_bank = false;
    for (const Reach& reach : reaches) {
      for (std::size_t k = 0; reach.side == side && k < static_cast<std::size_t>(reach.cells);
           ++k) {
        const double t = static_cast<double>(k) / reach.cells;
        const double own = offset(reach, t);
        const double other =
            reach.twin ? reach.to - reach.from - offset(reaches[*reach.twin], 1 - t) : own;
        lengths.push_back(reach.from - corners.at(side) + (own + other) / 2);
        has_a_bank = has_a_bank || reach.twin;
      }
    }
    if (!has_a_bank) {
      continue;
    }
    lengths.front() = 0;
    lengths.push_back(shore.length(side));
    boundary.spacing.automatic.at(side) = false;
    for (std::size_t k = 0; k < lengths.size(); ++k) {
      const std::size_t node = runs_clockwise(side) ? lengths.size() - 1 - k : k;
      const double fraction = lengths[k] / lengths.back();
      boundary.spacing.fractions.at(side)[node] = runs_clockwise(side) ? 1 - fraction : fraction;
      boundary.sides.at(side)[node] = shore.point(side, lengths[k]);
    }
  }
}

}  // namespace trama
