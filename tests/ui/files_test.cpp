#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QMenu>
#include <QStandardPaths>
#include <csignal>

#include "model/wording.h"
#include "window_fixture.h"

namespace trama::ui {

using testing::HasSubstr;

TEST_F(Window, OpenF5AndExportWriteTheBytesOfTheCommandLine) {
  open(write("lago año.txt", wavy_lake(200)));
  EXPECT_THAT(window->windowTitle().toStdString(), HasSubstr("lago año.txt"));
  press("F5");
  for (const QString extension : {".msh", ".p3d", ".vts"}) {
    name_file("window" + extension);
    press("Ctrl+E");
    ASSERT_EQ(shell("trama-cli mesh 'lago año.txt' -o cli" + extension), 0);
    EXPECT_EQ(read("window" + extension), read("cli" + extension));
  }
}

TEST_F(Window, ExportWithoutF5MakesTheGridAndTheFilterPicksTheVersion) {
  on_dialog([](QWidget& dialog) {
    auto* filters = dialog.findChild<QComboBox*>("fileTypeCombo");
    EXPECT_EQ(static_cast<std::size_t>(filters->count()), formats(Use::write_grid).size() + 1);
    while (!filters->currentText().contains("2.2")) {
      QTest::keyClick(filters, Qt::Key_Down);
    }
  });
  name_file("old");
  press("Ctrl+E");
  ASSERT_EQ(shell("trama-cli mesh shape.txt -o cli.msh --format msh22"), 0);
  EXPECT_EQ(read("old.msh"), read("cli.msh"));
}

TEST_F(Window, AnUnknownExtensionListsTheKnownOnes) {
  name_file("grid.docx");
  press("Ctrl+E");
  EXPECT_THAT(words("notice"), HasSubstr(".p3d"));
  EXPECT_EQ(QString::fromStdString(words("notice")).count("grid.docx"), 1);
  EXPECT_FALSE(QFile::exists(path("grid.docx")));
}

TEST_F(Window, TheCopiedCommandMakesTheGridOnShow) {
  open(write("it's a lake.txt", wavy_lake(40)));
  press("F5");
  type("ni", "17");
  choose("law", "Tanh");
  type("side_name", "inlet");
  name_file("a grid.msh");
  press("Ctrl+E");
  const QByteArray exported = read("a grid.msh");
  EXPECT_TRUE(exported.contains("\"inlet\""));
  QFile::remove(path("a grid.msh"));
  press("Ctrl+Shift+C");
  ASSERT_EQ(shell(QApplication::clipboard()->text()), 0);
  EXPECT_EQ(read("a grid.msh"), exported);
}

TEST_F(Window, AnEditedOutlineIsSavedAsAProjectThatGivesTheSameGrid) {
  drag({4, 3}, {5, 4});
  press("F5");
  name_file("window.p3d");
  press("Ctrl+E");
  const QByteArray exported = read("window.p3d");
  QFile::remove(path("window.p3d"));
  press("Ctrl+Shift+C");
  name_file("edited");
  click_offer("Save and Copy");
  EXPECT_FALSE(window->isWindowModified());
  ASSERT_EQ(shell(QApplication::clipboard()->text()), 0);
  EXPECT_EQ(read("window.p3d"), exported);

  const Grid grid = shown_grid();
  start(path("edited.trama"));
  EXPECT_EQ(shown_grid(), grid);
  press("F6");
  EXPECT_EQ(workspace().picture()->kind(), GridPicture::Kind::tfi);
}

TEST_F(Window, ShortcutsWorkFromAFieldAndTakeWhatWasTyped) {
  press("Ctrl+4");
  find("ni").setFocus();
  press("Ctrl+A");
  QTest::keyClicks(&find("ni"), "12");
  press("F5");
  EXPECT_EQ(shown_grid().ni, 12U);
  name_file("grid.p3d");
  press("Ctrl+E");
  press("Ctrl+Z");
  EXPECT_EQ(project().grid.ni, 20U);
}

TEST_F(Window, AGridOpensToBeOptimized) {
  ASSERT_EQ(shell("trama-cli mesh shape.txt -o tfi.p3d --optimize off; trama-cli optimize tfi.p3d "
                  "-o cli.p3d"),
            0);
  open("tfi.p3d");
  EXPECT_EQ(shown_grid().ni, 20U);
  EXPECT_FALSE(find("step1").isEnabled());
  press("F5");
  name_file("window.p3d");
  press("Ctrl+E");
  EXPECT_EQ(read("window.p3d"), read("cli.p3d"));
}

TEST_F(Window, ABadFileIsToldWithItsLineAndTheWorkStays) {
  open(write("bad.txt", "0 0\n1 0\n1 l\n0 1\n"));
  EXPECT_THAT(words("notice"), HasSubstr("bad.txt, line 3"));
  EXPECT_EQ(project().outline.shore, shape);
}

TEST_F(Window, ReadingOptionsNameTheCoordinateSystem) {
  open(write("bay.txt", Ring{{-82.4, 23.1}, {-82.3, 23.1}, {-82.3, 23.2}, {-82.4, 23.2}}));
  on_dialog([](QWidget& dialog) {
    QTest::keyClicks(dialog.findChild<QWidget*>("crs"), "EPSG:4326");
    QTest::keyClick(&dialog, Qt::Key_Return);
  });
  click("reading_options");
  // A tenth of a degree of latitude there.
  EXPECT_THAT(words("region"), HasSubstr("Height 11.07 km"));
  type("vertex", "2");
  EXPECT_NEAR(find("vertex_x").property("value").toDouble(), -82.3, 1e-9);

  const Outline projected = project().outline;
  name_file("bay.txt");
  answer("Discard");
  press("Ctrl+O");
  click_offer("Read as Longitude and Latitude");
  EXPECT_EQ(project().outline, projected);
  EXPECT_EQ(words("warning"), "");
  press("Ctrl+Shift+C");
  EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("--crs EPSG:4326"));
}

TEST_F(Window, NamingTheSystemAfterAnEditKeepsTheEditTheOptionsAndTheHistory) {
  const auto name_system = [this](const QString& crs) {
    on_dialog([crs](QWidget& dialog) {
      QTest::keyClicks(dialog.findChild<QWidget*>("crs"), crs);
      QTest::keyClick(&dialog, Qt::Key_Return);
    });
    click("reading_options");
  };
  drag({4, 3}, {5, 4});
  type("simplify", "0.001");
  name_system("EPSG:4326");
  EXPECT_EQ(steps(), 3);
  EXPECT_LT(distance(in_input(project().outline.shore[3], project().outline.frame), {5, 4}), 1e-9);
  EXPECT_NEAR(project().contour.simplify, 111, 2);  // Metres in a thousandth of a degree.
  EXPECT_TRUE(window->canvas().viewport().box().contains(project().outline.shore[3]));
  press("Ctrl+Z");
  EXPECT_EQ(project().outline.shore[3], (Point{5, 4}));

  answer("Discard");
  press("Ctrl+N");
  name_system("EPSG:32616");
  EXPECT_EQ(project().outline.frame.crs, "EPSG:32616");
}

TEST_F(Window, AnotherPolygonOfTheFileCanBeChosen) {
  open(write("two.wkt", "MULTIPOLYGON(((0 0,9 0,9 9,0 9,0 0)),((20 0,22 0,22 1,20 1,20 0)))"));
  EXPECT_EQ(std::abs(signed_area(project().outline.shore)), 81);
  choose("feature", "2.");
  EXPECT_EQ(std::abs(signed_area(project().outline.shore)), 2);
  press("Ctrl+Z");
  EXPECT_EQ(std::abs(signed_area(project().outline.shore)), 81);
  EXPECT_EQ(find<QComboBox>("feature").currentIndex(), 0);
}

TEST_F(Window, ADroppedFileOpensAndBecomesRecent) {
  drop(write("lake.txt", wavy_lake(30)));
  EXPECT_EQ(project().outline.shore.size(), 30U);

  emit qobject_cast<QMenu*>(window->findChild<QMenu*>("recent")->parent())->aboutToShow();
  window->findChild<QMenu*>("recent")->actions().at(1)->trigger();
  settle();
  EXPECT_EQ(project().outline.shore, shape);
}

TEST_F(Window, ItStartsOnAnExampleAndEveryExampleGetsAConvexGrid) {
  start({});
  EXPECT_TRUE(pipeline().contour());
  ASSERT_GE(Files::examples().size(), 4);
  for (const QString& name : Files::examples()) {
    trigger(name);
    press("F5");
    EXPECT_THAT(window->windowTitle().toStdString(), HasSubstr(name.toStdString()));
    EXPECT_TRUE(pipeline().optimized()->quality.convex()) << name.toStdString();
  }
}

TEST_F(Window, ClosingAsksAboutUnsavedWork) {
  drag({4, 3}, {5, 4});
  answer("Cancel");
  EXPECT_FALSE(window->close());
  answer("Save");
  name_file("kept.trama");
  EXPECT_TRUE(window->close());
  start(path("kept.trama"));
  EXPECT_EQ(project().outline.shore[3], (Point{5, 4}));
  EXPECT_EQ(words("notice"), "");
}

TEST_F(Window, WorkIsRecoveredAfterAKill) {
  const auto copy_exists = [] {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                      "/recovery");
    return !folder.entryList({"*.trama"}).empty();
  };
  const auto edit_and_die = [&] {
    click_at({4, 3});
    type("vertex_x", "5");
    std::ignore = eventually(copy_exists);
    std::raise(SIGKILL);
  };
  EXPECT_EXIT(edit_and_die(), testing::KilledBySignal(SIGKILL), "");
  start({});
  EXPECT_THAT(words("notice"), HasSubstr("recovered"));
  EXPECT_EQ(project().outline.shore[3], (Point{5, 3}));
  EXPECT_TRUE(window->isWindowModified());
  name_file("shape.txt");
  answer("Discard");
  press("Ctrl+O");
  EXPECT_FALSE(window->isWindowModified());
  window->close();
  window.reset();
  EXPECT_FALSE(copy_exists());
}

}  // namespace trama::ui
