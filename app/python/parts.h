#pragma once

#include <pybind11/pybind11.h>

#include <string_view>

namespace trama::python {

/// A file's name, or a word quoted from it, need not be UTF-8.
[[nodiscard]] inline pybind11::str text_of(std::string_view bytes) {
  return pybind11::bytes(bytes.data(), bytes.size()).attr("decode")("utf-8", "replace");
}

/// `Option` and `options()`: both tables of options, with the commands that take each row.
void bind_options(pybind11::module_& module);

/// `Result` and `Memory`: a finished grid and its arrays.
void bind_result(pybind11::module_& module);

}  // namespace trama::python
