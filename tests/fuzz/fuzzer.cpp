// libFuzzer's entry to every parser that Trama wrote. TRAMA_FUZZ_TARGET names one: "option",
// "contour", "pipeline", "angles", "union", or the extension of a file. A parser may refuse its
// input with an Error; any other exception, and any broken promise below, is a fault.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <nlohmann/json.hpp>

#include "project/json_text.h"
#include "project/options.h"
#include "project/project_trial.h"
#include "support/scratch_folder.h"
#include "trama/project.h"

namespace trama {
namespace {

void promise(bool kept, const char* what) {
  if (!kept) {
    std::fprintf(stderr, "broken promise: %s\n", what);
    std::abort();
  }
}

/// The corners are given, because choosing them would take all the time.
void make_sound_contour(const Outline& outline, double simplify) {
  const auto count = static_cast<double>(outline.shore.size());
  const Contour contour = make_contour(
      outline, {.corners = {{0, count / 4, count / 2, 3 * count / 4}}, .simplify = simplify});
  promise(signed_area(contour.vertices) > 0, "a contour runs counter-clockwise");
  promise(contour.corners[0] == 0 && contour.corners[3] < contour.vertices.size(),
          "corners are vertices");
  promise(self_crossings(contour.vertices).empty(), "a contour does not cross itself");
  promise(misfit(contour.vertices, contour.vertices) < 1e-2, "a contour fits itself");
}

/// Each pair of bytes is a point of a lattice, on which edges often touch and overlap.
void fuzz_contour(std::string_view bytes) {
  Outline outline;
  for (std::size_t k = 1; k < bytes.size(); k += 2) {
    outline.shore.push_back({static_cast<double>(bytes[k - 1]), static_cast<double>(bytes[k])});
  }
  make_sound_contour(outline, bytes.size() % 2 == 0 ? 0 : 5);
}

/// NAME=VALUE, for the parsers of laws, sizes, corners and the other options.
void fuzz_option(std::string_view text) {
  for (const ProjectOption& option : project_options()) {
    if (text.starts_with(std::string(option.name) + '=')) {
      Project project;
      option.set(project, text.substr(option.name.size() + 1));
      Project again;
      for (const std::string& value : option.get(project)) {
        option.set(again, value);
      }
      promise(option.get(again) == option.get(project), "an option reads back as it was");
    }
  }
}

/// Without the right checksum no changed project would be read past it.
std::string with_right_checksum(std::string_view text) {
  Json file = parse_json(text);
  if (file.is_object() && file.erase("checksum") > 0) {
    file["checksum"] = json_checksum(file);
  }
  return file.dump();
}

void fuzz_pipeline(std::string_view text) {
  static ScratchFolder folder;
  std::filesystem::remove(folder / "input.trama");
  try_project(folder.write("input.trama", with_right_checksum(text)), folder);
}

/// Delft3D's .enc or .dry file, beside a grid of 6 by 5 nodes.
void fuzz_companion(const std::string& extension, std::string_view bytes) {
  static ScratchFolder folder;
  static const std::filesystem::path grd = [] {
    std::string text = "*\nMissing Value = -1\n6 5\n0 0 0\n";
    for (int row = 0; row < 10; ++row) {
      text += row < 5 ? "ETA= 1 0 1 2 3 4 5\n" : "ETA= 1 6*" + std::to_string(row) + '\n';
    }
    return folder.write("grid.grd", text);
  }();
  std::filesystem::remove(folder / ("grid." + extension));
  folder.write("grid." + extension, bytes);
  read_grid(grd).blocks.at(0).validate();
}

void fuzz_file(const std::string& extension, std::string_view bytes,
               const ReadOptions& options = {}) {
  static ScratchFolder folder;
  // Writing over a file makes ext4 wait for the disk.
  std::filesystem::remove(folder / ("input." + extension));
  const bool is_project = extension == "trama" || extension == "spl" || extension == "rls";
  const OpenedFile opened =
      open_file(folder.write("input." + extension,
                             is_project ? with_right_checksum(bytes) : std::string(bytes)),
                options);
  make_sound_contour(opened.pipeline.project().outline, 0);
}

}  // namespace
}  // namespace trama

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const named = std::getenv("TRAMA_FUZZ_TARGET");
  static const std::string target = named != nullptr ? named : "csv";
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  try {
    if (target == "contour") {
      trama::fuzz_contour(bytes);
    } else if (target == "option") {
      trama::fuzz_option(bytes);
    } else if (target == "pipeline") {
      trama::fuzz_pipeline(bytes);
    } else if (target == "enc" || target == "dry") {
      trama::fuzz_companion(target, bytes);
    } else if (target == "angles") {
      trama::fuzz_file("csv", bytes);
    } else if (target == "union") {
      trama::fuzz_file("wkt", bytes, {.all_features = true});
    } else {
      trama::fuzz_file(target, bytes);
    }
  } catch (const trama::Error& error) {
    trama::promise(!error.cause().pattern.empty(), "a refusal says why");
  }
  return 0;
}
