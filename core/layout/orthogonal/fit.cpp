#include "layout/orthogonal/fit.h"

#include <algorithm>
#include <functional>

#include "layout/orthogonal/relax.h"

namespace trama::orthogonal {
namespace {

// The pull against the bending and the twist decides the look. Twice this pull takes a tenth off
// the misfit, but lines then wobble, and growth is a third greater.
constexpr Relaxation keen_fit{.stiffness = {.skew = 10,
                                            .bending = 8,
                                            .twist = 4,
                                            .size = 0.15F,
                                            .aspect = 0.1F,
                                            .walls = 80,
                                            .most_twist = 0.5F,
                                            .momentum = 0.96F,
                                            .learning = 0.02F},
                              .steps = 40,
                              .pull = 5,
                              .softness = 0.08F,
                              .dry_weight = 0.04F,
                              .wet_reach = 5,
                              .dry_reach = 2};
constexpr float calm_pull = 1;
// Coarse cells that chase the shore's detail only spread the sizes of the fine ones.
constexpr float pull_on_coarse_levels = 0.6F;
// More rounds, or twice the steps in each, take only a hundredth off the misfit.
constexpr int rounds_on_the_first_level = 4;
constexpr int rounds_between = 2;
constexpr int rounds_on_the_last_level = 3;
// With more, the misfit is small already, and a level gets one round less.
constexpr std::size_t many_cells = 15'000;
constexpr int whole_net = 250;
// In cells, at each choice. Over all levels that reaches the inlets which a lattice left out.
constexpr int most_spread = 3;

// The walls stand at these shares of what the limits allow. Interpolation overshoots a coarse
// level's skew, and walls give a little.
constexpr double room_on_coarse_levels = 0.55;
constexpr double room_when_fitting = 0.8;
constexpr double room_when_enforcing = 0.88;

// The walls alone. Each round is longer and reaches farther than the one before; two or three are
// usual.
constexpr Relaxation first_enforcement{
    .stiffness = {.walls = 1, .most_twist = 0.6F, .momentum = 0.9F, .learning = 0.03F},
    .steps = 40,
    .wet_reach = 3};
constexpr int enforcing_rounds = 12;
// Land has no limits, and between arms that part it must be free to stretch.
constexpr Relaxation land_smoothing{.stiffness = {.skew = 2,
                                                  .bending = 8,
                                                  .twist = 4,
                                                  .size = 0.02F,
                                                  .aspect = 0.1F,
                                                  .most_growth = 1,
                                                  .most_aspect = 1,
                                                  .momentum = 0.95F},
                                    .steps = 60,
                                    .dry_weight = 1,
                                    .wet_reach = -1,
                                    .dry_reach = 1};
// In cells from the water. No model looks farther, and a river has a hundred times its own area.
constexpr int land_to_smooth = 8;
constexpr int steps_over_all_land = 120;
constexpr int unfolding_rounds = 2;

void set_walls(Stiffness& stiffness, const ModelLimits& limits, double room) {
  stiffness.most_cosine = static_cast<float>(room * limits.cosine);
  stiffness.most_growth = static_cast<float>(1 + room * (limits.growth - 1));
  stiffness.most_aspect = static_cast<float>(1 + room * (limits.aspect - 1));
}

}  // namespace

WetCells choose_anew(Net& net, const ShoreIndex& shore) {
  return choose_wet_cells(
      net.grid, shore,
      net.may_overlap ? far_land(net.grid, most_spread) : std::vector<std::uint8_t>{});
}

void fit_to_shore(Net& net, WetCells& wet, const ShoreIndex& shore, const ModelLimits& limits,
                  Vigour vigour, LevelRole role, const Progress& progress) {
  Relaxation relaxation = keen_fit;
  set_walls(relaxation.stiffness, limits, room_when_fitting);
  if (vigour == Vigour::calm) {
    relaxation.pull = calm_pull;
    relaxation.dry_weight = 1;
    ++relaxation.dry_reach;
  }
  if (!role.is_last) {
    relaxation.pull *= pull_on_coarse_levels;
    relaxation.stiffness.most_cosine = static_cast<float>(room_on_coarse_levels * limits.cosine);
  }
  if (role.is_first) {
    relaxation.wet_reach = whole_net;
    relaxation.dry_reach = 1;
    relaxation.drags_land = true;
  }
  const int rounds = vigour == Vigour::none ? 0
                     : role.is_first        ? rounds_on_the_first_level
                                     : (role.is_last ? rounds_on_the_last_level : rounds_between) -
                                           (wet.count < many_cells ? 0 : 1);
  for (int round = 0; round < rounds; ++round) {
    std::vector<std::uint8_t> seeds = rim_cells(net.grid);
    if (round == 0) {
      const std::vector<std::uint8_t> past = cells_past(net.grid, limits);
      std::transform(seeds.begin(), seeds.end(), past.begin(), seeds.begin(), std::bit_or<>());
    }
    relaxation.turn = round;
    relax(net, shore, std::move(seeds), relaxation, progress);
    wet = choose_anew(net, shore);
    progress.advance((round + 1.0) / rounds);
  }
}

void smooth_land(Net& net, const ShoreIndex& shore, LevelRole role, const Progress& progress) {
  Relaxation relaxation = land_smoothing;
  if (role.is_first && net.may_overlap) {
    relaxation.steps = steps_over_all_land;
    relaxation.dry_reach = land_to_smooth;
    relaxation.drags_land = true;
    relax(net, shore, rim_cells(net.grid), relaxation, progress);
    return;
  }
  const std::vector<std::uint8_t> far = far_land(net.grid, land_to_smooth);
  for (int round = 0; round < unfolding_rounds; ++round) {
    std::vector<std::uint8_t> seeds = pinched_dry_cells(net, far);
    if (std::find(seeds.begin(), seeds.end(), 1) == seeds.end()) {
      return;
    }
    relaxation.turn = round;
    relaxation.dry_reach += 2;
    relax(net, shore, std::move(seeds), relaxation, progress);
  }
}

bool enforce(Net& net, const ShoreIndex& shore, const ModelLimits& limits,
             const Progress& progress) {
  Relaxation relaxation = first_enforcement;
  set_walls(relaxation.stiffness, limits, room_when_enforcing);
  std::vector<std::uint8_t> sound;
  for (;; ++relaxation.turn) {
    std::vector<std::uint8_t> past = cells_past(net.grid, limits, sound);
    const bool holds = std::find(past.begin(), past.end(), 1) == past.end();
    if (holds || relaxation.turn == enforcing_rounds) {
      return holds;
    }

    // A moved node shapes the cells beside its own, and a cell's limits involve its neighbours.
    sound = farther_than(relax(net, shore, std::move(past), relaxation, progress),
                         relaxation.wet_reach + 2);
    relaxation.steps += first_enforcement.steps / 2;
    relaxation.wet_reach += 2;
  }
}

}  // namespace trama::orthogonal
