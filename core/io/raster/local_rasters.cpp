#include "io/raster/local_rasters.h"

#include <cpl_conv.h>
#include <cpl_minixml.h>
#include <gdal.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

#include "io/read/text.h"
#include "io/read/words.h"
#include "trama/error.h"

namespace trama {
namespace {

/// Drivers whose files hold their own pixels, and VRT, whose sources are checked here.
constexpr std::array raster_drivers{
    "VRT",     "GTiff",   "netCDF", "AAIGrid", "GRASSASCIIGrid", "ISG", "AIG",  "GSAG",
    "GSBG",    "GS7BG",   "HFA",    "SRTMHGT", "DTED",           "BAG", "HDF5", "HDF5Image",
    "USGSDEM", "GPKG",    "SAGA",   "RST",     "RRASTER",        "BT",  "ZMap", "GXF",
    "HF2",     "NWT_GRD", "SIGDEM", "GRIB",    "PCRaster",       "PNG", "JPEG", "JP2OpenJPEG",
    "GIF",     "BMP",     "WEBP",   "BSB",     "ENVI",           "EHdr"};

/// The first makes GDAL look for side files under a few known names only. The second is a further
/// lock on its file systems for the web.
constexpr std::array<std::pair<const char*, const char*>, 2> raster_settings{
    {{"GDAL_DISABLE_READDIR_ON_OPEN", "TRUE"}, {"CPL_VSIL_CURL_ALLOWED_FILENAME", "none"}}};

constexpr int deepest_vrt = 8;

/// Registers the drivers on the first call, and ends their list with a null.
const char* const* registered_drivers() {
  static const std::vector<const char*> names = [] {
    std::vector<const char*> list;
    for (const std::string_view name : raster_drivers) {
      const std::string_view maker = name == "AIG" ? "AIGrid" : name == "RST" ? "IDRISI" : name;
      try {
        gdal_library().function<void()>(("GDALRegister_" + std::string(maker)).c_str())();
      } catch (const Error&) {
        // This GDAL was built without it, or it is registered with the drivers for outlines.
      }
      list.push_back(name.data());
    }
    list.push_back(nullptr);
    return list;
  }();
  return names.data();
}

[[noreturn]] void refuse_reference(std::string_view target) {
  throw Error(
      message("the raster refers to \"%1\", which is no plain raster in a local file; "
              "make one file of it with gdal_translate",
              excerpt(target)));
}

/// Calls `visit` for `node`, its siblings and all below them.
void each_xml_node(const CPLXMLNode* node, const auto& visit) {
  std::vector<const CPLXMLNode*> waiting{node};
  while (!waiting.empty()) {
    const CPLXMLNode* next = waiting.back();
    waiting.pop_back();
    if (next != nullptr) {
      visit(*next);
      waiting.insert(waiting.end(), {next->psNext, next->psChild});
    }
  }
}

}  // namespace

void DatasetCloser::operator()(void* dataset) const { TRAMA_GDAL(GDALClose)(dataset); }

LocalRasters::LocalRasters() {
  registered_drivers();
  for (const auto& [key, value] : raster_settings) {
    const char* earlier = TRAMA_GDAL(CPLGetThreadLocalConfigOption)(key, nullptr);
    earlier_settings_.push_back(earlier == nullptr ? std::nullopt
                                                   : std::optional<std::string>(earlier));
    TRAMA_GDAL(CPLSetThreadLocalConfigOption)(key, value);
  }
}

LocalRasters::~LocalRasters() {
  for (std::size_t k = 0; k < raster_settings.size(); ++k) {
    const std::optional<std::string>& earlier = earlier_settings_[k];
    TRAMA_GDAL(CPLSetThreadLocalConfigOption)
    (raster_settings[k].first, earlier ? earlier->c_str() : nullptr);
  }
}

bool LocalRasters::recognises(const std::filesystem::path& path) {
  std::error_code ignored;
  const bool is_raster = std::filesystem::is_regular_file(path, ignored) &&
                         TRAMA_GDAL(GDALIdentifyDriverEx)(gdal_path(path).c_str(), GDAL_OF_RASTER,
                                                          registered_drivers(), nullptr) != nullptr;
  session_.forget_failure();
  return is_raster;
}

Dataset LocalRasters::open(const std::filesystem::path& path) {
  require_readable(path);
  if (!recognises(path)) {
    throw Error(
        message("this is no raster that Trama reads; gdal_translate makes a GeoTIFF of "
                "most others"));
  }
  require_local(gdal_path(path), 0);
  return open_part(gdal_path(path));
}

Dataset LocalRasters::open_part(const std::string& name) {
  Dataset dataset(TRAMA_GDAL(GDALOpenEx)(name.c_str(), GDAL_OF_RASTER | GDAL_OF_READONLY,
                                         registered_drivers(), nullptr, nullptr));
  if (!dataset) {
    fail();
  }
  if (const char* overviews =
          TRAMA_GDAL(GDALGetMetadataItem)(dataset.get(), "OVERVIEW_FILE", "OVERVIEWS")) {
    refuse_reference(overviews);
  }
  session_.forget_failure();
  return dataset;
}

void LocalRasters::fail() const {
  throw Error(session_.failure().empty()
                  ? message("the raster is damaged, or holds no pixels")
                  : message("the raster is damaged; GDAL says: %1", session_.failure()));
}

void LocalRasters::require_local(const std::string& name, int depth) {
  if (std::ranges::count(checked_, name) > 0) {
    return;
  }
  std::error_code ignored;
  if (depth > deepest_vrt || name.starts_with("/vsi") ||
      !std::filesystem::is_regular_file(name, ignored)) {
    refuse_reference(name);
  }
  // GDAL opens what a raster refers to with any driver that the process has.
  GDALDriverH driver = TRAMA_GDAL(GDALIdentifyDriverEx)(
      name.c_str(), GDAL_OF_RASTER, depth == 0 ? registered_drivers() : nullptr, nullptr);
  const std::string_view kind = driver == nullptr ? "" : TRAMA_GDAL(GDALGetDriverShortName)(driver);
  if (std::ranges::count(raster_drivers, kind) == 0) {
    refuse_reference(name);
  }
  if (kind == "VRT") {
    require_local_sources(name, depth);
  }
  for (const char* ending : {".ovr", ".OVR", ".msk", ".MSK"}) {
    if (std::filesystem::exists(name + ending, ignored)) {
      require_local(name + ending, depth + 1);
    }
  }
  if (depth > 0) {
    static_cast<void>(open_part(name));
  }
  checked_.push_back(name);
}

void LocalRasters::require_local_sources(const std::string& vrt, int depth) {
  // GDAL's own parser, so that both read the same names.
  const std::unique_ptr<CPLXMLNode, void (*)(CPLXMLNode*)> root(
      TRAMA_GDAL(CPLParseXMLFile)(vrt.c_str()), TRAMA_GDAL(CPLDestroyXMLNode));
  if (!root) {
    fail();
  }
  std::error_code ignored;
  const std::string folder = std::filesystem::canonical(vrt, ignored).parent_path().string();
  each_xml_node(root.get(), [&](const CPLXMLNode& node) {
    if (node.eType != CXT_Element && node.eType != CXT_Attribute) {
      return;
    }
    const std::string tag = folded(node.pszValue);
    const std::string value = TRAMA_GDAL(CPLGetXMLValue)(&node, nullptr, "");
    // Warped and derived rasters, and options for opening, have further ways to name files.
    if (tag == "openoptions" || (tag == "subclass" && value != "VRTSourcedRasterBand")) {
      refuse_reference(value.empty() ? node.pszValue : value);
    }
    if (tag != "sourcefilename" && tag != "sourcedataset") {
      return;
    }
    if (value.find_first_of(":<") != std::string::npos) {
      refuse_reference(value);
    }
    const bool is_relative =
        std::atoi(TRAMA_GDAL(CPLGetXMLValue)(&node, "relativeToVRT", "0")) != 0;
    require_local(
        is_relative ? TRAMA_GDAL(CPLProjectRelativeFilename)(folder.c_str(), value.c_str()) : value,
        depth + 1);
  });
}

}  // namespace trama
