#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "io/read/drawing.h"

namespace trama {

/// The airfoil in `text`, if it is a table of one as the collections keep them: two columns, with
/// any title above and any notes below. It may yet be no whole airfoil.
[[nodiscard]] std::optional<Drawing> parse_airfoil_table(std::string_view text);

/// If `points` are Lednicer's two counts and then each surface from the nose to the tail, drops the
/// counts and puts the rest in Selig's order: from the tail over the top, and back below.
bool undo_lednicers_form(std::vector<Point>& points);

}  // namespace trama
