#include "edit/law_handle.h"

#include <algorithm>
#include <cmath>

namespace trama::edit {
namespace {

// The last step is then 3000 times the first, which is more than a boundary layer needs.
constexpr double strongest_exponent = 8;
// Keeps a quadratic law's joint off the ends, and its slope off zero, where nodes would coincide.
constexpr double joint_margin = 0.05;
constexpr double slope_margin = 0.02;

// Short numbers make a short command line.
double to_thousandths(double value) { return std::round(1000 * value) / 1000; }

// An exponential law's value at t = 1/2 is 1/(1 + e^(A/2)).
Point exponential_handle(double exponent) { return {0.5, 1 / (1 + std::exp(exponent / 2))}; }

double exponent_through(double middle) {
  const double fraction = std::clamp(middle, 1e-3, 1 - 1e-3);
  return to_thousandths(2 * std::log((1 - fraction) / fraction));
}

}  // namespace

std::vector<Range> parameter_ranges(const Law& law, SideExtent side) {
  switch (law.kind) {
    case Law::Kind::exponential:
      return {{-strongest_exponent, strongest_exponent}};
    case Law::Kind::quadratic: {
      const Range joint{joint_margin, 1 - joint_margin};
      const double steepest =
          steepest_quadratic_slope(std::clamp(law.values[0], joint.low, joint.high),
                                   std::clamp(law.values[1], joint.low, joint.high));
      return {joint, joint, {slope_margin, to_thousandths(steepest - slope_margin)}};
    }
    case Law::Kind::geometric: {
      const double ratio =
          std::exp(strongest_exponent / std::max(side.steps(), strongest_exponent));
      return {{1 / ratio, ratio}};
    }
    case Law::Kind::tanh: {
      const double even = side.length / side.steps();
      const Range step{even / 100, std::min(3 * even, 0.45 * side.length)};
      return {step, step};
    }
    case Law::Kind::curvature:
      return {{0, 0.95}};
    default:
      return {};
  }
}

Law kept_rising(Law law, SideExtent side) {
  const std::vector<Range> ranges = parameter_ranges(law, side);
  for (std::size_t k = 0; k < ranges.size(); ++k) {
    law.values[k] = std::clamp(law.values[k], ranges[k].low, ranges[k].high);
  }
  return law;
}

std::vector<Law> presets_for(Law::Kind kind, SideExtent side) {
  std::vector<Law> laws;
  if (kind == Law::Kind::geometric) {
    for (const Law& exponential : presets(Law::Kind::exponential)) {
      laws.push_back(kept_rising({kind, {std::exp(exponential.values[0] / side.steps())}}, side));
    }
  } else if (kind == Law::Kind::tanh) {
    const double even = side.length / side.steps();
    for (const Point ends : {Point{0.3, 0.3}, Point{0.2, 2}, Point{2, 0.2}, Point{2, 2}}) {
      laws.push_back(kept_rising({kind, {ends.x * even, ends.y * even}}, side));
    }
  } else if (kind == Law::Kind::curvature) {
    for (const double share : {0.2, 0.4, 0.6, 0.8}) {
      laws.push_back({kind, {share}});
    }
  } else {
    laws = presets(kind);
  }
  return laws;
}

std::optional<Point> law_handle(const Law& law, SideExtent side) {
  switch (law.kind) {
    case Law::Kind::automatic:
    case Law::Kind::uniform:
      return exponential_handle(0);
    case Law::Kind::exponential:
      return exponential_handle(law.values[0]);
    case Law::Kind::geometric:
      return exponential_handle(side.steps() * std::log(law.values[0]));
    case Law::Kind::quadratic:
      return Point{law.values[0], law.values[1]};
    default:
      return std::nullopt;
  }
}

Law law_through(Law law, SideExtent side, Point handle) {
  if (law.kind == Law::Kind::quadratic) {
    law.values = {to_thousandths(handle.x), to_thousandths(handle.y), law.values[2]};
  } else if (law.kind == Law::Kind::geometric) {
    law.values = {std::exp(exponent_through(handle.y) / side.steps())};
  } else if (law_handle(law, side)) {
    law = {Law::Kind::exponential, {exponent_through(handle.y)}};
  }
  return kept_rising(law, side);
}

}  // namespace trama::edit
