#include "io/read/chains.h"

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <utility>

#include "base/crossings.h"
#include "io/read/nesting.h"
#include "trama/contour.h"

namespace trama {
namespace {

/// A gap below this share of the lines' length was meant to be closed.
constexpr double closable_gap_share = 0.1;
/// So was one up to this share, if it is no longer than so many of the line's longest edge.
constexpr double last_edge_share = 0.25;
constexpr double longest_last_edge = 1.5;
/// Both ends of a bend together are no wider than so many times the land between its arms.
constexpr double most_widths_across = 8;
/// Of the outer bank of a bend: the inner one is at least this long.
constexpr double least_share_of_other_bank = 0.4;
/// Beside the longest open line, one below this share of its length is a mark or a label.
constexpr double least_bank_share = 0.1;
/// No outline is drawn as more open lines than this, with wide gaps between all of them.
constexpr std::size_t most_banks = 64;

Shape shape_of_chain(Chain chain) {
  Shape shape{.name = std::move(chain.name), .shore = std::move(chain.points), .loose = true};
  add_first_few(shape.warnings, chain.joins, [](std::size_t more) {
    return message("lines were joined at %1 more places", more);
  });
  if (!chain.closed) {
    shape.was_open = true;
    shape.warnings.push_back(
        message("the line is open; it was closed straight from %1 to %2, a gap of %3",
                shape.shore.back(), shape.shore[0], distance(shape.shore.back(), shape.shore[0])));
  }
  return shape;
}

/// Whether the two are the banks of a bend, whose ends are nearer to each other's than to their
/// own.
bool are_banks(const std::vector<Point>& a, const std::vector<Point>& b) {
  const double across = std::min(distance(a[0], b[0]) + distance(a.back(), b.back()),
                                 distance(a[0], b.back()) + distance(a.back(), b[0]));
  const double own = distance(a[0], a.back());
  const double other = distance(b[0], b.back());
  // A small island off the middle of a bay's mouth is also near its two ends.
  return across < std::min(own + other, most_widths_across * own) &&
         std::min(length_of_line(a), length_of_line(b)) >
             least_share_of_other_bank * std::max(length_of_line(a), length_of_line(b));
}

/// Whether `chain` is a ring that was given without its last edge.
bool lacks_only_an_edge(const Chain& chain, const std::vector<Chain>& all) {
  const std::vector<Point>& points = chain.points;
  const double gap = distance(points[0], points.back());
  const double share = gap / length_of_line(points);
  const bool is_one_edge = points.size() >= 6 && share < last_edge_share &&
                           gap < longest_last_edge * longest_edge_of(points);
  return (share < closable_gap_share || is_one_edge) &&
         (all.size() > most_banks || std::ranges::none_of(all, [&](const Chain& other) {
            return &other != &chain && !other.closed && are_banks(points, other.points);
          }));
}

/// Whether `ring` should be the outline, and the closed lines of `drawing` its islands.
bool surrounds_the_drawing(const Ring& ring, const Drawing& drawing) {
  if (drawing.shapes.empty() || !std::ranges::all_of(drawing.shapes, &Shape::loose)) {
    return drawing.shapes.empty();
  }
  const Ring& largest = largest_of(drawing.shapes).shore;
  return std::abs(signed_area(largest)) < std::abs(signed_area(ring)) &&
         lies_within(largest, EdgeTree(ring));
}

/// The open lines that are long enough to be a part of the shore.
std::vector<Chain> banks_among(std::vector<Chain> open) {
  double longest = 0;
  for (const Chain& chain : open) {
    longest = std::max(longest, length_of_line(chain.points));
  }
  std::erase_if(open, [&](const Chain& chain) {
    return length_of_line(chain.points) < least_bank_share * longest;
  });
  return open;
}

/// Puts the banks in order round a region: each is followed by the one whose end is nearest.
void order_banks(std::vector<Chain>& banks) {
  for (auto next = banks.begin() + 1; next != banks.end(); ++next) {
    const Point end = (next - 1)->points.back();
    const bool is_last = next + 1 == banks.end();
    const auto gaps = [&](Point first, Point last) {
      return distance(end, first) + (is_last ? distance(last, banks[0].points[0]) : 0);
    };
    const auto both_ways = [&](const Chain& bank) {
      return std::array{gaps(bank.points[0], bank.points.back()),
                        gaps(bank.points.back(), bank.points[0])};
    };
    std::iter_swap(next, std::ranges::min_element(next, banks.end(), {}, [&](const Chain& bank) {
                     return std::ranges::min(both_ways(bank));
                   }));
    if (const auto [forward, backward] = both_ways(*next); backward < forward) {
      std::ranges::reverse(next->points);
    }
  }
}

struct Channel {
  Chain ring{};
  std::optional<Message> too_wide{};  ///< Why it cannot be trusted.
};

/// The ring that several banks make with a straight line across each gap.
Channel channel_between(std::vector<Chain> banks) {
  const bool too_many = banks.size() > most_banks;
  banks.resize(std::min(banks.size(), most_banks));
  order_banks(banks);
  Chain ring{.name = banks[0].name, .closed = true};
  Warnings joins;
  std::vector<std::size_t> bridges;
  double length = 0;
  std::array<Point, 2> widest{};
  for (std::size_t k = 0; k < banks.size(); ++k) {
    const Chain& bank = banks[k];
    ring.points.insert(ring.points.end(), bank.points.begin(), bank.points.end());
    ring.strokes += bank.strokes;
    length += length_of_line(bank.points);
    bridges.push_back(ring.points.size() - 1);
    const Point from = bank.points.back();
    const Point to = banks[(k + 1) % banks.size()].points[0];
    widest = distance(from, to) > distance(widest[0], widest[1]) ? std::array{from, to} : widest;
    ring.joins.push_back(message("open lines were joined straight from %1 to %2, a gap of %3", from,
                                 to, distance(from, to)));
    joins.insert(joins.end(), bank.joins.begin(), bank.joins.end());
  }
  ring.joins.insert(ring.joins.end(), joins.begin(), joins.end());
  const auto is_bridge = [&](std::size_t edge) {
    return std::ranges::binary_search(bridges, edge);
  };
  const bool crosses = std::ranges::any_of(find_crossings(ring.points), [&](const Crossing& at) {
    return is_bridge(at.first) || is_bridge(at.second);
  });
  // A reach between two banks may be as wide as the two are long.
  const double gap = distance(widest[0], widest[1]);
  if (too_many || crosses || gap > (banks.size() == 2 ? 1 : closable_gap_share) * length) {
    return {std::move(ring),
            message("the lines do not close: the gap of %1 between %2 and %3 is too wide to join; "
                    "draw a line across it",
                    gap, widest[0], widest[1])};
  }
  return {std::move(ring)};
}

/// The last resort, for lines whose ends are far apart.
std::size_t add_open_chains(const std::vector<Chain>& open, Drawing& drawing) {
  std::vector<Chain> banks = banks_among(open);
  double length = 0;
  for (const Chain& bank : banks) {
    length += length_of_line(bank.points);
  }
  std::optional<Chain> outline;
  double least = least_bank_share * length;
  for (Chain& chain : join_near_ends(open, Overshoot::any)) {
    if (chain.closed && length_of_line(chain.points) > least) {
      least = length_of_line(chain.points);
      outline = std::move(chain);
    }
  }
  std::optional<Message> too_wide;
  if (!outline && banks.size() == 1) {
    outline = std::move(banks[0]);
  } else if (!outline) {
    Channel channel = channel_between(std::move(banks));
    outline = std::move(channel.ring);
    too_wide = std::move(channel.too_wide);
  }
  if (outline->points.size() < 3 || !surrounds_the_drawing(outline->points, drawing)) {
    return 0;
  }
  if (!too_wide) {
    const std::size_t strokes = outline->strokes;
    drawing.shapes.push_back(shape_of_chain(std::move(*outline)));
    drawing.shapes.back().was_open = true;
    return strokes;
  }
  if (!drawing.shapes.empty()) {
    drawing.warnings.push_back(*too_wide);
    return 0;
  }
  drawing.doubt = too_wide;
  std::size_t strokes = 0;
  for (const Chain& chain : open) {
    if (chain.points.size() >= 3) {
      drawing.shapes.push_back(shape_of_chain(chain));
      strokes += chain.strokes;
    }
  }
  return strokes;
}

}  // namespace

std::size_t add_chains(std::vector<Chain> chains, Drawing& drawing) {
  const auto first_open = std::stable_partition(chains.begin(), chains.end(),
                                                [](const Chain& chain) { return chain.closed; });
  std::vector<Chain> open(std::make_move_iterator(first_open),
                          std::make_move_iterator(chains.end()));
  chains.erase(first_open, chains.end());
  const std::vector<Chain> joined = join_near_ends(std::exchange(open, {}), Overshoot::slight);
  for (const Chain& chain : joined) {
    const bool closes = chain.closed || lacks_only_an_edge(chain, joined);
    if (!closes) {
      drawing.open_lines.push_back(chain.points);
    }
    (closes ? chains : open).push_back(chain);
  }
  std::ranges::stable_sort(chains, {}, &Chain::first_stroke);
  std::size_t strokes = 0;
  for (Chain& chain : chains) {
    if (chain.points.size() >= 3) {
      strokes += chain.strokes;
      drawing.shapes.push_back(shape_of_chain(std::move(chain)));
      drawing.shapes.back().was_open = false;
    }
  }
  return strokes + (open.empty() ? 0 : add_open_chains(open, drawing));
}

}  // namespace trama
