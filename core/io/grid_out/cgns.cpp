// CGNS, through its mid-level library: a structured zone for each block.

#include <cgnslib.h>

#include <fstream>
#include <set>
#include <utility>

#include "base/shared_library.h"
#include "io/common/names.h"
#include "io/grid_out/export.h"
#include "io/grid_out/writers.h"
#include "io/output_file.h"

namespace trama {
namespace {

constexpr std::size_t longest_cgns_name = 32;
constexpr std::size_t cgns_bytes_for_block = 1 << 16;  // Generous, for all but the arrays.

const SharedLibrary& cgns_library() {
  static const SharedLibrary library(TRAMA_CGNS_SONAME, "the CGNS library");
  return library;
}

void check_cgns(int status) {
  if (status != CG_OK) {
    throw Error(message("cannot be written: %1", TRAMA_FUNCTION(cgns_library(), cg_get_error)()));
  }
}

#define TRAMA_CGNS(name, ...) check_cgns(TRAMA_FUNCTION(cgns_library(), name)(__VA_ARGS__))

class CgnsFile {
 public:
  CgnsFile(const std::filesystem::path& path, int type) {
    TRAMA_CGNS(cg_set_file_type, type);
    TRAMA_CGNS(cg_open, path.c_str(), CG_MODE_WRITE, &file_);
  }
  CgnsFile(const CgnsFile&) = delete;
  CgnsFile& operator=(const CgnsFile&) = delete;
  ~CgnsFile() {
    if (file_ != 0) {
      close_(file_);
    }
  }

  void write(const GridExport& job) {
    TRAMA_CGNS(cg_base_write, file_, "Base", 2, 2, &base_);
    TRAMA_CGNS(cg_goto, file_, base_, "end");
    TRAMA_CGNS(cg_dataclass_write, CGNS_ENUMV(NormalizedByUnknownDimensional));
    for (const std::string& name : std::set(job.side_names.begin(), job.side_names.end())) {
      int family = 0;
      TRAMA_CGNS(cg_family_write, file_, base_, name.c_str(), &family);
      TRAMA_CGNS(cg_fambc_write, file_, base_, family, "FamilyBC", CGNS_ENUMV(BCGeneral), &unused_);
    }
    for (std::size_t b = 0; b < job.blocks.size(); ++b) {
      const auto count = static_cast<double>(job.blocks.size());
      const auto done = static_cast<double>(b);
      write_zone(job.blocks[b], job.unused_name("block" + std::to_string(b + 1)),
                 job.progress.part(done / count, (done + 1) / count));
      write_sides(job.blocks[b], job.side_names);
      write_hole(job.blocks[b]);
    }
    check_cgns(close_(std::exchange(file_, 0)));
  }

 private:
  void write_zone(const Grid& grid, const std::string& name, const Progress& progress) {
    const auto ni = static_cast<cgsize_t>(grid.ni);
    const auto nj = static_cast<cgsize_t>(grid.nj);
    const std::array<cgsize_t, 6> size{ni, nj, ni - 1, nj - 1, 0, 0};
    TRAMA_CGNS(cg_zone_write, file_, base_, name.c_str(), size.data(), CGNS_ENUMV(Structured),
               &zone_);
    write_coordinate("CoordinateX", coordinates(grid.nodes, &Point::x));
    progress.advance(0.5);
    write_coordinate("CoordinateY", coordinates(grid.nodes, &Point::y));
    progress.advance(1);
  }

  void write_coordinate(const char* name, const std::vector<double>& values) {
    constexpr std::array<float, 5> exponents_of_a_length{0, 1, 0, 0, 0};
    int array = 0;
    TRAMA_CGNS(cg_coord_write, file_, base_, zone_, CGNS_ENUMV(RealDouble), name, values.data(),
               &array);
    TRAMA_CGNS(cg_goto, file_, base_, "Zone_t", zone_, "GridCoordinates_t", 1, "DataArray_t", array,
               "end");
    TRAMA_CGNS(cg_exponents_write, CGNS_ENUMV(RealSingle), exponents_of_a_length.data());
  }

  // Sides that share a name share a family, but each needs a patch name of its own.
  void write_sides(const Grid& grid, const std::array<std::string, 4>& names) {
    const auto ni = static_cast<cgsize_t>(grid.ni);
    const auto nj = static_cast<cgsize_t>(grid.nj);
    const std::array<std::array<cgsize_t, 4>, 4> ranges{
        {{1, 1, ni, 1}, {ni, 1, ni, nj}, {1, nj, ni, nj}, {1, 1, 1, nj}}};
    std::multiset<std::string> taken(names.begin(), names.end());
    for (std::size_t side = 0; side < 4; ++side) {
      std::string name = names[side];
      if (taken.count(name) > 1) {
        for (std::size_t number = side + 1; taken.contains(name); ++number) {
          name = names[side].substr(0, longest_cgns_name - 3) + '_' + std::to_string(number);
        }
        taken.insert(name);
      }
      int patch = 0;
      TRAMA_CGNS(cg_boco_write, file_, base_, zone_, name.c_str(), CGNS_ENUMV(FamilySpecified),
                 CGNS_ENUMV(PointRange), 2, ranges[side].data(), &patch);
      TRAMA_CGNS(cg_goto, file_, base_, "Zone_t", zone_, "ZoneBC_t", 1, "BC_t", patch, "end");
      TRAMA_CGNS(cg_famname_write, names[side].c_str());
    }
  }

  // A hole is the standard's way to blank cells. Viewers ignore it, so there is a field too.
  void write_hole(const Grid& grid) {
    std::vector<cgsize_t> cells;
    for (std::size_t k = 0; k < grid.masked.size(); ++k) {
      if (grid.masked[k] != 0) {
        cells.push_back(static_cast<cgsize_t>(k % (grid.ni - 1) + 1));
        cells.push_back(static_cast<cgsize_t>(k / (grid.ni - 1) + 1));
      }
    }
    if (cells.empty()) {
      return;
    }
    TRAMA_CGNS(cg_hole_write, file_, base_, zone_, std::string(islands_name).c_str(),
               CGNS_ENUMV(CellCenter), CGNS_ENUMV(PointList), 1,
               static_cast<cgsize_t>(cells.size() / 2), cells.data(), &unused_);
    int solution = 0;
    const std::vector<int> masked(grid.masked.begin(), grid.masked.end());
    TRAMA_CGNS(cg_sol_write, file_, base_, zone_, "Cells", CGNS_ENUMV(CellCenter), &solution);
    TRAMA_CGNS(cg_field_write, file_, base_, zone_, solution, CGNS_ENUMV(Integer), "masked",
               masked.data(), &unused_);
  }

  decltype(::cg_close)* close_ = TRAMA_FUNCTION(cgns_library(), cg_close);
  int file_ = 0;
  int base_ = 0;
  int zone_ = 0;
  int unused_ = 0;
};

#undef TRAMA_CGNS

// An ADF header tells in plain text when the file was made and changed. One date for all keeps the
// bytes the same from run to run.
void reset_adf_dates(const std::filesystem::path& path) {
  constexpr std::streamoff first_date = 36;
  constexpr std::string_view date = "Thu Jan  1 00:00:00 1970    ";
  std::fstream file(path, std::ios::in | std::ios::out | std::ios::binary);
  file.seekp(first_date) << date << "AdF1" << date;
}

void write_cgns_as(const GridExport& job, int type) {
  const std::size_t node_bytes = sizeof(Point) + (job.has_mask() ? 3 * sizeof(cgsize_t) : 0);
  OutputFile file(job.path);
  file.write_through(".cgns",
                     job.node_count() * node_bytes + job.blocks.size() * cgns_bytes_for_block,
                     [&](const std::filesystem::path& path) {
                       CgnsFile(path, type).write(job);
                       if (type == CG_FILE_ADF) {
                         reset_adf_dates(path);
                       }
                     });
  file.commit(job.progress);
}

}  // namespace

void check_cgns_name(const std::string& name) {
  check_name_is_ascii(name, "CGNS");
  check_name_length(name, longest_cgns_name, "CGNS");
  check_name_lacks(name, "/", "CGNS");
  // The library trims blanks, a leading dot makes a path, and the base has a child of this name.
  if (name.front() == ' ' || name.back() == ' ' || name.front() == '.' || name == "DataClass") {
    throw UsageError(message("CGNS cannot hold the name \"%1\"; choose another", name));
  }
}

void write_cgns(const GridExport& job) { write_cgns_as(job, CG_FILE_ADF); }
void write_cgns_hdf5(const GridExport& job) { write_cgns_as(job, CG_FILE_HDF5); }

}  // namespace trama
