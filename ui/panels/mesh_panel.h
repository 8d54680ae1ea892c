#pragma once

#include "panels/law_form.h"

namespace trama::ui {

/// The choice of layout, and under it the controls of the chosen one.
class MeshPanel : public LawForm {
  Q_DECLARE_TR_FUNCTIONS(MeshPanel)

 public:
  explicit MeshPanel(Workspace& shown);

 private:
  void add_layout_rows();
  [[nodiscard]] QString layout_note() const;
  void add_cell_rows();
  void add_node_row(const QString& along_i, const QString& along_j);
  void add_buttons();

  // In layout_rows.cpp.
  void add_block_size_rows();
  void add_optimizer_rows();
  void add_refinement_rows();
  void add_lattice_view_rows();
  void add_airfoil_rows();
  void add_airfoil_view_rows();
};

}  // namespace trama::ui
