#include "window_fixture.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QStyle>
#include <QTextDocumentFragment>
#include <numbers>

namespace trama::ui {
namespace {

void click_labelled(const QWidget& parent, const QString& label) {
  for (QPushButton* button : parent.findChildren<QPushButton*>()) {
    if (button->isVisible() && button->text().remove('&').contains(label)) {
      QTest::mouseClick(button, Qt::LeftButton);
      return;
    }
  }
  ADD_FAILURE() << "no button says " << label.toStdString();
}

}  // namespace

Ring wavy_lake(std::size_t count) {
  Ring ring;
  for (std::size_t k = 0; k < count; ++k) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(k) / static_cast<double>(count);
    ring.push_back((10 + 2 * std::sin(3 * angle) + 0.1 * std::sin(60 * angle)) *
                   Point{std::cos(angle), std::sin(angle)});
  }
  return ring;
}

QByteArray naca_table() {
  constexpr int steps = 40;
  QByteArray table = "NACA 0012\n";
  for (int k = -steps; k <= steps; ++k) {
    const double x = (1 - std::cos(std::numbers::pi * k / steps)) / 2;
    const double half =
        0.6 * (0.2969 * std::sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x))));
    table += QByteArray::number(x, 'f', 7) + ' ' +
             QByteArray::number(k < 0 ? half : -half, 'f', 7) + '\n';
  }
  return table;
}

void Window::SetUp() {
  QSettings().clear();
  QLocale::setDefault(QLocale::c());
  QObject::connect(&dialog_watch_, &QTimer::timeout, [this] { serve_dialog(); });
  dialog_watch_.start(5);
  start(write("shape.txt", shape));
}

void Window::TearDown() {
  EXPECT_TRUE(answers_.empty()) << "an expected dialog did not come";
  if (window) {
    workspace().document().history().setClean();
  }
}

void Window::start(const QString& file) {
  window.reset();
  window = std::make_unique<MainWindow>(file);
  window->resize(1366, 700);
  window->show();
  settle();
  if (plain_options) {
    use_plain_options();
  }
}

void Window::use_plain_options() {
  Document& document = workspace().document();
  const Reading reading = document.reading();
  if (!reading.path.isEmpty() && !document.modified() && project() != reading.project) {
    document.reset(Pipeline(reading.project), {reading.path, reading.project}, reading);
    settle();
  }
}

bool Window::eventually(const std::function<bool()>& condition) {
  const QDeadlineTimer deadline(std::chrono::minutes(2));
  while (!condition()) {
    if (deadline.hasExpired()) {
      return false;
    }
    QTest::qWait(1);
  }
  return true;
}

void Window::settle() {
  QTest::qWait(1);
  ASSERT_TRUE(eventually([this] { return window->settled(); }));
  // Without a window manager, nothing gives the focus back after a dialog.
  window->activateWindow();
  QTest::qWait(1);
}

QString Window::write(const QString& name, const QByteArray& content) const {
  QFile file(path(name));
  EXPECT_TRUE(file.open(QIODevice::WriteOnly));
  file.write(content);
  return file.fileName();
}

QString Window::write(const QString& name, const Ring& ring) const {
  QByteArray rows;
  for (const Point point : ring) {
    rows +=
        QByteArray::number(point.x, 'g', 17) + ' ' + QByteArray::number(point.y, 'g', 17) + '\n';
  }
  return write(name, rows);
}

QByteArray Window::read(const QString& name) const {
  QFile file(path(name));
  EXPECT_TRUE(file.open(QIODevice::ReadOnly)) << name.toStdString();
  return file.readAll();
}

int Window::shell(const QString& line) const {
  QProcess process;
  process.setWorkingDirectory(folder_.path());
  process.start("sh", {"-c", "PATH=\"$0:$PATH\"; " + line, QFileInfo(TRAMA_CLI).path()});
  process.waitForFinished(-1);
  return process.exitCode();
}

std::string Window::words(const QString& name) const {
  QList<QWidget*> found = window->findChildren<QWidget*>(name);
  found.removeIf([](const QWidget* each) { return !each->isVisible(); });
  if (found.empty()) {
    return {};
  }
  const QWidget* widget = found.front();
  const auto* label = qobject_cast<const QLabel*>(widget);
  return (label != nullptr
              ? QTextDocumentFragment::fromHtml(label->text()).toPlainText().simplified()
              : widget->accessibleName())
      .toStdString();
}

void Window::press(const QString& keys) {
  QWidget* focused = window->focusWidget();
  QTest::keySequence(focused != nullptr ? focused : window.get(), QKeySequence(keys));
  settle();
}

void Window::click(const QString& name) {
  QWidget& widget = find(name);
  QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
  settle();
}

void Window::click_offer(const QString& label) {
  click_labelled(*window, label);
  settle();
}

void Window::type(const QString& name, const QString& text) {
  QWidget& field = find(name);
  field.setFocus();
  QTest::keySequence(&field, QKeySequence::SelectAll);
  QTest::keyClicks(&field, text);
  press("Return");
}

void Window::choose(const QString& name, const QString& item) {
  const int row = find<QComboBox>(name).findText(item, Qt::MatchContains);
  ASSERT_GE(row, 0) << item.toStdString();
  choose_row(name, row);
}

void Window::choose_row(const QString& name, int row) {
  auto& box = find<QComboBox>(name);
  box.showPopup();
  box.view()->setCurrentIndex(box.model()->index(row, 0));
  QTest::keyClick(box.view(), Qt::Key_Return);
  settle();
}

void Window::trigger(const QString& action) {
  window->findChild<QAction*>(action)->trigger();
  settle();
}

void Window::click_at(Point point, Qt::KeyboardModifiers modifiers) {
  QTest::mouseClick(&window->canvas(), Qt::LeftButton, modifiers, pixel(point));
  settle();
}

void Window::choose_at(Point point, const QString& label) {
  QTest::mouseClick(&window->canvas(), Qt::RightButton, {}, pixel(point));
  auto& menu = find<QMenu>("context_menu");
  const QList<QAction*> items = menu.actions();
  const auto item = std::find_if(items.begin(), items.end(),
                                 [&](const QAction* each) { return each->text().contains(label); });
  ASSERT_NE(item, items.end()) << label.toStdString();
  menu.setActiveAction(*item);
  QTest::keyClick(&menu, Qt::Key_Return);
  settle();
}

void Window::drag(QWidget& widget, QPointF from, QPointF to,
                  const std::function<void()>& before_release) {
  constexpr int moves = 4;
  QTest::mousePress(&widget, Qt::LeftButton, {}, from.toPoint());
  for (int k = 1; k <= moves; ++k) {
    QTest::mouseMove(&widget, (from + (to - from) * k / moves).toPoint());
    settle();
  }
  if (before_release) {
    before_release();
  }
  QTest::mouseRelease(&widget, Qt::LeftButton, {}, to.toPoint());
  settle();
}

void Window::drag(Point from, Point to, const std::function<void()>& before_release) {
  drag(window->canvas(), pixel(from), pixel(to), before_release);
}

void Window::drag_slider(const QString& name, int pixels,
                         const std::function<void()>& before_release) {
  auto& slider = find<QSlider>(name + "_slider");
  const int knob = slider.style()->pixelMetric(QStyle::PM_SliderLength);
  const QPoint from(knob / 2 + QStyle::sliderPositionFromValue(0, slider.maximum(), slider.value(),
                                                               slider.width() - knob),
                    slider.height() / 2);
  drag(slider, from, from + QPoint(pixels, 0), before_release);
}

void Window::open(const QString& file) {
  name_file(file);
  press("Ctrl+O");
  if (plain_options) {
    use_plain_options();
  }
}

void Window::drop(const QString& file) {
  QMimeData data;
  data.setUrls({QUrl::fromLocalFile(file)});
  QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(window.get(), &enter);
  QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(window.get(), &release);
  settle();
}

void Window::name_file(const QString& name) {
  on_dialog([whole = path(name)](QWidget& dialog) {
    auto* field = dialog.findChild<QLineEdit*>("fileNameEdit");
    ASSERT_NE(field, nullptr);
    field->setText(whole);
    QTest::keyClick(field, Qt::Key_Return);
  });
}

void Window::answer(const QString& button) {
  on_dialog([button](QWidget& dialog) { click_labelled(dialog, button); });
}

void Window::serve_dialog() {
  auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
  if (dialog == nullptr) {
    return;
  }
  if (answers_.empty()) {
    EXPECT_TRUE(dismiss_dialogs) << "an unexpected dialog: " << dialog->windowTitle().toStdString();
    dialog->reject();
    return;
  }
  const Answer next = answers_.front();
  answers_.pop_front();
  next(*dialog);
}

QColor Window::colour_at(Point point) const {
  return window->canvas().grab().toImage().pixelColor(pixel(point));
}

int Window::pixels_of(const QColor& colour) const {
  const QImage image = window->canvas().grab().toImage().convertToFormat(QImage::Format_RGB32);
  const auto* first = reinterpret_cast<const QRgb*>(image.constBits());
  return static_cast<int>(std::count(first, first + image.width() * image.height(), colour.rgb()));
}

}  // namespace trama::ui
