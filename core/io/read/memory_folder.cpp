#include "io/read/memory_folder.h"

#include <cpl_vsi.h>

#include <atomic>

#include "io/geo/gdal.h"

namespace trama {

MemoryFolder::MemoryFolder() {
  // GDAL remembers an archive's listing by its name, so no name is used twice.
  static std::atomic<unsigned long long> made{0};
  name_ = "/vsimem/trama-" + std::to_string(++made);
  constexpr long everyone = 0777;
  TRAMA_GDAL(VSIMkdir)(name_.c_str(), everyone);
}

MemoryFolder::~MemoryFolder() { TRAMA_GDAL(VSIRmdirRecursive)(name_.c_str()); }

std::string MemoryFolder::add(const std::string& name, std::string bytes) {
  std::string& kept = contents_.emplace_back(std::move(bytes));
  std::string path = name_ + '/' + name;
  VSILFILE* file = TRAMA_GDAL(VSIFileFromMemBuffer)(
      path.c_str(), reinterpret_cast<GByte*>(kept.data()), kept.size(), 0);
  if (file != nullptr) {
    TRAMA_GDAL(VSIFCloseL)(file);
  }
  return path;
}

}  // namespace trama
