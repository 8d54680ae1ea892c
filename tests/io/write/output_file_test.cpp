#include "io/output_file.h"

#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "io/write/grids.h"

namespace trama {
namespace {

namespace fs = std::filesystem;

TEST(OutputFile, TheEarlierFileStaysUntilTheCommit) {
  ScratchFolder folder;
  const fs::path path = folder.write("año 2008.txt", "earlier");
  {
    OutputFile abandoned(path);
    abandoned.write("never");
    abandoned.seal();
  }
  OutputFile file(path);
  file.write("later");
  EXPECT_EQ(file_content(path), "earlier");
  file.commit();
  EXPECT_THAT(snapshot(folder), testing::ElementsAre(testing::Pair("año 2008.txt", "later")));
}

TEST(OutputFile, KeepsPermissionsAndFollowsLinks) {
  ScratchFolder folder;
  const auto permissions = fs::perms::owner_all | fs::perms::group_read;
  for (const std::string name : {"grid.p3d", "grid.cgns"}) {
    fs::permissions(folder.write(name, "earlier"), permissions);
    fs::create_symlink(name, folder / ("link-" + name));
    write_grid(sheared_grid(3, 3), folder / ("link-" + name));
    EXPECT_TRUE(fs::is_symlink(folder / ("link-" + name)));
    EXPECT_GT(fs::file_size(folder / name), 100);
    EXPECT_EQ(fs::status(folder / name).permissions(), permissions);
  }
  fs::create_symlink("new.txt", folder / "dangling.txt");
  write_file(folder / "dangling.txt", "made");
  EXPECT_EQ(file_content(folder / "new.txt"), "made");
}

TEST(OutputFile, WritesIntoAPipeInsteadOfReplacingIt) {
  ScratchFolder folder;
  for (const std::string extension : {".p3d", ".mat"}) {
    const fs::path pipe = folder / ("pipe" + extension);
    ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
    std::string received;
    std::thread reader([&] { received = file_content(pipe); });
    write_grid(sheared_grid(3, 3), pipe);
    reader.join();
    write_grid(sheared_grid(3, 3), folder / ("file" + extension));
    EXPECT_TRUE(fs::is_fifo(pipe));
    EXPECT_EQ(received, file_content(folder / ("file" + extension)));
  }
}

TEST(OutputFile, NamesTheCauseOfAFailure) {
  ScratchFolder folder;
  EXPECT_THAT([&] { check_writable(folder / "none/a.txt"); }, refuses("folder does not exist"));
  EXPECT_THAT([&] { check_writable(folder.path()); }, refuses("a folder has this name"));
  EXPECT_THAT([&] { fail_to_write("a.txt", ENOSPC); },
              refuses("a.txt: cannot be written: the disk is full"));
}

// Each case starts with an earlier file of its format in place.
class SafeWrite : public testing::TestWithParam<std::string_view> {
 protected:
  SafeWrite() {
    // A child process has no worker threads, and must not wait for any.
    set_thread_count(1);
    write(sheared_grid(3, 3));
    earlier_ = snapshot(folder_);
  }
  ~SafeWrite() override { set_thread_count(0); }

  void write(const Grid& grid = sheared_grid(40, 30), const Progress& progress = {}) const {
    write_grid({&grid, 1}, {}, folder_ / "grid.out", {.format = std::string(GetParam())}, progress);
  }

  [[noreturn]] void write_and_report() const {
    try {
      write();
    } catch (const Error& error) {
      std::fputs(error.what(), stderr);
      std::_Exit(1);
    }
    std::_Exit(0);
  }

  ScratchFolder folder_;
  std::map<std::string, std::string> earlier_;
};

TEST_P(SafeWrite, ACancelledWriteChangesNothing) {
  std::stop_source stop;
  const Progress progress{[&](double) { stop.request_stop(); }, stop.get_token()};
  EXPECT_THROW(write(sheared_grid(40, 30), progress), Cancelled);
  EXPECT_EQ(snapshot(folder_), earlier_);
}

TEST_P(SafeWrite, AFullDiskChangesNothing) {
  const auto without_room = [this] {
    const rlimit bytes{4096, 4096};
    setrlimit(RLIMIT_FSIZE, &bytes);
    std::signal(SIGXFSZ, SIG_IGN);
    write_and_report();
  };
  EXPECT_EXIT(without_room(), testing::ExitedWithCode(1), "grid.out: cannot be written");
  EXPECT_EQ(snapshot(folder_), earlier_);
}

TEST_P(SafeWrite, AReadOnlyFolderChangesNothing) {
  const auto set_folders = [this](fs::perms permissions) {
    fs::permissions(folder_.path(), permissions);
    for (const auto& entry : fs::recursive_directory_iterator(folder_.path())) {
      fs::permissions(entry, entry.is_directory() ? permissions : fs::perms{0666});
    }
  };
  const auto as_a_plain_user = [this] {
    constexpr uid_t nobody = 65534;
    if (geteuid() == 0 && setuid(nobody) != 0) {
      std::_Exit(2);
    }
    write_and_report();
  };
  set_folders(fs::perms{0555});
  EXPECT_EXIT(as_a_plain_user(), testing::ExitedWithCode(1), "read-only");
  set_folders(fs::perms{0755});
  EXPECT_EQ(snapshot(folder_), earlier_);
}

TEST_P(SafeWrite, AKillLeavesTheEarlierFilesWhole) {
  const Progress deadly{[](double) { std::raise(SIGKILL); }};
  EXPECT_EXIT(write(sheared_grid(40, 30), deadly), testing::KilledBySignal(SIGKILL), "");
  auto files = snapshot(folder_);
  std::erase_if(files,
                [](const auto& file) { return file.first.find(".trama-") != std::string::npos; });
  EXPECT_EQ(files, earlier_);
}

std::vector<std::string_view> grid_format_names() {
  std::vector<std::string_view> names;
  for (const Format& format : formats(Use::write_grid)) {
    names.push_back(format.name);
  }
  return names;
}

INSTANTIATE_TEST_SUITE_P(EveryFormat, SafeWrite, testing::ValuesIn(grid_format_names()));

}  // namespace
}  // namespace trama
