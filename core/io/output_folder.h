#pragma once

#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

namespace trama {

/// A folder whose files belong together, and are replaced all at once. Until `commit` an earlier
/// folder stays as it was.
class OutputFolder {
 public:
  /// Makes the folders above `path` if they are missing.
  explicit OutputFolder(const std::filesystem::path& path);
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  /// Discards what was not committed, with the folders that were made for it.
  ~OutputFolder();

  /// Where to write the new files.
  [[nodiscard]] const std::filesystem::path& draft() const { return draft_; }

  /// Puts the draft in place. What else the earlier folder held is kept, but for the `stale` names.
  void commit(std::span<const std::string_view> stale);

 private:
  void keep_other_files(std::span<const std::string_view> stale) const;
  void discard() const;

  std::filesystem::path target_;
  std::filesystem::path draft_;
  std::vector<std::filesystem::path> made_;  // Innermost first.
};

}  // namespace trama
