#include "cli/program.h"
#include "project/projects.h"

namespace trama {
namespace {

TEST_F(Cli, AnOutputThatNamesTheInputIsRefusedUnderAnyName) {
  ASSERT_EQ(shell("trama-cli mesh square.txt -o a.p3d && ln -s a.p3d soft.p3d && ln a.p3d hard.p3d")
                .status,
            0);
  const std::string before = content("a.p3d");
  for (const std::string output : {"-o ./a.p3d", "-o soft.p3d", "-o hard.p3d", "--report a.p3d"}) {
    expect_refusal("optimize a.p3d " + output, 2, "would replace the input");
  }
  EXPECT_EQ(content("a.p3d"), before);
}

TEST_F(Cli, GivenOptionsOverrideAProjectsAndTheOthersStay) {
  ASSERT_EQ(run("mesh square.txt -o a.trama --cells 50 --g2 --tension 3 --side all=uniform").status,
            0);
  ASSERT_EQ(run("mesh a.trama -o b.trama --size 4x5 --no-g2 --side 2=geometric:2").status, 0);
  Project expected = open_file(folder / "a.trama").pipeline.project();
  EXPECT_TRUE(expected.spline.g2);
  expected.spline = {.tension = 3};
  const Law uniform = parse_law("uniform");
  expected.grid = {4, 5, 0, {uniform, parse_law("geometric:2"), uniform, uniform}};
  EXPECT_EQ(open_file(folder / "b.trama").pipeline.project(), expected);
}

TEST_F(Cli, TheCopiedCommandMakesTheSameProjectAndGrid) {
  const Project opened{.outline = harbour_project().outline};
  save_project(Pipeline(opened), folder / "it's a bay.trama");
  Project project = project_with_every_option();
  project.grid.ni = project.grid.nj = 20;
  project.spline.g2 = false;
  const std::string line =
      command_line(project, opened, "it's a bay.trama", {}, "-out.trama").value_or("");
  const ProgramRun copied = shell(line);
  ASSERT_THAT(copied.status, testing::AnyOf(0, 3)) << line << "\n" << copied.errors;
  const Pipeline made = open_file(folder / "-out.trama").pipeline;
  EXPECT_EQ(made.project(), project);
  EXPECT_EQ(made.optimized()->grid, finished(project).optimized()->grid);
}

TEST_F(Cli, EveryStageFileMeshesToTheSameBytes) {
  folder.write("bay.txt", "0 0\n4 1\n9 0\n10 3\n9 6\n5 4\n1 6\n");
  ASSERT_EQ(run("smooth bay.txt -o a.spl -o a.rls --tension 2").status, 0);
  ASSERT_EQ(run("mesh bay.txt -o a.trama -o direct.p3d --tension 2").status, 0);
  for (const std::string name : {"a.spl", "a.rls", "a.trama"}) {
    folder.write("again.p3d", "");
    EXPECT_EQ(run("mesh -o again.p3d " + name).status, 0);
    EXPECT_EQ(content("again.p3d"), content("direct.p3d"));
  }
}

TEST_F(Cli, ChecksTheGridThatAProjectHolds) {
  ASSERT_EQ(run("mesh square.txt -o a.trama -o a.spl --side 1=exponential:4 --optimize off").status,
            0);
  EXPECT_EQ(run("check a.trama").status, 0);
  EXPECT_EQ(run("check a.trama --alpha 0.5").status, 3);
  expect_refusal("check a.spl", 1, "holds no grid");
}

TEST_F(Cli, AnOptionThatCannotActIsRefused) {
  ASSERT_EQ(run("mesh square.txt -o a.trama -o a.p3d").status, 0);
  expect_refusal("mesh a.p3d -o b.p3d --size 5x5", 2, "--size needs an outline");
  expect_refusal("mesh a.trama -o b.p3d --feature 2", 2, "--feature");
  expect_refusal("smooth absent.txt -o a.svg --tolerance -1", 2, "tolerance");
  expect_refusal("smooth a.p3d -o b.spl", 1, "finished grid");
}

TEST_F(Cli, AFormatGoesToTheOutputsWhoseExtensionAllowsIt) {
  ASSERT_EQ(run("mesh square.txt -o a.msh -o a.p3d --format msh22").status, 0);
  EXPECT_THAT(content("a.msh"), testing::StartsWith("$MeshFormat\n2.2"));
  EXPECT_THAT(content("a.p3d"), testing::StartsWith("1\n20 20 1\n"));
  ASSERT_EQ(run("mesh square.txt -o only.vts --format p3d").status, 0);
  EXPECT_EQ(content("only.vts"), content("a.p3d"));
}

TEST_F(Cli, AWriteThatFailsHalfwayLeavesTheEarlierFile) {
  for (const std::string name : {"a.p3d", "a.trama"}) {
    folder.write(name, "earlier");
    const ProgramRun failed = shell("ulimit -f 2; trama-cli mesh square.txt -o " + name);
    EXPECT_EQ(failed.status, 1);
    EXPECT_THAT(failed.errors, testing::HasSubstr(name + ": cannot be written"));
    EXPECT_EQ(content(name), "earlier");
  }
}

TEST_F(Cli, CtrlCDuringWritingEndsItBySignalAndLeavesEarlierFiles) {
  folder.write("a.msh", "earlier");
  // The first output is a pipe, which holds the program in its write until the signal is sent.
  const ProgramRun stopped = shell(
      "mkfifo slow.p3d; env --default-signal=INT trama-cli mesh square.txt --size 300x300 "
      "--optimize off -o slow.p3d -o a.msh & "
      "timeout 60 sh -c \"exec <slow.p3d; kill -INT $!; cat >/dev/null\"; wait $!");
  EXPECT_EQ(stopped.status, 130);
  EXPECT_THAT(stopped.errors, testing::HasSubstr("cancelled"));
  EXPECT_EQ(content("a.msh"), "earlier");
  EXPECT_EQ(shell("ls -A | grep -c trama-").output, "0\n");
}

}  // namespace
}  // namespace trama
