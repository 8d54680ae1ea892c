#pragma once

#include <deque>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "io/text_file.h"

namespace trama {

/// `path` with another extension, which is in capitals if its own is.
[[nodiscard]] std::filesystem::path companion_path(std::filesystem::path path,
                                                   std::string_view extension);

/// The start of the file at `path`; empty if that is no plain file.
[[nodiscard]] std::string start_of_file(const std::filesystem::path& path);

/// The text files that go with a grid's own. All are complete before the first takes its name.
class Companions {
 public:
  [[nodiscard]] TextFile& add(const std::filesystem::path& path);
  /// For a file that Trama wrote with an earlier grid, and that has no successor.
  void drop(const std::filesystem::path& path) { stale_.push_back(path); }

  /// Commits `first`, which may still be cancelled, and then the others.
  void commit_after(TextFile& first);
  void commit_after(OutputFile& first, const Progress& progress);

 private:
  void seal();
  void commit();

  std::deque<TextFile> files_;
  std::vector<std::filesystem::path> stale_;
};

}  // namespace trama
