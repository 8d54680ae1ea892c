#pragma once

#include <zlib.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <istream>

namespace trama {

/// The bytes of one variable of a level 5 MAT file, unpacked a little at a time.
class MatStream {
 public:
  /// Of the `size` bytes that come next in `file`.
  MatStream(std::istream& file, std::size_t size, bool packed, bool big_endian);
  MatStream(const MatStream&) = delete;
  MatStream& operator=(const MatStream&) = delete;
  ~MatStream();

  /// 0 past the end.
  std::uint32_t take_word();
  void skip(std::size_t count);
  [[nodiscard]] std::size_t taken() const { return taken_; }
  /// Whether more was asked for than there is.
  [[nodiscard]] bool ran_out() const { return ran_out_; }

 private:
  void refill();
  std::size_t read_file(unsigned char* into);

  static constexpr std::size_t block_bytes = 1 << 14;

  std::istream& file_;
  std::size_t file_bytes_left_;
  bool packed_;
  bool big_endian_;
  z_stream zlib_{};
  std::array<unsigned char, block_bytes> packed_block_{};
  std::array<unsigned char, block_bytes> block_{};
  std::size_t at_ = 0;
  std::size_t end_ = 0;
  std::size_t taken_ = 0;
  bool ran_out_ = false;
};

}  // namespace trama
