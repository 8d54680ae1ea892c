#include "layout/airfoil/wall.h"

#include <algorithm>

#include "base/crossings.h"
#include "curve/plane.h"

namespace trama::airfoil {
namespace {

/// A part of the wall between two nodes whose places are given.
struct Piece {
  std::size_t first = 0;  ///< Its first station.
  double wanted = 0;      ///< The cells that it should have, not a whole number.
  double cells = 0;

  [[nodiscard]] double stretch() const { return wanted / cells; }
};

/// The number of cells before each station, when there are about `cells` in all.
std::vector<double> counts_for(const std::vector<Station>& stations, std::size_t cells) {
  constexpr int halvings = 20;
  double fine = 1e-5;
  double coarse = 1e4;
  std::vector<double> counts;
  for (int k = 0; k < halvings; ++k) {
    const double middle = std::sqrt(fine * coarse);
    counts = cells_before(stations, cell_lengths(stations, middle));
    (counts.back() > static_cast<double>(cells) ? fine : coarse) = middle;
  }
  return counts;
}

/// A corner too near the one before it to have a cell between them is passed over.
std::vector<Piece> pieces_between_corners(const std::vector<Station>& stations,
                                          const std::vector<double>& counts) {
  constexpr double least_cells = 0.9;
  std::vector<Piece> pieces{{}};
  for (std::size_t k = 1; k < stations.size(); ++k) {
    const double behind = counts[k] - counts[pieces.back().first];
    if (stations[k].face > 0 && std::min(behind, counts.back() - counts[k]) >= least_cells) {
      pieces.back().wanted = behind;
      pieces.push_back({k});
    }
  }
  pieces.back().wanted = counts.back() - counts[pieces.back().first];
  return pieces;
}

/// Rounds the pieces' cells to add up to `cells`. Mirror images are changed together.
void share_out(std::vector<Piece>& pieces, std::size_t cells) {
  constexpr double alike = 1e-6;
  auto lacking = static_cast<double>(cells);
  for (Piece& piece : pieces) {
    piece.cells = std::round(piece.wanted);
    lacking -= piece.cells;
  }
  while (lacking != 0) {
    const double change = lacking > 0 ? 1 : -1;
    const auto image = [&](std::size_t k) -> Piece* {
      Piece& other = pieces[pieces.size() - 1 - k];
      const bool is_image = &other != &pieces[k] && other.cells == pieces[k].cells &&
                            std::abs(other.wanted - pieces[k].wanted) < alike;
      return is_image ? &other : nullptr;
    };
    const auto harm = [&](std::size_t k) {
      const bool parts_images = image(k) != nullptr && std::abs(lacking) < 2;
      return std::abs(std::log(pieces[k].wanted / (pieces[k].cells + change))) +
             (parts_images ? 1 : 0);
    };
    std::size_t best = 0;
    for (std::size_t k = 1; k < pieces.size(); ++k) {
      best = harm(k) < harm(best) ? k : best;
    }
    for (Piece* piece : {image(best), &pieces[best]}) {
      if (piece != nullptr && lacking != 0) {
        piece->cells += change;
        lacking -= change;
      }
    }
  }
}

/// Rounding stretches a short piece most, so its neighbour adapts to it.
double stretch_between(const Piece& a, const Piece& b) {
  return (a.stretch() * b.cells + b.stretch() * a.cells) / (a.cells + b.cells);
}

/// The nodes of a thin cambered plate may cross where its spline does not.
void push_apart(Ring& wall) {
  constexpr double push = 1e-5;
  constexpr int rounds = 40;
  for (int round = 0; round < rounds; ++round) {
    const std::vector<Crossing> crossings = find_crossings(wall);
    if (crossings.empty()) {
      return;
    }
    const Ring was = wall;
    for (const Crossing& crossing : crossings) {
      for (const std::size_t edge : {crossing.first, crossing.second}) {
        const std::size_t next = curve::after(edge, was.size());
        const Point outwards = push * turned_left(curve::unit(was[next] - was[edge]));
        for (const std::size_t node : {edge, next}) {
          wall[node] = node == 0 ? was[node] : was[node] + outwards;
        }
      }
    }
  }
}

}  // namespace

Ring wall_nodes(const Surface& surface, const std::vector<Station>& stations, std::size_t cells) {
  const std::vector<double> counts = counts_for(stations, cells);
  std::vector<Piece> pieces = pieces_between_corners(stations, counts);
  if (pieces.size() > cells / 2) {
    pieces = {{0, counts.back()}};
  }
  share_out(pieces, cells);
  const auto point_after = [&](double count) {
    const auto next = static_cast<std::size_t>(
        std::upper_bound(counts.begin() + 1, counts.end() - 1, count) - counts.begin());
    const double from = stations[next - 1].place;
    const double to =
        next < stations.size() ? stations[next].place : static_cast<double>(surface.size());
    const double share = (count - counts[next - 1]) / (counts[next] - counts[next - 1]);
    return surface[static_cast<std::size_t>(from)].point(from - std::floor(from) +
                                                         share * (to - from));
  };
  Ring wall;
  for (std::size_t k = 0; k < pieces.size(); ++k) {
    const Piece& piece = pieces[k];
    const double start = stretch_between(pieces[curve::before(k, pieces.size())], piece);
    const double end = stretch_between(pieces[curve::after(k, pieces.size())], piece);
    for (std::size_t node = 0; node < static_cast<std::size_t>(piece.cells); ++node) {
      const double t = static_cast<double>(node) / piece.cells;
      const double bulge = (1 - t) * (start - piece.stretch()) - t * (end - piece.stretch());
      wall.push_back(
          point_after(counts[piece.first] + t * piece.wanted + piece.cells * t * (1 - t) * bulge));
    }
  }
  push_apart(wall);
  return wall;
}

}  // namespace trama::airfoil
