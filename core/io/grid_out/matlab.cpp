// A level 5 MAT file, through matio. x(i, j) and y(i, j) are the nodes.

#include <cerrno>

#include "io/common/matio_file.h"
#include "io/grid_out/values.h"
#include "io/grid_out/writers.h"
#include "io/output_file.h"

namespace trama {
namespace {

constexpr std::size_t mat_header_bytes = 1 << 12;

struct MatType {
  matio_classes kind;
  matio_types stored;
  int flags = 0;
};

void write_matrix(mat_t* file, const char* name, MatType type, std::array<std::size_t, 2> size,
                  const void* values) {
  const MatVariable variable = owned(
      TRAMA_MATIO(Mat_VarCreate)(name, type.kind, type.stored, 2, size.data(),
                                 const_cast<void*>(values), type.flags | MAT_F_DONT_COPY_DATA));
  if (!variable || TRAMA_MATIO(Mat_VarWrite)(file, variable.get(), MAT_COMPRESSION_NONE) != 0) {
    throw Error(message("matio cannot write the matrix %1", name));
  }
}

void write_mat_file(const GridExport& job, const std::filesystem::path& path) {
  const Grid& grid = job.blocks[0].grid;
  const MatFile file = owned(TRAMA_MATIO(Mat_CreateVer)(
      path.c_str(), "MATLAB 5.0 MAT-file, a grid made by Trama", MAT_FT_MAT5));
  if (!file) {
    fail_to_write(job.path, errno);
  }
  constexpr MatType real{MAT_C_DOUBLE, MAT_T_DOUBLE};
  const std::vector<Point> nodes = job.nodes(0);
  write_matrix(file.get(), "x", real, {grid.ni, grid.nj}, coordinates(nodes, &Point::x).data());
  job.progress.advance(0.5);
  write_matrix(file.get(), "y", real, {grid.ni, grid.nj}, coordinates(nodes, &Point::y).data());
  for (const std::string& name : field_names(job)) {
    write_matrix(file.get(), name.c_str(), real, {grid.ni - 1, grid.nj - 1},
                 values_at_cells(job.blocks[0], name).data());
  }
  if (job.has_mask()) {
    write_matrix(file.get(), "masked", {MAT_C_UINT8, MAT_T_UINT8, MAT_F_LOGICAL},
                 {grid.ni - 1, grid.nj - 1}, grid.masked.data());
  }
  if (!job.crs.empty()) {
    write_matrix(file.get(), "crs", {MAT_C_CHAR, MAT_T_UINT8}, {1, job.crs.size()}, job.crs.data());
  }
}

}  // namespace

void write_matlab(const GridExport& job) {
  const Grid& grid = job.blocks[0].grid;
  const std::size_t bytes =
      grid.nodes.size() * sizeof(Point) +
      grid.cell_count() * (field_names(job).size() * sizeof(double) + (job.has_mask() ? 1 : 0));
  OutputFile file(job.path);
  file.write_through(".mat", bytes + 2 * job.crs.size() + mat_header_bytes,
                     [&](const std::filesystem::path& path) {
                       write_mat_file(job, path);
                       // matio does not notice a write that fails.
                       if (std::error_code ignored;
                           std::filesystem::file_size(path, ignored) < bytes) {
                         fail_to_write(job.path, ENOSPC);
                       }
                     });
  file.commit(job.progress);
}

}  // namespace trama
