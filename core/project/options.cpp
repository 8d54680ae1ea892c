#include "project/options.h"

#include "grid/law_table.h"
#include "optimize/functionals.h"
#include "project/field_option.h"
#include "project/layout_options.h"

namespace trama {
namespace {

template <typename Value>
ProjectOption spline_option(std::string_view name, std::string_view form, std::string_view help,
                            Value SplineOptions::*field) {
  return field_option(OptionGroup::curve, name, form, help, &Project::spline, field);
}

template <typename Items, typename Text>
Words list_or_none(const Items& items, Text text) {
  std::string list;
  for (const auto& item : items) {
    list.append(list.empty() ? "" : ",").append(text(item));
  }
  return {list.empty() ? "none" : list};
}

std::vector<std::string_view> items_or_none(std::string_view text) {
  return text == "none" ? std::vector<std::string_view>{} : split_list(text);
}

Words get_corners(const Project& project) {
  return project.contour.corners ? list_or_none(*project.contour.corners, place_text)
                                 : Words{"auto"};
}

void set_corners(Project& project, std::string_view text) {
  if (text == "auto") {
    project.contour.corners.reset();
    return;
  }
  const std::vector<std::string_view> words = split_list(text);
  if (words.size() != 4) {
    refuse_form("corners", text, "A,B,C,D");
  }
  CornerPlaces& corners = project.contour.corners.emplace();
  for (std::size_t k = 0; k < 4; ++k) {
    corners[k] = read_place("corners", words[k]);
  }
}

Words get_sharp(const Project& project) {
  return list_or_none(project.spline.sharp_vertices,
                      [](std::size_t vertex) { return std::to_string(vertex + 1); });
}

void set_sharp(Project& project, std::string_view text) {
  project.spline.sharp_vertices.clear();
  for (const std::string_view word : items_or_none(text)) {
    project.spline.sharp_vertices.insert(read_count("sharp", word) - 1);
  }
}

Words get_vertex_weights(const Project& project) {
  return list_or_none(project.spline.vertex_weights, [](const auto& entry) {
    return std::to_string(entry.first + 1) + "=" + exact_text(entry.second);
  });
}

void set_vertex_weights(Project& project, std::string_view text) {
  constexpr std::string_view name = "vertex-weights";
  project.spline.vertex_weights.clear();
  for (const std::string_view word : items_or_none(text)) {
    const auto [vertex, weight] = read_pair(name, word, '=', "V=W,...");
    project.spline.vertex_weights[read_count(name, vertex) - 1] = read_number(name, weight);
  }
}

Words get_size(const Project& project) {
  return {std::to_string(project.grid.ni) + "x" + std::to_string(project.grid.nj)};
}

void set_size(Project& project, std::string_view text) {
  const char times = text.find('X') == std::string_view::npos ? 'x' : 'X';
  const auto [ni, nj] = read_pair("size", text, times, "41x41");
  project.grid.ni = read_count("size", ni);
  project.grid.nj = read_count("size", nj);
  project.grid.cells = 0;
  project.layout.cell_size = 0;
}

Words get_cells(const Project& project) {
  return {project.grid.cells > 0 ? std::to_string(project.grid.cells) : "none"};
}

void set_cells(Project& project, std::string_view text) {
  project.grid.cells = text == "none" ? 0 : read_count("cells", text);
  if (project.grid.cells > 0) {
    project.layout.cell_size = 0;
  }
}

template <typename Value, typename Text>
Words get_sides(const std::array<Value, 4>& values, Text text) {
  Words words;
  for (const Value& value : values) {
    words.push_back(std::to_string(words.size() + 1) + "=" + text(value));
  }
  return words;
}

template <typename Value>
void set_sides(std::array<Value, 4>& values, std::size_t side, const Value& value) {
  if (side < values.size()) {
    values[side] = value;
  } else {
    values.fill(value);
  }
}

Words get_laws(const Project& project) {
  return get_sides(project.grid.laws, [](const Law& law) { return to_string(law); });
}

void set_law(Project& project, std::string_view text) {
  const auto [side, law] = read_pair("side", text, '=', "K=LAW");
  set_sides(project.grid.laws, read_choice("side", side, "1|2|3|4|all"), parse_law(law));
}

Words get_side_names(const Project& project) {
  return get_sides(project.output.side_names, [](const std::string& name) { return name; });
}

void set_side_name(Project& project, std::string_view text) {
  const auto [side, name] = read_pair("side-name", text, '=', "K=NAME");
  set_sides(project.output.side_names, read_choice("side-name", side, "1|2|3|4|all"),
            std::string(name));
}

std::vector<ProjectOption> block_options() {
  constexpr std::string_view on_or_off = ProjectOption::switch_form;
  static const std::string side_help =
      "Spread the nodes of side K (1 to 4, or all) by one of: " + law_usages();
  return {
      {OptionGroup::curve, "corners", "A,B,C,D",
       "The grid's corners, as vertices counted from 1; 2.5 is halfway from 2 to 3", get_corners,
       set_corners},
      field_option(OptionGroup::curve, "simplify", "D",
                   "Drop vertices, staying within D of the outline", &Project::contour,
                   &ContourOptions::simplify),
      spline_option("smooth", "conic|fair|cubic|none", "How the polygon becomes a curve",
                    &SplineOptions::method),
      spline_option("weights", "cosine|piecewise", "The rule for each conic's weight",
                    &SplineOptions::weights),
      spline_option("cut", "local|global", "Which shortest edge decides where edges are cut",
                    &SplineOptions::cut),
      spline_option("tension", "F", "Multiplies every weight; above 1 smooths less",
                    &SplineOptions::tension),
      spline_option("blur", "D", "First average the shore over about D, so that smaller wiggles go",
                    &SplineOptions::blur),
      spline_option("round-corners", on_or_off, "Smooth the grid's four corners too",
                    &SplineOptions::round_corners),
      spline_option("g2", on_or_off, "Choose weights so that arcs join with equal curvature",
                    &SplineOptions::g2),
      spline_option("lambda", "F", "Multiplies the fair spline's weight of length against bending",
                    &SplineOptions::lambda_scale),
      {OptionGroup::curve, "sharp", "V,...", "Vertices that are not smoothed", get_sharp,
       set_sharp},
      {OptionGroup::curve, "vertex-weights", "V=W,...", "Weights of the arcs at these vertices",
       get_vertex_weights, set_vertex_weights},
      spline_option("offset", "D", "Move the curve outwards by D, inwards if negative",
                    &SplineOptions::offset),
      spline_option("offset-tolerance", "T", "How exact the offset is; 0 suits the region's size",
                    &SplineOptions::offset_tolerance),
      spline_option("offset-method", approximation_names, "How the offset is approximated",
                    &SplineOptions::offset_method),
      field_option(OptionGroup::curve, "accuracy", "F", "Of arc lengths, as a fraction of the side",
                   &Project::arc_length, &ArcLengthOptions::accuracy),

      {OptionGroup::grid, "size", "NIxNJ", "Nodes along i and j", get_size, set_size},
      {OptionGroup::grid, "cells", "N", "About N cells, in proportions that suit the region",
       get_cells, set_cells},
      {OptionGroup::grid, "side", "K=LAW", side_help, get_laws, set_law},

      field_option(OptionGroup::optimizer, "optimize", functional_names(),
                   "What the optimizer aims for; off leaves the grid as it is", &Project::optimize,
                   &OptimizeOptions::functional),
      field_option(OptionGroup::optimizer, "boundary", "slide|fixed",
                   "Whether nodes of sides without a law may move along the shore",
                   &Project::optimize, &OptimizeOptions::boundary),
      field_option(OptionGroup::optimizer, "alpha", "A",
                   "Convex means that every corner's area ratio is above A", &Project::optimize,
                   &OptimizeOptions::alpha),

      field_option(OptionGroup::output, "format", "NAME",
                   "The grid's format, where the extension does not settle it", &Project::output,
                   &ExportOptions::format),
      field_option(OptionGroup::output, "output-crs", "CRS",
                   "The output's coordinate system, if not the input's", &Project::output,
                   &ExportOptions::crs),
      {OptionGroup::output, "side-name", "K=NAME", "Name side K (1 to 4, or all) in the output",
       get_side_names, set_side_name},
  };
}

}  // namespace

const std::vector<ProjectOption>& project_options() {
  static const std::vector<ProjectOption> table = [] {
    std::vector<ProjectOption> rows = block_options();
    for (ProjectOption& row : layout_options()) {
      rows.push_back(std::move(row));
    }
    return rows;
  }();
  return table;
}

}  // namespace trama
