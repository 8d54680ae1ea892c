#pragma once

#include "grid/law_table.h"
#include "panels/panel.h"

namespace trama::ui {

/// A form that can edit the selected side's law, by presets, by sliders or on its plot.
class LawForm : public Form {
  Q_DECLARE_TR_FUNCTIONS(LawForm)

 protected:
  using Form::Form;

  void add_law_rows();

 private:
  [[nodiscard]] const Law& law() const { return project().grid.laws[view.side]; }
  [[nodiscard]] edit::SideExtent extent() const { return workspace.side_extent(view.side); }
  [[nodiscard]] bool mirrored() const;
  [[nodiscard]] const LawRow& row() const { return law_row(law().kind); }
  void set_law(const Law& wanted);
  void choose_kind(Law::Kind kind);
  void add_presets(std::size_t most);
  void add_parameter(std::size_t index);
  void add_plot();
  [[nodiscard]] Chart chart() const;
};

}  // namespace trama::ui
