#include "tools/tool.h"

namespace trama::ui {
namespace {

/// Keeps the part of the outline inside a dragged box.
class BoxTool : public Tool {
  Q_DECLARE_TR_FUNCTIONS(BoxTool)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return on_contour_page(Mode::box); }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return tr("Drag a box round the water to keep. Its edges become open boundaries. Esc cancels.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& /*pointer*/) const override {
    return Qt::CrossCursor;
  }

  void paint(const Scene& scene, const Pointer* /*hover*/) const override {
    const auto box = box_ ? box_ : workspace.document().reading().options.box;
    Ring ring;
    if (box && attempt([&] { ring = edit::box_ring(outline().frame, *box); }).succeeded()) {
      scene.fill(ring, faded(scene.colours.open_boundary, box_ ? 0.1 : 0));
      scene.ring(ring, scene.colours.open_boundary, 1.5);
    }
  }

  bool grab(const Pointer& pointer) override {
    start_ = pointer.point;
    return true;
  }

  void drag(const Pointer& pointer) override {
    // Off the globe there is no box, and the last one stays.
    std::ignore = attempt([&] {
      box_ = edit::box_between(outline().frame, start_, pointer.point, pointer.viewport.span(1));
    });
  }

  void release(const Pointer& /*pointer*/, bool /*dragged*/) override {
    if (box_) {
      edits.stop_mode();
      edits.cut_to_box(*box_);
    }
  }

  void let_go() override { box_.reset(); }

 private:
  Point start_;
  std::optional<edit::InputBox> box_;
};

/// Takes the body of water that is clicked, of the several that a file or a box holds.
class WaterPicker : public Tool {
  Q_DECLARE_TR_FUNCTIONS(WaterPicker)

 public:
  using Tool::Tool;

  [[nodiscard]] bool active() const override { return on_contour_page(Mode::pick_water); }
  [[nodiscard]] QString hint(const Viewport& /*viewport*/) const override {
    return tr("Click in the water to grid. Esc cancels.");
  }
  [[nodiscard]] std::optional<Qt::CursorShape> cursor(const Pointer& /*pointer*/) const override {
    return Qt::CrossCursor;
  }
  void paint(const Scene& /*scene*/, const Pointer* /*hover*/) const override {}

  bool click(const Pointer& pointer) override {
    ReadOptions options = workspace.document().reading().options;
    options.feature.reset();
    if (attempt([&] {
          options.at =
              edit::short_input_point(outline().frame, pointer.point, pointer.viewport.span(1));
        }).succeeded()) {
      edits.stop_mode();
      emit workspace.reading_changed(tr("Pick the Water"), options);
    }
    return true;
  }
};

}  // namespace

std::unique_ptr<Tool> make_box_tool(Workspace& workspace) {
  return std::make_unique<BoxTool>(workspace);
}

std::unique_ptr<Tool> make_water_picker(Workspace& workspace) {
  return std::make_unique<WaterPicker>(workspace);
}

}  // namespace trama::ui
