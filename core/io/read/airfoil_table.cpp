#include "io/read/airfoil_table.h"

#include <algorithm>
#include <array>

#include "contour/airfoil_shape.h"
#include "io/read/words.h"

namespace trama {
namespace {

// A hundred thousand rows. A larger file is a shoreline, and need not be read twice.
constexpr std::size_t largest_airfoil_file = 4 << 20;
// Fewer rows of two numbers are no surface, but may stand among the notes.
constexpr std::size_t fewest_surface_rows = 7;

std::vector<std::string_view> words_in(std::string_view line, std::string_view separators) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; (at = line.find_first_not_of(separators, at)) != line.npos;) {
    words.push_back(line.substr(at, line.find_first_of(separators, at) - at));
    at += words.back().size();
  }
  return words;
}

struct AirfoilLine {
  enum class Kind { nothing, point, slip, words, numbers };

  Kind kind = Kind::nothing;
  Point point{};
};

AirfoilLine airfoil_line(std::string_view line) {
  using Kind = AirfoilLine::Kind;
  line = line.substr(0, line.find_first_of("#!"));
  // Printed tables put brackets round the trailing edge's ordinates.
  std::vector<std::string_view> words = words_in(line, " \t;()");
  if (words.size() != 2 || words[0].ends_with(',')) {
    words = words_in(line, " \t;(),");
  }
  const auto number = [&](std::size_t k) {
    return read_number(words[k], words[k].find('.') == line.npos ? ',' : '.');
  };
  if (words.empty()) {
    return {};
  }
  if (words.size() == 2 && number(0)) {
    if (const std::optional<double> y = number(1)) {
      return {Kind::point, {*number(0), *y}};
    }
    // They also put a row of dots where a station has no ordinate.
    if (words[1].size() > 2 && words[1].find_first_not_of(".-") == line.npos) {
      return {};
    }
  }
  // Such as 0.5 0.0l2 or O.5 0.012, but not E168 12.45.
  const auto is_decimal = [](std::string_view word) {
    return word.find('.') != word.npos && std::ranges::count_if(word, is_letter) <= 1;
  };
  if (words.size() == 2 && std::ranges::all_of(words, is_decimal)) {
    return {Kind::slip};
  }
  const bool is_prose = std::ranges::count_if(line, is_letter) > 1 || is_letter(words[0][0]);
  return {is_prose ? Kind::words : Kind::numbers};
}

/// Rows of points with nothing but empty lines among them.
struct RowRun {
  std::vector<Point> points{};
  std::size_t line = 0;
  bool has_title = false;
  bool follows_numbers = false;  ///< A line of other numbers stands above it, perhaps a slip.
};

bool names_the_axes(std::string_view line) {
  const std::vector<std::string_view> words = words_in(line, " \t;,\"");
  return !words.empty() && is_one_of(folded(words[0]), {"x", "lon", "longitude"});
}

/// None if a row has a slip, which the reader of tables names.
std::vector<RowRun> row_runs(std::string_view text) {
  std::vector<RowRun> runs(1);
  for (Lines lines(text); lines.advance();) {
    const AirfoilLine line = airfoil_line(lines.line());
    if (line.kind == AirfoilLine::Kind::slip) {
      return {};
    }
    if (line.kind == AirfoilLine::Kind::point) {
      runs.back().line = runs.back().points.empty() ? lines.number() : runs.back().line;
      runs.back().points.push_back(line.point);
    } else if (line.kind != AirfoilLine::Kind::nothing) {
      if (!runs.back().points.empty()) {
        runs.emplace_back();
      }
      const bool is_words = line.kind == AirfoilLine::Kind::words;
      runs.back().has_title |= is_words && !names_the_axes(lines.line());
      runs.back().follows_numbers |= !is_words || is_digit(trimmed(lines.line())[0]);
    }
  }
  return runs;
}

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
