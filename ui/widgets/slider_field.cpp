#include "widgets/slider_field.h"

#include <QHBoxLayout>
#include <QSlider>
#include <cmath>

#include "widgets/number_field.h"

namespace trama::ui {
namespace {

constexpr int slider_steps = 1000;  // More than the slider has pixels.
constexpr int slider_digits = 4;

}  // namespace

SliderField::SliderField(const QString& name, Spread spread)
    : spread_(spread),
      slider_(new QSlider(Qt::Horizontal)),
      field_(new NumberField(slider_digits)) {
  slider_->setObjectName(name + "_slider");
  slider_->setRange(0, slider_steps);
  slider_->setSingleStep(slider_steps / 100);
  slider_->setPageStep(slider_steps / 10);
  field_->setObjectName(name);
  field_->setButtonSymbols(QAbstractSpinBox::NoButtons);
  field_->setFixedWidth(fontMetrics().horizontalAdvance("100000000") + 8);
  field_->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->addWidget(slider_, 1);
  row->addWidget(field_);
  setFocusProxy(slider_);
  connect(slider_, &QSlider::sliderPressed, this, &SliderField::grabbed);
  connect(slider_, &QSlider::sliderReleased, this, &SliderField::released);
  connect(slider_, &QSlider::valueChanged, this,
          [this](int position) { emit moved(value_at(position)); });
  connect(field_, &NumberField::valueChanged, this, &SliderField::moved);
}

void SliderField::set_label(const QString& label) {
  slider_->setAccessibleName(label);
  field_->setAccessibleName(label);
}

void SliderField::show_value(double value, edit::Range range, edit::Range limits) {
  const QSignalBlocker field_blocker(field_);
  if (limits.low != field_->minimum() || limits.high != field_->maximum()) {
    field_->setRange(std::min(limits.low, value), std::max(limits.high, value));
  }
  field_->show_value(value);
  if (!slider_->isSliderDown()) {
    range_ = range;
    const QSignalBlocker slider_blocker(slider_);
    const double part =
        (warped(value) - warped(range.low)) / (warped(range.high) - warped(range.low));
    slider_->setValue(part > 0 ? qRound(slider_steps * std::min(part, 1.0)) : 0);
  }
}

double SliderField::warped(double value) const {
  return spread_ == Spread::logarithmic ? std::log(value)
         : spread_ == Spread::cubic     ? std::cbrt(value)
                                        : value;
}

double SliderField::value_at(int position) const {
  const double place =
      std::lerp(warped(range_.low), warped(range_.high), position / double{slider_steps});
  const double value = spread_ == Spread::logarithmic ? std::exp(place)
                       : spread_ == Spread::cubic     ? place * place * place
                                                      : place;
  // What the field shows is then exactly the value.
  return std::clamp(QString::number(value, 'g', slider_digits).toDouble(), range_.low, range_.high);
}

}  // namespace trama::ui
