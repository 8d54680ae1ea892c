#include "io/formats.h"

namespace trama {

const std::vector<FormatRow>& format_table() {
  static const std::vector<FormatRow> table{
      // Outlines in

      // Grids in and out

      // Curves out

      // Trama's own files
      {.name = "trama", .title = "Trama project", .extensions = {".trama"}, .project = true},
      {.name = "spl", .title = "Trama spline", .extensions = {".spl"}, .project = true},
      {.name = "rls",
       .title = "Trama reparametrized spline",
       .extensions = {".rls"},
       .project = true},
  };
  return table;
}

}  // namespace trama
