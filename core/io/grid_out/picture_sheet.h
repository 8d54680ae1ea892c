#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "base/box.h"
#include "io/grid_out/picture.h"

namespace trama {

/// The paper of a picture: where the plane lies on it, and the legend below.
class PictureSheet {
 public:
  /// Shows the wet cells or, within a far field, the body.
  explicit PictureSheet(const GridExport& job);

  [[nodiscard]] bool is_close_up() const { return picture_.window.has_value(); }
  [[nodiscard]] double scale() const { return scale_; }
  [[nodiscard]] Point pixel(Point point) const;
  /// Whether the line between two points of the plane may cross the view.
  [[nodiscard]] bool shows(Point from, Point to) const;
  /// In pixels, without the points that would not show.
  [[nodiscard]] Picture::Path path(std::span<const Point> points) const;

  /// With a swatch in the style of `layer`, unless that is null.
  void add_to_legend(const Picture::Layer* layer, std::string text);
  /// A bar of the fills of `layers`. Labels are for the limits between them, and may be empty.
  void add_scale(std::string title, std::span<const Picture::Layer> layers,
                 std::span<const std::string> labels);

  [[nodiscard]] Picture finish(std::vector<Picture::Layer> layers) &&;

 private:
  void add_swatch(const Picture::Layer& layer, Point start, double length);

  const Progress& progress_;
  Box view_;
  Point corner_;  // The pixel of its lowest x and y.
  double scale_ = 1;
  Point pen_;  // Where the legend goes on.
  Picture picture_;
};

}  // namespace trama
