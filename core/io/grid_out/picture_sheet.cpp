#include "io/grid_out/picture_sheet.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace trama {
namespace {

constexpr double air_around_body = 0.4;  // Of the body's size, on each side.

// All in pixels.
constexpr double longest_extent = 1520;
constexpr double least_extent = 820;  // Of the width, for the legend.
constexpr double picture_margin = 40;
constexpr double least_step = 1;        // Between the points of a path.
constexpr double farthest_pixel = 4e6;  // Cairo's coordinates overflow at twice this.
constexpr double legend_row = 32;
constexpr double swatch_length = 30;
constexpr double swatch_height = 0.7 * Picture::font_size;
constexpr double scale_step = 44;
constexpr double letter_width = 0.6 * Picture::font_size;  // Generous for any sans-serif font.

/// Around the boundaries of one kind, or the whole rim.
Box rim_extent(const Rim& rim, std::optional<NamedBoundary::Kind> kind) {
  Box extent;
  for (std::size_t k = 0; k < rim.edges().size(); ++k) {
    const Rim::Edge& edge = rim.edges()[k];
    if (!kind || (!edge.twin && rim.boundaries()[edge.boundary].kind == kind)) {
      extent.add(rim.line({&k, 1}));
    }
  }
  return extent;
}

}  // namespace

PictureSheet::PictureSheet(const GridExport& job)
    : progress_(job.progress), view_(rim_extent(job.rim, {})) {
  const Box body = rim_extent(job.rim, NamedBoundary::Kind::wall);
  const Box air = body.widened(air_around_body * body.diagonal());
  const bool is_near = !body.empty() && air.diagonal() < view_.diagonal() &&
                       !rim_extent(job.rim, NamedBoundary::Kind::far_field).empty();
  view_ = is_near ? air : view_;
  const Point size = view_.size();
  scale_ = size == Point{} ? 1 : longest_extent / std::max(size.x, size.y);
  const double width = std::max(scale_ * size.x, least_extent);
  corner_ = {picture_margin + (width - scale_ * size.x) / 2, picture_margin + scale_ * size.y};
  picture_.width = static_cast<int>(std::lround(width + 2 * picture_margin));
  pen_ = {picture_margin, corner_.y + picture_margin + Picture::font_size};
  if (is_near) {
    picture_.window = {{{corner_.x, picture_margin}, scale_ * size}};
  }
}

Point PictureSheet::pixel(Point point) const {
  const Point offset = scale_ * Point{point.x - view_.low.x, view_.low.y - point.y};
  return corner_ + offset / std::max(1.0, norm(offset) / farthest_pixel);
}

bool PictureSheet::shows(Point from, Point to) const {
  return !is_close_up() || view_.overlaps(bounds(std::array{from, to}));
}

Picture::Path PictureSheet::path(std::span<const Point> points) const {
  progress_.check();
  Picture::Path pixels;
  for (std::size_t k = 0; k < points.size(); ++k) {
    const Point next = pixel(points[k]);
    if (k == 0 || k + 1 == points.size() || distance(pixels.back(), next) >= least_step) {
      pixels.push_back(next);
    }
  }
  return pixels;
}

void PictureSheet::add_swatch(const Picture::Layer& layer, Point start, double length) {
  const Point along{length, 0};
  const Point up{0, -swatch_height};
  Picture::Layer swatch{{}, layer.fill, layer.stroke, layer.width};
  swatch.paths = {layer.fill ? Picture::Path{start, start + along, start + along + up, start + up}
                             : Picture::Path{start + up / 2, start + along + up / 2}};
  picture_.swatches.push_back(std::move(swatch));
}

void PictureSheet::add_to_legend(const Picture::Layer* layer, std::string text) {
  const double indent = layer != nullptr ? swatch_length + letter_width : 0;
  const double length = indent + letter_width * static_cast<double>(text.size());
  if (pen_.x > picture_margin && pen_.x + length > picture_.width - picture_margin) {
    pen_ = {picture_margin, pen_.y + legend_row};
  }
  if (layer != nullptr) {
    add_swatch(*layer, pen_, swatch_length);
  }
  picture_.labels.push_back({pen_ + Point{indent, 0}, std::move(text)});
  pen_.x += length + 3 * letter_width;
}

void PictureSheet::add_scale(std::string title, std::span<const Picture::Layer> layers,
                             std::span<const std::string> labels) {
  pen_ = {picture_margin, pen_.y + legend_row};
  add_to_legend(nullptr, std::move(title));
  for (std::size_t k = 0; k < labels.size(); ++k) {
    const Point start = pen_ + Point{scale_step * static_cast<double>(k), 0};
    if (k < layers.size()) {
      add_swatch(layers[k], start, scale_step);
    }
    if (!labels[k].empty()) {
      const double half = letter_width * static_cast<double>(labels[k].size()) / 2;
      picture_.labels.push_back({start + Point{-half, Picture::font_size}, labels[k]});
    }
  }
  pen_ = {static_cast<double>(picture_.width), pen_.y + Picture::font_size};
}

Picture PictureSheet::finish(std::vector<Picture::Layer> layers) && {
  picture_.height = static_cast<int>(std::lround(pen_.y + picture_margin * 0.75));
  picture_.layers = std::move(layers);
  return std::move(picture_);
}

}  // namespace trama
