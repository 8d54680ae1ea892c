#include "model/backdrop.h"

#include "edit/underlay.h"
#include "io/raster/underlay.h"

namespace trama::ui {
namespace {

constexpr std::chrono::milliseconds view_at_rest{150};
constexpr double whole_picture_pixels = 1024;  // Along its longer edge.

Backdrop::Sheet read_sheet(const std::string& path, const Frame& frame, const edit::Box& box,
                           QSize size) {
  size = size.expandedTo({1, 1});
  const Underlay read =
      read_underlay(path, frame, box.low, box.high, static_cast<std::size_t>(size.width()),
                    static_cast<std::size_t>(size.height()));
  return {QImage(read.rgba.data(), size.width(), size.height(), QImage::Format_RGBA8888)
              .convertToFormat(QImage::Format_ARGB32_Premultiplied),
          box};
}

}  // namespace

Backdrop::Backdrop() {
  rest_.setSingleShot(true);
  rest_.setInterval(view_at_rest);
  connect(&rest_, &QTimer::timeout, this, &Backdrop::read_detail);
}

void Backdrop::show_file(const std::string& path, const Frame& frame) {
  if (path == path_ && (frame == frame_ || path.empty())) {
    return;
  }
  path_ = path;
  frame_ = frame;
  content_ = {};
  detail_ = {};
  job_.abandon();
  if (path.empty()) {
    return;
  }
  const auto read = std::make_shared<Content>();
  job_.start(
      tr("Reading the underlay"),
      [=](const Progress&, const Job::Post&) {
        edit::UnderlayFile file = edit::open_underlay(path, frame);
        read->lines = std::move(file.lines);
        read->whole.box = file.box;
        if (read->lines.empty()) {
          const Point size = file.box.size();
          const Point pixels = whole_picture_pixels / std::max(size.x, size.y) * size;
          read->whole = read_sheet(path, frame, file.box, QSizeF(pixels.x, pixels.y).toSize());
        }
      },
      [this, read](const Outcome& outcome) {
        if (outcome.error) {
          emit failed(*outcome.error);
        } else if (outcome.succeeded()) {
          content_ = std::move(*read);
          read_detail();
          emit changed();
        }
      });
}

void Backdrop::look_at(const edit::Box& box, QSize pixels) {
  wanted_ = box;
  wanted_pixels_ = pixels;
  if (has_picture()) {
    rest_.start();
  }
}

void Backdrop::read_detail() {
  if (!has_picture() || !wanted_.overlaps(whole().box)) {
    return;
  }
  const auto read = std::make_shared<Sheet>();
  job_.start(
      tr("Reading the underlay"),
      [read, path = path_, frame = frame_, box = wanted_, size = wanted_pixels_](
          const Progress&, const Job::Post&) { *read = read_sheet(path, frame, box, size); },
      [this, read](const Outcome& outcome) {
        if (outcome.succeeded()) {  // If not, the whole picture still shows.
          detail_ = *read;
          emit changed();
        }
      });
}

}  // namespace trama::ui
