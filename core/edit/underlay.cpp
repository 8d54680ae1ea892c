#include "edit/underlay.h"

#include <algorithm>

#include "io/formats.h"
#include "io/geo/frame.h"
#include "io/naming_file.h"
#include "io/raster/raster_shore.h"
#include "io/raster/underlay.h"
#include "io/read/readers.h"

namespace trama::edit {
namespace {

UnderlayFile open_picture(const std::filesystem::path& path, const std::optional<Frame>& frame) {
  const RasterPlace place = place_of_raster(path, frame.value_or(Frame{}));
  if (!frame || *frame == place.frame) {
    return {place.frame, {place.low, place.high}};
  }
  // The drawing has no system, so its numbers are taken for the picture's own.
  Ring corners{place.low, {place.high.x, place.low.y}, place.high, {place.low.x, place.high.y}};
  from_plane(place.frame, corners);
  return {*frame, bounds(corners)};
}

std::vector<std::vector<Point>> lines_of_drawing(Drawing drawing) {
  std::vector<std::vector<Point>> lines = std::move(drawing.open_lines);
  for (Shape& shape : drawing.shapes) {
    if (!shape.was_open) {
      shape.islands.push_back(std::move(shape.shore));
      for (Ring& ring : shape.islands) {
        if (!ring.empty() && ring.front() != ring.back()) {
          ring.push_back(ring.front());
        }
        lines.push_back(std::move(ring));
      }
    }
  }
  return lines;
}

UnderlayFile open_lines(const std::filesystem::path& path, const std::optional<Frame>& frame) {
  Drawing drawing = read_drawing(path, {});
  std::string crs = drawing.crs;
  const bool is_assumed = drawing.crs_is_assumed;
  UnderlayFile file{.lines = lines_of_drawing(std::move(drawing))};
  std::vector<Point> all;
  for (const std::vector<Point>& line : file.lines) {
    all.insert(all.end(), line.begin(), line.end());
  }
  if (all.empty()) {
    throw Error(message("the file has no polygon and no closed line"));
  }
  require_usable_points(all);
  if (is_assumed && !std::ranges::all_of(all, fits_degrees)) {
    crs.clear();
  }
  file.frame = frame ? *frame : frame_around(crs, all);
  // All at once, since finding the way between two systems costs more than taking it.
  if (!crs.empty() && !file.frame.crs.empty()) {
    from_plane({crs}, all, file.frame.crs);
  }
  to_plane(file.frame, all);
  auto next = all.begin();
  for (std::vector<Point>& line : file.lines) {
    std::copy_n(next, line.size(), line.begin());
    next += std::ssize(line);
  }
  file.box = bounds(all);
  return file;
}

}  // namespace

UnderlayFile open_underlay(const std::filesystem::path& path, const std::optional<Frame>& frame) {
  if (names_a_raster(path) ||
      (path.has_extension() && find_format(Use::read_outline, path) == nullptr)) {
    return open_picture(path, frame);
  }
  return naming_file(path, [&] { return open_lines(path, frame); });
}

}  // namespace trama::edit
