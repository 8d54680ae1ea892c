#include "io/formats.h"
#include "io/naming_file.h"
#include "io/raster/raster_shore.h"
#include "io/read/foreign_files.h"
#include "io/read/naca.h"
#include "io/read/readers.h"

namespace trama {

// Outlines come under many extensions, so an unknown one is tried as a table first.
Drawing read_drawing(const std::filesystem::path& path, const ReadOptions& options) {
  if (names_a_naca_section(path)) {
    return naca_section(path);
  }
  require_readable(path);
  if (names_a_raster(path)) {
    return read_raster_shore(path, options);
  }
  if (const FormatRow* format = find_format(Use::read_outline, path)) {
    return format->read_outline(path, options);
  }
  if (const std::optional<Message> foreign = foreign_extension(path)) {
    throw UsageError(*foreign);
  }
  const bool is_grid =
      find_format(Use::read_grid, path) != nullptr || find_format(Use::write_grid, path) != nullptr;
  try {
    if (!is_grid) {
      return read_with<parse_table_or_wkt>(path, options);
    }
  } catch (const Error&) {
    if (!path.has_extension()) {
      throw;
    }
  }
  return require_format(Use::read_outline, path).read_outline(path, options);
}

}  // namespace trama
