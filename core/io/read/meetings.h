#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "io/read/gaps.h"

namespace trama {

/// A place where the ends of open chains could be joined. End 2k is the start of chain k, and
/// 2k + 1 its finish.
struct Meeting {
  double cost = 0;
  std::array<std::size_t, 2> ends{};
  std::array<double, 2> cuts{};  ///< The length along each chain at which it would then end.
  bool crossing = false;
  bool turns_back = false;  ///< As two banks do at a river's mouth.
};

/// The likeliest first. `along` has the length up to each point of each chain.
[[nodiscard]] std::vector<Meeting> find_meetings(const std::vector<Chain>& chains,
                                                 const std::vector<std::vector<double>>& along,
                                                 Overshoot overshoot);

}  // namespace trama
