#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "io/geo/gdal.h"
#include "io/read/memory_folder.h"

namespace trama {

/// A zip archive, which GDAL unpacks in memory.
class Archive {
 public:
  /// Throws `Error` if `bytes` are no archive. `session` must outlive this.
  Archive(std::string bytes, GdalSession& session);

  /// The paths of its files, in order, without those that macOS adds.
  [[nodiscard]] const std::vector<std::string>& members() const { return members_; }
  /// Throws `Error` if it is damaged, or if all that is read adds up to more than the limit.
  [[nodiscard]] std::string read(const std::string& member);

 private:
  GdalSession& session_;
  std::size_t most_bytes_;
  std::size_t bytes_read_ = 0;
  MemoryFolder folder_;
  std::string root_;
  std::vector<std::string> members_;
};

}  // namespace trama
