#include "layout/lattice/clean.h"

#include <numeric>
#include <queue>

#include "base/polygon.h"
#include "layout/lattice/shortcuts.h"
#include "layout/triangulation.h"
#include "trama/contour.h"

namespace trama::lattice {
namespace {

// Lengths are in local cells.
constexpr double least_island_area = 0.8;
constexpr double least_barrier_perimeter = 6;
constexpr double slit_width = 1e-4;
// Detail that no node could show.
constexpr double invisible = 0.01;
constexpr double longest_thinned_edge = 4;
// Short enough for both banks of a narrow inlet to have vertices near each other.
constexpr double probing_edge = 0.4;
constexpr double narrowest_inlet = 0.5;
// A creek is eaten bite by bite from its end. A pond larger than one bite saves the way to it.
constexpr double largest_bite = 1.5;
constexpr double longest_bite = 8;
constexpr double narrowest_spit = 0.3;
constexpr double longest_dropped_spit = 1.5;
// The coarse rings stray this far, or farther rather than keep a short edge.
constexpr double coarse_tolerance = 0.25;
constexpr double short_edge = 0.7;
constexpr double short_edge_tolerance = 0.45;
// Edges may grow as the grid does, so that the map costs less than the cells.
constexpr double longest_edge_at_10000_cells = 3;
constexpr double edge_growth_power = 0.4;
// An island needs four corners, and some choice of them.
constexpr Index least_ring_vertices = 8;

Loops thinned(const std::vector<Ring>& rings, const CellSizes& sizes) {
  Shortcuts cuts{Loops(rings)};
  // Checking a chord costs as much as it has vertices, so chords double from round to round.
  for (bool changed = true; changed;) {
    changed = false;
    for (const std::vector<Index>& ring : cuts.left()) {
      for (std::size_t k = 0; k + 2 < ring.size(); ++k) {
        const Point from = cuts.point(ring[k]);
        const double size = sizes.at(from);
        if (distance(from, cuts.point(ring[k + 2])) < longest_thinned_edge &&
            cuts.deviation(ring[k], ring[k + 2]) < invisible * size &&
            cuts.cut(ring[k], ring[k + 2])) {
          changed = true;
          ++k;
        }
      }
    }
  }
  Loops loops;
  for (const std::vector<Index>& vertices : cuts.left()) {
    Ring ring;
    for (const Index vertex : vertices) {
      ring.push_back(cuts.point(vertex));
    }
    loops.add(ring);
  }
  return loops;
}

/// Some of the points of the shores, each with its place.
struct Samples {
  Loops loops{};
  std::vector<double> places{};
};

Samples probed(const Loops& fine, const std::vector<Shore>& shores, const CellSizes& sizes) {
  Samples samples;
  for (Index index = 0; index < fine.ring_count(); ++index) {
    const Shore& shore = shores[index];
    Ring ring;
    for (std::ptrdiff_t k = 0; k < fine.firsts[index + 1] - fine.firsts[index]; ++k) {
      const double end = shore.place(k + 1);
      for (double at = shore.place(k); at < end;) {
        ring.push_back(shore.point(at, k));
        samples.places.push_back(at);
        const double step =
            std::min(probing_edge * sizes.at(ring.back()), shore.perimeter() / least_ring_vertices);
        const double steps = std::ceil((end - at) / step);
        at = steps > 1 ? at + (end - at) / steps : end;
      }
    }
    samples.loops.add(ring);
  }
  return samples;
}

Samples survivors(const Shortcuts& cuts, const std::vector<double>& places) {
  Samples samples;
  for (const std::vector<Index>& vertices : cuts.left()) {
    Ring ring;
    for (const Index vertex : vertices) {
      ring.push_back(cuts.point(vertex));
      samples.places.push_back(places[vertex]);
    }
    samples.loops.add(ring);
  }
  return samples;
}

/// Cuts off the farthest thin inlet or spit that starts at `from`, if there is one.
bool bite(Shortcuts& cuts, Index from, double size, const std::vector<double>& places,
          double perimeter) {
  const Point start = cuts.point(from);
  double path = 0;
  double area = 0;
  std::optional<Index> end;
  Index spare = cuts.count(from);
  for (Index at = from; path < longest_bite * size && spare > least_ring_vertices; --spare) {
    const Point before = cuts.point(at) - start;
    at = cuts.next(at);
    const Point chord = cuts.point(at) - start;
    path += distance(before, chord);
    area += cross(before, chord) / 2;
    const double mouth = norm(chord);
    // Less winding than this is a corner of the shore.
    if (mouth < narrowest_inlet * size && path > 2 * mouth &&
        std::abs(area) < largest_bite * size * size) {
      const double given = places[at] - places[from] + (at < from ? perimeter : 0);
      if (area > 0 ? given < perimeter * 0.9
                   : mouth < narrowest_spit * size &&
                         given < std::min(2 * longest_dropped_spit * size, perimeter / 4)) {
        end = at;
      }
    }
  }
  return end && cuts.cut(from, *end);
}

Samples pruned(Samples samples, const std::vector<Shore>& shores, const CellSizes& sizes) {
  Shortcuts cuts(std::move(samples.loops));
  // Backwards, so that each bite brings the next within reach.
  for (Index vertex = cuts.given().size(); vertex-- > 0;) {
    while (cuts.has(vertex) && bite(cuts, vertex, sizes.at(cuts.point(vertex)), samples.places,
                                    shores[cuts.given().ring_of[vertex]].perimeter())) {
    }
  }
  return survivors(cuts, samples.places);
}

Samples coarsened(Samples samples, const std::vector<Shore>& shores, const CellSizes& sizes) {
  const double longest =
      longest_edge_at_10000_cells * std::max(std::pow(sizes.cells / 1e4, edge_growth_power), 0.6);
  Shortcuts cuts(std::move(samples.loops));
  const auto price = [&](Index vertex) {
    const Point before = cuts.point(cuts.previous(vertex));
    const Point at = cuts.point(vertex);
    const Point after = cuts.point(cuts.next(vertex));
    const double size = sizes.at(at);
    const double length = distance(before, after);
    if (length > std::min(longest * size, shores[cuts.given().ring_of[vertex]].perimeter() / 5)) {
      return HUGE_VAL;
    }
    const double strays = cuts.deviation(cuts.previous(vertex), cuts.next(vertex)) / size;
    const bool is_crowded = std::min(distance(before, at), distance(at, after)) < short_edge * size;
    // On a straight shore the shortest edges go first, which leaves the rest even.
    return strays < (is_crowded ? short_edge_tolerance : coarse_tolerance)
               ? (strays + invisible) * length / size
               : HUGE_VAL;
  };
  using Offer = std::pair<double, Index>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  std::vector<double> prices(cuts.given().size());
  const auto offer = [&](Index vertex) {
    if ((prices[vertex] = price(vertex)) < HUGE_VAL) {
      offers.emplace(prices[vertex], vertex);
    }
  };
  for (Index vertex = 0; vertex < prices.size(); ++vertex) {
    offer(vertex);
  }
  while (!offers.empty()) {
    const auto [offered, vertex] = offers.top();
    offers.pop();
    if (cuts.has(vertex) && offered == prices[vertex] && cuts.count(vertex) > least_ring_vertices &&
        cuts.cut(cuts.previous(vertex), cuts.next(vertex))) {
      offer(cuts.previous(vertex));
      offer(cuts.next(vertex));
    }
  }
  return survivors(cuts, samples.places);
}

}  // namespace

Shore::Shore(Ring ring) : ring_(std::move(ring)), lengths_(running_lengths(ring_)) {}

bool is_worth_fitting(const Ring& island, const CellSizes& sizes) {
  const double size = sizes.at(island[0]);
  return std::abs(signed_area(island)) >= least_island_area * size * size ||
         running_lengths(island).back() >= least_barrier_perimeter * size;
}

std::optional<CleanWater> clean(const Water& water, const CellSizes& sizes,
                                const Progress& progress) {
  CleanWater cleaned;
  std::vector<Ring> rings;
  for (const Ring& ring : water.rings) {
    if (rings.empty() || is_worth_fitting(ring, sizes)) {
      rings.push_back(opened(ring, slit_width));
    } else {
      cleaned.islands.add(-signed_area(ring), ring[0]);
    }
  }
  const Loops fine = thinned(rings, sizes);
  for (Index index = 0; index < fine.ring_count(); ++index) {
    cleaned.shores.emplace_back(fine.ring(index));
  }
  progress.check();
  Samples samples = pruned(probed(fine, cleaned.shores, sizes), cleaned.shores, sizes);
  for (Index vertex = 0; vertex + 1 < samples.loops.size(); ++vertex) {
    // No spit that was dropped is as long as this.
    const Point at = samples.loops.points[vertex];
    const double length = (samples.places[vertex + 1] - samples.places[vertex]) / 2;
    if (length > longest_dropped_spit * sizes.at(at)) {
      cleaned.inlets.add(length, at);
    }
  }
  progress.check();
  samples = coarsened(std::move(samples), cleaned.shores, sizes);
  if (!clashes(samples.loops, 0).empty()) {
    return std::nullopt;
  }
  widen(samples.loops, sizes, progress);
  cleaned.coarse = std::move(samples.loops);
  cleaned.places = std::move(samples.places);
  return cleaned;
}

}  // namespace trama::lattice
