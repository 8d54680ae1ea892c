#include "io/output_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <mutex>
#include <random>
#include <string>
#include <system_error>
#include <utility>

#include "trama/error.h"

namespace trama {
namespace {

namespace fs = std::filesystem;

constexpr mode_t new_file_mode = 0666;  // The umask narrows it.
constexpr mode_t permission_bits = 0777;
constexpr int most_links = 40;  // The kernel's own limit.
constexpr std::streamsize copied_at_once = 1 << 16;

// Unlike `canonical`, this follows a link to a file that does not exist yet.
fs::path with_links_followed(fs::path path) {
  std::error_code no_link;
  for (int hop = 0; hop < most_links; ++hop) {
    const fs::path next = fs::read_symlink(path, no_link);
    if (no_link) {
      break;
    }
    path = path.parent_path() / next;
  }
  return path;
}

fs::path folder_of(const fs::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

// A file without a name vanishes even if the program is killed. Naming it later needs /proc.
int open_unnamed(const fs::path& folder) {
  if (access("/proc/self/fd", X_OK) != 0) {
    return -1;
  }
  return open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, new_file_mode);
}

// As far as the user's rights and the file system allow.
void copy_permissions(const struct stat& earlier, int descriptor) {
  if (fchown(descriptor, earlier.st_uid, earlier.st_gid) != 0) {
    [[maybe_unused]] const int refused = fchown(descriptor, static_cast<uid_t>(-1), earlier.st_gid);
  }
  fchmod(descriptor, earlier.st_mode & permission_bits);
}

Message write_failure(int error_number) {
  switch (error_number) {
    case ENOSPC:
    case EDQUOT:
      return message("cannot be written: the disk is full; make room, or choose another folder");
    case EACCES:
    case EPERM:
    case EROFS:
      return message("cannot be written: the file or its folder is read-only; choose another");
    case ENOENT:
    case ENOTDIR:
      return message("cannot be written: its folder does not exist; make it, or choose another");
    case EISDIR:
      return message("cannot be written: a folder has this name; choose another");
    default:
      return message("cannot be written: %1", std::generic_category().message(error_number));
  }
}

}  // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  struct stat earlier {};
  const bool exists = stat(path_.c_str(), &earlier) == 0;
  if (exists ? access(path_.c_str(), W_OK) != 0 : errno != ENOENT) {
    fail();
  }
  if (exists && !S_ISREG(earlier.st_mode)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    target_ = with_links_followed(path_);
    descriptor_ = open_unnamed(folder_of(target_));
    if (descriptor_ < 0) {
      temporary_ = temporary_name(folder_of(target_));
      descriptor_ =
          open(temporary_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, new_file_mode);
    }
  }
  if (descriptor_ < 0) {
    fail();
  }
  if (exists && !target_.empty()) {
    copy_permissions(earlier, descriptor_);
  }
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) {
    close(descriptor_);
  }
  if (!temporary_.empty()) {
    unlink(temporary_.c_str());
  }
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno != EINTR) {
      fail();
    }
  }
}

void OutputFile::write_through(std::string_view extension, std::size_t most_bytes,
                               const std::function<void(const fs::path&)>& make) {
  struct stat wanted {};
  if (fstat(descriptor_, &wanted) != 0) {
    fail();
  }
  check_room(most_bytes);
  if (!temporary_.empty()) {
    unlink(temporary_.c_str());
  }
  // An absolute path cannot be mistaken for an address or an option.
  temporary_ = temporary_name(
      fs::absolute(target_.empty() ? fs::temp_directory_path() : folder_of(target_)));
  temporary_ += extension;
  {
    static std::mutex one_library;
    const std::lock_guard lock(one_library);
    make(temporary_);
  }
  if (target_.empty()) {
    copy_from_temporary();
    return;
  }
  close(std::exchange(descriptor_, open(temporary_.c_str(), O_WRONLY | O_CLOEXEC)));
  if (descriptor_ < 0) {
    fail();
  }
  copy_permissions(wanted, descriptor_);
}

void OutputFile::check_room(std::size_t bytes) {
  if (!target_.empty() && fallocate(descriptor_, 0, 0, static_cast<off_t>(bytes)) != 0 &&
      (errno == ENOSPC || errno == EDQUOT || errno == EFBIG)) {
    fail();
  }
  if (!target_.empty() && ftruncate(descriptor_, 0) != 0) {
    fail();
  }
}

void OutputFile::copy_from_temporary() {
  std::ifstream source(temporary_, std::ios::binary);
  std::string piece(copied_at_once, '\0');
  while (source.read(piece.data(), copied_at_once).gcount() > 0) {
    write({piece.data(), static_cast<std::size_t>(source.gcount())});
  }
  unlink(temporary_.c_str());
}

void OutputFile::sync() {
  if (fsync(descriptor_) != 0 && errno != EINVAL) {
    fail();
  }
}

void OutputFile::seal() {
  if (descriptor_ < 0) {
    return;
  }
  if (!target_.empty() && temporary_.empty()) {
    const std::string unnamed = "/proc/self/fd/" + std::to_string(descriptor_);
    fs::path name = temporary_name(folder_of(target_));
    if (linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) != 0) {
      fail();
    }
    temporary_ = std::move(name);
  }
  // A network file system may tell of a full disk only now.
  if (close(std::exchange(descriptor_, -1)) != 0) {
    fail();
  }
}

void OutputFile::commit(const Progress& progress) {
  progress.advance(1);
  progress.check();
  seal();
  if (!target_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) {
    fail();
  }
  temporary_.clear();
}

void OutputFile::fail() const { fail_to_write(path_, errno); }

void write_file(const fs::path& path, std::string_view content) {
  OutputFile file(path);
  file.write(content);
  file.sync();
  file.commit();
}

void check_writable(const fs::path& path) {
  // Opening a pipe would wait for its reader, and closing it would end that reader's input.
  std::error_code ignored;
  if (!fs::is_other(path, ignored)) {
    const OutputFile trial(path);
  }
}

fs::path temporary_name(const fs::path& folder) {
  std::random_device random;
  return folder / (".trama-" + std::to_string(random()) + std::to_string(random()));
}

void fail_to_write(const fs::path& path, int error_number) {
  throw Error(write_failure(error_number).in(path.string()));
}

}  // namespace trama
