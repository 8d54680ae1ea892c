#include "io/read/text.h"

#include <iconv.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <fstream>
#include <optional>
#include <string_view>
#include <system_error>
#include <utility>

#include "trama/error.h"

namespace trama {
namespace {

/// What is looked at to tell text from other files, and what is read at a time.
constexpr std::size_t block_bytes = 1 << 16;

struct WideEncoding {
  std::string_view mark;
  const char* name;
};

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr std::array wide_encodings{
    WideEncoding{{"\xFF\xFE\0\0", 4}, "UTF-32LE"}, WideEncoding{{"\0\0\xFE\xFF", 4}, "UTF-32BE"},
    WideEncoding{"\xFF\xFE", "UTF-16LE"}, WideEncoding{"\xFE\xFF", "UTF-16BE"}};

/// The name of the encoding that starts with `head` if it is UTF-16 or UTF-32, or else null.
const char* wide_encoding(std::string_view head) {
  for (const WideEncoding& encoding : wide_encodings) {
    if (head.starts_with(encoding.mark)) {
      return encoding.name;
    }
  }
  // Without a mark, every other byte of a file of numbers is zero.
  std::array<std::size_t, 2> zeros{};
  for (std::size_t k = 0; k < head.size(); ++k) {
    zeros[k % 2] += head[k] == '\0' ? 1 : 0;
  }
  if (std::min(zeros[0], zeros[1]) == 0 && 3 * std::max(zeros[0], zeros[1]) > head.size()) {
    return zeros[0] == 0 ? "UTF-16LE" : "UTF-16BE";
  }
  return nullptr;
}

void require_text(std::string_view head) {
  if (head.starts_with("PK\x03\x04") || head.starts_with("\xD0\xCF\x11\xE0")) {
    throw Error(
        message("this is a workbook or an archive; save the sheet as CSV, or unpack the archive"));
  }
  if (head.find('\0') != std::string_view::npos && wide_encoding(head) == nullptr) {
    throw Error(message("this is not a text file; check that its extension is the right one"));
  }
}

std::optional<std::string> as_utf8(std::string& bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    return std::nullopt;
  }
  std::string text;
  std::string block(block_bytes, '\0');
  char* in = bytes.data();
  std::size_t in_left = bytes.size();
  bool valid = true;
  while (valid && in_left > 0) {
    char* out = block.data();
    std::size_t out_left = block.size();
    valid = iconv(converter, &in, &in_left, &out, &out_left) != static_cast<std::size_t>(-1) ||
            errno == E2BIG;
    text.append(block.data(), out);
  }
  iconv_close(converter);
  return valid ? std::optional(std::move(text)) : std::nullopt;
}

std::string recoded(std::string bytes) {
  if (const char* encoding = wide_encoding(std::string_view(bytes).substr(0, block_bytes))) {
    if (auto text = as_utf8(bytes, encoding)) {
      return std::move(*text);
    }
    throw Error(message("the file starts as %1 text but is damaged or cut short", encoding));
  }
  unsigned char bits = 0;
  for (const char byte : bytes) {
    bits |= static_cast<unsigned char>(byte);
  }
  if (bits >= 0x80) {
    // Windows-1252 leaves five bytes without a letter, and Latin-1 none.
    for (const char* encoding : {"UTF-8", "WINDOWS-1252", "ISO-8859-1"}) {
      if (auto text = as_utf8(bytes, encoding)) {
        return std::move(*text);
      }
    }
  }
  return bytes;
}

void use_line_feeds(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t k = kept; k < text.size(); ++k) {
    if (text[k] != '\r' || text[k + 1] != '\n') {
      text[kept++] = text[k] == '\r' ? '\n' : text[k];
    }
  }
  text.resize(kept);
}

Error unreadable(const std::filesystem::path& path, int error_number) {
  if (error_number == ENOENT) {
    return Error(message("there is no such file; check its name and folder").in(path.string()));
  }
  return Error(message("the file cannot be read: %1", std::generic_category().message(error_number))
                   .in(path.string()));
}

std::string read_bytes(const std::filesystem::path& path, std::size_t most_bytes, bool is_text) {
  std::error_code no_size;
  std::uintmax_t size = std::filesystem::file_size(path, no_size);
  size = no_size ? 0 : size;
  std::ifstream file(path, std::ios::binary);
  std::string bytes;
  std::string block(block_bytes, '\0');
  while (file && std::max<std::uintmax_t>(size, bytes.size()) <= most_bytes) {
    file.read(block.data(), static_cast<std::streamsize>(block.size()));
    const std::string_view read(block.data(), static_cast<std::size_t>(file.gcount()));
    if (bytes.empty()) {
      require_text(is_text ? read : "");
      bytes.reserve(size);
    }
    bytes += read;
  }
  if (std::max<std::uintmax_t>(size, bytes.size()) > most_bytes) {
    throw Error(message("the file is larger than the limit of %1 MiB", most_bytes >> 20));
  }
  if (!file.eof()) {
    throw unreadable(path, errno);
  }
  return bytes;
}

}  // namespace

std::string decode_text(std::string bytes) {
  require_text(std::string_view(bytes).substr(0, block_bytes));
  std::string text = recoded(std::move(bytes));
  if (text.starts_with(utf8_mark)) {
    text.erase(0, utf8_mark.size());
  }
  if (text.ends_with('\x1A')) {  // The end of a file under DOS.
    text.pop_back();
  }
  if (text.find('\0') != std::string::npos) {
    throw Error(message("the file has zero bytes among its text; it may be damaged"));
  }
  use_line_feeds(text);
  return text;
}

void require_readable(const std::filesystem::path& path) {
  if (access(path.c_str(), R_OK) != 0) {
    throw unreadable(path, errno);
  }
  if (std::error_code ignored; std::filesystem::is_directory(path, ignored)) {
    throw Error(message("this is a folder; name a file in it").in(path.string()));
  }
}

std::string read_text(const std::filesystem::path& path, std::size_t most_bytes) {
  require_readable(path);
  try {
    return decode_text(read_bytes(path, most_bytes, true));
  } catch (const Error& error) {
    throw Error(error.cause().in(path.string()));
  }
}

std::string read_binary(const std::filesystem::path& path) {
  require_readable(path);
  return read_bytes(path, limits::file_bytes, false);
}

std::string with_plain_signs(std::string text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> signs{{{"\u00A0", " "},
                                                                                {"\u202F", " "},
                                                                                {"\u2009", " "},
                                                                                {"\u2212", "-"},
                                                                                {"\u2013", "-"},
                                                                                {"\u200B", ""},
                                                                                {utf8_mark, ""}}};
  for (const auto& [typeset, plain] : signs) {
    std::string replaced;
    std::size_t done = 0;
    for (std::size_t at = 0; (at = text.find(typeset, done)) != std::string::npos;
         done = at + typeset.size()) {
      replaced.append(text, done, at - done).append(plain);
    }
    if (done > 0) {
      text = std::move(replaced.append(text, done));
    }
  }
  return text;
}

}  // namespace trama
