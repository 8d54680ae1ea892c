#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "io/geo/gdal.h"

namespace trama {

struct DatasetCloser {
  void operator()(void* dataset) const;
};
using Dataset = std::unique_ptr<void, DatasetCloser>;

/// Opens rasters on this thread, from local files only. The process may share its GDAL with other
/// code, so nothing global is changed but that some drivers are registered.
class LocalRasters {
 public:
  LocalRasters();
  LocalRasters(const LocalRasters&) = delete;
  LocalRasters& operator=(const LocalRasters&) = delete;
  ~LocalRasters();

  /// Whether the content of `path` is that of a raster.
  [[nodiscard]] bool recognises(const std::filesystem::path& path);
  /// Throws `Error` if `path` is no raster, or would lead GDAL to anything but local rasters.
  [[nodiscard]] Dataset open(const std::filesystem::path& path);
  /// One of the datasets that an open file lists as its own.
  [[nodiscard]] Dataset open_part(const std::string& name);
  /// Throws `Error` in GDAL's words.
  [[noreturn]] void fail() const;

 private:
  void require_local(const std::string& name, int depth);
  void require_local_sources(const std::string& vrt, int depth);

  GdalSession session_;
  std::vector<std::optional<std::string>> earlier_settings_;
  std::vector<std::string> checked_;
};

}  // namespace trama
