#include "canvas/grid_painter.h"
#include "grid/measures.h"
#include "layers/layer.h"

namespace trama::ui {
namespace {

// Shades, from the least to the most worth seeing. Those between are the quality scale.
enum Shade : std::uint8_t { masked, plain, best, worst = 252, highlighted, small, folded };

/// The grid: coloured by quality in the TFI Mesh panel and by depth in the next, and a faint
/// backdrop in the first two.
class GridLayer : public Layer {
  Q_DECLARE_TR_FUNCTIONS(GridLayer)

 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    const auto& picture = workspace.picture();
    if (!picture) {
      shaded_ = {};  // Lets go of the last file's grid.
    }
    if (!picture || view.page == Page::reparametrize || view.mode == Mode::draw ||
        (view.page == Page::spline && (view.comb || view.compare))) {
      return;
    }
    const bool stale = workspace.picture_out_of_date();
    const GridPainter painter(scene, *picture);
    if (!view.shows_grid() || stale) {
      painter.draw_lines(faded(scene.colours.grid_line, stale ? 0.12 : 0.25));
      return;
    }
    const bool by_depth = view.page == Page::bed && picture->depths() != nullptr;
    const bool by_measure = view.page == Page::mesh && (view.colours || view.highlight);
    if (by_depth || by_measure || !workspace.backdrop().has_picture()) {
      update_shades(picture, by_depth, by_measure);
      painter.fill(shades_);
    }
    // The scales' colours are the same in both palettes, and so are the lines over them.
    const bool on_scale = by_depth || (by_measure && !view.highlight);
    painter.draw_lines(
        faded(on_scale ? QColor(0x23415c) : scene.colours.grid_line, by_depth ? 0.4 : 0.7));
    if (view.cell) {
      const auto corners = edit::cell_corners(picture->grid(), *view.cell);
      scene.ring({corners.begin(), corners.end()}, scene.colours.paper, 5);
      scene.ring({corners.begin(), corners.end()}, scene.colours.highlight, 3);
    }
    if (painter.thinned()) {
      scene.card({scene.viewport.size.width() / 2 - 20, scene.viewport.size.height() - 8},
                 Qt::AlignHCenter | Qt::AlignBottom, tr("Zoom in to see every line"),
                 scene.colours.faint);
    }
  }

 private:
  void update_shades(const std::shared_ptr<const GridPicture>& picture, bool by_depth,
                     bool by_measure) {
    const auto wanted = std::tuple(picture, by_depth, by_measure, view.measure, view.highlight);
    if (std::exchange(shaded_, wanted) == wanted) {
      return;
    }
    const Theme& colours = theme();
    for (int shade = best; shade <= worst; ++shade) {
      shades_.colours[shade] = (by_depth ? depth_colour : quality_colour)(
                                   static_cast<double>(shade - best) / (worst - best))
                                   .rgb();
    }
    shades_.on_top = highlighted;
    shades_.colours[masked] = colours.land.rgb();
    shades_.colours[plain] = colours.water.rgb();
    shades_.colours[highlighted] = colours.highlight.rgb();
    shades_.colours[small] = colours.small_cell.rgb();
    shades_.colours[folded] = colours.folded.rgb();

    std::vector<std::uint8_t>& cells = shades_.cells;
    cells.assign(picture->grid().cell_count(), plain);
    if (by_depth) {
      shade_by_scale(*picture->depths(), picture->depth_scale());
    } else if (by_measure && view.highlight) {
      const std::vector<double>& values = picture->values(view.measure);
      for (std::size_t k = 0; k < cells.size(); ++k) {
        cells[k] = view.highlight->holds(values[k]) ? highlighted : plain;
      }
    } else if (by_measure) {
      shade_by_scale(picture->values(view.measure), picture->scale(view.measure));
    }
    for (std::size_t k = 0; k < picture->grid().masked.size(); ++k) {
      if (picture->grid().masked[k] != 0) {
        cells[k] = masked;
      }
    }
    if (!view.highlight &&
        (picture->mesh() == nullptr || picture->mesh()->quality.non_convex_cells > 0)) {
      const Grid& grid = picture->grid();
      for (const CellIndex cell : find_non_convex_cells(grid, workspace.project().optimize.alpha)) {
        cells[cell.j * (grid.ni - 1) + cell.i] = edit::is_convex(grid, cell) ? small : folded;
      }
    }
  }

  void shade_by_scale(const std::vector<double>& values, const Scale& scale) {
    for (std::size_t k = 0; k < values.size(); ++k) {
      shades_.cells[k] = static_cast<std::uint8_t>(
          double{best} + (worst - best) * scale.badness(scale.fraction(values[k])));
    }
  }

  CellShades shades_;
  std::tuple<std::shared_ptr<const GridPicture>, bool, bool, Measure, std::optional<edit::Range>>
      shaded_;
};

}  // namespace

std::unique_ptr<Layer> make_grid_layer(const Workspace& workspace) {
  return std::make_unique<GridLayer>(workspace);
}

}  // namespace trama::ui
