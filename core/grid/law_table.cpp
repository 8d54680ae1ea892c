#include "grid/law_table.h"

#include <algorithm>
#include <cmath>

namespace trama {
namespace {

using LawFault = std::optional<Message>;

// The last step is then 3000 times the first, which is more than a boundary layer needs.
constexpr double strongest_exponent = 8;
// Keeps a quadratic law's joint off the ends, and its slope off zero, where nodes would coincide.
constexpr ValueRange joint_range{0.05, 0.95};
constexpr double slope_margin = 0.02;
// Lets M be typed as its own limit, which the division may miss by a rounding.
constexpr double slope_slack = 1 + 1e-12;
// At 1 a straight stretch would get no nodes at all.
constexpr double most_turning_share = 0.95;
// As good as no limit, but finite.
constexpr ValueRange any_typed_number{-1e300, 1e300};
constexpr ValueRange any_typed_ratio{1e-300, 1e300};

// Short numbers make a short command line.
double to_thousandths(double value) { return std::round(1000 * value) / 1000; }

// An exponential law's value at t = 1/2 is 1/(1 + e^(A/2)).
Point exponential_handle(const Law& law, SideExtent /*side*/) {
  return {0.5, 1 / (1 + std::exp(law.values[0] / 2))};
}

Law exponential_through(const Law& /*law*/, SideExtent /*side*/, Point handle) {
  constexpr double off_the_ends = 1e-3;
  const double fraction = std::clamp(handle.y, off_the_ends, 1 - off_the_ends);
  return {Law::Kind::exponential, {to_thousandths(2 * std::log((1 - fraction) / fraction))}};
}

/// The geometric law that has the nodes of an exponential one.
Law geometric_like(const Law& exponential, SideExtent side) {
  return {Law::Kind::geometric, {std::exp(exponential.values[0] / side.steps())}};
}

/// A straight law, which turns exponential when it is dragged.
LawRow straight(LawRow row) {
  row.curve = uniform_curve;
  row.handle = [](const Law&, SideExtent) { return Point{0.5, 0.5}; };
  row.through = exponential_through;
  return row;
}

std::vector<LawPreset> exponent_presets() {
  return {{.title = "Start, strong", .values = {4}},
          {.title = "Start", .values = {1.5}},
          {.title = "End", .values = {-1.5}},
          {.title = "End, strong", .values = {-4}}};
}

ValueRange useful_joint(const Law& /*law*/, SideExtent /*side*/) { return joint_range; }

ValueRange useful_slope(const Law& law, SideExtent /*side*/) {
  const auto joint = [&](std::size_t k) {
    return std::clamp(law.values[k], joint_range.low, joint_range.high);
  };
  return {slope_margin,
          to_thousandths(steepest_quadratic_slope(joint(0), joint(1)) - slope_margin)};
}

LawFault quadratic_fault(const Law& law, const std::string& text) {
  const auto [x0, v, slope] = law.values;
  if (x0 <= 0 || x0 >= 1 || v <= 0 || v >= 1) {
    return message("the law %1 does not rise from 0 to 1; X0 and V must lie between 0 and 1", text);
  }
  if (slope <= 0 || slope > slope_slack * steepest_quadratic_slope(x0, v)) {
    return message("the law %1 runs backwards; M must be above 0 and at most %2", text,
                   steepest_quadratic_slope(x0, v));
  }
  return std::nullopt;
}

ValueRange useful_ratio(const Law& /*law*/, SideExtent side) {
  const double ratio = std::exp(strongest_exponent / std::max(side.steps(), strongest_exponent));
  return {1 / ratio, ratio};
}

/// From a hundredth of an even step to three, but so that two such leave room between them.
ValueRange useful_step(const Law& /*law*/, SideExtent side) {
  const double even = side.length / side.steps();
  return {even / 100, std::min(3 * even, 0.45 * side.length)};
}

LawFault unless(bool rises, Message fault) { return rises ? LawFault() : std::move(fault); }

}  // namespace

const std::vector<LawRow>& law_rows() {
  static const std::vector<LawRow> table{
      straight({.kind = Law::Kind::automatic, .name = "auto", .title = "Auto"}),
      straight({.kind = Law::Kind::uniform, .name = "uniform", .title = "Uniform"}),

      {.kind = Law::Kind::exponential,
       .name = "exponential",
       .title = "Exponential",
       .curve = exponential_curve,
       .parameters = {{.symbol = "A",
                       .title = "Strength",
                       .help = "Positive clusters nodes at the start of the side, negative at its "
                               "end",
                       .useful = [](const Law&, SideExtent) -> ValueRange {
                         return {-strongest_exponent, strongest_exponent};
                       },
                       .typed = any_typed_number}},
       .presets = exponent_presets(),
       .first_preset = 1,
       .handle = exponential_handle,
       .through = exponential_through},

      {.kind = Law::Kind::quadratic,
       .name = "quadratic",
       .title = "Quadratic",
       .curve = quadratic_curve,
       .parameters = {{.symbol = "X0",
                       .title = "Nodes before",
                       .help = "The share of the nodes that come before the joint",
                       .useful = useful_joint},
                      {.symbol = "V",
                       .title = "Length before",
                       .help = "The share of the length that comes before the joint",
                       .useful = useful_joint},
                      {.symbol = "M",
                       .title = "Step there",
                       .help = "The step at the joint, relative to an even step",
                       .useful = useful_slope}},
       .fault = quadratic_fault,
       .presets = {{.title = "Centre", .values = {0.5, 0.5, 0.25}},
                   {.title = "Ends", .values = {0.5, 0.5, 1.75}},
                   {.title = "Start", .values = {0.5, 0.3, 1}},
                   {.title = "End", .values = {0.5, 0.7, 1}}},
       .handle =
           [](const Law& law, SideExtent) {
             return Point{law.values[0], law.values[1]};
           },
       .through = [](const Law& law, SideExtent, Point handle) -> Law {
         return {law.kind, {to_thousandths(handle.x), to_thousandths(handle.y), law.values[2]}};
       }},

      {.kind = Law::Kind::geometric,
       .name = "geometric",
       .title = "Geometric",
       .curve = geometric_curve,
       .parameters = {{.symbol = "R",
                       .title = "Ratio",
                       .help = "Each step over the one before",
                       .useful = useful_ratio,
                       .typed = any_typed_ratio,
                       .is_ratio = true}},
       .fault =
           [](const Law& law, const std::string& text) {
             return unless(law.values[0] > 0,
                           message("the law %1 runs backwards; R must be above 0", text));
           },
       .presets = exponent_presets(),
       .first_preset = 1,
       .fitted = geometric_like,
       .handle =
           [](const Law& law, SideExtent side) {
             return exponential_handle({.values = {side.steps() * std::log(law.values[0])}}, side);
           },
       .through =
           [](const Law& law, SideExtent side, Point handle) {
             return geometric_like(exponential_through(law, side, handle), side);
           }},

      {.kind = Law::Kind::tanh,
       .name = "tanh",
       .title = "Tanh",
       .curve = tanh_curve,
       .parameters = {{.symbol = "D0",
                       .title = "First step",
                       .help = "The length of the first step",
                       .useful = useful_step,
                       .typed = any_typed_ratio,
                       .is_ratio = true},
                      {.symbol = "D1",
                       .title = "Last step",
                       .help = "The length of the last step",
                       .useful = useful_step,
                       .typed = any_typed_ratio,
                       .is_ratio = true}},
       .fault =
           [](const Law& law, const std::string& text) {
             return unless(
                 law.values[0] > 0 && law.values[1] > 0,
                 message("the law %1 runs backwards; both steps must be longer than 0", text));
           },
       // In even steps.
       .presets = {{.title = "Ends", .values = {0.3, 0.3}},
                   {.title = "Start", .values = {0.2, 2}},
                   {.title = "End", .values = {2, 0.2}},
                   {.title = "Centre", .values = {2, 2}}},
       .fitted = [](const Law& law, SideExtent side) -> Law {
         const double even = side.length / side.steps();
         return {law.kind, {law.values[0] * even, law.values[1] * even}};
       }},

      {.kind = Law::Kind::curvature,
       .name = "curvature",
       .title = "Curvature",
       .curve = curvature_curve,
       .parameters = {{.symbol = "W",
                       .title = "Share",
                       .help = "The share of the nodes that go where the side turns",
                       .useful = [](const Law&, SideExtent) -> ValueRange {
                         return {0, most_turning_share};
                       }}},
       .fault =
           [](const Law& law, const std::string& text) {
             return unless(law.values[0] >= 0 && law.values[0] <= 1,
                           message("the law %1 runs backwards; W must be from 0 to 1", text));
           },
       .presets = {{.title = "Slight", .values = {0.2}},
                   {.title = "Mild", .values = {0.4}},
                   {.title = "Marked", .values = {0.6}},
                   {.title = "Strong", .values = {0.8}}}},
  };
  return table;
}

std::string LawRow::usage() const {
  std::string text(name);
  for (const LawParameter& parameter : parameters) {
    text.append(&parameter == parameters.data() ? ":" : ",").append(parameter.symbol);
  }
  return text;
}

const LawRow& law_row(Law::Kind kind) {
  const auto row = std::ranges::find(law_rows(), kind, &LawRow::kind);
  if (row == law_rows().end()) {
    throw UsageError(message("\"%1\" is not a law; the laws are: %2",
                             std::to_string(static_cast<int>(kind)), law_usages()));
  }
  return *row;
}

std::string law_usages() {
  std::string list;
  for (const LawRow& row : law_rows()) {
    list.append(list.empty() ? "" : ", ").append(row.usage());
  }
  return list;
}

}  // namespace trama
