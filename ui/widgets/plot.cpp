#include "widgets/plot.h"

#include <qcustomplot.h>

#include "widgets/theme.h"

namespace trama::ui {
namespace {

// Wide pens are slow in Qt's raster engine, and long curves are dense enough without them.
constexpr std::size_t most_points_of_wide_curve = 400;
// Four labels of five digits would run into each other.
constexpr double least_long_tick_label = 1e4;

void set_axis(QCPAxis& axis, const QString& label, edit::Range range, bool logarithmic) {
  QSharedPointer<QCPAxisTicker> ticker(new QCPAxisTicker);
  if (logarithmic && range.high > 30 * range.low) {
    ticker.reset(new QCPAxisTickerLog);
  }
  ticker->setTickCount(4);
  axis.setTicker(ticker);
  axis.setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
  axis.setRange(range.low, range.high);
  axis.setLabel(label);
}

void add_curve(QCustomPlot& plot, const Chart::Curve& curve) {
  QVector<double> x;
  QVector<double> y;
  for (const Point point : curve.points) {
    x.push_back(point.x);
    y.push_back(point.y);
  }
  QCPGraph* graph = plot.addGraph();
  graph->setData(x, y, true);
  graph->setPen(
      QPen(curve.colour, curve.thin || curve.points.size() > most_points_of_wide_curve ? 1 : 1.8));
  if (curve.dots) {
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle({QCPScatterStyle::ssCircle, curve.colour, theme().paper, 5});
  }
  if (!curve.name.isEmpty()) {
    graph->setName(curve.name);
    graph->addToLegend();
    plot.legend->setVisible(true);
  }
}

void add_rectangle(QCustomPlot& plot, edit::Range x, edit::Range y, const QPen& pen,
                   const QColor& fill) {
  auto* rectangle = new QCPItemRect(&plot);
  rectangle->topLeft->setCoords(x.low, y.high);
  rectangle->bottomRight->setCoords(x.high, y.low);
  rectangle->setAntialiased(false);
  rectangle->setPen(pen);
  rectangle->setBrush(fill);
}

}  // namespace

Plot::Plot(const QString& name, const QString& description) : plot_(new QCustomPlot(this)) {
  setObjectName(name);
  setAccessibleName(description);
  setMinimumHeight(7 * fontMetrics().height());
  setMaximumHeight(14 * fontMetrics().height());
  setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(plot_);

  const Theme& colours = theme();
  QFont small = font();
  small.setPointSizeF(0.85 * small.pointSizeF());
  plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
  plot_->setFocusPolicy(Qt::NoFocus);
  plot_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  plot_->setAutoAddPlottableToLegend(false);
  plot_->setPlottingHint(QCP::phFastPolylines);
  plot_->setBackground(palette().window());
  plot_->axisRect()->setBackground(colours.paper);
  plot_->axisRect()->setMinimumMargins({4, 7, 12, 2});
  for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
    axis->setBasePen(colours.faint);
    axis->setTickPen(colours.faint);
    axis->setTickLength(0, 3);
    axis->setSubTicks(false);
    axis->setTickLabelColor(colours.faint);
    axis->setTickLabelFont(small);
    axis->setTickLabelPadding(2);
    axis->setLabelColor(colours.faint);
    axis->setLabelFont(small);
    axis->setLabelPadding(2);
    axis->setPadding(0);
    axis->setNumberPrecision(8);  // So that metres get no exponent.
    axis->grid()->setPen(colours.graticule);
    axis->grid()->setZeroLinePen(palette().mid().color());
  }
  plot_->legend->setFont(small);
  plot_->legend->setTextColor(colours.ink);
  plot_->legend->setBrush(faded(colours.paper, 0.8));
  plot_->legend->setBorderPen(Qt::NoPen);
  plot_->legend->setIconSize(14, 8);
  plot_->legend->setRowSpacing(0);
  plot_->legend->setMargins({3, 1, 3, 1});
  plot_->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignBottom | Qt::AlignRight);
  plot_->legend->setFillOrder(QCPLegend::foColumnsFirst);
  plot_->axisRect()->insetLayout()->setMargins({3, 3, 3, 3});
}

void Plot::show_chart(const Chart& chart) {
  plot_->clearPlottables();
  plot_->clearItems();
  plot_->legend->setVisible(false);
  set_axis(*plot_->xAxis, chart.x_label, chart.x, chart.logarithmic_x);
  set_axis(*plot_->yAxis, chart.y_label, chart.y, chart.logarithmic_y);
  if (chart.x.high >= least_long_tick_label && !chart.logarithmic_x) {
    plot_->xAxis->ticker()->setTickCount(2);
  }
  if (chart.whole_x) {
    const auto ticker = QSharedPointer<QCPAxisTickerFixed>::create();
    ticker->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    ticker->setTickCount(4);
    plot_->xAxis->setTicker(ticker);
  }
  if (chart.band) {
    add_rectangle(*plot_, *chart.band, chart.y, Qt::NoPen, faded(theme().accent, 0.2));
  }
  for (const Chart::Bar& bar : chart.bars) {
    add_rectangle(*plot_, bar.span, {chart.y.low, bar.height},
                  blend(bar.colour, theme().faint, 0.5), bar.colour);
  }
  for (const Chart::Curve& curve : chart.curves) {
    add_curve(*plot_, curve);
  }
  if (chart.handle) {
    QCPGraph* handle = plot_->addGraph();
    handle->addData(chart.handle->x, chart.handle->y);
    handle->setScatterStyle(
        {QCPScatterStyle::ssCircle, QPen(theme().paper, 1.5), theme().accent, 12});
  }
  plot_->replot(QCustomPlot::rpQueuedRefresh);
}

QPointF Plot::pixel(Point point) const {
  return {plot_->xAxis->coordToPixel(point.x), plot_->yAxis->coordToPixel(point.y)};
}

Point Plot::value(QPointF position) const {
  return {plot_->xAxis->pixelToCoord(position.x()), plot_->yAxis->pixelToCoord(position.y())};
}

QSize Plot::sizeHint() const { return {200, minimumHeight()}; }

void Plot::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
    emit stepped(event->key() == Qt::Key_Left ? -1 : 1);
  } else {
    QWidget::keyPressEvent(event);
  }
}

void Plot::mousePressEvent(QMouseEvent* event) {
  if (event->button() == Qt::LeftButton) {
    emit pressed(value(event->position()));
  }
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
  if (event->buttons().testFlag(Qt::LeftButton)) {
    emit dragged(value(event->position()));
  }
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() == Qt::LeftButton) {
    emit released();
  }
}

}  // namespace trama::ui
