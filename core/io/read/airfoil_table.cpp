#include "io/read/airfoil_table.h"

#include <algorithm>
#include <array>

#include "contour/airfoil_shape.h"
#include "io/read/row_runs.h"
#include "io/read/words.h"

namespace trama {
namespace {

// A hundred thousand rows. A larger file is a shoreline, and need not be read twice.
constexpr std::size_t largest_airfoil_file = 4 << 20;
// Fewer rows of two numbers are no surface, but may stand among the notes.
constexpr std::size_t fewest_surface_rows = 7;

/// Joins two surfaces that run the same way, which shows by x jumping back once.
bool join_parallel_surfaces(std::vector<Point>& points) {
  const auto [nose, tail] = std::ranges::minmax(points, {}, &Point::x);
  const double chord = tail.x - nose.x;
  const auto second = std::ranges::adjacent_find(points, [&](Point a, Point b) {
    return std::abs(b.x - a.x) > chord / 2 && std::abs(b.x - points[0].x) < chord / 10;
  });
  if (second == points.end() || std::abs(points.back().x - points[0].x) < chord / 2) {
    return false;
  }
  if (points[0].x < second->x) {
    std::reverse(points.begin(), second + 1);
  } else {
    std::reverse(second + 1, points.end());
  }
  return true;
}

/// Whether `points` start at a tail and reach a nose in the usual units of an airfoil: chords, or
/// hundredths of one. A stray point does not change that.
bool lies_as_an_airfoil(const std::vector<Point>& points) {
  return std::ranges::any_of(std::array{1.0, 100.0}, [&](double chord) {
    const auto strays = std::ranges::count_if(points, [&](Point point) {
      return point.x < -0.05 * chord || point.x > 1.3 * chord || std::abs(point.y) > 0.35 * chord;
    });
    const auto at_nose = [&](Point point) { return point.x < 0.02 * chord; };
    const auto nose = std::ranges::find_if(points, at_nose);
    const auto rounded = [&](Point point) {
      return !at_nose(point) || std::abs(point.y) < 0.15 * chord;
    };
    // Made-up polygons have round numbers.
    const auto whole = std::ranges::count_if(points, [](Point point) { return is_whole(point.y); });
    return strays <= 1 && points[0].x > 0.6 * chord && nose != points.end() &&
           std::ranges::all_of(points, rounded) && 2 * whole < std::ssize(points);
  });
}

/// Counts that were taken for a point would lie far from an airfoil of chord 1.
bool starts_with_counts(const std::vector<Point>& points) {
  return is_whole(points[0].x) && is_whole(points[0].y) && points[0].x >= fewest_surface_rows &&
         std::all_of(points.begin() + 1, points.end(), [](Point point) { return norm(point) < 2; });
}

/// The points in Selig's order, if they are an airfoil's or were clearly meant to be.
std::optional<Ring> airfoil_of(RowRun run) {
  Ring& points = run.points;
  const bool has_counts = starts_with_counts(points);
  const bool is_lednicers = undo_lednicers_form(points);
  if (has_counts && !is_lednicers) {
    const bool lacks_a_surface = points[0].y == 0 && points.back().x > points[1].x + 0.5;
    points.erase(points.begin());
    if (lacks_a_surface) {
      return points;
    }
  }
  if (!is_lednicers) {
    join_parallel_surfaces(points);
  }
  if (has_airfoil_shape(points) ||
      ((run.has_title || is_lednicers) && lies_as_an_airfoil(points))) {
    return points;
  }
  return std::nullopt;
}

bool returns_to_the_tail(const Ring& points) {
  const auto [nose, tail] = std::ranges::minmax(points, {}, &Point::x);
  return distance(points.front(), points.back()) < (tail.x - nose.x) / 2;
}

/// Whether `next` follows one surface under a heading of its own, from the nose or from the tail.
bool is_other_surface(const Ring& points, const Ring& next) {
  const auto [nose, tail] = std::ranges::minmax(points, {}, &Point::x);
  return !returns_to_the_tail(points) &&
         std::min(distance(next[0], nose), distance(next[0], tail)) < (tail.x - nose.x) / 20;
}

bool has_more_rings(const Ring& points) {
  return points.size() > 6 &&
         std::find(points.begin() + 3, points.end() - 3, points[0]) != points.end() - 3;
}

}  // namespace

bool undo_lednicers_form(std::vector<Point>& points) {
  const Point counts = points[0];
  if (points.size() < 7 || !is_whole(counts.x) || !is_whole(counts.y) || counts.x < 3 ||
      counts.y < 3) {
    return false;
  }
  // The counts are often wrong, but then no point is like them.
  const bool are_right = counts.x + counts.y + 1 == static_cast<double>(points.size());
  std::vector<Point> rows(points.begin() + 1, points.end());
  const double top = std::ranges::max(rows, {}, &Point::y).y;
  if ((!are_right && std::min(counts.x, counts.y) < 2 * top) || rows[0].x >= rows.back().x ||
      !join_parallel_surfaces(rows) || !(are_right || has_two_surfaces(rows))) {
    return false;
  }
  points = std::move(rows);
  return true;
}

std::optional<Drawing> parse_airfoil_table(std::string_view text) {
  if (text.size() > largest_airfoil_file) {
    return std::nullopt;
  }
  std::vector<RowRun> runs = row_runs(text.substr(0, text.find('\x1A')));
  const auto is_short = [](const RowRun& run) { return run.points.size() < fewest_surface_rows; };
  auto run = std::ranges::find_if_not(runs, is_short);
  if (run == runs.end() || (run != runs.begin() && run->follows_numbers)) {
    return std::nullopt;
  }
  RowRun first = *run++;
  if (run != runs.end() && !is_short(*run) && !run->follows_numbers &&
      is_other_surface(first.points, run->points)) {
    first.points.insert(first.points.end(), run->points.begin(), run->points.end());
    ++run;
  }
  std::optional<Ring> points = airfoil_of(first);
  if (!points || has_more_rings(*points)) {
    return std::nullopt;
  }
  Drawing drawing{.shapes = {{.shore = std::move(*points)}}};
  drawing.is_airfoil = true;
  const Ring& shore = drawing.shapes[0].shore;
  for (; run != runs.end(); ++run) {
    const Ring& rest = run->points;
    const bool ends_the_airfoil = !rest.empty() && distance(shore.front(), rest.back()) <
                                                       distance(shore.front(), shore.back());
    if ((run->follows_numbers && (ends_the_airfoil || rest.size() > 2)) ||
        (!is_short(*run) && returns_to_the_tail(rest))) {
      return std::nullopt;
    }
    if (is_short(*run)) {
      continue;
    }
    drawing.warnings.push_back(
        message("the rows from here on are no part of the airfoil, and were passed over")
            .in({}, run->line));
    break;
  }
  return drawing;
}

}  // namespace trama
