#pragma once

#include <pybind11/pybind11.h>

#include <cstddef>
#include <memory>
#include <vector>

#include "trama/point.h"

// Arrays cross by the buffer protocol alone, so that one build suits every version of NumPy.

namespace trama::python {

/// Read-only bytes of the library's, which live as long as an array looks at them.
struct Memory {
  std::shared_ptr<const void> start{};
  std::size_t size = 0;

  [[nodiscard]] pybind11::buffer_info buffer() const;
};

/// `values`, which `owner` keeps alive.
template <typename Value>
[[nodiscard]] Memory memory_of(const std::shared_ptr<const void>& owner,
                               const std::vector<Value>& values) {
  return {{owner, values.data()}, values.size() * sizeof(Value)};
}

template <typename Value>
[[nodiscard]] Memory memory_of(std::vector<Value> values) {
  const auto kept = std::make_shared<const std::vector<Value>>(std::move(values));
  return memory_of(kept, *kept);
}

/// The rows of an array of doubles with two columns. Throws `Error` for any other.
[[nodiscard]] std::vector<Point> points_in(const pybind11::buffer& rows);

}  // namespace trama::python
