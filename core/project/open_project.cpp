#include <algorithm>
#include <nlohmann/json.hpp>

#include "io/read/foreign_files.h"
#include "io/read/text.h"
#include "project/files.h"
#include "project/options.h"
#include "project/saved_form.h"
#include "project/saved_stages.h"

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

Project saved_project(const SavedField& file, const SavedField& block) {
  Project project;
  if (const auto frame = file.find("frame")) {
    project.outline.frame = {(*frame)["crs"].text(), (*frame)["plane"].text()};
  }
  const SavedField outline = block["outline"];
  project.outline.shore = outline["shore"].points();
  if (const auto islands = outline.find("islands")) {
    project.outline.islands = saved_rings(*islands);
  }
  if (const auto tangents = outline.find("tangents")) {
    const std::size_t count = (project.outline.tangents = tangents->points()).size();
    tangents->require(count == 0 || count == project.outline.shore.size());
  }
  if (const auto options = block.find("options")) {
    set_saved_options(*options, project);
  }
  if (const auto grid = block.find("imported_grid")) {
    project.imported_grid = std::make_shared<const Grid>(saved_grid(*grid));
  }
  return project;
}

OpenedFile open_saved(Json json) {
  check_version(json);
  const bool is_as_saved = take_checksum(json);
  const SavedField file(json, "");
  const std::vector<SavedField> blocks = file["blocks"].items();
  if (blocks.size() != 1) {
    throw Error(message("the file holds %1 blocks, and this Trama opens projects of exactly one",
                        blocks.size()));
  }
  const SavedField& block = blocks.front();
  OpenedFile opened{Pipeline(saved_project(file, block))};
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
    return open_saved(parse_json(text));
  } catch (const Error& error) {
    // A bad option in the file is bad input, not bad usage.
    throw Error(error.cause().in(path.string()));
  }
}

}  // namespace trama
