#include "io/text_file.h"

#include <fmt/compile.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/parallel.h"

namespace trama {
namespace {

// A batch of text stays in the cache, and takes a few milliseconds, so that a stop is prompt.
constexpr std::size_t rows_in_chunk = 2048;
constexpr std::size_t chunks_in_batch = 16;

}  // namespace

Text& Text::operator<<(double number) {
  return grown_to(fmt::format_to(room(longest_number), FMT_COMPILE("{}"), number));
}

TextFile::TextFile(std::filesystem::path path, Progress progress, std::size_t expected_rows)
    : file_(std::move(path)), progress_(std::move(progress)), expected_rows_(expected_rows) {}

void TextFile::chunks(std::size_t count,
                      const std::function<void(Text&, std::size_t, std::size_t)>& fill) {
  flush();
  constexpr std::size_t rows_in_batch = rows_in_chunk * chunks_in_batch;
  std::array<Text, chunks_in_batch> batch;
  std::array<Text, chunks_in_batch> finished;
  const auto write_finished = [&] {
    for (Text& text : finished) {
      file_.write(text.view());
      text.clear();
    }
  };
  for (std::size_t first = 0; first < count; first += rows_in_batch) {
    const std::size_t rows = std::min(rows_in_batch, count - first);
    // The first task writes the batch before, while the others fill this one.
    parallel_for(rows_in_chunk + rows, rows_in_chunk, [&](std::size_t begin, std::size_t end) {
      if (begin == 0) {
        write_finished();
        return;
      }
      // Filled as a local, because neighbours in `batch` share a cache line.
      Text& slot = batch[begin / rows_in_chunk - 1];
      Text text = std::move(slot);
      fill(text, first + begin - rows_in_chunk, first + end - rows_in_chunk);
      slot = std::move(text);
    });
    std::swap(batch, finished);
    written_rows_ += rows;
    progress_.advance(static_cast<double>(written_rows_) /
                      static_cast<double>(std::max(expected_rows_, written_rows_)));
  }
  write_finished();
}

void TextFile::flush() {
  file_.write(pending_.view());
  pending_.clear();
}

void TextFile::seal() {
  flush();
  file_.seal();
}

void TextFile::commit() {
  flush();
  file_.commit(progress_);
}

}  // namespace trama
