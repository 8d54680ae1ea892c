#include "canvas/raster.h"

#include <gtest/gtest.h>

#include <QPolygonF>
#include <random>

namespace trama::ui {

TEST(Raster, FillsThePixelsWhoseCentresQtFindsInsideAnyQuadrilateral) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> place(-10, 40);
  for (int trial = 0; trial < 200; ++trial) {
    std::array<QPointF, 4> corners;
    std::generate(corners.begin(), corners.end(), [&] {
      return QPointF{place(random), place(random)};
    });
    QImage image(30, 20, QImage::Format_RGB32);
    image.fill(Qt::white);
    Raster(image).fill(corners, qRgb(0, 0, 0));
    const QPolygonF polygon{corners[0], corners[1], corners[2], corners[3]};
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x) {
        ASSERT_EQ(qRed(image.pixel(x, y)) == 0,
                  polygon.containsPoint({x + 0.5, y + 0.5}, Qt::OddEvenFill));
      }
    }
  }
}

TEST(Raster, JoinedLinesLayOnePixelOfInkInEachRowTheyCross) {
  QImage image(30, 20, QImage::Format_RGB32);
  image.fill(Qt::white);
  const auto at = [](double y) { return QPointF(5 + y / 2, y); };
  Raster(image).line(at(-1e9), at(7.3), qRgb(0, 0, 0));
  Raster(image).line(at(1e9), at(7.3), qRgb(0, 0, 0));
  for (int y = 0; y < image.height(); ++y) {
    double ink = 0;
    double centre = 0;
    for (int x = 0; x < image.width(); ++x) {
      const double dark = 1 - qGreen(image.pixel(x, y)) / 255.0;
      ink += dark;
      centre += dark * (x + 0.5);
    }
    EXPECT_NEAR(ink, 1, 0.02);
    EXPECT_NEAR(centre / ink, at(y + 0.5).x(), 0.02);
  }
}

}  // namespace trama::ui
