#pragma once

#include <string>
#include <vector>

#include "trama/project.h"

namespace trama {

/// Options that a warning suggests, which a window can offer as a button.
struct Remedy {
  std::string options{};  ///< As they would be typed: `--layout lattice`.

  bool operator==(const Remedy&) const = default;
};

/// Each run of project options with valid values that `warning` has in brackets or after "try".
[[nodiscard]] std::vector<Remedy> remedies_in(const Message& warning);

/// `project` with the remedy's options set, and without those that would contradict them.
[[nodiscard]] Project with_remedy(Project project, const Remedy& remedy);

}  // namespace trama
