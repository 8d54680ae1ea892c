#include "python/arrays.h"

#include <cstdint>
#include <cstring>

#include "trama/grid.h"

namespace trama::python {

pybind11::buffer_info Memory::buffer() const {
  static constexpr std::uint8_t nothing = 0;
  return {size == 0 ? &nothing : static_cast<const std::uint8_t*>(start.get()),
          static_cast<pybind11::ssize_t>(size)};
}

std::vector<Point> points_in(const pybind11::buffer& rows) {
  const pybind11::buffer_info array = rows.request();
  if (array.ndim != 2 || array.shape[1] != 2 || (array.format != "d" && array.format != "=d")) {
    throw Error(message("points are rows of two numbers, x and y"));
  }
  const auto count = static_cast<std::size_t>(array.shape[0]);
  if (count > most_nodes) {
    throw Error(message("%1 points are more than the %2 that Trama takes", count, most_nodes));
  }
  std::vector<Point> points(count);
  const auto* row = static_cast<const char*>(array.ptr);
  for (Point& point : points) {
    // The array may be strided, and need not be aligned.
    std::memcpy(&point.x, row, sizeof(double));
    std::memcpy(&point.y, row + array.strides[1], sizeof(double));
    row += array.strides[0];
  }
  return points;
}

}  // namespace trama::python
