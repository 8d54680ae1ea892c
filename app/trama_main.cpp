#include <QApplication>
#include <QCommandLineParser>
#include <QUrl>
#include <clocale>
#include <cstdio>

#include "window/main_window.h"

namespace {

bool has_display() {
  return !qEnvironmentVariableIsEmpty("DISPLAY") ||
         !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
         !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

}  // namespace

int main(int argc, char** argv) {
  // Without a display Qt would abort, even for --help.
  const bool display = has_display();
  if (!display) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
  }
  const QApplication application(argc, argv);
  // Qt has just set the user's locale, which C libraries would follow in the numbers of files.
  std::setlocale(LC_NUMERIC, "C");
  QApplication::setOrganizationName("trama");
  QApplication::setApplicationName("trama");
  QApplication::setApplicationVersion(TRAMA_VERSION);
  QApplication::setDesktopFileName("trama");

  QCommandLineParser parser;
  parser.setApplicationDescription(
      "Makes structured grids of convex quadrilaterals. For scripts there is trama-cli.");
  parser.addHelpOption();
  parser.addVersionOption();
  parser.addPositionalArgument("FILE", "An outline, a grid, or a .spl, .rls or .trama file.",
                               "[FILE]");
  parser.process(application);
  if (parser.positionalArguments().size() > 1) {
    std::fputs("trama: the window opens one file at a time\n", stderr);
    return 2;
  }
  if (!display) {
    std::fputs("trama: there is no display for the window; trama-cli needs none\n", stderr);
    return 1;
  }

  const QString file = parser.positionalArguments().value(0);
  trama::ui::MainWindow window(file.startsWith("file://") ? QUrl(file).toLocalFile() : file);
  window.show();
  return QApplication::exec();
}
