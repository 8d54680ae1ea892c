#include "layout/lattice/gaps.h"

#include <algorithm>
#include <bit>

namespace trama::lattice {
namespace {

// Of each step below 1: more than any stretch costs, and little enough to leave doubles their
// digits.
constexpr double closing_cost = 1e6;
constexpr double no_flow = 1e-6;

/// Dinic's maximum flow, from the nodes with a surplus to those with a need.
class Network {
 public:
  explicit Network(std::size_t nodes) : surplus(nodes), heads_(nodes, none) {}

  void join(Index from, Index to, double capacity) {
    arcs_.push_back({to, heads_[from], capacity});
    heads_[from] = static_cast<Index>(arcs_.size() - 1);
    arcs_.push_back({from, heads_[to], 0});
    heads_[to] = static_cast<Index>(arcs_.size() - 1);
  }

  /// The nodes that a surplus still reaches when no more can flow.
  [[nodiscard]] std::vector<Index> source_side() {
    while (find_depths()) {
      cursors_ = heads_;
      for (Index node = 0; node < surplus.size(); ++node) {
        if (depths_[node] == 0) {
          surplus[node] -= push(node, surplus[node]);
        }
      }
    }
    return reached_;
  }

  std::vector<double> surplus;

 private:
  static constexpr Index none = ~Index{0};
  struct Arc {
    Index to;
    Index next;
    double room;
  };

  bool find_depths() {
    depths_.assign(surplus.size(), none);
    reached_.clear();
    for (Index node = 0; node < surplus.size(); ++node) {
      if (surplus[node] > no_flow) {
        depths_[node] = 0;
        reached_.push_back(node);
      }
    }
    bool meets_need = false;
    for (std::size_t k = 0; k < reached_.size(); ++k) {
      const Index node = reached_[k];
      meets_need = meets_need || surplus[node] < -no_flow;
      for (Index arc = heads_[node]; arc != none; arc = arcs_[arc].next) {
        if (arcs_[arc].room > no_flow && depths_[arcs_[arc].to] == none) {
          depths_[arcs_[arc].to] = depths_[node] + 1;
          reached_.push_back(arcs_[arc].to);
        }
      }
    }
    return meets_need;
  }

  double push(Index node, double offered) {
    double taken = std::clamp(-surplus[node], 0.0, offered);
    surplus[node] += taken;
    for (Index& arc = cursors_[node]; arc != none && offered - taken > no_flow;) {
      Arc& way = arcs_[arc];
      if (way.room > no_flow && depths_[way.to] == depths_[node] + 1) {
        const double flow = push(way.to, std::min(way.room, offered - taken));
        way.room -= flow;
        arcs_[arc ^ 1U].room += flow;
        taken += flow;
      }
      if (offered - taken > no_flow) {
        arc = way.next;
      }
    }
    return taken;
  }

  std::vector<Index> heads_, cursors_, depths_, reached_;
  std::vector<Arc> arcs_;
};

double total_cost(const std::vector<int>& levels, const std::vector<Gap>& gaps) {
  double sum = 0;
  for (const Gap& gap : gaps) {
    sum += gap.cost(levels[gap.high] - levels[gap.low]);
  }
  return sum;
}

}  // namespace

double Gap::cost(int size) const {
  const double open = std::max(size, 1);
  return weight * (open - wanted) * (open - wanted) / open + closing_cost * (open - size);
}

double settle(std::vector<int>& levels, const std::vector<Gap>& gaps, const Progress& progress) {
  int deepest = 1;
  for (const Gap& gap : gaps) {
    deepest = std::max(deepest, levels[gap.low] - levels[gap.high]);
  }
  double cost = total_cost(levels, gaps);
  for (auto step = static_cast<int>(std::bit_floor(static_cast<unsigned>(deepest))); step > 0;) {
    progress.check();
    Network network(levels.size());
    for (const Gap& gap : gaps) {
      const int size = levels[gap.high] - levels[gap.low];
      const double wider = gap.cost(size + step) - gap.cost(size);
      const double narrower = gap.cost(size - step) - gap.cost(size);
      // As little as possible is left to flow: only what one of the two changes gains.
      const double shift = wider < 0 ? wider : std::max(-narrower, 0.0);
      network.surplus[gap.high] -= shift;
      network.surplus[gap.low] += shift;
      network.join(gap.low, gap.high, narrower + shift);
      network.join(gap.high, gap.low, wider - shift);
    }
    std::vector<int> moved = levels;
    for (const Index node : network.source_side()) {
      moved[node] += step;
    }
    if (const double after = total_cost(moved, gaps); after < cost - 1e-4) {
      cost = after;
      levels = std::move(moved);
    } else {
      step /= 2;
    }
  }
  return cost;
}

}  // namespace trama::lattice
