#pragma once

#include <list>
#include <string>

namespace trama {

/// Files in memory that GDAL can open by name. They last as long as this does.
class MemoryFolder {
 public:
  MemoryFolder();
  MemoryFolder(const MemoryFolder&) = delete;
  MemoryFolder& operator=(const MemoryFolder&) = delete;
  ~MemoryFolder();

  /// Returns the name by which GDAL knows the file.
  std::string add(const std::string& name, std::string bytes);

 private:
  std::string name_;
  std::list<std::string> contents_;
};

}  // namespace trama
