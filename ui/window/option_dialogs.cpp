#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>

#include "model/wording.h"
#include "widgets/number_field.h"
#include "window/dialogs.h"

namespace trama::ui {
namespace {

/// A sentence, labelled fields, and OK and Cancel.
class OptionDialog : public QDialog {
 public:
  OptionDialog(QWidget* parent, const QString& title, const QString& explanation)
      : QDialog(parent), rows_(new QFormLayout(this)) {
    setWindowTitle(title);
    auto* label = new QLabel(explanation);
    label->setWordWrap(true);
    label->setMinimumWidth(55 * fontMetrics().averageCharWidth());
    label->setContentsMargins(0, 0, 0, 6);
    rows_->addRow(label);
    rows_->setSizeConstraint(QLayout::SetFixedSize);
  }

  template <typename Field>
  Field* add(const QString& name, const QString& label, Field* field) {
    field->setObjectName(name);
    field->setAccessibleName(label);
    rows_->addRow(label, field);
    return field;
  }

  /// With a `least_text`, that stands for the least value.
  NumberField* add_number(const QString& name, const QString& label, int digits, double least,
                          double value, const QString& least_text = {}) {
    NumberField* field = add(name, label, new NumberField(digits));
    field->setRange(
        least, digits == 0 ? std::numeric_limits<int>::max() : std::numeric_limits<double>::max());
    field->setSpecialValueText(least_text);
    field->setValue(value);
    return field;
  }

  QComboBox* add_choice(const QString& name, const QString& label, const QStringList& items,
                        int index) {
    QComboBox* box = add(name, label, new QComboBox);
    box->addItems(items);
    box->setCurrentIndex(index);
    return box;
  }

  QLineEdit* add_crs(const std::string& crs) {
    QLineEdit* field =
        add("crs", Dialogs::tr("Coordinate system"), new QLineEdit(QString::fromStdString(crs)));
    field->setPlaceholderText(Dialogs::tr("such as EPSG:4326"));
    return field;
  }

  [[nodiscard]] bool confirmed() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    rows_->addRow(buttons);
    return exec() == QDialog::Accepted;
  }

 private:
  QFormLayout* rows_;
};

}  // namespace

std::optional<ReadOptions> Dialogs::read_options(ReadOptions options, bool has_file) const {
  OptionDialog dialog(parent_, tr("Reading Options"),
                      tr("Settle what the file leaves open. Longitude and latitude are EPSG:4326; "
                         "with that, the grid's "
                         "angles are true on the ground."));
  const QLineEdit* crs = dialog.add_crs(options.crs);
  const auto with_crs = [&] {
    options.crs = crs->text().trimmed().toStdString();
    return options;
  };
  if (!has_file) {
    return dialog.confirmed() ? std::optional(with_crs()) : std::nullopt;
  }
  const auto column = [&](std::size_t axis) {
    return options.columns ? static_cast<double>((*options.columns)[axis] + 1) : 0;
  };
  NumberField* x =
      dialog.add_number("column_x", tr("Column of x"), 0, 0, column(0), tr("Automatic"));
  NumberField* y =
      dialog.add_number("column_y", tr("Column of y"), 0, 0, column(1), tr("Automatic"));
  // One column alone says nothing, so the other follows.
  const auto pair = [](NumberField* first, NumberField* second) {
    QObject::connect(first, &NumberField::valueChanged, second, [second](double value) {
      if ((value == 0) != (second->value() == 0)) {
        second->setValue(value == 0 ? 0 : value + 1);
      }
    });
  };
  pair(x, y);
  pair(y, x);
  const std::array<std::optional<char>, 3> marks{std::nullopt, '.', ','};
  const QComboBox* mark = dialog.add_choice(
      "decimal_mark", tr("Decimal mark"), {tr("Automatic"), tr("Point"), tr("Comma")},
      static_cast<int>(std::find(marks.begin(), marks.end(), options.decimal_mark) -
                       marks.begin()));
  const NumberField* level =
      dialog.add_number("level", tr("Height of a raster's shore (m)"), 6,
                        std::numeric_limits<double>::lowest(), options.level);
  auto* boxed = dialog.add("boxed", {}, new QCheckBox(tr("Keep only what is inside a box")));
  std::array<NumberField*, 4> edges{};
  const std::array names{tr("West"), tr("South"), tr("East"), tr("North")};
  for (std::size_t k = 0; k < edges.size(); ++k) {
    edges[k] = dialog.add_number("box" + QString::number(k + 1), names[k], 10,
                                 std::numeric_limits<double>::lowest(),
                                 options.box ? (*options.box)[k] : 0);
  }
  auto* land = dialog.add("land", {}, new QCheckBox(tr("The polygons are land")));
  land->setChecked(options.land);
  for (QWidget* field :
       std::initializer_list<QWidget*>{edges[0], edges[1], edges[2], edges[3], land}) {
    field->setEnabled(false);
    QObject::connect(boxed, &QCheckBox::toggled, field, &QWidget::setEnabled);
  }
  boxed->setChecked(options.box.has_value());
  if (!dialog.confirmed()) {
    return std::nullopt;
  }
  options.level = level->value();
  options.land = boxed->isChecked() && land->isChecked();
  options.box.reset();
  if (boxed->isChecked()) {
    options.box = {edges[0]->value(), edges[1]->value(), edges[2]->value(), edges[3]->value()};
  }
  options.columns.reset();
  if (x->value() > 0 && y->value() > 0) {
    options.columns = {static_cast<std::size_t>(x->value()) - 1,
                       static_cast<std::size_t>(y->value()) - 1};
  }
  options.decimal_mark = marks.at(static_cast<std::size_t>(mark->currentIndex()));
  return with_crs();
}

std::optional<CurveExportOptions> Dialogs::curve_options(CurveExportOptions options) const {
  OptionDialog dialog(parent_, tr("Export Curve"),
                      tr("A format without conics gets polynomial curves within the tolerance. A "
                         "table gets points at "
                         "equal lengths."));
  const NumberField* tolerance =
      dialog.add_number("tolerance", tr("Tolerance"), 4, 0, options.tolerance, tr("Automatic"));
  const QComboBox* method =
      dialog.add_choice("approximation", tr("Approximation"), Wording::approximations(),
                        static_cast<int>(options.method));
  const NumberField* degree =
      dialog.add_number("degree", tr("Degree"), 0, 0, options.degree, tr("Automatic"));
  const NumberField* points = dialog.add_number("points", tr("Points in a table"), 0, 3,
                                                static_cast<double>(options.points));
  if (!dialog.confirmed()) {
    return std::nullopt;
  }
  options.tolerance = tolerance->value();
  options.method = static_cast<Approximation>(method->currentIndex());
  options.degree = static_cast<int>(degree->value());
  options.points = static_cast<std::size_t>(points->value());
  return options;
}

std::optional<std::string> Dialogs::output_crs(const std::string& current) const {
  OptionDialog dialog(parent_, tr("Coordinates of Exports"),
                      tr("Leave this empty to export in the coordinates of the input. Another "
                         "system needs the input's "
                         "own to be known."));
  const QLineEdit* crs = dialog.add_crs(current);
  return dialog.confirmed() ? std::optional(crs->text().trimmed().toStdString()) : std::nullopt;
}

void Dialogs::about() const {
  QMessageBox::about(
      parent_, tr("About Trama"),
      "<h3>Trama " + QCoreApplication::applicationVersion() + "</h3>" +
          tr("<p>Structured grids of convex quadrilaterals for plane regions, after UNAM's "
             "UNAMALLA.</p>"
             "<p>Free software under the GNU General Public License, version 3 or later. The "
             "window is made "
             "with Qt and QCustomPlot, and its colour scale is from ColorBrewer.</p>"));
}

}  // namespace trama::ui
