#include "request/request.h"

#include <algorithm>

#include "project/option_values.h"

namespace trama::cli {

void Request::give(const ProjectOption& option, const std::string& value) {
  const auto earlier = std::ranges::find(options, &option, &GivenOption::option);
  if (option.is_list && earlier != options.end()) {
    earlier->value.append(";").append(value);
  } else {
    options.push_back({&option, value});
  }
}

void Request::validate() const {
  const auto exclude = [&](const char* one, const char* other) {
    if (gives(one) && gives(other)) {
      throw UsageError(
          message("--%1 and --%2 both set the grid's size; give only one", one, other));
    }
  };
  exclude("size", "cells");
  exclude("cell-size", "cells");
  exclude("size", "cell-size");
}

bool Request::gives(std::string_view name) const {
  return std::any_of(options.begin(), options.end(),
                     [&](const GivenOption& given) { return given.option->name == name; });
}

Project Request::applied_to(Project project) const {
  if (gives("bed") || gives("depth")) {
    project.bed.heights.clear();
    project.bed.depths.clear();
    project.kept_bed.reset();
  }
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

ReadOptions Request::whole_reading() const {
  Project project;
  for (const GivenOption& given : options) {
    given.option->set(project, given.value);
  }
  return reading_for(project, input, reading);
}

bool takes(Verb verb, const ProjectOption& option) {
  switch (verb) {
    case Verb::smooth:
      return option.group == ProjectOption::Group::curve || option.name == "output-crs" ||
             option.name == "level";
    case Verb::optimize:
      return option.group >= ProjectOption::Group::optimizer;
    case Verb::check:
      return option.name == "alpha" || option.name == "join-cuts";
    case Verb::mesh:
      break;
  }
  return true;
}

bool takes(Verb verb, const ReadingOption& option) {
  return option.is_for_grids_too || verb == Verb::mesh || verb == Verb::smooth;
}

int read_threads(std::string_view text) {
  // More than any machine has; it only keeps the count within an int.
  constexpr std::size_t most_threads = 4096;
  return static_cast<int>(std::min(read_count("threads", text), most_threads));
}

}  // namespace trama::cli
