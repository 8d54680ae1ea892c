#pragma once

#include <QWidget>

#include "edit/law_handle.h"

class QSlider;

namespace trama::ui {

class NumberField;

/// A slider beside a field for the same number.
class SliderField : public QWidget {
  Q_OBJECT

 public:
  enum class Spread {
    even,
    logarithmic,
    cubic  ///< Fine near zero, for a range that holds it.
  };

  SliderField(const QString& name, Spread spread);

  void set_label(const QString& label);
  void set_spread(Spread spread) { spread_ = spread; }
  /// Shows `value` without a signal. The slider covers `range`, and typing reaches `limits`.
  void show_value(double value, edit::Range range, edit::Range limits);

 signals:
  void grabbed();
  void moved(double value);
  void released();

 private:
  [[nodiscard]] double warped(double value) const;
  [[nodiscard]] double value_at(int position) const;

  Spread spread_;
  edit::Range range_;
  QSlider* slider_;
  NumberField* field_;
};

}  // namespace trama::ui
