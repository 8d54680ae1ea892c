#include "project/layout_options.h"

#include "project/field_option.h"

namespace trama {
namespace {

std::string point_value(Point point) { return numbers_text(std::array{point.x, point.y}); }

/// The option for the list `project.*stage.*field`, whose items `read` and `text` convert.
template <typename Options, typename Item, typename Read, typename Text>
ProjectOption list_option(OptionGroup group, std::string_view name, std::string_view form,
                          std::string_view help, Options Project::*stage,
                          std::vector<Item> Options::*field, Read read, Text text) {
  const auto get = [=](const Project& project) -> Words {
    std::string list;
    for (const Item& item : project.*stage.*field) {
      list.append(list.empty() ? "" : ";").append(text(item));
    }
    return {list.empty() ? "none" : list};
  };
  const auto set = [=](Project& project, std::string_view list) {
    std::vector<Item> items;
    for (const std::string_view item : split_list(list, ';')) {
      if (item != "none") {
        items.push_back(read(name, item, form));
      }
    }
    project.*stage.*field = std::move(items);
  };
  return {group, name, form, help, get, set, true};
}

Point read_point(std::string_view name, std::string_view text, std::string_view form) {
  const auto [x, y] = read_numbers<2>(name, text, form);
  return {x, y};
}

Refinement read_refinement(std::string_view name, std::string_view text, std::string_view form) {
  const auto [x, y, radius, factor] = read_numbers<4>(name, text, form);
  return {{x, y}, radius, factor};
}

std::string refinement_value(const Refinement& one) {
  return point_value(one.centre) + "," + exact_text(one.radius) + "," + exact_text(one.factor);
}

ShoreStretch read_stretch(std::string_view name, std::string_view text, std::string_view form) {
  const auto [title, ends] = read_pair(name, text, '=', form);
  const auto [x1, y1, x2, y2] = read_numbers<4>(name, ends, form);
  return {std::string(title), {x1, y1}, {x2, y2}};
}

std::string stretch_value(const ShoreStretch& one) {
  return one.name + "=" + point_value(one.from) + "," + point_value(one.to);
}

// What an option reads as while it is left to the other options.
constexpr std::string_view implied = "implied";

Words get_layout(const Project& project) {
  return {std::string(project.layout.kind ? layout_name(*project.layout.kind) : implied)};
}

void set_layout(Project& project, std::string_view text) {
  project.layout.kind.reset();
  if (text != implied) {
    project.layout.kind = static_cast<Layout>(read_choice("layout", text, layout_names));
  }
}

Words get_rx0(const Project& project) {
  return {project.bed.rx0 ? exact_text(*project.bed.rx0) : std::string(implied)};
}

void set_rx0(Project& project, std::string_view text) {
  project.bed.rx0 = text == implied ? std::nullopt : std::optional(read_number("rx0", text));
}

}  // namespace

std::string_view layout_name(Layout layout) {
  return split_list(layout_names, '|').at(static_cast<std::size_t>(layout));
}

std::vector<ProjectOption> layout_options() {
  constexpr std::string_view on_or_off = ProjectOption::switch_form;
  return {
      {OptionGroup::grid, "layout", layout_names,
       "The kind of grid: single, or lattice if --cell-size, --refine or --blocks is given",
       get_layout, set_layout},
      field_option(OptionGroup::grid, "cell-size", "D", "A lattice's cells are about D wide",
                   &Project::layout, &LayoutOptions::cell_size),
      list_option(OptionGroup::grid, "refine", "X,Y,R,F",
                  "Within R of the point, cells are F times smaller, up to 4; may be repeated",
                  &Project::layout, &LayoutOptions::refinements, read_refinement, refinement_value),
      field_option(OptionGroup::grid, "reynolds", "RE",
                   "With --y-plus, sets the height of an airfoil's first cell", &Project::airfoil,
                   &AirfoilOptions::reynolds),
      field_option(OptionGroup::grid, "y-plus", "Y", "The first cell's height in wall units",
                   &Project::airfoil, &AirfoilOptions::y_plus),
      field_option(OptionGroup::grid, "first-cell", "H", "Or that height in chords",
                   &Project::airfoil, &AirfoilOptions::first_cell),
      field_option(OptionGroup::grid, "far-field", "R", "The far field's distance in chords",
                   &Project::airfoil, &AirfoilOptions::far_field),
      field_option(OptionGroup::optimizer, "join-cuts", on_or_off,
                   "The banks of a slit are one line, not a thin wall", &Project::layout,
                   &LayoutOptions::join_cuts),

      list_option(OptionGroup::marks, "stretch", "NAME=X1,Y1,X2,Y2",
                  "The shore from near one point counter-clockwise to near the other is the open "
                  "boundary NAME; may be repeated",
                  &Project::marks, &MarkOptions::stretches, read_stretch, stretch_value),
      list_option(OptionGroup::marks, "wet", "X,Y", "Make the cell here wet; may be repeated",
                  &Project::marks, &MarkOptions::wet, read_point, point_value),
      list_option(OptionGroup::marks, "dry", "X,Y", "Make the cell here dry; may be repeated",
                  &Project::marks, &MarkOptions::dry, read_point, point_value),

      field_option(OptionGroup::bed, "bed", "FILE",
                   "Heights in metres, positive up: a raster, or rows of x, y and z", &Project::bed,
                   &BedOptions::heights),
      field_option(OptionGroup::bed, "depth", "FILE", "Or depths, positive down", &Project::bed,
                   &BedOptions::depths),
      field_option(OptionGroup::bed, "level", "Z", "The water's height", &Project::bed,
                   &BedOptions::level),
      field_option(OptionGroup::bed, "min-depth", "D", "Shallower wet cells are deepened to D",
                   &Project::bed, &BedOptions::min_depth),
      {OptionGroup::bed, "rx0", "R",
       "Smooth the bed to this slope factor, keeping its volume: 0.2 for ROMS, else 1, which "
       "leaves it",
       get_rx0, set_rx0},

      field_option(OptionGroup::output, "blocks", on_or_off,
                   "Write a lattice as a few whole rectangles with their joints", &Project::output,
                   &ExportOptions::blocks),
  };
}

}  // namespace trama
