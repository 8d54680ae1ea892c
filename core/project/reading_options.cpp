#include "project/reading_options.h"

#include "base/number_text.h"
#include "project/option_values.h"

namespace trama {
namespace {

std::string get_feature(const ReadOptions& options) {
  if (options.all_features) {
    return "all";
  }
  return options.feature ? std::to_string(*options.feature + 1) : "";
}

void set_feature(ReadOptions& options, std::string_view text) {
  options.all_features = text == "all";
  options.feature =
      options.all_features ? std::nullopt : std::optional(read_count("feature", text) - 1);
}

std::string get_columns(const ReadOptions& options) {
  if (!options.columns) {
    return "";
  }
  return std::to_string((*options.columns)[0] + 1) + "," +
         std::to_string((*options.columns)[1] + 1);
}

void set_columns(ReadOptions& options, std::string_view text) {
  const auto [x, y] = read_pair("columns", text, ',', "X,Y");
  options.columns = {read_count("columns", x) - 1, read_count("columns", y) - 1};
}

std::string get_decimal(const ReadOptions& options) {
  if (!options.decimal_mark) {
    return "";
  }
  return *options.decimal_mark == ',' ? "comma" : "point";
}

void set_decimal(ReadOptions& options, std::string_view text) {
  options.decimal_mark = read_choice("decimal", text, "point|comma") == 0 ? '.' : ',';
}

std::string get_box(const ReadOptions& options) {
  return options.box ? numbers_text(*options.box) : "";
}

void set_box(ReadOptions& options, std::string_view text) {
  options.box = read_numbers<4>("box", text, "W,S,E,N");
}

std::string get_at(const ReadOptions& options) {
  return options.at ? numbers_text(std::array{options.at->x, options.at->y}) : "";
}

void set_at(ReadOptions& options, std::string_view text) {
  const auto [x, y] = read_numbers<2>("at", text, "X,Y");
  options.at = Point{x, y};
}

ReadingOption reading_switch(std::string_view name, std::string_view help,
                             bool ReadOptions::*field) {
  return {name, ProjectOption::switch_form, help,
          [=](const ReadOptions& options) { return options.*field ? "true" : ""; },
          [=](ReadOptions& options, std::string_view text) {
            options.*field = read_choice(name, text, ProjectOption::switch_form) == 1;
          }};
}

}  // namespace

const std::vector<ReadingOption>& reading_options() {
  static const std::vector<ReadingOption> table{
      {"crs", "CRS", "The coordinate system of a file that names none, as EPSG:4326",
       [](const ReadOptions& options) { return options.crs; },
       [](ReadOptions& options, std::string_view text) { options.crs = text; }, true},
      {"feature", "N", "Which of the file's polygons, from 1; all unites them [the largest]",
       get_feature, set_feature},
      {"columns", "X,Y", "A table's columns of x and y, from 1", get_columns, set_columns},
      {"decimal", "point|comma", "A table's decimal mark", get_decimal, set_decimal},
      {"box", "W,S,E,N",
       "Keep what is inside; the cut edges are the open boundaries west, south, east and north",
       get_box, set_box},
      reading_switch("land", "The file's polygons are land, and the rest of the box is water",
                     &ReadOptions::land),
      {"at", "X,Y", "Of several bodies of water, the one here [the largest]", get_at, set_at},
  };
  return table;
}

ReadOptions reading_for(const Project& project, const std::filesystem::path& input,
                        ReadOptions options) {
  options.level = project.bed.level;
  std::error_code unknown;
  options.depths |= std::filesystem::equivalent(input, project.bed.depths, unknown);
  options.slit |= project.contour.corners.has_value();
  return options;
}

}  // namespace trama
