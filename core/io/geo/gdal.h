#pragma once

#include <filesystem>
#include <string>

#include "base/shared_library.h"

namespace trama {

/// GDAL, loaded on the first call. It knows the drivers "ESRI Shapefile", "GPKG", "GeoJSON", "KML"
/// and "DXF", none of which is a door to other data sources.
[[nodiscard]] const SharedLibrary& gdal_library();

/// While this lives, GDAL prints nothing and fetches nothing on this thread.
class GdalSession {
 public:
  GdalSession();
  GdalSession(const GdalSession&) = delete;
  GdalSession& operator=(const GdalSession&) = delete;
  ~GdalSession();

  /// The first failure that GDAL has reported, in its own words; empty if there was none.
  [[nodiscard]] const std::string& failure() const { return failure_; }
  void forget_failure() { failure_.clear(); }

 private:
  std::string failure_;
};

/// GDAL's spatial reference `system` as a code such as EPSG:32614, or else as WKT; empty for none.
[[nodiscard]] std::string crs_text(void* system);

/// `path` in a form that GDAL takes for a plain file, never for an address or a virtual one.
[[nodiscard]] std::string gdal_path(const std::filesystem::path& path);

}  // namespace trama

/// A function of GDAL's C interface, looked up once: `TRAMA_GDAL(GDALClose)(dataset)`.
#define TRAMA_GDAL(name)                                                      \
  ([] {                                                                       \
    static auto* const found = TRAMA_FUNCTION(::trama::gdal_library(), name); \
    return found;                                                             \
  }())
