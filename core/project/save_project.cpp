#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/limits.h"
#include "base/number_text.h"
#include "bed/bed.h"
#include "io/formats.h"
#include "io/output_file.h"
#include "project/json_text.h"
#include "project/linked_files.h"
#include "project/options.h"
#include "project/saved_form.h"
#include "project/saved_mesh.h"
#include "project/saved_stages.h"
#include "project/saved_values.h"

namespace trama {
namespace {

using trama::saved;

Json saved(const Contour& contour) {
  return {{"vertices", saved(contour.vertices)}, {"places", contour.places},
          {"tangents", saved(contour.tangents)}, {"corners", contour.corners},
          {"islands", saved(contour.islands)},   {"warnings", saved(contour.warnings)}};
}

Json saved(const std::vector<Arc>& arcs) {
  Json side;
  for (const Arc& arc : arcs) {
    const auto kind = static_cast<std::size_t>(arc.kind);
    side["degrees"].push_back(kind + 1);
    side["weights"].push_back(arc.weight);
    side["vertices"].push_back(arc.vertex ? Json(*arc.vertex) : Json());
    for (const Json& number : saved(std::span(arc.points).first(kind + 2))) {
      side["points"].push_back(number);
    }
  }
  return side;
}

Json saved(const Spline& spline) {
  Json entry{{"warnings", saved(spline.warnings)}};
  for (const std::vector<Arc>& side : spline.sides) {
    entry["sides"].push_back(saved(side));
  }
  return entry;
}

Json saved(const ArcLength& shore) {
  constexpr std::size_t rows_per_arc = 4;
  Json sides;
  for (std::size_t side = 0; side < 4; ++side) {
    Json table;
    for (std::size_t k = 0; k <= rows_per_arc * shore.spline().sides[side].size(); ++k) {
      const double parameter = static_cast<double>(k) / rows_per_arc;
      table["parameters"].push_back(parameter);
      table["lengths"].push_back(shore.length_at(side, parameter));
    }
    sides.push_back(std::move(table));
  }
  return sides;
}

Json saved(const Outline& outline) {
  Json entry{{"shore", saved(outline.shore)},
             {"islands", saved(outline.islands)},
             {"tangents", saved(outline.tangents)}};
  for (const OpenEdge& edge : outline.open_edges) {
    entry["open_edges"].push_back({{"name", json_string(edge.name)}, {"line", saved(edge.line)}});
  }
  if (outline.is_airfoil) {
    entry["is_airfoil"] = true;
  }
  return entry;
}

bool is_of_version_one(std::string_view option) {
  const std::vector<std::string_view> names = split_list(version_one_options);
  return std::ranges::find(names, option) != names.end();
}

Json saved(Project project, const std::filesystem::path& path) {
  for (std::string* name : {&project.bed.heights, &project.bed.depths, &project.underlay}) {
    *name = link_from(path, *name);
  }
  Json block;
  block["outline"] = saved(project.outline);
  for (const ProjectOption& option : project_options()) {
    if (!is_of_version_one(option.name) && option.get(project) == option.get({})) {
      continue;
    }
    Json values;
    for (const std::string& value : option.get(project)) {
      values.push_back(json_string(value));
    }
    block["options"][std::string(option.name)] = option.is_for_sides() ? values : values.front();
  }
  if (project.imported_grid) {
    block["imported_grid"] =
        saved(Mesh{.grid = *project.imported_grid, .joints = project.imported_joints});
  }
  if (!project.underlay.empty()) {
    block["underlay"] = json_string(project.underlay);
  }
  return block;
}

/// Version 1 passes over keys that it does not know, which is right only for those that decide
/// nothing about the grid.
std::size_t version_for(const Json& block) {
  const auto has_any = [&](const char* part, std::initializer_list<const char*> keys) {
    return block.contains(part) &&
           std::ranges::any_of(keys, [&](const char* key) { return block[part].contains(key); });
  };
  const bool is_later =
      !std::ranges::all_of(SavedField(block["options"], "").keys(), is_of_version_one) ||
      has_any("outline", {"open_edges"}) || has_any("imported_grid", {"joints"}) ||
      has_any("grid", {"layout", "joints", "boundaries", "fields"});
  return is_later ? 2 : 1;
}

Json saved_block(Pipeline pipeline, const std::filesystem::path& path) {
  const std::string_view format = require_format(Use::write_project, path).name;
  Json block = saved(pipeline.project(), path);
  if (format == "trama") {
    if (Json grid = SavedStages::saved_grid_of(pipeline); !grid.is_null()) {
      block["grid"] = std::move(grid);
    }
    const auto bed = pipeline.bed() ? pipeline.bed() : pipeline.project().kept_bed;
    if (bed && is_from(*bed, pipeline.project().bed)) {
      block["bed"] = saved(*bed);
      block["bed"]["file"] = json_string(link_from(path, bed->file));
    }
  } else if (pipeline.project().imported_grid) {
    throw Error(message("a grid from a file has no spline to save; save a .trama file instead"));
  } else {
    pipeline.run(format == "rls" ? Stage::arc_length : Stage::spline);
    block["spline"] = saved(*pipeline.spline());
    if (format == "rls") {
      block["arc_length"] = saved(*pipeline.arc_length());
    }
  }
  if (pipeline.contour()) {
    block["contour"] = saved(*pipeline.contour());
  }
  return block;
}

}  // namespace

void save_project(const Pipeline& pipeline, const std::filesystem::path& path) {
  const Frame& frame = pipeline.project().outline.frame;
  Json file{{"format", project_file_mark},
            {"frame", {{"crs", json_string(frame.crs)}, {"plane", json_string(frame.plane)}}}};
  file["blocks"].push_back(saved_block(pipeline, path));
  file["version"] = version_for(file["blocks"].front());
  file["checksum"] = json_checksum(file);
  const std::string text = json_text(file);
  if (text.size() > limits::file_bytes) {
    throw Error(message("the project would take more than the %1 bytes that its file may hold; "
                        "export the grid instead",
                        limits::file_bytes)
                    .in(path.string()));
  }
  write_file(path, text);
}

}  // namespace trama
