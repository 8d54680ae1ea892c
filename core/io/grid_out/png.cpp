// The picture of a grid, painted by cairo, which needs no display.

#include <cairo.h>

#include <memory>

#include "base/shared_library.h"
#include "io/grid_out/picture.h"
#include "io/grid_out/writers.h"
#include "io/output_file.h"

namespace trama {
namespace {

const SharedLibrary& cairo_library() {
  static const SharedLibrary library(TRAMA_CAIRO_SONAME, "cairo");
  return library;
}

#define TRAMA_CAIRO(name) TRAMA_FUNCTION(cairo_library(), cairo_##name)

void set_paint(cairo_t* canvas, Picture::Colour colour) {
  const auto part = [&](int shift) { return (colour >> shift & 0xFF) / 255.0; };
  TRAMA_CAIRO(set_source_rgb)(canvas, part(16), part(8), part(0));
}

void paint_layer(cairo_t* canvas, const Picture::Layer& layer, const Progress& progress) {
  const auto line_to = TRAMA_CAIRO(line_to);
  TRAMA_CAIRO(set_line_width)(canvas, layer.width);
  for (const Picture::Path& path : layer.paths) {
    progress.check();
    TRAMA_CAIRO(new_sub_path)(canvas);
    for (const Point point : path) {
      if (point == Picture::gap) {
        TRAMA_CAIRO(new_sub_path)(canvas);
      } else {
        line_to(canvas, point.x, point.y);
      }
    }
    if (layer.fill) {
      TRAMA_CAIRO(close_path)(canvas);
    }
    if (layer.has_holes && &path != &layer.paths.back()) {
      continue;
    }
    if (layer.fill) {
      set_paint(canvas, *layer.fill);
      TRAMA_CAIRO(fill_preserve)(canvas);
    }
    if (layer.stroke) {
      set_paint(canvas, *layer.stroke);
      TRAMA_CAIRO(stroke_preserve)(canvas);
    }
    TRAMA_CAIRO(new_path)(canvas);
  }
}

void paint_picture(cairo_t* canvas, const Picture& picture, const Progress& progress) {
  set_paint(canvas, Picture::paper);
  TRAMA_CAIRO(paint)(canvas);
  TRAMA_CAIRO(set_line_cap)(canvas, CAIRO_LINE_CAP_ROUND);
  TRAMA_CAIRO(set_line_join)(canvas, CAIRO_LINE_JOIN_ROUND);
  for (const Picture::Layer& swatch : picture.swatches) {
    paint_layer(canvas, swatch, progress);
  }
  if (picture.window) {
    const auto [corner, size] = *picture.window;
    TRAMA_CAIRO(rectangle)(canvas, corner.x, corner.y, size.x, size.y);
    TRAMA_CAIRO(clip)(canvas);
  }
  for (const Picture::Layer& layer : picture.layers) {
    paint_layer(canvas, layer, progress);
  }
  TRAMA_CAIRO(reset_clip)(canvas);
  set_paint(canvas, Picture::ink);
  const auto select_font = TRAMA_CAIRO(select_font_face);
  select_font(canvas, "sans-serif", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
  TRAMA_CAIRO(set_font_size)(canvas, Picture::font_size);
  for (const Picture::Label& label : picture.labels) {
    TRAMA_CAIRO(move_to)(canvas, label.start.x, label.start.y);
    TRAMA_CAIRO(show_text)(canvas, label.text.c_str());
  }
}

struct PngSink {
  const Progress& progress;
  std::string bytes{};

  static cairo_status_t append(void* closure, const unsigned char* data, unsigned count) {
    auto& sink = *static_cast<PngSink*>(closure);
    sink.bytes.append(data, data + count);
    return sink.progress.stop.stop_requested() ? CAIRO_STATUS_WRITE_ERROR : CAIRO_STATUS_SUCCESS;
  }
};

}  // namespace

void write_grid_png(const GridExport& job) {
  OutputFile file(job.path);
  const Picture picture = draw_grid(job);
  const std::unique_ptr<cairo_surface_t, decltype(cairo_surface_destroy)*> image(
      TRAMA_CAIRO(image_surface_create)(CAIRO_FORMAT_RGB24, picture.width, picture.height),
      TRAMA_CAIRO(surface_destroy));
  const std::unique_ptr<cairo_t, decltype(cairo_destroy)*> canvas(TRAMA_CAIRO(create)(image.get()),
                                                                  TRAMA_CAIRO(destroy));
  paint_picture(canvas.get(), picture, job.progress);
  job.progress.advance(0.5);
  PngSink sink{job.progress};
  cairo_status_t status = TRAMA_CAIRO(status)(canvas.get());
  if (status == CAIRO_STATUS_SUCCESS) {
    status = TRAMA_CAIRO(surface_write_to_png_stream)(image.get(), PngSink::append, &sink);
  }
  job.progress.check();
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Error(message("cannot be written: %1", TRAMA_CAIRO(status_to_string)(status)));
  }
  file.write(sink.bytes);
  file.commit(job.progress);
}

#undef TRAMA_CAIRO

}  // namespace trama
