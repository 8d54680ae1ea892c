#pragma once

#include <atomic>
#include <memory>
#include <stop_token>
#include <string>
#include <utility>
#include <vector>

#include "io/grid_in/readers.h"
#include "io/read/drawing.h"
#include "request/input.h"

// The package's work in plain C++, which runs without the interpreter's lock.

namespace trama::python {

/// Options by name, with their values as the command line has them.
using Words = std::vector<std::pair<std::string, std::string>>;

/// By this another thread watches and stops a piece of work.
struct Control {
  std::atomic<double> fraction = 0;
  std::stop_source stop{};

  [[nodiscard]] Progress progress();
};

/// A finished grid. It never changes, so threads and arrays may share it.
struct Result {
  std::filesystem::path source{};  ///< Empty unless it came from a file.
  cli::Input input{};
  std::vector<std::shared_ptr<const Mesh>> meshes{};
  /// Of each block, in the input's coordinates: the mesh's own unless they had to be projected.
  std::vector<std::shared_ptr<const std::vector<Point>>> nodes{};
  std::string report{};

  [[nodiscard]] const Project& project() const { return input.blocks.front().project(); }
};

[[nodiscard]] Result run_on_file(cli::Verb verb, const std::string& path, const Words& words,
                                 Control& control);
[[nodiscard]] Result mesh_drawing(const Drawing& drawing, const Words& words, Control& control);
[[nodiscard]] Result check_stored(const StoredGrid& grid, const Words& words, Control& control);
[[nodiscard]] Result optimize_result(const Result& start, const Words& words, Control& control);

/// Returns the warnings.
[[nodiscard]] std::vector<std::string> write_result(const Result& result, const std::string& path,
                                                    const Words& words, Control& control);

}  // namespace trama::python
