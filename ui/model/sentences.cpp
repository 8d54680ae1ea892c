#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

#include "model/job.h"
#include "model/wording.h"
#include "project/layout_options.h"

namespace trama::ui {
namespace {

constexpr std::array every_layout{Layout::single,   Layout::lattice, Layout::orthogonal,
                                  Layout::c_grid,   Layout::o_grid,  Layout::airfoil,
                                  Layout::automatic};

QString layout_option(Layout layout) {
  return "--layout " + QString::fromStdString(std::string(layout_name(layout)));
}

// The library's advice names options of the command line. Here they become the window's controls,
// and an aside that holds only options goes, since it becomes a button.
QString with_controls(QString text) {
  static const QRegularExpression aside(R"( \(--[^)]*\))");
  // So does a last clause such as "; try --layout lattice".
  static const QRegularExpression clause(R"(; \w+( \w{2,3})? --(layout|cells|cell-size) [^ ;]+$)");
  text.remove(aside).remove(clause);
  const QString reading = Wording::tr("Reading Options");
  QList<std::pair<QString, QString>> controls{
      {"--crs", reading + " ▸ " + Wording::tr("Coordinate system")},
      {"--columns", reading},
      {"--decimal comma", reading + " ▸ " + Wording::tr("Comma")},
      {"--decimal point", reading + " ▸ " + Wording::tr("Point")},
      {"--feature all", Wording::tr("All of them, united")},
      {"--feature", Wording::tr("Polygon")},
      {"--box W,S,E,N", Wording::tr("Drag a Box")},
      {"--box", Wording::tr("Drag a Box")},
      {"--corners", Wording::tr("Corners of one block")},
      {"--reynolds", Wording::tr("Reynolds number")},
      {"--y-plus", "y+"},
      {"--first-cell", Wording::tr("First cell (chords)")},
      {"--far-field", Wording::tr("Far field (chords)")},
      {"--land", Wording::tr("The polygons are land")},
      {"--at", Wording::tr("Pick the Water")},
      {"--cells", Wording::tr("Cells")},
      {"--cell-size", Wording::tr("Cell size")},
      {"--size", Wording::tr("Nodes")},
      {"--refine", Wording::tr("Refine in a Circle")},
      {"--bed", Wording::tr("Heights, up")},
      {"--depth", Wording::tr("Depths, down")},
      {"--level", Wording::tr("Water level")},
      {"--min-depth", Wording::tr("Least depth")},
      {"--blocks", Wording::tr("Export as whole blocks")},
      {"--output-crs", Wording::tr("Coordinates of Exports")},
      {"--alpha", Wording::tr("Alpha Convexity")}};
  for (const Layout layout : every_layout) {
    controls.append({layout_option(layout), Wording::name(layout)});
  }
  for (const auto& [option, control] : controls) {
    text.replace(option, Wording::tr("“%1”").arg(control));
  }
  return text;
}

// With the decimal mark that the fields and the tables have.
Message with_local_numbers(Message message) {
  const bool has_comma = QLocale().decimalPoint() == ",";
  for (Message::Argument& argument : message.arguments) {
    if (const auto* value = std::get_if<double>(&argument)) {
      argument = Wording::number(*value, 6).toStdString();
    } else if (const auto* point = std::get_if<Point>(&argument)) {
      argument = QString(has_comma ? "(%1; %2)" : "(%1, %2)")
                     .arg(Wording::number(point->x, 7), Wording::number(point->y, 7))
                     .toStdString();
    }
  }
  return message;
}

}  // namespace

QString Wording::sentence(const Message& message, const Frame& frame) {
  Message placed = message;
  std::ignore = attempt([&] { placed = in_input_coordinates(message, frame); });
  QString text = QString::fromStdString(
      with_local_numbers(placed).fill(from_library(message.pattern).toStdString()));
  if (text.contains(" --") || text.contains("(--")) {
    text = with_controls(text);
  }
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

QString Wording::remedy(const std::string& options, const Frame& frame) {
  const QString whole = QString::fromStdString(options);
  const QString option = whole.section(' ', 0, 1);
  const QString name = whole.section(' ', 0, 0);
  const double value = whole.section(' ', 1, 1).toDouble();
  const QHash<QString, QString> labels{
      {layout_option(Layout::single), tr("Use One Block")},
      {layout_option(Layout::lattice), tr("Use a Lattice")},
      {layout_option(Layout::orthogonal), tr("Use an Orthogonal Grid")},
      {layout_option(Layout::airfoil), tr("Grid the Flow Around It")},
      {layout_option(Layout::c_grid), tr("Use a C-Grid")},
      {layout_option(Layout::o_grid), tr("Use an O-Grid")},
      {"--corners auto", tr("Choose Corners Automatically")},
      {"--side all=auto", tr("Remove the Laws")},
      {"--boundary slide", tr("Let Nodes Slide")},
      {"--boundary fixed", tr("Keep Nodes in Place")},
      {"--optimize auto", tr("Optimize")},
      {"--smooth none", tr("Do Not Smooth")},
      {"--sharp", tr("Keep Them Sharp")},
      {"--join-cuts", tr("Join the Cut")},
      {"--cells", tr("Use %1 Cells").arg(count(static_cast<std::size_t>(std::abs(value))))},
      {"--cell-size", tr("Use Cells of %1").arg(length(value, frame))},
      {"--size", tr("Use %1 Nodes").arg(whole.section(' ', 1, 1).replace("x", " × "))},
      {"--refine", tr("Refine There")},
      {"--tension", tr("Smooth Less")},
      {"--blur", tr("Smooth Less")},
      {"--simplify", tr("Simplify")},
      {"--alpha", tr("Lower Alpha Convexity")},
      {"--output-crs", tr("Export in %1").arg(whole.section(' ', 1, 1))},
      {"--blocks", tr("Export as whole blocks")},
      {"--rx0", tr("Smooth the Bed")}};
  return labels.value(option, labels.value(name));
}

}  // namespace trama::ui
