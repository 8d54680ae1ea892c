#pragma once

#include <QDoubleSpinBox>

namespace trama::ui {

/// A spin box for numbers of any size. It shows the locale's decimal mark and also takes a point.
class NumberField : public QDoubleSpinBox {
 public:
  /// With no `digits` it holds whole numbers.
  explicit NumberField(int digits);

  /// Shows `value` without a signal, and without disturbing what is being typed.
  void show_value(double value);

  /// Makes a step multiply or divide by ten.
  void step_by_decades() { decades_ = true; }

  void stepBy(int steps) override;
  [[nodiscard]] QSize sizeHint() const override;
  [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

 protected:
  void focusInEvent(QFocusEvent* event) override;
  [[nodiscard]] QString textFromValue(double number) const override;
  [[nodiscard]] double valueFromText(const QString& text) const override;
  [[nodiscard]] QValidator::State validate(QString& text, int& cursor) const override;
  void fixup(QString& text) const override;

 private:
  [[nodiscard]] std::optional<double> parse(QString text) const;

  int digits_;
  bool decades_ = false;
};

}  // namespace trama::ui
