#include "io/grid_out/companions.h"

#include <algorithm>
#include <fstream>

namespace trama {

std::filesystem::path companion_path(std::filesystem::path path, std::string_view extension) {
  const std::string own = path.extension().string();
  std::string wanted(extension);
  if (std::ranges::any_of(own, [](char c) { return c >= 'A' && c <= 'Z'; }) &&
      std::ranges::none_of(own, [](char c) { return c >= 'a' && c <= 'z'; })) {
    for (char& letter : wanted) {
      letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
  }
  return path.replace_extension(wanted);
}

std::string start_of_file(const std::filesystem::path& path) {
  constexpr std::streamsize length = 256;
  if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
    return {};
  }
  std::string start(length, '\0');
  std::ifstream file(path, std::ios::binary);
  start.resize(static_cast<std::size_t>(file.read(start.data(), length).gcount()));
  return start;
}

TextFile& Companions::add(const std::filesystem::path& path) {
  return files_.emplace_back(path, Progress{}, 0);
}

void Companions::commit_after(TextFile& first) {
  first.seal();
  seal();
  first.commit();
  commit();
}

void Companions::commit_after(OutputFile& first, const Progress& progress) {
  first.seal();
  seal();
  first.commit(progress);
  commit();
}

void Companions::seal() { std::ranges::for_each(files_, &TextFile::seal); }

void Companions::commit() {
  std::ranges::for_each(files_, &TextFile::commit);
  for (const std::filesystem::path& path : stale_) {
    std::error_code ignored;
    std::filesystem::remove(path, ignored);
  }
}

}  // namespace trama
