// Every pass gathers from what the pass before left, so places are independent, and without
// branches or sums across places all instruction sets give the same bits.

#include "layout/orthogonal/tile.h"

#include <algorithm>
#include <cmath>

#include "solver/distortion.h"

namespace trama::orthogonal {
namespace {

using Vector = Pair<float>;

// Added to squared lengths, so that cells which do not count stay finite.
constexpr float least_square = 1e-6F;
// Growth is a second difference, and at this share of the walls' weight as stiff as the skew.
constexpr float share_of_growth = 0.25F;
// Nesterov's descent is stable up to 4/3 over the greatest stiffness.
constexpr float step_over_stiffness = 1.1F;
// In cells. It only tames the first steps from a bad start.
constexpr float top_speed = 0.03F;

Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y}; }
Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y}; }
Vector operator*(float k, Vector a) { return {k * a.x, k * a.y}; }
float inner(Vector a, Vector b) { return a.x * b.x + a.y * b.y; }
Vector leftward(Vector a) { return {-a.y, a.x}; }

float lesser(float a, float b) { return a < b ? a : b; }
/// How far `value` lies outside [−`bound`, `bound`].
float excess(float value, float bound) {
  const float over = std::abs(value) - bound;
  return std::copysign((over + std::abs(over)) / 2, value);
}
/// A ratio r as 2(r − 1)/(r + 1), which is near its logarithm.
float contrast(float one, float other) { return 2 * (one - other) / (one + other); }

Vector get(const Tile::Planes& planes, std::size_t k) { return {planes.x[k], planes.y[k]}; }
void put(Tile::Planes& planes, std::size_t k, Vector value) {
  planes.x[k] = value.x;
  planes.y[k] = value.y;
}

template <typename Work>
void for_places(const Tile& tile, const Work work) {
  for (const std::size_t start : tile.runs) {
#ifdef __clang__
#pragma clang loop vectorize(assume_safety)
#else
#pragma GCC ivdep
#pragma GCC unroll 1
#endif
    for (std::size_t lane = 0; lane < Tile::run_length; ++lane) {
      work(start + lane);
    }
  }
}

/// What pushes `value` back within `bound`, for a place of `weight`.
float wall(float value, float bound, float weight, float learning, float& multiplier) {
  const float push = weight * excess(value + multiplier, bound);
  multiplier += learning * (push - multiplier);
  return push;
}

void measure_cells(Tile& tile) {
  for_places(tile, [&tile, up = tile.stride](std::size_t k) {
    const Vector rising = get(tile.node, k + up + 1) - get(tile.node, k);
    const Vector falling = get(tile.node, k + 1) - get(tile.node, k + up);
    const Vector u = 0.5F * (rising + falling);
    const Vector v = 0.5F * (rising - falling);
    put(tile.along_i.midline, k, u);
    put(tile.along_j.midline, k, v);
    tile.along_i.length[k] = std::sqrt(inner(u, u) + least_square);
    tile.along_j.length[k] = std::sqrt(inner(v, v) + least_square);
  });
}

void load_pairs(Tile& tile, const Stiffness s, Tile::Direction& along, std::size_t next,
                const Tile::Plane& per_size, Tile::Plane& multiplier) {
  for_places(tile, [&, s, next, bound = contrast(s.most_growth, 1)](std::size_t k) {
    const float weight = lesser(tile.weight[k], tile.weight[k + next]);
    const float length = along.length[k];
    const float next_length = along.length[k + next];
    const float per_mean =
        2 / (per_size[k] * length + per_size[k + next] * next_length + least_square);
    const Vector change = per_mean * (per_size[k + next] * get(along.midline, k + next) -
                                      per_size[k] * get(along.midline, k));
    put(along.tension, k, (s.bending * weight * per_mean) * change);
    const float swelling = s.bending / 2 * weight * inner(change, change);
    const float growth =
        share_of_growth * s.walls *
        wall(contrast(next_length, length), bound, weight, s.learning, multiplier[k]);
    along.on_this[k] = -growth - swelling;
    along.on_next[k] = growth - swelling;
  });
}

// The skew pushes on the angle, not on its cosine, so that a folded cell opens the right way.
void load_nodes(Tile& tile, const Stiffness s) {
  for_places(tile, [&tile, s, up = tile.stride](std::size_t k) {
    const Tile::Plane& w = tile.weight;
    const float weight = lesser(lesser(w[k], w[k - 1]), lesser(w[k - up], w[k - up - 1]));
    const Vector a = get(tile.node, k + 1) - get(tile.node, k - 1);
    const Vector b = get(tile.node, k + up) - get(tile.node, k - up);
    const float aa = inner(a, a) + least_square;
    const float bb = inner(b, b) + least_square;
    const float per_both = 1 / (aa * bb);
    const float skew = s.walls * wall(inner(a, b) * std::sqrt(per_both), s.most_cosine, weight,
                                      s.learning, tile.node_multiplier[k]);
    put(tile.along_i.on_line, k, (skew * per_both * bb) * leftward(a));
    put(tile.along_j.on_line, k, (-skew * per_both * aa) * leftward(b));
  });
}

void load_cells(Tile& tile, const Stiffness s) {
  for_places(tile, [&tile, s, up = tile.stride, bound = contrast(s.most_aspect, 1)](std::size_t k) {
    const float weight = tile.weight[k];
    const Vector u = get(tile.along_i.midline, k);
    const Vector v = get(tile.along_j.midline, k);
    const Vector length{tile.along_i.length[k], tile.along_j.length[k]};
    const Vector per{1 / length.x, 1 / length.y};
    const Vector per_size = get(tile.per_size, k);

    const float cosine = inner(u, v) * per.x * per.y;
    const float skew =
        s.skew * weight * cosine +
        s.walls * wall(cosine, s.most_cosine, weight, s.learning, tile.cell_multiplier[k]);
    const Vector size{contrast(per_size.x * length.x, 1), contrast(per_size.y * length.y, 1)};
    const float aspect = s.aspect * (size.x - size.y) +
                         share_of_growth * s.walls * excess(contrast(length.x, length.y), bound);

    const Vector twist = (get(tile.node, k + up + 1) - get(tile.node, k + up)) -
                         (get(tile.node, k + 1) - get(tile.node, k));
    const float twisted = inner(twist, twist) + least_square;
    const float allowed = s.most_twist * lesser(length.x, length.y);
    const float past = 1 - allowed * allowed / twisted;
    const float on_twist =
        weight * per.x * per.y * (s.twist + s.walls / 32 * (past + std::abs(past)));
    const float swelling = on_twist * twisted / 2;

    const auto on_midline = [&](const Tile::Direction& along, std::size_t next, Vector midline,
                                float per_length, float per_wanted, float on_log, float on_angle) {
      on_log += along.on_this[k] + along.on_next[k - next] - swelling;
      return (per_length * per_length) * (on_log * midline + on_angle * leftward(midline)) +
             per_wanted * (get(along.tension, k - next) - get(along.tension, k));
    };
    const Vector on_u = on_midline(tile.along_i, 1, u, per.x, per_size.x,
                                   weight * (s.size * size.x + aspect), skew);
    const Vector on_v = on_midline(tile.along_j, up, v, per.y, per_size.y,
                                   weight * (s.size * size.y - aspect), -skew);
    put(tile.on_rising, k, 0.5F * (on_u + on_v) + on_twist * twist);
    put(tile.on_falling, k, 0.5F * (on_u - on_v) - on_twist * twist);
    put(tile.on_twist, k, (2 * on_twist) * twist);
  });
}

void move_nodes(Tile& tile, const Stiffness s) {
  for_places(tile, [&tile, s, up = tile.stride](std::size_t k) {
    const Vector gradient = get(tile.pull, k) +
                            (get(tile.on_rising, k - up - 1) - get(tile.on_rising, k)) +
                            (get(tile.on_falling, k - 1) - get(tile.on_falling, k - up)) +
                            (get(tile.on_twist, k) - get(tile.on_twist, k - up)) +
                            (get(tile.along_i.on_line, k - 1) - get(tile.along_i.on_line, k + 1)) +
                            (get(tile.along_j.on_line, k - up) - get(tile.along_j.on_line, k + up));
    const auto tamed = [](Vector move) {
      return move - Vector{excess(move.x, top_speed), excess(move.y, top_speed)};
    };
    const Vector push = tamed(tile.step[k] * gradient);
    const Vector velocity = tamed(s.momentum * get(tile.velocity, k) - push);
    put(tile.velocity, k, velocity);
    put(tile.node, k, get(tile.node, k) + (s.momentum * velocity - push));
  });
}

[[gnu::flatten]] void descend_plainly(Tile& tile, const Stiffness& stiffness) {
  measure_cells(tile);
  load_pairs(tile, stiffness, tile.along_i, 1, tile.per_size.x, tile.growth_multiplier.x);
  load_pairs(tile, stiffness, tile.along_j, tile.stride, tile.per_size.y, tile.growth_multiplier.y);
  load_nodes(tile, stiffness);
  load_cells(tile, stiffness);
  move_nodes(tile, stiffness);
}

#ifdef __x86_64__
[[gnu::flatten, gnu::target("avx2")]] void descend_by_eights(Tile& tile,
                                                             const Stiffness& stiffness) {
  descend_plainly(tile, stiffness);
}
#endif

}  // namespace

void Tile::reset(std::size_t size) {
  for (Planes* planes : {&node, &velocity, &pull, &per_size, &growth_multiplier, &along_i.midline,
                         &along_i.tension, &along_i.on_line, &along_j.midline, &along_j.tension,
                         &along_j.on_line, &on_rising, &on_falling, &on_twist}) {
    planes->x.assign(size, 0);
    planes->y.assign(size, 0);
  }
  for (Plane* plane :
       {&is_free, &weight, &cell_multiplier, &node_multiplier, &step, &along_i.length,
        &along_i.on_this, &along_i.on_next, &along_j.length, &along_j.on_this, &along_j.on_next}) {
    plane->assign(size, 0);
  }
  runs.clear();
}

void Tile::choose_steps(const Stiffness& stiffness) {
  measure_cells(*this);
  // The greatest eigenvalue of the energy's second derivatives, on unit squares.
  const float greatest =
      4.5F * (stiffness.walls + stiffness.skew) + 16 * std::max(stiffness.bending, stiffness.twist);
  for_places(*this, [this, longest = step_over_stiffness / greatest, up = stride](std::size_t k) {
    const auto softness = [&](std::size_t cell) {
      const float shorter = lesser(along_i.length[cell], along_j.length[cell]);
      return (shorter * shorter + least_square) / (weight[cell] + least_square * least_square);
    };
    step[k] = is_free[k] * longest *
              lesser(lesser(softness(k), softness(k - 1)),
                     lesser(softness(k - up), softness(k - up - 1)));
  });
}

void Tile::descend(const Stiffness& stiffness, [[maybe_unused]] Instructions instructions) {
#ifdef __x86_64__
  if (instructions >= Instructions::avx2) {
    descend_by_eights(*this, stiffness);
    return;
  }
#endif
  descend_plainly(*this, stiffness);
}

}  // namespace trama::orthogonal
