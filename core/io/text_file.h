#pragma once

#include <charconv>
#include <concepts>
#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

#include "io/output_file.h"
#include "trama/progress.h"

namespace trama {

/// Text that grows fast and ignores the locale. A `double` gets the fewest digits that read back
/// exactly.
class Text {
 public:
  Text& operator<<(double number);
  Text& operator<<(std::string_view words) {
    size_ += words.copy(room(words.size()), words.size());
    return *this;
  }
  Text& operator<<(char letter) {
    *room(1) = letter;
    ++size_;
    return *this;
  }
  Text& operator<<(std::integral auto number) {
    char* start = room(longest_number);
    return grown_to(std::to_chars(start, start + longest_number, number).ptr);
  }

  [[nodiscard]] std::string_view view() const { return {storage_.data(), size_}; }
  void clear() { size_ = 0; }

 private:
  static constexpr std::size_t longest_number = 32;

  char* room(std::size_t count) {
    if (storage_.size() - size_ < count) {
      storage_.resize(2 * storage_.size() + count);
    }
    return storage_.data() + size_;
  }
  Text& grown_to(const char* end) {
    size_ = static_cast<std::size_t>(end - storage_.data());
    return *this;
  }

  std::string storage_;
  std::size_t size_ = 0;
};

/// An `OutputFile` of text, most of it in long runs of rows, which are formatted on all threads and
/// streamed in bounded memory.
class TextFile {
 public:
  /// `expected_rows`, the rough sum of all the counts passed to `rows`, scales the progress.
  TextFile(std::filesystem::path path, Progress progress, std::size_t expected_rows);

  TextFile& operator<<(const auto& value) {
    pending_ << value;
    return *this;
  }

  /// Appends what `row(text, k)` writes, for each k below `count` in turn.
  void rows(std::size_t count, const std::invocable<Text&, std::size_t> auto& row) {
    chunks(count, [&row](Text& text, std::size_t begin, std::size_t end) {
      for (std::size_t k = begin; k < end; ++k) {
        row(text, k);
      }
    });
  }

  /// Appends `value(k)` for each k below `count`, with `per_line` of them on a line.
  void values(std::size_t count, std::size_t per_line, const auto& value) {
    rows(count, [&](Text& text, std::size_t k) {
      text << value(k) << ((k + 1) % per_line == 0 || k + 1 == count ? '\n' : ' ');
    });
  }

  /// As those of `OutputFile`.
  void seal();
  void commit();

 private:
  void chunks(std::size_t count, const std::function<void(Text&, std::size_t, std::size_t)>& fill);
  void flush();

  OutputFile file_;
  Progress progress_;
  std::size_t expected_rows_;
  std::size_t written_rows_ = 0;
  Text pending_;
};

}  // namespace trama
