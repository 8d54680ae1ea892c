#pragma once

#include <QImage>

#include "edit/box.h"
#include "model/job.h"
#include "trama/contour.h"

namespace trama::ui {

/// The underlay as the canvas needs it, read in the background: a file's lines, or its picture,
/// once whole and once more for the part that is in view.
class Backdrop : public QObject {
  Q_OBJECT

 public:
  struct Sheet {
    QImage image{};
    edit::Box box{};
  };

  Backdrop();

  /// Reads `path` into the frame's plane, unless that is what it holds. An empty one clears it.
  void show_file(const std::string& path, const Frame& frame);
  /// Has this part of a picture read at this size, once the view has come to rest.
  void look_at(const edit::Box& box, QSize pixels);

  [[nodiscard]] const std::vector<std::vector<Point>>& lines() const { return content_.lines; }
  [[nodiscard]] const Sheet& whole() const { return content_.whole; }
  [[nodiscard]] const Sheet& detail() const { return detail_; }
  [[nodiscard]] const edit::Box& bounds() const { return content_.whole.box; }
  [[nodiscard]] bool has_picture() const { return !whole().image.isNull(); }
  [[nodiscard]] Job& job() { return job_; }
  [[nodiscard]] bool busy() const { return job_.busy() || rest_.isActive(); }

 signals:
  void changed();
  void failed(const trama::Message& cause);

 private:
  struct Content {
    std::vector<std::vector<Point>> lines{};
    Sheet whole{};
  };

  void read_detail();

  std::string path_;
  Frame frame_;
  Content content_;
  Sheet detail_;
  edit::Box wanted_;
  QSize wanted_pixels_;
  QTimer rest_;
  Job job_;
};

}  // namespace trama::ui
