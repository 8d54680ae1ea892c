#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <fstream>

#include "trama/grid.h"

namespace trama {
namespace {

// The peak of a whole run, optimiser included.
constexpr double bytes_per_node = 300;
constexpr double gigabyte = 1e9;

/// The least of the machine's memory, its container's and the process's own limit.
double usable_memory() {
  double bytes =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGE_SIZE));
  if (double container = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> container) {
    bytes = std::min(bytes, container);
  }
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0) {
    bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
  }
  return bytes;
}

double in_gigabytes(double bytes) { return std::round(10 * bytes / gigabyte) / 10; }

}  // namespace

void Grid::validate() const {
  if (ni < 2 || nj < 2 || nodes.size() / ni != nj || nodes.size() % ni != 0 ||
      (!masked.empty() && masked.size() != cell_count())) {
    throw Error(message("%1 nodes and a mask of %2 cells do not make a grid of %3x%4", nodes.size(),
                        masked.size(), ni, nj));
  }
}

void GridOptions::validate() const {
  for (const Law& law : laws) {
    law.validate();
  }
  if (cells == 0 && (ni < 2 || nj < 2)) {
    throw UsageError(message("a grid needs at least 2 nodes each way, not %1x%2", ni, nj));
  }
  const double nodes =
      cells > 0 ? static_cast<double>(cells) : static_cast<double>(ni) * static_cast<double>(nj);
  const double needed = nodes * bytes_per_node;
  if (nodes > static_cast<double>(most_nodes)) {
    throw UsageError(
        message("this grid would need about %1 GB of memory, and is past the limit of %2 nodes; "
                "choose a smaller size",
                in_gigabytes(needed), most_nodes));
  }
  static const double memory = usable_memory();
  if (needed > memory) {
    throw UsageError(
        message("this grid would need about %1 GB of memory, and only %2 GB can be used here; "
                "choose a smaller size",
                in_gigabytes(needed), in_gigabytes(memory)));
  }
}

}  // namespace trama
