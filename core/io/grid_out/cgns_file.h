#pragma once

#include <cgnslib.h>

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "base/shared_library.h"
#include "io/grid_out/export.h"

namespace trama {

inline constexpr std::size_t longest_cgns_name = 32;

[[nodiscard]] const SharedLibrary& cgns_library();
void check_cgns(int status);

/// An open file of CGNS's mid-level library, with a 2D base and a family for each boundary.
/// Its functions write into the zone that was added last.
struct CgnsBase {
  int file = 0;
  int base = 0;
  int zone = 0;
  int unused = 0;

  void add_zone(const std::string& name, std::span<const std::size_t> size, bool is_structured);
  void add_nodes(std::span<const Point> nodes) const;
  /// `range` holds the first and the last node of a structured zone, or else edge.
  void add_condition(const std::string& name, const std::string& family,
                     std::span<const cgsize_t> range) const;
  /// Returns the solution that takes the fields of the cells.
  [[nodiscard]] int add_cell_solution() const;
};

/// Writes `job`'s file, of the type `CG_FILE_ADF` or `CG_FILE_HDF5`; `fill` adds the zones.
void write_cgns_file(const GridExport& job, int type, std::size_t most_bytes,
                     const std::function<void(CgnsBase&)>& fill);

}  // namespace trama

#define TRAMA_CGNS(name, ...) check_cgns(TRAMA_FUNCTION(cgns_library(), name)(__VA_ARGS__))
