#pragma once

#include <optional>
#include <vector>

#include "base/crossings.h"
#include "contour/draft.h"
#include "contour/repair_log.h"
#include "trama/progress.h"

namespace trama {

/// The share of the region's area that one repair may change. Loops left by digitising reach 3e-4
/// in UNAMalla's collection of regions, and those of its tangled outlines start at 3e-2.
constexpr double tiny_area_share = 4e-3;

/// Of the diameter: too little to see, and far more than rounding.
constexpr double opening_hair_share = 1e-5;
/// For telling touches from crossings. It must not reach across a touch that was opened before.
constexpr double probing_hair_share = 2e-8;

/// Why a ring cannot be repaired.
struct Fault {
  enum class Kind { no_area, crossing };

  Kind kind = Kind::no_area;
  Point point{};
  double place = 0;
};

/// Makes all the repairs below, until `draft` is simple but for its slits.
[[nodiscard]] std::optional<Fault> repair(Draft& draft, RepairLog& log, const Progress& progress);

/// Keeps one of each group of points that lie almost on top of each other.
void merge_crowds(Draft& draft, RepairLog& log);

/// Removes the folds of no width that point outwards, and the short ones that point inwards.
void remove_spikes(Draft& draft, RepairLog& log);

/// Moves each vertex that lies on another part of the shore a hair away from it, so that only
/// plain crossings are left. Returns the first such vertex, if there was any.
std::optional<DraftVertex> open_touches(Draft& draft, RepairLog& log, double hair_share);

/// Puts the vertices of slits back where they were given, unless the ring would then cross or
/// touch itself.
void close_slits(Draft& draft, RepairLog& log);

/// Undoes those of `crossings` that enclose next to nothing. Returns the area that this changed,
/// or nothing if none of them does.
[[nodiscard]] std::optional<double> undo_tiny_crossings(Draft& draft,
                                                        const std::vector<Crossing>& crossings,
                                                        RepairLog& log);

/// The crossing that parts the ring most evenly.
[[nodiscard]] Crossing worst_crossing(const Draft& draft, const std::vector<Crossing>& crossings);

/// Where `crossing` was before touches were opened.
[[nodiscard]] Point as_given(const Draft& draft, const Crossing& crossing);

}  // namespace trama
