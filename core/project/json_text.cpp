#include "project/json_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <nlohmann/json.hpp>

#include "base/limits.h"
#include "trama/error.h"

namespace trama {
namespace {

void append_json(std::string& text, const Json& value, std::size_t depth) {
  const auto is_plain = [](const Json& item) { return item.is_primitive() && !item.is_string(); };
  if (!value.is_structured() ||
      (value.is_array() && std::all_of(value.begin(), value.end(), is_plain))) {
    text += value.dump();
    return;
  }
  text += value.is_array() ? '[' : '{';
  for (auto item = value.begin(); item != value.end(); ++item) {
    text.append(item == value.begin() ? "\n" : ",\n").append(2 * (depth + 1), ' ');
    if (value.is_object()) {
      text += Json(item.key()).dump() + ": ";
    }
    append_json(text, *item, depth + 1);
  }
  text.append("\n").append(2 * depth, ' ') += value.is_array() ? ']' : '}';
}

std::size_t line_at(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  return static_cast<std::size_t>(std::count(before.begin(), before.end(), '\n')) + 1;
}

void check_nesting(std::string_view text) {
  long long depth = 0;
  bool in_string = false;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char letter = text[k];
    if (letter == '"') {
      in_string = !in_string;
    } else if (in_string) {
      k += letter == '\\' ? 1 : 0;
    } else if (letter == ']' || letter == '}') {
      --depth;
    } else if ((letter == '[' || letter == '{') &&
               ++depth > static_cast<long long>(limits::nesting)) {
      throw Error(message("brackets are nested more than %1 deep, which no file of Trama's is",
                          limits::nesting)
                      .in("", line_at(text, k)));
    }
  }
}

/// FNV-1a (Fowler, Noll and Vo), 64 bits.
class Checksum {
 public:
  void add(const Json& value) {
    if (value.is_number()) {
      add_word(std::bit_cast<std::uint64_t>(value.get<double>() + 0.0));  // −0 counts as 0.
    } else if (value.is_string()) {
      add_text(value.get_ref<const std::string&>());
    } else if (value.is_structured()) {
      add_word(value.size());
      for (auto item = value.begin(); item != value.end(); ++item) {
        if (value.is_object()) {
          add_text(item.key());
        }
        add(*item);
      }
    } else {
      add_text(value.dump());
    }
  }
  [[nodiscard]] std::uint64_t sum() const { return sum_; }

 private:
  void add_byte(std::uint8_t byte) { sum_ = (sum_ ^ byte) * 0x100000001b3U; }
  void add_word(std::uint64_t word) {
    for (unsigned shift = 0; shift < 64; shift += 8) {
      add_byte(static_cast<std::uint8_t>(word >> shift));
    }
  }
  void add_text(const std::string& text) {
    add_word(text.size());
    for (const char letter : text) {
      add_byte(static_cast<std::uint8_t>(letter));
    }
  }

  std::uint64_t sum_ = 0xcbf29ce484222325U;
};

}  // namespace

std::string json_text(const Json& value) {
  std::string text;
  append_json(text, value, 0);
  text += '\n';
  return text;
}

Json json_string(const std::string& text) {
  return Json::parse(Json(text).dump(-1, ' ', false, Json::error_handler_t::replace));
}

Json parse_json(std::string_view text) {
  check_nesting(text);
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    const Message cause =
        error.byte > text.size()
            ? message("the file is damaged: it ends too soon; copy or save it again")
            : message("the file is damaged here, or is not one of Trama's; copy or save it again");
    throw Error(cause.in("", line_at(text, error.byte - 1)));
  } catch (const Json::out_of_range&) {
    throw Error(message("the file is damaged: a number is too large; copy or save it again"));
  }
}

std::string json_checksum(const Json& value) {
  Checksum checksum;
  checksum.add(value);
  return fmt::format("{:016x}", checksum.sum());
}

}  // namespace trama
