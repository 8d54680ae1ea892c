#pragma once

#include "layout/lattice/extract.h"
#include "layout/lattice/star.h"

namespace trama::lattice {

/// The rim's nodes, each with an anchor that slides along its shore. A node pays for its cells'
/// distortion, for the area between its chords and the shore, and for leaving its anchor.
class Rim {
 public:
  Rim(Draft& draft, const std::vector<Shore>& shores, const CellSizes& sizes);

  [[nodiscard]] Index size() const { return loops_.size(); }
  [[nodiscard]] std::size_t node(Index k) const { return nodes_[k].node; }

  /// Tries a few moves of node k and its anchor, and keeps those that gain. The fit counts
  /// `eagerness` times its usual weight. It changes that node alone.
  void improve(Index k, const Star& star, double eagerness);

  /// Bars the nodes of chords that cross over thin land from where they are, and returns them.
  [[nodiscard]] std::vector<Index> part_banks();

 private:
  struct Anchor {
    double place = 0;
    std::ptrdiff_t before = 0;  // The shore's vertex.
    Point point{};
  };
  struct Node {
    std::size_t node = 0;
    Anchor anchor{};
    double over_size = 1;  // Of the cell asked for here.
    double step = 0.3;     // Of the next try, in cells.
    Point bar{};           // The node keeps its product with this above `bar_level`.
    double bar_level = 0;
  };

  [[nodiscard]] static Anchor anchor_at(const Shore& shore, double place, std::ptrdiff_t near);
  [[nodiscard]] static double lost_area(const Shore& shore, Point start, const Anchor& from,
                                        const Anchor& to, Point end);
  /// The anchor of the node before or after node k, in the lap of node k.
  [[nodiscard]] Anchor anchor_beside(Index k, bool after) const;

  Grid& grid_;
  const std::vector<Shore>& shores_;
  Loops loops_;
  std::vector<Node> nodes_;
};

}  // namespace trama::lattice
