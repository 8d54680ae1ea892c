// SU2's native mesh. Its element types are VTK's, and it counts from 0.

#include "io/common/names.h"
#include "io/grid_out/unstructured.h"
#include "io/grid_out/writers.h"
#include "io/text_file.h"

namespace trama {

void check_su2_name(const std::string& name) {
  check_name_is_word(name, "SU2");
  if (name == "SEND_RECEIVE") {
    throw UsageError(message("SU2 keeps the name \"%1\" for itself; choose another", name));
  }
}

void write_su2(const GridExport& job) {
  constexpr int line = 3;
  constexpr int quadrilateral = 9;
  const Unstructured mesh = unstructured(job);
  TextFile file(job.path, job.progress, mesh.cells.size() + mesh.nodes.size());
  file << "NDIME= 2\nNELEM= " << mesh.cells.size() << '\n';
  file.rows(mesh.cells.size(), [&](Text& text, std::size_t k) {
    const auto [a, b, c, d] = mesh.cells[k];
    text << quadrilateral << ' ' << a << ' ' << b << ' ' << c << ' ' << d << ' ' << k << '\n';
  });
  file << "NPOIN= " << mesh.nodes.size() << '\n';
  file.rows(mesh.nodes.size(), [&](Text& text, std::size_t k) {
    text << mesh.nodes[k].x << ' ' << mesh.nodes[k].y << ' ' << k << '\n';
  });
  file << "NMARK= " << mesh.patches.size() << '\n';
  for (const auto& patch : mesh.patches) {
    file << "MARKER_TAG= " << patch.name << "\nMARKER_ELEMS= " << patch.edges.size() << '\n';
    for (const auto edge : patch.edges) {
      const auto [from, to] = mesh.ends(edge);
      file << line << ' ' << from << ' ' << to << '\n';
    }
  }
  file.commit();
}

}  // namespace trama
