#include <netinet/in.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

#include <random>

#include "bed/beds.h"
#include "io/geo/frame.h"

namespace trama {
namespace {

using testing::HasSubstr;

double ramp(Point point) { return 5 + 0.2 * point.x + 0.1 * point.y; }
double ramp_height(Point point) { return -ramp(point); }

class Sampling : public testing::Test {
 protected:
  Bed heights(std::string_view name, const std::string& text) {
    return sample_bed(grid, {}, {.heights = folder.write(name, text)});
  }
  Bed depths(std::string_view name, const std::string& text) {
    return sample_bed(grid, {}, {.depths = folder.write(name, text)});
  }
  static std::string around_the_grid(const Relief& relief) {
    return ascii_grid({-4, -4}, 2, 54, 34, relief);
  }

  ScratchFolder folder;
  Grid grid = squares({0, 0}, 5, 20, 12);
};

TEST_F(Sampling, APlaneBedComesOutExactlyFromCoarseAndFineRasters) {
  EXPECT_LT(worst_error(heights("a.asc", ascii_grid({-20, -20}, 20, 7, 5, ramp_height)), ramp),
            1e-4);
  EXPECT_LT(worst_error(heights("b.txt", ascii_grid({-2, -2}, 0.5, 208, 128, ramp_height)), ramp),
            1e-4);
}

TEST_F(Sampling, TheLevelRaisesTheWaterOverHeightsAndDepthsAlike) {
  const auto raised = [](Point point) { return ramp(point) + 2; };
  const std::string up = folder.write("up.asc", around_the_grid(ramp_height));
  const std::string down = folder.write("down.asc", around_the_grid(ramp));
  EXPECT_LT(worst_error(sample_bed(grid, {}, {.heights = up, .level = 2}), raised), 1e-4);
  EXPECT_LT(worst_error(sample_bed(grid, {}, {.depths = down, .level = 2}), raised), 1e-4);
}

TEST_F(Sampling, RipplesFinerThanACellAverageOut) {
  // A crest lies on every centre, so that taking the value there would give 14.
  const auto rippled = [](Point point) { return 10 + 4 * std::cos(2 * M_PI * point.x / 2.5); };
  const auto mean = [](Point) { return 10; };
  EXPECT_LT(worst_error(depths("a.asc", ascii_grid({-5, -5}, 0.25, 440, 280, rippled)), mean),
            0.05);
  std::ostringstream rows;
  for (int k = 0; k < 440 * 70; ++k) {
    const int row = k / 440;
    const Point point{-4.875 + 0.25 * (k % 440), -4.5 + row};
    rows << point.x << ' ' << point.y << ' ' << rippled(point) << '\n';
  }
  EXPECT_LT(worst_error(depths("a.xyz", rows.str()), mean), 0.05);
}

TEST_F(Sampling, ScaleOffsetFeetAndMosaicsAreUndone) {
  folder.write("a.asc", around_the_grid(ramp_height));
  run_gdal(folder,
           "gdal_translate -ot Int16 -a_nodata none -scale -50 0 -2000 3000 -a_scale 0.01 "
           "-a_offset -30 a.asc packed.tif");
  run_gdal(folder, "gdal_translate packed.tif packed.nc");
  run_gdal(folder, "gdal_translate -srcwin 0 0 20 34 a.asc left.tif");
  run_gdal(folder, "gdal_translate -srcwin 20 0 34 34 a.asc right.tif");
  run_gdal(folder, "gdalbuildvrt both.vrt left.tif right.tif");
  for (const char* name : {"packed.tif", "packed.nc", "both.vrt"}) {
    EXPECT_LT(worst_error(sample_bed(grid, {}, {.heights = folder / name}), ramp), 0.01) << name;
  }
  folder.write("feet.asc.aux.xml", R"(<PAMDataset><PAMRasterBand band="1"><UnitType>ft</UnitType>
                                      </PAMRasterBand></PAMDataset>)");
  EXPECT_LT(worst_error(heights("feet.asc", around_the_grid(ramp_height)),
                        [](Point point) { return 0.3048 * ramp(point); }),
            1e-4);
}

TEST_F(Sampling, ARasterInDegreesServesAcrossItsSeamAndInAnySystem) {
  const auto waves = [](Point point) { return 100 + 50 * std::sin(point.x * M_PI / 10) + point.y; };
  folder.write("a.asc", ascii_grid({0, 40}, 0.25, 1440, 40, waves));
  run_gdal(folder, "gdal_translate -a_srs EPSG:4326 a.asc from_0.nc");
  folder.write("b.asc", ascii_grid({-180, 40}, 0.25, 1440, 40, waves));
  for (const double longitude : {0.0, 180.0, -70.0}) {
    const Frame frame = frame_around("EPSG:4326", std::array{Point{longitude, 45}});
    const Grid sea = squares({-1e5, -1e5}, 1e4, 20, 20);
    for (const char* name : {"from_0.nc", "b.asc"}) {
      const Bed bed = sample_bed(sea, frame, {.depths = folder / name});
      EXPECT_LT(worst_error(bed, waves, frame), 0.05) << name << ' ' << longitude;
      EXPECT_EQ(texts_of(bed.warnings), "");
    }
  }
  // 500,000 east is the meridian of 3 degrees, and 4,982,950 north its 45th parallel.
  const Grid one_cell = squares({499'950, 4'982'900}, 100, 1, 1);
  folder.write("c.csv", "depth,lat,lon\n10,44,2\n10,44,4\n30,46,4\n30,46,2\n");
  for (const auto& [name, depth] :
       {std::pair{"from_0.nc", waves({3, 45})}, {"b.asc", waves({3, 45})}, {"c.csv", 20}}) {
    EXPECT_NEAR(sample_bed(one_cell, {"EPSG:32631"}, {.depths = folder / name}).depths.at(0), depth,
                0.05)
        << name;
  }
}

TEST_F(Sampling, ARasterOfTheWholeEarthTakesLittleMemory) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  GTEST_SKIP() << "the sanitizers keep freed memory";
#endif
  // GEBCO's size: 7 GB, of which the rows across this sea are 900 MB.
  run_gdal(folder,
           "gdal_create -outsize 86400 43200 -ot Int16 -a_srs EPSG:4326 -a_ullr -180 90 180 "
           "-90 -co SPARSE_OK=YES -co BIGTIFF=YES earth.tif");
  const Frame frame = frame_around("EPSG:4326", std::array{Point{-90, 25}});
  const Bed bed = sample_bed(squares({-3e5, -12e5}, 1e5, 6, 24), frame,
                             {.heights = folder / "earth.tif", .level = 7});
  EXPECT_LT(worst_error(bed, [](Point) { return 7; }), 1e-9);
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  EXPECT_LT(usage.ru_maxrss, 300 * 1024);
}

TEST_F(Sampling, ScatteredRowsOfAPlaneGiveThatPlane) {
  std::mt19937 random(7);
  std::uniform_real_distribution<double> share(0, 1);
  for (const int count : {0, 30, 20'000}) {
    std::vector<Point> points{{-9, -9}, {110, -9}, {110, 70}, {-9, 70}};
    for (int k = 0; k < count; ++k) {
      points.push_back({100 * share(random), 60 * share(random)});
    }
    std::ostringstream rows;
    rows << "# A survey\nid;y;x;depth (m)\n";
    for (const Point point : points) {
      rows << "7;" << point.y << ';' << point.x << ';' << ramp(point) << '\n';
    }
    rows << "8;30;50;NaN\n9;31;51;-9999\n";
    const Bed bed = depths("a.csv", rows.str());
    EXPECT_LT(worst_error(bed, ramp), 1e-3) << count;
    EXPECT_EQ(texts_of(bed.warnings), "");
  }
}

TEST_F(Sampling, OfSeveralVariablesTheHeightsAreTaken) {
  folder.write("a.asc", around_the_grid(ramp_height));
  run_gdal(folder, "gdal_translate -b 1 -b 1 -scale_1 0 1 0 1 -scale_2 0 1 0 9 a.asc two.nc");
  EXPECT_LT(worst_error(sample_bed(grid, {}, {.heights = folder / "two.nc"}), ramp), 1e-4);
}

TEST_F(Sampling, BadRowsAreNamed) {
  EXPECT_THAT(refusal_of([&] { depths("a.xyz", "0 0 1\n100 0 2\n0 6o 3\n9 9 9\n"); }),
              HasSubstr("a.xyz, line 3: \"6o\" is not a number"));
  EXPECT_THAT(refusal_of([&] { depths("a.xyz", "0 0\n100 0\n0 60\n"); }), HasSubstr("x, y and z"));
  EXPECT_THAT(refusal_of([&] { depths("a.xyz", "0 0 1\n1 1 1\n2 2 1\n"); }), HasSubstr("no area"));
}

TEST_F(Sampling, ASmallGapIsFilledWithAWarningAndALargeOneRefused) {
  const auto with_hole = [](double radius) {
    return around_the_grid([=](Point point) {
      return distance(point, {50, 30}) < radius ? std::nan("") : ramp(point);
    });
  };
  const Bed bed = depths("a.asc", with_hole(9));
  EXPECT_LT(worst_error(bed, ramp), 0.6);
  EXPECT_THAT(texts_of(bed.warnings), HasSubstr("a.asc: the bed has gaps"));
  EXPECT_THAT(refusal_of([&] { depths("a.asc", with_hole(25)); }), HasSubstr("does not cover"));
  EXPECT_THAT(refusal_of([&] {
                depths("a.asc", ascii_grid({0, 0}, 5, 17, 12, ramp));
              }),
              HasSubstr("15% of it has no depth"));
  EXPECT_THAT(refusal_of([&] {
                depths("a.asc", ascii_grid({900, 0}, 5, 9, 9, ramp));
              }),
              HasSubstr("does not cover"));
}

TEST_F(Sampling, ABedUpsideDownIsRefusedWithTheOtherOption) {
  EXPECT_THAT(refusal_of([&] { heights("a.asc", around_the_grid(ramp)); }), HasSubstr("--depth"));
  EXPECT_THAT(refusal_of([&] { depths("a.asc", around_the_grid(ramp_height)); }),
              HasSubstr("--bed"));
}

TEST_F(Sampling, KeptDepthsStandInForAFileThatIsGone) {
  const Bed kept = depths("a.asc", around_the_grid(ramp));
  const BedOptions options{.depths = kept.file};
  EXPECT_TRUE(bed_fits(kept, grid, options));
  std::filesystem::remove(kept.file);
  const Grid finer = squares({4, 4}, 2, 40, 25);
  EXPECT_FALSE(bed_fits(kept, finer, options));
  const Bed bed = sample_bed(finer, {}, options, &kept);
  EXPECT_LT(worst_error(bed, ramp), 1e-3);
  EXPECT_THAT(texts_of(bed.warnings), HasSubstr("is gone"));
  EXPECT_THROW(static_cast<void>(sample_bed(finer, {}, options)), Error);
}

TEST_F(Sampling, NoRasterLeadsToTheNetwork) {
  const int listener = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
  sockaddr_in address{
      .sin_family = AF_INET, .sin_port = 0, .sin_addr = {htonl(INADDR_LOOPBACK)}, .sin_zero = {}};
  socklen_t size = sizeof address;
  ASSERT_EQ(bind(listener, reinterpret_cast<sockaddr*>(&address), size), 0);
  ASSERT_EQ(listen(listener, 8), 0);
  ASSERT_EQ(getsockname(listener, reinterpret_cast<sockaddr*>(&address), &size), 0);
  const std::string link = "http://127.0.0.1:" + std::to_string(ntohs(address.sin_port)) + "/a.tif";
  const auto mosaic = [](const std::string& source) {
    return R"(<VRTDataset rasterXSize="20" rasterYSize="12">
        <GeoTransform>0, 5, 0, 60, 0, -5</GeoTransform><VRTRasterBand dataType="Float32" band="1">
        <SimpleSource><SourceFilename relativeToVRT="1">)" +
           source + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>";
  };
  folder.write("inner.vrt", mosaic("/vsicurl/" + link));
  folder.write("loop.vrt", mosaic("loop.vrt"));
  folder.write("a.asc", around_the_grid(ramp));
  folder.write("a.asc.ovr", mosaic(link));
  for (const std::string& source :
       {link, "/vsicurl/" + link, "NETCDF:\"" + link + "\":z", std::string("inner.vrt"),
        std::string("loop.vrt"), std::string("a.asc")}) {
    EXPECT_THAT(refusal_of([&] { depths("a.vrt", mosaic(source)); }), HasSubstr("local file"));
  }
  for (const std::string& path : {link, "/vsicurl/" + link}) {
    EXPECT_THROW(static_cast<void>(sample_bed(grid, {}, {.depths = path})), Error);
  }
  EXPECT_EQ(accept(listener, nullptr, nullptr), -1);
  close(listener);
}

}  // namespace
}  // namespace trama
