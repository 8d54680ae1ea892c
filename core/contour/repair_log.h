#pragma once

#include <array>
#include <cstddef>

#include "trama/error.h"

namespace trama {

enum class Repair { crowd, spike, loop, overlap, touch, flat_island, outer_island, crossed_island };

/// Turns repairs into warnings: one for each of the first few of a kind, and one for the rest.
class RepairLog {
 public:
  void add(Repair repair, Point point);
  void add(const RepairLog& other);
  [[nodiscard]] Warnings warnings() const;

 private:
  static constexpr std::size_t kinds = static_cast<std::size_t>(Repair::crossed_island) + 1;

  std::array<std::vector<Point>, kinds> points_{};
};

}  // namespace trama
