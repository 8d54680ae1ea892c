#include "io/read/drawing.h"

#include "base/limits.h"
#include "io/read/words.h"

namespace trama {

void require_few_enough_vertices(std::size_t count) {
  if (count > limits::vertices) {
    throw Error(
        message("the file has more than the limit of %1 vertices; simplify the outline first",
                limits::vertices));
  }
}

void require_usable_points(const std::vector<Point>& points) {
  for (const Point point : points) {
    if (!(std::abs(point.x) + std::abs(point.y) <= limits::largest_coordinate)) {
      throw Error(message("%1 is no usable point: coordinates must be numbers up to %2", point,
                          limits::largest_coordinate));
    }
  }
}

void refuse_number(std::string_view text, std::size_t line) {
  throw Error((text.empty() ? message("a number is missing")
                            : message("\"%1\" is not a number", excerpt(text)))
                  .in({}, line));
}

void refuse_count(std::size_t promised, std::size_t found, std::size_t line) {
  throw Error(message("the count here is %1, but %2 rows follow; the file may have been cut short, "
                      "or else correct the count",
                      promised, found)
                  .in({}, line));
}

}  // namespace trama
