#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <sstream>

#include "io/read/reading.h"

namespace trama {
namespace {

using testing::HasSubstr;

std::string geojson(std::string_view rings, std::string_view more = "") {
  return std::string(R"({"type": "Polygon", )")
      .append(more)
      .append(R"("coordinates": [)")
      .append(rings)
      .append("]}");
}

constexpr std::string_view diamond = "[[10,59.95],[10.1,60],[10,60.05],[9.9,60],[10,59.95]]";

double cosine_at(const Ring& ring, std::size_t k) {
  const Point back = ring[k - 1] - ring[k];
  const Point ahead = ring[k + 1] - ring[k];
  return dot(back, ahead) / norm(back) / norm(ahead);
}

/// Has GDAL's own program save a lake with an island, and a pond.
std::filesystem::path saved_by_gdal(ScratchFolder& folder, std::string_view name,
                                    std::string_view options) {
  const std::filesystem::path table =
      folder.write("table.csv",
                   "name,WKT\npond,\"POLYGON ((20 0,21 0,20 1,20 0))\"\n"
                   "lake,\"POLYGON ((0 0,0 4,8 4,8 0,0 0),(1 1,2 1,1 2,1 1))\"\n");
  std::ostringstream command;
  command << "ogr2ogr -q " << options << ' ' << folder / name << ' ' << table << " 2>/dev/null";
  EXPECT_EQ(std::system(command.str().c_str()), 0) << command.str();
  return folder / name;
}

TEST(Gis, EachFormatGivesItsLargestPolygonWithItsIslandAndSystem) {
  for (const auto& [name, crs] : {std::pair{"bahía 1.shp", "EPSG:32614"},
                                  {"a.gpkg", "EPSG:32614"},
                                  {"a.geojson", "EPSG:32614"},
                                  {"a.dxf", ""}}) {
    ScratchFolder folder;
    const OutlineFile file =
        read_outline(saved_by_gdal(folder, name, "-a_srs EPSG:32614 -nlt POLYGON"));
    EXPECT_EQ(std::abs(signed_area(file.outline.shore)), 32) << name;
    EXPECT_EQ(file.outline.islands.size(), 1U) << name;
    EXPECT_EQ(file.outline.frame, (Frame{crs, ""})) << name;
    EXPECT_THAT(warnings_of(file), HasSubstr("2 polygons the largest, number 2")) << name;
  }
}

TEST(Gis, AGeoPackageWithoutASystemIsPlane) {
  ScratchFolder folder;
  EXPECT_EQ(read_outline(saved_by_gdal(folder, "a.gpkg", "")).outline.frame, Frame{});
}

TEST(Gis, KmlIsLongitudeAndLatitudeInAnyEncoding) {
  const OutlineFile file =
      read_as("a.kml",
              "<?xml version=\"1.0\" encoding=\"windows-1252\"?><kml "
              "xmlns=\"http://www.opengis.net/kml/2.2\"><Document><Placemark>"
              "<name>Bah\xED"
              "a</name><LineString><coordinates>10,59.95,0 10.1,60,0 10,60.05,0 9.9,60,0 10,59.95,0"
              "</coordinates></LineString></Placemark></Document></kml>");
  EXPECT_EQ(file.features[0].name, "Bahía");
  EXPECT_NEAR(cosine_at(file.outline.shore, 1), 0, 3e-3);
}

TEST(Gis, ADrawingsLinesAndArcsJoinIntoOneOutline) {
  const OutlineFile file =
      read_as("a.dxf",
              "0\nSECTION\n2\nENTITIES\n0\nLINE\n8\nshore\n10\n-2\n20\n0\n11\n2\n21\n0\n"
              "0\nARC\n8\nshore\n10\n0\n20\n0\n40\n2\n50\n0\n51\n180\n"
              "0\nCIRCLE\n8\nrock\n10\n0\n20\n1\n40\n0.5\n0\nENDSEC\n0\nEOF\n");
  EXPECT_NEAR(std::abs(signed_area(file.outline.shore)), 6.283, 0.01);
  EXPECT_EQ(file.outline.islands.size(), 1U);
  EXPECT_EQ(warnings_of(file), "");
}

TEST(Gis, ADamagedFileIsRefused) {
  EXPECT_THAT(refusal_as("a.geojson", geojson(diamond).substr(0, 60)), HasSubstr("GeoJSON"));
  EXPECT_THAT(refusal_as("a.geojson", geojson("[[0,0],[NaN,0],[0,1],[0,0]]")),
              HasSubstr("no usable point"));
  EXPECT_THAT(refusal_as("a.gpkg", "0 0\n1 0\n1 1\n"), HasSubstr("no GPKG file"));
  EXPECT_THAT(refusal_as("a.shp", "0 0\n1 0\n1 1\n"), HasSubstr("no ESRI Shapefile"));
  ScratchFolder folder;
  const std::filesystem::path cut = saved_by_gdal(folder, "a.shp", "-nlt POLYGON");
  std::filesystem::resize_file(cut, std::filesystem::file_size(cut) - 40);
  EXPECT_THAT([&] { return read_outline(cut); },
              testing::ThrowsMessage<Error>(HasSubstr("damaged")));
}

/// Has Python pack all files of `folder` that match `pattern`, under a folder of the archive.
std::filesystem::path packed(const ScratchFolder& folder, std::string_view name,
                             std::string_view pattern) {
  std::ostringstream command;
  command << "cd " << folder.path() << " && mkdir in && mv " << pattern
          << " in && python3 -m zipfile -c " << name << " in";
  EXPECT_EQ(std::system(command.str().c_str()), 0) << command.str();
  return folder / name;
}

TEST(Gis, AShapefileNeedsNoIndexAndMayBeZipped) {
  ScratchFolder folder;
  const std::filesystem::path shapes =
      saved_by_gdal(folder, "a.shp", "-a_srs EPSG:32614 -nlt POLYGON");
  const OutlineFile whole = read_outline(shapes);
  std::filesystem::remove(folder / "a.shx");
  EXPECT_EQ(read_outline(shapes).outline, whole.outline);
  EXPECT_FALSE(std::filesystem::exists(folder / "a.shx"));
  folder.write("._a.shp", "what macOS adds");
  const OutlineFile zipped = read_outline(packed(folder, "b.zip", "a.* ._a.shp"));
  EXPECT_EQ(zipped.outline, whole.outline);
  EXPECT_EQ(zipped.features[1].name, "lake");
  const std::string bytes = file_content(folder / "b.zip");
  EXPECT_THAT(refusal_as("a.zip", bytes.substr(0, bytes.size() / 2)), HasSubstr("cut short"));
}

std::string kml(std::initializer_list<std::string_view> polygons) {
  std::string text = "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>\n";
  for (const std::string_view points : polygons) {
    text.append("<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>")
        .append(points)
        .append("</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>\n");
  }
  return text + "</Document></kml>";
}

constexpr std::string_view kml_square = "10,50,0 14,50,0 14,54,0 10,54,0 10,50,0";

TEST(Gis, AKmzIsItsKml) {
  ScratchFolder folder;
  const Outline plain = read_outline(folder.write("doc.kml", kml({kml_square}))).outline;
  EXPECT_EQ(read_outline(packed(folder, "a.kmz", "doc.kml")).outline, plain);
}

TEST(Gis, AnArchiveThatUnpacksPastTheLimitOrHoldsNoOutlineIsRefused) {
  ScratchFolder bomb;
  std::filesystem::resize_file(bomb.write("doc.kml", ""), 65 << 20);
  EXPECT_THAT([&] { return read_outline(packed(bomb, "a.kmz", "doc.kml")); },
              testing::ThrowsMessage<Error>(HasSubstr("limit of 64 MiB")));
  ScratchFolder notes;
  notes.write("notes.md", "a lake");
  EXPECT_THAT([&] { return read_outline(packed(notes, "a.zip", "notes.md")); },
              testing::ThrowsMessage<Error>(HasSubstr("holds no Shapefile")));
}

TEST(Gis, KmlPointsMayBePartedAnyHow) {
  for (const char* points :
       {"10, 50, 0\n14, 50, 0\n14 ,54 ,0\n10, 54, 0\n10, 50, 0\n", "10,50,14,50,14,54,10,54,10,50",
        "10,50,0,14,50,0,14,54,0,10,54,0,10,50,0,", "10,50,7, 14,50,9, 14,54,7, 10,54,7, 10,50,7",
        "10 50 0 14 50 0 14 54 0 10 54 0 10 50 0", "10,50,14,50,14,54,10,54,10,50,10,50"}) {
    EXPECT_EQ(signed_area(read_as("a.kml", kml({points}), {.crs = "plane"}).outline.shore), 16)
        << points;
  }
  EXPECT_THAT(refusal_as("a.kml", kml({"10,50 14,5O 14,54"})), HasSubstr("line 2: \"5O\" is not"));
}

TEST(Gis, APolygonInAKmlLakeIsAnIslandButItsNeighbourIsNot) {
  const std::string text =
      kml({"11,51 12,51 12,52 11,51", kml_square, "9,50 10,50 10,54 9,54 9,50"});
  const OutlineFile file = read_as("a.kml", text, {.crs = "plane"});
  EXPECT_EQ(wet_area(file), 15.5);
  EXPECT_THAT(warnings_of(file), HasSubstr("--feature all"));
  EXPECT_EQ(wet_area(read_as("a.kml", text, {.crs = "plane", .all_features = true})), 19.5);
}

TEST(Gis, ALayerOfPointsIsJoinedInItsOrder) {
  const auto layer = [](std::initializer_list<std::array<int, 3>> points) {
    std::ostringstream text;
    text << R"({"type": "FeatureCollection", "features": [)";
    for (const auto& point : points) {
      text << (&point == points.begin() ? "" : ",")
           << R"({"type": "Feature", "properties": {"id": )" << point[0]
           << R"(}, "geometry": {"type": "Point", "coordinates": [)" << point[1] << ',' << point[2]
           << "]}}";
    }
    text << "]}";
    return read_as("a.geojson", text.str(), {.crs = "plane"});
  };
  const Ring box{{0, 0}, {8, 0}, {8, 4}, {0, 4}};
  const OutlineFile file = layer({{1, 0, 0}, {3, 8, 4}, {2, 8, 0}, {4, 0, 4}});
  EXPECT_EQ(file.outline.shore, box);
  EXPECT_THAT(warnings_of(file), HasSubstr("points were joined in order"));
  EXPECT_EQ(layer({{1, 0, 0}, {3, 8, 0}, {2, 8, 4}, {4, 0, 4}}).outline.shore, box);
  EXPECT_EQ(read_as("a.csv",
                    "WKT,z,id\nPOINT (0 0),1,1\nPOINT (8 0),1,2\nPOINT (8 4),2,3\n"
                    "POINT (0 4),1,4\n")
                .outline.shore,
            box);
}

TEST(Gis, ADrawingNeedsNoHeaderAndMayStandUpright) {
  const OutlineFile file =
      read_as("a.dxf",
              "999\nby hand\n0\nSECTION \n2\nBLOCKS\n0\nENDSEC \n0\nSECTION\n2\nENTITIES\n"
              "0\nLINE\n10\n0\n20\n5\n30\n0\n11\n4\n21\n5\n31\n0\n0\nLINE\n10\n4\n20\n5\n30\n0\n11"
              "\n0\n21\n5\n31\n3\n"
              "0\nLINE\n10\n0\n20\n5\n30\n3\n11\n0\n21\n5\n31\n0\n0\nENDSEC\n0\nEOF\n");
  EXPECT_EQ(file.outline.shore, (Ring{{0, 0}, {4, 0}, {0, 3}}));
  EXPECT_THAT(warnings_of(file), HasSubstr("x-z plane"));
  EXPECT_THAT(refusal_as("a.dxf", {"0\nSECTION\r\0x\rx\0x", 16}), HasSubstr("not a text file"));
  EXPECT_THAT(refusal_as("a.dxf", "0\r\nSECTION\r\n2\r\nBLOCKS\r"), HasSubstr("no DXF file"));
  EXPECT_NEAR(wet_area(read_as("a.dxf",
                               "0\rSECTION\r2\rENTITIES\r0\rCIRCLE\r\n40\r1\r0\rENDSEC\r0\rEOF\r")),
              3.14, 0.01);
  EXPECT_THAT(refusal_as("a.dxf", "AutoCAD Binary DXF\r\n"), HasSubstr("as ASCII DXF"));
}

TEST(Gis, AFileCannotLeadToAnotherFile) {
  ScratchFolder folder;
  const std::string other = folder.write("other.geojson", geojson(diamond));
  const std::string door = "<OGRVRTDataSource><OGRVRTLayer name=\"other\"><SrcDataSource>" + other +
                           "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
  EXPECT_THAT(refusal_as("a.kml", door), HasSubstr("no KML file"));
  EXPECT_THAT(refusal_as("a.txt", "0 0\n1 0\n1 1\n", {.crs = "+proj=longlat +nadgrids=" + other}),
              HasSubstr("refers to other files"));
  Point point{};
  EXPECT_THROW(from_plane({"EPSG:4326", "+proj=hgridshift +grids=" + other}, {&point, 1}), Error);
}

TEST(Gis, ALinkInAFileIsNotFollowed) {
  const int listener = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
  sockaddr_in address{
      .sin_family = AF_INET, .sin_port = 0, .sin_addr = {htonl(INADDR_LOOPBACK)}, .sin_zero = {}};
  socklen_t size = sizeof address;
  ASSERT_EQ(bind(listener, reinterpret_cast<sockaddr*>(&address), size), 0);
  ASSERT_EQ(listen(listener, 1), 0);
  ASSERT_EQ(getsockname(listener, reinterpret_cast<sockaddr*>(&address), &size), 0);
  const std::string link = R"("crs": {"type": "link", "properties": {"href": "http://127.0.0.1:)" +
                           std::to_string(ntohs(address.sin_port)) + R"(/crs"}}, )";
  static_cast<void>(refusal_as("a.geojson", geojson(diamond, link)));
  EXPECT_EQ(accept(listener, nullptr, nullptr), -1);
  close(listener);
}

TEST(Degrees, AnglesAndLengthsAreTrueOnTheGroundAndPointsComeBack) {
  Outline outline = read_as("a.geojson", geojson(diamond)).outline;
  EXPECT_NEAR(cosine_at(outline.shore, 1), 0, 3e-3);
  // A degree of longitude at 60 degrees north is 55,800 m on WGS 84.
  EXPECT_NEAR(distance(outline.shore[1], outline.shore[3]), 0.2 * 55'800, 0.5);
  const Message placed = in_input_coordinates(message("at %1", outline.shore[1]), outline.frame);
  EXPECT_EQ(placed.text(), "at (10.1, 60)");
  from_plane(outline.frame, outline.shore);
  EXPECT_LT(distance(outline.shore[2], {10, 60.05}), 1e-11);
}

TEST(Degrees, ARegionAcrossThe180thMeridianStaysWhole) {
  Outline outline =
      read_as("a.txt", "179.9 -0.1\n-179.9 -0.1\n-179.9 0.1\n179.9 0.1\n", {.crs = "4326"}).outline;
  EXPECT_NEAR(signed_area(outline.shore), 0.04 * 111'319.5 * 110'574.3, 1e4);
  from_plane(outline.frame, outline.shore);
  EXPECT_LT(distance(outline.shore[0], {179.9, -0.1}), 1e-11);
  EXPECT_LT(distance(outline.shore[1], {180.1, -0.1}), 1e-11);
}

TEST(Degrees, HalvesCutAtThe180thMeridianAreJoinedWithTheirIslands) {
  const OutlineFile file = read_as("a.geojson", R"({"type": "MultiPolygon", "coordinates": [
      [[[179.9,-0.1],[180,-0.1],[180,0.1],[179.9,0.1],[179.9,-0.1]]],
      [[[-180,-0.1],[-179.9,-0.1],[-179.9,0.1],[-180,0.1],[-180,-0.1]],
       [[-179.95,0],[-179.95,0.01],[-179.94,0],[-179.95,0]]]]})");
  EXPECT_NEAR(signed_area(file.outline.shore), 0.04 * 111'319.5 * 110'574.3, 1e4);
  EXPECT_EQ(file.outline.islands.size(), 1U);
  EXPECT_EQ(warnings_of(file), "");
}

TEST(Degrees, AnIslandPastThe180thMeridianIsFoundInItsLake) {
  const std::string text =
      kml({"179,0 -179,0 -179,2 179,2 179,0", "-179.8,1 -179.4,1 -179.4,1.5 -179.8,1"});
  EXPECT_EQ(read_as("a.kml", text).outline.islands.size(), 1U);
}

TEST(Degrees, OutputGoesToAnotherSystem) {
  Outline outline = read_as("a.txt", "-99 0\n-98.9 0\n-99 0.1\n", {.crs = "EPSG:4326"}).outline;
  from_plane(outline.frame, outline.shore, "EPSG:32614");
  EXPECT_LT(distance(outline.shore[0], {500'000, 0}), 1e-6);  // The origin of UTM zone 14.
  from_plane({"EPSG:32614"}, outline.shore, "EPSG:4326");
  EXPECT_LT(distance(outline.shore[2], {-99, 0.1}), 1e-10);
  EXPECT_THAT([&] { from_plane({}, outline.shore, "EPSG:4326"); },
              testing::ThrowsMessage<Error>(HasSubstr("--crs")));
}

TEST(Degrees, AFileThatNamesNoSystemIsPlaneWithAHint) {
  const char* bay = "-82.36 23.14\n-82.33 23.11\n-82.31 23.15\n";
  EXPECT_EQ(read_as("a.txt", bay).outline.shore[0], (Point{-82.36, 23.14}));
  EXPECT_THAT(warnings_of(read_as("a.txt", bay)), HasSubstr("--crs EPSG:4326"));
  EXPECT_EQ(warnings_of(read_as("a.txt", bay, {.crs = "plane"})), "");
  const OutlineFile named = read_as("a.csv", "LATITUD;Longitúd\n1;0\n1;2\n3;0\n");
  EXPECT_EQ(named.outline.shore[1], (Point{2, 1}));
  EXPECT_THAT(warnings_of(named), HasSubstr("--crs EPSG:4326"));
}

TEST(Degrees, CoordinatesThatDoNotFitTheirSystemAreNoticed) {
  const std::string metres =
      geojson("[[324000,5216000],[324100,5216000],[324000,5216100],[324000,5216000]]");
  EXPECT_THAT(warnings_of(read_as("a.geojson", metres)), HasSubstr("taken as plane"));
  EXPECT_EQ(read_as("a.geojson", metres, {.crs = "EPSG:32614"}).outline.frame,
            (Frame{"EPSG:32614", ""}));
  EXPECT_THAT(refusal_as("a.txt", "19 -99\n20 -99\n19 -98\n", {.crs = "EPSG:4326"}),
              HasSubstr("longitude comes first"));
  EXPECT_THAT(refusal_as("a.txt", "0 0\n1 0\n0 1\n", {.crs = "foo"}),
              HasSubstr("no known coordinate system"));
}

}  // namespace
}  // namespace trama
