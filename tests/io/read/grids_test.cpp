#include <algorithm>
#include <bit>
#include <cstdint>

#include "io/grid_in/mat_counts.h"
#include "io/read/reading.h"

namespace trama {
namespace {

using testing::HasSubstr;

/// Bytes as a Fortran or a C program writes them.
struct BinaryFile {
  bool big_endian = false;
  std::size_t mark_bytes = 0;
  std::string bytes{};
  std::size_t record_start = 0;

  [[nodiscard]] std::string spelled(std::uint64_t bits, std::size_t size) const {
    std::string word;
    for (std::size_t k = 0; k < size; ++k) {
      word += static_cast<char>(bits >> 8 * (big_endian ? size - 1 - k : k));
    }
    return word;
  }
  void add_words(std::initializer_list<std::uint64_t> words) {
    for (const std::uint64_t word : words) {
      bytes += spelled(word, 4);
    }
  }
  void add_real(double value, bool single) {
    bytes += single ? spelled(std::bit_cast<std::uint32_t>(static_cast<float>(value)), 4)
                    : spelled(std::bit_cast<std::uint64_t>(value), 8);
  }
  void end_record() {
    const std::string mark = spelled(bytes.size() - record_start, mark_bytes);
    bytes.insert(record_start, mark).append(mark);
    record_start = bytes.size();
  }
};

GridFile grid_from(std::string_view name, std::string_view content) {
  ScratchFolder folder;
  return read_grid(folder.write(name, content));
}

auto is_refused_for(const char* words) { return testing::ThrowsMessage<Error>(HasSubstr(words)); }

TEST(BinaryPlot3d, OpensInEveryLayout) {
  for (unsigned layout = 0; layout < 16 * 3 * 3; ++layout) {
    const bool single = (layout & 1) != 0;
    const bool has_z = (layout & 2) != 0;
    const bool has_iblank = (layout & 4) != 0;
    const std::size_t blocks = layout / 16 % 3;  // 0 has one block and no count.
    BinaryFile file{(layout & 8) != 0, layout / 48 * 4};
    Grid grid{3, 2, {{0, 0}, {1.5, 0}, {3, 0}, {0, 2}, {1.5, 2.25}, {3, 2}}};
    grid.masked.assign(has_iblank ? 2 : 0, 0);
    std::fill_n(grid.masked.begin(), has_iblank ? 1 : 0, 1);
    const std::vector<Grid> grids(std::max<std::size_t>(blocks, 1), grid);
    if (blocks > 0) {
      file.add_words({blocks});
      file.end_record();
    }
    for (const Grid& block : grids) {
      file.add_words({block.ni, block.nj});
      file.bytes += file.spelled(1, has_z ? 4 : 0);
    }
    file.end_record();
    for (const Grid& block : grids) {
      for (std::size_t k = 0; k < (has_z ? 18 : 12); ++k) {
        file.add_real(k < 6 ? block.nodes[k].x : k < 12 ? block.nodes[k - 6].y : 0, single);
      }
      if (has_iblank) {
        file.add_words({0, 1, 1, 1, 1, 1});
      }
      file.end_record();
    }
    const char* name = layout % 3 == 0 ? "a.p3dbin" : layout % 3 == 1 ? "a.xyz" : "a.grd";
    EXPECT_EQ(grid_from(name, file.bytes).blocks, grids) << layout;
    file.bytes.pop_back();
    EXPECT_THAT([&] { grid_from(name, file.bytes); }, is_refused_for("cut short")) << layout;
  }
}

TEST(BinaryPlot3d, AFalseCountIsRefused) {
  BinaryFile file;
  file.add_words({1, 2'000'000'000, 2'000'000'000, 1, 0, 0, 0});
  EXPECT_THAT([&] { grid_from("a.x", file.bytes); }, is_refused_for("cut short"));
}

/// The mask of 5 by 4 cells, top row first, under these .enc and .dry files.
std::string masked_by(std::string_view enclosure, std::string_view dry) {
  std::string grd = "*\nMissing Value = -1\n6 5\n0 0 0\n";
  for (int row = 0; row < 10; ++row) {
    grd += row < 5 ? "ETA= 1 0 1 2 3 4 5\n" : "ETA= 1 6*" + std::to_string(row) + '\n';
  }
  ScratchFolder folder;
  folder.write("a.enc", enclosure);
  folder.write("a.dry", dry);
  const Grid grid = read_grid(folder.write("a.grd", grd)).blocks[0];
  std::string picture;
  for (std::size_t k = 0; k < grid.masked.size(); ++k) {
    picture += grid.masked[(3 - k / 5) * 5 + k % 5] != 0 ? '#' : '.';
    picture.append(k % 5 == 4 ? 1 : 0, ' ');
  }
  return picture;
}

TEST(Enclosure, OnlyCellsStrictlyInsideAreWetAlsoAt45Degrees) {
  EXPECT_EQ(masked_by("1 1\n4 1\n7 4\n7 6\n4 6\n1 3\n1 1\n", ""), "##... #.... ....# ...## ");
  EXPECT_EQ(masked_by("4 1\n7 4\n5 6\n3 6\n1 4\n4 1\n", ""), "#...# ..... #...# ##.## ");
  EXPECT_EQ(masked_by("1 1\n7 1\n7 6\n1 6\n1 1\n4 2\n5 3\n4 4\n3 3\n4 2\n", ""),
            "..... ..#.. .###. ..#.. ");
  EXPECT_THAT([] { masked_by("1 1\n7 2\n", ""); }, is_refused_for("a.enc, line 2: the line from"));
}

TEST(Enclosure, DryPointsAreMaskedAlongTheirLines) {
  const char* all = "1 1\n7 1\n7 6\n1 6\n1 1\n";
  EXPECT_EQ(masked_by(all, "2 2 2 2\n* a dam\n6 2 4 4\n2 5 4 5\n"), "###.. ..#.. ...#. #...# ");
  EXPECT_THAT([&] { masked_by(all, "2 2 9 2\n"); }, is_refused_for("a.dry, line 1"));
}

TEST(MatFile, NoFalseSizeReachesTheLibrary) {
  // A cell that holds a 1 by 1 matrix, as the words of a level 5 file.
  const std::vector<std::uint64_t> words{14, 112, 6, 8, 1, 0, 5, 8, 1, 1, 1, 1, 'c', 0, 14,
                                         56, 6,   8, 6, 0, 5, 8, 1, 1, 1, 0, 9, 8,   0, 0};
  const auto is_true = [](const std::vector<std::uint64_t>& content) {
    BinaryFile file{.bytes = std::string(124, ' ').append("\0\1IM", 4)};
    for (const std::uint64_t word : content) {
      file.add_words({word});
    }
    ScratchFolder folder;
    return mat_counts_are_true(folder.write("a.mat", file.bytes));
  };
  EXPECT_TRUE(is_true(words));
  for (const std::size_t size : {1, 3, 7, 8, 9, 11, 15, 17, 21, 22, 23, 25, 27}) {
    std::vector<std::uint64_t> damaged = words;
    damaged[size] += 0xCC000000;
    EXPECT_FALSE(is_true(damaged)) << size;
  }
}

}  // namespace
}  // namespace trama
