#include "io/grid_in/source.h"

#include <fstream>

#include "io/read/text.h"
#include "trama/error.h"

namespace trama {
namespace {

// A Plot3D file of the most nodes takes about this.
constexpr std::size_t most_grid_bytes = std::size_t{4} << 30;

}  // namespace

std::size_t checked_file_size(const std::filesystem::path& path) {
  std::error_code error;
  const std::size_t size = std::filesystem::file_size(path, error);
  if (error) {
    throw Error(message("the file cannot be read: %1", error.message()));
  }
  if (size > most_grid_bytes) {
    throw Error(message("the file is larger than the limit of %1 MiB", most_grid_bytes >> 20));
  }
  return size;
}

std::string first_bytes(const std::filesystem::path& path, std::size_t count) {
  std::string bytes(count, '\0');
  std::ifstream file(path, std::ios::binary);
  file.read(bytes.data(), static_cast<std::streamsize>(count));
  bytes.resize(static_cast<std::size_t>(file.gcount()));
  return bytes;
}

std::string grid_text(const std::filesystem::path& path) {
  return with_plain_signs(read_text(path, most_grid_bytes));
}

std::string grid_markup(const std::filesystem::path& path) {
  std::string bytes = first_bytes(path, checked_file_size(path));
  if (bytes.find("<AppendedData") != std::string::npos) {
    return bytes;
  }
  return decode_text(std::move(bytes));
}

}  // namespace trama
