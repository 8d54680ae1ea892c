#include "solver/newton.h"

#include <algorithm>
#include <bit>
#include <span>

#include "base/parallel.h"

namespace trama {
namespace {

constexpr int most_halvings = 24;
// Added to the diagonal, relative to it; the larger ones only if rounding spoils the factors.
constexpr std::array<double, 3> dampings{1e-11, 1e-7, 1e-3};
// Each untangling step makes the barrier at the worst element at least this much steeper.
constexpr double least_sharpening = 0.4;
constexpr double gain_before_sharpening = 0.1;
// The first barrier is the softer the deeper the worst fold, so that large folds open as a whole.
constexpr double least_first_epsilon = 0.2;
constexpr double most_first_epsilon = 2.2;
// The restraint grows by this factor after each step that was cut short, and shrinks after others.
constexpr double restraint_factor = 3;
constexpr double first_restraint = 0.02;
// A fold that outlasts a barrier this sharp is a twist, which no further step undoes.
constexpr double least_epsilon = 1e-6;

std::vector<std::pair<Index, Index>> free_links(const Problem& problem) {
  std::vector<std::pair<Index, Index>> links;
  links.reserve(3 * problem.elements.size());
  for (const Element& element : problem.elements) {
    for (std::size_t k = 0; k < 3; ++k) {
      const Index from = element.nodes[k];
      const Index to = element.nodes[(k + 1) % 3];
      if (std::max(from, to) < problem.free_nodes) {
        links.emplace_back(from, to);
      }
    }
  }
  return links;
}

void add(Block& sum, const Block& block, double factor) {
  sum = {sum.xx + factor * block.xx, sum.xy + factor * block.xy, sum.yx + factor * block.yx,
         sum.yy + factor * block.yy};
}

void add_outer(Block& sum, Point v, double factor) {
  add(sum, {v.x * v.x, v.x * v.y, v.x * v.y, v.y * v.y}, factor);
}

/// Puts each chunk of elements in the first wave that touches none of its nodes.
std::vector<std::vector<std::size_t>> independent_waves(const Problem& problem) {
  constexpr std::size_t tracked_waves = 64;
  std::vector<std::vector<std::size_t>> waves;
  std::vector<std::uint64_t> waves_at(problem.nodes.size());
  for (std::size_t begin = 0; begin < problem.elements.size(); begin += elements_in_a_chunk) {
    const auto chunk =
        std::span(problem.elements)
            .subspan(begin, std::min(elements_in_a_chunk, problem.elements.size() - begin));
    std::uint64_t taken = 0;
    for (const Element& element : chunk) {
      for (const Index node : element.nodes) {
        taken |= waves_at[node];
      }
    }
    const auto free = static_cast<std::size_t>(std::countr_one(taken));
    const std::size_t wave = free < tracked_waves ? free : waves.size();
    waves.resize(std::max(waves.size(), wave + 1));
    waves[wave].push_back(begin);
    for (const Element& element : chunk) {
      for (const Index node : element.nodes) {
        waves_at[node] |= ~taken & (taken + 1);
      }
    }
  }
  return waves;
}

}  // namespace

Newton::Newton(Problem& problem, Progress progress, double most_restraint)
    : problem_(problem),
      progress_(std::move(progress)),
      most_restraint_(most_restraint),
      matrix_(problem.free_nodes, free_links(problem)),
      slots_(problem.elements.size()),
      waves_(independent_waves(problem)) {
  progress_.check();
  for (std::size_t index = 0; index < slots_.size(); ++index) {
    const auto& nodes = problem.elements[index].nodes;
    for (std::size_t k = 0; k < 3; ++k) {
      if (std::max(nodes[k], nodes[(k + 1) % 3]) < problem.free_nodes) {
        slots_[index][k] = matrix_.slot(nodes[k], nodes[(k + 1) % 3]);
      }
    }
  }
}

[[gnu::flatten]] void Newton::add_element(std::size_t index, const Distortion& distortion,
                                          double epsilon) {
  const Element& element = problem_.elements[index];
  const CornerEdges<double> edges = problem_.edges(element);
  const double margin = edges.area() - element.least_area;
  const double chi = softened(margin, epsilon);
  CornerSlopes<double> slopes(distortion, edges, chi, softened_slope(margin, chi, epsilon),
                              element.weight);
  slopes.restrain(restraint_);
  const std::array<NodeEffect<double>, 3> effects{
      {{edges, -element.a.x - element.a.y, -element.b.x - element.b.y},
       {edges, element.a.x, element.b.x},
       {edges, element.a.y, element.b.y}}};
  const bool held = element.is_held(epsilon);
  const auto add_block = [&](std::size_t m, std::size_t n, Block& block) {
    slopes.add_hessian(effects[m], effects[n], block);
    if (held) {
      HoldSlopes<double>(element.hold_a, edges.a, element.weight)
          .add_hessian(effects[m].ka * effects[n].ka, block);
      HoldSlopes<double>(element.hold_b, edges.b, element.weight)
          .add_hessian(effects[m].kb * effects[n].kb, block);
    }
  };
#pragma GCC unroll 3
  for (std::size_t k = 0; k < 3; ++k) {
    const Index node = element.nodes[k];
    if (node >= problem_.free_nodes) {
      continue;
    }
    Pair<double> gradient;
    slopes.add_gradient(effects[k], gradient);
    if (held) {
      HoldSlopes<double>(element.hold_a, edges.a, element.weight)
          .add_gradient(effects[k].ka, gradient);
      HoldSlopes<double>(element.hold_b, edges.b, element.weight)
          .add_gradient(effects[k].kb, gradient);
    }
    change_[node] += {gradient.x, gradient.y};
    Block own;
    add_block(k, k, own);
    add(matrix_.diagonal(node), own, 1);
    const std::size_t next = (k + 1) % 3;
    if (element.nodes[next] < problem_.free_nodes) {
      const BlockCholesky::Slot slot = slots_[index][k];
      Block block;
      add_block(k, next, block);
      if (slot.transposed) {
        std::swap(block.xy, block.yx);
      }
      add(matrix_.block(slot.index), block, 1);
    }
  }
}

void Newton::add_springs_and_struts(double epsilon) {
  for (const Spring& spring : problem_.springs) {
    change_[spring.node] += 2 * spring.pull(problem_.nodes[spring.node] - spring.target);
    add(matrix_.diagonal(spring.node), spring.stiffness, 2);
  }
  const auto add_link = [&](const Strut& link, double force, double stiffness) {
    change_[link.from] += force * link.direction;
    change_[link.to] -= force * link.direction;
    add_outer(matrix_.diagonal(link.from), link.direction, stiffness);
    add_outer(matrix_.diagonal(link.to), link.direction, stiffness);
    add_outer(matrix_.block(matrix_.slot(link.from, link.to).index), link.direction, -stiffness);
  };
  const auto gap_of = [&](const Strut& link) {
    return dot(problem_.nodes[link.to] - problem_.nodes[link.from], link.direction);
  };
  for (const Strut& strut : problem_.struts) {
    const double gap = gap_of(strut);
    const double chi = softened(gap, epsilon);
    const double rate = softened_slope(gap, chi, epsilon) / chi;
    const double force = strut.weight * rate / chi;
    add_link(strut, force, 2 * force * rate);
  }
  for (const Tie& tie : problem_.ties) {
    add_link(tie, -2 * tie.weight * gap_of(tie), 2 * tie.weight);
  }
}

// A locked coordinate gets a diagonal so large that the rest cannot move it.
void Newton::apply_locks() {
  constexpr double rigid = 1e60;
  for (Index node = 0; node < problem_.locked.size(); ++node) {
    if (problem_.locked[node].x) {
      matrix_.diagonal(node).xx = rigid;
    }
    if (problem_.locked[node].y) {
      matrix_.diagonal(node).yy = rigid;
    }
  }
}

void Newton::assemble(const Distortion& distortion, double epsilon) {
  matrix_.set_zero();
  change_.assign(problem_.free_nodes, {});
  for (const std::vector<std::size_t>& wave : waves_) {
    parallel_for(wave.size(), 1, [&](std::size_t chunk, std::size_t /*end*/) {
      const std::size_t end = std::min(wave[chunk] + elements_in_a_chunk, problem_.elements.size());
      for (std::size_t index = wave[chunk]; index < end; ++index) {
        add_element(index, distortion, epsilon);
      }
    });
  }
  add_springs_and_struts(epsilon);
}

bool Newton::solve(const Distortion& distortion, double epsilon) {
  assemble(distortion, epsilon);
  for (const double damping : dampings) {
    for (Index node = 0; node < problem_.free_nodes; ++node) {
      Block& block = matrix_.diagonal(node);
      const double added = damping * (std::min(block.xx, block.yy) + 1);
      block.xx += added;
      block.yy += added;
    }
    apply_locks();
    if (matrix_.factorize(progress_)) {
      matrix_.solve(change_);
      return true;
    }
  }
  return false;
}

double Newton::step(const Distortion& distortion, double epsilon) {
  const double before = problem_.energy(distortion, epsilon);
  failed_ = !(before < HUGE_VAL) || !solve(distortion, epsilon);
  if (failed_) {
    return 0;
  }
  const std::vector<Point> start = problem_.nodes;
  const auto energy_after = [&](double length) {
    progress_.check();
    for (std::size_t node = 0; node < problem_.free_nodes; ++node) {
      problem_.nodes[node] = start[node] - length * change_[node];
    }
    return problem_.energy(distortion, epsilon);
  };
  double length = 1;
  for (int halvings = 0; halvings < most_halvings; ++halvings, length /= 2) {
    double after = energy_after(length);
    if (after < before) {
      // Near a barrier Newton's step is too short, and past a cut it may have nearly hit one.
      const double factor = halvings == 0 ? 2 : 0.5;
      for (int tries = 0; tries < 3; ++tries, length *= factor) {
        const double other = energy_after(length * factor);
        if (!(other < after)) {
          break;
        }
        after = other;
      }
      for (std::size_t node = 0; node < problem_.free_nodes; ++node) {
        problem_.nodes[node] = start[node] - length * change_[node];
      }
      length_ = length;
      restraint_ = length < 1
                       ? std::min(first_restraint + restraint_ * restraint_factor, most_restraint_)
                       : restraint_ / restraint_factor;
      return 1 - after / before;
    }
  }
  problem_.nodes = start;
  return 0;
}

// A step that was cut short gains little without being near the end.
bool Newton::has_settled(double gain, double least_gain) const {
  return !failed_ && gain < least_gain * std::clamp(length_, 0.01, 1.0);
}

Newton::Outcome Newton::minimize(const Distortion& distortion, int most_steps, double least_gain) {
  for (int steps = 0; steps < most_steps; ++steps) {
    if (has_settled(step(distortion), least_gain)) {
      return Outcome::settled;
    }
    if (failed_) {
      return Outcome::failed;
    }
  }
  return Outcome::out_of_steps;
}

bool Newton::untangle(const Distortion& distortion, int most_steps) {
  double least = problem_.least_area();
  double epsilon = std::min(least_first_epsilon * (1 - least), most_first_epsilon);
  for (int steps = 0; steps < most_steps && !(least > 0) && epsilon > least_epsilon; ++steps) {
    const double gain = step(distortion, epsilon);
    if (failed_) {
      return false;
    }
    least = problem_.least_area();
    if (has_settled(gain, gain_before_sharpening)) {
      const double chi = (1 - least_sharpening) * softened(least, epsilon);
      epsilon = 2 * std::sqrt(std::max(chi * (chi - least), 0.0));
    }
  }
  return least > 0;
}

}  // namespace trama
