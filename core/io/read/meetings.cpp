#include "io/read/meetings.h"

#include <algorithm>

#include "curve/box_tree.h"

namespace trama {
namespace {

/// Of the size of all open lines: about a pen's width on the sheet that they were traced from.
constexpr double hair_share = 0.01;
/// Of either line's length: a wider gap is no slip, however small the two are in the drawing.
constexpr double gap_share_of_line = 0.25;
/// Of a line's length: what may be cut off as a slight overshoot.
constexpr double slight_overshoot_share = 0.15;
/// Of the length of the line that is drawn across another.
constexpr double long_overshoot_share = 1.0 / 3;
/// Cutting off a length costs less than bridging it, so that overlapping ends make no zigzag.
constexpr double cost_of_cutting = 0.1;
/// The cosine of 120 degrees.
constexpr double cosine_of_turning_back = -0.5;
/// An end's nearest partner may be taken by a nearer one, but hardly all of these.
constexpr std::size_t meetings_for_an_end = 4;
/// A dense hatching has a crossing for each pair of lines; the search stops short of that.
constexpr std::size_t visits_for_an_edge = 200;
constexpr std::size_t spare_visits = 1'000'000;

struct ChainEdge {
  std::size_t chain = 0;
  std::size_t index = 0;
  Point from{};
  Point to{};

  [[nodiscard]] Box box() const {
    Box both{from, from};
    both.add(to);
    return both;
  }
};

std::vector<ChainEdge> edges_of_chains(const std::vector<Chain>& chains) {
  std::vector<ChainEdge> edges;
  for (std::size_t chain = 0; chain < chains.size(); ++chain) {
    const std::vector<Point>& points = chains[chain].points;
    for (std::size_t k = 0; k + 1 < points.size(); ++k) {
      if (points[k] != points[k + 1]) {
        edges.push_back({chain, k, points[k], points[k + 1]});
      }
    }
  }
  return edges;
}

class MeetingSearch {
 public:
  MeetingSearch(const std::vector<ChainEdge>& edges, const std::vector<std::vector<double>>& along,
                Overshoot overshoot)
      : edges_(edges),
        along_(along),
        overshoot_(overshoot),
        tree_(curve::tree_of(edges, [](const ChainEdge& edge) { return edge.box(); })),
        best_(2 * along.size()),
        visits_left_(visits_for_an_edge * edges.size() + spare_visits) {
    Box all;
    for (const ChainEdge& edge : edges) {
      all.add(edge.box());
    }
    hair_ = hair_share * all.diagonal();
  }

  std::vector<Meeting> run() {
    for (std::size_t k = 0; k < edges_.size(); ++k) {
      for (const std::size_t side : {0, 1}) {
        if (is_outermost(k, side)) {
          search_round_end(edges_[k], side);
        }
      }
    }
    for (std::size_t k = 0; k < edges_.size(); ++k) {
      near(edges_[k].box(), [&](std::size_t other) {
        if (other > k) {
          offer_crossing(edges_[k], edges_[other]);
        }
      });
    }
    std::vector<Meeting> meetings;
    for (const std::vector<Meeting>& of_end : best_) {
      meetings.insert(meetings.end(), of_end.begin(), of_end.end());
    }
    std::ranges::stable_sort(meetings, {}, &Meeting::cost);
    return meetings;
  }

 private:
  [[nodiscard]] double length(std::size_t chain) const { return along_[chain].back(); }
  [[nodiscard]] double tip(std::size_t end) const { return end % 2 == 0 ? 0 : length(end / 2); }
  [[nodiscard]] double along(const ChainEdge& edge, double fraction) const {
    const std::vector<double>& lengths = along_[edge.chain];
    return std::lerp(lengths[edge.index], lengths[edge.index + 1], fraction);
  }
  [[nodiscard]] bool is_outermost(std::size_t edge, std::size_t side) const {
    const std::size_t beyond = side == 0 ? edge - 1 : edge + 1;
    return beyond >= edges_.size() || edges_[beyond].chain != edges_[edge].chain;
  }

  template <typename Visit>
  void near(const Box& place, const Visit& visit) {
    tree_.search(
        place.low, [&](const Box& box) { return visits_left_ > 0 && box.overlaps(place); },
        [&](std::size_t edge) {
          visits_left_ -= std::min<std::size_t>(visits_left_, 1);
          visit(edge);
        });
  }

  void search_round_end(const ChainEdge& last, std::size_t side) {
    const std::size_t end = 2 * last.chain + side;
    const Point point = side == 0 ? last.from : last.to;
    const Point heading = curve::unit(side == 0 ? last.from - last.to : last.to - last.from);
    const double reach = std::min(hair_, gap_share_of_line * length(last.chain));
    near(Box{point, point}.widened(reach), [&](std::size_t k) {
      const ChainEdge& edge = edges_[k];
      for (const std::size_t other_side : {0, 1}) {
        const Point onward = (other_side == 0 ? 1 : -1) * curve::unit(edge.to - edge.from);
        const bool turns_back = dot(heading, onward) < cosine_of_turning_back;
        const auto offer_at = [&](double fraction) {
          const double gap = distance(point, mix(edge.from, edge.to, fraction));
          if (gap <= std::min(reach, gap_share_of_line * length(edge.chain))) {
            // A line that is drawn twice must not take the place of the one that follows it.
            offer({.cost = gap + (turns_back ? hair_ : 0),
                   .ends = {end, 2 * edge.chain + other_side},
                   .cuts = {tip(end), along(edge, fraction)},
                   .turns_back = turns_back});
          }
        };
        if (is_outermost(k, other_side)) {
          offer_at(static_cast<double>(other_side));
        }
        if (!turns_back) {
          offer_at(foot_on_segment(point, edge.from, edge.to));
        }
      }
    });
  }

  void offer_crossing(const ChainEdge& a, const ChainEdge& b) {
    const double area = cross(a.to - a.from, b.to - b.from);
    const double on_a = cross(b.from - a.from, b.to - b.from) / area;
    const double on_b = cross(b.from - a.from, a.to - a.from) / area;
    if (!(on_a >= 0 && on_a <= 1 && on_b >= 0 && on_b <= 1)) {
      return;
    }
    for (const std::size_t a_side : {0, 1}) {
      for (const std::size_t b_side : {0, 1}) {
        offer({.ends = {2 * a.chain + a_side, 2 * b.chain + b_side},
               .cuts = {along(a, on_a), along(b, on_b)},
               .crossing = true});
      }
    }
  }

  void offer(Meeting meeting) {
    const auto [first, second] = meeting.ends;
    const std::array tails{std::abs(meeting.cuts[0] - tip(first)),
                           std::abs(meeting.cuts[1] - tip(second))};
    const std::array shares{tails[0] / length(first / 2), tails[1] / length(second / 2)};
    const bool is_slight = std::ranges::max(shares) <= slight_overshoot_share;
    const bool is_across = overshoot_ == Overshoot::any && first / 2 != second / 2 &&
                           std::ranges::min(shares) <= long_overshoot_share;
    if (first == second || !(is_slight || is_across)) {
      return;
    }
    meeting.cost += cost_of_cutting * (tails[0] + tails[1]);
    std::vector<Meeting>& best = best_[first];
    auto rival = std::ranges::find(best, meeting.ends, &Meeting::ends);
    if (rival == best.end() && best.size() < meetings_for_an_end) {
      best.push_back(meeting);
      return;
    }
    rival = rival == best.end() ? std::ranges::max_element(best, {}, &Meeting::cost) : rival;
    *rival = meeting.cost < rival->cost ? meeting : *rival;
  }

  const std::vector<ChainEdge>& edges_;
  const std::vector<std::vector<double>>& along_;
  Overshoot overshoot_;
  curve::BoxTree tree_;
  std::vector<std::vector<Meeting>> best_;  ///< For each end.
  std::size_t visits_left_;
  double hair_ = 0;
};

}  // namespace

std::vector<Meeting> find_meetings(const std::vector<Chain>& chains,
                                   const std::vector<std::vector<double>>& along,
                                   Overshoot overshoot) {
  const std::vector<ChainEdge> edges = edges_of_chains(chains);
  return edges.empty() ? std::vector<Meeting>() : MeetingSearch(edges, along, overshoot).run();
}

}  // namespace trama
