#include <gtest/gtest.h>

#include <QApplication>
#include <QTemporaryDir>
#include <optional>

#include "trama/progress.h"

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  // Settings and recovered work go to a folder of the tests' own. A death test's process shares it.
  std::optional<QTemporaryDir> home;
  if (!qEnvironmentVariableIsSet("TRAMA_TEST_HOME")) {
    qputenv("TRAMA_TEST_HOME", home.emplace().path().toLocal8Bit());
  }
  for (const char* name :
       {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
    qputenv(name, qgetenv("TRAMA_TEST_HOME"));
  }
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qputenv("LC_ALL", "C.UTF-8");
  qunsetenv("LANGUAGE");
  qunsetenv("QT_QPA_PLATFORMTHEME");
  // The offscreen platform remarks on each thing that it cannot do.
  static const QtMessageHandler plain = qInstallMessageHandler(
      [](QtMsgType type, const QMessageLogContext& context, const QString& text) {
        if (!text.startsWith("This plugin does not support")) {
          plain(type, context, text);
        }
      });
  const QApplication application(argc, argv);
  QApplication::setOrganizationName("trama-tests");
  QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  return RUN_ALL_TESTS();
}
