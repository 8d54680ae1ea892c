// What scripts rely on. A later version may add to these lists, and may take nothing from them.

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "cli/program.h"

namespace trama {
namespace {

using NameSet = std::set<std::string>;

NameSet words_in(const std::string& text) {
  std::istringstream words(text);
  return {std::istream_iterator<std::string>(words), {}};
}

NameSet flags_in_help(const std::string& help) {
  std::istringstream lines(help);
  std::string flags;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("  -")) {
      flags += line.substr(0, line.find(' ', 2));
    }
  }
  std::replace(flags.begin(), flags.end(), ',', ' ');
  return words_in(flags);
}

NameSet keys_of(const nlohmann::json& object) {
  NameSet keys;
  for (const auto& item : object.items()) {
    keys.insert(item.key());
  }
  return keys;
}

TEST_F(Cli, HasExactlyTheseFlags) {
  const std::string all = "-h --help --crs --threads -q --quiet ";
  const std::string writing = "-o --output --output-crs ";
  const std::string curve =
      "--feature --columns --decimal --corners --simplify --smooth --weights --cut --tension "
      "--round-corners --no-round-corners --g2 --no-g2 --lambda --sharp --vertex-weights --offset "
      "--offset-tolerance --offset-method --accuracy --box --land --no-land --at --blur --level ";
  const std::string optimizing =
      "--optimize --boundary --alpha --format --side-name --report --blocks --no-blocks "
      "--join-cuts --no-join-cuts --stretch --wet --dry --bed --depth --level --min-depth --rx0 ";
  EXPECT_EQ(flags_in_help(run("--help").output), words_in("-h --help --version"));
  EXPECT_EQ(flags_in_help(run("mesh --help").output),
            words_in(all + writing + curve + optimizing +
                     "--size --cells --side --layout --cell-size --refine --reynolds --y-plus "
                     "--first-cell --far-field"));
  EXPECT_EQ(flags_in_help(run("smooth --help").output),
            words_in(all + writing + curve + "--tolerance --method --degree --points"));
  EXPECT_EQ(flags_in_help(run("optimize --help").output), words_in(all + writing + optimizing));
  EXPECT_EQ(flags_in_help(run("check --help").output),
            words_in(all + "--alpha --report --join-cuts --no-join-cuts"));
  EXPECT_THAT(run("--version").output,
              testing::MatchesRegex("trama-cli [0-9]+\\.[0-9]+\\.[0-9]+\n"));
}

TEST_F(Cli, TheManualNamesEveryFlag) {
  const std::string manual = file_content(TRAMA_SOURCE_DIR "/docs/command-line.md");
  for (const std::string& flag : flags_in_help(run("mesh -h").output + run("smooth -h").output)) {
    EXPECT_THAT(manual, testing::ContainsRegex("`" + flag + "[ `]"));
  }
}

TEST_F(Cli, TheReportHasExactlyTheseKeys) {
  ASSERT_EQ(
      run("mesh square.txt --corners 2,3,4,1 --size 5x3 --optimize off --report r.json").status, 0);
  const auto report = nlohmann::json::parse(content("r.json"));
  const std::string of_a_block =
      "size cells masked_cells corners corner_points convex non_convex_cells folded_cells overlap "
      "min_area_ratio min_scaled_jacobian mean_scaled_jacobian max_aspect_ratio max_skew "
      "max_size_ratio worst_cell worst_point misfit layout wet_cells cells_on_land pieces "
      "max_cosine max_growth min_cell_size max_cell_size verdict ";
  EXPECT_EQ(keys_of(report), words_in(of_a_block + "version blocks warnings"));
  EXPECT_EQ(keys_of(report["blocks"].at(0)), words_in(of_a_block));
  EXPECT_EQ(report["size"].dump(), "[5,3]");
  EXPECT_EQ(report["corners"].dump(), "[2,3,4,1]");
  EXPECT_EQ(report["corner_points"][0].dump(), "[2.0,0.0]");
  EXPECT_EQ(report["convex"], true);
  EXPECT_NEAR(report["max_aspect_ratio"].get<double>(), 2, 1e-9);
  EXPECT_EQ(report["warnings"].dump(), "[]");
}

TEST_F(Cli, TheReportIsInTheInputsCoordinates) {
  folder.write("north.txt", "10 59.95\n10.1 60\n10 60.05\n9.9 60\n");
  ASSERT_EQ(run("mesh north.txt --crs EPSG:4326 --corners 1,2,3,4 --report r.json").status, 0);
  const auto report = nlohmann::json::parse(content("r.json"));
  EXPECT_NEAR(report["corner_points"][1][0].get<double>(), 10.1, 1e-9);
  EXPECT_NEAR(report["worst_point"][1].get<double>(), 60, 0.05);
}

TEST_F(Cli, TheReportListsEveryBlockAndSumsThemUp) {
  folder.write("two.p3d",
               "2\n2 2 1\n3 2 1\n0 1 0 1 0 0 1 1 0 0 0 0\n"
               "1 2 3 1 2 2.2 0 0 0 1 1 0.2 0 0 0 0 0 0\n");
  EXPECT_EQ(run("check two.p3d --report r.json").status, 3);
  const auto report = nlohmann::json::parse(content("r.json"));
  EXPECT_EQ(report["blocks"].at(0)["convex"], true);
  EXPECT_EQ(report["blocks"].at(1)["convex"], false);
  EXPECT_EQ(report["convex"], false);
  EXPECT_EQ(report["cells"], 3);
  EXPECT_THAT(report["warnings"].at(0).get<std::string>(), testing::HasSubstr("block 2"));
}

TEST_F(Cli, ExitsWith0ForAConvexGrid) {
  const ProgramRun done = run("mesh square.txt -o a.p3d");
  EXPECT_EQ(done.status, 0);
  EXPECT_THAT(done.output, testing::StartsWith("20x20 nodes, 361 cells, convex\n"));
  EXPECT_EQ(done.errors, "");
  EXPECT_EQ(run("check a.p3d").status, 0);
  EXPECT_EQ(run("optimize a.p3d -o b.msh --quiet").output, "");
}

TEST_F(Cli, ExitsWith1ForBadInput) {
  folder.write("typo.txt", "0 0\n2 0\n2 l\n2 2\n0 2\n");
  folder.write("bow.txt", "0 0\n14 6\n14 0\n0 6\n");
  folder.write("odd.trama", R"({"format": "trama", "version": 1, "blocks": [
      {"outline": {"shore": []}, "options": {"smooth": "very"}}]})");
  expect_refusal("mesh absent.txt -o a.p3d", 1, "absent.txt");
  expect_refusal("mesh typo.txt -o a.p3d", 1, "typo.txt, line 3");
  expect_refusal("mesh bow.txt -o a.p3d", 1, "(7, 3)");
  expect_refusal("mesh odd.trama -o a.p3d", 1, "odd.trama: --smooth");
  expect_refusal("mesh square.txt -o a.p3d -o absent/b.p3d", 1, "folder does not exist");
  EXPECT_FALSE(std::filesystem::exists(folder / "a.p3d"));
}

TEST_F(Cli, ExitsWith2ForBadUsageBeforeItReadsTheInput) {
  expect_refusal("", 2, "name a command");
  expect_refusal("mash square.txt", 2, "mash");
  expect_refusal("mesh square.txt", 2, "-o FILE");
  const std::map<std::string, std::string> faults{{"--sise 3x3", "--sise"},
                                                  {"--size 41", "the form 41x41"},
                                                  {"--size -3x4", "whole number"},
                                                  {"--size 1x20", "at least 2 nodes"},
                                                  {"--size 100000x100000", "3000 GB"},
                                                  {"--size 3x3 --cells 4", "only one"},
                                                  {"--cells 0", "from 1"},
                                                  {"--corners 0,1,2,3", "counted from 1"},
                                                  {"--corners 1,2,3", "A,B,C,D"},
                                                  {"--side 5=uniform", "1|2|3|4|all"},
                                                  {"--side 1=quadratic:0.5,0.5,7", "at most 2"},
                                                  {"--smooth very", "conic|fair|cubic|none"},
                                                  {"--tension 0,5", "such as 0.5"},
                                                  {"--alpha 2", "Alpha Convexity"},
                                                  {"--format dwg", "msh22"},
                                                  {"-o b.dwg", ".vts"},
                                                  {"-o ./a.p3d", "two outputs"}};
  for (const auto& fault : faults) {
    expect_refusal("mesh absent.txt -o a.p3d " + fault.first, 2, fault.second);
  }
}

TEST_F(Cli, ExitsWith3AndStillWritesAGridThatIsNotConvex) {
  const ProgramRun folded = run("mesh dart.txt -o a.p3d --corners 1,2,3,4 --optimize off --quiet");
  EXPECT_EQ(folded.status, 3);
  EXPECT_THAT(folded.errors, testing::ContainsRegex("dart.txt: .*not convex.* at \\(.*--optimize"));
  EXPECT_EQ(run("check a.p3d").status, 3);
}

}  // namespace
}  // namespace trama
