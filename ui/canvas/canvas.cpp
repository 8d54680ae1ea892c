#include "canvas/canvas.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <cmath>

#include "layers/layer.h"
#include "tools/tool.h"

namespace trama::ui {
namespace {

constexpr double zoom_of_wheel_notch = 1.25;
constexpr double pan_of_key = 60;  // In pixels.
constexpr double least_drag = 4;
// The region's size in pixels stays between these, so that it is never lost or drawn as noise.
constexpr double least_region_pixels = 30;
constexpr double most_region_pixels = 1e9;

}  // namespace

Canvas::Canvas(Workspace& workspace)
    : workspace_(workspace), layers_(make_layers(workspace)), tools_(make_tools(workspace)) {
  setObjectName("canvas");
  setAccessibleName(tr("Canvas"));
  setMouseTracking(true);
  setFocusPolicy(Qt::StrongFocus);
  setAttribute(Qt::WA_OpaquePaintEvent);
  setMinimumSize(240, 240);
  connect(&workspace, &Workspace::changed, this, &Canvas::redraw);
  connect(&workspace, &Workspace::subject_changed, this, &Canvas::fit);
  connect(&workspace, &Workspace::pointed_at, this, &Canvas::bring_into_view);
  connect(&workspace, &Workspace::selected, this, [this](Point point) {
    if (!viewport_.box().contains(point)) {
      viewport_.centre = point;
      note_view_moved(false);
    }
  });
  connect(&workspace.document(), &Document::opened, this, [this] {
    end_drag();
    fit();
  });
}

Canvas::~Canvas() = default;

void Canvas::take_view_of(const Canvas& other) {
  viewport_ = other.viewport_;
  fitted_ = other.fitted_;
}

void Canvas::fit() {
  viewport_.fit(workspace_.subject());
  note_view_moved(true);
}

void Canvas::zoom_by(double factor) { zoom(factor, QRectF(rect()).center()); }

void Canvas::bring_into_view(const edit::Box& box) {
  // A bare point is shown with enough around it to tell where it is.
  constexpr double surroundings = 0.03;
  const double margin =
      std::min(surroundings * workspace_.subject().diagonal(), viewport_.box().size().y / 3);
  viewport_.fit(box.diagonal() > 0 ? box : box.widened(margin));
  zoom_by(1);
}

QString Canvas::hint() const {
  QStringList hints;
  offer([&](Tool& tool) {
    hints << tool.hint(viewport_);
    return false;
  });
  return hints.join(' ').simplified();
}

void Canvas::zoom(double factor, QPointF about) {
  if (const double pixels = workspace_.subject().diagonal() * viewport_.scale; pixels > 0) {
    // A far field, or a map under the region, is much larger than the subject.
    const double widest = std::max(
        {pixels,
         workspace_.picture() ? workspace_.picture()->bounds().diagonal() * viewport_.scale : 0,
         workspace_.backdrop().bounds().diagonal() * viewport_.scale});
    factor = std::clamp(factor, least_region_pixels / widest, most_region_pixels / pixels);
  }
  viewport_.zoom(factor, about);
  note_view_moved(false);
}

void Canvas::note_view_moved(bool fitted) {
  fitted_ = fitted;
  workspace_.backdrop().look_at(viewport_.box(), size() * devicePixelRatioF());
  redraw();
  emit view_moved();
}

void Canvas::redraw() {
  picture_current_ = false;
  update();
}

Pointer Canvas::pointer(QPointF pixel) const {
  return {viewport_, pixel, viewport_.point(pixel), modifiers_.testFlag(Qt::ShiftModifier),
          modifiers_.testFlag(Qt::ControlModifier)};
}

Tool* Canvas::offer(const std::function<bool(Tool&)>& takes) const {
  for (const auto& tool : tools_) {
    if (tool->active() && takes(*tool)) {
      return tool.get();
    }
  }
  return nullptr;
}

bool Canvas::event(QEvent* event) {
  if (event->type() == QEvent::NativeGesture) {
    const auto* gesture = static_cast<QNativeGestureEvent*>(event);
    if (gesture->gestureType() == Qt::ZoomNativeGesture) {
      zoom(1 + gesture->value(), gesture->position());
      return true;
    }
  }
  return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
  const auto prepare = [this](QPainter& painter) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    return Scene(painter, viewport_);
  };
  if (const QSize pixels = size() * devicePixelRatioF(); picture_.size() != pixels) {
    picture_ = QImage(pixels, QImage::Format_RGB32);
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_current_ = false;
  }
  if (!std::exchange(picture_current_, true)) {
    picture_.fill(theme().paper);
    QPainter painter(&picture_);
    const Scene scene = prepare(painter);
    for (const auto& layer : layers_) {
      layer->paint(scene);
    }
  }
  QPainter painter(this);
  painter.drawImage(0, 0, picture_);
  const Scene scene = prepare(painter);
  const std::optional<Pointer> hover =
      hover_ && !dragging_ ? std::optional(pointer(*hover_)) : std::nullopt;
  // Only the tool that a press would go to shows what it would take.
  const Tool* first =
      hover ? offer([&](Tool& tool) { return tool.cursor(*hover).has_value(); }) : nullptr;
  offer([&](Tool& tool) {
    tool.paint(scene, hover && (first == nullptr || first == &tool) ? &*hover : nullptr);
    return false;
  });
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
  viewport_.size = size();
  if (fitted_ &&
      (workspace_.view().mode != Mode::draw || workspace_.project().outline.shore.empty())) {
    fit();
  } else {
    note_view_moved(fitted_);
  }
}

void Canvas::mousePressEvent(QMouseEvent* event) {
  if (press_) {
    return;
  }
  modifiers_ = event->modifiers();
  hover_ = press_ = event->position();
  if (event->button() == Qt::LeftButton) {
    holder_ = offer([&](Tool& tool) { return tool.grab(pointer(*press_)); });
  }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
  modifiers_ = event->modifiers();
  const QPointF at = event->position();
  if (event->buttons() == Qt::NoButton) {
    end_drag();  // A dialog may have taken the release.
  }
  if (press_ && !dragging_ && (at - *press_).manhattanLength() >= least_drag) {
    dragging_ = true;
    hover_ = press_;
    if (holder_ != nullptr) {
      workspace_.document().begin_gesture();
    }
  }
  if (dragging_ && holder_ == nullptr) {
    setCursor(Qt::ClosedHandCursor);
    viewport_.pan(at - hover_.value_or(at));
    note_view_moved(false);
  } else if (dragging_ && holder_->active()) {
    holder_->drag(pointer(at));
  } else {
    const Tool* tool = offer([&](Tool& other) { return other.cursor(pointer(at)).has_value(); });
    setCursor(tool != nullptr ? tool->cursor(pointer(at)).value_or(Qt::ArrowCursor)
                              : Qt::ArrowCursor);
  }
  hover_ = at;
  emit pointer_moved(viewport_.point(at));
  update();
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
  if (event->buttons() != Qt::NoButton) {
    return;
  }
  const bool clicked = press_ && !dragging_ && holder_ == nullptr;
  if (holder_ != nullptr && holder_->active()) {
    holder_->release(pointer(event->position()), dragging_);
  }
  end_drag();
  if (clicked && event->button() == Qt::LeftButton) {
    offer([&](Tool& tool) { return tool.click(pointer(event->position())); });
  } else if (clicked && event->button() == Qt::RightButton &&
             offer([this](Tool& tool) { return tool.key(Qt::Key_Return, viewport_); }) == nullptr) {
    show_menu(event->position());
  }
}

void Canvas::show_menu(QPointF pixel) {
  auto* menu = new QMenu(this);
  menu->setObjectName("context_menu");
  menu->setAttribute(Qt::WA_DeleteOnClose);
  offer([&](Tool& tool) {
    for (const Notice::Offer& each : tool.offers(pointer(pixel))) {
      menu->addAction(each.label, this, each.accept);
    }
    menu->addSeparator();
    return false;
  });
  menu->addAction(tr("Fit the Region"), this, &Canvas::fit);
  menu->popup(mapToGlobal(pixel.toPoint()));
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton ||
      offer([&](Tool& tool) { return tool.double_click(pointer(event->position())); }) == nullptr) {
    mousePressEvent(event);
  }
}

void Canvas::end_drag() {
  if (dragging_) {
    workspace_.document().end_gesture();
    unsetCursor();
    update();
  }
  dragging_ = false;
  if (Tool* const tool = std::exchange(holder_, nullptr)) {
    tool->let_go();
  }
  press_.reset();
}

void Canvas::leaveEvent(QEvent* /*event*/) {
  hover_.reset();
  emit pointer_moved(std::nullopt);
  update();
}

void Canvas::wheelEvent(QWheelEvent* event) {
  zoom(std::pow(zoom_of_wheel_notch,
                event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep}),
       event->position());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
  if (offer([&](Tool& tool) { return tool.key(event->key(), viewport_); }) != nullptr) {
    return;
  }
  if (const QPointF way = arrow_direction(event->key()); !way.isNull()) {
    viewport_.pan(-pan_of_key * way);
    note_view_moved(false);
  } else if (event->key() == Qt::Key_Menu) {
    show_menu(hover_.value_or(QRectF(rect()).center()));
  } else {
    QWidget::keyPressEvent(event);
  }
}

}  // namespace trama::ui
