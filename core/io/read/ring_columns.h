#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "io/read/rows.h"

namespace trama {

/// Watches the columns of a table that may tell which ring each row belongs to.
class RingColumns {
 public:
  explicit RingColumns(const std::vector<std::size_t>& columns);

  /// Call it for each row of a point, in order.
  void add(const Row& row);
  /// The points at which a column changes, unless it does so too often to be about rings.
  [[nodiscard]] std::vector<std::size_t> changes() const;

 private:
  struct Watch {
    std::size_t column = 0;
    std::string last{};
    std::vector<std::size_t> changes{};
  };

  std::vector<Watch> watches_;
  std::size_t rows_ = 0;
};

}  // namespace trama
