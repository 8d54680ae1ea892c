#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "io/read/drawing.h"
#include "io/read/text.h"
#include "trama/io.h"

namespace trama {

// Each parser takes decoded text, and throws `Error` with the line but not the file.

[[nodiscard]] Drawing parse_table(std::string_view text, const ReadOptions& options);
[[nodiscard]] Drawing parse_wkt(std::string_view text, const ReadOptions& options);
[[nodiscard]] Drawing parse_geo(std::string_view text, const ReadOptions& options);
[[nodiscard]] Drawing parse_land_boundary(std::string_view text, const ReadOptions& options);
[[nodiscard]] Drawing parse_delft3d_polygons(std::string_view text, const ReadOptions& options);
[[nodiscard]] Drawing parse_counted_rings(std::string_view text, const ReadOptions& options);
/// The same for a file of any name, if it surely has that form.
[[nodiscard]] std::optional<Drawing> try_counted_rings(std::string_view text,
                                                       const ReadOptions& options);
/// `nodes` gives the text of the .node file, and is called only if `text` has no vertices.
[[nodiscard]] Drawing parse_poly(std::string_view text, const std::function<std::string()>& nodes);
/// A table, unless it holds WKT, as a CSV file from a GIS does.
[[nodiscard]] Drawing parse_table_or_wkt(std::string_view text, const ReadOptions& options);

[[nodiscard]] Drawing read_poly(const std::filesystem::path& path, const ReadOptions& options);
[[nodiscard]] Drawing read_through_gdal(const std::filesystem::path& path,
                                        const ReadOptions& options);

/// All that a file of any format holds, in its own coordinates.
[[nodiscard]] Drawing read_drawing(const std::filesystem::path& path, const ReadOptions& options);

/// A parser as a reader for the table of formats.
template <Drawing (*parse)(std::string_view, const ReadOptions&)>
Drawing read_with(const std::filesystem::path& path, const ReadOptions& options) {
  return parse(with_plain_signs(read_text(path)), options);
}

}  // namespace trama
