#include "io/read/gaps.h"

#include <algorithm>
#include <cmath>

#include "base/polygon.h"
#include "io/read/meetings.h"

namespace trama {
namespace {

/// Of the edges on either side: a smaller gap is closed by moving an end, a larger one by an edge.
constexpr double moved_end_share = 0.02;

/// Chains with the meetings that were chosen for their ends.
class Splicer {
 public:
  Splicer(const std::vector<Chain>& chains, Overshoot overshoot)
      : chains_(chains), meeting_at_(2 * chains.size()) {
    for (const Chain& chain : chains) {
      along_.push_back(lengths_along(chain.points));
      cuts_.insert(cuts_.end(), {0, along_.back().back()});
    }
    meetings_ = find_meetings(chains, along_, overshoot);
    for (const Meeting& meeting : meetings_) {
      if (is_free(meeting, 0) && is_free(meeting, 1)) {
        for (const std::size_t k : {0, 1}) {
          meeting_at_[meeting.ends[k]] = &meeting;
          cuts_[meeting.ends[k]] = meeting.cuts[k];
        }
      }
    }
  }

  /// All that hangs together with `chain`, running the way that it does.
  [[nodiscard]] Chain around(std::size_t chain) const {
    std::size_t start = 2 * chain;
    while (meeting_at_[start] != nullptr) {
      if ((start = partner(start) ^ 1) == 2 * chain) {
        break;
      }
    }
    Chain whole{.points = kept_points(start),
                .name = chains_[chain].name,
                .first_stroke = chains_[chain].first_stroke};
    for (std::size_t end = start ^ 1; !whole.closed; end = partner(end) ^ 1) {
      const Chain& piece = chains_[end / 2];
      whole.pieces.push_back(end / 2);
      whole.strokes += piece.strokes;
      whole.joins.insert(whole.joins.end(), piece.joins.begin(), piece.joins.end());
      if (meeting_at_[end] == nullptr) {
        break;
      }
      const std::vector<Point> next = kept_points(partner(end));
      const bool is_one_point = join(whole, *meeting_at_[end], next);
      whole.closed = partner(end) == start;
      if (!whole.closed) {
        whole.points.insert(whole.points.end(), next.begin() + (is_one_point ? 1 : 0), next.end());
      } else if (is_one_point) {
        whole.points.pop_back();
      }
    }
    return whole;
  }

 private:
  [[nodiscard]] bool is_free(const Meeting& meeting, std::size_t k) const {
    const std::size_t end = meeting.ends[k];
    return meeting_at_[end] == nullptr &&
           (end % 2 == 0 ? meeting.cuts[k] < cuts_[end ^ 1] : meeting.cuts[k] > cuts_[end ^ 1]);
  }

  [[nodiscard]] std::size_t partner(std::size_t end) const {
    return meeting_at_[end]->ends[0] + meeting_at_[end]->ends[1] - end;
  }

  [[nodiscard]] double cut_off(std::size_t end) const {
    return end % 2 == 0 ? cuts_[end] : along_[end / 2].back() - cuts_[end];
  }

  [[nodiscard]] Point point_of_cut(std::size_t end) const {
    const std::vector<double>& along = along_[end / 2];
    const std::vector<Point>& points = chains_[end / 2].points;
    const auto k =
        static_cast<std::size_t>(std::ranges::lower_bound(along, cuts_[end]) - along.begin());
    if (k == along.size() || along[k] == cuts_[end]) {
      return points[std::min(k, points.size() - 1)];
    }
    return mix(points[k - 1], points[k], (cuts_[end] - along[k - 1]) / (along[k] - along[k - 1]));
  }

  /// What is left of a chain between its cuts, from `end` on.
  [[nodiscard]] std::vector<Point> kept_points(std::size_t end) const {
    const std::size_t chain = end / 2;
    const std::vector<double>& along = along_[chain];
    const bool keeps_start = cut_off(2 * chain) == 0;
    const bool keeps_finish = cut_off(2 * chain + 1) == 0;
    std::vector<Point> points{point_of_cut(2 * chain)};
    for (std::size_t k = 1; k + 1 < along.size(); ++k) {
      if ((keeps_start || along[k] > cuts_[2 * chain]) &&
          (keeps_finish || along[k] < cuts_[2 * chain + 1])) {
        points.push_back(chains_[chain].points[k]);
      }
    }
    points.push_back(point_of_cut(2 * chain + 1));
    if (end % 2 == 1) {
      std::ranges::reverse(points);
    }
    return points;
  }

  /// Notes that `next` follows `whole`. Returns whether their ends count as one point.
  bool join(Chain& whole, const Meeting& meeting, const std::vector<Point>& next) const {
    const Point end = whole.points.back();
    const double gap = distance(end, next[0]);
    const double cut = cut_off(meeting.ends[0]) + cut_off(meeting.ends[1]);
    if (cut > gap) {
      whole.joins.push_back(
          message("lines overshoot by %1 at %2; they were cut there and joined", cut, end));
    } else if (gap > 0) {
      whole.joins.push_back(
          message("lines miss each other by %1 at %2; they were joined", gap, end));
    }
    const double edge =
        std::min(distance(whole.points[whole.points.size() - 2], end), distance(next[0], next[1]));
    return gap == 0 || meeting.crossing || (!meeting.turns_back && gap <= moved_end_share * edge);
  }

  const std::vector<Chain>& chains_;
  std::vector<std::vector<double>> along_;
  std::vector<Meeting> meetings_;
  std::vector<const Meeting*> meeting_at_;  ///< For each end.
  std::vector<double> cuts_;                ///< For each end, the length along its chain.
};

}  // namespace

double length_of_line(const std::vector<Point>& points) {
  double length = 0;
  for (std::size_t k = 1; k < points.size(); ++k) {
    length += distance(points[k - 1], points[k]);
  }
  return length;
}

double longest_edge_of(const std::vector<Point>& points) {
  double longest = 0;
  for (std::size_t k = 1; k < points.size(); ++k) {
    longest = std::max(longest, distance(points[k - 1], points[k]));
  }
  return longest;
}

std::vector<Chain> join_near_ends(const std::vector<Chain>& chains, Overshoot overshoot) {
  const Splicer splicer(chains, overshoot);
  std::vector<Chain> joined;
  std::vector<bool> used(chains.size());
  for (std::size_t k = 0; k < chains.size(); ++k) {
    if (!used[k]) {
      joined.push_back(splicer.around(k));
      for (const std::size_t piece : joined.back().pieces) {
        used[piece] = true;
      }
    }
  }
  return joined;
}

}  // namespace trama
