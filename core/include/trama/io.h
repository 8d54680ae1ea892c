#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "trama/mesh.h"

namespace trama {

/// What a file can be used for.
enum class Use { read_outline, read_grid, read_project, write_grid, write_curve, write_project };

/// A row of the one table of formats, from which both programs build their help and dialogs.
struct Format {
  std::string_view name{};                     ///< For `--format`, such as `msh22`.
  std::string_view title{};                    ///< For people.
  std::vector<std::string_view> extensions{};  ///< Lower case, with the dot.
};

[[nodiscard]] std::vector<Format> formats(Use use);

// Outlines in

struct ReadOptions {
  std::string crs{};                     ///< The coordinate system of a file that names none.
  std::optional<std::size_t> feature{};  ///< Which polygon, from 0; the largest if absent.
  std::optional<std::array<std::size_t, 2>> columns{};  ///< Of x and y in a table, from 0.
  std::optional<char> decimal_mark{};
  bool all_features = false;                   ///< Unite the file's polygons.
  std::optional<std::array<double, 4>> box{};  ///< Keep what is inside: west, south, east, north.
  bool land = false;                           ///< The polygons are land, in a box of water.
  std::optional<Point> at{};                   ///< Of several bodies of water, the one here.
  double level = 0;                            ///< The height of a raster's shore.
  bool depths = false;                         ///< A raster holds depths, positive down.
  bool slit = false;  ///< Two closed rings in a row are one shore with a slit.

  bool operator==(const ReadOptions&) const = default;
};

/// One of a file's polygons, for choosing among them.
struct Feature {
  std::string name{};
  double area = 0;
  std::size_t vertices = 0;
  bool island = false;  ///< Whether it lies within another.
};

struct OutlineFile {
  Outline outline{};  ///< Projected onto its frame's plane.
  std::vector<Feature> features{};
  std::size_t feature = 0;  ///< The one that was taken.
  Warnings warnings{};
};

[[nodiscard]] OutlineFile read_outline(const std::filesystem::path& path,
                                       const ReadOptions& options = {});
/// Reads rows of coordinates as a spreadsheet copies them. Any number of rows will do.
[[nodiscard]] std::vector<Point> parse_rows(std::string_view text);
/// `read_outline`, then `make_contour`.
[[nodiscard]] Contour read_contour(const std::filesystem::path& path);

// Coordinates

/// From the frame's plane to `crs`, or to the input's coordinates if that is empty.
void from_plane(const Frame& frame, std::span<Point> points, const std::string& crs = {});
/// From the input's coordinates to the frame's plane.
void to_plane(const Frame& frame, std::span<Point> points);
/// `message` with the points among its arguments in the input's coordinates.
[[nodiscard]] Message in_input_coordinates(Message message, const Frame& frame);

// Grids in and out

struct GridFile {
  std::vector<Grid> blocks{};  ///< Counter-clockwise, and projected onto the frame's plane.
  Frame frame{};
  Warnings warnings{};
};

[[nodiscard]] GridFile read_grid(const std::filesystem::path& path,
                                 const ReadOptions& options = {});

struct ExportOptions {
  std::string format{};  ///< A format's name; the extension decides if empty.
  std::string crs{};     ///< The input's if empty.
  std::array<std::string, 4> side_names{"side1", "side2", "side3", "side4"};
  bool blocks =
      false;  ///< Cut the wet cells into whole rectangles, where the format holds several.

  bool operator==(const ExportOptions&) const = default;
};

/// Throws what `write_grid` would for the extension or the names, without writing.
void check_grid_output(const std::filesystem::path& path, const ExportOptions& options = {});

/// Writes `blocks`, which lie in the frame's plane. An earlier file is replaced only by a whole
/// one. The warnings tell what the format could not keep.
Warnings write_grid(std::span<const Grid> blocks, const Frame& frame,
                    const std::filesystem::path& path, const ExportOptions& options = {},
                    const Progress& progress = {});
/// The same with the meshes' joints, named boundaries and fields.
Warnings write_meshes(std::span<const Mesh> blocks, const Frame& frame,
                      const std::filesystem::path& path, const ExportOptions& options = {},
                      const Progress& progress = {});
void write_grid(const Grid& grid, const std::filesystem::path& path);

// Curves out

struct CurveExportOptions {
  double tolerance = 0;  ///< 0 picks one from the size of the region.
  Approximation method = Approximation::hermite;
  int degree = 0;  ///< Of polynomial pieces; 0 gives cubics in SVG and the exact curve in DXF.
  std::size_t points = 1000;  ///< Of a table.
  std::string crs{};          ///< The input's if empty.

  bool operator==(const CurveExportOptions&) const = default;
};

/// Throws what `write_curve` would for the extension or the options, without writing.
void check_curve_output(const std::filesystem::path& path, const CurveExportOptions& options = {});

/// Writes `shore`, which lies in the frame's plane. The tolerance is a length in that plane.
void write_curve(const ArcLength& shore, const Frame& frame, const std::filesystem::path& path,
                 const CurveExportOptions& options = {}, const Progress& progress = {});

}  // namespace trama
