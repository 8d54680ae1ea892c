#include <cmath>

#include "io/common/names.h"
#include "io/grid_out/picture.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {
namespace {

std::string svg_colour(std::optional<Picture::Colour> colour) {
  if (!colour) {
    return "none";
  }
  std::string text = "#";
  for (int shift = 20; shift >= 0; shift -= 4) {
    text += "0123456789abcdef"[*colour >> shift & 0xF];
  }
  return text;
}

// A hundredth of a pixel leaves room to zoom.
double svg_rounded(double pixels) { return std::round(100 * pixels) / 100; }

void write_svg_style(TextFile& file, const Picture::Layer& layer) {
  file << " fill=\"" << svg_colour(layer.fill) << "\" stroke=\"" << svg_colour(layer.stroke)
       << "\" stroke-width=\"" << svg_rounded(layer.width) << '"';
}

void write_svg_points(TextFile& file, const Picture::Path& path, bool is_closed) {
  file << 'M';
  for (const Point point : path) {
    if (point == Picture::gap) {
      file << " M";
    } else {
      file << ' ' << svg_rounded(point.x) << ',' << svg_rounded(point.y);
    }
  }
  file << (is_closed ? " Z" : "");
}

// Each path is an element, which keeps attributes short, but water needs its islands beside it.
void write_svg_layer(TextFile& file, const Picture::Layer& layer, bool is_clipped) {
  write_svg_style(file << "<g id=\"" << layer.name << '"', layer);
  file << (is_clipped ? " clip-path=\"url(#window)\">\n" : ">\n");
  for (std::size_t k = 0; k < layer.paths.size(); ++k) {
    file << (k == 0 || !layer.has_holes ? "<path d=\"" : "\n");
    write_svg_points(file, layer.paths[k], layer.fill.has_value());
    file << (k + 1 == layer.paths.size() || !layer.has_holes ? "\"/>\n" : "");
  }
  file << "</g>\n";
}

}  // namespace

void write_grid_svg(const GridExport& job) {
  const Picture picture = draw_grid(job);
  TextFile file(job.path, job.progress, 0);
  file << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
       << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << picture.width << "\" height=\""
       << picture.height << "\" viewBox=\"0 0 " << picture.width << ' ' << picture.height
       << "\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
       << R"(<rect width="100%" height="100%" fill=")" << svg_colour(Picture::paper) << "\"/>\n";
  if (picture.window) {
    const auto [corner, size] = *picture.window;
    file << R"(<clipPath id="window"><rect x=")" << svg_rounded(corner.x) << "\" y=\""
         << svg_rounded(corner.y) << "\" width=\"" << svg_rounded(size.x) << "\" height=\""
         << svg_rounded(size.y) << "\"/></clipPath>\n";
  }
  for (const Picture::Layer& swatch : picture.swatches) {
    write_svg_style(file << "<path", swatch);
    write_svg_points(file << " d=\"", swatch.paths[0], swatch.fill.has_value());
    file << "\"/>\n";
  }
  for (const Picture::Layer& layer : picture.layers) {
    if (!layer.paths.empty()) {
      write_svg_layer(file, layer, picture.window.has_value());
    }
  }
  file << R"(<g id="legend" font-family="sans-serif" font-size=")" << Picture::font_size
       << "\" fill=\"" << svg_colour(Picture::ink) << "\">\n";
  for (const Picture::Label& label : picture.labels) {
    file << "<text x=\"" << svg_rounded(label.start.x) << "\" y=\"" << svg_rounded(label.start.y)
         << "\">" << escaped_for_xml(label.text) << "</text>\n";
  }
  file << "</g>\n</svg>\n";
  file.commit();
}

}  // namespace trama
