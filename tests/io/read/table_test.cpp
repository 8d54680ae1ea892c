#include "io/read/reading.h"
#include "io/read/text.h"

namespace trama {
namespace {

using testing::HasSubstr;

Ring quay() { return {{0.5, -2.25}, {4.5, 0.75}, {3, 6}, {-1.25, 3.5}}; }

/// `form` for each point of the quay, with $x, $y and $n filled in.
std::string quay_rows(std::string_view form, char mark = '.') {
  std::string text;
  int number = 0;
  for (const Point point : quay()) {
    ++number;
    for (std::size_t k = 0; k < form.size(); ++k) {
      if (form[k] != '$') {
        text += form[k];
        continue;
      }
      ++k;
      std::ostringstream value;
      value << (form[k] == 'x' ? point.x : form[k] == 'y' ? point.y : number);
      for (const char letter : value.str()) {
        text += letter == '.' ? mark : letter;
      }
    }
  }
  return text;
}

std::string widened(std::string_view text, std::size_t width, bool big_endian) {
  std::string wide(text.size() * width, '\0');
  for (std::size_t k = 0; k < text.size(); ++k) {
    wide[k * width + (big_endian ? width - 1 : 0)] = text[k];
  }
  return wide;
}

struct SavedTable {
  const char* name;
  const char* head;
  const char* row;
  char mark = '.';
};

std::ostream& operator<<(std::ostream& out, const SavedTable& table) { return out << table.name; }

class SavedAs : public testing::TestWithParam<SavedTable> {};

TEST_P(SavedAs, GivesTheSamePointsAndNoWarning) {
  const OutlineFile file =
      read_as("quay.CSV", GetParam().head + quay_rows(GetParam().row, GetParam().mark));
  EXPECT_EQ(file.outline.shore, quay());
  EXPECT_EQ(warnings_of(file), "");
}

INSTANTIATE_TEST_SUITE_P(
    , SavedAs,
    testing::Values(
        SavedTable{"Plain", "", "$x $y\n"}, SavedTable{"OldMac", "", "$x\t$y\r"},
        SavedTable{"CommentsAndEmptyRows", "# quay 1 2\n\n", "  $x\t$y  # note 7\r\n\r\n% more\n"},
        SavedTable{"Count", "4\n", "$x $y\n"}, SavedTable{"Title", "QUAY 2412 survey\n", "$x $y\n"},
        SavedTable{"Selig", "NACA 2412\n", " $x   $y\n"},
        SavedTable{"Fortran", "", "$xD+00 $yd0\n"}, SavedTable{"Heights", "", "$x $y 7.$n\n"},
        SavedTable{"Ids", "", "$n $x $y\n"}, SavedTable{"IdsAndHeights", "", "$n,$x,$y,0\n"},
        SavedTable{"Labels", "", "P$n, $x, $y\n"},
        SavedTable{"RingAndVertexNumbers", "", "1 $n $x $y\n"},
        SavedTable{"Brackets", "", "($x, $y),\n"},
        SavedTable{"ByteOrderMark", "\xEF\xBB\xBFX,Y\r\n", "$x,$y\r\n"},
        SavedTable{"QuotedNames", "id,name,Easting,Northing\n", "$n,\"a, \"\"b\"\" 3\",$x,$y\n"},
        SavedTable{"NotesOverTwoLines", "note,x,y\n", "\"one\n2,3\",$x,$y\n"},
        SavedTable{"InchesInANote", "x,y,note\n", "$x,$y,6\" pipe\n"},
        SavedTable{"YFirst", "y,x\n", "$y,$x\n"}, SavedTable{"NumPyHeader", "# y x\n", "$y $x\n"},
        SavedTable{"HeaderOfManyWords", "Point no.  Norte (m)  Este (m)\n", "$n $y $x\n"},
        SavedTable{"UnitsBelowTheHeader", "Z;COORD_Y;CoordX\nm;m;m\n", "9;$y;$x\n"},
        SavedTable{"RowNamesOfR", "\"y\" \"x\"\n", "\"$n\" $y $x\n"},
        SavedTable{"IndexOfPandas", ",x,y\n", "$n,$x,$y\n"},
        SavedTable{"NumberSignHeading", "#,y,x\n", "$n,$y,$x\n"},
        SavedTable{"EmptyCellsAround", ";;;\n;x;y;\n", ";$x;$y;\n;;;\n"},
        SavedTable{"SpanishExcel",
                   "sep=;\nBah\xED"
                   "a, a\xF1o 2008;\nx;y\n",
                   "$x;$y\n", ','},
        SavedTable{"DecimalCommasAndBlanks", "", "$x $y\n", ','},
        SavedTable{"DecimalCommasInQuotes", "x,y\n", "\"$x\",\"$y\"\n", ','},
        SavedTable{"Bars", "", "$x | $y\n"}, SavedTable{"NoBreakSpaces", "", "$x\xC2\xA0$y\n"},
        SavedTable{"UNAMalla", "X Y Z\n4\n", "$x $y \"exterior\"\n"}),
    [](const auto& table) { return table.param.name; });

TEST(Table, WideEncodingsReadWithOrWithoutTheirMark) {
  const std::string text = "x\ty\r\n" + quay_rows("$x\t$y\r\n");
  for (const std::string& bytes :
       {"\xFF\xFE" + widened(text, 2, false), "\xFE\xFF" + widened(text, 2, true),
        widened(text, 2, false), widened(text, 2, true),
        std::string("\xFF\xFE\0\0", 4) + widened(text, 4, false)}) {
    EXPECT_EQ(read_as("quay.txt", bytes).outline.shore, quay());
  }
  EXPECT_EQ(decode_text("a\xF1o \x80\r\nb\rc"), "año €\nb\nc");
}

TEST(Table, ARowThatCannotBeReadIsRefusedWithItsLine) {
  EXPECT_THAT(refusal_as("lake.csv", "0 0\n2 0\n2 l\n2 2\n"),
              HasSubstr("lake.csv, line 3: \"l\" is not a number"));
  EXPECT_THAT(refusal_as("a.txt", "O 0\n2 0\n2 1\n2 2\n"), HasSubstr("line 1: \"O\""));
  EXPECT_THAT(refusal_as("a.txt", "0 0\n1 0\n1 1\nnan 1\n"), HasSubstr("line 4: \"nan\""));
  EXPECT_THAT(refusal_as("a.txt", "0 0\n1 0\n1 1e999\n0 1\n"), HasSubstr("line 3"));
  EXPECT_THAT(refusal_as("a.txt", "0 0\n1 0\n1\n1 1\n0 1\n"),
              HasSubstr("line 3: a number is missing"));
  EXPECT_THAT(refusal_as("a.txt", "0 0\n1 0\nend of bay\n1 1\n"), HasSubstr("line 3"));
  EXPECT_THAT(refusal_as("a.csv", "x,y\n,0\n1,0\n1,1\n0,1\n"),
              HasSubstr("line 2: a number is missing"));
  EXPECT_THAT(refusal_as("a.csv", "x,y\n5\n1,0\n1,1\n0,1\n"), HasSubstr("line 2"));
  EXPECT_THAT(refusal_as("a.csv", "x,y\n#N/A,#N/A\n1,0\n1,1\n0,1\n"), HasSubstr("line 2"));
  EXPECT_THAT(refusal_as("a.csv", "0,5 1,5\n2,5 1,5\n2,5 x,5\n1,5 4,5\n"),
              HasSubstr("line 3: \"x,5\""));
  EXPECT_THAT(refusal_as("a.csv", "0,0\n1,0\n(1.5),2\n"), HasSubstr("line 3: \"(1.5)\""));
  EXPECT_THAT(refusal_as("a.csv", "0.5;1\n2,5;1\n2;4\n"), HasSubstr("--decimal comma"));
}

TEST(Table, WhatIsPassedOverOrGuessedIsSaid) {
  const auto warnings = [](const std::string& text) { return warnings_of(read_as("a.txt", text)); };
  EXPECT_THAT(warnings(quay_rows("$x $y\n") + "END\n"), HasSubstr("line 5: the text from \"END\""));
  EXPECT_THAT(warnings(quay_rows("p$n $x $y\n") + "Total 6.75 8\n"), HasSubstr("sums up"));
  EXPECT_THAT(warnings("id,Easting\n" + quay_rows("$n,$x\n")), HasSubstr("--columns"));
  EXPECT_THAT(warnings("Pier 7\n" + quay_rows("$x $y\n")),
              HasSubstr("\"Pier 7\" was taken for a title"));
  EXPECT_THAT(warnings("x y\nbad row\n" + quay_rows("$x $y\n")), HasSubstr("line 2: \"bad row\""));
  EXPECT_THAT(warnings("0 0\n2 0 5\n2 2\n0 2\n"), HasSubstr("line 2: this row has 3 numbers"));
  EXPECT_THAT(warnings("4 2\n" + quay_rows("$x $y\n")), HasSubstr("taken for the count"));
  EXPECT_THAT(warnings("3\n" + quay_rows("$x $y\n")), HasSubstr("count here is 3, but 4 rows"));
  EXPECT_THAT(warnings(quay_rows("$x $y 1.$n 2.$n\n")), HasSubstr("--columns"));
}

TEST(Table, CommasThatMayBeEitherNameTheOptionThatSettlesThem) {
  const std::string unquoted = "0,5,0,25\n4,5,0,75\n3,25,6,5\n1,5,3,5\n";
  EXPECT_THAT(refusal_as("a.csv", unquoted), HasSubstr("--columns"));
  EXPECT_THAT(refusal_as("a.csv", "x,y\n" + unquoted), HasSubstr("semicolons"));
  EXPECT_EQ(read_as("a.csv", unquoted, {.columns = {{2, 0}}}).outline.shore[2], (Point{6, 3}));
  const std::string thousands = "1,250;3,500\n2,250;3,500\n2,250;4,500\n";
  EXPECT_THAT(warnings_of(read_as("a.csv", thousands)), HasSubstr("--decimal point"));
  EXPECT_EQ(read_as("a.csv", thousands).outline.shore[0], (Point{1.25, 3.5}));
  EXPECT_EQ(read_as("a.csv", thousands, {.decimal_mark = '.'}).outline.shore[0],
            (Point{1250, 3500}));
}

TEST(Table, ThousandsAreGroupedEitherWay) {
  for (const char* row :
       {"324,000.5\t5,216,000\n", "324.000,5;5.216.000\n", "324 000,5;5 216 000\n",
        "\"324,000.5\",\"5,216,000\"\n", "324'000.5 5'216'000\n"}) {
    EXPECT_EQ(parse_rows(row), (Ring{{324000.5, 5216000}})) << row;
  }
}

TEST(Table, ACommaBeforeABlankIsNoDecimalMark) {
  EXPECT_EQ(parse_rows("90.000, 0, 20.000\n92.363, 1, 27.650\n"), (Ring{{90, 0}, {92.363, 1}}));
}

TEST(Table, AClipboardMayHoldAnyNumberOfRows) {
  EXPECT_EQ(parse_rows(" \n"), Ring{});
  EXPECT_EQ(parse_rows("1,5\t2"), (Ring{{1.5, 2}}));
  EXPECT_EQ(parse_rows("0 0\n1,0\n(1; 1)"), (Ring{{0, 0}, {1, 0}, {1, 1}}));
}

TEST(Table, TangentsComeFromColumnsTxAndTy) {
  const Outline outline = read_as("a.csv", "x,y,tx,ty\n0,0,1,0.5\n4,0,,\n0,4,0,-1\n").outline;
  EXPECT_EQ(outline.tangents, (Ring{{1, 0.5}, {0, 0}, {0, -1}}));
}

TEST(Table, LaterRingsAreIslands) {
  for (const char* text :
       {"X Y Z\n4\n0 0 \"exterior\"\n9 0 \"exterior\"\n0 9 \"exterior\"\n0 0 \"exterior\"\n"
        "4\n1 1 \"hole\"\n2 1 \"hole\"\n1 2 \"hole\"\n1 1 \"hole\"\n",
        "4\n0 0\n9 0\n0 9\n0 0\n4\n1 1\n2 1\n1 2\n1 1\n",
        "1 1\n2 1\n1 2\n1 1\n\n0 0\n9 0\n0 9\n0 0\n"}) {
    const OutlineFile file = read_as("a.xyz", text);
    EXPECT_EQ(file.outline.shore, (Ring{{0, 0}, {9, 0}, {0, 9}, {0, 0}}));
    EXPECT_EQ(file.outline.islands, (std::vector<Ring>{{{1, 1}, {2, 1}, {1, 2}, {1, 1}}}));
    EXPECT_EQ(warnings_of(file), "");
  }
}

TEST(Table, LednicersAirfoilComesInSeligsOrder) {
  const OutlineFile file =
      read_as("foil.dat", "THIN FOIL\n  3.  3.\n\n0 0\n.4 .1\n1 0\n\n0 0\n.3 -.05\n1 0\n");
  EXPECT_EQ(file.outline.shore, (Ring{{1, 0}, {0.4, 0.1}, {0, 0}, {0, 0}, {0.3, -0.05}, {1, 0}}));
}

TEST(Limits, AFalseCountIsRefused) {
  EXPECT_THAT(refusal_as("a.xyz", "X Y Z\n2000000000\n0 0\n1 0\n1 1\n0 1\n"),
              HasSubstr("line 2: the count here is 2000000000, but 4 rows"));
  EXPECT_THAT(refusal_as("a.xyz", "4\n0 0\n9 0\n0 9\n3\n1 1\n2 1\n1 2\n"), HasSubstr("line 5"));
  EXPECT_THAT(refusal_as("a.ldb", "L1\n2000000000 2\n0 0\n1 0\n1 1\n"), HasSubstr("but 3 rows"));
  EXPECT_THAT(refusal_as("a.poly", "2000000000 2 0 0\n1 0 0\n2 1 0\n3 1 1\n"),
              HasSubstr("but 3 rows"));
}

TEST(Limits, AFileThatIsTooLargeOrNoTextIsRefusedUnread) {
  ScratchFolder folder;
  const std::filesystem::path huge = folder.write("huge.txt", "0 0\n");
  std::filesystem::resize_file(huge, limits::file_bytes + 1);
  EXPECT_THAT([&] { return read_outline(huge); },
              testing::ThrowsMessage<Error>(HasSubstr("1024 MiB")));
  EXPECT_THAT([&] { return read_outline(folder.path()); },
              testing::ThrowsMessage<Error>(HasSubstr("folder")));
  EXPECT_THAT([&] { return read_outline(folder / "no.txt"); },
              testing::ThrowsMessage<Error>(HasSubstr("no such file")));
  EXPECT_THAT(refusal_as("a.xyz", {"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16}),
              HasSubstr("not a text file"));
  EXPECT_THAT(refusal_as("a.csv", "PK\x03\x04"), HasSubstr("save the sheet as CSV"));
  EXPECT_THAT(refusal_as("a.txt", ""), HasSubstr("no points"));
  EXPECT_THAT(refusal_as("a.txt", std::string(limits::columns + 2, ',')),
              HasSubstr("10000 columns"));
}

TEST(Table, AnUnknownExtensionIsTriedAsRowsAndOtherwiseListsTheKnownOnes) {
  EXPECT_EQ(read_as("quay.shore", quay_rows("$x $y\n")).outline.shore, quay());
  EXPECT_THAT(refusal_as("quay.shore", "<shore/>"), HasSubstr(".geojson"));
}

}  // namespace
}  // namespace trama
