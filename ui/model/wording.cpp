#include "model/wording.h"

#include <QFile>
#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

#include "model/job.h"

namespace trama::ui {
namespace {

// scripts/translate puts the library's literals into the catalogue under this context.
QString from_catalogue(std::string_view english) {
  return QCoreApplication::translate("core", std::string(english).c_str());
}

// The library's advice names options of the command line. Here they become the window's controls,
// and an aside that holds only an option goes.
QString with_controls(QString pattern) {
  if (!pattern.contains("--")) {
    return pattern;
  }
  static const QRegularExpression aside(R"( \(--[^%)]*\))");
  pattern.remove(aside);
  const QString reading = Wording::tr("Reading Options");
  const QList<std::pair<const char*, QString>> controls{
      {"--crs", reading + " ▸ " + Wording::tr("Coordinate system")},
      {"--columns", reading},
      {"--decimal comma", reading + " ▸ " + Wording::tr("Comma")},
      {"--decimal point", reading + " ▸ " + Wording::tr("Point")},
      {"--feature", Wording::tr("Contour") + " ▸ " + Wording::tr("Polygon")},
      {"--cells", Wording::tr("Size") + " ▸ " + Wording::tr("By cells")},
      {"--output-crs", Wording::tr("Coordinates of Exports")},
      {"--alpha", Wording::tr("Alpha Convexity")}};
  for (const auto& [option, control] : controls) {
    pattern.replace(option, Wording::tr("“%1”").arg(control));
  }
  return pattern;
}

}  // namespace

QString Wording::sentence(const Message& message, const Frame& frame) {
  Message placed = message;
  std::ignore = attempt([&] { placed = in_input_coordinates(message, frame); });
  QString text = QString::fromStdString(
      placed.fill(with_controls(from_catalogue(message.pattern)).toStdString()));
  if (!text.endsWith('.') && !text.endsWith('?')) {
    text += '.';
  }
  const QString file = QFileInfo(QString::fromStdString(message.place.file)).fileName();
  if (message.place.line) {
    const QString line = QString::number(*message.place.line);
    return file.isEmpty() ? tr("Line %1: %2").arg(line, text)
                          : tr("%1, line %2: %3").arg(file, line, text);
  }
  if (!file.isEmpty()) {
    return file + ": " + text;
  }
  return message.pattern.starts_with('%') ? text : text.left(1).toUpper() + text.mid(1);
}

QString Wording::title(const Format& format) { return from_catalogue(format.title); }

QString Wording::name(Measure measure) {
  const std::array names{tr("Scaled Jacobian"),     tr("Area ratio"), tr("Area"),
                         tr("Aspect ratio"),        tr("Skew"),       tr("Orthogonality (°)"),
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
  constexpr double longest_plain = 1e9;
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

QString Wording::length(double value, const Frame& frame) {
  if (frame.plane.empty()) {
    return number(value);
  }
  return std::abs(value) < 1000 ? number(value) + " m" : number(value / 1000) + " km";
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

std::filesystem::path native_path(const QString& path) {
  return QFile::encodeName(path).toStdString();
}

}  // namespace trama::ui
