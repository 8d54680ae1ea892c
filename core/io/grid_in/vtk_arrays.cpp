#include "io/grid_in/vtk_arrays.h"

#include <zlib.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <utility>

#include "io/common/base64.h"
#include "io/grid_in/number_stream.h"
#include "io/grid_in/source.h"
#include "trama/error.h"

namespace trama {
namespace {

constexpr std::size_t longest_vtk_text = 100'000;

[[noreturn]] void refuse_damaged_array() {
  throw Error(
      message("an array does not hold what its header promises; the file is damaged or cut "
              "short"));
}

template <typename Value>
Value value_at(const char* bytes, bool swaps) {
  std::array<char, sizeof(Value)> ordered{};
  std::memcpy(ordered.data(), bytes, ordered.size());
  if (swaps) {
    std::ranges::reverse(ordered);
  }
  return std::bit_cast<Value>(ordered);
}

struct VtkType {
  std::string_view name;
  std::size_t size;
  double (*read)(const char*, bool);
};

template <typename Value>
constexpr VtkType vtk_type(std::string_view name) {
  return {name, sizeof(Value), [](const char* bytes, bool swaps) {
            return static_cast<double>(value_at<Value>(bytes, swaps));
          }};
}

constexpr std::array vtk_types{vtk_type<double>("Float64"),     vtk_type<float>("Float32"),
                               vtk_type<std::int8_t>("Int8"),   vtk_type<std::uint8_t>("UInt8"),
                               vtk_type<std::int16_t>("Int16"), vtk_type<std::uint16_t>("UInt16"),
                               vtk_type<std::int32_t>("Int32"), vtk_type<std::uint32_t>("UInt32"),
                               vtk_type<std::int64_t>("Int64"), vtk_type<std::uint64_t>("UInt64")};

// The bytes of one array: sizes, then data.
struct ArrayStream {
  std::string_view rest;
  bool is_base64;
  bool has_long_sizes;
  bool swaps;
  std::string decoded{};

  std::string take(std::size_t count) {
    if (count > decoded.size() + rest.size()) {
      refuse_damaged_array();
    }
    if (is_base64) {
      decode_base64(rest, decoded, count);
    } else {
      decoded = rest.substr(0, count);
      rest.remove_prefix(count);
    }
    if (decoded.size() < count) {
      refuse_damaged_array();
    }
    std::string taken = std::exchange(decoded, decoded.substr(count));
    taken.resize(count);
    return taken;
  }

  std::size_t take_size() {
    return has_long_sizes ? value_at<std::uint64_t>(take(sizeof(std::uint64_t)).data(), swaps)
                          : value_at<std::uint32_t>(take(sizeof(std::uint32_t)).data(), swaps);
  }
};

// The sizes are the count of blocks, the size of a full one, that of the last if it is not full,
// and each block's size when compressed.
std::string inflated_blocks(ArrayStream& stream, std::size_t most) {
  const std::size_t blocks = stream.take_size();
  const std::size_t full_size = stream.take_size();
  const std::size_t last_size = stream.take_size();
  std::vector<std::size_t> packed_sizes;
  while (packed_sizes.size() < blocks) {
    packed_sizes.push_back(stream.take_size());
  }
  std::string bytes;
  for (std::size_t k = 0; k < blocks; ++k) {
    const std::string packed = stream.take(packed_sizes[k]);
    const std::size_t size = k + 1 == blocks && last_size > 0 ? last_size : full_size;
    if (size > most - bytes.size() || size > most_zlib_ratio * packed.size()) {
      refuse_damaged_array();
    }
    bytes.resize(bytes.size() + size);
    uLongf made = size;
    if (uncompress(reinterpret_cast<Bytef*>(&bytes[bytes.size() - size]), &made,
                   reinterpret_cast<const Bytef*>(packed.data()), packed.size()) != Z_OK ||
        made != size) {
      refuse_damaged_array();
    }
  }
  return bytes;
}

bool has_attribute(pugi::xml_node node, const char* name, std::string_view value) {
  return node.attribute(name).value() == value;
}

std::vector<double> ascii_numbers(pugi::xml_node array, std::size_t least, std::size_t most) {
  const std::string_view text = array.child_value();
  NumberStream stream(text);
  const std::size_t count = stream.count();
  if (count < least || count > std::min(most, text.size())) {
    refuse_damaged_array();
  }
  std::vector<double> numbers(count);
  try {
    std::ranges::generate(numbers, [&] { return stream.next(); });
  } catch (const Error& error) {
    // Its line is counted from the array's start, not the file's.
    throw Error({error.cause().pattern, error.cause().arguments});
  }
  return numbers;
}

}  // namespace

// Raw appended data are not XML, so the parser gets only what comes before them.
VtkDocument::VtkDocument(std::string_view content) {
  std::string head;
  std::string_view markup = content;
  const std::size_t mark = content.find('_', content.find('>', content.find("<AppendedData")));
  if (mark != std::string_view::npos) {
    appended_ = content.substr(mark + 1);
    head = std::string(content.substr(0, mark)) + "</AppendedData></VTKFile>";
    markup = head;
  }
  const pugi::xml_parse_result parsed =
      xml_.load_buffer(markup.data(), markup.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!parsed) {
    const auto line =
        std::ranges::count(markup.substr(0, static_cast<std::size_t>(parsed.offset)), '\n') + 1;
    throw Error(message("this is not a VTK XML file, or it is damaged or cut short")
                    .in({}, static_cast<std::size_t>(line)));
  }
  swaps_bytes_ =
      has_attribute(root(), "byte_order", "BigEndian") != (std::endian::native == std::endian::big);
}

std::vector<double> VtkDocument::numbers(pugi::xml_node array, std::size_t count) const {
  if (has_attribute(array, "format", "ascii")) {
    return ascii_numbers(array, count, count);
  }
  const std::string_view name = array.attribute("type").value();
  const auto* type = std::ranges::find(vtk_types, name, &VtkType::name);
  if (type == vtk_types.end()) {
    throw Error(message("an array has the type \"%1\", which is not one of VTK's numbers", name));
  }
  const std::string stored = bytes(array, count * type->size);
  if (stored.size() != count * type->size) {
    refuse_damaged_array();
  }
  std::vector<double> values(count);
  for (std::size_t k = 0; k < count; ++k) {
    values[k] = type->read(&stored[k * type->size], swaps_bytes_);
  }
  return values;
}

std::string VtkDocument::text(pugi::xml_node array) const {
  std::string letters;
  if (has_attribute(array, "format", "ascii")) {
    for (const double code : ascii_numbers(array, 0, longest_vtk_text)) {
      letters += static_cast<char>(static_cast<int>(std::clamp<double>(code, INT8_MIN, UINT8_MAX)));
    }
  } else {
    letters = bytes(array, longest_vtk_text);
  }
  return letters.substr(0, letters.find('\0'));
}

std::string VtkDocument::bytes(pugi::xml_node array, std::size_t most) const {
  ArrayStream stream{array.child_value(), true, has_attribute(root(), "header_type", "UInt64"),
                     swaps_bytes_};
  if (has_attribute(array, "format", "appended")) {
    const std::size_t offset = array.attribute("offset").as_ullong();
    stream.rest = appended_.substr(std::min(offset, appended_.size()));
    stream.is_base64 = !has_attribute(root().child("AppendedData"), "encoding", "raw");
  }
  const std::string_view compressor = root().attribute("compressor").value();
  if (compressor.empty()) {
    return stream.take(stream.take_size());
  }
  if (compressor != "vtkZLibDataCompressor") {
    throw Error(message("the file is compressed by %1; save it with ZLib or with no compressor",
                        compressor));
  }
  return inflated_blocks(stream, most);
}

}  // namespace trama
