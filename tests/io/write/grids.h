#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <map>
#include <string>

#include "support/scratch_folder.h"
#include "trama/io.h"

namespace trama {

/// A sheared lattice far from the origin, whose coordinates need all their digits.
inline Grid sheared_grid(std::size_t ni, std::size_t nj) {
  Grid grid{.ni = ni, .nj = nj};
  for (std::size_t j = 0; j < nj; ++j) {
    for (std::size_t i = 0; i < ni; ++i) {
      grid.nodes.push_back(Point{324'000, 5'216'000} + static_cast<double>(i) * Point{1, 0.1} / 3 +
                           static_cast<double>(j) * Point{0.2, 1} / 7);
    }
  }
  return grid;
}

/// The content of each file in `folder` and below it; a folder's is empty.
inline std::map<std::string, std::string> snapshot(const ScratchFolder& folder) {
  std::map<std::string, std::string> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.path())) {
    files[entry.path().lexically_relative(folder.path())] =
        entry.is_regular_file() ? file_content(entry) : "";
  }
  return files;
}

/// Matches a function that throws `Kind`, with `words` in its message.
template <typename Kind = Error>
auto refuses(const std::string& words) {
  return testing::ThrowsMessage<Kind>(testing::HasSubstr(words));
}

}  // namespace trama
