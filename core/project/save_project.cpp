#include <nlohmann/json.hpp>

#include "base/limits.h"
#include "io/formats.h"
#include "io/output_file.h"
#include "project/json_text.h"
#include "project/options.h"
#include "project/saved_form.h"

namespace trama {
namespace {

Json saved(std::span<const Point> points) {
  Json::array_t numbers;
  numbers.reserve(2 * points.size());
  for (const Point point : points) {
    if (!std::isfinite(point.x) || !std::isfinite(point.y)) {
      throw Error(message("the point %1 is not finite, and cannot be saved", point));
    }
    numbers.emplace_back(point.x);
    numbers.emplace_back(point.y);
  }
  return numbers;
}

Json saved(const std::vector<Ring>& rings) {
  Json list = Json::array();
  for (const Ring& ring : rings) {
    list.push_back(saved(ring));
  }
  return list;
}

Json saved(const Message::Argument& argument) {
  if (const auto* text = std::get_if<std::string>(&argument)) {
    return json_string(*text);
  }
  if (const auto* point = std::get_if<Point>(&argument)) {
    return saved({point, 1});
  }
  if (const auto* number = std::get_if<double>(&argument)) {
    return std::isfinite(*number) ? Json(*number) : Json(std::to_string(*number));
  }
  return std::get<long long>(argument);
}

Json saved(const Warnings& warnings) {
  Json list = Json::array();
  for (const Message& warning : warnings) {
    Json entry{{"pattern", warning.pattern}, {"arguments", Json::array()}};
    for (const Message::Argument& argument : warning.arguments) {
      entry["arguments"].push_back(saved(argument));
    }
    if (warning.place.point) {
      entry["point"] = saved({&*warning.place.point, 1});
    }
    if (warning.place.vertex) {
      entry["vertex"] = *warning.place.vertex;
    }
    list.push_back(std::move(entry));
  }
  return list;
}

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

Json saved(const Grid& grid) {
  Json entry{{"size", {grid.ni, grid.nj}},
             {"masked", grid.masked},
             {"fractions", grid.spacing.fractions},
             {"automatic", grid.spacing.automatic}};
  entry["nodes"] = saved(grid.nodes);
  return entry;
}

Json saved(const Project& project) {
  Json block;
  block["outline"] = {{"shore", saved(project.outline.shore)},
                      {"islands", saved(project.outline.islands)},
                      {"tangents", saved(project.outline.tangents)}};
  for (const ProjectOption& option : project_options()) {
    Json values;
    for (const std::string& value : option.get(project)) {
      values.push_back(json_string(value));
    }
    block["options"][std::string(option.name)] = option.is_for_sides() ? values : values.front();
  }
  if (project.imported_grid) {
    block["imported_grid"] = saved(*project.imported_grid);
  }
  return block;
}

Json saved_block(Pipeline pipeline, std::string_view format) {
  Json block = saved(pipeline.project());
  if (format == "trama") {
    if (pipeline.optimized()) {
      block["grid"] = saved(pipeline.optimized()->grid);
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
            {"version", project_file_version},
            {"frame", {{"crs", json_string(frame.crs)}, {"plane", json_string(frame.plane)}}}};
  file["blocks"].push_back(saved_block(pipeline, require_format(Use::write_project, path).name));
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
