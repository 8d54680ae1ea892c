#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace trama {

/// Which cells of an array are wet, and what hangs together. Cells touch only across an edge.
class WetMask {
 public:
  struct Bodies {
    std::vector<std::uint32_t> of_cell{};  ///< 0 for a dry cell.
    std::vector<std::size_t> sizes{0};
  };

  WetMask(std::size_t columns, std::size_t cells) : columns_(columns), wet_(cells), seen_(cells) {}

  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] std::size_t size() const { return wet_.size(); }
  [[nodiscard]] bool is_wet(std::size_t cell) const { return wet_[cell] != 0; }
  void set(std::size_t cell, bool wet) { wet_[cell] = wet ? 1 : 0; }

  template <typename Visit>
  void for_neighbours(std::size_t cell, const Visit& visit) const {
    const std::size_t i = static_cast<std::uint32_t>(cell) % static_cast<std::uint32_t>(columns_);
    if (cell >= columns_) {
      visit(cell - columns_);
    }
    if (i > 0) {
      visit(cell - 1);
    }
    if (i + 1 < columns_) {
      visit(cell + 1);
    }
    if (cell + columns_ < wet_.size()) {
      visit(cell + columns_);
    }
  }

  /// The steps from one cell to the other, whatever lies between.
  [[nodiscard]] std::size_t steps_between(std::size_t from, std::size_t to) const;
  /// Whether at most `steps` steps lead from one cell to the other through cells like the first.
  [[nodiscard]] bool are_joined(std::size_t from, std::size_t to, std::size_t steps);

  [[nodiscard]] Bodies bodies() const;
  /// Dries each body of fewer than `cells` cells but the largest. Returns how many remain.
  std::size_t dry_bodies_under(std::size_t cells);

 private:
  std::size_t columns_;
  std::vector<std::uint8_t> wet_;
  std::vector<std::uint8_t> seen_;  // All 0 between searches.
  std::vector<std::size_t> queue_;
};

}  // namespace trama
