#include "io/common/netcdf_file.h"

#include <netcdf.h>

#include <utility>

#include "base/shared_library.h"
#include "trama/error.h"

namespace trama {
namespace {

const SharedLibrary& netcdf_library() {
  static const SharedLibrary library(TRAMA_NETCDF_SONAME, "netCDF");
  return library;
}

void check_netcdf(int status) {
  if (status != NC_NOERR) {
    throw Error(
        message("cannot be written: %1", TRAMA_FUNCTION(netcdf_library(), nc_strerror)(status)));
  }
}

}  // namespace

#define TRAMA_NETCDF(name, ...) check_netcdf(TRAMA_FUNCTION(netcdf_library(), name)(__VA_ARGS__))

const int NetcdfFile::global = NC_GLOBAL;

NetcdfFile::NetcdfFile(const std::filesystem::path& path)
    : close_(TRAMA_FUNCTION(netcdf_library(), nc_close)) {
  TRAMA_NETCDF(nc_create, path.c_str(), NC_NOCLOBBER | NC_64BIT_OFFSET, &id_);
  int earlier_mode = 0;
  TRAMA_NETCDF(nc_set_fill, id_, NC_NOFILL, &earlier_mode);
}

NetcdfFile::~NetcdfFile() {
  if (id_ >= 0) {
    close_(id_);
  }
}

int NetcdfFile::add_dimension(const std::string& name, std::size_t length) {
  int dimension = 0;
  TRAMA_NETCDF(nc_def_dim, id_, name.c_str(), length, &dimension);
  return dimension;
}

int NetcdfFile::add_variable(const std::string& name, const std::vector<int>& dimensions) {
  int variable = 0;
  TRAMA_NETCDF(nc_def_var, id_, name.c_str(), NC_DOUBLE, static_cast<int>(dimensions.size()),
               dimensions.data(), &variable);
  return variable;
}

int NetcdfFile::add_integer(const std::string& name, const std::vector<int>& dimensions) {
  int variable = 0;
  TRAMA_NETCDF(nc_def_var, id_, name.c_str(), NC_INT, static_cast<int>(dimensions.size()),
               dimensions.data(), &variable);
  return variable;
}

void NetcdfFile::add_attribute(int variable, const std::string& name, const std::string& text) {
  if (!text.empty()) {
    TRAMA_NETCDF(nc_put_att_text, id_, variable, name.c_str(), text.size(), text.data());
  }
}

void NetcdfFile::add_integers(int variable, const std::string& name, std::span<const int> values) {
  TRAMA_NETCDF(nc_put_att_int, id_, variable, name.c_str(), NC_INT, values.size(), values.data());
}

void NetcdfFile::end_definitions() { TRAMA_NETCDF(nc_enddef, id_); }

void NetcdfFile::put(int variable, std::span<const double> values) {
  TRAMA_NETCDF(nc_put_var_double, id_, variable, values.data());
}

void NetcdfFile::put(int variable, std::span<const int> values) {
  TRAMA_NETCDF(nc_put_var_int, id_, variable, values.data());
}

void NetcdfFile::close() { check_netcdf(close_(std::exchange(id_, -1))); }

#undef TRAMA_NETCDF

}  // namespace trama
