#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

#include "model/edits.h"
#include "panels/form.h"
#include "widgets/number_field.h"
#include "widgets/theme.h"

namespace trama::ui {
namespace {

QString switch_style(const QColor& colour) {
  return QString(
             "QToolButton { border: 1px solid palette(mid); border-radius: 3px; padding: 2px 4px; "
             "background: palette(base) }"
             "QToolButton:hover { border-color: %1 }"
             "QToolButton:checked { background: %1; border-color: %1; color: palette(base) }"
             "QToolButton:focus { border-color: palette(text) }"
             "QToolButton:disabled { background: palette(window); border-color: palette(mid); "
             "color: palette(mid) }")
      .arg(colour.name());
}

}  // namespace

QCheckBox* Form::check(const QString& name, const QString& label, const Binding& binding) {
  auto* box = new QCheckBox(label);

  box->setObjectName(name);
  connect(box, &QCheckBox::clicked, this, [binding](bool on) { binding.set(on ? 1 : 0); });
  on_refresh([box, binding] { box->setChecked(binding.get() != 0); });
  return box;
}

QComboBox* Form::choice(const QString& name, const QStringList& items, const Binding& binding) {
  auto* box = new QComboBox;
  box->setObjectName(name);
  box->addItems(items);
  box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  connect(box, &QComboBox::activated, this, [binding](int index) { binding.set(index); });
  on_refresh([box, binding] { box->setCurrentIndex(static_cast<int>(binding.get())); });
  return box;
}

NumberField* Form::number(const QString& name, int digits, edit::Range limits,
                          const Binding& binding) {
  auto* field = new NumberField(digits);
  field->setObjectName(name);
  field->setRange(limits.low, limits.high);
  connect(field, &NumberField::valueChanged, this, binding.set);
  on_refresh([field, binding] { field->show_value(binding.get()); });
  return field;
}

SliderField* Form::slider(const QString& name, SliderField::Spread spread, const Binding& binding,
                          const std::function<edit::Range()>& range,
                          std::optional<edit::Range> limits) {
  auto* field = new SliderField(name, spread);
  connect_slider(field, binding);
  on_refresh([=] { field->show_value(binding.get(), range(), limits.value_or(range())); });
  return field;
}

void Form::connect_slider(SliderField* field, const Binding& binding) {
  connect(field, &SliderField::grabbed, &document, &Document::begin_gesture);
  connect(field, &SliderField::released, &document, &Document::end_gesture);
  connect(field, &SliderField::moved, this, binding.set);
}

QPushButton* Form::button(const QString& name, const QString& label, const Action& action) {
  auto* made = new QPushButton(label);
  made->setObjectName(name);
  connect(made, &QPushButton::clicked, this, action);
  return made;
}

QPushButton* Form::button(const QString& name, const QString& label, Request request) {
  return button(name, label, [this, request] { emit workspace.requested(request); });
}

QPushButton* Form::mode_button(const QString& name, const QString& label, Mode mode) {
  QPushButton* made = button(name, label, [this, mode] {
    const bool was_down = view.mode == mode;
    const Edits edits(workspace);
    edits.stop_mode();
    if (!was_down) {
      mode == Mode::draw ? edits.draw_island() : edits.start_mode(mode);
    }
  });
  made->setCheckable(true);
  on_refresh([this, made, mode] {
    const bool drawing_shore = view.mode == Mode::draw && view.drawn_ring == 0;
    made->setChecked(view.mode == mode && !drawing_shore);
    made->setEnabled(!drawing_shore);
  });
  return made;
}

QLineEdit* Form::name_field(const QString& name, const std::function<std::size_t()>& selected,
                            const std::function<std::string(std::size_t)>& get,
                            const std::function<void(std::size_t, const QString&)>& set) {
  auto* field = new QLineEdit;
  field->setObjectName(name);
  const auto named = std::make_shared<std::size_t>();
  connect(field, &QLineEdit::editingFinished, this, [this, field, named, set] {
    if (field->isModified()) {
      field->setModified(false);
      set(*named, field->text().trimmed());
      workspace.announce();
    }
  });
  on_refresh([=] {
    if (!field->isModified()) {
      if (const QString text = QString::fromStdString(get(*named = selected()));
          field->text() != text) {
        field->setText(text);
      }
    }
  });
  return field;
}

QLineEdit* Form::side_name_field() {
  QLineEdit* field = name_field(
      "side_name", [this] { return view.side; },
      [this](std::size_t side) { return project().output.side_names[side]; },
      [this](std::size_t side, const QString& name) {
        document.edit(tr("Name Side"), [&](Project& changed) {
          changed.output.side_names[side] =
              name.isEmpty() ? ExportOptions{}.side_names[side] : name.toStdString();
        });
      });
  field->setAccessibleName(tr("Name of the side"));
  field->setToolTip(tr("The side's name in exported files, such as inlet"));
  field->setMaximumWidth(fontMetrics().horizontalAdvance('n') * 15);
  return field;
}

QWidget* Form::switches(const QString& name, const QStringList& labels, const Binding& binding) {
  QList<QWidget*> buttons;
  for (const QString& label : labels) {
    auto* each = new QToolButton;
    const auto index = static_cast<double>(buttons.size());
    each->setObjectName(name + QString::number(buttons.size() + 1));
    each->setText(label);
    each->setCheckable(true);
    each->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    each->setStyleSheet(switch_style(theme().accent));
    const auto show = [=] { each->setChecked(binding.get() == index); };
    connect(each, &QToolButton::clicked, this, [=] {
      binding.set(index);
      show();
    });
    on_refresh(show);
    buttons << each;
  }
  QWidget* row = side_by_side(buttons);
  row->layout()->setSpacing(3);
  return row;
}

QWidget* Form::side_switches() {
  QWidget* row = switches("side", {"1", "2", "3", "4"},
                          {[this] { return static_cast<double>(view.side); },
                           [this](double side) {
                             workspace.change_view([&](View& changed) {
                               changed.side = static_cast<std::size_t>(side);
                               changed.editing_law = true;
                             });
                           }});
  std::size_t side = 0;
  for (QToolButton* each : row->findChildren<QToolButton*>()) {
    each->setAccessibleName(tr("Side %1").arg(side + 1));
    each->setToolTip(each->accessibleName());
    const QColor colour = theme().sides[side++];
    on_refresh([this, each, colour] {
      const QString style =
          switch_style(view.editing_law ? theme().edited_side : colour) +
          QString("QToolButton:!checked { border-bottom: 3px solid %1; padding-bottom: 0 }")
              .arg(colour.name());
      if (each->styleSheet() != style) {
        each->setStyleSheet(style);
      }
    });
  }
  return row;
}

QLabel* Form::text(const QString& name, const std::function<QString()>& content) {
  auto* label = new QLabel;
  label->setObjectName(name);
  label->setWordWrap(true);
  label->setTextFormat(Qt::RichText);
  label->setTextInteractionFlags(Qt::TextSelectableByMouse);
  on_refresh([label, content] { label->setText(content()); });
  return label;
}

QLabel* Form::note(const QString& name, const std::function<QString()>& content) {
  QLabel* label = text(name, content);
  label->setForegroundRole(QPalette::PlaceholderText);
  return label;
}

QLabel* Form::table(const QString& name, const std::function<QList<QStringList>()>& rows) {
  return text(name, [rows] {
    QString html = "<table width='100%' cellspacing='0' cellpadding='2'>";
    for (const QStringList& row : rows()) {
      html += "<tr><td>" + row.front() + "</td>";
      for (const QString& cell : row.mid(1)) {
        html += "<td align='right' style='white-space: nowrap'>" + cell + "</td>";
      }
      html += "</tr>";
    }
    return html + "</table>";
  });
}

QWidget* Form::side_by_side(const QList<QWidget*>& widgets) {
  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins({});
  for (QWidget* widget : widgets) {
    layout->addWidget(widget);
  }
  return row;
}

}  // namespace trama::ui
