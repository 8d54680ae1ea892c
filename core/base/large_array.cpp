#include "base/large_array.h"

#include <sys/mman.h>

#include <algorithm>
#include <memory>

#include "base/parallel.h"

namespace trama {

std::vector<Point> zeroed_points(std::size_t count, const Progress& progress) {
  constexpr std::size_t large_page = std::size_t{2} << 20U;
  std::vector<Point> points;
  points.reserve(count);
  void* start = points.data();
  std::size_t bytes = count * sizeof(Point);
  if (std::align(large_page, large_page, start, bytes) != nullptr) {
    // Both are only advice: if the system takes neither, `resize` touches the pages.
    madvise(start, bytes / large_page * large_page, MADV_HUGEPAGE);
    parallel_for(bytes / large_page, 1, [&](std::size_t page, std::size_t /*end*/) {
      progress.check();
      madvise(static_cast<char*>(start) + page * large_page, large_page, MADV_POPULATE_WRITE);
    });
  }
  while (points.size() < count) {
    progress.check();
    points.resize(std::min(count, points.size() + large_page));
  }
  return points;
}

}  // namespace trama
