#include "project/saved_mesh.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>

#include "base/number_text.h"
#include "bed/bed.h"
#include "project/layout_options.h"
#include "project/saved_values.h"

namespace trama {
namespace {

// In the order of their enumerations.
constexpr std::string_view boundary_kind_names = "shore|island|open|wall|far-field";
constexpr std::string_view location_names = "nodes|cells";

template <typename Choice>
Json choice_json(Choice choice, std::string_view names) {
  return split_list(names, '|').at(static_cast<std::size_t>(choice));
}

Json run_json(NodeRun run) { return {run.from.i, run.from.j, run.to.i, run.to.j}; }

NodeRun saved_run(const SavedField& field) {
  const std::vector<std::size_t> ends = field.wholes();
  field.require(ends.size() == 4);
  return {{ends[0], ends[1]}, {ends[2], ends[3]}};
}

Json boundary_json(const NamedBoundary& boundary) {
  Json edges = Json::array();
  for (const auto& [cell, edge] : boundary.edges) {
    edges.insert(edges.end(), {cell.i, cell.j, edge});
  }
  return {{"name", json_string(boundary.name)},
          {"kind", choice_json(boundary.kind, boundary_kind_names)},
          {"edges", std::move(edges)}};
}

NamedBoundary saved_boundary(const SavedField& field) {
  NamedBoundary boundary{field["name"].text(), static_cast<NamedBoundary::Kind>(
                                                   field["kind"].choice(boundary_kind_names))};
  const std::vector<std::size_t> edges = field["edges"].wholes();
  field["edges"].require(edges.size() % 3 == 0);
  for (std::size_t k = 0; k < edges.size(); k += 3) {
    boundary.edges.push_back({{edges[k], edges[k + 1]}, edges[k + 2]});
  }
  return boundary;
}

Field saved_node_or_cell_field(const SavedField& field) {
  Field made{field["name"].text(),
             static_cast<Field::Location>(field["location"].choice(location_names))};
  const Json& values = field["values"].json();
  field["values"].require(values.is_array());
  for (const Json& value : values) {
    // JSON has null where a number is missing.
    if (!value.is_number() && !value.is_null()) {
      field["values"].require(false);
    }
    made.values.push_back(value.is_null() ? std::numeric_limits<double>::quiet_NaN()
                                          : value.get<double>());
  }
  return made;
}

Spacing saved_spacing(const SavedField& field, const Grid& grid) {
  const std::vector<SavedField> fractions = field["fractions"].items(4);
  const std::vector<SavedField> automatic = field["automatic"].items(4);
  Spacing spacing;
  for (std::size_t side = 0; side < 4; ++side) {
    const std::vector<double>& values = spacing.fractions[side] = fractions[side].numbers();
    // All the sides have them, or none.
    fractions[side].require(spacing.fractions[0].empty()
                                ? values.empty()
                                : values.size() == (side % 2 == 0 ? grid.ni : grid.nj) &&
                                      values.front() == 0 && values.back() == 1 &&
                                      std::ranges::is_sorted(values));
    spacing.automatic[side] = automatic[side].truth();
  }
  return spacing;
}

}  // namespace

Json saved(const Grid& grid) {
  Json entry{{"size", {grid.ni, grid.nj}},
             {"masked", grid.masked},
             {"fractions", grid.spacing.fractions},
             {"automatic", grid.spacing.automatic}};
  entry["nodes"] = saved(grid.nodes);
  return entry;
}

Grid saved_grid(const SavedField& field) {
  const std::vector<SavedField> size = field["size"].items(2);
  Grid grid{.ni = size[0].whole(), .nj = size[1].whole(), .nodes = field["nodes"].points()};
  for (const double flag : field["masked"].numbers()) {
    grid.masked.push_back(flag == 0 ? 0 : 1);
  }
  grid.validate();
  grid.spacing = saved_spacing(field, grid);
  return grid;
}

Json saved(const Mesh& mesh) {
  Json entry = saved(mesh.grid);
  if (mesh.layout != Layout::single) {
    entry["layout"] = layout_name(mesh.layout);
    entry["misfit"] = mesh.misfit;
  }
  for (const Joint& joint : mesh.joints) {
    // A project is one block, so a joint with another has nothing to hold on to.
    if (!joint.other_block) {
      entry["joints"].push_back({{"own", run_json(joint.own)}, {"other", run_json(joint.other)}});
    }
  }
  for (const NamedBoundary& boundary : mesh.boundaries) {
    entry["boundaries"].push_back(boundary_json(boundary));
  }
  for (const Field& field : mesh.fields) {
    Json values = Json::array();
    for (const double value : field.values) {
      values.push_back(std::isfinite(value) ? Json(value) : Json());
    }
    entry["fields"].push_back({{"name", json_string(field.name)},
                               {"location", choice_json(field.location, location_names)},
                               {"values", std::move(values)}});
  }
  if (!mesh.warnings.empty()) {
    entry["warnings"] = saved(mesh.warnings);
  }
  return entry;
}

Mesh saved_mesh(const SavedField& field) {
  Mesh mesh{.grid = saved_grid(field)};
  if (const auto layout = field.find("layout")) {
    mesh.layout = static_cast<Layout>(layout->choice(layout_names));
    layout->require(mesh.layout != Layout::airfoil && mesh.layout != Layout::automatic);
    mesh.misfit = field["misfit"].number();
  }
  for (const SavedField& joint : field.items_of("joints")) {
    mesh.joints.push_back({saved_run(joint["own"]), saved_run(joint["other"])});
  }
  for (const SavedField& boundary : field.items_of("boundaries")) {
    mesh.boundaries.push_back(saved_boundary(boundary));
  }
  for (const SavedField& values : field.items_of("fields")) {
    mesh.fields.push_back(saved_node_or_cell_field(values));
  }
  if (const auto warnings = field.find("warnings")) {
    mesh.warnings = saved_warnings(*warnings);
  }
  mesh.validate();
  return mesh;
}

Json saved(const Bed& bed) {
  Json entry{{"file", json_string(bed.file)},
             {"is_depths", bed.is_depths},
             {"level", bed.level},
             {"warnings", saved(bed.warnings)}};
  entry["centres"] = saved(bed.centres);
  entry["depths"] = bed.depths;
  return entry;
}

Bed saved_bed(const SavedField& field) {
  Bed bed{.file = field["file"].text(),
          .is_depths = field["is_depths"].truth(),
          .level = field["level"].number(),
          .centres = field["centres"].points(),
          .depths = field["depths"].numbers(),
          .warnings = saved_warnings(field["warnings"])};
  field["depths"].require(!bed.depths.empty() && bed.depths.size() == bed.centres.size());
  return bed;
}

}  // namespace trama
