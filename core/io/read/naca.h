#pragma once

#include <filesystem>

#include "io/read/drawing.h"

namespace trama {

/// Whether `input` is no file's name, but one such as `naca:2412`.
[[nodiscard]] bool names_a_naca_section(const std::filesystem::path& input);

/// The section of four or five digits that `input` names, with chord 1, in Selig's order.
/// Throws `Error` if there is no such section.
[[nodiscard]] Drawing naca_section(const std::filesystem::path& input);

}  // namespace trama
