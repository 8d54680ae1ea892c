#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string_view>

#include "trama/progress.h"

namespace trama {

/// A file that takes its name only once it is complete. Until `commit` an earlier file stays as it
/// was, whatever happens. A link is followed, and an earlier file's permissions are kept.
/// Every failure is an `Error` that names the file.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Discards what was not committed.
  ~OutputFile();

  /// Appends without buffering, so pass large pieces.
  void write(std::string_view bytes);
  /// In place of `write`, for a library that wants a path: `make` creates the file at the one that
  /// it is given, which ends in `extension`. Libraries cope badly with a full disk, so room for
  /// `most_bytes` is asked for first, and badly with threads, so only one runs at a time.
  void write_through(std::string_view extension, std::size_t most_bytes,
                     const std::function<void(const std::filesystem::path&)>& make);
  /// Waits until the content is on the disk.
  void sync();
  /// Does all of `commit` that needs room on the disk. Of several files that belong together, seal
  /// each before committing the first.
  void seal();
  /// Throws `Cancelled` instead if `progress` was asked to stop.
  void commit(const Progress& progress = {});

 private:
  void check_room(std::size_t bytes);
  void copy_from_temporary();
  [[noreturn]] void fail() const;

  std::filesystem::path path_;       // As the user gave it.
  std::filesystem::path target_;     // With links followed; empty for a pipe or a device.
  std::filesystem::path temporary_;  // Empty while the content has no name.
  int descriptor_ = -1;
};

/// Replaces `path` with `content` by way of an `OutputFile`, durably: for what users cannot redo.
void write_file(const std::filesystem::path& path, std::string_view content);

/// Throws the `Error` that opening an `OutputFile` would, and leaves nothing behind.
void check_writable(const std::filesystem::path& path);

/// A hidden name in `folder` that nothing has yet.
[[nodiscard]] std::filesystem::path temporary_name(const std::filesystem::path& folder);

/// Throws the `Error` for a write to `path` that failed with this `errno`.
[[noreturn]] void fail_to_write(const std::filesystem::path& path, int error_number);

}  // namespace trama
