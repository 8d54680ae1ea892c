#include "layers/layer.h"

namespace trama::ui {
namespace {

/// The grid's named boundaries and its cuts, and on request a lattice's blocks and corners.
class RimLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    using Kind = NamedBoundary::Kind;
    const GridPicture* picture = shown_grid();
    if (picture == nullptr || picture->mesh() == nullptr) {
      return;
    }
    const bool dissected = picture->is_lattice() && view.page == Page::mesh;
    if (dissected && view.blocks) {
      for (const Rectangle& block : picture->blocks()) {
        scene.ring(edit::block_ring(picture->grid(), {block.i, block.j},
                                    {block.i + block.ni - 1, block.j + block.nj - 1}),
                   scene.colours.sides[1], 1.8);
      }
    }
    for (const edit::RimLine& line : picture->rim()) {
      if (line.kind == Kind::open || line.kind == Kind::far_field) {
        scene.line(line.points, scene.colours.open_boundary, 3);
      } else if (line.kind == Kind::wall) {
        scene.line(line.points, scene.colours.ink, 1.5);
      } else if (!picture->has_sides()) {
        scene.line(line.points, scene.colours.grid_line, 1);
      }
    }
    if (dissected && view.rim_corners) {
      scene.dots(picture->rim_corners().convex, 3, scene.colours.accent, scene.colours.accent);
      scene.dots(picture->rim_corners().concave, 3, scene.colours.accent, scene.colours.paper);
    }
  }
};

}  // namespace

std::unique_ptr<Layer> make_rim_layer(const Workspace& workspace) {
  return std::make_unique<RimLayer>(workspace);
}

}  // namespace trama::ui
