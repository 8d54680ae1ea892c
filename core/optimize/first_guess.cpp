#include "optimize/first_guess.h"

#include <algorithm>

namespace trama {
namespace {

// Past this many cells the map would change little, and finer levels add the detail.
constexpr double most_mapped_cells = 10'000;
// The map's mesh takes a little more of the shore than the grid has boundary nodes.
constexpr double detail_per_node = 1.2;
constexpr double most_detail = 1000;
constexpr double least_detail = 60;
constexpr int map_steps = 150;
constexpr std::size_t buckets_across = 32;

/// Finds the triangle that covers a point of the unit square.
class TriangleFinder {
 public:
  TriangleFinder(const Triangulation& mesh, const std::vector<Point>& square)
      : mesh_(mesh), square_(square), buckets_(buckets_across * buckets_across) {
    for (std::size_t k = 0; k < mesh.triangles.size(); ++k) {
      const auto& [a, b, c] = mesh.triangles[k];
      const auto [left, right] = std::minmax({square[a].x, square[b].x, square[c].x});
      const auto [bottom, top] = std::minmax({square[a].y, square[b].y, square[c].y});
      for (std::size_t row = bucket(bottom); row <= bucket(top); ++row) {
        for (std::size_t column = bucket(left); column <= bucket(right); ++column) {
          buckets_[row * buckets_across + column].push_back(k);
        }
      }
    }
  }

  [[nodiscard]] Point in_region(Point point) const {
    double deepest = -HUGE_VAL;
    Point found;
    for (const std::size_t k : buckets_[bucket(point.y) * buckets_across + bucket(point.x)]) {
      const auto& [a, b, c] = mesh_.triangles[k];
      const double area = cross(square_[b] - square_[a], square_[c] - square_[a]);
      const double of_b = cross(point - square_[a], square_[c] - square_[a]) / area;
      const double of_c = cross(square_[b] - square_[a], point - square_[a]) / area;
      const double depth = std::min({1 - of_b - of_c, of_b, of_c});
      if (area > 0 && depth > deepest) {
        deepest = depth;
        const auto& at = mesh_.vertices;
        found = at[a] + of_b * (at[b] - at[a]) + of_c * (at[c] - at[a]);
      }
    }
    return found;
  }

 private:
  static std::size_t bucket(double coordinate) {
    return coordinate > 0 ? static_cast<std::size_t>(std::min(coordinate, 0.9999) * buckets_across)
                          : 0;
  }

  const Triangulation& mesh_;
  const std::vector<Point>& square_;
  std::vector<std::vector<std::size_t>> buckets_;
};

double counter_clockwise(std::size_t side, double fraction) {
  return side < 2 ? fraction : 1 - fraction;
}

}  // namespace

FirstGuess::FirstGuess(const Track& track, const Spacing& spacing, LevelSize size,
                       const Progress& progress)
    : track_(track) {
  const auto along_i = static_cast<double>(size.ni - 1);
  const auto along_j = static_cast<double>(size.nj - 1);
  MapOptions options{.cells = std::min(along_i * along_j, most_mapped_cells),
                     .proportion = along_i / along_j,
                     .steps = map_steps};
  const double rim_nodes = 2 * (along_i + along_j) * std::sqrt(options.cells / (along_i * along_j));
  const auto detail =
      static_cast<std::size_t>(std::clamp(detail_per_node * rim_nodes, least_detail, most_detail));
  region_ = mesh_region(track.ring(), {0, track.corner(1), track.corner(2), track.corner(3)},
                        detail, options.cells);
  for (std::size_t side = 0; side < 4; ++side) {
    options.corners[side] = region_.rim_index(track.corner(side));
    if (!track.slides(side)) {
      options.pinned[side] = [&, side](double place) {
        const std::vector<double>& fractions = spacing.fractions[side];
        const double share = (place - static_cast<double>(track.corner(side))) /
                             static_cast<double>(track.corner(side + 1) - track.corner(side));
        const double index =
            counter_clockwise(side, share) * static_cast<double>(fractions.size() - 1);
        return counter_clockwise(side, value_at(fractions, index));
      };
    }
  }
  map_ = map_to_rectangle(region_, options, progress);
}

std::vector<double> FirstGuess::rim_places(const Level& level) const {
  const auto& rim = region_.mesh.rim;
  std::vector<double> places;
  for (std::size_t side = 0; side < 4; ++side) {
    const std::size_t first = region_.rim_index(track_.corner(side));
    std::vector<double> rising;
    for (std::size_t k = first; k <= region_.rim_index(track_.corner(side + 1)); ++k) {
      const Point point = map_.square[rim[k % rim.size()].vertex];
      rising.push_back(counter_clockwise(side, side % 2 == 0 ? point.x : point.y));
    }
    // The map's barrier is not quite hard.
    std::sort(rising.begin(), rising.end());
    const std::size_t edges = level.size.corner(side + 1) - level.size.corner(side);
    for (std::size_t k = 0; k < edges; ++k) {
      const double fraction = level.ideal.fraction(side, side < 2 ? k : edges - k);
      places.push_back(static_cast<double>(first) +
                       (k == 0 ? 0 : place_among(rising, counter_clockwise(side, fraction))));
    }
  }
  return places;
}

void FirstGuess::set_anchors(Level& level) const {
  std::vector<double> lengths;
  for (const auto& rim : region_.mesh.rim) {
    lengths.push_back(track_.length_at(rim.place));
  }
  lengths.push_back(track_.length_at(static_cast<double>(track_.corner(4))));
  level.anchors.clear();
  for (const double place : rim_places(level)) {
    level.anchors.push_back(track_.place_at(value_at(lengths, place)));
  }
  pin_anchors(level, track_);
}

void FirstGuess::set_nodes(Level& level) const {
  level.grid = {level.size.ni, level.size.nj, std::vector<Point>(level.size.nodes())};
  const TriangleFinder finder(region_.mesh, map_.square);
  for (std::size_t j = 1; j + 1 < level.size.nj; ++j) {
    for (std::size_t i = 1; i + 1 < level.size.ni; ++i) {
      level.grid.at(i, j) = finder.in_region(level.ideal.in_square(i, j));
    }
  }
  std::vector<Point> rim_points;
  for (const auto& rim : region_.mesh.rim) {
    rim_points.push_back(region_.mesh.vertices[rim.vertex]);
  }
  rim_points.push_back(rim_points.front());
  const std::vector<double> places = rim_places(level);
  for (std::size_t k = 0; k < places.size(); ++k) {
    level.grid.nodes[level.size.node(k)] = value_at(rim_points, places[k]);
  }
}

}  // namespace trama
