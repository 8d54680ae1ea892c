#include "io/grid_in/mat_stream.h"

#include <algorithm>

namespace trama {

MatStream::MatStream(std::istream& file, std::size_t size, bool packed, bool big_endian)
    : file_(file), file_bytes_left_(size), packed_(packed), big_endian_(big_endian) {
  ran_out_ = packed && inflateInit(&zlib_) != Z_OK;
}

MatStream::~MatStream() {
  if (packed_) {
    inflateEnd(&zlib_);
  }
}

std::uint32_t MatStream::take_word() {
  std::uint32_t word = 0;
  for (std::size_t k = 0; k < 4; ++k) {
    skip(1);
    if (ran_out_) {
      return 0;
    }
    word |= std::uint32_t{block_[at_ - 1]} << 8 * (big_endian_ ? 3 - k : k);
  }
  return word;
}

void MatStream::skip(std::size_t count) {
  while (count > 0 && !ran_out_) {
    if (at_ == end_) {
      refill();
    }
    const std::size_t step = std::min(count, end_ - at_);
    at_ += step;
    taken_ += step;
    count -= step;
  }
}

std::size_t MatStream::read_file(unsigned char* into) {
  file_.read(reinterpret_cast<char*>(into),
             static_cast<std::streamsize>(std::min(block_bytes, file_bytes_left_)));
  const auto count = static_cast<std::size_t>(file_.gcount());
  file_bytes_left_ -= count;
  return count;
}

void MatStream::refill() {
  at_ = 0;
  end_ = packed_ ? 0 : read_file(block_.data());
  for (int status = Z_OK; packed_ && end_ == 0 && status == Z_OK;) {
    if (zlib_.avail_in == 0) {
      zlib_.next_in = packed_block_.data();
      zlib_.avail_in = static_cast<uInt>(read_file(packed_block_.data()));
    }
    zlib_.next_out = block_.data();
    zlib_.avail_out = block_bytes;
    status = inflate(&zlib_, Z_NO_FLUSH);
    end_ = block_bytes - zlib_.avail_out;
  }
  ran_out_ = end_ == 0;
}

}  // namespace trama
