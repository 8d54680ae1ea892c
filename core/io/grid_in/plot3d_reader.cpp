// Formatted Plot3D grids. Nothing in a file names its layout, so each usual one is tried against
// the count of its numbers.

#include <algorithm>
#include <cmath>
#include <optional>

#include "io/grid_in/lattice.h"
#include "io/grid_in/number_stream.h"
#include "io/grid_in/source.h"

namespace trama {
namespace {

struct Plot3dHeader {
  std::size_t dimensions = 0;
  std::vector<Dimensions> sizes{};
  NumberStream rest;
  double nodes = 0;  // A false header may overflow any whole type.
  std::size_t numbers = 0;
  bool fits_lines = true;  // The block count is alone on its line, and the data start a new one.
};

bool ends_line(NumberStream numbers) {
  const std::size_t line = numbers.line();
  if (numbers.at_end()) {
    return true;
  }
  numbers.next();
  return numbers.line() > line;
}

std::optional<Plot3dHeader> read_plot3d_header(NumberStream numbers, std::size_t total,
                                               bool has_block_count, std::size_t dimensions) {
  const double blocks = has_block_count ? numbers.next() : 1;
  if (!is_count(blocks) || blocks < 1 || blocks > static_cast<double>(most_plot3d_blocks)) {
    return std::nullopt;
  }
  const std::size_t length =
      static_cast<std::size_t>(blocks) * dimensions + (has_block_count ? 1 : 0);
  if (length > total) {
    return std::nullopt;
  }
  Plot3dHeader header{.dimensions = dimensions, .rest = numbers, .numbers = total - length};
  header.sizes.assign(static_cast<std::size_t>(blocks), {1, 1, 1});
  for (Dimensions& size : header.sizes) {
    double nodes = 1;
    for (std::size_t axis = 0; axis < dimensions; ++axis) {
      const double count = header.rest.next();
      if (!is_count(count) || count < 1) {
        return std::nullopt;
      }
      size[axis] = static_cast<std::size_t>(count);
      nodes *= count;
    }
    header.nodes += nodes;
  }
  header.fits_lines = (!has_block_count || ends_line(numbers)) && ends_line(header.rest);
  return header;
}

// x and y, then perhaps z, then perhaps iblank. 0 if the count suits none of these.
std::size_t values_for_each_node(const Plot3dHeader& header) {
  for (std::size_t values = 2; values <= header.dimensions + 1; ++values) {
    if (header.nodes * static_cast<double>(values) == static_cast<double>(header.numbers)) {
      return values;
    }
  }
  return 0;
}

[[noreturn]] void refuse_as_no_plot3d() {
  throw Error(
      message("this is not a Plot3D grid, which starts with its size, such as 41 41 1; an outline "
              "must be meshed first"));
}

Plot3dHeader choose_plot3d_header(const NumberStream& numbers) {
  if (!NumberStream(numbers).digit_follows()) {
    refuse_as_no_plot3d();
  }
  const std::size_t total = numbers.count();
  std::vector<Plot3dHeader> headers;
  for (const bool has_block_count : {true, false}) {
    for (const std::size_t dimensions : {3, 2}) {
      if (auto header = read_plot3d_header(numbers, total, has_block_count, dimensions)) {
        headers.push_back(std::move(*header));
      }
    }
  }
  if (headers.empty()) {
    refuse_as_no_plot3d();
  }
  const Plot3dHeader& best = *std::ranges::max_element(headers, {}, [](const Plot3dHeader& header) {
    return std::pair(values_for_each_node(header) > 0, header.fits_lines);
  });
  if (values_for_each_node(best) == 0) {
    // A stray word is the likelier cause, and has a line to show.
    for (NumberStream rest = numbers; !rest.at_end();) {
      rest.next();
    }
    throw Error(
        message("the header promises %1 nodes, which take %2 numbers, but %3 follow it; the file "
                "is cut short, or its header is wrong",
                best.nodes, best.nodes * static_cast<double>(best.dimensions), best.numbers));
  }
  return best;
}

Lattice read_plot3d_block(NumberStream& numbers, Dimensions size, std::size_t dimensions,
                          std::size_t values) {
  const std::size_t count = checked_node_count(size);
  std::array<std::vector<double>, 4> arrays;
  for (std::size_t k = 0; k < values; ++k) {
    arrays[k].resize(count);
    std::ranges::generate(arrays[k], [&] { return numbers.next(); });
  }
  auto& [x, y, z, iblank] = arrays;
  // After two dimensions the third array is iblank, unless it is all zero or has fractions.
  if (dimensions == 2 && std::ranges::any_of(z, [](double value) { return value != 0; }) &&
      std::ranges::all_of(z, [](double value) { return is_count(std::abs(value)); })) {
    z.swap(iblank);
  }
  Lattice lattice{.size = size, .coordinates = {std::move(x), std::move(y), std::move(z)}};
  for (const double flag : iblank) {
    lattice.blanked_nodes.push_back(flag == 0);
  }
  return lattice;
}

}  // namespace

StoredGrid read_plot3d(const std::filesystem::path& path) {
  if (is_binary_plot3d(path)) {
    return read_binary_plot3d(path);
  }
  const std::string text = grid_text(path);
  Plot3dHeader header = choose_plot3d_header(NumberStream(text));
  StoredGrid stored;
  for (const Dimensions& size : header.sizes) {
    add_lattice(stored, read_plot3d_block(header.rest, size, header.dimensions,
                                          values_for_each_node(header)));
  }
  return stored;
}

}  // namespace trama
