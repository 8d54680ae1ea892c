#include "io/read/strokes.h"

#include <algorithm>
#include <limits>
#include <map>
#include <tuple>
#include <utility>

#include "io/read/chains.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// Of the drawing's size: ends meet within what six printed digits may lose.
constexpr double joint_share = 1e-6;
/// Of a ring's length squared: an area that rounding can explain.
constexpr double flat_share = 1e-14;
constexpr std::size_t no_dart = std::numeric_limits<std::size_t>::max();

/// Strokes as a plane graph. Dart 2k runs along stroke k, and dart 2k + 1 back.
class Network {
 public:
  explicit Network(const std::vector<Stroke>& strokes)
      : strokes_(strokes), around_(2 * strokes.size()) {
    // Sorting by joint and then by direction puts the darts around each joint in order.
    std::vector<std::tuple<std::size_t, double, long long, std::size_t>> order;
    for (std::size_t dart = 0; dart < around_.size(); ++dart) {
      const Stroke& stroke = strokes[dart / 2];
      const std::vector<Point>& points = stroke.points;
      require_usable_points(points);
      const Point way =
          dart % 2 == 0 ? points[1] - points[0] : points[points.size() - 2] - points.back();
      // Lines drawn twice must lie side by side, so their order is opposite at their two ends.
      const auto rank = static_cast<long long>(dart / 2);
      order.emplace_back(joint(dart), std::atan2(way.y + 0.0, way.x),
                         joint(dart) < joint(dart ^ 1) ? rank : -rank, dart);
    }
    std::sort(order.begin(), order.end());
    for (std::size_t first = 0, k = 0; k < order.size(); ++k) {
      const bool last = k + 1 == order.size() || std::get<0>(order[k + 1]) != std::get<0>(order[k]);
      around_[std::get<3>(order[k])] = std::get<3>(order[last ? first : k + 1]);
      first = last ? k + 1 : first;
    }
  }

  /// The darts of each connected part, from the part's first stroke on.
  [[nodiscard]] std::vector<std::vector<std::size_t>> parts() const {
    std::vector<std::vector<std::size_t>> found;
    std::vector<bool> seen(around_.size());
    for (std::size_t start = 0; start < around_.size(); ++start) {
      if (seen[start]) {
        continue;
      }
      std::vector<std::size_t> darts{start};
      seen[start] = true;
      for (std::size_t k = 0; k < darts.size(); ++k) {
        for (const std::size_t next : {darts[k] ^ 1, around_[darts[k]]}) {
          if (!seen[next]) {
            seen[next] = true;
            darts.push_back(next);
          }
        }
      }
      found.push_back(std::move(darts));
    }
    return found;
  }

  /// The darts from one end of `part` to the other, if it is a plain path.
  [[nodiscard]] std::vector<std::size_t> path(const std::vector<std::size_t>& part) const {
    std::size_t start = no_dart;
    for (const std::size_t dart : part) {
      if (around_[around_[dart]] != dart) {
        return {};
      }
      start = around_[dart] == dart ? std::min(start, dart) : start;
    }
    std::vector<std::size_t> darts;
    for (std::size_t dart = start; start != no_dart && 2 * darts.size() < part.size();
         dart = around_[dart ^ 1]) {
      darts.push_back(dart);
    }
    return darts;
  }

  /// The darts around the largest face of `part`, which is its outside, without dead ends.
  [[nodiscard]] std::vector<std::size_t> outer_edge(const std::vector<std::size_t>& part,
                                                    std::vector<bool>& walked) const {
    std::vector<std::size_t> best;
    double largest = -1;
    for (const std::size_t start : part) {
      std::vector<std::size_t> face;
      for (std::size_t dart = start; !walked[dart]; dart = around_[dart ^ 1]) {
        walked[dart] = true;
        if (!face.empty() && face.back() == (dart ^ 1)) {
          face.pop_back();
        } else {
          face.push_back(dart);
        }
      }
      std::ptrdiff_t stem = 0;
      while (2 * stem < std::ssize(face) && face.begin()[stem] == (face.rbegin()[stem] ^ 1)) {
        ++stem;
      }
      face = {face.begin() + stem, face.end() - stem};
      if (const double area = std::abs(signed_area(points_of(face))); area > largest) {
        largest = area;
        best = std::move(face);
      }
    }
    // It starts with its earliest stroke, the way that runs, so that vertices keep their numbers.
    if (!best.empty() && *std::ranges::min_element(best) % 2 == 1) {
      std::ranges::reverse(best);
      std::ranges::transform(best, best.begin(), [](std::size_t dart) { return dart ^ 1; });
    }
    std::rotate(best.begin(), std::ranges::min_element(best), best.end());
    return best;
  }

  /// The darts of the longest path through `part`, if that has spurs but encloses nothing.
  [[nodiscard]] std::vector<std::size_t> trunk(const std::vector<std::size_t>& part) const {
    return path_to_farthest(path_to_farthest(part[0]).back() ^ 1);
  }

  [[nodiscard]] std::vector<Point> points_of(const std::vector<std::size_t>& darts) const {
    std::vector<Point> points;
    for (const std::size_t dart : darts) {
      const std::vector<Point>& more = strokes_[dart / 2].points;
      points.resize(std::max<std::size_t>(points.size(), 1) - 1);
      if (dart % 2 == 0) {
        points.insert(points.end(), more.begin(), more.end());
      } else {
        points.insert(points.end(), more.rbegin(), more.rend());
      }
    }
    return points;
  }

 private:
  [[nodiscard]] std::size_t joint(std::size_t dart) const {
    return dart % 2 == 0 ? strokes_[dart / 2].from : strokes_[dart / 2].to;
  }

  /// From the joint that `start` leaves. It is `start` alone if that reaches no other joint.
  [[nodiscard]] std::vector<std::size_t> path_to_farthest(std::size_t start) const {
    struct Arrival {
      std::size_t dart = no_dart;
      double length = 0;
    };
    std::map<std::size_t, Arrival> arrivals{{joint(start), {}}};
    Arrival farthest;
    std::vector<std::size_t> queue{start};
    for (std::size_t k = 0; k < queue.size(); ++k) {
      const double so_far = arrivals[joint(queue[k])].length;
      std::size_t dart = queue[k];
      do {
        const Arrival next{dart, so_far + length_of_line(strokes_[dart / 2].points)};
        if (arrivals.emplace(joint(dart ^ 1), next).second) {
          queue.push_back(dart ^ 1);
          farthest = next.length > farthest.length ? next : farthest;
        }
      } while ((dart = around_[dart]) != queue[k]);
    }
    std::vector<std::size_t> darts;
    for (std::size_t dart = farthest.dart; dart != no_dart; dart = arrivals[joint(dart)].dart) {
      darts.push_back(dart);
    }
    std::ranges::reverse(darts);
    return darts.empty() ? std::vector{start} : darts;
  }

  const std::vector<Stroke>& strokes_;
  std::vector<std::size_t> around_;  ///< The next dart that leaves the same joint.
};

/// Gives the same number to points within about `tolerance` of each other.
class Joints {
 public:
  Joints(Point origin, double tolerance) : origin_(origin), tolerance_(tolerance) {}

  std::size_t number_of(Point point) {
    const Point scaled = (point - origin_) / tolerance_;
    const std::pair cell{std::round(scaled.x), std::round(scaled.y)};
    for (const double right : {0, -1, 1}) {
      const auto near = cells_.lower_bound({cell.first + right, cell.second - 1});
      if (near != cells_.end() && near->first <= std::pair{cell.first + right, cell.second + 1}) {
        return near->second;
      }
    }
    return cells_.emplace(cell, cells_.size()).first->second;
  }

  /// A number that no point has.
  std::size_t unshared() { return --unshared_; }

 private:
  Point origin_;
  double tolerance_;
  std::map<std::pair<double, double>, std::size_t> cells_;
  std::size_t unshared_ = no_dart;
};

}  // namespace

void add_joined_strokes(const std::vector<Stroke>& strokes, Drawing& drawing) {
  const Network network(strokes);
  std::vector<bool> walked(2 * strokes.size());
  std::vector<Chain> chains;
  for (const std::vector<std::size_t>& part : network.parts()) {
    std::vector<std::size_t> darts = network.path(part);
    bool closed = false;
    if (darts.empty()) {
      darts = network.outer_edge(part, walked);
      const Ring ring = network.points_of(darts);
      // Lines that are drawn twice close, but around nothing.
      const double length = length_of_line(ring);
      closed = part.size() == 2 || std::abs(signed_area(ring)) > flat_share * length * length;
      darts = closed ? darts : network.trunk(part);
    }
    Chain chain{.points = network.points_of(darts),
                .name = strokes[part[0] / 2].name,
                .first_stroke = part[0] / 2,
                .strokes = std::min(darts.size(), part.size() / 2),
                .closed = closed};
    if (length_of_line(chain.points) > 0) {
      chain.points.resize(chain.points.size() - (closed ? 1 : 0));
      chains.push_back(std::move(chain));
    }
  }
  const std::size_t unused = strokes.size() - add_chains(std::move(chains), drawing);
  if (unused > 0) {
    drawing.warnings.push_back(message(
        "%1 of the file's lines are no part of a closed outline, and were left out", unused));
  }
}

void add_strokes_by_position(std::vector<Stroke> strokes, Drawing& drawing) {
  std::erase_if(strokes, [](const Stroke& stroke) { return length_of_line(stroke.points) == 0; });
  if (strokes.empty()) {
    return;
  }
  const Point origin = strokes[0].points[0];
  double size = 0;
  double shortest = std::numeric_limits<double>::infinity();
  for (const Stroke& stroke : strokes) {
    require_usable_points(stroke.points);
    const double length = length_of_line(stroke.points);
    size = std::max(size, distance(origin, stroke.points[0]) + length);
    shortest = std::min(shortest, length);
  }

  // The two ends of one stroke must not become one joint.
  const double tolerance = std::min(joint_share * size, shortest / 4);
  Joints joints(origin, tolerance);
  for (Stroke& stroke : strokes) {
    if (distance(stroke.points[0], stroke.points.back()) <= tolerance) {
      stroke.from = stroke.to = joints.unshared();
    } else {
      stroke.from = joints.number_of(stroke.points[0]);
      stroke.to = joints.number_of(stroke.points.back());
    }
  }
  add_joined_strokes(strokes, drawing);
}

}  // namespace trama
