#include <algorithm>
#include <cctype>

#include "io/formats.h"
#include "io/raster/raster_shore.h"
#include "project/reading_options.h"

namespace trama {
namespace {

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char letter) {
    return (letter > 0 && std::isalnum(letter) != 0) ||
           std::string_view("_-+=.,:/@%").find(letter) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) {
    return word;
  }
  std::string quoted = "'";
  for (const char letter : word) {
    quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  }
  return quoted + "'";
}

/// A name that starts with a dash would be taken for an option.
std::string path_word(const std::filesystem::path& path) {
  return shell_word((path.string().starts_with('-') ? "." / path : path).string());
}

template <typename Option>
std::string option_words(const Option& option, const std::string& value) {
  if (option.is_switch()) {
    return (value == "true" ? " --" : " --no-") + std::string(option.name);
  }
  return " --" + std::string(option.name) + " " + shell_word(value);
}

std::string reading_words(const ReadOptions& options) {
  std::string words;
  for (const ReadingOption& option : reading_options()) {
    if (const std::string value = option.get(options); !value.empty()) {
      words += option_words(option, value);
    }
  }
  return words;
}

/// Whether `option` has no say in `project`.
bool is_idle(const ProjectOption& option, const Project& project) {
  const bool has_cell_size = project.layout.cell_size != 0;
  return (project.imported_grid && option.group <= ProjectOption::Group::grid) ||
         (option.name == "size" && (project.grid.cells > 0 || has_cell_size)) ||
         (option.name == "cells" && has_cell_size);
}

}  // namespace

std::optional<std::string> command_line(const Project& project, const Project& opened,
                                        const std::filesystem::path& input,
                                        const ReadOptions& read_options,
                                        const std::filesystem::path& output) {
  if (project.outline != opened.outline || project.imported_grid != opened.imported_grid ||
      project.imported_joints != opened.imported_joints) {
    return std::nullopt;
  }
  // One --level gives a raster's shore and its bed, and --depth says which way up it is.
  const bool is_raster = names_a_raster(input);
  if (is_raster && (project.bed.level != opened.bed.level ||
                    (read_options.depths && project.bed.depths != opened.bed.depths))) {
    return std::nullopt;
  }
  std::string line = project.imported_grid ? "trama-cli optimize " : "trama-cli mesh ";
  line += path_word(input) + " -o " + path_word(output);
  if (find_format(Use::read_project, input) == nullptr) {
    line += reading_words(read_options);
  }
  Project wanted = project;
  wanted.output = options_for_output(project.output, output);
  Project reached = opened;
  reached.output = options_for_output(opened.output, output);
  if (is_raster) {
    reached.bed.level = 0;
    if (read_options.depths) {
      reached.bed.depths.clear();
    }
  }
  for (const ProjectOption& option : project_options()) {
    const std::vector<std::string> values = option.get(wanted);
    for (std::size_t k = 0; k < values.size() && !is_idle(option, project); ++k) {
      if (values[k] != option.get(reached)[k]) {
        line += option_words(option, values[k]);
        option.set(reached, values[k]);
      }
    }
  }
  return line;
}

}  // namespace trama
