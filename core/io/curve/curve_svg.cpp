#include <algorithm>
#include <cmath>

#include "curve/plane.h"
#include "io/curve/curve_export.h"
#include "io/text_file.h"

namespace trama {

void write_curve_svg(const CurveExport& job) {
  // In pixels: the picture's longer side, the margin within it, and the line's width.
  constexpr double picture_pixels = 1000;
  constexpr double margin_pixels = 20;
  constexpr double stroke_pixels = 1.5;
  const std::vector<Bezier> pieces = job.pieces(job.options.degree == 0 ? 3 : job.options.degree);
  Box box;
  for (const Bezier& piece : pieces) {
    for (const Point point : piece.points) {
      box.add(point);
    }
  }
  const double pixel = std::max(box.high.x - box.low.x, box.high.y - box.low.y) /
                       (picture_pixels - 2 * margin_pixels);
  box = box.widened(margin_pixels * pixel);
  const Point size = box.high - box.low;

  // SVG's y runs down. The path keeps the true coordinates, and its transform turns it over.
  TextFile file(job.path, job.progress.part(0.5, 1), pieces.size());
  file << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
       << "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" << std::lround(size.x / pixel)
       << "\" height=\"" << std::lround(size.y / pixel) << "\" viewBox=\"" << box.low.x << ' '
       << -box.high.y << ' ' << size.x << ' ' << size.y << "\">\n"
       << "<path transform=\"scale(1,-1)\" fill=\"none\" stroke=\"black\" "
       << "stroke-linejoin=\"round\" stroke-width=\"" << stroke_pixels * pixel << "\" d=\"M "
       << pieces[0].points[0].x << ' ' << pieces[0].points[0].y << '\n';
  file.rows(pieces.size(), [&](Text& text, std::size_t k) {
    const Bezier& piece = pieces[k];
    text << "LQC"[piece.degree() - 1];
    for (std::size_t j = 1; j <= piece.degree(); ++j) {
      text << ' ' << piece.points[j].x << ' ' << piece.points[j].y;
    }
    text << '\n';
  });
  file << "Z\"/>\n</svg>\n";
  file.commit();
}

}  // namespace trama
