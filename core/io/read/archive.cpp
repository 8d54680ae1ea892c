#include "io/read/archive.h"

#include <cpl_string.h>
#include <cpl_vsi.h>

#include <algorithm>
#include <filesystem>
#include <memory>
#include <string_view>

#include "base/limits.h"
#include "io/read/words.h"
#include "trama/error.h"

namespace trama {
namespace {

/// Coordinates pack to a third and tables of names to a hundredth, but zeros to a thousandth.
constexpr std::size_t most_packing_ratio = 200;
constexpr std::size_t always_unpacked_bytes = std::size_t{64} << 20;
constexpr std::size_t most_members = 10'000;

void require_few_members(std::string_view bytes) {
  constexpr std::string_view entry_mark = "PK\x01\x02";
  std::size_t count = 0;
  for (std::size_t at = 0; (at = bytes.find(entry_mark, at)) != std::string_view::npos; ++at) {
    if (++count > most_members) {
      throw Error(
          message("the archive holds more than the limit of %1 files; unpack the one "
                  "that you need",
                  most_members));
    }
  }
}

}  // namespace

Archive::Archive(std::string bytes, GdalSession& session)
    : session_(session),
      most_bytes_(std::clamp(most_packing_ratio * bytes.size(), always_unpacked_bytes,
                             limits::file_bytes)) {
  require_few_members(bytes);
  root_ = "/vsizip/" + folder_.add("archive.zip", std::move(bytes));
  const std::unique_ptr<char*, void (*)(char**)> names(
      TRAMA_GDAL(VSIReadDirRecursive)(root_.c_str()), TRAMA_GDAL(CSLDestroy));
  if (!names) {
    throw Error(message("this is no zip archive, or it is empty or cut short; fetch it again"));
  }
  for (char** name = names.get(); *name != nullptr; ++name) {
    const std::filesystem::path path(*name);
    if (path.has_filename() && !path.filename().string().starts_with("._")) {
      members_.emplace_back(*name);
    }
  }
  std::ranges::sort(members_);
}

std::string Archive::read(const std::string& member) {
  const std::string path = root_ + '/' + member;
  VSIStatBufL status{};
  const bool is_listed = TRAMA_GDAL(VSIStatL)(path.c_str(), &status) == 0;
  const auto size = is_listed ? static_cast<std::size_t>(status.st_size) : 0;
  if (size > most_bytes_ - bytes_read_) {
    throw Error(
        message("the archive unpacks to more than the limit of %1 MiB for its size; if "
                "that is right, unpack it yourself",
                most_bytes_ >> 20));
  }
  bytes_read_ += size;
  std::string bytes(size, '\0');
  const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(
      TRAMA_GDAL(VSIFOpenL)(path.c_str(), "rb"), TRAMA_GDAL(VSIFCloseL));
  // A byte more shows a size that was understated, and has the checksum compared.
  char beyond = 0;
  if (!is_listed || !file || TRAMA_GDAL(VSIFReadL)(bytes.data(), 1, size, file.get()) != size ||
      TRAMA_GDAL(VSIFReadL)(&beyond, 1, 1, file.get()) != 0 || !session_.failure().empty()) {
    throw Error(
        message("\"%1\" cannot be unpacked: the archive is damaged, has a password, or is "
                "packed in an unusual way; unpack it yourself",
                excerpt(member)));
  }
  return bytes;
}

}  // namespace trama
