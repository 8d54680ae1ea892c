#include "io/output_folder.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "io/output_file.h"

namespace trama {
namespace {

// In one step where the file system can. Elsewhere the earlier folder is aside for a moment.
void exchange_folders(const std::filesystem::path& draft, const std::filesystem::path& target) {
  if (renameat2(AT_FDCWD, draft.c_str(), AT_FDCWD, target.c_str(), RENAME_EXCHANGE) == 0) {
    return;
  }
  const std::filesystem::path aside = temporary_name(target.parent_path());
  std::filesystem::rename(target, aside);
  if (rename(draft.c_str(), target.c_str()) != 0) {
    const int error = errno;
    std::filesystem::rename(aside, target);
    fail_to_write(target, error);
  }
  std::filesystem::rename(aside, draft);
}

}  // namespace

OutputFolder::OutputFolder(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  try {
    target_ = fs::weakly_canonical(fs::absolute(path));
    if (fs::exists(target_) && access((target_ / ".").c_str(), W_OK) != 0) {
      fail_to_write(path, errno);
    }
    for (fs::path above = target_.parent_path(); !fs::exists(above); above = above.parent_path()) {
      made_.push_back(above);
    }
    draft_ = temporary_name(target_.parent_path());
    fs::create_directories(draft_);
  } catch (const fs::filesystem_error& error) {
    discard();
    fail_to_write(path, error.code().value());
  }
}

OutputFolder::~OutputFolder() { discard(); }

void OutputFolder::commit(std::span<const std::string_view> stale) {
  namespace fs = std::filesystem;
  try {
    if (fs::exists(target_)) {
      keep_other_files(stale);
      fs::permissions(draft_, fs::status(target_).permissions());
      exchange_folders(draft_, target_);
    } else {
      fs::rename(draft_, target_);
    }
  } catch (const fs::filesystem_error& error) {
    fail_to_write(target_, error.code().value());
  }
  made_.clear();
}

void OutputFolder::keep_other_files(std::span<const std::string_view> stale) const {
  namespace fs = std::filesystem;
  for (const fs::directory_entry& entry : fs::directory_iterator(target_)) {
    const fs::path name = entry.path().filename();
    const fs::path plain = name.extension() == ".gz" ? name.stem() : name;
    if (!fs::exists(draft_ / plain) && std::ranges::count(stale, plain.string()) == 0) {
      fs::copy(entry, draft_ / name, fs::copy_options::recursive | fs::copy_options::copy_symlinks);
    }
  }
}

void OutputFolder::discard() const {
  std::error_code ignored;
  std::filesystem::remove_all(draft_, ignored);
  for (const std::filesystem::path& folder : made_) {
    std::filesystem::remove(folder, ignored);
  }
}

}  // namespace trama
