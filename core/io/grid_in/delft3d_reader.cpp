// Delft3D's curvilinear grid, with the enclosure and the dry points beside it if there are any.

#include <algorithm>
#include <cmath>
#include <optional>

#include "grid/topology.h"
#include "io/common/delft3d.h"
#include "io/common/names.h"
#include "io/grid_in/enclosure.h"
#include "io/grid_in/lattice.h"
#include "io/grid_in/missing_nodes.h"
#include "io/grid_in/number_stream.h"
#include "io/grid_in/source.h"
#include "io/read/foreign_files.h"
#include "io/read/words.h"

namespace trama {
namespace {

// Old files have six or seven digits, and print the missing value with more in the header.
constexpr double missing_value_tolerance = 1e-6;

struct GrdHeader {
  std::optional<std::array<std::size_t, 2>> size{};
  double missing = 0;
  bool spherical = false;
  std::string crs{};
};

bool mentions(std::string_view line, std::string_view words) {
  return folded(line).find(folded(words)) != std::string::npos;
}

void read_grd_header_line(GrdHeader& header, std::string_view line, std::size_t number) {
  line = trimmed(line);
  if (line.starts_with(grd_crs_comment)) {
    header.crs = line.substr(grd_crs_comment.size());
  } else if (line.starts_with('*') && number > 1) {
    return;
  } else if (mentions(line, "Missing Value")) {
    header.missing = NumberStream(line.substr(line.find('=') + 1), number).next();
  } else if (mentions(line, "Coordinate System") || (number == 1 && mentions(line, "Spherical"))) {
    header.spherical = mentions(line, "Spherical");
  } else if (!header.size && !line.empty() &&
             line.find_first_not_of("0123456789 \t,") == std::string_view::npos) {
    NumberStream numbers(line, number);
    const std::array size{numbers.next(), numbers.next()};
    if (std::ranges::all_of(size, is_count)) {
      header.size = {static_cast<std::size_t>(size[0]), static_cast<std::size_t>(size[1])};
    }
  }
}

// Where the next "ETA=" starts, and where its row's number does; both are the end if none is left.
std::array<std::size_t, 2> next_row_label(std::string_view text, std::size_t from) {
  for (std::size_t at = text.find('=', from); at != std::string_view::npos;
       at = text.find('=', at + 1)) {
    const std::size_t end = text.substr(0, at).find_last_not_of(" \t") + 1;
    if (end >= from + 3 && alike(text.substr(end - 3, 3), "ETA") &&
        (end == 3 || is_blank(text[end - 4]))) {
      return {end - 3, at + 1};
    }
  }
  return {text.size(), text.size()};
}

}  // namespace

StoredGrid read_delft3d(const std::filesystem::path& path) {
  constexpr std::size_t surfer_mark_bytes = 4;
  if (std::error_code ignored; std::filesystem::is_regular_file(path, ignored)) {
    if (const auto foreign = foreign_text(first_bytes(path, surfer_mark_bytes))) {
      throw Error(*foreign);
    }
  }
  if (is_binary_plot3d(path)) {
    return read_binary_plot3d(path);
  }
  const std::string content = grid_text(path);
  const std::string_view text = content;
  auto label = next_row_label(text, 0);
  // Plot3D files have this extension too.
  if (label[0] == text.size() && NumberStream(text).digit_follows()) {
    return read_plot3d(path);
  }
  GrdHeader header;
  std::size_t line = 1;
  for (std::size_t at = 0, end = 0; (end = text.find('\n', at)) < label[0]; at = end + 1) {
    read_grd_header_line(header, text.substr(at, end - at), line++);
  }
  if (!header.size || label[0] == text.size()) {
    throw Error(message(
        "this is not a Delft3D grid, which has its size and then rows that start with ETA="));
  }
  Grid grid{.ni = (*header.size)[0], .nj = (*header.size)[1]};
  const std::size_t count = checked_node_count({grid.ni, grid.nj, 1});

  std::vector<double> values;
  while (label[0] < text.size()) {
    const auto next = next_row_label(text, label[1]);
    const std::string_view row = text.substr(label[1], next[0] - label[1]);
    NumberStream numbers(row, line);
    numbers.next();
    if (const std::size_t found = numbers.count(); found != grid.ni) {
      throw Error(message("this row has %1 numbers, but the header promises %2", found, grid.ni)
                      .in({}, line));
    }
    if (values.size() == 2 * count) {
      throw Error(message("there are more rows than the header promises").in({}, line));
    }
    while (!numbers.at_end()) {
      values.push_back(numbers.next());
    }
    line += static_cast<std::size_t>(std::ranges::count(row, '\n'));
    label = next;
  }
  if (values.size() < 2 * count) {
    throw Error(message("the file has %1 rows, but the header promises %2 of x and %2 of y",
                        values.size() / grid.ni, grid.nj));
  }

  const auto is_missing = [&](double value) {
    return std::abs(value - header.missing) <= missing_value_tolerance * std::abs(header.missing);
  };
  std::vector<bool> missing(count);
  for (std::size_t k = 0; k < count; ++k) {
    grid.nodes.push_back({values[k], values[count + k]});
    missing[k] = is_missing(values[k]) && is_missing(values[count + k]);
  }
  StoredGrid stored{.crs = header.crs.empty() && header.spherical ? "EPSG:4326" : header.crs};
  fill_missing_nodes(grid, missing, stored.warnings);
  apply_enclosure_and_dry_points(path, grid);
  stored.blocks.push_back(std::move(grid));
  return stored;
}

}  // namespace trama
