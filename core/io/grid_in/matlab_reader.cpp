// MAT files of any level, through matio.

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "grid/topology.h"
#include "io/common/matio_file.h"
#include "io/common/names.h"
#include "io/grid_in/lattice.h"
#include "io/grid_in/mat_counts.h"
#include "io/grid_in/missing_nodes.h"
#include "io/grid_in/source.h"

namespace trama {
namespace {

constexpr std::size_t most_mat_variables = 10'000;
constexpr std::size_t longest_crs_text = 100'000;

constexpr std::array<std::array<const char*, 2>, 4> coordinate_names{
    {{"x", "y"}, {"xx", "yy"}, {"lon", "lat"}, {"longitude", "latitude"}}};

[[noreturn]] void refuse_damaged_mat() {
  throw Error(message("this is not a MATLAB file, or it is damaged or cut short; save it again"));
}

template <typename Stored>
std::vector<double> as_doubles(const matvar_t& matrix) {
  const auto* first = static_cast<const Stored*>(matrix.data);
  return {first, first + matrix.nbytes / sizeof(Stored)};
}

std::vector<double> matrix_values(const matvar_t& matrix) {
  switch (matrix.data_type) {
    case MAT_T_DOUBLE:
      return as_doubles<double>(matrix);
    case MAT_T_SINGLE:
      return as_doubles<float>(matrix);
    case MAT_T_INT8:
      return as_doubles<std::int8_t>(matrix);
    case MAT_T_UINT8:
    case MAT_T_UTF8:
      return as_doubles<std::uint8_t>(matrix);
    case MAT_T_INT16:
      return as_doubles<std::int16_t>(matrix);
    case MAT_T_UINT16:
    case MAT_T_UTF16:
      return as_doubles<std::uint16_t>(matrix);
    case MAT_T_INT32:
      return as_doubles<std::int32_t>(matrix);
    case MAT_T_UINT32:
      return as_doubles<std::uint32_t>(matrix);
    case MAT_T_INT64:
      return as_doubles<std::int64_t>(matrix);
    case MAT_T_UINT64:
      return as_doubles<std::uint64_t>(matrix);
    default:
      return {};
  }
}

// A file's real matrices and texts, of which only the sizes are read at first.
class MatContents {
 public:
  explicit MatContents(const std::filesystem::path& path)
      : bytes_(checked_file_size(path)),
        file_(owned(TRAMA_MATIO(Mat_Open)(path.c_str(), MAT_ACC_RDONLY))) {
    if (!file_) {
      refuse_damaged_mat();
    }
    for (std::size_t k = 0; k < most_mat_variables; ++k) {
      MatVariable next = owned(TRAMA_MATIO(Mat_VarReadNextInfo)(file_.get()));
      if (!next) {
        break;
      }
      const bool is_number = next->class_type >= MAT_C_DOUBLE && next->class_type <= MAT_C_UINT64;
      if (next->name != nullptr && next->dims != nullptr && next->rank == 2 &&
          next->isComplex == 0 && (is_number || next->class_type == MAT_C_CHAR)) {
        variables_.push_back(std::move(next));
      }
    }
    damaged_ = matio_complained();
  }

  [[nodiscard]] matvar_t* find(std::string_view name) const {
    for (const bool exactly : {true, false}) {
      for (const MatVariable& variable : variables_) {
        if (exactly ? variable->name == name : alike(variable->name, name)) {
          return variable.get();
        }
      }
    }
    return nullptr;
  }

  [[nodiscard]] std::array<matvar_t*, 2> coordinates() const {
    for (const auto& [x, y] : coordinate_names) {
      if (find(x) != nullptr && find(y) != nullptr) {
        return {find(x), find(y)};
      }
    }
    if (damaged_) {
      refuse_damaged_mat();
    }
    throw Error(
        message("the file has no real matrices x and y; save the grid's nodes with "
                "save('grid.mat', 'x', 'y')"));
  }

  [[nodiscard]] std::vector<double> read(matvar_t& matrix) const {
    const std::size_t count = matrix.dims[0] * matrix.dims[1];
    if (count > bytes_ * most_zlib_ratio ||
        TRAMA_MATIO(Mat_VarReadDataAll)(file_.get(), &matrix) != 0 || matio_complained() ||
        matrix.data == nullptr) {
      refuse_damaged_mat();
    }
    std::vector<double> values = matrix_values(matrix);
    if (values.size() < count) {
      refuse_damaged_mat();
    }
    return values;
  }

 private:
  std::size_t bytes_;
  MatFile file_;
  std::vector<MatVariable> variables_;
  bool damaged_ = false;
};

bool has_size(const matvar_t* matrix, std::size_t rows, std::size_t columns) {
  return matrix != nullptr && matrix->dims[0] == rows && matrix->dims[1] == columns;
}

}  // namespace

StoredGrid read_matlab(const std::filesystem::path& path) {
  if (!mat_counts_are_true(path)) {
    refuse_damaged_mat();
  }
  const MatContents contents(path);
  const auto [x_matrix, y_matrix] = contents.coordinates();
  Grid grid{.ni = x_matrix->dims[0], .nj = x_matrix->dims[1]};
  if (!has_size(y_matrix, grid.ni, grid.nj)) {
    throw Error(message("x is %1 by %2, but y is %3 by %4; a grid needs both of one size", grid.ni,
                        grid.nj, y_matrix->dims[0], y_matrix->dims[1]));
  }
  const std::size_t count = checked_node_count({grid.ni, grid.nj, 1});
  const std::vector<double> x = contents.read(*x_matrix);
  const std::vector<double> y = contents.read(*y_matrix);
  std::vector<bool> missing(count);
  for (std::size_t k = 0; k < count; ++k) {
    grid.nodes.push_back({x[k], y[k]});
    missing[k] = std::isnan(x[k]) || std::isnan(y[k]);
  }
  StoredGrid stored;
  fill_missing_nodes(grid, missing, stored.warnings);
  if (matvar_t* masked = contents.find("masked"); has_size(masked, grid.ni - 1, grid.nj - 1)) {
    const std::vector<double> values = contents.read(*masked);
    std::vector<std::uint8_t> flags(grid.cell_count());
    std::transform(values.begin(), values.begin() + std::ssize(flags), flags.begin(),
                   [](double value) { return value != 0; });
    add_mask(grid, flags);
  }
  if (matvar_t* crs = contents.find("crs"); crs != nullptr && crs->class_type == MAT_C_CHAR &&
                                            crs->dims[0] == 1 && crs->dims[1] < longest_crs_text) {
    for (const double code : contents.read(*crs)) {
      stored.crs += static_cast<char>(static_cast<unsigned>(code));
    }
  }
  stored.blocks.push_back(std::move(grid));
  return stored;
}

}  // namespace trama
