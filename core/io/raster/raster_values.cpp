// Reading a window of a raster.

#include <gdal.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "io/raster/raster_file.h"
#include "io/read/words.h"

namespace trama {
namespace {

/// Pixels that are read at once: 8 MB.
constexpr long pixels_in_a_strip = 1 << 20;
/// GDAL would keep blocks until they fill a twentieth of the machine's memory.
constexpr long most_cached_bytes = 64L << 20;
/// No place is this far from the sea's level, in metres. Files often mark gaps with -32768 or
/// -3.4e38 and do not say so.
constexpr double beyond_any_height = 20'000;

/// Turns what a band stores into metres.
class Decoder {
 public:
  explicit Decoder(GDALRasterBandH band) {
    int is_set = 0;
    const double no_data = TRAMA_GDAL(GDALGetRasterNoDataValue)(band, &is_set);
    if (is_set != 0) {
      // A header's digits are seldom those of the float that they stand for.
      const bool is_float = TRAMA_GDAL(GDALGetRasterDataType)(band) == GDT_Float32 &&
                            std::abs(no_data) <= std::numeric_limits<float>::max();
      no_data_ = is_float ? static_cast<float>(no_data) : no_data;
    }
    const std::string unit = folded(TRAMA_GDAL(GDALGetRasterUnitType)(band));
    const double metres = is_one_of(unit, {"ft", "foot", "feet"})                ? 0.3048
                          : is_one_of(unit, {"us survey foot", "ftus", "us-ft"}) ? 1200.0 / 3937
                                                                                 : 1;
    scale_ = metres * TRAMA_GDAL(GDALGetRasterScale)(band, nullptr);
    offset_ = metres * TRAMA_GDAL(GDALGetRasterOffset)(band, nullptr);
  }

  [[nodiscard]] double operator()(double stored) const {
    const double value = stored * scale_ + offset_;
    return stored != no_data_ && std::abs(value) < beyond_any_height ? value : std::nan("");
  }

 private:
  double no_data_ = std::nan("");
  double scale_ = 1;
  double offset_ = 0;
};

Pixels blank_pixels(PixelWindow window, long step) {
  if (window.empty()) {
    return {};
  }
  Pixels pixels{window, step, (window.columns() + step - 1) / step,
                (window.rows() + step - 1) / step};
  pixels.values.assign(static_cast<std::size_t>(pixels.columns * pixels.rows), std::nanf(""));
  return pixels;
}

/// Takes the rows of a window in order, and fills `pixels` with their means.
class RowAverager {
 public:
  explicit RowAverager(Pixels& pixels)
      : pixels_(pixels), sums_(static_cast<std::size_t>(pixels.columns)), counts_(sums_.size()) {}

  void add(const double* row, const Decoder& decode) {
    const long width = pixels_.window.columns();
    for (long first = 0, k = 0; first < width; first += pixels_.step, ++k) {
      for (long column = first; column < std::min(first + pixels_.step, width); ++column) {
        if (const double value = decode(row[column]); !std::isnan(value)) {
          sums_[static_cast<std::size_t>(k)] += value;
          ++counts_[static_cast<std::size_t>(k)];
        }
      }
    }
    if (++added_ % pixels_.step == 0 || added_ == pixels_.window.rows()) {
      float* means = pixels_.values.data() + (added_ - 1) / pixels_.step * pixels_.columns;
      for (std::size_t k = 0; k < sums_.size(); ++k) {
        means[k] = counts_[k] > 0 ? static_cast<float>(sums_[k] / counts_[k]) : means[k];
        sums_[k] = counts_[k] = 0;
      }
    }
  }

 private:
  Pixels& pixels_;
  std::vector<double> sums_, counts_;
  long added_ = 0;
};

int as_int(long value) { return static_cast<int>(value); }

}  // namespace

std::vector<RasterFile::Span> RasterFile::spans_of(PixelWindow window) const {
  std::vector<Span> spans;
  for (long column = window.left; column < window.right;) {
    const long in_file = goes_round() ? (column % turn_ + turn_) % turn_ : column;
    const long count = std::min(window.right - column, (goes_round() ? turn_ : columns_) - in_file);
    spans.push_back({column - window.left, in_file, count});
    column += count;
  }
  return spans;
}

Pixels RasterFile::read(PixelWindow window, long step, const Progress& progress) const {
  Pixels pixels = blank_pixels(window, step);
  if (window.empty()) {
    return pixels;
  }
  GDALRasterBandH band = TRAMA_GDAL(GDALGetRasterBand)(dataset(), 1);
  const Decoder decode(band);
  int block_columns = 0;
  int block_rows = 0;
  TRAMA_GDAL(GDALGetBlockSize)(band, &block_columns, &block_rows);
  // A mosaic does not tell how wide its sources' blocks are, so strips go by the whole width.
  const long width = window.columns();
  const long strip = std::clamp(pixels_in_a_strip / std::max(width, columns_), 1L, window.rows());
  std::vector<double> stored(static_cast<std::size_t>(strip * width));
  RowAverager averager(pixels);
  long last_flush = window.top;
  for (long top = window.top; top < window.bottom; top += strip) {
    progress.advance(static_cast<double>(top - window.top) / static_cast<double>(window.rows()));
    const int rows = as_int(std::min(strip, window.bottom - top));
    for (const Span& span : spans_of(window)) {
      if (TRAMA_GDAL(GDALRasterIOEx)(
              band, GF_Read, as_int(span.in_file), as_int(top), as_int(span.count), rows,
              stored.data() + span.in_window, as_int(span.count), rows, GDT_Float64, 0,
              width * static_cast<long>(sizeof(double)), nullptr) != CE_None) {
        rasters_.fail();
      }
    }
    for (long row = 0; row < rows; ++row) {
      averager.add(stored.data() + row * width, decode);
    }
    if (top - last_flush >= block_rows && TRAMA_GDAL(GDALGetCacheUsed64)() > most_cached_bytes) {
      TRAMA_GDAL(GDALFlushCache)(dataset());
      last_flush = top;
    }
  }
  return pixels;
}

Pixels RasterFile::glimpse(PixelWindow window, long step, int band_number) const {
  Pixels pixels = blank_pixels(window, step);
  if (window.empty()) {
    return pixels;
  }
  GDALRasterBandH band = TRAMA_GDAL(GDALGetRasterBand)(dataset(), band_number);
  const Decoder decode(band);
  const std::vector<Span> spans = spans_of(window);
  std::vector<double> stored(static_cast<std::size_t>(pixels.columns), std::nan(""));
  for (long row = 0; row < pixels.rows; ++row) {
    const long top = window.top + row * step;
    for (const Span& span : spans) {
      const long first = (span.in_window + step - 1) / step;
      const long count = (span.in_window + span.count + step - 1) / step - first;
      if (count > 0 && TRAMA_GDAL(GDALRasterIO)(
                           band, GF_Read, as_int(span.in_file), as_int(top), as_int(span.count),
                           as_int(std::min(step, window.bottom - top)), stored.data() + first,
                           as_int(count), 1, GDT_Float64, 0, 0) != CE_None) {
        rasters_.fail();
      }
    }
    std::ranges::transform(stored, pixels.values.begin() + row * pixels.columns,
                           [&](double value) { return static_cast<float>(decode(value)); });
    if (TRAMA_GDAL(GDALGetCacheUsed64)() > 2 * most_cached_bytes) {
      TRAMA_GDAL(GDALFlushCache)(dataset());
    }
  }
  return pixels;
}

}  // namespace trama
