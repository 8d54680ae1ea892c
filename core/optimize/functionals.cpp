#include "optimize/functionals.h"

#include <array>
#include <string>

namespace trama {
namespace {

// Twice as much weight against shrinking as against growing leaves an ideal cell without stress.
Distortion balanced_energy(bool sliding) {
  // Sliding nodes would buy fit with needles and sharp corners, so shape weighs more. Where they
  // cannot slide to make room, sizes need more weight to stay even.
  return sliding
             ? Distortion{.area = 0.4,
                          .shape = 0.75,
                          .shrinking = 0.8,
                          .skew = 0.45,
                          .worst_skew = 2}
             : Distortion{.area = 2, .shape = 0.5, .shrinking = 4, .skew = 0.45, .worst_skew = 0.8};
}

// Each classical functional comes with just enough barrier to stay clear of folds.

Distortion length_energy(bool /*sliding*/) { return {.length = 0.5, .shrinking = 0.02}; }

Distortion area_energy(bool /*sliding*/) { return {.area = 1, .shape = 0.002, .shrinking = 0.02}; }

Distortion orthogonality_energy(bool /*sliding*/) {
  return {.orthogonality = 1, .shape = 0.002, .shrinking = 0.01};
}

Distortion area_orthogonality_energy(bool /*sliding*/) {
  return {.area = 1, .orthogonality = 1, .shape = 0.002, .shrinking = 0.02};
}

Distortion smoothness_energy(bool /*sliding*/) { return {.shape = 0.5, .shrinking = 0.002}; }

constexpr auto functional_table = std::to_array<FunctionalRow>({
    {.name = "auto", .title = "Auto", .distortion = balanced_energy},
    {.name = "off", .title = "Off", .distortion = balanced_energy},
    {.name = "length", .title = "Length", .distortion = length_energy},
    {.name = "area", .title = "Area", .distortion = area_energy},
    {.name = "orthogonality", .title = "Orthogonality", .distortion = orthogonality_energy},
    {.name = "area-orthogonality",
     .title = "Area-orthogonality",
     .distortion = area_orthogonality_energy},
    {.name = "smoothness", .title = "Smoothness", .distortion = smoothness_energy},
});

}  // namespace

std::span<const FunctionalRow> functional_rows() { return functional_table; }

std::string_view functional_names() {
  static const std::string names = [] {
    std::string list;
    for (const FunctionalRow& row : functional_table) {
      list.append(list.empty() ? "" : "|").append(row.name);
    }
    return list;
  }();
  return names;
}

Distortion distortion_of(Functional functional, bool sliding) {
  return functional_table.at(static_cast<std::size_t>(functional)).distortion(sliding);
}

}  // namespace trama
