#include <QAbstractButton>
#include <QDockWidget>
#include <QMenuBar>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTextBrowser>

#include "window_fixture.h"

namespace trama::ui {

using testing::HasSubstr;

TEST_F(Window, SpanishReachesMenusErrorsAndQtsOwnButtonsAndKeepsTheWork) {
  drag({4, 3}, {5, 4});
  const QSize canvas = window->canvas().size();
  trigger("language_es_action");
  EXPECT_EQ(window->canvas().size(), canvas);
  EXPECT_EQ(window->menuBar()->actions().front()->text(), "&Archivo");
  EXPECT_EQ(project().outline.shore[3], (Point{5, 4}));
  name_file(write("mal.txt", "0 0\n1 0\n1 l\n0 1\n"));
  answer("Descartar");
  press("Ctrl+O");
  EXPECT_THAT(words("notice"), testing::ContainsRegex("línea 3.*no es un número"));
  trigger("language_en_action");
  EXPECT_EQ(window->menuBar()->actions().front()->text(), "&File");
}

TEST_F(Window, FieldsFollowTheLocaleAndFilesDoNot) {
  QLocale::setDefault(QLocale(QLocale::Spanish, QLocale::Spain));
  start(path("shape.txt"));
  press("Ctrl+2");
  type("tension", "1,5");
  EXPECT_EQ(project().spline.tension, 1.5);
  type("tension", "2.5");
  EXPECT_EQ(find("tension").property("text"), "2,5");
  name_file("window.p3d");
  press("Ctrl+E");
  ASSERT_EQ(shell("trama-cli mesh shape.txt --tension 2.5 -o cli.p3d"), 0);
  EXPECT_EQ(read("window.p3d"), read("cli.p3d"));
}

TEST_F(Window, LeavingAFieldDoesNotRoundItsValue) {
  press("Ctrl+2");
  workspace().document().edit({}, [](Project& changed) { changed.spline.tension = 1.0 / 3; });
  settle();
  find("tension").setFocus();
  press("Tab");
  EXPECT_EQ(project().spline.tension, 1.0 / 3);
}

TEST_F(Window, ThePaletteAndTheLayoutAreRemembered) {
  trigger("appearance2_action");
  window->findChild<QDockWidget*>("details")->toggleViewAction()->trigger();
  window->close();
  start(path("shape.txt"));
  EXPECT_LT(colour_at({6, 5}).lightness(), 60);
  EXPECT_FALSE(window->findChild<QDockWidget*>("details")->isVisible());
}

TEST_F(Window, EveryPanelHasHelpAndEveryControlANameAndATabStop) {
  press("F5");
  press("Shift+F1");
  std::set<std::string> helps;
  for (const char* keys : {"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5"}) {
    press(keys);
    helps.insert(words("help"));
  }
  EXPECT_EQ(helps.size(), 5U);
  press("Ctrl+4");
  choose("law", "Quadratic");
  for (const QDockWidget* dock : window->findChildren<QDockWidget*>()) {
    for (QWidget* control : dock->widget()->findChildren<QWidget*>()) {
      if (control->inherits("QAbstractButton") || control->inherits("QAbstractSpinBox") ||
          control->inherits("QComboBox") || control->inherits("QSlider")) {
        const auto* button = qobject_cast<QAbstractButton*>(control);
        EXPECT_FALSE(control->accessibleName().isEmpty() &&
                     (button == nullptr || button->text().isEmpty()))
            << control->objectName().toStdString();
        EXPECT_NE(control->focusPolicy() & Qt::TabFocus, 0) << control->objectName().toStdString();
      }
    }
  }
}

TEST_F(Window, NoPanelIsCutOffAtTheSideOnASmallScreenInEitherLanguage) {
  for (const char* language : {"language_es_action", "language_en_action"}) {
    trigger(language);
    const auto expect_fit = [&](const char* where) {
      EXPECT_EQ(window->size(), QSize(1366, 700));
      for (const QScrollArea* area : window->findChildren<QScrollArea*>()) {
        EXPECT_FALSE(area->horizontalScrollBar()->isVisible()) << language << where;
      }
      for (const QPushButton* button : window->findChildren<QPushButton*>()) {
        EXPECT_TRUE(!button->isVisible() ||
                    button->fontMetrics().horizontalAdvance(button->text()) < button->width())
            << button->text().toStdString();
      }
    };
    press("F5");
    for (const char* keys : {"Ctrl+1", "Ctrl+2", "Ctrl+3", "Ctrl+5", "Ctrl+4"}) {
      press(keys);
      expect_fit(keys);
    }
    for (const char* layout : {"layout1", "layout3", "layout5", "layout2"}) {
      click(layout);
      expect_fit(layout);
    }
  }
}

TEST_F(Window, ADoubleClickOnAcceptTurnsOnePanel) {
  QWindow* const handle = window->windowHandle();
  QWidget& accept = find("contour_accept");
  const QPoint at = accept.mapTo(window.get(), QPoint(accept.width() - 10, 10));
  QTest::mouseClick(handle, Qt::LeftButton, {}, at);
  settle();
  QWidget* const next = window->childAt(at);
  ASSERT_EQ(next->objectName(), "spline_accept");
  QMouseEvent second(QEvent::MouseButtonDblClick, QPointF(5, 5), next->mapToGlobal(QPointF(5, 5)),
                     Qt::LeftButton, Qt::LeftButton, {});
  QApplication::sendEvent(next, &second);
  QTest::mouseRelease(next, Qt::LeftButton, {}, {5, 5});
  settle();
  EXPECT_EQ(workspace().view().page, Page::spline);
}

TEST_F(Window, HelpOpensTheManualInTheUsersLanguage) {
  press("F1");
  EXPECT_TRUE(find<QTextBrowser>("manual").toPlainText().startsWith("The window"));
  trigger("language_es_action");
  trigger("help_action");
  EXPECT_TRUE(find<QTextBrowser>("manual").toPlainText().startsWith("La ventana"));
}

TEST_F(Window, AnUntickedBoxHasABorderInTheDarkEvenWithTheFocus) {
  trigger("appearance2_action");
  click("snap");
  const QImage box = find("snap").grab().toImage();
  int lightest = 0;
  for (int x = 0; x < 4; ++x) {
    lightest = std::max(lightest, box.pixelColor(x, box.height() / 2).lightness());
  }
  EXPECT_GT(lightest, 120);
}

}  // namespace trama::ui
