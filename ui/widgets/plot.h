#pragma once

#include <QWidget>
#include <optional>
#include <vector>

#include "edit/law_handle.h"

class QCustomPlot;

namespace trama::ui {

/// What a plot shows.
struct Chart {
  struct Curve {
    std::vector<Point> points{};
    QColor colour{};
    QString name{};  ///< For the legend; none if empty.
    bool dots = false;
    bool thin = false;
  };
  struct Bar {
    edit::Range span{};
    double height = 0;
    QColor colour{};
  };

  QString x_label{};
  QString y_label{};
  edit::Range x{};
  edit::Range y{};
  bool logarithmic_x = false;
  bool logarithmic_y = false;
  bool whole_x = false;  ///< Ticks only at whole numbers.
  std::vector<Curve> curves{};
  std::vector<Bar> bars{};
  std::optional<Point> handle{};
  std::optional<edit::Range> band{};  ///< A shaded stretch of x.
};

/// A small QCustomPlot in the window's colours. Only this class includes that large header.
class Plot : public QWidget {
  Q_OBJECT

 public:
  Plot(const QString& name, const QString& description);

  void show_chart(const Chart& chart);
  /// Where a point of the chart lies in this widget.
  [[nodiscard]] QPointF pixel(Point point) const;

  [[nodiscard]] QSize sizeHint() const override;

 signals:
  void pressed(trama::Point point);
  void dragged(trama::Point point);
  void released();
  /// The left or the right arrow key, as −1 or 1.
  void stepped(int step);

 protected:
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  [[nodiscard]] Point value(QPointF position) const;

  QCustomPlot* plot_;
};

}  // namespace trama::ui
