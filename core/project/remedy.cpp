#include "project/remedy.h"

#include <algorithm>
#include <utility>

#include "project/options.h"

namespace trama {
namespace {

/// Sets the options with which `text` starts, and returns that part of it.
std::string_view set_leading_options(Project& project, std::string_view text) {
  const auto word_at = [&](std::size_t start) {
    const std::string_view rest = text.substr(std::min(start, text.size()));
    return rest.substr(0, rest.find_first_of(" );"));
  };
  std::size_t end = 0;
  for (std::size_t at = 0; word_at(at).starts_with("--"); at = end + 1) {
    const std::string_view flag = word_at(at);
    const auto option = std::ranges::find(project_options(), flag.substr(2), &ProjectOption::name);
    if (option == project_options().end()) {
      break;
    }
    const std::size_t after = at + flag.size();
    const bool has_value = !option->is_switch() && text.substr(after).starts_with(' ');
    if (!has_value && !option->is_switch()) {
      break;
    }
    const std::string_view value = has_value ? word_at(after + 1) : "true";
    option->set(project, value);
    end = has_value ? after + 1 + value.size() : after;
    if (!text.substr(end).starts_with(' ')) {
      break;
    }
  }
  return text.substr(0, end);
}

/// Keeps the count of cells, which is all that a size says to another layout.
void drop_options_of_one_block(Project& project) {
  const GridOptions usual;
  const GridOptions grid = std::exchange(project.grid, usual);
  const bool is_sized = grid.cells == 0 && (grid.ni != usual.ni || grid.nj != usual.nj);
  project.grid.cells = is_sized ? (grid.ni - 1) * (grid.nj - 1) : grid.cells;
  project.contour.corners.reset();
  project.optimize = {.alpha = project.optimize.alpha};
  project.layout.join_cuts = false;
}

}  // namespace

std::vector<Remedy> remedies_in(const Message& warning) {
  const std::string sentence = warning.fill(warning.pattern);
  const std::string_view text = sentence;
  std::vector<Remedy> remedies;
  for (std::size_t at = text.find("--"); at != std::string_view::npos;
       at = text.find("--", at + 2)) {
    if (text.substr(0, at).ends_with('(') || text.substr(0, at).ends_with("try ")) {
      try {
        Project trial;
        if (const auto options = set_leading_options(trial, text.substr(at)); !options.empty()) {
          remedies.push_back({std::string(options)});
        }
      } catch (const UsageError&) {
        continue;  // The warning shows the form of a value, not a value.
      }
    }
  }
  return remedies;
}

Project with_remedy(Project project, const Remedy& remedy) {
  Project alone;
  set_leading_options(alone, remedy.options);
  if (alone.layout.kind.value_or(Layout::single) != Layout::single &&
      chosen_layout(project) == Layout::single) {
    drop_options_of_one_block(project);
  }
  if (alone.grid.cells != 0) {
    project.layout.kind =
        project.layout.cell_size != 0 ? chosen_layout(project) : project.layout.kind;
    project.layout.cell_size = 0;
  }
  set_leading_options(project, remedy.options);
  return project;
}

}  // namespace trama
