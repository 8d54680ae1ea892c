#include "io/read/gis_sources.h"

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <utility>

#include "io/formats.h"
#include "io/read/archive.h"
#include "io/read/foreign_files.h"
#include "io/read/gis_text.h"
#include "io/read/text.h"

namespace trama {
namespace {

constexpr const char* shapefile_driver = "ESRI Shapefile";
/// Of an archive's files, those with the first of these extensions that occurs are read.
constexpr std::array archived_extensions{".shp", ".gpkg", ".kml", ".geojson", ".dxf", ".json"};

/// The content of the file that is named like the source, but for this extension, if there is one.
using Companion = std::function<std::optional<std::string>(const std::string&)>;

GisSource source_in_memory(const std::string& stem, const std::string& extension,
                           const Companion& companion, MemoryFolder& folder) {
  std::string bytes = companion(extension).value_or("");
  GisSource source{.driver = "GeoJSON"};
  if (extension == ".shp") {
    source = {.driver = shapefile_driver, .lacks_index = true};
    for (const std::string other : {".shx", ".dbf", ".prj", ".cpg"}) {
      if (std::optional<std::string> more = companion(other)) {
        folder.add(stem + other, std::move(*more));
        source.lacks_index &= other != ".shx";
      }
    }
  } else if (extension == ".gpkg") {
    source.driver = "GPKG";
  } else if (extension == ".dxf") {
    source.driver = "DXF";
    bytes = with_dxf_header(std::move(bytes));
  } else if (extension == ".kml") {
    source.driver = "KML";
    bytes = with_regular_coordinates(utf8_markup(std::move(bytes)));
  } else {
    bytes = utf8_markup(std::move(bytes));
    source.if_refused = foreign_json(bytes);
  }
  source.name = folder.add(stem + extension, std::move(bytes));
  return source;
}

std::vector<GisSource> archived_sources(Archive&& archive, MemoryFolder& folder) {
  using Path = std::filesystem::path;
  std::vector<GisSource> sources;
  for (const std::string extension : archived_extensions) {
    for (const std::string& member : archive.members()) {
      if (extension_of(member) != extension) {
        continue;
      }
      const std::string stem = Path(member).replace_extension().string();
      const auto companion = [&](const std::string& wanted) -> std::optional<std::string> {
        const auto found = std::ranges::find_if(archive.members(), [&](const std::string& other) {
          return other.size() == stem.size() + wanted.size() && other.starts_with(stem) &&
                 extension_of(other) == wanted;
        });
        return found == archive.members().end() ? std::nullopt
                                                : std::optional(archive.read(*found));
      };
      // The number keeps apart those of one name in different folders.
      const std::string name =
          std::to_string(sources.size() + 1) + '-' + Path(member).stem().string();
      sources.push_back(source_in_memory(name, extension, companion, folder));
    }
    if (!sources.empty()) {
      return sources;
    }
  }
  throw Error(
      message("the archive holds no Shapefile, GeoPackage, KML, GeoJSON or DXF file; "
              "unpack it, and open the file that has the outline"));
}

std::optional<std::filesystem::path> file_beside(std::filesystem::path path,
                                                 std::string extension) {
  for (int attempt = 0; attempt < 2; ++attempt) {
    if (std::error_code ignored;
        std::filesystem::exists(path.replace_extension(extension), ignored)) {
      return path;
    }
    std::transform(extension.begin() + 1, extension.end(), extension.begin() + 1,
                   [](char letter) { return static_cast<char>(letter - 'a' + 'A'); });
  }
  return std::nullopt;
}

}  // namespace

std::vector<GisSource> gis_sources(const std::filesystem::path& path, MemoryFolder& folder,
                                   GdalSession& session) {
  const std::string extension = extension_of(path);
  if (extension == ".zip" || extension == ".kmz") {
    return archived_sources(Archive(read_binary(path), session), folder);
  }
  if (extension == ".gpkg" || (extension == ".shp" && file_beside(path, ".shx"))) {
    return {{gdal_path(path), extension == ".shp" ? shapefile_driver : "GPKG"}};
  }
  const auto companion = [&](const std::string& wanted) -> std::optional<std::string> {
    const auto other = wanted == extension ? path : file_beside(path, wanted);
    return other ? std::optional(read_binary(*other)) : std::nullopt;
  };
  return {source_in_memory("layer", extension, companion, folder)};
}

}  // namespace trama
