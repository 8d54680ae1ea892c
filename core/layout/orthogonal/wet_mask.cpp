#include "layout/orthogonal/wet_mask.h"

#include <algorithm>

namespace trama {

std::size_t WetMask::steps_between(std::size_t from, std::size_t to) const {
  const auto gap = [](std::size_t a, std::size_t b) { return a < b ? b - a : a - b; };
  return gap(from % columns_, to % columns_) + gap(from / columns_, to / columns_);
}

bool WetMask::are_joined(std::size_t from, std::size_t to, std::size_t steps) {
  queue_.assign(1, from);
  seen_[from] = 1;
  for (std::size_t k = 0, taken = 0; taken < steps && k < queue_.size() && seen_[to] == 0;
       ++taken) {
    for (const std::size_t end = queue_.size(); k < end; ++k) {
      for_neighbours(queue_[k], [&](std::size_t next) {
        if (seen_[next] == 0 && wet_[next] == wet_[from]) {
          seen_[next] = 1;
          queue_.push_back(next);
        }
      });
    }
  }
  const bool reached = seen_[to] != 0;
  for (const std::size_t cell : queue_) {
    seen_[cell] = 0;
  }
  return reached;
}

// Each run of wet cells in a row gets a number, which is merged with those of the runs below it.
WetMask::Bodies WetMask::bodies() const {
  Bodies bodies{std::vector<std::uint32_t>(size())};
  std::vector<std::uint32_t>& labels = bodies.of_cell;
  std::vector<std::uint32_t> merged{0};
  const auto root = [&](std::uint32_t run) {
    while (merged[run] != run) {
      run = merged[run] = merged[merged[run]];
    }
    return run;
  };
  for (std::size_t row = 0; row < size(); row += columns_) {
    for (std::size_t cell = row; cell < row + columns_; ++cell) {
      if (!is_wet(cell)) {
        continue;
      }
      const bool starts = cell == row || !is_wet(cell - 1);
      if (starts) {
        merged.push_back(static_cast<std::uint32_t>(merged.size()));
      }
      labels[cell] = static_cast<std::uint32_t>(merged.size() - 1);
      if (row > 0 && is_wet(cell - columns_) && (starts || !is_wet(cell - columns_ - 1))) {
        const std::uint32_t one = root(labels[cell]);
        const std::uint32_t other = root(labels[cell - columns_]);
        merged[std::max(one, other)] = std::min(one, other);
      }
    }
  }
  std::vector<std::uint32_t> body_of_run(merged.size());
  for (std::uint32_t run = 1; run < merged.size(); ++run) {
    if (root(run) == run) {
      body_of_run[run] = static_cast<std::uint32_t>(bodies.sizes.size());
      bodies.sizes.push_back(0);
    }
    body_of_run[run] = body_of_run[root(run)];
  }
  for (std::uint32_t& label : labels) {
    if (label != 0) {
      label = body_of_run[label];
      ++bodies.sizes[label];
    }
  }
  return bodies;
}

std::size_t WetMask::dry_bodies_under(std::size_t cells) {
  auto [labels, sizes] = bodies();
  if (sizes.size() <= 2) {
    return sizes.size() - 1;
  }
  *std::max_element(sizes.begin(), sizes.end()) = cells;
  for (std::size_t cell = 0; cell < size(); ++cell) {
    wet_[cell] = sizes[labels[cell]] >= cells ? 1 : 0;
  }
  return static_cast<std::size_t>(
      std::count_if(sizes.begin(), sizes.end(), [&](std::size_t size) { return size >= cells; }));
}

}  // namespace trama
