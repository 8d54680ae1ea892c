#include "trama/arc_length.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "curve/arcs.h"
#include "curve/length_table.h"
#include "curve/valid.h"

namespace trama {

struct ArcLength::Tables {
  std::shared_ptr<const Spline> spline;
  std::array<curve::LengthTable, 4> sides;
};

namespace {

/// Appends the stations of `run`, but for its last, that keep the rest within `tolerance` of where
/// their lengths put them on the chords.
void append_needed_stations(std::span<const Station> run, double tolerance,
                            std::vector<Station>& kept) {
  const Station& first = run.front();
  const Point pace = (run.back().point - first.point) / (run.back().length - first.length);
  const auto strays = [&](const Station& station) {
    const Point gap = station.point - first.point - (station.length - first.length) * pace;
    return dot(gap, gap) > tolerance * tolerance;
  };
  const std::size_t middle = run.size() / 2;
  if (run.size() > 2 && (strays(run[middle]) || std::any_of(run.begin(), run.end(), strays))) {
    append_needed_stations(run.first(middle + 1), tolerance, kept);
    append_needed_stations(run.subspan(middle), tolerance, kept);
  } else if (run.back().length > first.length) {
    kept.push_back(first);
  }
}

}  // namespace

ArcLength::ArcLength(std::shared_ptr<const Tables> tables) : tables_(std::move(tables)) {}

const Spline& ArcLength::spline() const { return *tables_->spline; }

double ArcLength::length(std::size_t side) const { return tables_->sides.at(side).length(); }

Point ArcLength::point(std::size_t side, double s) const {
  const curve::Spot spot = tables_->sides.at(side).spot_at(s);
  return spline().sides[side][spot.arc].point(spot.t);
}

double ArcLength::parameter(std::size_t side, double s) const {
  const curve::Spot spot = tables_->sides.at(side).spot_at(s);
  return static_cast<double>(spot.arc) + spot.t;
}

double ArcLength::length_at(std::size_t side, double parameter) const {
  const auto last = static_cast<double>(spline().sides.at(side).size() - 1);
  const double arc = parameter > 0 ? std::min(std::floor(parameter), last) : 0;
  return tables_->sides[side].length_at({static_cast<std::size_t>(arc), parameter - arc});
}

std::vector<Station> ArcLength::stations(std::size_t side, double tolerance) const {
  const std::vector<Arc>& arcs = spline().sides.at(side);
  const curve::LengthTable& table = tables_->sides[side];
  // Half the tolerance goes to flattening each arc, and half to passing over short arcs.
  const double half = tolerance / 2;
  std::vector<Station> kept;
  std::vector<Station> run;
  std::vector<double> parameters;
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    parameters.clear();
    curve::append_flat_parameters(arcs[k], half, parameters);
    for (const double t : parameters) {
      run.push_back({table.length_at({k, t}), arcs[k].point(t)});
    }
    if (k + 1 == arcs.size() || curve::is_kink(arcs[k], arcs[k + 1])) {
      run.push_back({table.length_at({k, 1}), curve::end_of(arcs[k])});
      append_needed_stations(run, half, kept);
      run.clear();
    }
  }
  kept.push_back({table.length(), curve::end_of(arcs.back())});
  return kept;
}

void ArcLengthOptions::validate() const {
  // Sums of doubles allow no less, and no grid wants more.
  constexpr double finest = 1e-14;
  constexpr double coarsest = 0.1;
  if (!(accuracy >= finest && accuracy <= coarsest)) {
    throw UsageError(message("the accuracy of arc length must lie between %1 and %2, not %3",
                             finest, coarsest, accuracy));
  }
}

ArcLength reparametrize(std::shared_ptr<const Spline> spline, const ArcLengthOptions& options,
                        const Progress& progress) {
  options.validate();
  if (!spline) {
    throw Error(message("there is no curve to measure"));
  }
  curve::require_valid(*spline);
  auto tables = std::make_shared<ArcLength::Tables>();
  tables->spline = std::move(spline);
  const auto& sides = tables->spline->sides;
  double total = 0;
  for (const std::vector<Arc>& arcs : sides) {
    total += static_cast<double>(arcs.size());
  }
  progress.advance(0);
  double done = 0;
  for (std::size_t side = 0; side < sides.size(); ++side) {
    const double next = done + static_cast<double>(sides[side].size());
    tables->sides[side] = curve::LengthTable(sides[side], options.accuracy,
                                             progress.part(done / total, next / total));
    const double length = tables->sides[side].length();
    if (!(length > 0 && std::isfinite(length))) {
      throw Error(
          message("side %1 of the curve has no length that can be measured; choose other "
                  "corners",
                  side + 1));
    }
    done = next;
  }
  return ArcLength(std::move(tables));
}

ArcLength reparametrize(Spline spline, const ArcLengthOptions& options, const Progress& progress) {
  return reparametrize(std::make_shared<const Spline>(std::move(spline)), options, progress);
}

}  // namespace trama
