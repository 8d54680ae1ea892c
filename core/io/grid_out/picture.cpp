#include "io/grid_out/picture.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>
#include <utility>

#include "grid/measures.h"
#include "grid/topology.h"
#include "io/grid_out/picture_depths.h"
#include "io/grid_out/zones.h"

namespace trama {
namespace {

// The window's light theme. The sides' colours stay distinct to the colour-blind.
constexpr Picture::Colour water_colour = 0xe3f0fa;
constexpr Picture::Colour land_colour = 0xd9cdb4;
constexpr Picture::Colour land_edge_colour = 0x8a7a55;
constexpr Picture::Colour shore_colour = 0x4a3f28;
constexpr Picture::Colour line_colour = 0x23415c;
constexpr Picture::Colour joint_colour = 0xd55e00;
constexpr Picture::Colour bad_colour = 0xe6194b;
constexpr Picture::Colour bad_fill_colour = 0xf7a8bb;
constexpr std::array<Picture::Colour, 4> side_colours{0x0072b2, 0xd98e00, 0x009e73, 0xb5589a};
constexpr std::array<Picture::Colour, 6> open_colours{0xd98e00, 0xb5589a, 0x009e73,
                                                      0xd55e00, 0x0072b2, 0x6a3d9a};

constexpr double ink_share = 0.05;  // Of the gap between two lines, which keeps fine grids light.
constexpr std::size_t most_rings = 40;  // More cells are a stain, which needs no rings.

// All in pixels.
constexpr double least_line_gap = 5;      // Closer lines merge into a wash,
constexpr double least_close_up_gap = 2;  // but a wall's layers are meant to.
constexpr double thinnest_line = 0.4;
constexpr double shore_width = 1.5;
constexpr double side_width = 3;
constexpr double open_width = 5;
constexpr double least_mark_gap = 2;
constexpr double ring_radius = 12;  // Around a bad cell that is too small to be seen.

Picture::Path ring_around(Point centre) {
  constexpr int corners = 24;
  Picture::Path ring;
  for (int k = 0; k <= corners; ++k) {
    const double angle = 2 * std::numbers::pi * k / corners;
    ring.push_back(centre + ring_radius * Point{std::cos(angle), std::sin(angle)});
  }
  return ring;
}

// Whether this is the first mark in its square of `size` pixels.
bool is_first_near(std::set<std::pair<long, long>>& marked, Point at, double size) {
  return marked.emplace(std::lround(at.x / size), std::lround(at.y / size)).second;
}

class GridDrawing {
 public:
  explicit GridDrawing(const GridExport& job) : job_(job), sheet_(job) {}

  Picture paint() && {
    draw_water_and_land();
    for (const Mesh& mesh : job_.blocks) {
      strides_[0] = std::max(strides_[0], draw_lines(mesh.grid, true));
      strides_[1] = std::max(strides_[1], draw_lines(mesh.grid, false));
      draw_bad_cells(mesh.grid);
    }
    const std::vector<Picture::Layer> boundaries = draw_boundaries();
    const std::size_t zone_count = draw_joints();
    if (bad_count_ > 0) {
      sheet_.add_to_legend(&bad_cells_, std::to_string(bad_count_) + " not convex");
    }
    sheet_.add_to_legend(nullptr, caption(zone_count));
    std::vector<Picture::Layer> layers = draw_depths(job_, sheet_);
    layers.insert(layers.begin(), {land_, water_});
    layers.insert(layers.end(), {lines_, joints_, bad_cells_});
    layers.insert(layers.end(), boundaries.begin(), boundaries.end());
    layers.push_back(rings_);
    return std::move(sheet_).finish(std::move(layers));
  }

 private:
  void draw_water_and_land() {
    for (const std::vector<std::size_t>& loop : job_.rim.loops()) {
      const Ring ring = job_.rim.line(loop);
      water_.paths.push_back(sheet_.path(ring));
      if (signed_area(ring) < 0) {
        land_.paths.push_back(water_.paths.back());
      }
    }
  }

  // Draws the edges between wet cells on every so many lines of constant i, or of constant j, and
  // returns how many.
  std::size_t draw_lines(const Grid& grid, bool of_i) {
    const std::size_t lines = of_i ? grid.ni : grid.nj;
    const std::size_t points = of_i ? grid.nj : grid.ni;
    const auto node = [&](std::size_t line, std::size_t k) {
      return of_i ? grid.at(line, k) : grid.at(k, line);
    };
    const auto shows = [&](std::size_t line, std::size_t k) {
      return !(of_i ? grid.is_masked(line, k) : grid.is_masked(k, line)) &&
             sheet_.shows(node(line, k), node(line, k + 1));
    };
    double gaps = 0;
    double count = 0;
    for (std::size_t j = 0; j + 1 < grid.nj; ++j) {
      for (std::size_t i = 0; i + 1 < grid.ni; ++i) {
        if (of_i ? shows(i, j) : shows(j, i)) {
          gaps += distance(grid.at(i, j), of_i ? grid.at(i + 1, j) : grid.at(i, j + 1));
          ++count;
        }
      }
    }
    const double gap = sheet_.scale() * gaps / std::max(count, 1.0);
    const double least_gap = sheet_.is_close_up() ? least_close_up_gap : least_line_gap;
    const double every = std::clamp(std::ceil(least_gap / gap), 1.0, static_cast<double>(lines));
    lines_.width = std::min(lines_.width, std::max(thinnest_line, ink_share * gap * every));
    const auto stride = static_cast<std::size_t>(every);
    for (std::size_t line = stride; line + 1 < lines; line += stride) {
      Picture::Path whole;
      std::vector<Point> run;
      for (std::size_t k = 0; k < points; ++k) {
        const bool goes_on = k + 1 < points && shows(line, k) &&
                             !(of_i ? grid.is_masked(line - 1, k) : grid.is_masked(k, line - 1));
        if (goes_on || !run.empty()) {
          run.push_back(node(line, k));
        }
        if (!goes_on && !run.empty()) {
          whole.insert(whole.end(), whole.empty() ? 0 : 1, Picture::gap);
          const Picture::Path part = sheet_.path(std::exchange(run, {}));
          whole.insert(whole.end(), part.begin(), part.end());
        }
      }
      if (!whole.empty()) {
        lines_.paths.push_back(std::move(whole));
      }
    }
    return stride;
  }

  Picture::Layer boundary_layer(std::size_t k) {
    const Rim::Boundary& boundary = job_.rim.boundaries()[k];
    const auto side = static_cast<std::size_t>(std::ranges::find(job_.side_names, boundary.name) -
                                               job_.side_names.begin());
    if (side < 4) {
      return {"side" + std::to_string(side + 1), {}, side_colours[side], side_width};
    }
    const std::string name = "boundary" + std::to_string(k + 1);
    if (boundary.is_open()) {
      return {name, {}, open_colours[open_count_++ % open_colours.size()], open_width};
    }
    return {name, {}, shore_colour, shore_width};
  }

  std::vector<Picture::Layer> draw_boundaries() {
    std::vector<Picture::Layer> layers;
    for (std::size_t k = 0; k < job_.rim.boundaries().size(); ++k) {
      layers.push_back(boundary_layer(k));
    }
    for (const std::vector<std::size_t>& chain : job_.rim.chains()) {
      layers[job_.rim.edges()[chain[0]].boundary].paths.push_back(
          sheet_.path(job_.rim.line(chain)));
    }
    for (std::size_t k = 0; k < layers.size(); ++k) {
      const Rim::Boundary& boundary = job_.rim.boundaries()[k];
      if (boundary.kind != NamedBoundary::Kind::island) {
        if (!sheet_.is_close_up() || boundary.kind != NamedBoundary::Kind::far_field) {
          sheet_.add_to_legend(&layers[k], boundary.name);
        }
      } else if (job_.has_own_boundaries()) {
        sheet_.add_to_legend(&land_, boundary.name);
      } else {
        sheet_.add_to_legend(&land_, "masked");
        layers[k].paths.clear();
      }
    }
    return layers;
  }

  // Returns the number of blocks.
  std::size_t draw_joints() {
    const std::vector<Zone> all = zones(job_);
    for (const Zone& zone : all) {
      for (const Zone::Link& link : zone.links) {
        if (link.is_first) {
          std::vector<Point> line;
          for (const std::size_t k : run_nodes({.ni = zone.box.ni}, link.run.nodes)) {
            line.push_back(job_.blocks[zone.block].grid.nodes[zone.node(k)]);
          }
          joints_.paths.push_back(sheet_.path(line));
        }
      }
    }
    if (!joints_.paths.empty()) {
      sheet_.add_to_legend(&joints_, "joint");
    }
    return all.size();
  }

  void draw_bad_cells(const Grid& grid) {
    std::set<std::pair<long, long>> filled;
    std::set<std::pair<long, long>> ringed;
    for (const auto [i, j] : find_non_convex_cells(grid, default_alpha)) {
      job_.progress.check();
      ++bad_count_;
      Picture::Path cell;
      for (const std::size_t node : cell_nodes(grid, i, j)) {
        cell.push_back(sheet_.pixel(grid.nodes[node]));
      }
      const Point centre = mix(cell[0], cell[2], 0.5);
      const double size = std::max(distance(cell[0], cell[2]), distance(cell[1], cell[3]));
      if (is_first_near(filled, centre, least_mark_gap)) {
        bad_cells_.paths.push_back(cell);
      }
      if (size < ring_radius && is_first_near(ringed, centre, 4 * ring_radius)) {
        rings_.paths.push_back(ring_around(centre));
      }
    }
    if (rings_.paths.size() > most_rings) {
      rings_.paths.clear();
    }
  }

  [[nodiscard]] std::string caption(std::size_t zone_count) const {
    const Grid& grid = job_.blocks[0].grid;
    std::string text = zone_count > 1
                           ? std::to_string(zone_count) + " blocks"
                           : std::to_string(grid.ni) + " × " + std::to_string(grid.nj) + " nodes";
    if (job_.has_own_boundaries() && job_.has_mask()) {
      text += ", " + std::to_string(job_.wet_cell_count()) + " wet cells";
    }
    if (sheet_.is_close_up()) {
      text += ", near the body";
    }
    if (strides_[0] * strides_[1] > 1) {
      text += ", drawn in steps of " + std::to_string(strides_[0]) + " × " +
              std::to_string(strides_[1]);
    }
    return text;
  }

  const GridExport& job_;
  PictureSheet sheet_;
  std::array<std::size_t, 2> strides_{1, 1};
  std::size_t bad_count_ = 0;
  std::size_t open_count_ = 0;
  Picture::Layer land_{"masked", land_colour, land_edge_colour};
  Picture::Layer water_{"region", water_colour, land_edge_colour, 1, true};
  Picture::Layer lines_{"lines", {}, line_colour};
  Picture::Layer joints_{"joints", {}, joint_colour, 2};
  Picture::Layer bad_cells_{"non-convex", bad_fill_colour, bad_colour};
  Picture::Layer rings_{"non-convex-rings", {}, bad_colour, 2};
};

}  // namespace

Picture draw_grid(const GridExport& job) { return GridDrawing(job).paint(); }

}  // namespace trama
