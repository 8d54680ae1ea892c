#include "io/grid/source.h"

#include <fstream>

#include "trama/error.h"

namespace trama {

std::string grid_text(const std::filesystem::path& path) {
  std::error_code error;
  const auto size = std::filesystem::file_size(path, error);
  if (error) {
    throw Error(message("cannot be read: %1", error.message()));
  }
  std::string text(size, '\0');
  std::ifstream(path, std::ios::binary).read(text.data(), static_cast<std::streamsize>(size));
  return text;
}

}  // namespace trama
