#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "model/workspace.h"
#include "widgets/slider_field.h"

class QCheckBox;
class QComboBox;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;
class QVBoxLayout;

namespace trama::ui {

class NumberField;

/// Ties a control to a number, a switch or a choice.
struct Binding {
  std::function<double()> get;
  std::function<void(double)> set;
};

/// A scrolling column of labelled controls over a row of buttons. Its controls show the workspace's
/// values whenever it is visible, and change them through their bindings.
class Form : public QWidget {
  Q_OBJECT

 public:
  explicit Form(Workspace& shown);

 protected:
  using Action = std::function<void()>;
  using Condition = std::function<bool()>;

  /// An option of the project. A change is one step of the history, called `name`.
  template <typename Options, typename Value>
  [[nodiscard]] Binding option(const QString& name, Options Project::*stage,
                               Value Options::*field) {
    return {[=, this] { return static_cast<double>(project().*stage.*field); },
            [=, this](double value) {
              document.edit(name, [&](Project& changed) {
                changed.*stage.*field = from_number<Value>(value);
              });
            }};
  }
  template <typename Value>
  [[nodiscard]] Binding setting(Value View::*field) {
    return {
        [=, this] { return static_cast<double>(view.*field); },
        [=, this](double value) {
          workspace.change_view([&](View& changed) { changed.*field = from_number<Value>(value); });
        }};
  }

  // These make a control. `name` is its object name.
  QCheckBox* check(const QString& name, const QString& label, const Binding& binding);
  QComboBox* choice(const QString& name, const QStringList& items, const Binding& binding);
  NumberField* number(const QString& name, int digits, edit::Range limits, const Binding& binding);
  SliderField* slider(const QString& name, SliderField::Spread spread, const Binding& binding,
                      const std::function<edit::Range()>& range,
                      std::optional<edit::Range> limits = {});
  void connect_slider(SliderField* field, const Binding& binding);
  QPushButton* button(const QString& name, const QString& label, const Action& action);
  /// One that asks the window for something.
  QPushButton* button(const QString& name, const QString& label, Request request);
  /// One that is down while the canvas is in `mode`.
  QPushButton* mode_button(const QString& name, const QString& label, Mode mode);
  /// For the name of the thing that `selected` counts, which may change while a name is typed.
  QLineEdit* name_field(const QString& name, const std::function<std::size_t()>& selected,
                        const std::function<std::string(std::size_t)>& get,
                        const std::function<void(std::size_t, const QString&)>& set);
  QLineEdit* side_name_field();
  /// Buttons of which one is down.
  QWidget* switches(const QString& name, const QStringList& labels, const Binding& binding);
  /// Switches for the four sides, in their colours.
  QWidget* side_switches();
  QLabel* text(const QString& name, const std::function<QString()>& content);
  /// Text of less weight.
  QLabel* note(const QString& name, const std::function<QString()>& content);
  /// Rows of cells, the first of each a name and the others figures.
  QLabel* table(const QString& name, const std::function<QList<QStringList>()>& rows);
  [[nodiscard]] static QWidget* side_by_side(const QList<QWidget*>& widgets);

  // These place controls.
  void add_heading(const QString& title);
  void add_row(QWidget* widget);
  QLabel* add_row(const QString& label, QWidget* widget, const QString& explanation = {});
  /// The same for a length, whose caption gets the unit.
  void add_length_row(const QString& label, QWidget* widget, const QString& explanation = {});
  /// The verdict on the grid, as a headline.
  void add_verdict();
  void add_warnings(Page page);
  /// Adds a button that shows while `condition`, if any, holds. A main one is marked as the one to
  /// press, so no two of those may show at once.
  enum class Weight { plain, main };
  void add_footer(QPushButton* button, Weight weight, const Condition& condition = {});
  /// Shows the rows that `add` adds only while `condition`, and any around it, holds.
  void show_if(const Condition& condition, const Action& add);
  QWidget* enable_if(const Condition& condition, QWidget* widget);
  void on_refresh(const Action& action) { refreshers_.push_back(action); }

  [[nodiscard]] const Project& project() const { return document.project(); }

  void showEvent(QShowEvent* event) override;
  bool eventFilter(QObject* watched, QEvent* event) override;

  Workspace& workspace;
  Document& document;
  const View& view;

 private:
  struct Row {
    QWidget* widget = nullptr;
    int section = 0;
    QLabel* caption = nullptr;
    std::vector<Condition> conditions{};
  };

  template <typename Value>
  static Value from_number(double value) {
    if constexpr (std::is_enum_v<Value>) {
      return static_cast<Value>(static_cast<int>(value));
    } else {
      return static_cast<Value>(value);
    }
  }
  void watch_fields(QWidget* widget);
  void refresh();
  void align_captions();

  // Not a QFormLayout: in Qt 6.4, hiding one of its rows beside wrapped text corrupts the heap.
  QVBoxLayout* column_;
  QHBoxLayout* footer_;
  std::vector<Row> rows_;
  int sections_ = 0;
  std::vector<Action> refreshers_;
};

}  // namespace trama::ui
