#include "window/steps.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QToolButton>

#include "model/grid_edits.h"
#include "panels/panel.h"
#include "widgets/banner.h"

namespace trama::ui {

Steps::Steps(Workspace& workspace, QStackedWidget* details)
    : workspace_(workspace),
      help_button_(new QToolButton),
      help_(new Banner("help", Banner::Shape::card)),
      failure_(new Banner("failure", Banner::Shape::card)),
      controls_(new QStackedWidget),
      details_(details) {
  auto* header = new QWidget;
  header->setObjectName("steps");
  header->setStyleSheet(
      "#steps { border-bottom: 1px solid palette(mid) }"
      "QToolButton { border: none; border-bottom: 3px solid transparent; padding: 5px 0 1px 0 }"
      "QToolButton:hover, QToolButton:focus { background: palette(mid) }"
      "QToolButton:checked { border-bottom-color: palette(highlight); background: palette(base) }");
  auto* row = new QHBoxLayout(header);
  row->setContentsMargins(0, 0, 0, 1);
  row->setSpacing(0);
  std::size_t index = 0;
  for (const auto make : {make_contour_panel, make_spline_panel, make_reparametrize_panel,
                          make_mesh_panel, make_bed_panel}) {
    const Panel panel = make(workspace);
    controls_->addWidget(panel.controls);
    details_->addWidget(panel.details);
    helps_ << panel.help;
    auto* button = buttons_[index] = new QToolButton;
    button->setObjectName("step" + QString::number(index + 1));
    button->setText(panel.title);
    button->setCheckable(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setIconSize({20, 20});
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    connect(button, &QToolButton::clicked, this,
            [&workspace, index] { workspace.go_to(static_cast<Page>(index)); });
    row->addWidget(button);
    ++index;
  }
  help_button_->setObjectName("panel_help");
  help_button_->setIcon(icon("help", theme().faint));
  help_button_->setAccessibleName(tr("Help on this panel"));
  help_button_->setToolTip(help_button_->accessibleName() + " (Shift+F1)");
  help_button_->setCheckable(true);
  help_button_->setFocusPolicy(Qt::TabFocus);
  help_button_->setFixedWidth(22);
  help_button_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
  connect(help_button_, &QToolButton::toggled, this, &Steps::refresh);
  row->addWidget(help_button_);

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(0);
  column->addWidget(header);
  column->addWidget(help_);
  column->addWidget(controls_, 1);
  // Below the controls, so that it moves no slider from under the pointer.
  column->addWidget(failure_);
  connect(&workspace, &Workspace::changed, this, &Steps::refresh);
  refresh();
}

void Steps::toggle_help() { help_button_->toggle(); }

QString Steps::title(Page page) const { return buttons_[static_cast<std::size_t>(page)]->text(); }

Steps::State Steps::state(Page page) const {
  const Runner& runner = workspace_.runner();
  const auto& failure = runner.failure();
  const Project& project = workspace_.project();
  const bool has_bed = project.bed != BedOptions{} || project.marks != MarkOptions{};
  if (failure &&
      page ==
          (failure->stage == Stage::optimized && has_bed ? Page::bed : page_of(failure->stage))) {
    return State::failed;
  }
  if (page == Page::bed) {
    return has_bed && workspace_.document().pipeline().has(Stage::optimized) ? State::done
                                                                             : State::pending;
  }
  if (runner.out_of_date(stage_of(page)) ||
      (page == Page::mesh && runner.out_of_date(Stage::optimized))) {
    if (page == Page::mesh && workspace_.document().in_gesture() &&
        !workspace_.picture_out_of_date()) {
      return State::done;  // What is on show follows the drag.
    }
    return workspace_.view().mode == Mode::draw ? State::pending : State::out_of_date;
  }
  const bool is_body = page == Page::contour && goes_round_a_body(workspace_.layout());
  if (!is_body && !workspace_.document().pipeline().has(stage_of(page)) &&
      !runner.expects(stage_of(page))) {
    return State::pending;
  }
  return workspace_.warnings(page).empty() ? State::done : State::warned;
}

void Steps::refresh() {
  const auto current = static_cast<int>(workspace_.view().page);
  for (std::size_t k = 0; k < buttons_.size(); ++k) {
    const auto page = static_cast<Page>(k);
    buttons_[k]->setChecked(page == workspace_.view().page);
    buttons_[k]->setEnabled(workspace_.offers(page));
    if (const State now = state(page); std::exchange(states_[k], now) != now) {
      const auto which = static_cast<std::size_t>(now);
      const std::array colours{theme().faint, theme().success, theme().warning, theme().warning,
                               theme().error};
      const std::array words{tr("Not made yet"), tr("Up to date"), tr("Up to date, with warnings"),
                             tr("Out of date"), tr("Failed")};
      const std::array pictures{"contour", "spline", "reparametrize", "mesh", "bed"};
      buttons_[k]->setIcon(icon(now == State::failed        ? "error"
                                : now == State::out_of_date ? "stale"
                                                            : pictures[k],
                                colours[which]));
      buttons_[k]->setToolTip(words[which] + QString(" (Ctrl+%1)").arg(k + 1));
      buttons_[k]->setAccessibleDescription(words[which]);
    }
  }
  controls_->setCurrentIndex(current);
  details_->setCurrentIndex(current);
  if (help_button_->isChecked()) {
    if (!help_->isVisible() || help_->accessibleName() != helps_[current]) {
      help_->show_notice({Notice::Kind::information,
                          helps_[current],
                          {{tr("Read More in the Manual"), [this, current] {
                              emit manual_wanted(QString::number(current + 1) + ".");
                            }}}});
    }
  } else {
    help_->hide();
  }

  const auto& failure = workspace_.runner().failure();
  const QString text =
      failure ? Wording::sentence(failure->cause, workspace_.project().outline.frame) : QString();
  if (std::exchange(failure_text_, text) == text) {
    return;
  }
  failure_->hide();
  if (failure) {
    Notice notice{Notice::Kind::error, text, GridEdits(workspace_).remedies(failure->cause)};
    if (const auto point = workspace_.point_of(failure->cause)) {
      notice.offers.push_back({tr("Show the Place"), [workspace = &workspace_, at = *point] {
                                 emit workspace->pointed_at({at, at});
                               }});
    }
    failure_->show_notice(notice);
  }
}

}  // namespace trama::ui
