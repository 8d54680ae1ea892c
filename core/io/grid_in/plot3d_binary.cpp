// Plot3D grids as Fortran writes them unformatted, with a mark before and after each record, or as
// C does, with none. Nothing in a file names its layout, so each is tried against its length.

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string_view>

#include "io/grid_in/lattice.h"
#include "io/grid_in/source.h"

namespace trama {
namespace {

constexpr std::size_t word_bytes = 4;

/// Numbers in one byte order. Past the end they are 0.
struct BinaryNumbers {
  std::string_view rest{};
  bool big_endian = false;

  std::uint64_t take_bits(std::size_t bytes) {
    std::uint64_t bits = 0;
    for (std::size_t k = 0; k < bytes && k < rest.size(); ++k) {
      bits |= std::uint64_t{static_cast<unsigned char>(rest[k])}
              << 8 * (big_endian ? bytes - 1 - k : k);
    }
    rest.remove_prefix(std::min(bytes, rest.size()));
    return bits;
  }
  std::int64_t take_whole(std::size_t bytes = word_bytes) {
    const std::uint64_t bits = take_bits(bytes);
    return bytes == word_bytes ? static_cast<std::int32_t>(bits) : static_cast<std::int64_t>(bits);
  }
  double take_real(std::size_t bytes) {
    const std::uint64_t bits = take_bits(bytes);
    return bytes == word_bytes ? std::bit_cast<float>(static_cast<std::uint32_t>(bits))
                               : std::bit_cast<double>(bits);
  }
};

/// The records of `file`, if it is nothing but records between marks of this size. The parts of a
/// record of over 2 GiB have negative marks.
std::optional<std::vector<std::string_view>> records_of(BinaryNumbers file,
                                                        std::size_t mark_bytes) {
  const auto take_length = [&] {
    const auto mark = static_cast<std::uint64_t>(file.take_whole(mark_bytes));
    return std::min(mark, 0 - mark);
  };
  std::vector<std::string_view> records;
  while (!file.rest.empty()) {
    const std::uint64_t length = take_length();
    if (length == 0 || length + mark_bytes > file.rest.size()) {
      return std::nullopt;
    }
    records.push_back(file.rest.substr(0, length));
    file.rest.remove_prefix(length);
    if (take_length() != length) {
      return std::nullopt;
    }
  }
  return records;
}

struct BinaryLayout {
  BinaryNumbers values{};  ///< All that follows the header.
  std::vector<Dimensions> sizes{};
  std::size_t dimensions = 0;
  double nodes = 0;  ///< A false header may overflow any whole type.
  std::size_t real_bytes = 0;
  bool has_iblank = false;
};

std::optional<BinaryLayout> read_binary_header(BinaryNumbers file, bool has_block_count,
                                               std::size_t dimensions) {
  const std::int64_t blocks = has_block_count ? file.take_whole() : 1;
  if (blocks < 1 || blocks > static_cast<std::int64_t>(most_plot3d_blocks)) {
    return std::nullopt;
  }
  BinaryLayout layout{.dimensions = dimensions};
  for (std::int64_t block = 0; block < blocks; ++block) {
    Dimensions& size = layout.sizes.emplace_back(Dimensions{1, 1, 1});
    double nodes = 1;
    for (std::size_t axis = 0; axis < dimensions; ++axis) {
      const std::int64_t count = file.take_whole();
      if (count < 1) {
        return std::nullopt;
      }
      size[axis] = static_cast<std::size_t>(count);
      nodes *= static_cast<double>(count);
    }
    layout.nodes += nodes;
  }
  layout.values = file;
  return layout;
}

/// Two layouts may have one length. In the wrong one, reals are read as flags or flags as reals.
bool has_likely_values(const BinaryLayout& layout) {
  BinaryNumbers values = layout.values;
  const std::size_t nodes = layout.sizes[0][0] * layout.sizes[0][1] * layout.sizes[0][2];
  for (std::size_t k = 0; k < nodes * layout.dimensions; ++k) {
    const double size = std::abs(values.take_real(layout.real_bytes));
    if (layout.real_bytes == word_bytes && size != 0 && !std::isnormal(static_cast<float>(size))) {
      return false;
    }
  }
  // A negative iblank names the block that overlaps the node.
  for (std::size_t k = 0; layout.has_iblank && k < nodes; ++k) {
    if (std::abs(values.take_whole()) > static_cast<std::int64_t>(most_plot3d_blocks)) {
      return false;
    }
  }
  return true;
}

/// `first_record` is the length of that, or 0 if there are no marks.
void add_fitting_layouts(BinaryNumbers file, std::size_t first_record,
                         std::vector<BinaryLayout>& layouts) {
  for (const bool has_block_count : {true, false}) {
    for (const std::size_t dimensions : {3, 2}) {
      std::optional<BinaryLayout> layout = read_binary_header(file, has_block_count, dimensions);
      if (!layout || (first_record != 0 && (first_record == word_bytes) != has_block_count)) {
        continue;
      }
      for (const std::size_t real_bytes : {sizeof(double), sizeof(float)}) {
        for (const bool has_iblank : {true, false}) {
          const std::size_t node_bytes = dimensions * real_bytes + (has_iblank ? word_bytes : 0);
          if (layout->nodes * static_cast<double>(node_bytes) ==
              static_cast<double>(layout->values.rest.size())) {
            layout->real_bytes = real_bytes;
            layout->has_iblank = has_iblank;
            layouts.push_back(*layout);
          }
        }
      }
    }
  }
}

/// Takes the marks out of `bytes`, if there are any.
std::vector<BinaryLayout> fitting_layouts(std::string& bytes) {
  std::vector<BinaryLayout> layouts;
  for (const std::size_t mark_bytes : {word_bytes, 2 * word_bytes}) {
    for (const bool big_endian : {false, true}) {
      if (const auto records = records_of({bytes, big_endian}, mark_bytes); records) {
        std::size_t size = 0;
        for (const std::string_view record : *records) {
          std::memmove(bytes.data() + size, record.data(), record.size());
          size += record.size();
        }
        bytes.resize(size);
        add_fitting_layouts({bytes, big_endian}, records->front().size(), layouts);
        return layouts;
      }
    }
  }
  for (const bool big_endian : {false, true}) {
    add_fitting_layouts({bytes, big_endian}, 0, layouts);
  }
  return layouts;
}

}  // namespace

// It starts with a small integer. So does UTF-32 text, but that has a byte-order mark.
bool is_binary_plot3d(const std::filesystem::path& path) {
  using std::string_view_literals::operator""sv;
  std::error_code ignored;
  const std::string head =
      std::filesystem::is_regular_file(path, ignored) ? first_bytes(path, word_bytes) : "";
  return head.find("\0\0"sv) != std::string::npos && head != "\xFF\xFE\0\0"sv &&
         head != "\0\0\xFE\xFF"sv;
}

StoredGrid read_binary_plot3d(const std::filesystem::path& path) {
  std::string bytes = first_bytes(path, checked_file_size(path));
  const std::vector<BinaryLayout> layouts = fitting_layouts(bytes);
  const auto likely = std::ranges::find_if(layouts, has_likely_values);
  if (layouts.empty()) {
    throw Error(
        message("this binary file is as long as no Plot3D grid with its header; it may be "
                "cut short, or hold a solution and not a grid"));
  }
  BinaryLayout layout = likely == layouts.end() ? layouts[0] : *likely;
  StoredGrid stored;
  for (const Dimensions& size : layout.sizes) {
    const std::size_t count = checked_node_count(size);
    Lattice lattice{.size = size};
    for (std::size_t axis = 0; axis < layout.dimensions; ++axis) {
      lattice.coordinates[axis].resize(count);
      std::ranges::generate(lattice.coordinates[axis],
                            [&] { return layout.values.take_real(layout.real_bytes); });
    }
    for (std::size_t k = 0; layout.has_iblank && k < count; ++k) {
      lattice.blanked_nodes.push_back(layout.values.take_whole() == 0);
    }
    add_lattice(stored, lattice);
  }
  return stored;
}

}  // namespace trama
