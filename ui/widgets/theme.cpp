#include "widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>
#include <cmath>
#include <utility>

namespace trama::ui {
namespace {

Theme light_theme() {
  return {.dark = false,
          .paper = 0xffffff,
          .graticule = 0xeef1f4,
          .ink = 0x1f2933,
          .faint = 0x66727f,
          .water = 0xe3f0fa,
          .land = 0xd9cdb4,
          .grid_line = 0x23415c,
          .accent = 0x1769c2,
          .success = 0x1b8048,
          .warning = 0xb26a00,
          .error = 0xcf222e,
          .sides = {0x0072b2, 0xd98e00, 0x009e73, 0xb5589a},
          .edited_side = 0xe01b24,
          .folded = 0xe6194b,
          .small_cell = 0xff9933,
          .highlight = 0xa64dff,
          .open_boundary = 0xb01e9c,
          .underlay = 0x8a5a2b};
}

Theme dark_theme() {
  return {.dark = true,
          .paper = 0x15191e,
          .graticule = 0x20262d,
          .ink = 0xe4e8ec,
          .faint = 0x9aa5b1,
          .water = 0x1b2f42,
          .land = 0x5c5340,
          .grid_line = 0xa9c7e0,
          .accent = 0x4d9cf0,
          .success = 0x4cc38a,
          .warning = 0xf0b429,
          .error = 0xff6b6b,
          .sides = {0x56b4e9, 0xf0a830, 0x2fc79b, 0xdd8fbd},
          .edited_side = 0xff4545,
          .folded = 0xff2e63,
          .small_cell = 0xff9933,
          .highlight = 0xa64dff,
          .open_boundary = 0xf06ee0,
          .underlay = 0xd9a066};
}

bool is_dark(const QPalette& palette) { return palette.window().color().lightnessF() < 0.5; }

QPalette palette_of(const Theme& colours) {
  const QColor window = colours.dark ? 0x23282f : 0xf4f5f7;
  QPalette palette(colours.dark ? QColor(0x323941) : QColor(0xf4f5f7), window);
  palette.setColor(QPalette::Base, colours.paper);
  palette.setColor(QPalette::AlternateBase, window);
  palette.setColor(QPalette::ToolTipBase, colours.paper);
  palette.setColor(QPalette::PlaceholderText, colours.faint);
  palette.setColor(QPalette::Mid, blend(window, colours.ink, 0.16));
  palette.setColor(QPalette::Highlight, colours.accent);
  palette.setColor(QPalette::HighlightedText, colours.paper);
  palette.setColor(QPalette::Light, colours.dark ? colours.faint.darker(130) : colours.paper);
  palette.setColor(QPalette::Link, colours.accent);
  for (const auto role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, colours.ink);
    palette.setColor(QPalette::Disabled, role, blend(window, colours.ink, 0.4));
  }
  palette.setColor(QPalette::Disabled, QPalette::Base, window);
  palette.setColor(QPalette::Disabled, QPalette::Highlight, blend(window, colours.ink, 0.3));
  palette.setColor(QPalette::Disabled, QPalette::Light, window);
  return palette;
}

/// Fusion outlines a box with a darkened window colour, which on a dark window is no outline.
class OutlinedStyle : public QProxyStyle {
 public:
  OutlinedStyle() : QProxyStyle("fusion") {}

  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    if (element == PE_IndicatorCheckBox && theme().dark) {
      painter->save();
      painter->setPen(option->state.testFlag(State_HasFocus)  ? theme().accent
                      : option->state.testFlag(State_Enabled) ? theme().faint
                                                              : theme().faint.darker());
      painter->setBrush(Qt::NoBrush);
      painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
      painter->restore();
    }
  }
};

QColor along_stops(const std::array<QRgb, 9>& stops, double part) {
  const double place = std::clamp(part, 0.0, 1.0) * static_cast<double>(stops.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
  return blend(stops[below], stops[below + 1], place - static_cast<double>(below));
}

QByteArray icon_text(const QString& name, const QColor& colour) {
  QFile file(":/icons/" + name + ".svg");
  file.open(QIODevice::ReadOnly);
  return file.readAll().replace("currentColor",
                                (colour.isValid() ? colour : theme().ink).name().toLatin1());
}

}  // namespace

const Theme& theme() {
  static const Theme light = light_theme();
  static const Theme dark = dark_theme();
  return is_dark(QApplication::palette()) ? dark : light;
}

void apply_appearance(Appearance appearance) {
  // Read before the first palette of Trama's own replaces the desktop's.
  static const bool desktop_is_dark = is_dark(QApplication::palette());
  const bool dark =
      appearance == Appearance::system ? desktop_is_dark : appearance == Appearance::dark;
  static bool styled = false;
  if (!std::exchange(styled, true)) {
    QApplication::setStyle(new OutlinedStyle);
  }
  const QPalette palette = palette_of(dark ? dark_theme() : light_theme());
  QApplication::setPalette(palette);
  QToolTip::setPalette(palette);
  // A dark menu must stand out from the canvas under it.
  QPalette of_menus = palette;
  of_menus.setBrush(QPalette::Base, dark ? palette.button() : palette.base());
  QApplication::setPalette(of_menus, "QMenu");
}

QColor quality_colour(double badness) {
  // Cynthia Brewer's YlGnBu scheme (colorbrewer2.org). It darkens steadily, so it reads without
  // hue.
  return along_stops(
      {0xffffd9, 0xedf8b1, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0, 0x225ea8, 0x253494, 0x081d58},
      badness);
}

QColor depth_colour(double depth) {
  // Her Blues, without the first, which would look like paper.
  return along_stops(
      {0xf7fbff, 0xdeebf7, 0xc6dbef, 0x9ecae1, 0x6baed6, 0x4292c6, 0x2171b5, 0x08519c, 0x08306b},
      0.1 + 0.9 * depth);
}

QColor blend(const QColor& from, const QColor& to, double part) {
  const auto channel = [&](int a, int b) { return qRound(std::lerp(a, b, part)); };
  return {channel(from.red(), to.red()), channel(from.green(), to.green()),
          channel(from.blue(), to.blue())};
}

QColor faded(QColor colour, double opacity) {
  colour.setAlphaF(static_cast<float>(opacity));
  return colour;
}

QPixmap drawing(const QString& name, const QColor& colour, QSize size) {
  QPixmap picture(size * qApp->devicePixelRatio());
  picture.fill(Qt::transparent);
  QPainter painter(&picture);
  QSvgRenderer(icon_text(name, colour)).render(&painter);
  painter.end();
  picture.setDevicePixelRatio(qApp->devicePixelRatio());
  return picture;
}

QIcon icon(const QString& name, const QColor& colour) {
  QSvgRenderer renderer(icon_text(name, colour));
  QIcon result;
  // The sizes in use, on plain screens and on dense ones.
  for (const int size : {16, 20, 32, 40, 64}) {
    for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Disabled}) {
      QPixmap picture(size, size);
      picture.fill(Qt::transparent);
      QPainter painter(&picture);
      painter.setOpacity(mode == QIcon::Normal ? 1 : 0.3);
      renderer.render(&painter);
      painter.end();
      result.addPixmap(picture, mode);
    }
  }
  return result;
}

}  // namespace trama::ui
