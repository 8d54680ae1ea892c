#include "io/grid_out/picture.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

#include "grid/topology.h"
#include "io/grid_out/outlines.h"

namespace trama {
namespace {

// The window's light theme. The sides' colours stay distinct to the colour-blind.
constexpr Picture::Colour water_colour = 0xe3f0fa;
constexpr Picture::Colour land_colour = 0xd9cdb4;
constexpr Picture::Colour land_edge_colour = 0x8a7a55;
constexpr Picture::Colour line_colour = 0x23415c;
constexpr Picture::Colour bad_colour = 0xe6194b;
constexpr Picture::Colour bad_fill_colour = 0xf7a8bb;
constexpr std::array<Picture::Colour, 4> side_colours{0x0072b2, 0xd98e00, 0x009e73, 0xb5589a};

constexpr std::size_t gap_samples_on_line = 64;
constexpr double ink_share = 0.05;  // Of the gap between two lines, which keeps fine grids light.

// All in pixels.
constexpr double longest_extent = 1520;
constexpr double least_extent = 820;  // Of the width, for the legend.
constexpr double picture_margin = 40;
constexpr double least_line_gap = 5;  // Closer lines merge into a wash.
constexpr double least_step = 1;      // Between the points of a path.
constexpr double thinnest_line = 0.4;
constexpr double side_width = 3;
constexpr double ring_radius = 12;  // Around a bad cell that is too small to be seen.
constexpr double legend_row = 32;
constexpr double swatch_length = 30;
constexpr double letter_width = 0.6 * Picture::font_size;  // Generous for any sans-serif font.

class GridDrawing {
 public:
  explicit GridDrawing(const GridExport& job) : job_(job) {
    Point high = low_ = job.plane[0].nodes[0];
    for (const Grid& grid : job.plane) {
      for (const Point node : grid.nodes) {
        low_ = {std::min(low_.x, node.x), std::min(low_.y, node.y)};
        high = {std::max(high.x, node.x), std::max(high.y, node.y)};
      }
    }
    const Point size = high - low_;
    scale_ = size == Point{} ? 1 : longest_extent / std::max(size.x, size.y);
    const double width = std::max(scale_ * size.x, least_extent);
    corner_ = {picture_margin + (width - scale_ * size.x) / 2, picture_margin + scale_ * size.y};
    picture_.width = static_cast<int>(std::lround(width + 2 * picture_margin));
    pen_ = {picture_margin, corner_.y + picture_margin + Picture::font_size};
  }

  Picture paint() && {
    for (const Grid& grid : job_.plane) {
      draw_water_and_lines(grid);
      draw_islands(grid);
      draw_sides(grid);
      draw_bad_cells(grid);
    }
    draw_legend();
    picture_.height = static_cast<int>(std::lround(pen_.y + picture_margin * 0.75));
    picture_.layers = {water_,    lines_,    land_,     bad_cells_, sides_[0],
                       sides_[1], sides_[2], sides_[3], rings_};
    return std::move(picture_);
  }

 private:
  [[nodiscard]] Point pixel(Point point) const {
    return corner_ + scale_ * Point{point.x - low_.x, low_.y - point.y};
  }

  [[nodiscard]] Picture::Path path(std::size_t count, const auto& point) const {
    job_.progress.check();
    Picture::Path pixels;
    for (std::size_t k = 0; k < count; ++k) {
      const Point next = pixel(point(k));
      if (k == 0 || k + 1 == count || distance(pixels.back(), next) >= least_step) {
        pixels.push_back(next);
      }
    }
    return pixels;
  }

  // Draws every so many of the lines that are `across` nodes apart, and returns how many.
  std::size_t draw_lines(const Grid& grid, std::size_t lines, std::size_t across,
                         std::size_t along) {
    const std::size_t points = grid.nodes.size() / lines;
    double gaps = 0;
    double samples = 0;
    for (std::size_t line = 0; line + 1 < lines; ++line) {
      for (std::size_t k = 0; k < points; k += 1 + points / gap_samples_on_line, ++samples) {
        const std::size_t node = line * across + k * along;
        gaps += distance(grid.nodes[node], grid.nodes[node + across]);
      }
    }
    const double gap = scale_ * gaps / samples;
    const auto stride = static_cast<std::size_t>(
        std::clamp(std::ceil(least_line_gap / gap), 1.0, static_cast<double>(lines)));
    lines_.width = std::min(lines_.width,
                            std::max(thinnest_line, ink_share * gap * static_cast<double>(stride)));
    for (std::size_t line = stride; line + 1 < lines; line += stride) {
      lines_.paths.push_back(
          path(points, [&](std::size_t k) { return grid.nodes[line * across + k * along]; }));
    }
    return stride;
  }

  void draw_water_and_lines(const Grid& grid) {
    const Ring ring = boundary_ring(grid);
    water_.paths.push_back(path(ring.size(), [&](std::size_t k) { return ring[k]; }));
    strides_[0] = std::max(strides_[0], draw_lines(grid, grid.ni, 1, grid.ni));
    strides_[1] = std::max(strides_[1], draw_lines(grid, grid.nj, grid.ni, 1));
  }

  void draw_islands(const Grid& grid) {
    const auto masked = [&](std::size_t i, std::size_t j) { return grid.is_masked(i, j); };
    for (const auto& shore : trace_outlines(grid.ni - 1, grid.nj - 1, masked)) {
      land_.paths.push_back(
          path(shore.size(), [&](std::size_t k) { return grid.at(shore[k].i, shore[k].j); }));
    }
  }

  void draw_sides(const Grid& grid) {
    for (std::size_t side = 0; side < 4; ++side) {
      const std::vector<Point> line = side_line(grid, side);
      sides_[side].paths.push_back(path(line.size(), [&](std::size_t k) { return line[k]; }));
    }
  }

  // Whether this is the first mark in its square of `size` pixels.
  static bool is_first_near(std::set<std::pair<long, long>>& marked, Point at, double size) {
    return marked.emplace(std::lround(at.x / size), std::lround(at.y / size)).second;
  }

  void draw_bad_cells(const Grid& grid) {
    const std::vector<double> ratios = cell_values(grid, Measure::area_ratio);
    std::set<std::pair<long, long>> filled;
    std::set<std::pair<long, long>> ringed;
    for (std::size_t k = 0; k < ratios.size(); ++k) {
      if (ratios[k] > default_alpha) {
        continue;
      }
      job_.progress.check();
      ++bad_count_;
      Picture::Path cell;
      for (const std::size_t node : cell_nodes(grid, k % (grid.ni - 1), k / (grid.ni - 1))) {
        cell.push_back(pixel(grid.nodes[node]));
      }
      const Point centre = mix(cell[0], cell[2], 0.5);
      const double size = std::max(distance(cell[0], cell[2]), distance(cell[1], cell[3]));
      if (is_first_near(filled, centre, 2 * least_step)) {
        bad_cells_.paths.push_back(cell);
      }
      if (size < ring_radius && is_first_near(ringed, centre, 4 * ring_radius)) {
        rings_.paths.push_back(ring_around(centre));
      }
    }
    // So many cells are a stain, which needs no rings.
    constexpr std::size_t most_rings = 40;
    if (rings_.paths.size() > most_rings) {
      rings_.paths.clear();
    }
  }

  static Picture::Path ring_around(Point centre) {
    constexpr int corners = 24;
    Picture::Path ring;
    for (int k = 0; k <= corners; ++k) {
      const double angle = 2 * std::numbers::pi * k / corners;
      ring.push_back(centre + ring_radius * Point{std::cos(angle), std::sin(angle)});
    }
    return ring;
  }

  void add_to_legend(Picture::Layer* layer, std::string text) {
    const double indent = layer != nullptr ? swatch_length + letter_width : 0;
    const double length = indent + letter_width * static_cast<double>(text.size());
    if (pen_.x > picture_margin && pen_.x + length > picture_.width - picture_margin) {
      pen_ = {picture_margin, pen_.y + legend_row};
    }
    const double high = -0.7 * Picture::font_size;
    if (layer != nullptr && layer->fill) {
      layer->paths.push_back({pen_, pen_ + Point{swatch_length, 0},
                              pen_ + Point{swatch_length, high}, pen_ + Point{0, high}});
    } else if (layer != nullptr) {
      layer->paths.push_back({pen_ + Point{0, high / 2}, pen_ + Point{swatch_length, high / 2}});
    }
    picture_.labels.push_back({pen_ + Point{indent, 0}, std::move(text)});
    pen_.x += length + 3 * letter_width;
  }

  void draw_legend() {
    for (std::size_t side = 0; side < 4; ++side) {
      add_to_legend(&sides_[side], job_.side_names[side]);
    }
    if (job_.has_mask()) {
      add_to_legend(&land_, "masked");
    }
    if (bad_count_ > 0) {
      add_to_legend(&bad_cells_, std::to_string(bad_count_) + " not convex");
    }
    const Grid& grid = job_.plane[0];
    std::string caption = job_.plane.size() > 1 ? std::to_string(job_.plane.size()) + " blocks"
                                                : std::to_string(grid.ni) + " × " +
                                                      std::to_string(grid.nj) + " nodes";
    if (strides_[0] * strides_[1] > 1) {
      caption += ", drawn in steps of " + std::to_string(strides_[0]) + " × " +
                 std::to_string(strides_[1]);
    }
    add_to_legend(nullptr, caption);
  }

  static Picture::Layer side_layer(std::size_t side) {
    return {"side" + std::to_string(side + 1), {}, side_colours[side], side_width};
  }

  const GridExport& job_;
  Point low_;     // The least x and y of the nodes,
  Point corner_;  // and its pixel.
  double scale_;
  Point pen_;  // Where the legend goes on.
  std::array<std::size_t, 2> strides_{1, 1};
  std::size_t bad_count_ = 0;
  Picture picture_;
  Picture::Layer water_{"region", water_colour};
  Picture::Layer lines_{"lines", {}, line_colour};
  Picture::Layer land_{"masked", land_colour, land_edge_colour, 1, true};
  std::array<Picture::Layer, 4> sides_{side_layer(0), side_layer(1), side_layer(2), side_layer(3)};
  Picture::Layer bad_cells_{"non-convex", bad_fill_colour, bad_colour};
  Picture::Layer rings_{"non-convex-rings", {}, bad_colour, 2};
};

}  // namespace

Picture draw_grid(const GridExport& job) { return GridDrawing(job).paint(); }

}  // namespace trama
