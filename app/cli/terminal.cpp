#include "cli/terminal.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "cli/interruption.h"
#include "project/option_values.h"
#include "trama/curve_analysis.h"

namespace trama::cli {
namespace {

// A bar that flashes by is only noise.
constexpr std::chrono::milliseconds bar_delay{150};
constexpr int bar_width = 40;

/// Text from a file must not steer the terminal.
std::string printable(std::string text) {
  std::replace_if(
      text.begin(), text.end(),
      [](unsigned char letter) { return (letter < ' ' && letter != '\t') || letter == '\x7f'; },
      ' ');
  return text;
}

void print_row(std::string_view label, const std::string& value) {
  fmt::print("  {:<20}{}\n", label, value);
}

void print_corners(const CornerPlaces& corners) {
  print_row("corners", fmt::format("{},{},{},{}", place_text(corners[0]), place_text(corners[1]),
                                   place_text(corners[2]), place_text(corners[3])));
}

std::string convexity(const Quality& quality) {
  if (quality.non_convex_cells > 0) {
    return fmt::format("NOT convex in {} ({} folded)", quality.non_convex_cells,
                       quality.folded_cells);
  }
  return quality.overlap ? "OVERLAPS itself" : "convex";
}

void print_coast(const BlockFacts& block) {
  std::string names;
  for (const auto& [name, edges] : block.open_boundaries) {
    names += fmt::format("{}{} ({} {})", names.empty() ? "" : ", ", printable(name), edges,
                         edges == 1 ? "edge" : "edges");
  }
  if (!names.empty()) {
    print_row("open boundaries", names);
  }
  if (const std::optional<BedFacts>& bed = block.bed) {
    print_row("depth", fmt::format("{:.5g} to {:.5g} m, mean {:.4g} m", bed->min_depth,
                                   bed->max_depth, bed->mean_depth));
    constexpr double cubic_kilometre = 1e9;
    print_row("volume", bed->volume < cubic_kilometre
                            ? fmt::format("{:.5g} m3", bed->volume)
                            : fmt::format("{:.6g} km3", bed->volume / cubic_kilometre));
    print_row("rx0", bed->rx0 < bed->rx0_unsmoothed ? fmt::format("{:.3f}, smoothed from {:.3f}",
                                                                  bed->rx0, bed->rx0_unsmoothed)
                                                    : fmt::format("{:.3f}", bed->rx0));
  }
}

}  // namespace

ProgressBar::ProgressBar(std::string label, bool quiet)
    : label_(std::move(label)), wanted_(!quiet && isatty(STDERR_FILENO) != 0) {}

ProgressBar::~ProgressBar() {
  if (shown_percent_ >= 0) {
    std::fputs("\r\x1b[K", stderr);
  }
}

Progress ProgressBar::progress() {
  return {[this](double fraction) { draw(fraction); }, interruption()};
}

void ProgressBar::draw(double fraction) {
  const int percent = std::clamp(static_cast<int>(100 * fraction), 0, 100);
  if (wanted_ && percent != shown_percent_ &&
      std::chrono::steady_clock::now() - start_ > bar_delay) {
    shown_percent_ = percent;
    const std::string filled(static_cast<std::size_t>(percent * bar_width / 100), '#');
    std::fputs(fmt::format("\r{} [{:<{}}] {:3}%", label_, filled, bar_width, percent).c_str(),
               stderr);
  }
}

void print_warning(const Message& warning) { print_error("warning: " + warning.text()); }

void print_error(const std::string& text) {
  std::fputs(("trama-cli: " + printable(text) + "\n").c_str(), stderr);
}

void print_summary(std::span<const BlockFacts> blocks, bool with_outline) {
  for (const BlockFacts& block : blocks) {
    const Quality& quality = block.quality;
    fmt::print("{}{}x{} nodes, {} cells, {}\n",
               blocks.size() > 1 ? fmt::format("block {}: ", &block - blocks.data() + 1) : "",
               block.size.ni, block.size.nj, block.cells, convexity(quality));
    const bool has_sides = block.layout == "single";
    print_row("verdict", std::string(verdict_name(block.verdict)));
    if (with_outline) {
      print_row("layout", std::string(block.layout));
    }
    if (has_sides) {
      print_corners(block.corners);
    }
    if (block.masked_cells > 0) {
      print_row("wet cells", fmt::format("{}, in {} {}", quality.wet_cells, quality.pieces,
                                         quality.pieces == 1 ? "piece" : "pieces"));
    }
    if (block.masked_cells > 0 && has_sides) {
      print_row("cells on islands", std::to_string(block.masked_cells));
    }
    print_row("cell size",
              fmt::format("{:.4g} to {:.4g}", quality.min_cell_size, quality.max_cell_size));
    print_row("worst corner",
              fmt::format("{:.3f} in cell ({}, {}), at ({:.10g}, {:.10g})",
                          quality.min_scaled_jacobian, quality.worst_cell.i, quality.worst_cell.j,
                          block.worst_point.x, block.worst_point.y));
    print_row("mean corner", fmt::format("{:.3f}", quality.mean_scaled_jacobian));
    print_row("least area ratio", fmt::format("{:.3g}", quality.min_area_ratio));
    print_row("aspect ratio", fmt::format("up to {:.3g}", quality.max_aspect_ratio));
    print_row("skew", fmt::format("up to {:.3f}", quality.max_skew));
    print_row("|cos| between lines", fmt::format("up to {:.3f}", quality.max_cosine));
    print_row("growth", fmt::format("up to {:.3g}", quality.max_growth));
    print_row("neighbour ratio", fmt::format("up to {:.3g}", quality.max_size_ratio));
    if (with_outline || block.misfit > 0) {
      print_row("misfit", fmt::format("{:.2f}%", 100 * block.misfit));
      print_row("cells on land", std::to_string(block.cells_on_land));
    }
    print_coast(block);
  }
}

void print_summary(const ArcLength& shore, const Contour& contour) {
  fmt::print("{} vertices\n", contour.vertices.size());
  print_corners(corner_places(contour));
  for (std::size_t side = 0; side < 4; ++side) {
    print_row(fmt::format("side {}", side + 1),
              fmt::format("length {:.10g}, pieces {}", shore.length(side),
                          shore.spline().sides[side].size()));
  }
  const CurveMeasures measures = measure_curve(shore.spline(), contour.vertices);
  print_row("length", fmt::format("{:.10g}", measures.length));
  print_row("bending energy", fmt::format("{:.6g}", measures.bending_energy));
  print_row("from the polygon", fmt::format("up to {:.4g}", measures.distance));
}

}  // namespace trama::cli
