#include "io/geo/gdal.h"

#include <cpl_conv.h>
#include <cpl_error.h>
#include <cpl_http.h>
#include <ogr_srs_api.h>

#include <array>
#include <memory>

#include "io/read/words.h"

namespace trama {
namespace {

void keep_first_failure(CPLErr severity, CPLErrorNum /*number*/, const char* text) {
  auto* failure = static_cast<std::string*>(TRAMA_GDAL(CPLGetErrorHandlerUserData)());
  if (severity >= CE_Failure && failure->empty()) {
    *failure = text;
  }
}

// A GeoJSON file may give its coordinate system as a link, which GDAL would follow.
CPLHTTPResult* refuse_to_fetch(const char* /*url*/, CSLConstList /*options*/,
                               GDALProgressFunc /*progress*/, void* /*progress_data*/,
                               CPLHTTPFetchWriteFunc /*write*/, void* /*write_data*/,
                               void* /*user_data*/) {
  auto* result = static_cast<CPLHTTPResult*>(TRAMA_GDAL(CPLCalloc)(1, sizeof(CPLHTTPResult)));
  result->nStatus = 1;
  return result;
}

}  // namespace

const SharedLibrary& gdal_library() {
  static const SharedLibrary library = [] {
    SharedLibrary gdal(TRAMA_GDAL_SONAME, "GDAL");
    for (const char* driver : {"RegisterOGRShape", "RegisterOGRGeoPackage", "RegisterOGRGeoJSON",
                               "RegisterOGRKML", "RegisterOGRDXF"}) {
      gdal.function<void()>(driver)();
    }
    TRAMA_FUNCTION(gdal, OSRSetPROJEnableNetwork)(0);
    return gdal;
  }();
  return library;
}

GdalSession::GdalSession() {
  TRAMA_GDAL(CPLHTTPPushFetchCallback)(refuse_to_fetch, nullptr);
  TRAMA_GDAL(CPLPushErrorHandlerEx)(keep_first_failure, &failure_);
}

GdalSession::~GdalSession() {
  TRAMA_GDAL(CPLPopErrorHandler)();
  TRAMA_GDAL(CPLHTTPPopFetchCallback)();
}

std::string crs_text(void* system) {
  if (system == nullptr || TRAMA_GDAL(OSRIsLocal)(system) != 0) {
    return {};
  }
  const char* name = TRAMA_GDAL(OSRGetName)(system);
  if (name != nullptr && folded(name).starts_with("undefined")) {  // A GeoPackage's "none".
    return {};
  }
  const char* authority = TRAMA_GDAL(OSRGetAuthorityName)(system, nullptr);
  const char* code = TRAMA_GDAL(OSRGetAuthorityCode)(system, nullptr);
  if (authority != nullptr && code != nullptr) {
    return std::string(authority).append(":").append(code);
  }
  char* wkt = nullptr;
  const std::array<const char*, 2> options{"FORMAT=WKT2_2019", nullptr};
  TRAMA_GDAL(OSRExportToWktEx)(system, &wkt, options.data());
  const std::unique_ptr<void, void (*)(void*)> release(wkt, TRAMA_GDAL(VSIFree));
  return wkt == nullptr ? "" : wkt;
}

std::string gdal_path(const std::filesystem::path& path) {
  const std::string absolute = std::filesystem::absolute(path).string();
  return absolute.starts_with("/vsi") ? "/." + absolute : absolute;
}

}  // namespace trama
