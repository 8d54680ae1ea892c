// A level 5 MAT file is a header, then elements. Each is a type, a size and that many bytes; that
// of a matrix holds elements for its flags, its dimensions, its name and its values.

#include "io/grid_in/mat_counts.h"

#include <matio.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <fstream>
#include <string>
#include <string_view>

#include "io/grid_in/source.h"

namespace trama {
namespace {

constexpr std::size_t mat_file_header_bytes = 128;
constexpr std::size_t mat_tag_bytes = 8;
constexpr std::size_t mat_preamble_bytes = 4096;  // More than precedes a matrix's values.
// By matio_types; 0 for what is no number.
constexpr std::array<std::size_t, 14> mat_value_bytes{0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};

struct MatElement {
  std::uint32_t type = 0;
  std::size_t size = 0;
  std::string_view data{};  // As much of it as is at hand.
};

struct MatBytes {
  std::string_view rest;
  bool big_endian;

  std::uint32_t take_word() {
    std::uint32_t word = 0;
    for (std::size_t k = 0; k < 4 && !rest.empty(); ++k, rest.remove_prefix(1)) {
      word |= std::uint32_t{static_cast<unsigned char>(rest[0])} << 8 * (big_endian ? 3 - k : k);
    }
    return word;
  }

  // An element of up to four bytes has its size in the upper half of its type.
  MatElement take_element() {
    const std::uint32_t first = take_word();
    const bool is_small = first >> 16 != 0;
    const std::size_t size = is_small ? first >> 16 : take_word();
    const MatElement element{first & 0xFFFF, size, rest.substr(0, size)};
    rest.remove_prefix(std::min(rest.size(), is_small ? 4 : (size + 7) / 8 * 8));
    return element;
  }
};

std::string inflated_start(std::string_view packed) {
  std::string start(mat_preamble_bytes, '\0');
  uLongf size = start.size();
  // It fails for want of room or of input, but keeps what it has made.
  uncompress(reinterpret_cast<Bytef*>(start.data()), &size,
             reinterpret_cast<const Bytef*>(packed.data()), packed.size());
  return start;
}

bool matrix_counts_are_true(const MatElement& matrix, bool big_endian) {
  MatBytes parts{matrix.data, big_endian};
  const std::uint32_t kind = MatBytes{parts.take_element().data, big_endian}.take_word() & 0xFF;
  double count = 1;
  for (MatBytes dimensions{parts.take_element().data, big_endian}; !dimensions.rest.empty();) {
    count *= dimensions.take_word();
  }
  if (kind < MAT_C_DOUBLE || kind > MAT_C_UINT64) {
    const bool is_dense = kind == MAT_C_CELL || kind == MAT_C_STRUCT || kind == MAT_C_CHAR;
    return !is_dense || count <= static_cast<double>(matrix.size);
  }
  parts.take_element();
  const MatElement values = parts.take_element();
  return values.type < mat_value_bytes.size() && values.size <= matrix.size &&
         count * static_cast<double>(mat_value_bytes[values.type]) ==
             static_cast<double>(values.size);
}

std::string bytes_at(std::ifstream& file, std::size_t at, std::size_t count) {
  std::string bytes(count, '\0');
  file.seekg(static_cast<std::streamoff>(at)).read(bytes.data(), std::ssize(bytes));
  return bytes;
}

// A level 4 matrix is five words, its name and its values. The words are a code whose tens tell the
// type of the values, the rows, the columns, 1 if it is complex, and the name's length.
bool level_4_counts_are_true(std::ifstream& file, std::size_t size) {
  constexpr std::size_t head_bytes = 20;
  constexpr std::array<double, 10> value_bytes{8, 4, 4, 2, 2, 1};
  constexpr std::uint32_t largest_code = 4052;
  std::size_t at = 0;
  while (at + head_bytes <= size) {
    const std::string head = bytes_at(file, at, head_bytes);
    MatBytes words{head, MatBytes{head, false}.take_word() > largest_code};
    double bytes = value_bytes[words.take_word() / 10 % 10];
    bytes *= words.take_word();
    bytes *= words.take_word();
    bytes *= words.take_word() == 0 ? 1 : 2;
    bytes += words.take_word();
    if (bytes > static_cast<double>(size - at - head_bytes)) {
      return false;
    }
    at += head_bytes + static_cast<std::size_t>(bytes);
  }
  return at == size;
}

bool level_5_counts_are_true(std::ifstream& file, std::size_t size, bool big_endian) {
  std::size_t at = mat_file_header_bytes;
  while (at + mat_tag_bytes <= size) {
    std::string start = bytes_at(file, at, std::min(mat_preamble_bytes, size - at));
    MatElement element = MatBytes{start, big_endian}.take_element();
    at += mat_tag_bytes + element.size;
    if (element.type == MAT_T_COMPRESSED) {
      const std::size_t most = element.size * most_zlib_ratio;
      start = inflated_start(element.data);
      element = MatBytes{start, big_endian}.take_element();
      if (element.size > most) {
        return false;
      }
    }
    if (element.type == MAT_T_MATRIX && !matrix_counts_are_true(element, big_endian)) {
      return false;
    }
  }
  return at <= size;
}

}  // namespace

bool mat_counts_are_true(const std::filesystem::path& path) {
  const std::size_t size = checked_file_size(path);
  std::ifstream file(path, std::ios::binary);
  const std::string header = bytes_at(file, 0, std::min(size, mat_file_header_bytes));
  using std::string_view_literals::operator""sv;
  const auto is_marked = [&](std::string_view version_and_order) {
    return size >= mat_file_header_bytes && header.ends_with(version_and_order);
  };
  // Version 7.3 is in HDF5, which checks itself.
  if (is_marked("\0\2IM"sv) || is_marked("\2\0MI"sv)) {
    return true;
  }
  if (is_marked("\0\1IM"sv) || is_marked("\1\0MI"sv)) {
    return level_5_counts_are_true(file, size, header.back() == 'I');
  }
  return level_4_counts_are_true(file, size);
}

}  // namespace trama
