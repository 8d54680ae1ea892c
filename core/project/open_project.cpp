#include <algorithm>
#include <nlohmann/json.hpp>

#include "bed/bed.h"
#include "io/read/foreign_files.h"
#include "io/read/text.h"
#include "project/files.h"
#include "project/linked_files.h"
#include "project/options.h"
#include "project/saved_form.h"
#include "project/saved_mesh.h"
#include "project/saved_stages.h"
#include "project/saved_values.h"

namespace trama {
namespace {

void check_version(const Json& file) {
  if (!file.is_object() || file.value("format", Json()) != project_file_mark) {
    throw Error(message("this is not one of Trama's files, though its name ends like one"));
  }
  const SavedField version = SavedField(file, "")["version"];
  version.require(version.whole() > 0);
  if (version.whole() > project_file_version) {
    throw Error(
        message("the file is from a newer Trama: its version is %1, and this Trama reads "
                "up to %2; install the newer one",
                version.whole(), project_file_version));
  }
}

/// Whether the file has a checksum. Throws if it has a wrong one.
bool take_checksum(Json& file) {
  if (!file.contains("checksum")) {
    return false;
  }
  const Json stated = file["checksum"];
  file.erase("checksum");
  if (stated != json_checksum(file)) {
    throw Error(
        message("the file is damaged: its content does not match its checksum; if you "
                "edited it yourself, delete the line with \"checksum\""));
  }
  return true;
}

void set_saved_options(const SavedField& options, Project& project) {
  const std::vector<ProjectOption>& table = project_options();
  for (const std::string& key : options.keys()) {
    if (std::none_of(table.begin(), table.end(),
                     [&](const ProjectOption& option) { return option.name == key; })) {
      throw Error(message("the file sets \"%1\", which is not an option of this Trama", key));
    }
  }
  for (const ProjectOption& option : table) {
    if (const auto field = options.find(std::string(option.name))) {
      for (const SavedField& value : option.is_for_sides() ? field->items() : std::vector{*field}) {
        option.set(project, value.json().is_primitive() && !value.json().is_string()
                                ? value.json().dump()
                                : value.text());
      }
    }
  }
}

Outline saved_outline(const SavedField& field) {
  Outline outline{.shore = field["shore"].points()};
  if (const auto islands = field.find("islands")) {
    outline.islands = saved_rings(*islands);
  }
  if (const auto tangents = field.find("tangents")) {
    outline.tangents = tangents->points();
    tangents->require(outline.tangents.empty() || outline.tangents.size() == outline.shore.size());
  }
  for (const SavedField& edge : field.items_of("open_edges")) {
    outline.open_edges.push_back({edge["name"].text(), edge["line"].points()});
    edge["line"].require(outline.open_edges.back().line.size() >= 2);
  }
  if (const auto is_airfoil = field.find("is_airfoil")) {
    outline.is_airfoil = is_airfoil->truth();
  }
  return outline;
}

Project saved_project(const SavedField& file, const SavedField& block,
                      const std::filesystem::path& path) {
  Project project{.outline = saved_outline(block["outline"])};
  if (const auto frame = file.find("frame")) {
    project.outline.frame = {(*frame)["crs"].text(), (*frame)["plane"].text()};
  }
  if (const auto options = block.find("options")) {
    set_saved_options(*options, project);
  }
  if (const auto grid = block.find("imported_grid")) {
    Mesh imported = saved_mesh(*grid);
    project.imported_grid = std::make_shared<const Grid>(std::move(imported.grid));
    project.imported_joints = std::move(imported.joints);
  }
  if (const auto bed = block.find("bed")) {
    Bed kept = saved_bed(*bed);
    kept.file = linked_file(path, kept.file);
    project.kept_bed = std::make_shared<const Bed>(std::move(kept));
  }
  if (const auto underlay = block.find("underlay")) {
    project.underlay = underlay->text();
  }
  for (std::string* name : {&project.bed.heights, &project.bed.depths, &project.underlay}) {
    *name = linked_file(path, *name);
  }
  return project;
}

OpenedFile open_saved(Json json, const std::filesystem::path& path) {
  check_version(json);
  const bool is_as_saved = take_checksum(json);
  const SavedField file(json, "");
  const std::vector<SavedField> blocks = file["blocks"].items();
  if (blocks.size() != 1) {
    throw Error(message("the file holds %1 blocks, and this Trama opens projects of exactly one",
                        blocks.size()));
  }
  const SavedField& block = blocks.front();
  OpenedFile opened{Pipeline(saved_project(file, block, path))};
  if (is_as_saved) {
    SavedStages::restore(block, opened.pipeline);
  } else if (block.find("contour") || block.find("spline") || block.find("grid")) {
    opened.warnings.push_back(
        message("the file has no checksum, so its saved stages are set aside "
                "and made anew from its outline and options"));
  }
  return opened;
}

}  // namespace

OpenedFile open_project(const std::filesystem::path& path) {
  try {
    const std::string text = read_text(path);
    if (const std::optional<Message> foreign = foreign_text(text)) {
      throw Error(*foreign);
    }
    return open_saved(parse_json(text), path);
  } catch (const Error& error) {
    // A bad option in the file is bad input, not bad usage.
    throw Error(error.cause().in(path.string()));
  }
}

}  // namespace trama
