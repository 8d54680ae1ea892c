// A level 5 MAT file is a header, then elements. Each is a type, a size and that many bytes; that
// of a matrix holds elements for its flags, its dimensions, its name and its values.

#include "io/grid_in/mat_counts.h"

#include <matio.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <string>
#include <string_view>

#include "base/limits.h"
#include "io/grid_in/mat_stream.h"
#include "io/grid_in/source.h"
#include "trama/error.h"

namespace trama {
namespace {

constexpr std::size_t mat_file_header_bytes = 128;
constexpr std::size_t mat_tag_bytes = 8;
// MATLAB's names have 63 letters; other programs allow more.
constexpr std::size_t longest_mat_name = 4096;
constexpr std::size_t most_mat_dimensions = 32;
// matio takes about 200 bytes for each matrix in a cell or a structure, though none is used.
constexpr std::size_t most_nested_matrices = 1'000'000;
// By matio_types; 0 for what is no number.
constexpr std::array<std::size_t, 14> mat_value_bytes{0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};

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
};

struct MatElement {
  std::uint32_t type = 0;
  std::size_t size = 0;
  std::size_t end = 0;  // With its padding.
};

// Goes through a variable as matio will, and compares each count with what follows it.
class MatChecker {
 public:
  MatChecker(MatStream& stream, std::size_t& matrices) : stream_(stream), matrices_(matrices) {}

  bool variable_is_true() {
    const MatElement variable = take_tag(SIZE_MAX);
    return sound_ && variable.type == MAT_T_MATRIX && matrix_is_true(variable, 0);
  }

 private:
  // An element of up to four bytes has its size in the upper half of its type.
  MatElement take_tag(std::size_t most) {
    const std::uint32_t first = stream_.take_word();
    const bool is_small = first >> 16 != 0;
    const std::size_t size = is_small ? first >> 16 : stream_.take_word();
    sound_ &= !stream_.ran_out() && stream_.taken() + size <= most && (!is_small || size <= 4);
    return {first & 0xFFFF, size, stream_.taken() + (is_small ? 4 : (size + 7) / 8 * 8)};
  }

  // The padding of a variable's last element may be missing.
  void pass(const MatElement& element, std::size_t read = 0) {
    stream_.skip(element.size - std::min(read, element.size));
    sound_ &= !stream_.ran_out();
    stream_.skip(element.end - std::min(element.end, stream_.taken()));
  }

  double take_count(std::size_t end) {
    const MatElement dimensions = take_tag(end);
    sound_ &= dimensions.size % 4 == 0 && dimensions.size >= 4 &&
              dimensions.size <= 4 * most_mat_dimensions;
    double count = 1;
    for (std::size_t k = 0; sound_ && k < dimensions.size; k += 4) {
      count *= stream_.take_word();
    }
    pass(dimensions, dimensions.size);
    return count;
  }

  void pass_name(std::size_t end) {
    const MatElement name = take_tag(end);
    sound_ &= name.size <= longest_mat_name;
    pass(name);
  }

  double take_field_count(std::size_t end) {
    const MatElement length = take_tag(end);
    const double letters = stream_.take_word();
    pass(length, 4);
    const MatElement names = take_tag(end);
    pass(names);
    sound_ &= length.size == 4 && letters <= longest_mat_name && (letters > 0 || names.size == 0);
    const double fields = letters > 0 ? std::floor(static_cast<double>(names.size) / letters) : 0;
    sound_ &= fields <= most_nested_matrices;
    return fields;
  }

  // The count of the matrices among the remaining elements.
  double pass_members(std::size_t end, std::size_t depth) {
    double members = 0;
    // Some programs overstate a packed variable's size, so its stream may end first.
    while (sound_ && stream_.taken() + mat_tag_bytes <= end) {
      const std::size_t start = stream_.taken();
      const MatElement member = take_tag(end);
      if (stream_.taken() == start) {
        sound_ = true;
        break;
      }
      if (sound_ && member.type == MAT_T_MATRIX) {
        ++members;
        sound_ = member.size == 0 || matrix_is_true(member, depth + 1);
        count_matrix();
        stream_.skip(member.end - std::min(member.end, stream_.taken()));
      } else {
        pass(member);
      }
    }
    return members;
  }

  void count_matrix() {
    if (++matrices_ > most_nested_matrices) {
      throw Error(
          message("the file's cells and structures hold more than the limit of %1 matrices; "
                  "save the grid alone, with save('grid.mat', 'x', 'y')",
                  most_nested_matrices));
    }
  }

  bool matrix_is_true(const MatElement& matrix, std::size_t depth) {
    const std::size_t end = stream_.taken() + matrix.size;
    const MatElement flags = take_tag(end);
    const std::uint32_t kind = stream_.take_word() & 0xFF;
    stream_.take_word();
    if (!sound_ || flags.size != 8 || kind > MAT_C_OPAQUE || depth > limits::nesting) {
      return false;
    }
    // An object of a newer class has no dimensions.
    const double count = kind == MAT_C_OPAQUE ? 0 : take_count(end);
    pass_name(end);
    if (kind >= MAT_C_DOUBLE && kind <= MAT_C_UINT64) {
      const MatElement values = take_tag(end);
      pass(values);
      sound_ &= values.type < mat_value_bytes.size() && mat_value_bytes[values.type] > 0 &&
                count * static_cast<double>(mat_value_bytes[values.type]) ==
                    static_cast<double>(values.size);
    }
    const double members = kind == MAT_C_STRUCT ? count * take_field_count(end)
                           : kind == MAT_C_CELL || kind == MAT_C_FUNCTION ? count
                                                                          : 0;
    const double found = pass_members(end, depth);
    const bool is_dense = kind == MAT_C_CHAR || kind == MAT_C_STRUCT;
    return sound_ && found >= members &&
           (!is_dense || count <= static_cast<double>(stream_.taken()));
  }

  MatStream& stream_;
  std::size_t& matrices_;
  bool sound_ = true;
};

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
  std::size_t matrices = 0;
  while (at + mat_tag_bytes <= size) {
    const std::string tag = bytes_at(file, at, mat_tag_bytes);
    MatBytes words{tag, big_endian};
    const bool packed = words.take_word() == MAT_T_COMPRESSED;
    const std::size_t length = mat_tag_bytes + words.take_word();
    const std::size_t skipped = packed ? mat_tag_bytes : 0;
    file.seekg(static_cast<std::streamoff>(at + skipped));
    at += length;
    MatStream stream(file, length - skipped, packed, big_endian);
    if (at > size || !MatChecker(stream, matrices).variable_is_true()) {
      return false;
    }
  }
  return true;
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
