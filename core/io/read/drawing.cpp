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

void require_usable_coordinate(double coordinate) {
  if (!(std::abs(coordinate) <= limits::largest_coordinate)) {
    throw Error(message("a coordinate is no number, or beyond the limit of %1",
                        limits::largest_coordinate));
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
