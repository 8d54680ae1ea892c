#include "widgets/number_field.h"

#include <QRegularExpression>
#include <QTimer>
#include <cmath>
#include <limits>

#include "model/wording.h"

namespace trama::ui {

NumberField::NumberField(int digits) : digits_(digits) {
  // A spin box rounds to its decimals, so it gets as many as a double can have.
  setDecimals(digits == 0 ? 0 : std::numeric_limits<double>::max_exponent10);
  setKeyboardTracking(false);
  setAccelerated(true);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void NumberField::show_value(double value) {
  if (value != this->value()) {
    const QSignalBlocker blocker(this);
    setValue(value);
  }
}

void NumberField::stepBy(int steps) {
  if (decades_) {
    const double next =
        std::max(value(), std::numeric_limits<double>::epsilon()) * (steps > 0 ? 10 : 0.1);
    setValue(QString::number(next, 'g', digits_).toDouble());
  } else {
    QDoubleSpinBox::stepBy(steps);
  }
}

QSize NumberField::sizeHint() const {
  return {fontMetrics().horizontalAdvance("-0.00000") + 22, QDoubleSpinBox::sizeHint().height()};
}

void NumberField::focusInEvent(QFocusEvent* event) {
  QDoubleSpinBox::focusInEvent(event);
  // No digit can be typed into a word such as "None". Later, since a click places the cursor.
  if (text() == specialValueText()) {
    QTimer::singleShot(0, this, &QAbstractSpinBox::selectAll);
  }
}

QString NumberField::textFromValue(double number) const { return Wording::number(number, digits_); }

std::optional<double> NumberField::parse(QString text) const {
  bool ok = false;
  const double number = text.replace(QLocale().decimalPoint(), ".")
                            .replace(QLocale().negativeSign(), "-")
                            .toDouble(&ok);
  return ok && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

double NumberField::valueFromText(const QString& text) const {
  if (text == specialValueText() && !text.isEmpty()) {
    return minimum();
  }
  // Merely leaving the field must not round its value to the digits shown.
  return text == textFromValue(value()) ? value() : parse(text).value_or(value());
}

QValidator::State NumberField::validate(QString& text, int& /*cursor*/) const {
  const auto number = parse(text);
  if (text == textFromValue(value()) || (text == specialValueText() && !text.isEmpty()) ||
      (number && *number >= minimum() && *number <= maximum())) {
    return QValidator::Acceptable;
  }
  static const QRegularExpression numeric("^[-+\\x{2212}0-9.,eE ]*$");
  return numeric.match(text).hasMatch() ? QValidator::Intermediate : QValidator::Invalid;
}

void NumberField::fixup(QString& text) const {
  if (const auto number = parse(text)) {
    text = QString::number(std::clamp(*number, minimum(), maximum()), 'g',
                           QLocale::FloatingPointShortest);
  }
}

}  // namespace trama::ui
