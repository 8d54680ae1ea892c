#include "layers/layer.h"

namespace trama::ui {
namespace {

/// What the Spline panel shows on request: control polygon, comb, and the other methods' curves.
class AnalysisLayer : public Layer {
 public:
  using Layer::Layer;

  void paint(const Scene& scene) override {
    if (view.page != Page::spline || only_outline()) {
      return;
    }
    if (view.comb && document.last_arc_length() && shown_spline() != nullptr) {
      paint_comb(scene);
    }
    if (view.control_polygon && shown_spline() != nullptr) {
      paint_control_polygon(scene, *shown_spline());
    }
    if (view.compare) {
      for (const Comparison::Entry& entry : workspace.comparison().entries()) {
        if (entry.spline) {
          scene.line(scene.trace(*entry.spline), method_colour(entry.method),
                     entry.method == Smoothing::none ? 1 : 2);
        }
      }
    }
  }

 private:
  void paint_comb(const Scene& scene) {
    // Zooming in brings more and shorter teeth, so that the comb looks the same at any scale.
    constexpr double teeth_of_whole_view = 600;
    constexpr double deepest_zoom = 128;
    const edit::Box shown = scene.viewport.box();
    const double zoom =
        edit::bounds(document.last_contour()->vertices).diagonal() / shown.diagonal();
    const double level = std::clamp(std::exp2(std::round(std::log2(zoom))), 1.0, deepest_zoom);
    const auto wanted = std::pair(document.last_arc_length(), level);
    if (std::exchange(combed_, wanted) != wanted) {
      comb_ = curvature_comb(*wanted.first, static_cast<std::size_t>(teeth_of_whole_view * level),
                             1 / level);
    }
    for (std::size_t side = 0; side < comb_.size(); ++side) {
      const QColor colour = scene.colours.sides[side];
      std::vector<Point> tips;
      for (const Tooth& tooth : comb_[side]) {
        if (shown.contains(tooth.root) || shown.contains(tooth.tip)) {
          scene.line(std::array{tooth.root, tooth.tip}, faded(colour, 0.45), 1);
        }
        tips.push_back(tooth.tip);
      }
      scene.line(tips, faded(colour, 0.7), 1);
    }
  }

  static void paint_control_polygon(const Scene& scene, const Spline& spline) {
    std::vector<Point> polygon;
    for (const std::vector<Arc>& side : spline.sides) {
      for (const Arc& arc : side) {
        const std::span<const Point> controls = edit::control_points(arc);
        polygon.insert(polygon.end(), controls.begin(), controls.end() - 1);
      }
    }
    scene.ring(polygon, scene.colours.ink, 1);
    if (Scene::sparse(polygon, scene.viewport)) {
      scene.dots(polygon, 2.5, scene.colours.ink, scene.colours.paper);
    }
  }

  std::pair<std::shared_ptr<const ArcLength>, double> combed_;
  std::array<std::vector<Tooth>, 4> comb_;
};

}  // namespace

std::unique_ptr<Layer> make_analysis_layer(const Workspace& workspace) {
  return std::make_unique<AnalysisLayer>(workspace);
}

}  // namespace trama::ui
