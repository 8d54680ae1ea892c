#include "cli/request.h"

#include <algorithm>

namespace trama::cli {

bool Request::gives(std::string_view name) const {
  return std::any_of(options.begin(), options.end(),
                     [&](const GivenOption& given) { return given.option->name == name; });
}

Project Request::applied_to(Project project) const {
  for (const GivenOption& given : options) {
    if (project.imported_grid && given.option->group <= ProjectOption::Group::grid) {
      throw UsageError(message("--%1 needs an outline, and this is a finished grid; leave it out",
                               given.option->name)
                           .in(input.string()));
    }
    given.option->set(project, given.value);
  }
  validate_options(project);
  return project;
}

}  // namespace trama::cli
