#include "python/result.h"

#include <algorithm>
#include <mutex>

#include "base/thread_limit.h"
#include "io/formats.h"
#include "io/from_memory.h"
#include "project/report.h"
#include "request/compute.h"
#include "request/outputs.h"

namespace trama::python {
namespace {

using cli::Request;
using cli::Verb;

/// netCDF, CGNS and matio share HDF5, and none of them may be called from two threads at once.
std::unique_lock<std::mutex> turn_at_files() {
  static std::mutex files;
  return std::unique_lock(files);
}

/// GDAL reads such a bed through netCDF or HDF5, in the middle of the run.
bool has_netcdf_bed(const Project& project) {
  const std::string extension = extension_of(project.bed.heights + project.bed.depths);
  return extension.starts_with(".nc") || extension == ".grd" || extension == ".bag" ||
         extension == ".h5";
}

Request request_for(Verb verb, std::filesystem::path input, const Words& words) {
  Request request{.verb = verb, .input = std::move(input)};
  for (const auto& [name, value] : words) {
    const auto give_from = [&, &name = name, &value = value](const auto& table) {
      const auto row =
          std::ranges::find_if(table, [&](const auto& one) { return one.name == name; });
      if (row != table.end()) {
        request.give(*row, value);
      }
      return row != table.end();
    };
    if (name == "threads") {
      request.threads = cli::read_threads(value);
    } else if (!give_from(project_options()) && !give_from(reading_options())) {
      throw UsageError(message("--%1 is not an option", name));
    }
  }
  request.validate();
  return request;
}

Warnings for_the_user(Warnings warnings, const Request& request, const Frame& frame) {
  for (Message& warning : warnings) {
    warning = cli::for_the_user(warning, request, frame);
  }
  return warnings;
}

std::vector<std::string> texts_of(const Warnings& warnings) {
  std::vector<std::string> texts(warnings.size());
  std::ranges::transform(warnings, texts.begin(), &Message::text);
  return texts;
}

std::shared_ptr<const std::vector<Point>> input_nodes(const std::shared_ptr<const Mesh>& mesh,
                                                      const Frame& frame) {
  if (frame.plane.empty()) {
    return {mesh, &mesh->grid.nodes};
  }
  auto nodes = std::make_shared<std::vector<Point>>(mesh->grid.nodes);
  from_plane(frame, *nodes);
  return nodes;
}

Result finished(const Request& request, cli::Input input, Control& control) {
  Result result{.input = std::move(input)};
  if (!request.input.empty()) {
    result.source = std::filesystem::absolute(request.input);
  }
  std::vector<Pipeline>& blocks = result.input.blocks;
  const Frame frame = result.project().outline.frame;
  std::vector<BlockFacts> facts;
  const std::unique_lock turn =
      has_netcdf_bed(result.project()) ? turn_at_files() : std::unique_lock<std::mutex>();
  with_threads(request.threads, [&] {
    cli::compute(request, blocks, control.progress());
    for (const Pipeline& block : blocks) {
      result.meshes.push_back(block.optimized() ? block.optimized() : block.tfi());
      result.nodes.push_back(input_nodes(result.meshes.back(), frame));
      facts.push_back(block_facts(block));
    }
  });
  Warnings warnings = std::exchange(result.input.warnings, {});
  std::ranges::copy(cli::stage_warnings(request, blocks), std::back_inserter(warnings));
  warnings = for_the_user(std::move(warnings), request, frame);
  result.report = report_text(facts, warnings);
  return result;
}

/// Whether the result is a grid as it was given, whose nodes a trip to the plane and back has
/// rounded.
bool has_rounded_nodes(const Request& request, const Result& result) {
  return request.verb == Verb::check && !result.project().outline.frame.plane.empty() &&
         find_format(Use::read_project, request.input) == nullptr;
}

void take_nodes(Result& result, GridFile unprojected) {
  for (std::size_t k = 0; k < std::min(result.nodes.size(), unprojected.blocks.size()); ++k) {
    if (std::vector<Point>& nodes = unprojected.blocks[k].nodes;
        nodes.size() == result.nodes[k]->size()) {
      result.nodes[k] = std::make_shared<const std::vector<Point>>(std::move(nodes));
    }
  }
}

void refuse_reading(const Request& request) {
  for (const ReadingOption& option : reading_options()) {
    if (!option.get(request.reading).empty()) {
      throw UsageError(message("this grid has been read already; leave out --%1", option.name));
    }
  }
}

}  // namespace

Progress Control::progress() {
  return {[this](double done) { fraction = done; }, stop.get_token()};
}

Result run_on_file(Verb verb, const std::string& path, const Words& words, Control& control) {
  const Request request = request_for(verb, path, words);
  std::unique_lock turn = turn_at_files();
  cli::Input input = cli::open_input(request);
  turn.unlock();
  Result result = finished(request, std::move(input), control);
  if (has_rounded_nodes(request, result)) {
    turn.lock();
    take_nodes(result, read_grid(request.input, {.crs = "plane"}));
  }
  return result;
}

Result mesh_drawing(const Drawing& drawing, const Words& words, Control& control) {
  const Request request = request_for(Verb::mesh, {}, words);
  OutlineFile file = outline_of(drawing, request.whole_reading());
  return finished(request,
                  {.blocks = {Pipeline(request.applied_to({.outline = std::move(file.outline)}))},
                   .warnings = std::move(file.warnings)},
                  control);
}

Result check_stored(const StoredGrid& grid, const Words& words, Control& control) {
  const Request request = request_for(Verb::check, {}, words);
  Result result =
      finished(request, cli::input_of(request, grid_file_of(grid, request.reading)), control);
  if (has_rounded_nodes(request, result)) {
    take_nodes(result, grid_file_of(grid, {.crs = "plane"}));
  }
  return result;
}

Result optimize_result(const Result& start, const Words& words, Control& control) {
  const Request request = request_for(Verb::optimize, start.source, words);
  refuse_reading(request);
  cli::Input input = start.input;
  for (Pipeline& block : input.blocks) {
    block.set_project(request.applied_to(block.project()));
    if (input.blocks.size() > 1 && block.project().optimize.boundary == BoundaryMotion::slide) {
      throw UsageError(message("sliding would part the grid's blocks; leave out --boundary"));
    }
  }
  return finished(request, std::move(input), control);
}

std::vector<std::string> write_result(const Result& result, const std::string& path,
                                      const Words& words, Control& control) {
  Request request = request_for(Verb::mesh, result.source, words);
  request.outputs = {path};
  std::vector<Pipeline> blocks = result.input.blocks;
  for (Pipeline& block : blocks) {
    Project project = block.project();
    if (request.gives("blocks") && !project.imported_grid) {
      // Or else this option would choose another layout.
      project.layout.kind = chosen_layout(project);
    }
    block.set_project(request.applied_to(std::move(project)));
  }
  if (blocks.front().has(Stage::optimized) != result.input.blocks.front().has(Stage::optimized)) {
    cli::compute(request, blocks, control.progress());
  }
  const Project& project = blocks.front().project();
  cli::check_outputs(request, project.output);
  std::error_code unknown;
  if (std::filesystem::equivalent(path, project.bed.heights + project.bed.depths, unknown)) {
    throw UsageError(message("this output would replace the input; give it another name").in(path));
  }
  Warnings warnings;
  const std::unique_lock turn = turn_at_files();
  with_threads(request.threads,
               [&] { warnings = cli::write_output(request, blocks, path, control.progress()); });
  return texts_of(for_the_user(std::move(warnings), request, project.outline.frame));
}

}  // namespace trama::python
