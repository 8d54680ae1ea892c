#pragma once

#include <filesystem>

namespace trama {

/// False if this is a MAT file that is cut short, or in which a matrix's size disagrees
/// with its data. matio trusts both: it would reserve memory for them, and make up the
/// values that are missing.
[[nodiscard]] bool mat_counts_are_true(const std::filesystem::path& path);

}  // namespace trama
