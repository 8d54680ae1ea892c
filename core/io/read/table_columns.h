#pragma once

#include "io/read/table_layout.h"

namespace trama {

/// Calls `visit` for each row of points from `usual` on, until it returns false.
template <typename Visit>
void each_row_from(Rows rows, const Row& usual, const Visit& visit) {
  for (const Row* row = rows.next_wide(); row != nullptr; row = rows.next_wide()) {
    if (row->line >= usual.line && !visit(*row)) {
      return;
    }
  }
}

/// The header nearest above `usual`. It may be a comment, as NumPy and gnuplot write it, if that is
/// as wide as the row or `any_width` says so.
[[nodiscard]] std::optional<Headings> find_header(Rows rows, const Row& usual, bool any_width);

/// The layout of a table whose longitudes and latitudes have hemispheres, minutes or degree signs.
[[nodiscard]] std::optional<TableLayout> find_angle_layout(std::string_view text,
                                                           const ReadOptions& options);

/// Sets the columns of `layout` from the options, the header or the numbers themselves. `usual` is
/// the first row that is like most.
void choose_columns(const Rows& rows, const Row& usual, const ReadOptions& options,
                    TableLayout& layout);

}  // namespace trama
