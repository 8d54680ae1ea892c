#include "io/grid_out/cgns_file.h"

#include <fstream>
#include <utility>

#include "io/common/names.h"
#include "io/grid_out/writers.h"
#include "io/output_file.h"

namespace trama {
namespace {

CGNS_ENUMT(BCType_t) condition_type(const Rim::Boundary& boundary) {
  if (boundary.is_closed()) {
    return CGNS_ENUMV(BCWall);
  }
  return boundary.kind == NamedBoundary::Kind::far_field ? CGNS_ENUMV(BCFarfield)
                                                         : CGNS_ENUMV(BCGeneral);
}

class OpenCgnsFile {
 public:
  OpenCgnsFile(const std::filesystem::path& path, int type) {
    TRAMA_CGNS(cg_set_file_type, type);
    TRAMA_CGNS(cg_open, path.c_str(), CG_MODE_WRITE, &file_);
  }
  OpenCgnsFile(const OpenCgnsFile&) = delete;
  OpenCgnsFile& operator=(const OpenCgnsFile&) = delete;
  ~OpenCgnsFile() {
    if (file_ != 0) {
      close_(file_);
    }
  }

  void write(const GridExport& job, const std::function<void(CgnsBase&)>& fill) {
    CgnsBase out{file_};
    TRAMA_CGNS(cg_base_write, file_, "Base", 2, 2, &out.base);
    TRAMA_CGNS(cg_goto, file_, out.base, "end");
    TRAMA_CGNS(cg_dataclass_write, CGNS_ENUMV(NormalizedByUnknownDimensional));
    for (const Rim::Boundary& boundary : job.rim.boundaries()) {
      int family = 0;
      TRAMA_CGNS(cg_family_write, file_, out.base, boundary.name.c_str(), &family);
      TRAMA_CGNS(cg_fambc_write, file_, out.base, family, "FamilyBC", condition_type(boundary),
                 &out.unused);
    }
    fill(out);
    check_cgns(close_(std::exchange(file_, 0)));
  }

 private:
  decltype(::cg_close)* close_ = TRAMA_FUNCTION(cgns_library(), cg_close);
  int file_ = 0;
};

// An ADF header tells in plain text when the file was made and changed. One date for all keeps the
// bytes the same from run to run.
void reset_adf_dates(const std::filesystem::path& path) {
  constexpr std::streamoff first_date = 36;
  constexpr std::string_view date = "Thu Jan  1 00:00:00 1970    ";
  std::fstream file(path, std::ios::in | std::ios::out | std::ios::binary);
  file.seekp(first_date) << date << "AdF1" << date;
}

}  // namespace

const SharedLibrary& cgns_library() {
  static const SharedLibrary library(TRAMA_CGNS_SONAME, "the CGNS library");
  return library;
}

void check_cgns(int status) {
  if (status != CG_OK) {
    throw Error(message("cannot be written: %1", TRAMA_FUNCTION(cgns_library(), cg_get_error)()));
  }
}

void check_cgns_name(const std::string& name) {
  check_name_is_ascii(name, "CGNS");
  check_name_length(name, longest_cgns_name, "CGNS");
  check_name_lacks(name, "/", "CGNS");
  // The library trims blanks, a leading dot makes a path, and the base has a child of this name.
  if (name.front() == ' ' || name.back() == ' ' || name.front() == '.' || name == "DataClass") {
    throw UsageError(message("CGNS cannot hold the name \"%1\"; choose another", name));
  }
}

void CgnsBase::add_zone(const std::string& name, std::span<const std::size_t> size,
                        bool is_structured) {
  const std::vector<cgsize_t> counts(size.begin(), size.end());
  TRAMA_CGNS(cg_zone_write, file, base, name.c_str(), counts.data(),
             is_structured ? CGNS_ENUMV(Structured) : ::CGNS_ENUMV(Unstructured), &zone);
}

void CgnsBase::add_nodes(std::span<const Point> nodes) const {
  constexpr std::array<float, 5> exponents_of_a_length{0, 1, 0, 0, 0};
  for (const auto axis : {&Point::x, &Point::y}) {
    int array = 0;
    TRAMA_CGNS(cg_coord_write, file, base, zone, CGNS_ENUMV(RealDouble),
               axis == &Point::x ? "CoordinateX" : "CoordinateY", coordinates(nodes, axis).data(),
               &array);
    TRAMA_CGNS(cg_goto, file, base, "Zone_t", zone, "GridCoordinates_t", 1, "DataArray_t", array,
               "end");
    TRAMA_CGNS(cg_exponents_write, CGNS_ENUMV(RealSingle), exponents_of_a_length.data());
  }
}

void CgnsBase::add_condition(const std::string& name, const std::string& family,
                             std::span<const cgsize_t> range) const {
  int patch = 0;
  TRAMA_CGNS(cg_boco_write, file, base, zone, name.c_str(), CGNS_ENUMV(FamilySpecified),
             CGNS_ENUMV(PointRange), 2, range.data(), &patch);
  TRAMA_CGNS(cg_goto, file, base, "Zone_t", zone, "ZoneBC_t", 1, "BC_t", patch, "end");
  TRAMA_CGNS(cg_famname_write, family.c_str());
  if (range.size() == 2) {
    TRAMA_CGNS(cg_boco_gridlocation_write, file, base, zone, patch, CGNS_ENUMV(EdgeCenter));
  }
}

int CgnsBase::add_cell_solution() const {
  int solution = 0;
  TRAMA_CGNS(cg_sol_write, file, base, zone, "Cells", CGNS_ENUMV(CellCenter), &solution);
  return solution;
}

void write_cgns_file(const GridExport& job, int type, std::size_t most_bytes,
                     const std::function<void(CgnsBase&)>& fill) {
  OutputFile file(job.path);
  file.write_through(".cgns", most_bytes, [&](const std::filesystem::path& path) {
    OpenCgnsFile(path, type).write(job, fill);
    if (type == CG_FILE_ADF) {
      reset_adf_dates(path);
    }
  });
  file.commit(job.progress);
}

}  // namespace trama
