#include <algorithm>
#include <array>
#include <numbers>
#include <sstream>

#include "io/read/reading.h"

namespace trama {
namespace {

using testing::HasSubstr;

/// `form` for three points near Valparaíso. $d, $m and $s are the degrees, minutes and seconds of
/// the latitude; $f is all of it, and $g its minutes, with decimals. Capitals are the longitude's.
std::string angle_rows(std::string_view form, char mark) {
  constexpr std::array<std::array<int, 4>, 3> points{
      {{30, 0, 18, 0}, {7, 30, 45, 0}, {22, 30, 7, 30}}};
  std::string text;
  for (const auto& point : points) {
    for (std::size_t k = 0; k < form.size(); ++k) {
      if (form[k] != '$') {
        text += form[k];
        continue;
      }
      const std::size_t at = form[++k] < 'a' ? 2 : 0;
      const int degrees = at == 0 ? 33 : 71;
      const double minutes = point[at] + point[at + 1] / 60.0;
      std::ostringstream value;
      value << std::fixed;
      switch (form[k] | ' ') {
        case 'd':
          value << degrees;
          break;
        case 'm':
          value << point[at];
          break;
        case 's':
          value << point[at + 1];
          break;
        case 'g':
          value << (minutes < 10 ? "0" : "") << minutes;
          break;
        case 'f':
          value << degrees + minutes / 60;
          break;
        default:
          value << &point - points.data() + 1;
      }
      for (const char letter : value.str()) {
        text += letter == '.' ? mark : letter;
      }
    }
    text += '\n';
  }
  return text;
}

struct SpelledAngles {
  const char* head;
  const char* row;
  char mark = '.';
};

TEST(Angles, EverySpellingGivesTheSamePlace) {
  const Ring place{{-71.3, -33.5}, {-71.75, -33.125}, {-71.125, -33.375}};
  for (const auto& [head, row, mark] : std::initializer_list<SpelledAngles>{
           {"Latitude,N/S,Longitude,E/W\n", "$f,S,$F,W"},
           {"", "$n,S,$f,W,$F"},
           {"", "$f $F S W"},
           {"Lon,Lat,NS,EW\n", "$F,$f,S,W"},
           {"", "$f S $F W 12.5"},
           {"", "S$f W$F"},
           {"", "$FW,$fS"},
           {"id;lat;lon\n", "P-$n;$f S;$F O", ','},
           {"", "$f s $F w", ','},
           {"", "\"$f\",Sur,\"$F\",Oeste", ','},
           {"", "$f° S, $F° W"},
           {"lon,lat\n", "$D°$M'$S.0\"W,$d°$m'$s.0\"S"},
           {"", "\"$d°$m'$s\"\"S\",\"$D°$M'$S\"\"W\""},
           {"", "$n\t$dº $m´ $s´´ S\t$Dº $M´ $S´´ O"},
           {"", "S $d° $m′ $s″ W $D° $M′ $S″"},
           {"", "$d\xB0$m\x92$s\x94S $D\xB0$M\x92$S\x94W"},
           {"", "$n $d $m $s S $D $M $S W"},
           {"", "$d,$m,$s,S,$D,$M,$S,W"},
           {"", "$n S $d $g W $D $G"},
           {"", "$d-$m-$sS $D-$M-$SW"},
           {"", "$d:$m:$s S,$D:$M:$S W,2019-04-01,12:30:00"},
           {"", "$dd$mm$ssS $Dd$Mm$SsW"},
           {"", "$d$g,S,0$D$G,W"},
           {"lat;lon\n", "-$d°$g';-$D°$G'", ','},
           {"lat,lon\n", "-$d:$m:$s,-$D:$M:$S"},
           {"Latitud,Longitud\n", "-$d $m $s,-$D $M $S"},
           {"# lon lat\n", "-$D $M $S -$d $m $s"},
           {"lat_d,lat_m,lon_d,lon_m\n", "-$d,$g,-$D,$G"},
           {"Lat (S),Lon (W)\n", "$f,$F"},
           {"Lat (S),Lon (W)\n", "-$f,-$F"},
           {"Lon (°W) Lat (°S)\n", "$F $f"},
           {"Lat S Lon W\n", "$f $F"},
           {"LAT_S;LONG_O\n", "$f;$F", ','},
           {"Latitud Sur,Longitud Oeste\n", "$d° $m' $s\",$D° $M' $S\""},
           {"lat,lon,hemisphere\n", "-$f,$F,W"},
           {"lat,N/S,Lon (W)\n", "$f,S,$F"}}) {
    const std::string text = head + angle_rows(row, mark);
    ASSERT_EQ(refusal_as("a.csv", text), "nothing was refused") << text;
    const OutlineFile file = read_as("a.csv", text);
    EXPECT_EQ(file.outline.frame.crs, "EPSG:4326") << text;
    EXPECT_EQ(warnings_of(file), "") << text;
    const Ring shore = shore_as_given(file);
    ASSERT_EQ(shore.size(), 3U) << text;
    for (std::size_t k = 0; k < 3; ++k) {
      EXPECT_LT(distance(shore[k], place[k]), 1e-6) << text;
    }
  }
}

TEST(Angles, ARegionMayCrossTheEquatorAndGreenwich) {
  for (const char* text : {"0 30 S 0 15 W\n0 30 S 0 15 E\n0 30 N 0 15 E\n",
                           "lon lat\n-0°15' -0°30'\n0°15' -0°30'\n0°15' 0°30'\n"}) {
    EXPECT_EQ(read_as("a.txt", text, {.crs = "plane"}).outline.shore,
              (Ring{{-0.25, -0.5}, {0.25, -0.5}, {0.25, 0.5}}));
  }
}

TEST(Angles, ASlipIsRefusedAndAGuessIsSaid) {
  const std::string rows = angle_rows("$d $m $s S $D $M $S W", '.');
  EXPECT_THAT(refusal_as("a.txt", rows + "33 75 0 S 71 0 0 W\n"), HasSubstr("line 4"));
  EXPECT_THAT(refusal_as("a.txt", "33 75 0 S 71 0 0 W\n" + rows), HasSubstr("line 1"));
  EXPECT_THAT(refusal_as("a.txt", rows + "33 15 0 S 71 0 0\n"), HasSubstr("line 4"));
  for (const char* slip : {"NaN,S,71.3,W\n", ",S,71.3,W\n", "33.S,S,71.3,W\n"}) {
    EXPECT_THAT(refusal_as("a.csv", slip + angle_rows("$f,S,$F,W", '.')), HasSubstr("line 1"));
  }
  EXPECT_EQ(read_as("a.txt", "Survey of 12 May 2019\n" + rows).outline.shore.size(), 3U);
  const std::string unnamed = angle_rows("$d°$m' $D°$M'", '.');
  EXPECT_THAT(warnings_of(read_as("a.txt", unnamed)), HasSubstr("--columns 2,1"));
  EXPECT_EQ(read_as("a.txt", unnamed, {.crs = "plane", .columns = {{1, 0}}}).outline.shore[0],
            (Point{71.3, 33.5}));
}

TEST(Angles, LettersAndSignsBesidePlainCoordinatesChangeNothing) {
  for (const char* text :
       {"S1 E1 0.5 0.25\nS2 E2 4.5 0.25\nS3 E3 0.5 3.25\n", "0.5 0.25 W\n4.5 0.25 W\n0.5 3.25 W\n",
        "x,y,lat,lon\n0.5,0.25,1.5N,2.5E\n4.5,0.25,1.6N,2.5E\n0.5,3.25,1.5N,2.6E\n",
        "0.5 0.25 10:05 10:15\n4.5 0.25 10:20 10:25\n0.5 3.25 10:30 10:35\n",
        "Hochwert;Rechtswert\n0,25;0,5\n0,25;4,5\n3,25;0,5\n",
        "Lat (o),Lon (o)\n0.25,0.5\n0.25,4.5\n3.25,0.5\n"}) {
    EXPECT_EQ(read_as("a.txt", text).outline.shore, (Ring{{0.5, 0.25}, {4.5, 0.25}, {0.5, 3.25}}))
        << text;
  }
}

Outline box_of_parallels() {
  return read_as("a.txt", "-16 47\n10 47\n10 61\n-16 61\n", {.crs = "EPSG:4326"}).outline;
}

TEST(LongEdges, FollowTheirParallelsAndKeepTheVerticesNumbers) {
  const Outline outline = box_of_parallels();
  const Contour contour = make_contour(outline, {.corners = {{1, 2, 3, 0.5}}});
  Ring probes;
  for (std::size_t k = 0; k < contour.vertices.size(); ++k) {
    probes.push_back(point_at(contour.vertices, static_cast<double>(k) + 0.5));
  }
  from_plane(outline.frame, probes);
  for (const Point probe : probes) {
    // 250 m, a ten-thousandth of the region, where the chords stray by 87 km.
    const double narrowing = std::cos(probe.y * std::numbers::pi / 180);
    EXPECT_LT(std::min({std::abs(probe.y - 47), std::abs(probe.y - 61),
                        narrowing * std::abs(probe.x + 16), narrowing * std::abs(probe.x - 10)}),
              0.0025);
  }
  Ring corners;
  for (const std::size_t side : {0, 1, 2, 3}) {
    EXPECT_NEAR(contour.places[contour.corners[side]], side < 3 ? side + 1 : 0.5, 1e-9);
    corners.push_back(contour.vertices[contour.corners[side]]);
  }
  from_plane(outline.frame, corners);
  EXPECT_LT(distance(corners[1], {10, 61}), 1e-9);
  EXPECT_LT(distance(corners[3], {-3, 47}), 0.0025);
  EXPECT_THAT(
      [&] {
        return make_contour(outline, {.corners = {{0, 1, 2, 4}}});
      },
      testing::ThrowsMessage<Error>(HasSubstr("vertices 1 to 4")));
}

TEST(LongEdges, ASharpVertexIsTheFilesOwn) {
  const Outline outline = box_of_parallels();
  const Spline spline =
      smooth(make_contour(outline, {.corners = {{0.5, 1.5, 2.5, 3.5}}}), {.sharp_vertices = {2}});
  const auto passes = [&](std::size_t side, Point vertex) {
    return std::ranges::any_of(spline.sides[side],
                               [&](const Arc& arc) { return arc.points[0] == vertex; });
  };
  EXPECT_TRUE(passes(1, outline.shore[2]));
  EXPECT_FALSE(passes(0, outline.shore[1]));
  EXPECT_THAT(spline.warnings, testing::IsEmpty());
}

TEST(LongEdges, ASectorAtThePoleAnIslandAndASlitBendToo) {
  const Outline outline = read_as("a.wkt",
                                  "SRID=4326;POLYGON ((160 70,160 75,180 75,160 75,160 90,"
                                  "-140 70),(-170 72,-150 72,-150 73,-170 73))")
                              .outline;
  const Contour contour = make_contour(outline, {.corners = {{0, 3, 4, 5}}});
  EXPECT_THAT(contour.warnings, testing::IsEmpty());
  // A zone of a sphere with the Earth's radius of curvature there; the plane stretches it by 1%.
  const double zone = 6.395e6 * 6.395e6 * 1.047198 * (1 - 0.939693);
  EXPECT_NEAR(signed_area(contour.vertices) / zone, 1.01, 0.01);
  EXPECT_GT(contour.islands.at(0).size(), 8U);
}

TEST(Systems, ANameMaySayGridAndAGeocentricOneIsRefused) {
  const auto refusal = [](const std::string& crs) {
    return refusal_as("a.txt", "0 0\n1 0\n0 1\n", {.crs = crs});
  };
  const std::string wkt =
      R"(PROJCS["Harbour Grid System, file 2",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],)"
      R"(PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],UNIT["metre",1])";
  EXPECT_EQ(refusal(wkt + ']'), "nothing was refused");
  EXPECT_EQ(refusal("OSGB36 / British National Grid"), "nothing was refused");
  EXPECT_EQ(refusal("+proj=tmerc +ellps=WGS84 +title=Site Grid System"), "nothing was refused");
  EXPECT_THAT(refusal("National Grid"), HasSubstr("no known coordinate system"));
  EXPECT_THAT(refusal(wkt + R"(,EXTENSION["PROJ4_GRIDS","a.gsb"]])"), HasSubstr("other files"));
  EXPECT_THAT(refusal("EPSG:4978"), HasSubstr("geocentric"));
  EXPECT_THAT(refusal("EPSG:5703"), HasSubstr("no system of x and y"));
}

TEST(Systems, GradsAreNoDegrees) {
  const Outline outline = read_as("a.txt", "0 95\n1 95\n0 96\n", {.crs = "EPSG:4807"}).outline;
  // A grad of latitude is a hundred kilometres, and half a percent more near the pole.
  EXPECT_NEAR(distance(outline.shore[0], outline.shore[2]), 100'530, 50);
  const Grid grid{3, 3, {{0, 0}, {4, 0}, {8, 0}, {0, 4}, {4, 4}, {8, 4}, {0, 8}, {4, 8}, {8, 8}}};
  ScratchFolder folder;
  for (const char* name : {"a.grd", "a.nc"}) {
    EXPECT_THAT(
        [&] {
          write_grid({&grid, 1}, outline.frame, folder / name);
        },
        testing::ThrowsMessage<Error>(HasSubstr("--output-crs EPSG:4326")));
  }
}

}  // namespace
}  // namespace trama
