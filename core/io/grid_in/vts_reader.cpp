// VTK's structured grids, in one piece or several.

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "io/grid_in/lattice.h"
#include "io/grid_in/number_stream.h"
#include "io/grid_in/source.h"
#include "io/grid_in/vtk_arrays.h"

namespace trama {
namespace {

// Bits of vtkGhostType.
constexpr int hidden_point_bit = 2;
constexpr int hidden_cell_bit = 32;

struct VtkExtent {
  std::array<long long, 3> first{};
  Dimensions size{};

  [[nodiscard]] std::size_t count() const { return size[0] * size[1] * size[2]; }
  [[nodiscard]] VtkExtent cells() const {
    VtkExtent fewer = *this;
    for (std::size_t& length : fewer.size) {
      length = std::max<std::size_t>(length, 2) - 1;
    }
    return fewer;
  }
  [[nodiscard]] bool lies_in(const VtkExtent& whole) const {
    return std::ranges::all_of(std::array<std::size_t, 3>{0, 1, 2}, [&](std::size_t axis) {
      return first[axis] >= whole.first[axis] &&
             start_in(whole, axis) + size[axis] <= whole.size[axis];
    });
  }
  [[nodiscard]] std::size_t start_in(const VtkExtent& whole, std::size_t axis) const {
    return static_cast<std::size_t>(first[axis] - whole.first[axis]);
  }
  [[nodiscard]] std::size_t index_in(const VtkExtent& whole, std::size_t k) const {
    const std::size_t row = start_in(whole, 1) + k / size[0] % size[1];
    const std::size_t layer = start_in(whole, 2) + k / size[0] / size[1];
    return start_in(whole, 0) + k % size[0] + whole.size[0] * (row + whole.size[1] * layer);
  }
};

struct VtkPiece {
  VtkExtent extent{};
  std::vector<double> points{};
  std::vector<double> point_flags{};
  std::vector<double> cell_flags{};
};

[[noreturn]] void refuse_extents() {
  throw Error(
      message("the pieces of the grid do not fill its WholeExtent; if this is one file of a "
              ".pvts set, save the grid as a single .vts"));
}

VtkExtent read_extent(pugi::xml_attribute attribute) {
  NumberStream numbers(attribute.value());
  if (numbers.count() != 6) {
    throw Error(message("an extent has six numbers, not \"%1\"", attribute.value()));
  }
  VtkExtent extent;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const double first = numbers.next();
    const double size = numbers.next() - first + 1;
    if (!is_count(std::abs(first)) || !is_count(size)) {
      throw Error(message("\"%1\" is not an extent of a grid", attribute.value()));
    }
    extent.first[axis] = static_cast<long long>(first);
    extent.size[axis] = static_cast<std::size_t>(size);
  }
  return extent;
}

std::vector<double> ghost_flags(const VtkDocument& document, pugi::xml_node data,
                                std::size_t count) {
  const pugi::xml_node array = data.find_child_by_attribute("Name", "vtkGhostType");
  return array.empty() ? std::vector<double>() : document.numbers(array, count);
}

bool has_bit(double flags, int bit) {
  return is_count(flags) && (static_cast<long long>(flags) & bit) != 0;
}

std::vector<VtkPiece> read_pieces(const VtkDocument& document, pugi::xml_node grid,
                                  const VtkExtent& whole) {
  std::vector<VtkPiece> pieces;
  std::size_t nodes = 0;
  for (const pugi::xml_node piece : grid.children("Piece")) {
    const VtkExtent extent = read_extent(piece.attribute("Extent"));
    if (std::ranges::count(extent.size, 0) > 0) {
      continue;
    }
    // A node is in at most four pieces, or some more with layers of ghosts.
    constexpr std::size_t most_overlap = 8;
    if (!extent.lies_in(whole) || !extent.cells().lies_in(whole.cells()) ||
        (nodes += extent.count()) > most_overlap * whole.count()) {
      refuse_extents();
    }
    pieces.push_back(
        {extent, document.numbers(piece.child("Points").child("DataArray"), 3 * extent.count()),
         ghost_flags(document, piece.child("PointData"), extent.count()),
         ghost_flags(document, piece.child("CellData"), extent.cells().count())});
  }
  if (nodes < whole.count()) {
    refuse_extents();
  }
  return pieces;
}

Lattice joined_pieces(const std::vector<VtkPiece>& pieces, const VtkExtent& whole) {
  Lattice lattice{.size = whole.size,
                  .blanked_nodes = std::vector<bool>(whole.count()),
                  .hidden_cells = std::vector<std::uint8_t>(whole.cells().count())};
  lattice.coordinates.fill(std::vector<double>(whole.count()));
  std::vector<bool> filled(whole.count());
  for (const VtkPiece& piece : pieces) {
    for (std::size_t k = 0; k < piece.extent.count(); ++k) {
      const std::size_t node = piece.extent.index_in(whole, k);
      for (std::size_t axis = 0; axis < 3; ++axis) {
        lattice.coordinates[axis][node] = piece.points[3 * k + axis];
      }
      lattice.blanked_nodes[node] =
          !piece.point_flags.empty() && has_bit(piece.point_flags[k], hidden_point_bit);
      filled[node] = true;
    }
    for (std::size_t k = 0; k < piece.cell_flags.size(); ++k) {
      lattice.hidden_cells[piece.extent.cells().index_in(whole.cells(), k)] =
          has_bit(piece.cell_flags[k], hidden_cell_bit) ? 1 : 0;
    }
  }
  if (std::find(filled.begin(), filled.end(), false) != filled.end()) {
    refuse_extents();
  }
  return lattice;
}

}  // namespace

StoredGrid read_vts(const std::filesystem::path& path) {
  const std::string content = grid_markup(path);
  const VtkDocument document(content);
  const pugi::xml_node grid = document.root().child("StructuredGrid");
  if (grid.empty()) {
    throw Error(message("the file holds no VTK StructuredGrid, the only kind that has i and j"));
  }
  const VtkExtent whole = read_extent(grid.attribute("WholeExtent"));
  static_cast<void>(checked_node_count(whole.size));
  StoredGrid stored;
  add_lattice(stored, joined_pieces(read_pieces(document, grid, whole), whole));
  const pugi::xml_node crs = grid.child("FieldData").find_child_by_attribute("Name", "crs");
  if (crs.attribute("type").value() == std::string_view("String")) {
    stored.crs = document.text(crs);
  }
  return stored;
}

}  // namespace trama
