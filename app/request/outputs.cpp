#include "request/outputs.h"

#include <algorithm>

#include "io/formats.h"
#include "io/output_file.h"
#include "project/files.h"

namespace trama::cli {
namespace {

namespace fs = std::filesystem;

bool is_project_output(const fs::path& path) {
  return find_format(Use::write_project, path) != nullptr;
}

/// `--format` is for the outputs whose extension allows it. If none does, it overrules them all.
ExportOptions export_options(const Request& request, const ExportOptions& options,
                             const fs::path& path) {
  const bool overrules =
      request.gives("format") &&
      std::all_of(request.outputs.begin(), request.outputs.end(), [&](const fs::path& output) {
        return is_project_output(output) || options_for_output(options, output).format.empty();
      });
  return overrules ? options : options_for_output(options, path);
}

void check_names(const Request& request) {
  std::vector<fs::path> paths = request.outputs;
  if (request.report) {
    paths.push_back(*request.report);
  }
  for (auto path = paths.begin(); path != paths.end(); ++path) {
    const auto is_the_bed = [&](const GivenOption& given) {
      return given.names_a_bed() && name_one_file(*path, given.value);
    };
    if (name_one_file(*path, request.input) || std::ranges::any_of(request.options, is_the_bed)) {
      throw UsageError(
          message("this output would replace the input; give it another name").in(path->string()));
    }
    if (std::any_of(paths.begin(), path,
                    [&](const fs::path& other) { return name_one_file(*path, other); })) {
      throw UsageError(message("two outputs have this name; give each its own").in(path->string()));
    }
  }
}

}  // namespace

void check_outputs(const Request& request, const ExportOptions& options) {
  check_names(request);
  for (const fs::path& path : request.outputs) {
    if (request.verb == Verb::smooth && !is_project_output(path)) {
      check_curve_output(path, request.curve);
    } else if (!is_project_output(path)) {
      check_grid_output(path, export_options(request, options, path));
    }
    // An OpenFOAM case makes its own folder.
    if (extension_of(path) != ".foam" || fs::exists(fs::absolute(path).parent_path())) {
      check_writable(path);
    }
  }
  if (request.report) {
    check_writable(*request.report);
  }
}

void check_project_outputs(const Request& request, const Project& project) {
  if (project.output != request.applied_to({}).output) {
    check_outputs(request, project.output);
  }
  for (const fs::path& path : request.outputs) {
    if (request.verb != Verb::smooth && !is_project_output(path)) {
      check_sources_are_spared(project, request.input, path,
                               export_options(request, project.output, path));
    }
  }
  if (!project.output.crs.empty() && !project.outline.shore.empty() &&
      !std::all_of(request.outputs.begin(), request.outputs.end(), is_project_output)) {
    Point trial = project.outline.shore.front();
    from_plane(project.outline.frame, {&trial, 1}, project.output.crs);
  }
}

bool writes_roms(const Request& request, const ExportOptions& options) {
  return std::ranges::any_of(request.outputs, [&](const fs::path& path) {
    return !is_project_output(path) &&
           require_format(Use::write_grid, path, export_options(request, options, path).format)
                   .name == "roms";
  });
}

Warnings write_output(const Request& request, std::span<const Pipeline> blocks,
                      const fs::path& path, const Progress& progress) {
  progress.check();
  const Pipeline& first = blocks.front();
  const Project& project = first.project();
  if (is_project_output(path)) {
    if (blocks.size() > 1) {
      throw UsageError(
          message("a project holds one block, and the grid has %1; choose another format",
                  blocks.size())
              .in(path.string()));
    }
    save_project(first, path);
  } else if (request.verb == Verb::smooth) {
    CurveExportOptions options = request.curve;
    options.crs = project.output.crs;
    write_curve(*first.arc_length(), project.outline.frame, path, options, progress);
  } else {
    return export_blocks(blocks, path, export_options(request, project.output, path), progress);
  }
  return {};
}

}  // namespace trama::cli
