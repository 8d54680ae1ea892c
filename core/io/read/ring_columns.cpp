#include "io/read/ring_columns.h"

namespace trama {

RingColumns::RingColumns(const std::vector<std::size_t>& columns) {
  for (const std::size_t column : columns) {
    watches_.push_back({column});
  }
}

void RingColumns::add(const Row& row) {
  // A line has two points at least, so a column that changes sooner numbers the points.
  std::erase_if(watches_, [&](const Watch& watch) {
    const std::string_view cell = row.cell(watch.column);
    return !cell.empty() && cell != watch.last && !watch.changes.empty() &&
           rows_ < watch.changes.back() + 2;
  });
  for (Watch& watch : watches_) {
    // People name a ring on its first row only.
    if (const std::string_view cell = row.cell(watch.column); !cell.empty() && cell != watch.last) {
      watch.last = cell;
      watch.changes.push_back(rows_);
    }
  }
  ++rows_;
}

std::vector<std::size_t> RingColumns::changes() const {
  std::vector<std::size_t> all;
  for (const Watch& watch : watches_) {
    // The last row may repeat the first, with its name.
    if (!watch.changes.empty() && watch.changes.back() + 2 <= rows_ &&
        3 * watch.changes.size() <= rows_) {
      all.insert(all.end(), watch.changes.begin(), watch.changes.end());
    }
  }
  return all;
}

}  // namespace trama
