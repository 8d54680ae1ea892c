#include "io/formats.h"
#include "io/grid/readers.h"
#include "io/grid/writers.h"
#include "io/read/readers.h"

namespace trama {

const std::vector<FormatRow>& format_table() {
  static const std::vector<FormatRow> table{
      // Outlines in
      {.name = "rows",
       .title = "Rows of coordinates",
       .extensions = {".txt", ".csv", ".tsv", ".dat", ".xy", ".pts"},
       .read_outline = read_with<parse_table>},
      {.name = "xyz",
       .title = "UNAMalla region, or rows of x y z",
       .extensions = {".xyz"},
       .read_outline = read_with<parse_table>},

      // Grids in and out
      {.name = "msh",
       .title = "Gmsh MSH 4.1",
       .extensions = {".msh"},
       .write_grid = write_gmsh41,
       .check_name = check_gmsh_name},
      {.name = "msh22",
       .title = "Gmsh MSH 2.2",
       .extensions = {".msh", ".msh2"},
       .write_grid = write_gmsh22,
       .check_name = check_gmsh_name},
      {.name = "p3d",
       .title = "Plot3D",
       .extensions = {".p3d", ".p2d", ".p3dfmt", ".p2dfmt", ".x"},
       .read_grid = read_plot3d,
       .write_grid = write_plot3d},
      {.name = "vts",
       .title = "VTK structured grid",
       .extensions = {".vts"},
       .write_grid = write_vts,
       .one_block = true},
      {.name = "vtu",
       .title = "VTK unstructured grid",
       .extensions = {".vtu"},
       .write_grid = write_vtu},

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
