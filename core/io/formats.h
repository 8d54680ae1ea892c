#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "trama/io.h"

namespace trama {

struct CurveExport;
struct Drawing;
struct GridExport;
struct StoredGrid;

using OutlineReader = Drawing (*)(const std::filesystem::path&, const ReadOptions&);
using GridReader = StoredGrid (*)(const std::filesystem::path&);
using GridWriter = void (*)(const GridExport&);
using CurveWriter = void (*)(const CurveExport&);
/// Throws `UsageError` if the format cannot hold this name of a side.
using NameCheck = void (*)(const std::string&);

/// A format, with a function for each thing that Trama can do with it.
struct FormatRow {
  /// Of the coordinates, as the programs that read a grid take them.
  enum class Units { any, lengths, metres_or_degrees };

  std::string_view name{};
  std::string_view title{};
  std::vector<std::string_view> extensions{};  ///< Lower case, with the dot.
  OutlineReader read_outline = nullptr;
  GridReader read_grid = nullptr;
  GridWriter write_grid = nullptr;
  NameCheck check_name = nullptr;
  bool one_block = false;  ///< A file holds no more than one block of a grid.
  CurveWriter write_curve = nullptr;
  bool project = false;  ///< One of Trama's own files, which `project` reads and writes.
  Units units = Units::any;
  bool orthogonal = false;  ///< Its model assumes that grid lines meet at right angles.
  std::vector<std::string_view> companions{};  ///< The extensions of files written beside a grid.

  [[nodiscard]] bool serves(Use use) const;
};

/// Of rows that share an extension and a use, the first is the default.
[[nodiscard]] const std::vector<FormatRow>& format_table();

/// In lower case, with the dot.
[[nodiscard]] std::string extension_of(const std::filesystem::path& path);

/// The row for `path`'s extension in any letter case, or null.
[[nodiscard]] const FormatRow* find_format(Use use, const std::filesystem::path& path);

/// The row called `name` or, if that is empty, the one for `path`'s extension.
/// Throws `UsageError`, with a list of the known ones, if there is none.
[[nodiscard]] const FormatRow& require_format(Use use, const std::filesystem::path& path,
                                              std::string_view name = {});

}  // namespace trama
