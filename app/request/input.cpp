#include "request/input.h"

#include <utility>

#include "io/formats.h"
#include "io/read/text.h"
#include "project/files.h"

namespace trama::cli {
namespace {

/// A project's own grid is judged as it stands, not made again for another alpha.
Pipeline saved_grid_to_check(const Request& request, const Pipeline& saved) {
  if (!saved.optimized() && !saved.project().imported_grid) {
    throw Error(message("this file holds no grid; make one with trama-cli mesh")
                    .in(request.input.string()));
  }
  if (!saved.optimized() || request.applied_to(saved.project()) != saved.project()) {
    const Grid& grid = saved.optimized() ? saved.optimized()->grid : *saved.project().imported_grid;
    Project project = project_of_grid(grid, saved.project().outline.frame);
    project.optimize = saved.project().optimize;
    project.imported_joints =
        saved.optimized() ? saved.optimized()->joints : saved.project().imported_joints;
    return Pipeline(request.applied_to(std::move(project)));
  }
  return saved;
}

}  // namespace

Input input_of(const Request& request, GridFile file) {
  Input input{.warnings = std::move(file.warnings)};
  for (Grid& block : file.blocks) {
    Project project = project_of_grid(std::move(block), file.frame);
    if (file.blocks.size() > 1) {
      project.optimize.boundary = BoundaryMotion::fixed;
    }
    project = request.applied_to(std::move(project));
    if (file.blocks.size() > 1 && project.optimize.boundary == BoundaryMotion::slide) {
      project.optimize.boundary = BoundaryMotion::fixed;
      if (input.blocks.empty()) {
        input.warnings.push_back(
            message("the boundary nodes stay where they are, as sliding would part the blocks"));
      }
    }
    input.blocks.emplace_back(std::move(project));
  }
  return input;
}

Input open_input(const Request& request) {
  const bool is_project = find_format(Use::read_project, request.input) != nullptr;
  for (const ReadingOption& option : reading_options()) {
    if (is_project && !option.get(request.reading).empty()) {
      throw UsageError(message("this file holds its own coordinates; leave out --%1", option.name)
                           .in(request.input.string()));
    }
  }
  // The bed is read last, so a slip in its name would show only after all the work.
  for (const GivenOption& given : request.options) {
    if (given.names_a_bed()) {
      require_readable(given.value);
    }
  }
  Input input;
  if (!is_project && (request.verb == Verb::optimize || request.verb == Verb::check ||
                      names_a_grid(request.input))) {
    input = input_of(request, read_grid(request.input, request.reading));
  } else {
    OpenedFile opened = open_file(request.input, request.whole_reading());
    if (request.verb == Verb::check) {
      opened.pipeline = saved_grid_to_check(request, opened.pipeline);
    } else {
      opened.pipeline.set_project(request.applied_to(opened.pipeline.project()));
    }
    input = {{std::move(opened.pipeline)}, std::move(opened.warnings)};
  }
  if (request.verb == Verb::smooth && input.blocks.front().project().imported_grid) {
    throw Error(message("this is a finished grid, which has no curve to smooth; give an outline")
                    .in(request.input.string()));
  }
  return input;
}

}  // namespace trama::cli
