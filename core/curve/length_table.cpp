#include "curve/length_table.h"

#include <algorithm>
#include <cmath>

#include "base/parallel.h"
#include "curve/arcs.h"
#include "curve/linear_rational.h"
#include "curve/quadrature.h"

namespace trama::curve {
namespace {

/// Measuring, inverting and summing each take a part of the error allowed.
constexpr double error_share = 0.1;
/// A thread's task takes some 100 microseconds, and progress is told every few milliseconds.
constexpr std::size_t arcs_per_task = 256;
constexpr std::size_t tasks_per_report = 16;
/// Bisection alone would reach the last bit in this many steps.
constexpr int most_newton_steps = 60;

}  // namespace

LengthTable::LengthTable(const std::vector<Arc>& arcs, double accuracy, const Progress& progress)
    : arcs_(&arcs), accuracy_(error_share * accuracy) {
  first_panels_.reserve(arcs.size() + 1);
  panels_.reserve(arcs.size() + 1);
  long double total = 0;
  for (std::size_t done = 0; done < arcs.size();) {
    const std::size_t count = std::min(arcs_per_task * tasks_per_report, arcs.size() - done);
    std::vector<std::vector<Panel>> measured(tasks_per_report);
    parallel_for(count, arcs_per_task, [&](std::size_t begin, std::size_t end) {
      measure(done + begin, done + end, measured[begin / arcs_per_task]);
    });
    for (const std::vector<Panel>& panels : measured) {
      for (const Panel& panel : panels) {
        if (panel.t == 0) {
          first_panels_.push_back(static_cast<std::uint32_t>(panels_.size()));
        }
        panels_.push_back({static_cast<double>(total), panel.t, panel.arc});
        total += panel.length;
      }
    }
    done += count;
    progress.advance(static_cast<double>(done) / static_cast<double>(arcs.size()));
  }
  first_panels_.push_back(static_cast<std::uint32_t>(panels_.size()));
  panels_.push_back({static_cast<double>(total), 0, static_cast<std::uint32_t>(arcs.size())});
}

/// Here each panel gets its own length, not yet the sum of those before it.
void LengthTable::measure(std::size_t begin, std::size_t end, std::vector<Panel>& panels) const {
  for (auto k = static_cast<std::uint32_t>(begin); k < end; ++k) {
    const Arc& arc = (*arcs_)[k];
    if (arc.kind == Arc::Kind::segment) {
      panels.push_back({distance(start_of(arc), end_of(arc)), 0, k});
      continue;
    }
    const auto speed = [velocity = Velocity(arc)](double t) { return velocity.speed(t); };
    for_each_panel(speed, accuracy_, [&](double t, double, double length) {
      panels.push_back({length, static_cast<float>(t), k});
    });
  }
}

double LengthTable::length_at(Spot spot) const {
  const Panel* panel = &panels_[first_panels_[spot.arc]];
  const Panel* end = &panels_[first_panels_[spot.arc + 1]];
  if (spot.t <= 0 || spot.t >= 1) {
    return (spot.t <= 0 ? panel : end)->length;
  }
  const Arc& arc = (*arcs_)[spot.arc];
  if (arc.kind == Arc::Kind::segment) {
    return std::lerp(panel->length, end->length, spot.t);
  }
  while (panel + 1 != end && panel[1].t <= spot.t) {
    ++panel;
  }
  const auto speed = [velocity = Velocity(arc)](double t) { return velocity.speed(t); };
  return std::min(panel->length + gauss(speed, panel->t, spot.t), panel[1].length);
}

Spot LengthTable::spot_at(double s) const {
  if (!(s > 0)) {
    return {0, 0};
  }
  if (s >= length()) {
    return {arcs_->size() - 1, 1};
  }
  const auto next = std::upper_bound(panels_.begin(), panels_.end(), s,
                                     [](double at, const Panel& one) { return at < one.length; });
  const Panel& panel = next[-1];
  const Arc& arc = (*arcs_)[panel.arc];
  const double wanted = s - panel.length;
  const double span = next->length - panel.length;
  if (arc.kind == Arc::Kind::segment || wanted == 0) {
    return {panel.arc, panel.t + wanted / span};
  }

  // The linear rational spline comes close, and Newton steps within a bracket finish.
  const auto speed = [velocity = Velocity(arc)](double t) { return velocity.speed(t); };
  double low = panel.t;
  double high = next->arc == panel.arc ? next->t : 1;
  double t = linear_rational({0, low, speed(low)}, {span, high, speed(high)}, wanted);
  for (int step = 0; step < most_newton_steps; ++step) {
    if (!(t > low && t < high)) {
      t = (low + high) / 2;
    }
    const double excess = gauss(speed, panel.t, t) - wanted;
    (excess > 0 ? high : low) = t;
    const double better = t - excess / speed(t);
    if (std::abs(excess) <= accuracy_ * length()) {
      // The last step is free, and keeps close lengths in order; at a cusp it could go far.
      const bool tame = better >= low && better <= high && speed(better) < 2 * speed(t);
      return {panel.arc, tame ? better : t};
    }
    t = better;
  }
  return {panel.arc, (low + high) / 2};
}

}  // namespace trama::curve
