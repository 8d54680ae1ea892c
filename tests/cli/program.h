#pragma once

#include <gmock/gmock.h>
#include <sys/wait.h>

#include <cstdlib>
#include <string>

#include "support/scratch_folder.h"

namespace trama {

struct ProgramRun {
  int status = 0;
  std::string output{};
  std::string errors{};
};

/// Runs the built program as a user would: from a shell, in a folder with a few outlines.
class Cli : public testing::Test {
 protected:
  Cli() {
    folder.write("square.txt", "0 0\n2 0\n2 2\n0 2\n");
    folder.write("dart.txt", "0 0\n4 0\n1 1\n0 4\n");
  }

  ProgramRun shell(const std::string& line) {
    const std::string programs = std::filesystem::path(TRAMA_CLI).parent_path();
    const std::string whole = "cd '" + folder.path().string() + "' && PATH='" + programs +
                              "':$PATH && { " + line + "\n} >.output 2>.errors";
    const int status = std::system(whole.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), content(".output"),
            content(".errors")};
  }
  ProgramRun run(const std::string& arguments) { return shell("trama-cli " + arguments); }
  std::string content(std::string_view name) { return file_content(folder / name); }

  void expect_refusal(const std::string& arguments, int status, const std::string& words) {
    const ProgramRun refused = run(arguments);
    EXPECT_EQ(refused.status, status) << arguments;
    EXPECT_THAT(refused.errors, testing::HasSubstr(words)) << arguments;
    EXPECT_EQ(refused.output, "") << arguments;
  }

  ScratchFolder folder;
};

}  // namespace trama
