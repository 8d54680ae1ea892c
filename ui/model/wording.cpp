#include "model/wording.h"

#include <QFile>
#include <QLocale>

#include "io/grid_out/system_facts.h"
#include "model/job.h"
#include "project/advice.h"

namespace trama::ui {
namespace {

// With the locale's separators between thousands, and never an exponent for a large number.
QString readable(double value) {
  return std::abs(value) < 1e4 ? Wording::number(value) : QLocale().toString(value, 'f', 0);
}

// In metres, or 0 if unknown. Asking the projection library takes too long to do for every repaint.
double unit_of(const Frame& frame) {
  static std::pair<Frame, double> last;
  if (last.first != frame) {
    last = {frame, 0};
    std::ignore = attempt([&] {
      last.second = !frame.plane.empty() ? 1 : frame.crs.empty() ? 0 : metres_in_unit(frame.crs);
    });
  }
  return last.second;
}

}  // namespace

// scripts/translate puts the library's literals into the catalogue under this context.
QString Wording::from_library(std::string_view english) {
  return QCoreApplication::translate("core", std::string(english).c_str());
}

QString Wording::name(Layout layout) {
  const std::array names{tr("One block"), tr("Lattice"), tr("Orthogonal"), tr("C-grid"),
                         tr("O-grid"),    tr("Airfoil"), tr("Automatic")};
  return names[static_cast<std::size_t>(layout)];
}

QString Wording::name(Measure measure) {
  const std::array names{tr("Squareness"),          tr("Area ratio"), tr("Area"),
                         tr("Aspect ratio"),        tr("Skew"),       tr("Degrees off square"),
                         tr("Neighbour size ratio")};
  return names[static_cast<std::size_t>(measure)];
}

QString Wording::name(Smoothing method) {
  const std::array names{tr("Conic"), tr("Fair"), tr("Cubic"), tr("Polygon")};
  return names[static_cast<std::size_t>(method)];
}

QStringList Wording::approximations() {
  return {tr("Hermite"), tr("Normal, free"), tr("Normal, clamped")};
}

QString Wording::number(double value, int digits) {
  QLocale locale;
  locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::OmitLeadingZeroInExponent);
  // 25000 reads better than 2.5e+4.
  constexpr double longest_plain = 1e15;
  const bool whole = (digits == 0 || std::abs(value) >= std::pow(10, digits) - 1) &&
                     std::abs(value) < longest_plain;
  return whole ? locale.toString(value, 'f', 0) : locale.toString(value, 'g', digits);
}

QString Wording::count(std::size_t value) {
  return QLocale().toString(static_cast<qulonglong>(value));
}

QString Wording::percent(double fraction) {
  return tr("%1%").arg(QLocale().toString(100 * fraction, 'f', 2));
}

QString Wording::misfit(double fraction) { return tr("%1%").arg(number(in_percent(fraction))); }

QString Wording::length(double value, const Frame& frame) {
  const double metres = value * unit_of(frame);
  if (unit_of(frame) == 0) {
    return readable(value);
  }
  return std::abs(metres) < 1000 ? number(metres) + " m" : readable(metres / 1000) + " km";
}

QString Wording::area(double value, const Frame& frame) {
  const double square_metres = value * unit_of(frame) * unit_of(frame);
  if (unit_of(frame) == 0) {
    return tr("%1 units²").arg(readable(value));
  }
  return square_metres < 1e6 ? readable(square_metres) + " m²"
                             : readable(square_metres / 1e6) + " km²";
}

QString Wording::volume(double value) {
  return value < 1e8 ? readable(value) + " m³" : readable(value / 1e9) + " km³";
}

QString Wording::with_unit(const QString& caption, const Frame& frame) {
  constexpr double foot = 0.3048;
  const double metres = unit_of(frame);
  return caption + (metres == 1 ? " (m)" : std::abs(metres - foot) < 1e-5 ? " (ft)" : "");
}

QString Wording::coordinates(Point point, double resolution, const Frame& frame) {
  const Point shown = in_input(point, frame);
  const double step = distance(shown, in_input(point + Point{0, resolution}, frame));
  const auto decimals = static_cast<int>(std::clamp(std::ceil(-std::log10(step)), 0.0, 12.0));
  QLocale locale;
  locale.setNumberOptions(QLocale::OmitGroupSeparator);
  return (frame.plane.empty() ? tr("x %1   y %2") : tr("lon %1°   lat %2°"))
      .arg(locale.toString(shown.x, 'f', decimals), locale.toString(shown.y, 'f', decimals));
}

Point in_input(Point point, const Frame& frame) {
  Point moved = point;
  return attempt([&] { from_plane(frame, {&moved, 1}); }).succeeded() ? moved : point;
}

Point in_plane(Point point, const Frame& frame) {
  Point moved = point;
  return attempt([&] { to_plane(frame, {&moved, 1}); }).succeeded() ? moved : point;
}

std::filesystem::path native_path(const QString& path) {
  return QFile::encodeName(path).toStdString();
}

}  // namespace trama::ui
