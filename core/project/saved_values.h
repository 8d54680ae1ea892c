#pragma once

#include <span>
#include <vector>

#include "project/saved_field.h"
#include "trama/error.h"

// The small values of a project file: `saved` writes one, and `saved_NAME` reads it back.

namespace trama {

[[nodiscard]] Json saved(std::span<const Point> points);

[[nodiscard]] Json saved(const std::vector<Ring>& rings);
[[nodiscard]] std::vector<Ring> saved_rings(const SavedField& field);

[[nodiscard]] Json saved(const Warnings& warnings);
[[nodiscard]] Warnings saved_warnings(const SavedField& field);

}  // namespace trama
