#include "model/wording.h"
#include "window_fixture.h"

namespace trama::ui {
namespace {

/// The walks of docs/window.md. scripts/window-pictures has them save the manual's pictures.
class TheManualsWalk : public NewWindow {
 protected:
  /// Walks in both languages, which must write the same `file`.
  void walk(const QString& file, const std::function<void()>& steps) {
    QByteArray english;
    for (const QString language : {"en", "es"}) {
      suffix_ = language == "en" ? ".png" : ".es.png";
      trigger("language_" + language + "_action");
      steps();
      name_file(file);
      press("Ctrl+E");
      EXPECT_EQ(shown_mesh().verdict, Verdict::good);
      english = language == "en" ? read(file) : english;
      EXPECT_EQ(read(file), english);
      QFile::remove(path(file));
      workspace().document().history().setClean();
    }
    written = english;
  }

  void picture(const QString& name) {
    const QString folder = qEnvironmentVariable("TRAMA_PICTURES");
    if (!folder.isEmpty()) {
      for (QWidget* widget : window->findChildren<QWidget*>()) {  // As if the pointer had left.
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(widget, &leave);
      }
      window->findChild<QWidget*>("notice")->hide();
      window->canvas().setFocus();
      settle();
      EXPECT_TRUE(window->grab().save(folder + "/" + name + suffix_));
    }
  }

  QByteArray written;

 private:
  QString suffix_;
};

TEST_F(TheManualsWalk, FromALakeWithIslandsToItsFirstGrid) {
  walk("lake.msh", [this] {
    trigger("lake_titicaca.xyz");
    press("F5");
    picture("window");
  });
  EXPECT_TRUE(written.contains("\"islands\""));
}

TEST_F(TheManualsWalk, FromTheSwanThroughTheFourPanels) {
  walk("swan.msh", [this] {
    trigger("swan.txt");
    click("pick_corners");
    for (const std::size_t vertex : {0, 1, 4, 5}) {
      click_at(project().outline.shore[vertex]);
    }
    picture("window-contour");

    click("contour_accept");
    const ArcPlace near = nearest_arc(*pipeline().spline(), project().outline.shore[2]);
    click_at(pipeline().spline()->sides[near.side][near.arc].point(0.05));
    picture("window-spline");

    click("less");
    click("less");
    click("spline_accept");
    click("reparametrize_accept");
    type("cells", "2500");
    click("side1");
    choose_row("law", 2);
    picture("window-tfi");
    choose_row("law", 0);
    click("optimize");
    picture("window-optimized");
  });
  EXPECT_TRUE(written.startsWith("$MeshFormat"));
}

TEST_F(TheManualsWalk, FromACoastlineAndARasterToDelft3d) {
  QFile::copy(":/examples/aegean_sea.tif", path("aegean_sea.tif"));
  const auto at = [this](Point degrees) { return in_plane(degrees, project().outline.frame); };
  walk("aegean.grd", [&] {
    trigger("aegean_coastline.geojson");
    name_file("aegean_sea.tif");
    click("underlay");
    click("box");
    drag(at({22.6, 38.3}), at({27.2, 41.1}));
    picture("window-box");

    press("Ctrl+4");
    click("layout4");
    type("cell_size", "4000");
    click("mesh_accept");
    name_file("aegean_sea.tif");
    click("load_bed");
    click("smooth_bed");
    picture("window-bed");
  });
  for (const char* beside : {"aegean.enc", "aegean.dep", "aegean.bnd"}) {
    EXPECT_FALSE(read(beside).isEmpty());
  }
}

TEST_F(TheManualsWalk, FromAnAirfoilToSu2) {
  walk("wing.su2", [this] {
    open(write("naca0012.dat", naca_table()));
    press("F5");
    type("reynolds", "6e6");
    picture("window-airfoil");
  });
  EXPECT_TRUE(written.contains("MARKER_TAG= wall"));
}

}  // namespace
}  // namespace trama::ui
