#pragma once

#include "layout/orthogonal/model_limits.h"
#include "layout/orthogonal/net.h"
#include "layout/orthogonal/wet_cells.h"
#include "trama/progress.h"

namespace trama::orthogonal {

/// How far a net may bend towards the shore.
enum class Vigour {
  keen,
  calm,  ///< Dry cells are as stiff as wet ones, so that thin land cannot be crushed.
  none
};

/// What a level is to the fit.
struct LevelRole {
  bool is_first = false;  ///< All its cells move, not only those near the rim.
  bool is_last = false;   ///< It may use all the skew that the limits allow.
};

/// Sets the mask. Where the land may overlap the water, the wet cells spread only a little.
WetCells choose_anew(Net& net, const ShoreIndex& shore);

/// Moves the nodes and chooses the wet cells, in turns. The limits then nearly hold.
/// `wet` tells of the mask before and after.
void fit_to_shore(Net& net, WetCells& wet, const ShoreIndex& shore, const ModelLimits& limits,
                  Vigour vigour, LevelRole role, const Progress& progress);

/// Moves only dry nodes near the water: all on a lattice's first level, and then those round
/// pinched cells.
void smooth_land(Net& net, const ShoreIndex& shore, LevelRole role, const Progress& progress);

/// Lets go of the shore, and moves the nodes round each cell past a limit until none is left.
/// False if some still are.
[[nodiscard]] bool enforce(Net& net, const ShoreIndex& shore, const ModelLimits& limits,
                           const Progress& progress);

}  // namespace trama::orthogonal
