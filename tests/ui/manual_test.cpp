#include "window_fixture.h"

namespace trama::ui {

// The walk of docs/window.md. scripts/window-pictures has it save the manual's pictures.
TEST_F(Window, TheManualsWalkEndsInAGridFileInBothLanguages) {
  for (const QString language : {"en", "es"}) {
    const auto picture = [&](const QString& name) {
      const QString folder = qEnvironmentVariable("TRAMA_PICTURES");
      if (!folder.isEmpty()) {
        for (QWidget* widget : window->findChildren<QWidget*>()) {  // As if the pointer had left.
          QEvent leave(QEvent::Leave);
          QApplication::sendEvent(widget, &leave);
        }
        window->canvas().setFocus();
        EXPECT_TRUE(
            window->grab().save(folder + "/" + name + (language == "en" ? "" : ".es") + ".png"));
      }
    };
    trigger("language_" + language + "_action");
    trigger("lake_nicaragua.xyz");
    picture("window-contour");

    click("contour_accept");
    click("control_polygon");
    const Spline& spline = *pipeline().spline();
    const Arc arc = *std::max_element(
        spline.sides[0].begin(), spline.sides[0].end(), [](const Arc& a, const Arc& b) {
          const auto bulge = [](const Arc& each) {
            return distance(each.point(0.5), mix(each.point(0), each.point(1), 0.5));
          };
          return bulge(a) < bulge(b);
        });
    const edit::Box box = edit::bounds(edit::control_points(arc));
    emit workspace().pointed_at(box.widened(box.diagonal()));
    click_at(arc.point(0.3));
    picture("window-spline");
    click("control_polygon");
    press("Ctrl+0");

    press("Ctrl+4");
    click("size_mode2");
    type("cells", "3000");
    picture("window-tfi");
    press("F5");
    picture("window");

    name_file("lake." + language + ".msh");
    press("Ctrl+E");
    EXPECT_TRUE(pipeline().optimized()->quality.convex());
    EXPECT_TRUE(read("lake." + language + ".msh").startsWith("$MeshFormat"));
    workspace().document().history().setClean();
  }
  EXPECT_EQ(read("lake.en.msh"), read("lake.es.msh"));
}

}  // namespace trama::ui
