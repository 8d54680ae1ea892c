#include "io/read/pieces.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "base/crossings.h"
#include "base/polygon.h"
#include "io/read/gaps.h"
#include "io/read/nesting.h"
#include "io/read/strokes.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// The edge that closes a ring, or leads on to the next side, is about as long as the others.
constexpr double longest_step_in_edges = 2;
/// Of a run's length: the closing edge of a right triangle is 0.71, that of a bank nearly 1.
constexpr double longest_closing_share = 0.75;

double closing_gap(const Shape& piece) { return distance(piece.shore.back(), piece.shore[0]); }

/// Whether the edges that lead from each of the pieces at `starts` to the next cross any other.
bool steps_cross(const Ring& all, const std::vector<std::size_t>& starts) {
  const auto is_step = [&](std::size_t edge) {
    return std::ranges::binary_search(starts, (edge + 1) % all.size());
  };
  return std::ranges::any_of(find_crossings(all), [&](const Crossing& crossing) {
    return is_step(crossing.first) || is_step(crossing.second);
  });
}

bool one_lies_in_the_largest(const std::vector<Shape>& pieces) {
  const Shape& largest = largest_of(pieces);
  const EdgeTree region(largest.shore);
  return std::ranges::any_of(pieces, [&](const Shape& piece) {
    return &piece != &largest && piece.shore.size() >= 3 &&
           closing_gap(piece) <= longest_step_in_edges * longest_edge_of(piece.shore) &&
           lies_within(piece.shore, region);
  });
}

/// How many ends of open pieces lie at each place.
std::map<std::pair<double, double>, std::size_t> open_ends_of(const std::vector<Shape>& pieces) {
  std::map<std::pair<double, double>, std::size_t> ends;
  for (const Shape& piece : pieces) {
    for (const Point end : {piece.shore[0], piece.shore.back()}) {
      ends[{end.x, end.y}] += piece.shore[0] == piece.shore.back() ? 0 : 1;
    }
  }
  return ends;
}

/// Whether the pieces are the sides of one ring, in their order.
bool are_sides(const Ring& all, const std::vector<std::size_t>& starts,
               const std::vector<Shape>& pieces) {
  double steps = 0;
  double gaps = 0;
  double longest_step = 0;
  double longest_edge = 0;
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    if (ends_at_its_start(pieces[k].shore)) {
      return false;
    }
    const double step = distance(pieces[k].shore.back(), pieces[(k + 1) % pieces.size()].shore[0]);
    steps += step;
    gaps += closing_gap(pieces[k]);
    longest_step = std::max(longest_step, step);
    longest_edge = std::max(longest_edge, longest_edge_of(pieces[k].shore));
  }
  // Pieces that share their ends are joined by those, unless they are in order already.
  if (std::ranges::any_of(open_ends_of(pieces), [](const auto& end) { return end.second > 1; })) {
    return 2 * steps < gaps && !steps_cross(all, starts);
  }
  return (steps < gaps || longest_step <= longest_step_in_edges * longest_edge) &&
         !steps_cross(all, starts) && !one_lies_in_the_largest(pieces);
}

/// Whether two closed rings, with the way from one to the other and back, are a sound shore.
bool make_a_slit(const Ring& all, const std::vector<std::size_t>& starts, bool may_start_outside) {
  const std::vector<Shape> rings = cut_at({.shore = all}, starts);
  const double first = signed_area(rings[0].shore);
  const double second = signed_area(rings[1].shore);
  const bool starts_inside = std::abs(first) < std::abs(second);
  return first * second < 0 && (starts_inside || may_start_outside) &&
         lies_within(rings[starts_inside ? 0 : 1].shore,
                     EdgeTree(rings[starts_inside ? 1 : 0].shore)) &&
         !steps_cross(all, starts);
}

}  // namespace

std::vector<Shape> cut_at(const Shape& shape, const std::vector<std::size_t>& starts) {
  std::vector<Shape> pieces;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const std::size_t end = k + 1 < starts.size() ? starts[k + 1] : shape.shore.size();
    const auto part = [&](const std::vector<Point>& all) {
      return all.empty() ? Ring() : Ring(all.data() + starts[k], all.data() + end);
    };
    pieces.push_back({.name = shape.name,
                      .shore = part(shape.shore),
                      .tangents = part(shape.tangents),
                      .loose = true});
  }
  return pieces;
}

bool ends_at_its_start(const std::vector<Point>& points) {
  return points.size() >= 4 && points.back() == points[0];
}

std::vector<std::size_t> starts_of_closed_rings(const std::vector<Point>& points) {
  std::vector<std::size_t> starts{0};
  std::size_t edges = 0;
  for (std::size_t k = 1; k < points.size(); ++k) {
    edges += k > starts.back() && points[k] != points[k - 1] ? 1 : 0;
    const bool is_repeated = k + 1 < points.size() && points[k + 1] == points[k];
    if (edges >= 3 && points[k] == points[starts.back()] && !is_repeated) {
      starts.push_back(k + 1);
      edges = 0;
    }
  }
  starts.resize(starts.back() == points.size() && starts.size() > 1 ? starts.size() - 1 : 1);
  return starts;
}

void add_pieces(std::vector<Shape> pieces, Drawing& drawing) {
  std::erase_if(pieces, [](const Shape& piece) { return piece.shore.empty(); });
  for (const Shape& piece : pieces) {
    require_usable_points(piece.shore);
  }
  auto open_ends = open_ends_of(pieces);
  std::vector<Stroke> lines;
  for (Shape& piece : pieces) {
    const Ring& points = piece.shore;
    const auto is_shared = [&](Point end) { return open_ends[{end.x, end.y}] > 1; };
    if (ends_at_its_start(points)) {
      for (Shape& ring : cut_at(piece, starts_of_closed_rings(points))) {
        drawing.shapes.push_back(std::move(ring));
      }
    } else if (points.size() >= 3 && !is_shared(points[0]) && !is_shared(points.back()) &&
               closing_gap(piece) <= std::min(longest_step_in_edges * longest_edge_of(points),
                                              longest_closing_share * length_of_line(points))) {
      piece.loose = true;
      drawing.shapes.push_back(std::move(piece));
    } else {
      lines.push_back({.points = std::move(piece.shore), .name = std::move(piece.name)});
    }
  }
  add_strokes_by_position(std::move(lines), drawing);
}

void add_listed_points(Shape all, const std::vector<std::size_t>& starts, bool slit,
                       Drawing& drawing) {
  require_usable_points(all.shore);
  if (starts.size() > 1) {
    std::vector<Shape> pieces = cut_at(all, starts);
    if (!are_sides(all.shore, starts, pieces)) {
      add_pieces(std::move(pieces), drawing);
      return;
    }
  }
  const std::vector<std::size_t> rings = starts_of_closed_rings(all.shore);
  if (rings.size() == 1 || (rings.size() == 2 && make_a_slit(all.shore, rings, slit))) {
    all.loose = true;
    drawing.shapes.push_back(std::move(all));
    return;
  }
  for (Shape& ring : cut_at(all, rings)) {
    drawing.shapes.push_back(std::move(ring));
  }
}

void add_lone_points(std::vector<Point> points, const std::vector<double>& ranks,
                     Drawing& drawing) {
  if (points.size() < 3) {
    return;
  }
  if (ranks.size() == points.size()) {
    std::vector<std::size_t> order(points.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t k) { return ranks[k]; });
    std::vector<Point> ranked(points.size());
    std::ranges::transform(order, ranked.begin(), [&](std::size_t k) { return points[k]; });
    if (running_lengths(ranked).back() < running_lengths(points).back()) {
      points = std::move(ranked);
    }
  }
  drawing.warnings.push_back(message("the file has no lines, so its points were joined in order"));
  add_listed_points({.shore = std::move(points)}, {0}, false, drawing);
}

}  // namespace trama
